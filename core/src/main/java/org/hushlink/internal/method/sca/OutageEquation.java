package org.hushlink.internal.method.sca;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.network.GainError;

/**
 * The equation of an outage SINR, and the paper's bisection for it: ψ(r) = 0 at the eavesdropper in
 * (35) and ζ(R) = 0 at a user in (51). With x the SINR over the link's own received power, and c_j
 * the power received from link j, both read
 *
 * <pre>(1 + steady Σ c_j) x + spread Σ ln(1 + c_j x) − target = 0.</pre>
 *
 * @param roundsUp which side of the root is safe: r must not be understated, as in (36), nor R
 *     overstated, as in (52)
 */
record OutageEquation(double steady, double spread, double target, boolean roundsUp) {
  /** The paper's ε_b, as a share of the target. */
  static final double TOLERANCE = 1e-12;

  static OutageEquation ofEavesdropper(double leakProbability) {
    return new OutageEquation(0, 1, -Math.log(leakProbability), true);
  }

  static OutageEquation ofUser(GainError error) {
    double target = 1 - error.delta() * Elementary.log1p(-error.outageProbability());
    return new OutageEquation(1, error.delta(), target, false);
  }

  /**
   * Returns the root x, from the safe side. The bracket is [0, guess], doubled until it holds.
   *
   * @param received the c_j, with 0 for the link itself
   */
  double root(double[] received, double guess) {
    double linear = 1;
    for (double power : received) {
      linear += steady * power;
    }
    double low = 0;
    double high = guess;
    while (miss(received, linear, high) < 0) {
      low = high;
      high *= 2;
    }
    for (double x = 0.5 * (low + high); x > low && x < high; x = 0.5 * (low + high)) {
      double miss = miss(received, linear, x);
      if (Math.abs(miss) <= TOLERANCE * target && (roundsUp ? miss >= 0 : miss <= 0)) {
        return x;
      }
      low = miss < 0 ? x : low;
      high = miss < 0 ? high : x;
    }
    return roundsUp ? high : low;
  }

  /** One logarithm serves the whole sum. A product that overflows still has the right sign. */
  private double miss(double[] received, double linear, double x) {
    double excess = 0;
    for (double power : received) {
      double term = power * x;
      excess = excess * (1 + term) + term;
    }
    return linear * x + spread * Elementary.log1p(excess) - target;
  }
}
