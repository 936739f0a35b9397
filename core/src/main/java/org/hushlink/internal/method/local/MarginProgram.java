package org.hushlink.internal.method.local;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * Phase one: maximises the least SINR margin for given secrecy rates and the rate floors. A
 * positive result is a point that exceeds them all; the multipliers of a negative one are the
 * weights of a certificate that no point does.
 */
final class MarginProgram extends PowerProgram {
  /** No two numbers that a problem holds are further apart than this, as a logarithm. */
  private static final double MOST_MARGIN = 1500;

  private double least = MOST_MARGIN;

  /**
   * Sets the program up.
   *
   * @param rates the nats asked of each link; negative for a link of which nothing is asked
   * @param slack how far the epigraph variable starts below the least margin
   */
  MarginProgram(Workspace workspace, double[] powers, double[] rates, double slack) {
    super(workspace, powers, 1);
    for (int i = 0; i < links; i++) {
      if (rates[i] >= 0) {
        addMarginRows(i, links, Elementary.expm1(rates[i]));
      }
    }
    addRateFloors(links, 0);
    ownRows = rows.count;
    constraintRows = ownRows;
    for (int k = 0; k < ownRows; k++) {
      least = Math.min(least, formulas.margin(k));
    }
    // Once the least margin is a little above 0 the search is over, so more is never needed.
    double top = Math.max(least, 0) + 10;
    addEpigraph(least - slack - 10, top, Double.POSITIVE_INFINITY, least - slack);
  }

  /** Returns the least margin where the program was last evaluated. */
  double leastMargin() {
    return least;
  }

  @Override
  double evaluateOwn(double[] v, double[] constraints) {
    least = MOST_MARGIN;
    for (int k = 0; k < ownRows; k++) {
      double margin = formulas.margin(k);
      least = Math.min(least, margin);
      constraints[k] = margin - v[links];
    }
    return v[links];
  }

  @Override
  void gradient(double[] out) {
    out[links] = 1;
  }

  @Override
  void addOwnCurvature(double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    rows.addEpigraphColumn(0, ownRows, multipliers, stiffness, matrix);
  }
}
