package org.hushlink.internal.method.sca;

import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * f^(κ) of (8), below the rate of a user with known gains. With I the user's noise plus
 * interference, it is ln(1 + x̄) + x̄/(1 + x̄) (2 − p̄/p − I/Ī).
 */
final class KnownUserRateBound implements Bound {
  private final Variables variables;
  private final Receivers users;
  private final int link;

  KnownUserRateBound(ExpansionPoint iterate, int link) {
    variables = iterate.variables;
    users = iterate.users;
    this.link = link;
  }

  @Override
  public int[] support() {
    return variables.powersAnd();
  }

  @Override
  public double value(double[] v) {
    return users.rate[link] + users.slope(link) * (2 - 1 / v[link] - users.interference(link, v));
  }

  @Override
  public void addGradient(double[] v, double weight, double[] out) {
    double factor = weight * users.slope(link);
    users.addInterferenceGradient(link, -factor, out);
    out[link] += factor / (v[link] * v[link]);
  }

  @Override
  public void addCurvature(double[] v, double weight, SymmetricMatrix matrix) {
    matrix.add(link, link, 2 * weight * users.slope(link) / (v[link] * v[link] * v[link]));
  }
}
