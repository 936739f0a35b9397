package org.hushlink.study;

import java.util.Map;
import org.hushlink.solve.Objective;
import org.hushlink.study.plan.Sweep;
import org.hushlink.study.stats.CellSummary;
import org.hushlink.study.stats.Measure;

/**
 * What one method made of one case and sweep point. Means are over the {@linkplain
 * StudyResult#commonTrials common draws} unless their name says otherwise. Immutable.
 */
public final class SummaryRow {
  private final Sweep sweep;
  private final CellSummary summary;

  SummaryRow(Sweep sweep, CellSummary summary) {
    this.sweep = sweep;
    this.summary = summary;
  }

  /** Returns the case's name; {@code default} in a study without cases. */
  public String caseName() {
    return summary.cell().caseName();
  }

  /** Returns the method's name. */
  public String method() {
    return summary.cell().method().name();
  }

  /** Returns what was optimised, which gives the values their unit. */
  public Objective objective() {
    return summary.cell().objective();
  }

  /** Returns each swept key with its value as the study file writes it, in that file's order. */
  public Map<String, String> sweepPoint() {
    return sweep.labels(summary.cell().point());
  }

  /** Returns the share of all draws with an allocation. */
  public Estimate feasibleShare() {
    return new Estimate(summary.feasibleShare());
  }

  /** Returns the objective's mean value. */
  public Estimate meanValue() {
    return common(Measure.VALUE);
  }

  /** Returns the mean value over all draws, where one without an allocation counts as zero. */
  public Estimate meanValueInfeasibleAsZero() {
    return new Estimate(summary.valueWithZeros());
  }

  /** Returns the mean value over the draws in which this row has an allocation. */
  public Estimate meanValueWhenFeasible() {
    return new Estimate(summary.valueWhenFeasible());
  }

  /** Returns the mean secrecy rate of all links together, in bit/s/Hz. */
  public Estimate meanSumSecrecyRate() {
    return common(Measure.SUM_SECRECY_RATE);
  }

  /** Returns the mean transmit power of all links together. */
  public Estimate meanTransmitWatts() {
    return common(Measure.TRANSMIT_POWER);
  }

  /** Returns the mean power that all amplifiers and circuits consume. */
  public Estimate meanConsumedWatts() {
    return common(Measure.CONSUMED_POWER);
  }

  /** Returns the mean number of iterations. */
  public Estimate meanIterations() {
    return common(Measure.ITERATIONS);
  }

  private Estimate common(Measure measure) {
    return new Estimate(summary.common(measure));
  }
}
