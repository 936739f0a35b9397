package org.hushlink.internal.method.sca;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * The first line of the trust region (32), for link i and a link j that jams it: λ_ij of (31) is at
 * least 0. It is held as λ_ij/y_ij, which stays near 1 however faint j is.
 */
final class JammingTrust implements Bound {
  private final Receivers eavesdropper;
  private final int link;
  private final int jammer;
  private final int leakSinr;

  /** ln(1 + x̄_ij)/y_ij. */
  private double room;

  JammingTrust(ExpansionPoint iterate, int link, int jammer) {
    eavesdropper = iterate.eavesdropper;
    this.link = link;
    this.jammer = jammer;
    leakSinr = iterate.variables.leakSinr(link);
  }

  @Override
  public int[] support() {
    return new int[] {link, jammer, leakSinr};
  }

  @Override
  public void anchor() {
    double x = eavesdropper.share[link][jammer];
    room = x > 0 ? Elementary.log1p(x) * (1 + x) / x : 1;
  }

  @Override
  public double value(double[] v) {
    return room + 2 - 1 / (v[leakSinr] * v[jammer]) - v[link];
  }

  @Override
  public void addGradient(double[] v, double weight, double[] out) {
    double factor = weight / (v[leakSinr] * v[jammer]);
    out[link] -= weight;
    out[jammer] += factor / v[jammer];
    out[leakSinr] += factor / v[leakSinr];
  }

  @Override
  public void addCurvature(double[] v, double weight, SymmetricMatrix matrix) {
    double a = 1 / v[jammer];
    double b = 1 / v[leakSinr];
    double factor = weight * a * b;
    matrix.add(jammer, jammer, 2 * factor * a * a);
    matrix.add(jammer, leakSinr, factor * a * b);
    matrix.add(leakSinr, leakSinr, 2 * factor * b * b);
  }
}
