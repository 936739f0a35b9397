package org.hushlink.internal.method.local;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.optim.ipm.Iterate;
import org.hushlink.internal.problem.objective.SumObjective;

/**
 * The program of a {@link SumObjective}: maximises the logarithm of its value above the floors.
 *
 * <p>The benefit is the weighted sum of the served links' utilities, and the cost is the consumed
 * power or 1. With several eavesdroppers a link's utility is a minimum, and so becomes an epigraph
 * variable that lies below each eavesdropper's row.
 */
final class SumProgram extends PowerProgram {
  private final SumObjective objective;
  private final SumObjective.Utility utility = new SumObjective.Utility();
  private final double[] costSlope;
  private final double[] benefitSlope;
  private final double[] rowWeights;
  private final double fixedCost;

  /** Brings the benefit at the start to 1, or a sum of logarithms to their mean. */
  private final double scale;

  private double benefit;
  private double cost;

  /**
   * Sets the program up for the links that are served, all of which have a positive weight.
   *
   * @param slack how far each epigraph variable starts below its utility, which sets its multiplier
   */
  SumProgram(
      Workspace workspace,
      SumObjective objective,
      double[] powers,
      boolean[] served,
      double slack,
      double floorMargin) {
    super(workspace, powers, workspace.problem().eavesdroppers.length > 1 ? served.length : 0);
    this.objective = objective;
    costSlope = new double[Kernels.padded(start.length)];
    benefitSlope = new double[costSlope.length];
    double circuits = 0;
    double sum = 0;
    for (int i = 0; i < links; i++) {
      if (objective.dividesByConsumption()) {
        costSlope[i] = problem.amplifierWatts(i);
        circuits += problem.consumedWatts(i, 0);
      }
      if (served[i]) {
        sum += problem.weights[i] * (objective.isLogarithmic() ? 1 : utility(i, point.secrecy(i)));
      }
    }
    fixedCost = objective.dividesByConsumption() ? circuits : 1;
    scale = 1 / sum;
    lowerOffsets();
    boolean several = problem.eavesdroppers.length > 1;
    for (int i = 0; several && i < links; i++) {
      if (served[i]) {
        addUtilityVariable(i, slack);
      }
    }
    addFloors(floorMargin);
    for (int i = 0; !several && i < links; i++) {
      if (served[i]) {
        rows.add(i, problem.eavesdroppers.length - 1, LinkFunctions.NO_EPIGRAPH, 0);
      }
    }
    rowWeights = new double[rows.count];
  }

  /** Returns whether there is any benefit at the start, without which it cannot run. */
  boolean isDefined() {
    return scale > 0 && scale < Double.POSITIVE_INFINITY;
  }

  /** Returns the served links' value at an iterate, in the objective's unit. */
  double value(Iterate at) {
    return Math.exp(at.objective()) / (objective.isLogarithmic() ? 1 : scale) / Elementary.LN_2;
  }

  /** A power also begins to matter where it costs as much as cannot be avoided. */
  private void lowerOffsets() {
    for (int j = 0; j < links; j++) {
      if (objective.dividesByConsumption()) {
        offset[j] = Math.min(offset[j], fixedCost / costSlope[j]);
      } else if (objective.countsConsumption() && problem.weights[j] > 0) {
        offset[j] = Math.min(offset[j], problem.consumedWatts(j, 0) / problem.amplifierWatts(j));
      } else if (objective.isLogarithmic()) {
        offset[j] *= 1e-3;
      }
    }
  }

  private void addUtilityVariable(int link, double slack) {
    double factor = scale * problem.weights[link];
    double value = factor * utility(link, point.secrecy(link)) - slack;
    double best = objective.countsConsumption() ? 200 / problem.consumedWatts(link, 0) : 200;
    double widest = factor * (objective.dividesByConsumption() ? 200 : best) + Math.abs(value) + 1;
    // Measured from a very distant lower bound, the variable would lose its last digits.
    double from = Math.max(-widest, Math.min(value, 0) - 1e3);
    int variable = addEpigraph(from, widest, Double.POSITIVE_INFINITY, value);
    for (int e = 0; e < problem.eavesdroppers.length; e++) {
      rows.add(link, e, variable, 0);
    }
  }

  private double utility(int link, double secrecy) {
    if (objective.isLinear()) {
      return secrecy;
    }
    objective.utility(secrecy, problem.consumedWatts(link, point.powers[link]), utility);
    return utility.value;
  }

  private double term(int k) {
    int i = rows.link[k];
    double factor = scale * problem.weights[i];
    if (objective.isLinear()) {
      return factor * formulas.secrecy(k, factor);
    }
    double value = utility(i, formulas.secrecy(k, 1));
    formulas.applyUtility(k, utility, problem.amplifierWatts(i), factor);
    return factor * value;
  }

  @Override
  double evaluateOwn(double[] v, double[] constraints) {
    benefit = 0;
    for (int k = 0; k < ownRows; k++) {
      constraints[k] = term(k) - v[rows.epigraph[k]];
    }
    for (int t = links; t < variables; t++) {
      benefit += v[t];
    }
    for (int k = constraintRows; k < rows.count; k++) {
      benefit += term(k);
    }
    cost = fixedCost;
    for (int j = 0; j < links; j++) {
      cost += costSlope[j] * v[j];
    }
    return objective.isLogarithmic() ? benefit - Math.log(cost) : Math.log(benefit / cost);
  }

  private double perBenefit() {
    return objective.isLogarithmic() ? 1 : 1 / benefit;
  }

  @Override
  void gradient(double[] out) {
    Arrays.fill(benefitSlope, 0);
    Arrays.fill(benefitSlope, links, variables, perBenefit());
    Arrays.fill(rowWeights, constraintRows, rows.count, perBenefit());
    rows.addTransposed(constraintRows, rows.count, rowWeights, benefitSlope);
    double perCost = 1 / cost;
    for (int j = 0; j < variables; j++) {
      out[j] = benefitSlope[j] - costSlope[j] * perCost;
    }
  }

  @Override
  void addOwnCurvature(double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    double perBenefit = perBenefit();
    for (int k = constraintRows; k < rows.count; k++) {
      rows.gatherCurvature(k, perBenefit, 0, matrix);
    }
    int each = problem.eavesdroppers.length;
    for (int k = 0; k < ownRows; k += each) {
      rows.addEpigraphColumn(k, k + each, multipliers, stiffness, matrix);
    }
    if (!objective.isLogarithmic()) {
      matrix.addSquare(benefitSlope, 1);
    }
    if (objective.dividesByConsumption()) {
      matrix.addSquare(costSlope, -1 / (cost * cost));
    }
  }
}
