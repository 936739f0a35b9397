package org.hushlink.internal.method.local;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.optim.ipm.Program;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.internal.problem.RateModel;

/**
 * What all of newton's programs share. The variables are the powers and then any extras. The
 * constraints are the program's own rows, then the floors, then the total power limit.
 */
abstract class PowerProgram implements Program {
  final RateModel model;
  final PowerConstraints limits;
  final Rows rows;
  final RowFormulas formulas;

  /** The start; then, for the extras, their bounds. */
  final double[] start;

  final double[] lower;
  final double[] upper;
  final double[] offset;

  /** The program's own constraint rows end here, and the floors' rows at constraintRows. */
  int ownRows;

  int constraintRows;
  int variables;

  private final double[] budgetRow;
  private boolean hasBudget;
  private double floorMargin;

  PowerProgram(RateModel model, Rows rows) {
    this.model = model;
    this.rows = rows;
    limits = model.limits;
    formulas = new RowFormulas(model, rows);
    int width = Kernels.padded(model.maxVariables());
    start = new double[width];
    lower = new double[width];
    upper = new double[width];
    offset = new double[width];
    budgetRow = new double[width];
  }

  /** Starts a program over the powers alone, from these powers, and moves the model there. */
  final void begin(double[] powers, double[] audiblePower) {
    int links = model.links;
    rows.count = 0;
    variables = links;
    hasBudget = limits.hasBudget();
    System.arraycopy(powers, 0, start, 0, links);
    System.arraycopy(limits.lower, 0, lower, 0, links);
    System.arraycopy(limits.upper, 0, upper, 0, links);
    System.arraycopy(audiblePower, 0, offset, 0, links);
    if (hasBudget) {
      System.arraycopy(limits.budgetShare, 0, budgetRow, 0, links);
    }
    model.update(start);
  }

  /** Appends a variable and returns its index. */
  final int addExtra(double from, double to, double scale, double value) {
    lower[variables] = from;
    upper[variables] = to;
    offset[variables] = scale;
    start[variables] = value;
    return variables++;
  }

  /** Appends a link's headroom rows, one for each tap, for a threshold that is at least this. */
  final void addHeadroomRows(int link, int extra, double threshold) {
    for (int e = 0; e < model.taps.length; e++) {
      if (threshold > 0 || model.tapGain[e][link] > 0) {
        rows.add(link, e, extra, threshold);
      }
    }
    // The headroom varies with ln p all the way down to the least power that could suffice.
    double least = threshold * model.user.quietLevel() / model.direct[link];
    if (threshold > 0 && least < offset[link]) {
      offset[link] = Math.max(least, Double.MIN_NORMAL);
    }
  }

  /**
   * Ends the constraints with the floors that are above a given rate.
   *
   * @param margin the floors are raised by this share, so that a converged point meets the true
   *     ones
   */
  final void addFloors(double above, double margin) {
    ownRows = rows.count;
    floorMargin = margin;
    for (int i = 0; i < model.links; i++) {
      if (limits.floor[i] > above) {
        addHeadroomRows(i, Rows.NO_EXTRA, Elementary.expm1(limits.floor[i] * (1 + margin)));
      }
    }
    constraintRows = rows.count;
  }

  /** Returns how far below 0 a floor's row may be while the true floor is still safely met. */
  final double floorAllowance(int row) {
    double slope = 1 + rows.rateShare[row] / rows.threshold[row];
    return 0.5 * floorMargin * limits.floor[rows.link[row]] * slope;
  }

  /** Returns whether the model's powers keep the total power limit. */
  final boolean isWithinBudget() {
    return !hasBudget || budgetUse(model.powers) <= 1;
  }

  /** Fills in the program's own constraints, and returns its objective. */
  abstract double evaluateOwn(double[] v, double[] constraints);

  /** Adds the terms of the objective, and of the extra variables, to the Newton matrix. */
  abstract void addOwnCurvature(double[] multipliers, double[] stiffness, SymmetricMatrix matrix);

  /** Sets the objective's gradient, given an array of zeros. */
  abstract void gradient(double[] out);

  @Override
  public final int variables() {
    return variables;
  }

  @Override
  public final int constraints() {
    return hasBudget ? constraintRows + 1 : constraintRows;
  }

  @Override
  public final double lower(int variable) {
    return lower[variable];
  }

  @Override
  public final double upper(int variable) {
    return upper[variable];
  }

  @Override
  public final double offset(int variable) {
    return offset[variable];
  }

  @Override
  public final double evaluate(double[] v, double[] constraints) {
    model.update(v);
    for (int k = ownRows; k < constraintRows; k++) {
      constraints[k] = formulas.headroom(k);
    }
    if (hasBudget) {
      constraints[constraintRows] = 1 - budgetUse(v);
    }
    return evaluateOwn(v, constraints);
  }

  @Override
  public final void differentiate(double[] gradient) {
    model.differentiate();
    for (int j = 0; j < variables; j++) {
      gradient[j] = 0;
    }
    gradient(gradient);
  }

  @Override
  public final void multiply(double[] step, double[] out) {
    rows.multiply(constraintRows, step, out);
    if (hasBudget) {
      out[constraintRows] = -budgetUse(step);
    }
  }

  @Override
  public final void addTransposed(double[] weights, double[] out) {
    rows.addTransposed(0, constraintRows, weights, out);
    for (int j = 0; hasBudget && j < model.links; j++) {
      out[j] -= weights[constraintRows] * budgetRow[j];
    }
  }

  @Override
  public final void addNewtonMatrix(
      double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    for (int k = 0; k < constraintRows; k++) {
      rows.gatherCurvature(k, multipliers[k], stiffness[k], matrix);
    }
    if (hasBudget) {
      matrix.addSquare(budgetRow, stiffness[constraintRows]);
    }
    addOwnCurvature(multipliers, stiffness, matrix);
    model.flushCurvature(matrix);
  }

  private double budgetUse(double[] powers) {
    double sum = 0;
    for (int j = 0; j < model.links; j++) {
      sum += budgetRow[j] * powers[j];
    }
    return sum;
  }
}
