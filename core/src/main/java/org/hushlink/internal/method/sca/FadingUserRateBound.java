package org.hushlink.internal.method.sca;

import org.hushlink.internal.linalg.SymmetricMatrix;

/** A^(κ) of Section IV, below ln(1 + R): ln(1 + R̄) + R̄/(1 + R̄) (1 − R̄/R). */
final class FadingUserRateBound implements Bound {
  private final Receivers users;
  private final int link;
  private final int sinr;

  FadingUserRateBound(ExpansionPoint iterate, int link) {
    users = iterate.users;
    this.link = link;
    sinr = iterate.variables.sinr(link);
  }

  @Override
  public int[] support() {
    return new int[] {sinr};
  }

  @Override
  public double value(double[] v) {
    return users.rate[link] + users.slope(link) * (1 - 1 / v[sinr]);
  }

  @Override
  public void addGradient(double[] v, double weight, double[] out) {
    out[sinr] += weight * users.slope(link) / (v[sinr] * v[sinr]);
  }

  @Override
  public void addCurvature(double[] v, double weight, SymmetricMatrix matrix) {
    matrix.add(sinr, sinr, 2 * weight * users.slope(link) / (v[sinr] * v[sinr] * v[sinr]));
  }
}
