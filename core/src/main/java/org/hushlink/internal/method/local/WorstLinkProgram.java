package org.hushlink.internal.method.local;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.optim.ipm.Iterate;
import org.hushlink.internal.problem.objective.WorstLinkObjective;

/**
 * The program of a {@link WorstLinkObjective}: maximises ln t, where every link of positive weight
 * has an SINR margin for the secrecy rate t × cost.
 */
final class WorstLinkProgram extends PowerProgram {
  private final double[] fixedCost;
  private final double[] costSlope;
  private final boolean defined;
  private double epigraph;

  /**
   * Sets the program up.
   *
   * @param slack how far ln t starts below its value at these powers
   */
  WorstLinkProgram(
      Workspace workspace,
      WorstLinkObjective objective,
      double[] powers,
      double slack,
      double floorMargin) {
    super(workspace, powers, 1);
    fixedCost = new double[links];
    costSlope = new double[links];
    double reached = Double.POSITIVE_INFINITY;
    double ceiling = Double.POSITIVE_INFINITY;
    for (int i = 0; i < links; i++) {
      if (problem.weights[i] > 0) {
        fixedCost[i] = objective.fixedCost(problem, i);
        costSlope[i] = objective.costSlope(problem, i);
        reached = Math.min(reached, point.secrecy(i) / cost(i, powers[i]));
        ceiling = Math.min(ceiling, Math.min(problem.bestSinr(i), 200) / cost(i, lower[i]));
      }
    }
    defined = reached > 0;
    double first = reached / (1 + slack);
    int t = addEpigraph(first / 8, 8 * ceiling, 0, first);
    for (int i = 0; defined && i < links; i++) {
      if (problem.weights[i] > 0) {
        addMarginRows(i, t, first * cost(i, lower[i]));
      }
    }
    addFloors(floorMargin);
  }

  /**
   * Returns whether every link that counts has secrecy at the start, without which it cannot run.
   */
  boolean isDefined() {
    return defined;
  }

  /** Returns, to first order, the t that the worst link reaches at an iterate. */
  double reached(Iterate at) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < ownRows; k++) {
      least = Math.min(least, epigraph - at.slack(k) / rows.dT[k]);
    }
    return least;
  }

  private double cost(int link, double power) {
    return fixedCost[link] + costSlope[link] * power;
  }

  @Override
  double evaluateOwn(double[] v, double[] constraints) {
    epigraph = v[links];
    double lastCost = 0;
    double threshold = 0;
    for (int k = 0; k < ownRows; k++) {
      int i = rows.link[k];
      double cost = cost(i, v[i]);
      threshold = cost == lastCost ? threshold : Elementary.expm1(epigraph * cost);
      lastCost = cost;
      rows.threshold[k] = threshold;
      constraints[k] = formulas.margin(k);
      formulas.followEpigraph(k, epigraph, cost, costSlope[i]);
    }
    return Math.log(epigraph);
  }

  @Override
  void gradient(double[] out) {
    out[links] = 1 / epigraph;
  }

  @Override
  void addOwnCurvature(double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    rows.addEpigraphColumn(0, ownRows, multipliers, stiffness, matrix);
    matrix.addDiagonal(links, 1 / (epigraph * epigraph));
  }
}
