package org.hushlink.study.report;

import java.util.function.Function;
import org.hushlink.solve.Objective;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.CellSummary;
import org.hushlink.study.stats.Interval;
import org.hushlink.study.stats.Measure;
import org.hushlink.study.stats.Summary;

/**
 * Something that a report shows for each cell, in the unit that suits its size.
 *
 * @param title its name and unit
 */
public record Quantity(String title, Function<Treatment, Interval> byCell) {
  private static final String[] WATTS = {"W", "mW", "\u00b5W", "nW", "pW"};

  /** Returns a mean over the common draws. */
  public static Quantity common(Summary summary, Measure measure) {
    Function<CellSummary, Interval> mean = cell -> cell.common(measure);
    return switch (measure) {
      case VALUE -> value(summary, mean);
      case SUM_SECRECY_RATE -> of(summary, "Sum secrecy rate", "bit/s/Hz", mean);
      case TRANSMIT_POWER -> of(summary, "Total transmit power", "W", mean);
      case CONSUMED_POWER -> of(summary, "Total power consumption", "W", mean);
      case ITERATIONS -> of(summary, "Iterations", "", mean);
    };
  }

  static Quantity value(Summary summary, Function<CellSummary, Interval> mean) {
    Objective objective = summary.plan().objective();
    String name =
        switch (objective) {
          case MAX_MIN_SECRECY -> "Minimum secrecy rate";
          case SUM_EFFICIENCY -> "Energy efficiency";
          case MAX_MIN_EFFICIENCY -> "Minimum energy efficiency";
          case SUM_SECRECY -> "Sum secrecy rate";
          case PROPORTIONAL_FAIR -> "Geometric mean secrecy rate";
          case SUM_LINK_EFFICIENCY -> "Sum of link efficiencies";
          case SUM_RATE -> "Sum rate";
          case MAX_MIN_RATE -> "Minimum rate";
          case MIN_POWER -> "Total transmit power";
        };
    return of(summary, name, objective.unit(), mean);
  }

  static Quantity feasibleShare(Summary summary) {
    return of(summary, "Feasible draws", "%", cell -> cell.feasibleShare().times(100));
  }

  private static Quantity of(
      Summary summary, String name, String unit, Function<CellSummary, Interval> mean) {
    double largest =
        summary.cells().stream()
            .mapToDouble(cell -> mean.apply(cell).estimate())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    int prefix = 0;
    while (unit.equals("W")
        && largest > 0
        && largest * Math.pow(1000, prefix) < 1
        && prefix + 1 < WATTS.length) {
      prefix++;
    }
    double factor = Math.pow(1000, prefix);
    String shown = prefix > 0 ? WATTS[prefix] : unit;
    return new Quantity(
        shown.isEmpty() ? name : name + " (" + shown + ")",
        cell -> mean.apply(summary.cells().get(cell.index())).times(factor));
  }

  /** Returns a cell's estimate. */
  public Interval at(Treatment cell) {
    return byCell.apply(cell);
  }
}
