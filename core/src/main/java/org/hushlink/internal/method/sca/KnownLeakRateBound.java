package org.hushlink.internal.method.sca;

import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * −g^(κ) of (10), for an eavesdropper with known gains. With J its noise plus interference, g^(κ) =
 * ln(1 + x̄) + x̄/(1 + x̄) (½ ((p/p̄)² + 1) J̄/J − 1) lies above the leak rate.
 */
final class KnownLeakRateBound implements Bound {
  private final Variables variables;
  private final Receivers eavesdropper;
  private final int link;

  KnownLeakRateBound(ExpansionPoint iterate, int link) {
    variables = iterate.variables;
    eavesdropper = iterate.eavesdropper;
    this.link = link;
  }

  @Override
  public int[] support() {
    return variables.powersAnd();
  }

  @Override
  public double value(double[] v) {
    return -eavesdropper.rate[link]
        - eavesdropper.slope(link) * (signal(v) / eavesdropper.interference(link, v) - 1);
  }

  /** The convex bound on p/p̄ that (10) uses. */
  private double signal(double[] v) {
    return 0.5 * (v[link] * v[link] + 1);
  }

  @Override
  public void addGradient(double[] v, double weight, double[] out) {
    double inverse = 1 / eavesdropper.interference(link, v);
    double factor = weight * eavesdropper.slope(link) * inverse;
    eavesdropper.addInterferenceGradient(link, factor * signal(v) * inverse, out);
    out[link] -= factor * v[link];
  }

  @Override
  public void addCurvature(double[] v, double weight, SymmetricMatrix matrix) {
    double inverse = 1 / eavesdropper.interference(link, v);
    double factor = weight * eavesdropper.slope(link) * inverse;
    double[] share = eavesdropper.share[link];
    matrix.add(link, link, factor);
    for (int j = 0; j < share.length; j++) {
      double first = factor * inverse * share[j];
      matrix.add(link, j, -first * v[link]);
      double second = 2 * first * inverse * signal(v);
      double[] row = matrix.upperRow(j);
      for (int k = j; k < share.length; k++) {
        row[k] += second * share[k];
      }
    }
  }
}
