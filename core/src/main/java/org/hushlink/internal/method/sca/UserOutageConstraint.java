package org.hushlink.internal.method.sca;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * Minus the left side of (50b), below minus that of (45b), both over h̄_ii p̄_i. Where it is at
 * least 0, the paper's outage formula lets the user have the SINR R.
 *
 * <p>With u = p_i/p̄_i, u_j = p_j/p̄_j, ρ = R/R̄ and z = h̄_ji R̄ p̄_j/(h̄_ii p̄_i),
 *
 * <pre>
 * Υ_ij/(R̄ p̄_j) = ½ (ρ² + u_j²),
 * Φ_ij/p̄_i = u ln(1 + z) + z/(1 + z) (½ (ρ² + u_j²) − u).
 * </pre>
 *
 * This Υ replaces that of (46), which adds a SINR to a power.
 */
final class UserOutageConstraint implements Bound {
  private final Variables variables;
  private final Receivers users;
  private final int link;
  private final int sinr;

  /** The factor of ½ (ρ² + u_j²), from both Υ and Φ. */
  private final double[] bend;

  private double totalBend;

  /** The factor of u. */
  private double ownSlope;

  UserOutageConstraint(ExpansionPoint iterate, int link) {
    variables = iterate.variables;
    users = iterate.users;
    this.link = link;
    sinr = variables.sinr(link);
    bend = new double[variables.links];
  }

  @Override
  public int[] support() {
    return variables.powersAnd(sinr);
  }

  @Override
  public void anchor() {
    double delta = users.outage().spread();
    ownSlope = users.outage().target();
    totalBend = 0;
    for (int j = 0; j < bend.length; j++) {
      double z = users.share[link][j];
      bend[j] = z + delta * z / (1 + z);
      totalBend += bend[j];
      ownSlope -= delta * (Elementary.log1p(z) - z / (1 + z));
    }
  }

  @Override
  public double value(double[] v) {
    double squares = totalBend * v[sinr] * v[sinr];
    for (int j = 0; j < bend.length; j++) {
      squares += bend[j] * v[j] * v[j];
    }
    return ownSlope * v[link] - users.noiseShare[link] * v[sinr] - 0.5 * squares;
  }

  @Override
  public void addGradient(double[] v, double weight, double[] out) {
    for (int j = 0; j < bend.length; j++) {
      out[j] -= weight * bend[j] * v[j];
    }
    out[link] += weight * ownSlope;
    out[sinr] -= weight * (users.noiseShare[link] + totalBend * v[sinr]);
  }

  @Override
  public void addCurvature(double[] v, double weight, SymmetricMatrix matrix) {
    for (int j = 0; j < bend.length; j++) {
      matrix.upperRow(j)[j] += weight * bend[j];
    }
    matrix.add(sinr, sinr, weight * totalBend);
  }
}
