package org.hushlink.internal.method.local;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.optim.ipm.InteriorPoint;
import org.hushlink.internal.problem.RateModel;

/**
 * The max-min objectives: maximises ln t, where every link has headroom for the rate t × cost. The
 * cost is 1 for secrecy, and the link's consumed watts for efficiency.
 */
final class WorstLinkProgram extends PowerProgram {
  private boolean perWatt;
  private double level;

  WorstLinkProgram(RateModel model, Rows rows) {
    super(model, rows);
  }

  /**
   * Sets the program up, or returns false if some link has no secrecy at these powers.
   *
   * @param counted the links among which the worst is sought
   * @param slack how far ln t starts below its value at these powers
   */
  boolean configure(
      double[] powers,
      double[] audiblePower,
      boolean[] counted,
      boolean perWatt,
      double slack,
      double floorMargin) {
    this.perWatt = perWatt;
    begin(powers, audiblePower);
    double reached = Double.POSITIVE_INFINITY;
    double ceiling = Double.POSITIVE_INFINITY;
    for (int i = 0; i < model.links; i++) {
      if (!counted[i]) {
        continue;
      }
      reached = Math.min(reached, model.secrecy(i) / cost(i, powers[i]));
      double bestSinr = model.direct[i] * upper[i] / model.user.quietLevel();
      ceiling = Math.min(ceiling, Math.min(bestSinr, 200) / cost(i, lower[i]));
    }
    if (!(reached > 0)) {
      return false;
    }
    double first = reached / (1 + slack);
    int t = addExtra(first / 8, 8 * ceiling, 0, first);
    for (int i = 0; i < model.links; i++) {
      if (counted[i]) {
        addHeadroomRows(i, t, first * cost(i, lower[i]));
      }
    }
    addFloors(0, floorMargin);
    return true;
  }

  /** Returns, to first order, the level that the worst link reaches at the solver's point. */
  double reached(InteriorPoint solver) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < ownRows; k++) {
      least = Math.min(least, level - solver.slack(k) / rows.dT[k]);
    }
    return least;
  }

  private double cost(int link, double power) {
    return perWatt ? limits.consumedWatts(link, power) : 1;
  }

  @Override
  double evaluateOwn(double[] v, double[] constraints) {
    level = v[model.links];
    double common = perWatt ? 0 : Elementary.expm1(level);
    for (int k = 0; k < ownRows; k++) {
      int i = rows.link[k];
      double cost = cost(i, v[i]);
      rows.threshold[k] = perWatt ? Elementary.expm1(level * cost) : common;
      constraints[k] = formulas.headroom(k);
      formulas.followLevel(k, level, cost, perWatt ? limits.amplifierWatts[i] : 0);
    }
    return Math.log(level);
  }

  @Override
  void gradient(double[] out) {
    out[model.links] = 1 / level;
  }

  @Override
  void addOwnCurvature(double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    rows.addExtraColumn(0, ownRows, multipliers, stiffness, matrix);
    matrix.add(model.links, model.links, 1 / (level * level));
  }
}
