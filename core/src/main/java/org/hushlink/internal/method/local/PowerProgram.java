package org.hushlink.internal.method.local;

import java.util.Arrays;
import org.hushlink.internal.certificate.DualCertificate;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.optim.ipm.Iterate;
import org.hushlink.internal.optim.ipm.Program;
import org.hushlink.internal.problem.LinearLimit;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.LagrangeMultipliers;

/**
 * What all of newton's programs share. The variables are the powers and then any epigraph
 * variables. The constraints are the program's own rows, then the floors, then the rows of the
 * power constraints. A program is set up for one run, with rows that no other uses until that is
 * read.
 */
abstract class PowerProgram implements Program {
  /** A constraint with more slack than this does not bind. */
  private static final double BINDING_SLACK = 1e-3;

  final Problem problem;
  final int links;
  final LinkFunctions rows;
  final LinkFormulas formulas;
  final Point point;
  final double[] start;
  final double[] lower;
  final double[] upper;
  final double[] offset;

  /** The program's own constraint rows end here, and the floors' rows at constraintRows. */
  int ownRows;

  int constraintRows;
  int variables;

  private final LinearLimit[] limits;
  private double floorMargin;

  /** Starts a program over the powers alone, evaluated at these powers. */
  PowerProgram(Workspace workspace, double[] powers, int epigraphVariables) {
    problem = workspace.problem();
    links = problem.links;
    rows = workspace.rows();
    formulas = new LinkFormulas(rows);
    point = rows.point;
    limits = problem.constraints.rows;
    variables = links;
    int room = links + epigraphVariables;
    start = Arrays.copyOf(powers, room);
    lower = Arrays.copyOf(problem.constraints.lower, room);
    upper = Arrays.copyOf(problem.constraints.upper, room);
    offset = Arrays.copyOf(workspace.audiblePowers(), room);
    rows.count = 0;
    problem.evaluate(start, point);
  }

  /** Appends a variable and returns its index. */
  final int addEpigraph(double from, double to, double scale, double value) {
    lower[variables] = from;
    upper[variables] = to;
    offset[variables] = scale;
    start[variables] = value;
    return variables++;
  }

  /** Appends a link's margin rows, one for each eavesdropper, for a threshold of at least this. */
  final void addMarginRows(int link, int epigraph, double threshold) {
    int before = rows.count;
    for (int e = 0; e < problem.eavesdroppers.length; e++) {
      if (problem.overheard[e][link] > 0) {
        rows.add(link, e, epigraph, threshold);
      }
    }
    if (threshold > 0 && rows.count == before) {
      rows.add(link, DualCertificate.NO_EAVESDROPPER, epigraph, threshold);
    }
    reachDownTo(link, threshold);
  }

  /** Appends the floors on the links' own rates, raised by a share. */
  final void addRateFloors(int epigraph, double margin) {
    for (int i = 0; i < links; i++) {
      if (problem.sinrFloor[i] > 0) {
        double threshold = problem.sinrFloor[i] * (1 + margin);
        rows.isRateFloor[rows.add(i, DualCertificate.NO_EAVESDROPPER, epigraph, threshold)] = true;
        reachDownTo(i, threshold);
      }
    }
  }

  /** A margin varies with ln p all the way down to the least power that could suffice. */
  private void reachDownTo(int link, double threshold) {
    double least = threshold * problem.users.quietInterference() / problem.direct[link];
    if (threshold > 0 && least < offset[link]) {
      offset[link] = Math.max(least, Double.MIN_NORMAL);
    }
  }

  /**
   * Ends the program's own rows, and appends the floors.
   *
   * @param margin the floors are raised by this share, so that a converged point meets the true
   *     ones
   */
  final void addFloors(double margin) {
    ownRows = rows.count;
    floorMargin = Math.abs(margin);
    if (problem.hasFloors()) {
      for (int i = 0; i < links; i++) {
        double floor = problem.secrecyFloor[i];
        if (floor > 0) {
          addMarginRows(i, LinkFunctions.NO_EPIGRAPH, Elementary.expm1(floor * (1 + margin)));
        }
      }
      addRateFloors(LinkFunctions.NO_EPIGRAPH, margin);
    }
    constraintRows = rows.count;
  }

