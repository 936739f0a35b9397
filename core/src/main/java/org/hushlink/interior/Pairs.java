package org.hushlink.interior;

/**
 * The complementary pairs of a program: each constraint's slack and each distance to a bound, with
 * its multiplier. Constraints come first, then lower bounds, then upper bounds.
 */
final class Pairs {
  final double[] gap;
  final double[] multiplier;
  final double[] gapStep;
  final double[] multiplierStep;
  final double[] inverseGap;

  /** multiplier / gap: how hard the pair resists a step. */
  final double[] stiffness;

  /** The pair's weight in the barrier; 0 for the bounds of a fixed variable. */
  final double[] share;

  /** The multiplier that the pair is asked to take if its gap does not move. */
  final double[] pull;

  int count;

  /** The longest steps that keep all gaps, and all multipliers, from turning negative. */
  double gapReach;

  double multiplierReach;

  Pairs(int capacity) {
    gap = new double[capacity];
    multiplier = new double[capacity];
    gapStep = new double[capacity];
    multiplierStep = new double[capacity];
    inverseGap = new double[capacity];
    stiffness = new double[capacity];
    share = new double[capacity];
    pull = new double[capacity];
  }

  /** Readies the pairs for a step that aims at zero products, and returns the sum of products. */
  double prepare() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      inverseGap[k] = 1 / gap[k];
      stiffness[k] = multiplier[k] * inverseGap[k];
      pull[k] = 0;
      sum += gap[k] * multiplier[k];
    }
    return sum;
  }

  /** Aims at products of barrier × share, less this much of the last step's second-order error. */
  void aim(double barrier, double correction) {
    for (int k = 0; k < count; k++) {
      pull[k] = (barrier * share[k] - correction * gapStep[k] * multiplierStep[k]) * inverseGap[k];
    }
  }

  /** Derives the multipliers' steps from the gaps' steps, and finds how far both can go. */
  void completeStep() {
    double fastestGap = 1e-9;
    double fall = 1e-9;
    double height = 1;
    for (int k = 0; k < count; k++) {
      double step = pull[k] - multiplier[k] - stiffness[k] * gapStep[k];
      multiplierStep[k] = step;
      double rate = -gapStep[k] * inverseGap[k];
      if (rate > fastestGap) {
        fastestGap = rate;
      }
      if (-step * height > fall * multiplier[k]) {
        fall = -step;
        height = multiplier[k];
      }
    }
    gapReach = 1 / fastestGap;
    multiplierReach = height / fall;
  }

  /** Returns the sum of products after steps of these lengths. */
  double productsAfter(double gapLength, double multiplierLength) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum +=
          (gap[k] + gapLength * gapStep[k])
              * (multiplier[k] + multiplierLength * multiplierStep[k]);
    }
    return sum;
  }
}
