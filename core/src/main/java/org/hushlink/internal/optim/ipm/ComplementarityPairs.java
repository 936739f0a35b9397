package org.hushlink.internal.optim.ipm;

/**
 * The complementary pairs of a program: each constraint's slack and each distance to a bound, with
 * its multiplier. Constraints come first, then lower bounds, then upper bounds.
 */
final class ComplementarityPairs {
  /** The share of a fixed variable's bounds: too small to matter, yet safe to divide by. */
  static final double NO_SHARE = 1e-100;

  final double[] gap;
  final double[] multiplier;
  final double[] gapStep;
  final double[] multiplierStep;
  final double[] inverseGap;

  /** multiplier / gap: how hard the pair resists a step. */
  final double[] stiffness;

  /** The pair's weight in the barrier. */
  final double[] share;

  /** The multiplier that the pair is asked to take if its gap does not move. */
  final double[] pull;

  int count;

  /** The sum of gap × multiplier. */
  double products;

  /** The longest steps that keep all gaps, and all multipliers, from turning negative. */
  double gapReach;

  double multiplierReach;

  private final double[] inverseMultiplier;

  ComplementarityPairs(int capacity) {
    gap = new double[capacity];
    multiplier = new double[capacity];
    gapStep = new double[capacity];
    multiplierStep = new double[capacity];
    inverseGap = new double[capacity];
    inverseMultiplier = new double[capacity];
    stiffness = new double[capacity];
    share = new double[capacity];
    pull = new double[capacity];
  }

  /** Readies the pairs for a step that aims at zero products. */
  void prepare() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      double product = gap[k] * multiplier[k];
      double inverse = 1 / product;
      double perGap = inverse * multiplier[k];
      inverseMultiplier[k] = inverse * gap[k];
      stiffness[k] = multiplier[k] * perGap;
      inverseGap[k] = perGap;
      pull[k] = 0;
      sum += product;
    }
    products = sum;
  }

  /**
   * Finds how far the step that aimed at zero can go, and returns the share of the products that it
   * would leave. Where a gap grows at the relative rate r, its multiplier falls at 1 + r.
   */
  double predict() {
    int fastestFall = 0;
    int fastestRise = 0;
    double first = 0;
    double second = 0;
    for (int k = 0; k < count; k++) {
      double rate = gapStep[k] * inverseGap[k];
      double change = gapStep[k] * multiplier[k];
      first += change;
      second += change * rate;
      fastestFall = Math.max(fastestFall, rank(-rate));
      fastestRise = Math.max(fastestRise, rank(rate + 1));
    }
    gapReach = Math.min(1, reach(fastestFall));
    multiplierReach = Math.min(1, reach(fastestRise));
    double left = 1 - multiplierReach;
    double rest = (gapReach * left - multiplierReach) * first - gapReach * multiplierReach * second;
    return left + rest / products;
  }

  /** Aims at products of barrier × share, less this much of the prediction's second-order error. */
  void aim(double barrier, double correction) {
    for (int k = 0; k < count; k++) {
      double error = gapStep[k] * (multiplier[k] + stiffness[k] * gapStep[k]);
      pull[k] = (barrier * share[k] + (correction > 0 ? correction * error : 0)) * inverseGap[k];
    }
  }

  /** Derives the multipliers' steps from the gaps' steps, and finds how far both can go. */
  void completeStep() {
    int fastestGap = 0;
    int fastestMultiplier = 0;
    for (int k = 0; k < count; k++) {
      double fall = multiplier[k] + stiffness[k] * gapStep[k] - pull[k];
      fastestGap = Math.max(fastestGap, rank(-gapStep[k] * inverseGap[k]));
      fastestMultiplier = Math.max(fastestMultiplier, rank(fall * inverseMultiplier[k]));
      multiplierStep[k] = -fall;
    }
    gapReach = reach(fastestGap);
    multiplierReach = reach(fastestMultiplier);
  }

  /** Orders positive rates to seven digits. The largest of integers is found without a branch. */
  private static int rank(double rate) {
    return Float.floatToRawIntBits((float) rate);
  }

  private static double reach(int rank) {
    return 1 / (Float.intBitsToFloat(rank) + 1e-9);
  }
}
