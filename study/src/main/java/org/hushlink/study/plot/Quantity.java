package org.hushlink.study.plot;

import java.util.List;
import java.util.function.Function;
import org.hushlink.solve.Objective;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyMethod;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.DrawSet;
import org.hushlink.study.stats.Interval;
import org.hushlink.study.stats.Measure;
import org.hushlink.study.stats.Summary;

/** A mean that a report shows for each cell, with its name and unit. */
public record Quantity(String name, String unit, Function<Treatment, Interval> byCell) {

  /** Returns a mean over the common draws, in the unit that suits its size. */
  public static Quantity common(Summary summary, Measure measure) {
    return mean(summary, measure, DrawSet.COMMON);
  }

  /** Returns a mean over some draws, in the unit that suits its size. */
  public static Quantity mean(Summary summary, Measure measure, DrawSet draws) {
    List<Treatment> cells = summary.plan().cells();
    Quantity plain = plain(summary, measure, draws, cells);
    return plain.in(plain.suitingUnit(cells), summary.plan());
  }

  /** Returns a mean in its base unit, named as suits some of the cells. */
  static Quantity plain(Summary summary, Measure measure, DrawSet draws, List<Treatment> cells) {
    return new Quantity(
        name(summary.plan(), measure, cells),
        baseUnit(measure, cells),
        cell -> summary.cells().get(cell.index()).mean(measure, draws));
  }

  /** Returns the unit of a measure in result files; none if the cells' objectives disagree. */
  static String baseUnit(Measure measure, List<Treatment> cells) {
    List<String> units = cells.stream().map(cell -> cell.objective().unit()).distinct().toList();
    return switch (measure) {
      case VALUE -> units.size() == 1 ? units.get(0) : "";
      case SUM_SECRECY_RATE, WORST_SECRECY_RATE -> "bit/s/Hz";
      case TRANSMIT_POWER, CONSUMED_POWER -> "W";
      case ITERATIONS -> "";
    };
  }

  static String name(Plan plan, Measure measure, List<Treatment> cells) {
    boolean overheard =
        cells.stream().anyMatch(cell -> !plan.scenario(cell).eavesdroppers().isEmpty());
    String rate = overheard ? "secrecy rate" : "rate";
    List<Objective> objectives = cells.stream().map(Treatment::objective).distinct().toList();
    List<String> steps = cells.stream().map(cell -> iterations(cell.method())).distinct().toList();
    String name =
        switch (measure) {
          case VALUE ->
              objectives.size() == 1 ? name(objectives.get(0), rate) : "objective's value";
          case SUM_SECRECY_RATE -> "sum " + rate;
          case WORST_SECRECY_RATE -> "minimum " + rate;
          case TRANSMIT_POWER -> "total transmit power";
          case CONSUMED_POWER -> "total power consumption";
          case ITERATIONS -> steps.size() == 1 ? steps.get(0) : "iterations";
        };
    boolean weighted =
        measure == Measure.VALUE
            && cells.stream().anyMatch(cell -> cell.maximised() && plan.scenario(cell).weighted());
    return weighted
        ? "Weighted " + name
        : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static String name(Objective objective, String rate) {
    return switch (objective) {
      case MAX_MIN_SECRECY, MAX_MIN_RATE -> "minimum " + rate;
      case SUM_SECRECY, SUM_RATE -> "sum " + rate;
      case SUM_EFFICIENCY -> "energy efficiency";
      case MAX_MIN_EFFICIENCY -> "minimum energy efficiency";
      case PROPORTIONAL_FAIR -> "geometric mean " + rate;
      case SUM_LINK_EFFICIENCY -> "sum of link efficiencies";
      default -> objective == Objective.MIN_POWER ? "total transmit power" : objective.key();
    };
  }

  /** Returns what a method's iterations are. */
  static String iterations(StudyMethod method) {
    return switch (method.kind()) {
      case NEWTON, IGNORE_EAVESDROPPER -> "sweeps and Newton steps";
      case PATH_FOLLOWING -> "convex programs";
      case GLOBAL -> "boxes";
      case WMMSE -> "WMMSE updates";
      default -> "iterations";
    };
  }

  DisplayUnit suitingUnit(List<Treatment> cells) {
    return DisplayUnit.suiting(
        unit,
        cells.stream()
            .mapToDouble(cell -> at(cell).estimate())
            .filter(Double::isFinite)
            .max()
            .orElse(0));
  }

  /** Returns this quantity, which must be in its base unit, in another. */
  Quantity in(DisplayUnit shown, Plan plan) {
    return new Quantity(
        name,
        shown.name(),
        cell -> at(cell).map(value -> shown.convert(value, plan.scenario(cell))));
  }

  /** Returns its name and unit. */
  public String title() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** Returns a cell's estimate. */
  public Interval at(Treatment cell) {
    return byCell.apply(cell);
  }
}