  /** Returns whether an iterate could miss a true floor once it is within the power limits. */
  final boolean missesFloor(Iterate at) {
    for (int k = ownRows; k < constraintRows; k++) {
      double slope = 1 + rows.rateShare[k] / rows.threshold[k];
      double allowance = rows.isRateFloor[k] ? 1 : problem.secrecyFloor[rows.link[k]] * slope;
      if (at.slack(k) < -0.5 * floorMargin * allowance) {
        return true;
      }
    }
    // Powers that break a shared limit are scaled down, which would take them below their floors.
    for (int r = 0; r < limits.length && ownRows < constraintRows; r++) {
      if (at.slack(constraintRows + r) < -0.1 * floorMargin) {
        return true;
      }
    }
    return false;
  }

  /** Returns the threshold of the true floor that a row stands for. */
  final double floorThreshold(int k) {
    int i = rows.link[k];
    return rows.isRateFloor[k] ? problem.sinrFloor[i] : Elementary.expm1(problem.secrecyFloor[i]);
  }

  /** Starts a certificate at an iterate, with its multipliers for the power constraints. */
  final void begin(DualCertificate certificate, Iterate at) {
    certificate.begin(point);
    for (int r = 0; r < limits.length; r++) {
      certificate.addRow(r, at.multiplier(constraintRows + r));
    }
  }

  /** Returns the multipliers of what binds at an iterate, from this row on. */
  final LagrangeMultipliers multipliers(Iterate at, int firstRow) {
    LagrangeMultipliers found = new LagrangeMultipliers(problem.network);
    for (int k = firstRow; k < constraintRows; k++) {
      double multiplier = at.slack(k) < BINDING_SLACK ? at.multiplier(k) : 0;
      found.links[rows.link[k]] += multiplier;
      found.rateFloors[rows.link[k]] += rows.isRateFloor[k] ? multiplier : 0;
    }
    for (int r = 0; r < limits.length; r++) {
      int k = constraintRows + r;
      found.limits[limits[r].limit] += at.slack(k) < BINDING_SLACK ? at.multiplier(k) : 0;
    }
    for (int j = 0; j < links; j++) {
      double multiplier = at.upperMultiplier(j);
      if (multiplier > 0) {
        problem.constraints.creditUpperBound(j, multiplier, found.limits);
      }
    }
    return found;
  }

  /** Fills in the program's own constraints, and returns its objective. */
  abstract double evaluateOwn(double[] v, double[] constraints);

  /** Adds the terms of the objective, and of the epigraph variables, to the Newton matrix. */
  abstract void addOwnCurvature(double[] multipliers, double[] stiffness, SymmetricMatrix matrix);

  /** Sets the objective's gradient, given an array of zeros. */
  abstract void gradient(double[] out);

  @Override
  public final int variables() {
    return variables;
  }

  @Override
  public final int constraints() {
    return constraintRows + limits.length;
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
    problem.evaluate(v, point);
    for (int k = ownRows; k < constraintRows; k++) {
      constraints[k] = formulas.margin(k);
    }
    for (int r = 0; r < limits.length; r++) {
      constraints[constraintRows + r] = 1 - limits[r].use(v);
    }
    return evaluateOwn(v, constraints);
  }

  @Override
  public final void differentiate(double[] gradient) {
    Arrays.fill(gradient, 0, variables, 0);
    gradient(gradient);
  }

  @Override
  public final void multiply(double[] step, double[] out) {
    rows.multiply(constraintRows, step, out);
    for (int r = 0; r < limits.length; r++) {
      out[constraintRows + r] = -limits[r].use(step);
    }
  }

  @Override
  public final void addTransposed(double[] weights, double[] out) {
    rows.addTransposed(0, constraintRows, weights, out);
    for (int r = 0; r < limits.length; r++) {
      limits[r].addTo(out, -weights[constraintRows + r]);
    }
  }

  @Override
  public final void addNewtonMatrix(
      double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    for (int k = 0; k < constraintRows; k++) {
      rows.gatherCurvature(k, multipliers[k], stiffness[k], matrix);
    }
    for (int r = 0; r < limits.length; r++) {
      matrix.addSquare(limits[r].links, limits[r].shares, stiffness[constraintRows + r]);
    }
    addOwnCurvature(multipliers, stiffness, matrix);
    rows.flushCurvature(matrix);
  }
}
