package org.hushlink.study.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hushlink.io.document.Node;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.DrawSet;
import org.hushlink.study.stats.Interval;
import org.hushlink.study.stats.Measure;
import org.hushlink.study.stats.Summary;

/**
 * What runs along the y axis of a sweep, and over which draws.
 *
 * @param measure empty for the feasible share and the shortfall
 */
record Statistic(String key, Optional<Measure> measure, DrawSet draws, Optional<DisplayUnit> unit) {
  private static final String FEASIBLE_SHARE = "feasibleShare";
  private static final String SHORTFALL = "shortfall";
  private static final Interval NONE = new Interval(Double.NaN, Double.NaN, Double.NaN);

  static Statistic read(Selection selection, Node keys) {
    List<String> names = new ArrayList<>(Measure.keys());
    names.addAll(List.of(FEASIBLE_SHARE, SHORTFALL));
    String key = keys.find("y").map(name -> name.choice(names)).orElse(Measure.VALUE.key());
    Optional<Measure> measure =
        Arrays.stream(Measure.values()).filter(one -> one.key().equals(key)).findAny();
    DrawSet draws = readDraws(keys, DrawSet.COMMON);
    if (measure.isEmpty() && keys.find("draws").isPresent()) {
      throw keys.get("draws").badValue(key + " has its own draws; remove this key");
    }
    if (draws == DrawSet.ALL
        && !selection.cells().stream()
            .allMatch(cell -> measure.orElseThrow().isZeroWithoutAllocation(cell))) {
      throw keys.get("draws")
          .badValue(
              "a draw without an allocation has no power or iterations to average; write common or feasible");
    }
    String base = measure.map(one -> checkedUnit(one, selection, keys)).orElse("%");
    return new Statistic(
        key, measure, draws, selection.options().unit("y", base, selection.scenarios()));
  }

  static DrawSet readDraws(Node keys, DrawSet usual) {
    return keys.find("draws")
        .map(name -> name.choice(DrawSet.values(), DrawSet::key))
        .orElse(usual);
  }

  /** Returns a measure's base unit, which all cells of a figure must share. */
  static String checkedUnit(Measure measure, Selection selection, Node keys) {
    String unit = Quantity.baseUnit(measure, selection.cells());
    if (measure == Measure.VALUE && unit.isEmpty()) {
      throw keys.fault(
          "the objectives in this figure have different units; pick some with cases or at, or show"
              + " sumSecrecyRate or transmitPower");
    }
    return unit;
  }

  /** Says which draws a figure covers. */
  static String coverage(Summary summary, DrawSet draws) {
    String all = Selection.draws(summary.trials());
    if (summary.cells().stream().allMatch(cell -> cell.feasible() == summary.trials())) {
      return "all " + all;
    }
    return switch (draws) {
      case ALL -> "all " + all;
      case FEASIBLE -> "each point's own feasible draws, of " + all;
      case COMMON ->
          summary.commonTrials() == summary.trials()
              ? "all " + all
              : String.format(
                  Locale.ROOT, "the %,d of %s feasible throughout", summary.commonTrials(), all);
    };
  }

  /** Returns whether some of the draws that a figure covers have no allocation. */
  static boolean lacksAllocations(Summary summary, Selection shown, DrawSet draws) {
    return shown.cells().stream()
        .anyMatch(cell -> summary.cells().get(cell.index()).lacking(draws) > 0);
  }

  String name() {
    String name = key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    return draws == DrawSet.ALL ? name + "-infeasible-as-zero" : name;
  }

  String caption() {
    if (measure.isEmpty()) {
      return key.equals(SHORTFALL)
          ? "How far each method falls short of the best solver, where both have an allocation."
          : "The share of all draws with an allocation.";
    }
    String subject =
        switch (measure.get()) {
          case VALUE -> "The objective";
          case SUM_SECRECY_RATE -> "The secrecy rate of all links together";
          case WORST_SECRECY_RATE -> "The secrecy rate of the worst link";
          case TRANSMIT_POWER -> "The transmit power of all links together";
          case CONSUMED_POWER -> "The power of all amplifiers and circuits";
          case ITERATIONS -> "One method's iterations";
        };
    return subject
        + switch (draws) {
          case COMMON -> ", averaged over the common draws.";
          case ALL -> ", averaged over all draws with an infeasible one as zero.";
          case FEASIBLE -> ", averaged over the draws that are feasible at each point.";
        };
  }

  /** Methods count different things as an iteration, so each has a figure of its own. */
  int figureOf(Treatment cell) {
    return is(Measure.ITERATIONS) ? cell.methodIndex() : 0;
  }

  private boolean is(Measure one) {
    return measure.equals(Optional.of(one));
  }

  private boolean warm(Plan plan, Treatment cell) {
    return is(Measure.ITERATIONS) && cell.method().warmStart() && plan.sweep().pointsPerLine() > 1;
  }

  Quantity quantity(Summary summary, Selection shown) {
    Plan plan = summary.plan();
    if (key.equals(FEASIBLE_SHARE)) {
      return new Quantity(
          "Feasible draws",
          "%",
          cell -> summary.cells().get(cell.index()).feasibleShare().times(100));
    }
    if (key.equals(SHORTFALL)) {
      Map<Integer, Interval> shortfalls = new HashMap<>();
      summary.comparisons().forEach(pair -> shortfalls.put(pair.cell().index(), pair.shortfall()));
      return new Quantity(
          "Mean shortfall", "%", cell -> shortfalls.getOrDefault(cell.index(), NONE).times(100));
    }
    Quantity plain = Quantity.plain(summary, measure.orElseThrow(), draws, shown.cells());
    Quantity mean = plain.in(unit.orElseGet(() -> plain.suitingUnit(shown.cells())), plan);
    return new Quantity(
        mean.name(),
        mean.unit(),
        cell ->
            warm(plan, cell) && plan.sweep().stepIndex(cell.point(), 0) == 0
                ? NONE
                : mean.at(cell));
  }

  String note(Summary summary, Selection shown) {
    Plan plan = summary.plan();
    if (key.equals(SHORTFALL)) {
      String reference = plan.methods().get(plan.referenceMethod().orElse(0)).name();
      return "From " + shown.options().label(reference) + ", on the draws feasible for both";
    }
    if (measure.isEmpty()) {
      return summary.trials() == 1 ? "" : "Of all " + Selection.draws(summary.trials());
    }
    Treatment first = shown.cells().get(0);
    boolean zero = is(Measure.VALUE) && first.maximised();
    String lacking =
        draws == DrawSet.ALL
            ? "infeasible counts as 0"
            : "a baseline's misses " + (zero ? "count as 0" : "are left out");
    return Selection.joined(
        "; ",
        summary.trials() == 1 ? "" : "Mean of " + coverage(summary, draws),
        lacksAllocations(summary, shown, draws) ? lacking : "",
        warm(plan, first) ? "warm starts, without the cold first point" : "");
  }
}
