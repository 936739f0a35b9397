package org.hushlink.study.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hushlink.io.document.Node;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.figure.FigureAxis;
import org.hushlink.study.figure.LineStyle;
import org.hushlink.study.plan.StudyMethod;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.Measure;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.SingleDraw;
import org.hushlink.study.trial.SingleDraw.Stage;

/** The objective after each iteration on one draw, which is solved again for it. */
final class ConvergencePlot implements Plot {
  static final List<String> KEYS = List.of("trial");

  /** With a longer run, the x axis is logarithmic. */
  private static final int MOST_LINEAR = 50;

  /** A bound starts far above every value, so the axis ends this factor above the best value. */
  private static final double HEADROOM = 1.4;

  /** A shorter axis would have ticks between whole numbers. */
  private static final int FEWEST_SHOWN = 6;

  private static final int MOST_POINTS = 300;

  private final Selection selection;
  private final long trial;
  private final String baseUnit;
  private final Optional<DisplayUnit> unit;

  ConvergencePlot(Selection all, Node keys, long trial) {
    List<Treatment> cells = all.atOnePoint().cells();
    selection = all.of(cells.stream().filter(cell -> SingleDraw.iterates(cell.method())).toList());
    if (selection.cells().isEmpty()) {
      throw keys.fault(
          "convergence needs newton, path-following, global or wmmse among the methods");
    }
    this.trial = trial;
    baseUnit = Statistic.checkedUnit(Measure.VALUE, selection, keys);
    unit = selection.options().unit("y", baseUnit, selection.scenarios());
    selection.options().unit("x", "", List.of());
  }

  @Override
  public String name() {
    return "convergence";
  }

  @Override
  public String caption() {
    return "A solver's best value so far on one draw, from a cold start. An iteration costs"
        + " more in some methods than in others.";
  }

  @Override
  public List<Figure> figures(Summary summary) {
    SingleDraw draw = new SingleDraw(selection.plan(), trial);
    return selection.pages().stream()
        .map(page -> figure(draw, page))
        .filter(one -> !one.isEmpty())
        .toList();
  }

  private Figure figure(SingleDraw draw, Selection page) {
    FigureOptions options = selection.options();
    List<List<Stage>> traces = page.cells().stream().map(draw::trace).toList();
    double largest =
        traces.stream()
            .flatMap(List::stream)
            .mapToDouble(Stage::value)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    DisplayUnit shown = unit.orElseGet(() -> DisplayUnit.suiting(baseUnit, largest));
    boolean log =
        traces.stream().flatMap(List::stream).anyMatch(stage -> stage.iteration() > MOST_LINEAR);
    List<String> kinds = page.distinct(cell -> Quantity.iterations(cell.method()));

    List<Figure.Line> lines = new ArrayList<>();
    for (int k = 0; k < traces.size(); k++) {
      Treatment cell = page.cells().get(k);
      String name = selection.name(cell, "");
      LineStyle style = page.style(cell, true);
      lines.add(
          new Figure.Line(
              kinds.size() > 1 ? name + " (" + Quantity.iterations(cell.method()) + ")" : name,
              style,
              Figure.Joining.STRAIGHT,
              points(traces.get(k), Stage::value, cell, shown, log)));
      if (cell.method().kind() == StudyMethod.Kind.GLOBAL) {
        lines.add(
            new Figure.Line(
                name + ", proved bound",
                new LineStyle(style.colour(), 0, LineStyle.Marker.NONE, false, 1),
                Figure.Joining.STRAIGHT,
                points(traces.get(k), Stage::bound, cell, shown, log)));
      }
    }
    String steps = Quantity.name(page.plan(), Measure.ITERATIONS, page.cells());
    FigureAxis x = FigureAxis.counting(options.title("x", steps, ""), log);
    if (traces.stream().flatMap(List::stream).allMatch(stage -> stage.iteration() < FEWEST_SHOWN)) {
      x = x.between(0, FEWEST_SHOWN);
    }
    String name = Quantity.name(page.plan(), Measure.VALUE, page.cells());
    FigureAxis y = FigureAxis.of(options.title("y", name, shown.name()));
    double top = shown.convert(HEADROOM * largest, page.scenarios().get(0));
    if (lines.stream().flatMap(line -> line.points().stream()).anyMatch(point -> point.y() > top)) {
      y = y.between(Double.NaN, top);
    }
    return options.figure(
        x, y, lines, Selection.joined("; ", "Trial " + trial, selection.shared()), false);
  }

  /** A long run is thinned evenly in the logarithm, which keeps its early iterations. */
  private List<Figure.Point> points(
      List<Stage> trace,
      ToDoubleFunction<Stage> number,
      Treatment cell,
      DisplayUnit shown,
      boolean log) {
    long last = trace.get(trace.size() - 1).iteration();
    double growth =
        trace.size() <= MOST_POINTS ? 1 : StrictMath.pow((double) last, 1.0 / MOST_POINTS);
    List<Figure.Point> points = new ArrayList<>();
    double next = log ? 1 : 0;
    for (Stage stage : trace) {
      double value = number.applyAsDouble(stage);
      if (Double.isFinite(value) && (stage.iteration() >= next || stage.iteration() == last)) {
        double x = (double) Math.max(log ? 1 : 0, stage.iteration());
        points.add(new Figure.Point(x, shown.convert(value, selection.plan().scenario(cell))));
        next = growth * x;
      }
    }
    return points;
  }
}
