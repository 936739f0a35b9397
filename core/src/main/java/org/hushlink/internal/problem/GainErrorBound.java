package org.hushlink.internal.problem;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;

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
  private static final double SAFETY = 1 + 1e-14;
  private static final GainError NONE = GainError.of(0, 0.5);

  private GainErrorBound() {}

  /** Returns the network with its stated gains taken as known. */
  public static Network withoutError(Network network) {
    return network.toBuilder().gainError(NONE).build();
  }

  /** Turns the model of a network {@linkplain #withoutError without its error} into the bound. */
  public static void relax(RateModel model, GainError error) {
    double delta = error.delta();
    double target = 1 - delta * Elementary.log1p(-error.outageProbability());
    // Since u ≤ T, u + δ ln(1 + u) is at least this multiple of u.
    double steepness = 1 + delta * Elementary.log1p(target) / target;
    for (int i = 0; i < model.links; i++) {
      double[] row = model.cross[i];
      for (int j = 0; j < model.links; j++) {
        double most = row[j] * model.limits.upper[j];
        double u = target * most / (1 + steepness * most);
        row[j] *= (1 + 2 * delta / (2 + u)) / SAFETY;
      }
      model.direct[i] *= target * SAFETY;
    }
    model.user.reload();
  }
}
