package org.hushlink.internal.channel;

import org.hushlink.internal.linalg.Elementary;

/** How often a user under gain error really misses the rate that the model gives it. */
public final class TrueOutage {
  private TrueOutage() {}

  /**
   * Returns the probability for one link that transmits.
   *
   * @param cross the stated gains into its interference
   * @param interference the K that it was promised
   */
  public static double of(double[] cross, double[] powers, double interference, double delta) {
    double[] weights = new double[powers.length];
    double nominal = 1 / interference;
    double logProduct = 0;
    for (int j = 0; j < powers.length; j++) {
      weights[j] = cross[j] * powers[j] / interference;
      nominal += weights[j];
      logProduct += Elementary.log1p(weights[j]);
    }
    double margin = (1 - nominal) / delta;
    return margin > 1e-9 && logProduct > 0
        ? new OutageIntegral().build(weights, 1, margin)
        : -Elementary.expm1(margin - logProduct);
  }
}
