package org.hushlink.study.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hushlink.io.document.Node;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Network;
import org.hushlink.solve.Result;
import org.hushlink.study.channel.GeometricModel;
import org.hushlink.study.channel.Position;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.figure.Figure.Joining;
import org.hushlink.study.figure.Figure.Line;
import org.hushlink.study.figure.Figure.Point;
import org.hushlink.study.figure.FigureAxis;
import org.hushlink.study.figure.LineStyle;
import org.hushlink.study.figure.LineStyle.Marker;
import org.hushlink.study.plan.Scenario;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.SingleDraw;

/**
 * What one link's beam radiates in each direction in one draw, which is solved again for it. The
 * antennas stand in a line, half a wavelength apart, so at an angle θ from broadside the power is
 * |Σ exp(jπn sin θ) beam[n]|².
 */
final class BeamPatternPlot implements Plot {
  static final List<String> KEYS = List.of("trial", "link");

  private static final int STEPS = 720;

  /** The axis reaches so many dB below the highest lobe. */
  private static final int DEPTH = 50;

  /** Nulls are drawn at this power in watts, far below any axis. */
  private static final double NULL_WATTS = 1e-30;

  private final Selection selection;
  private final long trial;
  private final int link;
  private final DisplayUnit unit;

  BeamPatternPlot(Selection all, Node keys, long trial) {
    List<Treatment> solved =
        all.atOnePoint().cells().stream().filter(cell -> cell.method().solves()).toList();
    selection = all.of(solved.subList(0, Math.min(solved.size(), Figure.MAX_LINES / 2)));
    List<Scenario> scenarios = selection.scenarios();
    if (solved.isEmpty()
        || scenarios.stream()
            .anyMatch(one -> one.model() != null && one.model().antennas().transmit() == 0)) {
      throw keys.fault(
          "a beam pattern needs antennas under channels, and newton among the methods");
    }
    int links =
        scenarios.stream()
            .mapToInt(one -> one.model() == null ? all.plan().mostLinks() : one.model().links())
            .min()
            .orElseThrow();
    this.trial = trial;
    link = keys.find("link").map(number -> (int) number.integer(1, links)).orElse(1) - 1;
    unit =
        all.options()
            .unit("y", "W", scenarios)
            .orElseGet(() -> DisplayUnit.read(Node.of("", "", "dBm"), "W", scenarios));
    all.options().unit("x", "degrees", scenarios);
  }

  @Override
  public String name() {
    return "beam-pattern";
  }

  @Override
  public String caption() {
    return "What one link's beam radiates in each direction in one draw, from a uniform linear array"
        + " with half a wavelength between its antennas.";
  }

  @Override
  public List<Figure> figures(Summary summary) {
    SingleDraw draw = new SingleDraw(selection.plan(), trial);
    List<Line> lines = new ArrayList<>();
    for (Treatment cell : selection.cells()) {
      Network network = draw.network(cell);
      Result result = draw.solve(cell);
      String name = selection.name(cell, "");
      LineStyle style = selection.style(cell, true);
      result.beams().ifPresent(beams -> lines.add(pattern(name, style, beams, List.of(link))));
      List<Integer> sameTransmitter =
          IntStream.range(0, network.links())
              .filter(i -> network.servedBy(i) == network.servedBy(link))
              .boxed()
              .toList();
      LineStyle thin = new LineStyle(style.colour(), 0, Marker.NONE, false, 1);
      result
          .noiseBeams()
          .ifPresent(
              noise -> lines.add(pattern(name + ": the noise", thin, noise, sameTransmitter)));
    }
    double highest =
        lines.stream()
            .flatMap(line -> line.points().stream())
            .mapToDouble(Point::y)
            .max()
            .orElse(Double.NaN);
    if (Double.isNaN(highest)) {
      return List.of();
    }
    boolean decibels = unit.name().startsWith("dB");
    double top = decibels ? 5 * Math.ceil(highest / 5 + 0.6) : 1.12 * highest;
    double bottom = decibels ? top - DEPTH : 0;
    lines.removeIf(line -> line.points().stream().allMatch(point -> point.y() <= bottom));
    addDirections(lines, bottom, top);
    FigureOptions options = selection.options();
    return List.of(
        options.figure(
            FigureAxis.of(options.title("x", "Angle from broadside", "degrees")).between(-90, 90),
            FigureAxis.of(options.title("y", "Radiated power, EIRP", unit.name()))
                .between(bottom, top),
            lines,
            Selection.joined("; ", "Trial " + trial + ", link " + (link + 1), selection.shared()),
            false));
  }

  /** Returns the pattern of all beams of some links, in an array of links × … × antennas. */
  private Line pattern(String name, LineStyle style, ComplexArray beams, List<Integer> links) {
    int[] shape = beams.shape();
    int antennas = shape[shape.length - 1];
    double[] real = beams.realParts();
    double[] imag = beams.imagParts();
    int perLink = real.length / shape[0];
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      double degrees = 180.0 * step / STEPS - 90;
      double phase = Math.PI * StrictMath.sin(Math.toRadians(degrees));
      double watts = NULL_WATTS;
      for (int own : links) {
        for (int first = own * perLink; first < (own + 1) * perLink; first += antennas) {
          double x = 0;
          double y = 0;
          for (int n = 0; n < antennas; n++) {
            double cos = StrictMath.cos(n * phase);
            double sin = StrictMath.sin(n * phase);
            x += cos * real[first + n] - sin * imag[first + n];
            y += sin * real[first + n] + cos * imag[first + n];
          }
          watts += x * x + y * y;
        }
      }
      points.add(new Point(degrees, unit.conversion().applyAsDouble(watts)));
    }
    return new Line(name, style, Joining.STRAIGHT, points);
  }

  /** A direction means something only where there is a line of sight, and one map for all. */
  private void addDirections(List<Line> lines, double bottom, double top) {
    if (!(selection.scenarios().get(0).model() instanceof GeometricModel model)
        || !model.propagation().fading().hasLineOfSight()
        || selection.scenarios().stream().anyMatch(other -> !model.equals(other.model()))) {
      return;
    }
    GeometricModel.Nodes nodes = model.nodes(selection.plan().seed(), trial);
    Position array = nodes.transmitters().get(model.servedBy().get(link));
    List<Position> others = new ArrayList<>(nodes.users());
    List<List<Position>> groups =
        List.of(List.of(others.remove(link)), others, nodes.eavesdroppers());
    List<String> names = List.of("Its user", "Other users", "Eavesdropper");
    List<Point> guides = new ArrayList<>();
    for (int k = 0; k < groups.size(); k++) {
      List<Point> marks = new ArrayList<>();
      for (Position place : groups.get(k)) {
        double degrees = Math.toDegrees(StrictMath.asin(array.sineTo(place)));
        Point mark = new Point(degrees, top - 0.035 * (top - bottom));
        marks.add(mark);
        guides.addAll(List.of(new Point(degrees, bottom), mark, Point.GAP));
      }
      if (!marks.isEmpty()) {
        LineStyle style =
            new LineStyle(0, 0, k == 2 ? Marker.CROSS : Marker.TRIANGLE_DOWN, k != 1, 1);
        lines.add(new Line(names.get(k), style, Joining.NONE, marks));
      }
    }
    lines.add(0, new Line("", LineStyle.GUIDE, Joining.STRAIGHT, guides));
  }
}
