package org.hushlink.internal.certificate;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.Problem;
import org.hushlink.network.GainError;

/**
 * Known gains whose rates are nowhere below those under gain error, so that their bounds and
 * refutations hold for both.
 *
 * <p>With T = 1 − δ ln(1 − ε) and u_j = c_j/K, the paper's equation reads T K = 1 + Σ c_j (1 + δ
 * ln(1 + u_j)/u_j). The last factor is at least 1 + 2δ/(2 + u_j), so an upper bound on u_j gives an
 * affine lower bound on K. Dropping every other interferer from the equation gives that upper
 * bound. The paper's formula never overstates the outage, so the exact K is higher still.
 */
public final class GainErrorBound {
  private static final double SAFETY = 1 + 1e-14 + 4 * Elementary.LOG_ERROR;

  private GainErrorBound() {}

  /** Returns a problem with known gains that is at least as good as one under gain error. */
  public static Problem relax(Problem problem) {
    GainError error = problem.network.gainError().orElseThrow();
    double delta = error.delta();
    double target = 1 - delta * Elementary.log1p(-error.outageProbability());
    // Since u ≤ T, u + δ ln(1 + u) is at least this multiple of u.
    double steepness = 1 + delta * Elementary.log1p(target) / target;
    double[] direct = new double[problem.links];
    double[][] cross = new double[problem.links][];
    for (int i = 0; i < problem.links; i++) {
      double[] row = problem.cross[i].clone();
      for (int j = 0; j < problem.links; j++) {
        double most = row[j] * problem.constraints.upper[j];
        double u = target * most / (1 + steepness * most);
        row[j] *= (1 + 2 * delta / (2 + u)) / SAFETY;
      }
      cross[i] = row;
      direct[i] = problem.direct[i] * target * SAFETY;
    }
    return problem.withKnownUsers(direct, cross);
  }
}
