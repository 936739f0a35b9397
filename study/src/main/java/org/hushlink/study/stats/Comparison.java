package org.hushlink.study.stats;

import org.hushlink.solve.Objective;
import org.hushlink.solve.Status;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.trial.TrialRow;

/**
 * How far one method falls short of the reference method, draw by draw. A shortfall is the
 * difference over the larger of the two numbers, so it lies between -1 and 1, and it is negative
 * where the method does better.
 */
public final class Comparison {
  /** A shortfall below this counts as a tie; path-following's stop rule alone leaves about 1e-4. */
  public static final double TIE = 1e-3;

  private final Treatment cell;
  private final Treatment reference;
  private final double sign;
  private final Mean shortfall = new Mean();
  private final Mean boundGap = new Mean();
  private double worstShortfall = Double.NaN;
  private double worstBoundGap = Double.NaN;
  private long worse;
  private long better;
  private long missed;
  private long proved;

  Comparison(Treatment cell, Treatment reference, Objective objective) {
    this.cell = cell;
    this.reference = reference;
    sign = objective == Objective.MIN_POWER ? -1 : 1;
  }

  void add(TrialRow own, TrialRow best) {
    if (!best.feasible()) {
      return;
    }
    if (!own.feasible()) {
      missed++;
      return;
    }
    double behind = behind(own.value(), best.value());
    shortfall.add(behind);
    worstShortfall = shortfall.count() == 1 ? behind : Math.max(worstShortfall, behind);
    worse += behind > TIE ? 1 : 0;
    better += behind < -TIE ? 1 : 0;
    proved += best.status().equals(Status.OPTIMAL.key()) ? 1 : 0;
    if (Double.isFinite(best.bound())) {
      double gap = behind(own.value(), best.bound());
      boundGap.add(gap);
      worstBoundGap = boundGap.count() == 1 ? gap : Math.max(worstBoundGap, gap);
    }
  }

  private double behind(double own, double target) {
    return own == target ? 0 : sign * (target - own) / Math.max(own, target);
  }

  /** Returns the cell that is judged. */
  public Treatment cell() {
    return cell;
  }

  /** Returns the reference method's cell for the same case and sweep point. */
  public Treatment reference() {
    return reference;
  }

  /** Returns the number of draws in which both have an allocation. */
  public long compared() {
    return shortfall.count();
  }

  /** Returns the number of draws in which only the reference has an allocation. */
  public long missed() {
    return missed;
  }

  /** Returns in how many compared draws the reference was proved optimal. */
  public long proved() {
    return proved;
  }

  /** Returns in how many compared draws the method is worse by more than a tie. */
  public long worse() {
    return worse;
  }

  /** Returns in how many compared draws the method is better by more than a tie. */
  public long better() {
    return better;
  }

  /** Returns the mean shortfall from the reference's value. */
  public Interval shortfall() {
    return shortfall.interval();
  }

  /** Returns the largest shortfall from the reference's value, or NaN. */
  public double worstShortfall() {
    return worstShortfall;
  }

  /** Returns the mean shortfall from the reference's bound, over the draws that have one. */
  public Interval boundGap() {
    return boundGap.interval();
  }

  /** Returns the largest shortfall from the reference's bound, or NaN. */
  public double worstBoundGap() {
    return worstBoundGap;
  }
}
