package org.hushlink.internal.method.local;

import java.util.Arrays;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.problem.RateModel;
import org.hushlink.solve.Objective;

/**
 * The objectives over the whole network: maximises ln(benefit) − ln(cost) above the floors.
 *
 * <p>The benefit is the sum of the served links' secrecy, or 1 for min-power. The cost is the
 * consumed power for sum-efficiency, the transmit power for min-power, or 1. With several taps, a
 * link's secrecy is a minimum, and so becomes an extra variable that lies below each tap's row.
 */
final class RatioProgram extends PowerProgram {
  private final double[] costSlope;
  private final double[] benefitSlope;
  private final double[] rowWeights;
  private double fixedCost;
  private boolean countsSecrecy;

  /** Brings the benefit at the start to 1. */
  private double scale;

  private double benefit;
  private double cost;

  RatioProgram(RateModel model, Rows rows) {
    super(model, rows);
    costSlope = new double[start.length];
    benefitSlope = new double[start.length];
    rowWeights = new double[rows.link.length];
  }

  /** Sets the program up, or returns false if there is no benefit at these powers. */
  boolean configure(
      double[] powers,
      double[] audiblePower,
      Objective objective,
      boolean[] served,
      double floorMargin) {
    begin(powers, audiblePower);
    setCost(objective);
    countsSecrecy = objective != Objective.MIN_POWER;
    double sum = countsSecrecy ? 0 : 1;
    for (int i = 0; countsSecrecy && i < model.links; i++) {
      sum += served[i] ? model.secrecy(i) : 0;
    }
    if (!(sum > 0)) {
      return false;
    }
    scale = 1 / sum;
    boolean needsExtras = countsSecrecy && model.taps.length > 1;
    for (int i = 0; needsExtras && i < model.links; i++) {
      if (served[i]) {
        addSecrecyVariable(i);
      }
    }
    addFloors(0, floorMargin);
    for (int i = 0; countsSecrecy && !needsExtras && i < model.links; i++) {
      if (served[i]) {
        rows.add(i, 0, Rows.NO_EXTRA, 0);
      }
    }
    return true;
  }

  private void setCost(Objective objective) {
    fixedCost = objective == Objective.SUM_SECRECY ? 1 : 0;
    double leastCost = 0;
    for (int j = 0; j < model.links; j++) {
      costSlope[j] = 0;
      if (objective == Objective.SUM_EFFICIENCY) {
        costSlope[j] = limits.amplifierWatts[j];
        fixedCost += limits.circuitWatts[j];
      } else if (objective == Objective.MIN_POWER) {
        costSlope[j] = limits.unitWatts[j];
        leastCost += limits.floor[j] > 0 ? costSlope[j] * limits.floor[j] / model.direct[j] : 0;
      }
    }
    // A power also begins to matter where it costs as much as cannot be avoided.
    for (int j = 0; j < model.links; j++) {
      offset[j] = Math.min(offset[j], (fixedCost + leastCost) / costSlope[j]);
    }
  }

  private void addSecrecyVariable(int link) {
    double value = scale * model.secrecy(link) - 0.1 / model.links;
    double widest = 200 * scale + Math.abs(value);
    int variable = addExtra(-widest, widest, Double.POSITIVE_INFINITY, value);
    // Measured from so distant a lower bound, the variable would lose its last digits.
    lower[variable] = Math.max(-widest, Math.min(value, 0) - 1e3);
    for (int e = 0; e < model.taps.length; e++) {
      rows.add(link, e, variable, 0);
    }
  }

  @Override
  double evaluateOwn(double[] v, double[] constraints) {
    benefit = countsSecrecy ? 0 : 1;
    for (int k = 0; k < ownRows; k++) {
      constraints[k] = formulas.secrecy(k, scale) - v[rows.extra[k]];
    }
    for (int extra = model.links; extra < variables; extra++) {
      benefit += v[extra];
    }
    for (int k = constraintRows; k < rows.count; k++) {
      benefit += formulas.secrecy(k, scale);
    }
    cost = fixedCost;
    for (int j = 0; j < model.links; j++) {
      cost += costSlope[j] * v[j];
    }
    return Math.log(benefit / cost);
  }

  @Override
  void gradient(double[] out) {
    Arrays.fill(benefitSlope, 0);
    Arrays.fill(benefitSlope, model.links, variables, 1 / benefit);
    if (rows.count > constraintRows) {
      Arrays.fill(rowWeights, constraintRows, rows.count, 1 / benefit);
      rows.addTransposed(constraintRows, rows.count, rowWeights, benefitSlope);
    }
    double perCost = 1 / cost;
    for (int j = 0; j < variables; j++) {
      out[j] = benefitSlope[j] - costSlope[j] * perCost;
    }
  }

  @Override
  void addOwnCurvature(double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    for (int k = constraintRows; k < rows.count; k++) {
      rows.gatherCurvature(k, 1 / benefit, 0, matrix);
    }
    for (int k = 0; k < ownRows; k += model.taps.length) {
      rows.addExtraColumn(k, k + model.taps.length, multipliers, stiffness, matrix);
    }
    matrix.addSquare(benefitSlope, 1);
    matrix.addSquare(costSlope, -1 / (cost * cost));
  }
}
