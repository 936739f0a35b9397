package org.hushlink.internal.method.sca;

import java.util.function.IntPredicate;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * What turns bounds on rates into bounds on rates per watt. With π the consumed power and τ = π/π̄,
 * each of the paper's efficiency bounds is a rate bound plus a function of τ alone:
 *
 * <pre>
 * π̄ F = f^(κ) − f̄ (τ − 1)                   (14), (22), and Ã with A^(κ)
 * π̄ G = −g^(κ) + ḡ (τ − 1) − α (τ − 1)²/τ   (17), (23), and (38) with a^(κ)
 * </pre>
 *
 * This is the sum of those functions of τ, over links that share one π. It holds within each link's
 * {@link LeakCap}.
 */
final class ConsumptionBound implements Bound {
  private final ExpansionPoint iterate;
  private final int[] links;
  private final IntPredicate counts;

  /** ∂τ/∂v for each of the links. */
  private final double[] share;

  private double secrecy;
  private double alpha;

  /**
   * Covers some links.
   *
   * @param links those whose consumption adds up to π, in rising order
   * @param counts which of them have their secrecy in the numerator
   */
  ConsumptionBound(ExpansionPoint iterate, int[] links, IntPredicate counts) {
    this.iterate = iterate;
    this.links = links;
    this.counts = counts;
    share = new double[links.length];
  }

  /** Returns a link's α: the paper's 1 + ln 2, or more where the leak rate is above ln 2. */
  static double alpha(ExpansionPoint iterate, int link) {
    return 1 + Math.max(Elementary.LN_2, iterate.eavesdropper.rate[link]);
  }

  @Override
  public int[] support() {
    return links;
  }

  @Override
  public void anchor() {
    double watts = 0;
    secrecy = 0;
    alpha = 0;
    for (int link : links) {
      watts += iterate.consumedWatts(link);
      if (counts.test(link)) {
        secrecy += iterate.secrecy(link);
        alpha += alpha(iterate, link);
      }
    }
    for (int k = 0; k < links.length; k++) {
      share[k] = iterate.problem.amplifierWatts(links[k]) * iterate.powers[links[k]] / watts;
    }
  }

  /** Returns τ − 1. */
  private double growth(double[] v) {
    double growth = 0;
    for (int k = 0; k < links.length; k++) {
      growth += share[k] * (v[links[k]] - 1);
    }
    return growth;
  }

  @Override
  public double value(double[] v) {
    double growth = growth(v);
    return -growth * (secrecy + alpha * growth / (1 + growth));
  }

  @Override
  public void addGradient(double[] v, double weight, double[] out) {
    double growth = growth(v);
    double slope = secrecy + alpha * growth * (2 + growth) / ((1 + growth) * (1 + growth));
    for (int k = 0; k < links.length; k++) {
      out[links[k]] -= weight * slope * share[k];
    }
  }

  @Override
  public void addCurvature(double[] v, double weight, SymmetricMatrix matrix) {
    double tau = 1 + growth(v);
    double bend = 2 * weight * alpha / (tau * tau * tau);
    for (int k = 0; k < links.length; k++) {
      double[] row = matrix.upperRow(links[k]);
      for (int l = k; l < links.length; l++) {
        row[links[l]] += bend * share[k] * share[l];
      }
    }
  }
}
