package org.hushlink.internal.method.local;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.problem.RateModel;

/**
 * Maximises the least headroom for given secrecy rates. A positive result is a point that exceeds
 * them all; the multipliers of a negative one are the weights of a proof that no point does.
 */
final class HeadroomProgram extends PowerProgram {
  /** No two numbers that a model holds are further apart than this, as a logarithm. */
  private static final double MOST_HEADROOM = 1500;

  private double least;

  HeadroomProgram(RateModel model, Rows rows) {
    super(model, rows);
  }

  /**
   * Sets the program up.
   *
   * @param rates the nats asked of each link; negative for a link of which nothing is asked
   * @param slack how far the extra variable starts below the least headroom
   */
  void configure(double[] powers, double[] audiblePower, double[] rates, double slack) {
    begin(powers, audiblePower);
    for (int i = 0; i < model.links; i++) {
      if (rates[i] >= 0) {
        addHeadroomRows(i, model.links, Elementary.expm1(rates[i]));
      }
    }
    addFloors(Double.POSITIVE_INFINITY, 0);
    least = MOST_HEADROOM;
    for (int k = 0; k < ownRows; k++) {
      least = Math.min(least, formulas.headroom(k));
    }
    // Once the least headroom is a little above 0 the search is over, so more is never needed.
    double top = Math.max(least, 0) + 10;
    addExtra(least - slack - 10, top, Double.POSITIVE_INFINITY, least - slack);
  }

  /** Returns the least headroom at the model's powers. */
  double leastHeadroom() {
    return least;
  }

  @Override
  double evaluateOwn(double[] v, double[] constraints) {
    least = MOST_HEADROOM;
    for (int k = 0; k < ownRows; k++) {
      double headroom = formulas.headroom(k);
      least = Math.min(least, headroom);
      constraints[k] = headroom - v[model.links];
    }
    return v[model.links];
  }

  @Override
  void gradient(double[] out) {
    out[model.links] = 1;
  }

  @Override
  void addOwnCurvature(double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    rows.addExtraColumn(0, ownRows, multipliers, stiffness, matrix);
  }
}
