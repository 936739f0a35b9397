package org.hushlink.internal.method.sca;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * The left side of (34b), below that of (28b), both over h̄_ie p̄_i. Where it is at least 0, the
 * eavesdropper's SINR exceeds r with at most the leak probability.
 *
 * <p>With u = p_i/p̄_i, u_j = p_j/p̄_j, ρ = r/r̄, w = 1/(ρ u_j) and y = x̄_ij/(1 + x̄_ij),
 *
 * <pre>Λ_ij/p̄_i = (ln(1 + x̄_ij) + 2y) u − y (u + w/2)² − ½ y (ρ + u_j − 2.5).</pre>
 */
final class SecrecyOutageConstraint implements Bound {
  private final Variables variables;
  private final Receivers eavesdropper;
  private final int link;
  private final int leakSinr;
  private final double[] y;

  /** The factor of u in all the terms that are linear in it. */
  private double ownSlope;

  SecrecyOutageConstraint(ExpansionPoint iterate, int link) {
    variables = iterate.variables;
    eavesdropper = iterate.eavesdropper;
    this.link = link;
    leakSinr = variables.leakSinr(link);
    y = new double[variables.links];
  }

  @Override
  public int[] support() {
    return variables.powersAnd(leakSinr);
  }

  @Override
  public void anchor() {
    ownSlope = -eavesdropper.outage().target();
    for (int j = 0; j < y.length; j++) {
      double x = eavesdropper.share[link][j];
      y[j] = x / (1 + x);
      ownSlope += Elementary.log1p(x) + 2 * y[j];
    }
  }

  @Override
  public double value(double[] v) {
    double u = v[link];
    double rho = v[leakSinr];
    double sum = ownSlope * u + eavesdropper.noiseShare[link] * rho;
    for (int j = 0; j < y.length; j++) {
      double base = u + 0.5 / (rho * v[j]);
      sum -= y[j] * (base * base + 0.5 * (rho + v[j] - 2.5));
    }
    return sum;
  }

  @Override
  public void addGradient(double[] v, double weight, double[] out) {
    double u = v[link];
    double inverseRho = 1 / v[leakSinr];
    double alongU = ownSlope;
    double alongRho = eavesdropper.noiseShare[link];
    for (int j = 0; j < y.length; j++) {
      double inverse = 1 / v[j];
      double w = inverseRho * inverse;
      double base = u + 0.5 * w;
      alongU -= 2 * y[j] * base;
      alongRho += y[j] * (base * w * inverseRho - 0.5);
      out[j] += weight * y[j] * (base * w * inverse - 0.5);
    }
    out[link] += weight * alongU;
    out[leakSinr] += weight * alongRho;
  }

  @Override
  public void addCurvature(double[] v, double weight, SymmetricMatrix matrix) {
    double u = v[link];
    double inverseRho = 1 / v[leakSinr];
    double uU = 0;
    double uRho = 0;
    double rhoRho = 0;
    for (int j = 0; j < y.length; j++) {
      double inverse = 1 / v[j];
      double w = inverseRho * inverse;
      double factor = weight * y[j] * w;
      double pure = factor * (2 * u + 1.5 * w);
      uU += 2 * weight * y[j];
      uRho -= factor;
      rhoRho += pure;
      double[] row = matrix.upperRow(j);
      row[j] += pure * inverse * inverse;
      row[leakSinr] += factor * (u + w) * inverse * inverseRho;
      matrix.add(link, j, -factor * inverse);
    }
    matrix.add(link, link, uU);
    matrix.add(link, leakSinr, uRho * inverseRho);
    matrix.add(leakSinr, leakSinr, rhoRho * inverseRho * inverseRho);
  }
}
