package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import org.hushlink.internal.channel.Interference;

/**
 * The J of a {@link LinkRange} as a function of the powers: the least h_i J_ei / g_ei over the
 * eavesdroppers e. It is concave and rising, so each of its tangents lies above it everywhere.
 */
final class EavesdropperBounds {
  /** J for each link at the last move. */
  final double[] level;

  private final RateModel model;
  private final int[] keenest;
  private final double[] point;
  private final double[] gradient;
  private final boolean[] differentiated;

  EavesdropperBounds(RateModel model) {
    this.model = model;
    level = new double[model.links];
    keenest = new int[model.links];
    point = new double[model.powers.length];
    gradient = new double[model.powers.length];
    differentiated = new boolean[model.taps.length];
  }

  /** Moves to the powers in the first entries of an array. This moves the model. */
  void moveTo(double[] powers) {
    System.arraycopy(powers, 0, point, 0, model.links);
    Arrays.fill(level, Double.POSITIVE_INFINITY);
    Arrays.fill(differentiated, false);
    for (int e = 0; e < model.taps.length && !model.network().eavesdroppers().isEmpty(); e++) {
      model.taps[e].update(point);
      for (int i = 0; i < model.links; i++) {
        double scaled = scale(e, i) * model.taps[e].value[i];
        if (scaled < level[i]) {
          level[i] = scaled;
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
    int e = keenest[link];
    Interference tap = model.taps[e];
    if (!differentiated[e]) {
      differentiated[e] = true;
    }
    double factor = Rounding.up(weight * scale(e, link));
    Arrays.fill(gradient, 0);
    tap.addGradient(link, factor, gradient);
    for (int j = 0; j < model.links; j++) {
      row[j] -= gradient[j];
    }
    return factor * tap.intercept(link);
  }

  private double scale(int tap, int link) {
    return model.direct[link] / model.tapGain[tap][link];
  }
}
