package org.hushlink.study.stats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.trial.TrialRow;

/** What one method made of one case and sweep point, over all trials. */
public final class CellSummary {
  private static final List<DrawSet> DRAW_SETS = List.of(DrawSet.values());
  private static final List<Measure> MEASURES = List.of(Measure.values());

  private final Treatment cell;
  private final Mean[][] means = new Mean[DRAW_SETS.size()][MEASURES.size()];
  private final long[] lacking = new long[DRAW_SETS.size()];
  private final Map<String, Long> statuses = new HashMap<>();

  CellSummary(Treatment cell) {
    this.cell = cell;
    for (Mean[] row : means) {
      Arrays.setAll(row, unused -> new Mean());
    }
  }

  void add(TrialRow outcome, boolean commonDraw) {
    statuses.merge(outcome.status(), 1L, Long::sum);
    for (int d = 0; d < means.length; d++) {
      DrawSet draws = DRAW_SETS.get(d);
      if (!draws.covers(outcome, commonDraw)) {
        continue;
      }
      lacking[d] += outcome.feasible() ? 0 : 1;
      for (int m = 0; m < means[d].length; m++) {
        Measure measure = MEASURES.get(m);
        if (outcome.feasible()) {
          means[d][m].add(measure.of(outcome));
        } else if (draws == DrawSet.ALL || (measure == Measure.VALUE && cell.maximised())) {
          // Only a baseline fails on a common draw. Skipping its hard draws would flatter it.
          means[d][m].add(0);
        }
      }
    }
  }

  private Mean running(Measure measure, DrawSet draws) {
    return means[DRAW_SETS.indexOf(draws)][MEASURES.indexOf(measure)];
  }

  /** Returns a mean over some draws. Over all, one without an allocation counts as zero. */
  public Interval mean(Measure measure, DrawSet draws) {
    return running(measure, draws).interval();
  }

  /** Returns how many of some draws have no allocation. */
  public long lacking(DrawSet draws) {
    return lacking[DRAW_SETS.indexOf(draws)];
  }

  /** Returns the case, method and sweep point. */
  public Treatment cell() {
    return cell;
  }

  /** Returns the number of trials with an allocation. */
  public long feasible() {
    return running(Measure.VALUE, DrawSet.FEASIBLE).count();
  }

  /** Returns the share of trials with an allocation. */
  public Interval feasibleShare() {
    return Interval.ofShare(feasible(), feasible() + lacking(DrawSet.ALL));
  }

  /** Returns a mean over the common draws. */
  public Interval common(Measure measure) {
    return mean(measure, DrawSet.COMMON);
  }

  /** Returns the mean value over the trials in which this cell has an allocation. */
  public Interval valueWhenFeasible() {
    return mean(Measure.VALUE, DrawSet.FEASIBLE);
  }

  /** Returns the mean value over all trials, where one without an allocation counts as zero. */
  public Interval valueWithZeros() {
    return mean(Measure.VALUE, DrawSet.ALL);
  }

  /** Returns how many trials ended with a status. */
  public long count(String status) {
    return statuses.getOrDefault(status, 0L);
  }
}
