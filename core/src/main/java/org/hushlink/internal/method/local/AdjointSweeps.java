package org.hushlink.internal.method.local;

import java.util.Arrays;
import java.util.List;
import org.hushlink.internal.linalg.AndersonAcceleration;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.LinearLimit;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.LagrangeMultipliers;

/**
 * The Lagrange multipliers of a max-min optimum without an eavesdropper, at O(M²) a sweep.
 *
 * <p>With λ the multipliers of the links' log SINRs and ν those of the exhausted limits,
 * stationarity in ln p_j reads λ_j = p_j (Σ_i λ_i (∂K_i/∂p_j)/K_i + Σ ν × share_j). Summed over j,
 * that gives Σ ν as the part of Σ λ that falls on noise. So λ is a fixed point, the adjoint of
 * {@link FixedPoint}.
 */
final class AdjointSweeps {
  private static final int MAX_SWEEPS = 300;

  /**
   * A limit that is this nearly used up counts as exhausted. Ties share their multiplier equally.
   */
  private static final double EXHAUSTED = 1 - 1e-9;

  private AdjointSweeps() {}

  static LagrangeMultipliers multipliers(Point optimum) {
    Problem problem = optimum.problem();
    int links = problem.links;
    double[] limitShares = exhaustedShares(optimum);
    double[] multipliers = limitShares.clone();
    double[] perInterference = new double[links];
    double[] next = new double[Kernels.padded(links)];
    AndersonAcceleration anderson = new AndersonAcceleration(links, 20);
    double onNoise = 0;
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      onNoise = 0;
      for (int i = 0; i < links; i++) {
        perInterference[i] = multipliers[i] / optimum.user().value[i];
        onNoise += perInterference[i] * optimum.user().intercept(i);
      }
      Arrays.fill(next, 0);
      optimum.user().addTransposed(perInterference, next);
      double change = 0;
      for (int j = 0; j < links; j++) {
        next[j] = next[j] * optimum.powers[j] + onNoise * limitShares[j];
        change += Math.abs(next[j] - multipliers[j]);
      }
      if (change < 1e-7) {
        break;
      }
      anderson.advance(multipliers, next);
    }
    return scaled(optimum, multipliers, onNoise);
  }

  /** Returns each link's part in the exhausted limits; the parts add up to 1. */
  private static double[] exhaustedShares(Point optimum) {
    PowerConstraints constraints = optimum.problem().constraints;
    double[] shares = new double[constraints.upper.length];
    Arrays.setAll(shares, j -> isAtUpper(optimum, j) ? 1 / constraints.upper[j] : 0);
    for (LinearLimit row : constraints.rows) {
      row.addTo(shares, row.use(optimum.powers) >= EXHAUSTED ? 1 : 0);
    }
    Arrays.setAll(shares, j -> shares[j] * optimum.powers[j]);
    double sum = Arrays.stream(shares).sum();
    Arrays.setAll(shares, j -> shares[j] / sum);
    return shares;
  }

  private static boolean isAtUpper(Point optimum, int link) {
    return optimum.powers[link] >= EXHAUSTED * optimum.problem().constraints.upper[link]
        && optimum.powers[link] > 0;
  }

  /** Scales the multipliers to those of the logarithm of the common rate. */
  private static LagrangeMultipliers scaled(Point optimum, double[] multipliers, double onNoise) {
    Problem problem = optimum.problem();
    PowerConstraints constraints = problem.constraints;
    double perLogRate = 0;
    int exhausted = 0;
    for (int i = 0; i < problem.links; i++) {
      double sinr = optimum.sinr(i);
      perLogRate += sinr > 0 ? multipliers[i] * Math.log1p(sinr) * (1 + sinr) / sinr : 0;
      exhausted += isAtUpper(optimum, i) ? 1 : 0;
    }
    List<LinearLimit> rows =
        Arrays.stream(constraints.rows)
            .filter(row -> row.use(optimum.powers) >= EXHAUSTED)
            .toList();
    double each = onNoise / (perLogRate * (exhausted + rows.size()));
    LagrangeMultipliers found = new LagrangeMultipliers(problem.network);
    for (int i = 0; i < problem.links; i++) {
      found.links[i] = multipliers[i] / perLogRate;
      if (isAtUpper(optimum, i)) {
        constraints.creditUpperBound(i, each / constraints.upper[i], found.limits);
      }
    }
    rows.forEach(row -> found.limits[row.limit] += each);
    return found;
  }
}
