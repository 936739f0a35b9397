package org.hushlink.internal.channel;

import java.util.Arrays;

/**
 * P(Σ c_j χ_j − k χ_0 > y) for unit exponentials χ and y ≥ 0, in two ways that share nothing with
 * the contour integral.
 */
final class ReferenceOutage {
  private ReferenceOutage() {}

  /** By partial fractions, which are accurate where the weights are far apart. */
  static double ofSpreadWeights(double[] c, double k, double y) {
    double sum = 0;
    for (int j = 0; j < c.length; j++) {
      double term = Math.exp(-y / c[j]) * c[j] / (c[j] + k);
      for (int l = 0; l < c.length; l++) {
        term *= l == j ? 1 : c[j] / (c[j] - c[l]);
      }
      sum += term;
    }
    return sum;
  }

  /**
   * As a Markov chain that passes through one phase for each weight, watched at the ticks of a
   * Poisson clock. No term is negative, so equal weights do no harm; the work grows as y / min c.
   */
  static double ofCloseWeights(double[] c, double k, double y) {
    double tick = Arrays.stream(c).min().orElseThrow();
    // The chance that the phases from j on outlast k χ_0.
    double[] outlasts = new double[c.length + 1];
    for (int j = c.length - 1; j >= 0; j--) {
      outlasts[j] = (c[j] + k * outlasts[j + 1]) / (c[j] + k);
    }
    double[] phase = new double[c.length + 1];
    phase[0] = 1;
    double mean = y / tick;
    double logPoisson = -mean;
    double sum = 0;
    for (int ticks = 1; ticks < mean + 12 * Math.sqrt(mean) + 50; ticks++) {
      for (int j = c.length - 1; j >= 0; j--) {
        sum += Math.exp(logPoisson) * phase[j] * outlasts[j];
        phase[j + 1] += phase[j] * tick / c[j];
        phase[j] *= 1 - tick / c[j];
      }
      logPoisson += Math.log(mean / ticks);
    }
    return sum;
  }
}
