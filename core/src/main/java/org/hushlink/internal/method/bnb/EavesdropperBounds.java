package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import org.hushlink.internal.channel.Interference;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.Problem;

/**
 * The J of a {@link LinkRange} as a function of a box's powers: the least h_i J_ei / g_ei over the
 * eavesdroppers e. In homogeneous coordinates it is the perspective n J(q/n). Either way it is
 * concave and rising, so each of its tangents lies above it everywhere.
 */
final class EavesdropperBounds {
  /** J for each link at the last move. */
  final double[] value;

  /** The relative error of a value or a tangent. */
  final double error;

  private final SearchSpace space;
  private final Problem problem;
  private final Interference[] eavesdroppers;
  private final int[] keenest;
  private final double[] powers;
  private final double[] gradient;

  EavesdropperBounds(SearchSpace space) {
    this.space = space;
    problem = space.original;
    eavesdroppers = new Interference[problem.eavesdroppers.length];
    double worst = 0;
    for (int e = 0; e < eavesdroppers.length; e++) {
      eavesdroppers[e] = problem.eavesdroppers[e].attach(null);
      worst = Math.max(worst, eavesdroppers[e].roundingError());
    }
    error = Rounding.SHARE + worst;
    value = new double[space.problem.links];
    keenest = new int[problem.links];
    powers = new double[Kernels.padded(problem.links + 1)];
    gradient = new double[powers.length];
  }

  /** Moves to the powers in the first entries of an array. */
  void moveTo(double[] point) {
    double noise = space.toPowers(point, powers);
    Arrays.fill(value, Double.POSITIVE_INFINITY);
    for (int e = 0; e < eavesdroppers.length; e++) {
      eavesdroppers[e].update(powers);
      for (int i = 0; i < problem.links; i++) {
        double scaled = scale(e, i) * noise * eavesdroppers[e].value[i];
        if (scaled < value[i]) {
          value[i] = scaled;
          keenest[i] = e;
        }
      }
    }
  }

  /**
   * Subtracts weight × the slopes of an overheard link's tangent from a row, and returns weight ×
   * the tangent's height at zero power. Both are rounded up, for a weight ≥ 0.
   */
  double subtractTangent(int link, double weight, double[] row) {
    Interference eavesdropper = eavesdroppers[keenest[link]];
    double factor = (1 + error) * weight * scale(keenest[link], link);
    Arrays.fill(gradient, 0);
    eavesdropper.addGradient(link, factor, gradient);
    for (int j = 0; j < problem.links; j++) {
      row[j] -= gradient[j];
    }
    double height = factor * eavesdropper.intercept(link);
    if (space.isHomogeneous()) {
      row[problem.links] -= height * space.noiseUnit;
    }
    return height;
  }

  private double scale(int eavesdropper, int link) {
    return problem.direct[link] / problem.overheard[eavesdropper][link];
  }
}
