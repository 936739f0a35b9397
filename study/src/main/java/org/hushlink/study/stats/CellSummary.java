package org.hushlink.study.stats;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.hushlink.solve.Objective;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.trial.TrialRow;

/** What one method made of one case and sweep point, over all trials. */
public final class CellSummary {
  private final Treatment cell;
  private final boolean maximised;
  private final Map<Measure, Mean> common = new EnumMap<>(Measure.class);
  private final Map<String, Long> statuses = new HashMap<>();
  private final Mean whenFeasible = new Mean();
  private final Mean withZeros = new Mean();

  CellSummary(Treatment cell, Objective objective) {
    this.cell = cell;
    maximised = objective != Objective.MIN_POWER;
  }

  void add(TrialRow outcome, boolean commonDraw) {
    statuses.merge(outcome.status(), 1L, Long::sum);
    withZeros.add(outcome.feasible() ? outcome.value() : 0);
    if (outcome.feasible()) {
      whenFeasible.add(outcome.value());
    }
    if (commonDraw && outcome.feasible()) {
      for (Measure measure : Measure.values()) {
        mean(measure).add(measure.of(outcome));
      }
    } else if (commonDraw && maximised) {
      // Only a baseline fails on a common draw. Skipping its hard draws would flatter it.
      mean(Measure.VALUE).add(0);
    }
  }

  private Mean mean(Measure measure) {
    return common.computeIfAbsent(measure, unused -> new Mean());
  }

  /** Returns the case, method and sweep point. */
  public Treatment cell() {
    return cell;
  }

  /** Returns the number of trials with an allocation. */
  public long feasible() {
    return whenFeasible.count();
  }

  /** Returns the share of trials with an allocation. */
  public Interval feasibleShare() {
    return Interval.ofShare(feasible(), withZeros.count());
  }

  /** Returns a mean over the common draws. */
  public Interval common(Measure measure) {
    return common.getOrDefault(measure, new Mean()).interval();
  }

  /** Returns the mean value over the trials in which this cell has an allocation. */
  public Interval valueWhenFeasible() {
    return whenFeasible.interval();
  }

  /** Returns the mean value over all trials, where one without an allocation counts as zero. */
  public Interval valueWithZeros() {
    return withZeros.interval();
  }

  /** Returns how many trials ended with a status. */
  public long count(String status) {
    return statuses.getOrDefault(status, 0L);
  }
}
