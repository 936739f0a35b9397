package org.hushlink.study.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.hushlink.io.document.Node;
import org.hushlink.study.channel.Deployment;
import org.hushlink.study.channel.GeometricModel;
import org.hushlink.study.channel.Position;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.figure.Figure.Joining;
import org.hushlink.study.figure.Figure.Line;
import org.hushlink.study.figure.Figure.Point;
import org.hushlink.study.figure.FigureAxis;
import org.hushlink.study.figure.LineStyle;
import org.hushlink.study.figure.LineStyle.Marker;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialRow;
import org.jspecify.annotations.Nullable;

/** The map of one draw. Each transmitter is marked by the power that one method gives it. */
final class LayoutPlot implements Plot {
  static final List<String> KEYS = List.of("trial");

  /** The classes of power end so many dB below the highest. What lies below the last is off. */
  private static final double[] CLASS_ENDS = {0.05, 10, 20, 90, Double.POSITIVE_INFINITY};

  /** A weaker class has a smaller marker, so they are told apart in grey. */
  private static final List<LineStyle> CLASS_STYLES =
      List.of(
          new LineStyle(8, 0, Marker.TRIANGLE, true, 1.35),
          new LineStyle(2, 0, Marker.TRIANGLE, true, 1),
          new LineStyle(5, 0, Marker.TRIANGLE, true, 0.7),
          new LineStyle(1, 0, Marker.TRIANGLE, true, 0.4),
          new LineStyle(7, 0, Marker.TRIANGLE, false, 0.8));

  private final Selection selection;
  private final Treatment cell;
  private final GeometricModel model;
  private final long trial;
  private final DisplayUnit unit;
  private @Nullable TrialRow outcome;

  LayoutPlot(Selection all, Node keys, long trial) {
    cell = all.atOnePoint().cells().get(0);
    selection = all.of(List.of(cell));
    if (!(selection.scenarios().get(0).model() instanceof GeometricModel placed)) {
      throw keys.fault(
          "a layout needs positions, which only the geometric and multi-cell models have");
    }
    model = placed;
    this.trial = trial;
    unit =
        all.options()
            .unit("x", "m", List.of())
            .or(() -> all.options().unit("y", "m", List.of()))
            .orElse(DisplayUnit.suiting("m", 1));
  }

  @Override
  public String name() {
    return "layout";
  }

  @Override
  public String caption() {
    return "Where the nodes stand in one draw. Triangles are transmitters, marked by their power.";
  }

  @Override
  public void add(Trial next, boolean common) {
    if (next.number() == trial) {
      outcome = next.outcome(cell);
    }
  }

  @Override
  public List<Figure> figures(Summary summary) {
    if (outcome == null) {
      return List.of();
    }
    GeometricModel.Nodes nodes = model.nodes(selection.plan().seed(), trial);
    List<Integer> servedBy = model.servedBy();
    List<List<Position>> links = new ArrayList<>();
    double[] watts = new double[model.transmitters()];
    for (int i = 0; i < servedBy.size(); i++) {
      links.add(List.of(nodes.transmitters().get(servedBy.get(i)), nodes.users().get(i)));
      watts[servedBy.get(i)] += outcome.feasible() ? outcome.powers()[i] : 0;
    }
    List<Line> lines = new ArrayList<>();
    if (model.deployment() instanceof Deployment.Cells) {
      lines.add(guide(new LineStyle(7, 2, Marker.NONE, false, 1), model.deployment().outlines()));
    }
    lines.add(guide(LineStyle.GUIDE, links));
    lines.addAll(transmitters(nodes.transmitters(), watts));
    lines.add(dots("User", new LineStyle(0, 0, Marker.CIRCLE, false, 0.6), nodes.users()));
    lines.add(
        dots("Eavesdropper", new LineStyle(0, 0, Marker.CROSS, true, 1.1), nodes.eavesdroppers()));
    lines.removeIf(line -> line.points().isEmpty());

    String powers = outcome.feasible() ? "powers of " : "no allocation from ";
    String note = "Trial " + trial + ", " + powers + selection.name(cell, "");
    return List.of(
        selection
            .options()
            .figure(
                axis("x", Point::x, lines),
                axis("y", Point::y, lines),
                lines,
                Selection.joined("; ", note, selection.shared()),
                true));
  }

  private List<Line> transmitters(List<Position> places, double[] watts) {
    double highest = Arrays.stream(watts).max().orElse(0);
    double top = 10 * StrictMath.log10(highest) + 30;
    List<Line> classes = new ArrayList<>();
    double start = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < CLASS_ENDS.length; k++) {
      List<Position> members = new ArrayList<>();
      for (int j = 0; j < watts.length; j++) {
        double below =
            watts[j] == 0 ? Double.POSITIVE_INFINITY : 10 * StrictMath.log10(highest / watts[j]);
        if (below > start && below <= CLASS_ENDS[k]) {
          members.add(places.get(j));
        }
      }
      String name =
          switch (k) {
            case 0 -> level(top) + " dBm";
            case 1, 2 -> level(top - 10 * k) + " to " + level(top - 10 * k + 10) + " dBm";
            case 3 -> "Under " + level(top - 20) + " dBm";
            default -> "Off";
          };
      classes.add(dots(name, CLASS_STYLES.get(k), members));
      start = CLASS_ENDS[k];
    }
    return classes;
  }

  private static String level(double decibels) {
    return String.format(Locale.ROOT, "%.1f", decibels)
        .replaceFirst("^-0\\.0$", "0")
        .replace(".0", "")
        .replace('-', '\u2212');
  }

  private Line guide(LineStyle style, List<List<Position>> parts) {
    List<Point> points = new ArrayList<>();
    for (List<Position> part : parts) {
      part.forEach(place -> points.add(point(place)));
      points.add(Point.GAP);
    }
    return new Line("", style, Joining.STRAIGHT, points);
  }

  private Line dots(String name, LineStyle style, List<Position> places) {
    return new Line(name, style, Joining.NONE, places.stream().map(this::point).toList());
  }

  private Point point(Position place) {
    return new Point(
        unit.conversion().applyAsDouble(place.east()),
        unit.conversion().applyAsDouble(place.north()));
  }

  /** Nodes along one line still get a map that is at least a third as high as it is wide. */
  private FigureAxis axis(String name, ToDoubleFunction<Point> coordinate, List<Line> lines) {
    DoubleSummaryStatistics own = range(coordinate, lines);
    double extent = Math.max(span(range(Point::x, lines)), span(range(Point::y, lines)));
    double half = extent == 0 ? 1 : Math.max(span(own), extent / 3) / 2 + 0.05 * extent;
    double middle = (own.getMin() + own.getMax()) / 2;
    return FigureAxis.of(selection.options().title(name, name, unit.name()))
        .between(middle - half, middle + half);
  }

  private static DoubleSummaryStatistics range(
      ToDoubleFunction<Point> coordinate, List<Line> lines) {
    return lines.stream()
        .flatMap(line -> line.points().stream())
        .mapToDouble(coordinate)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static double span(DoubleSummaryStatistics range) {
    return range.getMax() - range.getMin();
  }
}
