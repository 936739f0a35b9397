package org.hushlink.internal.optim.ipm;

import java.util.Arrays;

/** A point some way along the pairs' steps, to be judged and perhaps accepted. */
final class TrialPoint {
  private final Iterate at;
  private final ComplementarityPairs pairs;
  private final double[] point;
  private final double[] values;
  private final double[] gap;
  private double objective;

  TrialPoint(Iterate at) {
    this.at = at;
    pairs = at.pairs;
    point = new double[at.point.length];
    values = new double[at.values.length];
    gap = new double[pairs.gap.length];
  }

  /** Forgets the last program. */
  void clear() {
    Arrays.fill(point, 0);
  }

  /**
   * Evaluates the program a step of this length away, and returns the rise in objective + barrier −
   * penalty on c ≠ slack, or NaN where it is not defined.
   */
  double meritGain(double length, double barrier) {
    Coordinates coordinates = at.coordinates;
    for (int j = 0; j < at.variables; j++) {
      int low = at.low(j);
      int high = at.high(j);
      gap[low] = pairs.gap[low] + length * pairs.gapStep[low];
      gap[high] = pairs.gap[high] + length * pairs.gapStep[high];
      point[j] = coordinates.span[j] > 0 ? coordinates.value(j, gap[low]) : at.point[j];
    }
    objective = at.program.evaluate(point, values);
    double gain = objective - at.objective;
    for (int k = 0; k < at.constraints; k++) {
      // A slack follows its constraint's true value, unless that would take it near zero.
      double predicted = pairs.gap[k] + length * pairs.gapStep[k];
      gap[k] = values[k] > 0.5 * predicted ? values[k] : predicted;
      double rise = pairs.multiplierStep[k];
      double penalty = 1.5 * (pairs.multiplier[k] + 0.5 * (rise + Math.abs(rise)));
      double mended = Math.abs(at.values[k] - pairs.gap[k]) - Math.abs(values[k] - gap[k]);
      gain += penalty * mended;
    }
    return Double.isFinite(gain) ? gain + barrier * barrierGain() : Double.NaN;
  }

  /**
   * Adds to each constraint's second-order term what the step last judged missed it by, and returns
   * the sum of those misses in the objective's units.
   */
  double addCurvature(double length, double[] secondOrder) {
    double missed = 0;
    for (int k = 0; k < at.constraints; k++) {
      double left = (1 - length) * (at.values[k] - pairs.gap[k]);
      double miss = values[k] - (pairs.gap[k] + length * pairs.gapStep[k] + left);
      secondOrder[k] += miss / length;
      missed += pairs.multiplier[k] * Math.abs(miss);
    }
    return missed;
  }

  private double barrierGain() {
    double growth = 1;
    double logGrowth = 0;
    for (int k = 0; k < pairs.count; k++) {
      // A share below 1 belongs to a far bound, whose ratio is close to 1.
      growth *= 1 + pairs.share[k] * (gap[k] * pairs.inverseGap[k] - 1);
      if (growth > 1e100 || growth < 1e-100) {
        logGrowth += Math.log(growth);
        growth = 1;
      }
    }
    return logGrowth + Math.log(growth);
  }

  /** Makes the point last judged the iterate, with this much of the multipliers' step. */
  void accept(double multiplierLength) {
    for (int k = 0; k < pairs.count; k++) {
      pairs.multiplier[k] += multiplierLength * pairs.multiplierStep[k];
    }
    System.arraycopy(gap, 0, pairs.gap, 0, pairs.count);
    System.arraycopy(values, 0, at.values, 0, at.constraints);
    System.arraycopy(point, 0, at.point, 0, at.variables);
    at.objective = objective;
  }
}
