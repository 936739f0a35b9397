package org.hushlink.study.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hushlink.io.document.Node;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.figure.FigureAxis;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.Distribution;
import org.hushlink.study.stats.DrawSet;
import org.hushlink.study.stats.Measure;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialRow;

/** The cumulative distribution of a measure over the draws, at one sweep point. */
final class CdfPlot implements Plot {
  static final List<String> KEYS = List.of("x", "y", "draws");

  /** A curve has at most so many steps, which is finer than print and within TeX's memory. */
  private static final int MOST_STEPS = 1000;

  private final Selection selection;
  private final Measure measure;
  private final DrawSet draws;
  private final String baseUnit;
  private final Optional<DisplayUnit> unit;
  private final Map<Integer, Distribution> distributions = new HashMap<>();

  CdfPlot(Selection all, Node keys) {
    selection = all.atOnePoint();
    // A sweep names its quantity y, so that key is understood here too.
    measure =
        keys.find("x")
            .or(() -> keys.find("y"))
            .map(name -> name.choice(Measure.values(), Measure::key))
            .orElse(Measure.VALUE);
    draws = Statistic.readDraws(keys, DrawSet.ALL);
    baseUnit = Statistic.checkedUnit(measure, selection, keys);
    unit = selection.options().unit("x", baseUnit, selection.scenarios());
    selection.options().unit("y", "", List.of());
  }

  @Override
  public String name() {
    return "cdf";
  }

  @Override
  public String caption() {
    return "The share of the draws at or below each value.";
  }

  private Distribution distribution(Treatment cell) {
    return distributions.computeIfAbsent(cell.index(), unused -> new Distribution());
  }

  @Override
  public void add(Trial trial, boolean common) {
    for (Treatment cell : selection.cells()) {
      TrialRow outcome = trial.outcome(cell);
      if (draws.covers(outcome, common)) {
        double lacking = measure.isZeroWithoutAllocation(cell) ? 0 : Double.NaN;
        distribution(cell).add(outcome.feasible() ? measure.of(outcome) : lacking);
      }
    }
  }

  @Override
  public List<Figure> figures(Summary summary) {
    FigureOptions options = selection.options();
    double largest =
        distributions.values().stream()
            .filter(values -> !values.counts().isEmpty())
            .mapToDouble(values -> values.counts().lastKey())
            .max()
            .orElse(0);
    DisplayUnit shown = unit.orElseGet(() -> DisplayUnit.suiting(baseUnit, largest));
    String name = Quantity.name(selection.plan(), measure, selection.cells());
    FigureAxis y = FigureAxis.of(options.title("y", "Cumulative probability", "")).between(0, 1);
    List<Figure> figures = new ArrayList<>();
    for (Selection page : selection.pages()) {
      List<Figure.Line> lines = new ArrayList<>();
      for (Treatment cell : page.cells()) {
        lines.add(
            new Figure.Line(
                selection.name(cell, ""),
                page.style(cell, true),
                Figure.Joining.STEPS,
                steps(cell, shown)));
      }
      FigureAxis x =
          FigureAxis.of(options.title("x", name, shown.name())).between(Double.NaN, end(lines));
      figures.add(options.figure(x, y, lines, note(summary, page), false));
    }
    figures.removeIf(Figure::isEmpty);
    return figures;
  }

  /** The axis ends just after the last step, and not at a round number far beyond it. */
  private static double end(List<Figure.Line> lines) {
    DoubleSummaryStatistics range =
        lines.stream()
            .flatMap(line -> line.points().stream())
            .mapToDouble(Figure.Point::x)
            .filter(Double::isFinite)
            .summaryStatistics();
    double span = range.getMax() - range.getMin();
    return span > 1e-3 * Math.abs(range.getMax()) ? range.getMax() + 0.02 * span : Double.NaN;
  }

  private List<Figure.Point> steps(Treatment cell, DisplayUnit shown) {
    Distribution values = distribution(cell);
    List<Figure.Point> points = new ArrayList<>();
    long below = 0;
    long drawn = 0;
    for (Map.Entry<Double, Long> step : values.counts().entrySet()) {
      double x = shown.convert(step.getKey(), selection.plan().scenario(cell));
      if (below == 0) {
        points.add(new Figure.Point(x, 0));
      }
      below += step.getValue();
      boolean end = drawn == 0 || step.getKey().equals(values.counts().lastKey());
      if (end || (below - drawn) * MOST_STEPS >= values.total()) {
        points.add(new Figure.Point(x, (double) below / (double) values.total()));
        drawn = below;
      }
    }
    return points;
  }

  private String note(Summary summary, Selection page) {
    boolean zero = measure.isZeroWithoutAllocation(page.cells().get(0));
    String lacking = zero ? "infeasible counts as 0" : "a curve ends at its feasible share";
    return Selection.joined(
        "; ",
        summary.trials() == 1 ? "One draw" : "Over " + Statistic.coverage(summary, draws),
        Statistic.lacksAllocations(summary, page, draws) ? lacking : "",
        selection.shared());
  }
}
