package org.hushlink.internal.method.local.sweep;

import org.hushlink.internal.linalg.AndersonAcceleration;
import org.hushlink.internal.linalg.Elementary;

/**
 * Carries sweeps along their slow directions. At high SINR a group of links can rise or fall
 * together at almost no cost, which one link at a time does very slowly. So this applies {@link
 * AndersonAcceleration} to the log powers, and keeps the result only if the value rises.
 */
final class Extrapolation {
  private static final int DEPTH = 8;

  private final RunningSums sums;
  private final RunningSums trial;
  private final AndersonAcceleration anderson;
  private final double[] before;
  private final double[] logBefore;
  private final double[] logAfter;

  /** Starts at the powers from which the next sweep will. */
  Extrapolation(RunningSums sums) {
    this.sums = sums;
    trial = new RunningSums(sums.model);
    anderson = new AndersonAcceleration(sums.powers.length, DEPTH);
    before = sums.powers.clone();
    logBefore = new double[before.length];
    logAfter = new double[before.length];
  }

  /** Follows a sweep. */
  void apply() {
    double[] after = sums.powers;
    boolean sameSet = true;
    for (int j = 0; j < after.length; j++) {
      sameSet &= (before[j] > 0) == (after[j] > 0);
      logAfter[j] = after[j] > 0 ? Elementary.log(after[j]) : 0;
      logBefore[j] = before[j] > 0 && after[j] > 0 ? Elementary.log(before[j]) : logAfter[j];
    }
    if (!sameSet) {
      anderson.restart();
    }
    double value = sums.value();
    if (!(anderson.advance(logBefore, logAfter) && (moves(1, value) || moves(0.25, value)))) {
      // Where the sum is convex along the path, there is no fixed point ahead; so follow the path.
      for (int j = 0; j < after.length; j++) {
        logBefore[j] =
            logAfter[j]
                + (before[j] > 0 && after[j] > 0 ? Elementary.log(after[j] / before[j]) : 0);
      }
      double length = 1;
      while (length < 1000 && moves(length, value)) {
        value = sums.value();
        length *= 3;
      }
    }
    System.arraycopy(sums.powers, 0, before, 0, before.length);
  }

  /** Goes this share of the way from the sweep's end to the proposal, if that beats a value. */
  private boolean moves(double share, double value) {
    AffineModel model = sums.model;
    for (int j = 0; j < before.length; j++) {
      double power = sums.powers[j];
      if (power > model.lower[j] && power < model.upper[j]) {
        double step = Math.max(-2, Math.min(2, share * (logBefore[j] - logAfter[j])));
        power = Math.max(model.lower[j], Math.min(model.upper[j], Math.exp(logAfter[j] + step)));
      }
      trial.powers[j] = power;
    }
    trial.refresh();
    boolean better = trial.value() > value;
    if (better) {
      sums.copy(trial);
    }
    return better;
  }
}
