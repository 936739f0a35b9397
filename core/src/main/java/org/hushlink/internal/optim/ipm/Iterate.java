package org.hushlink.internal.optim.ipm;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;

/** A program's primal and dual point, and how far that is from meeting the KKT conditions. */
public final class Iterate {
  final Coordinates coordinates;
  final ComplementarityPairs pairs;
  final double[] point;
  final double[] values;
  final double[] gradient;

  /** The gradient of the Lagrangian f + Σ multiplier × c, in the coordinates. */
  final double[] slope;

  /** dx/dv for each variable; 0 for a fixed one. */
  final double[] inverseStretch;

  @SuppressWarnings("NullAway.Init") // Every use follows a start.
  Program program;

  int variables;
  int constraints;
  int steps;
  double objective;

  /** The error in stationarity and in c = slack, in the objective's units. */
  double residual;

  double violation;

  /** The sum of the pairs' shares. */
  double shares;

  Iterate(int maxVariables, int maxConstraints) {
    int width = Kernels.padded(maxVariables);
    coordinates = new Coordinates(maxVariables);
    pairs = new ComplementarityPairs(maxConstraints + 2 * maxVariables);
    point = new double[width];
    values = new double[maxConstraints];
    gradient = new double[width];
    slope = new double[width];
    inverseStretch = new double[width];
  }

  /** Returns the pair of a variable's lower bound, whose gap is the variable's coordinate. */
  int low(int variable) {
    return constraints + variable;
  }

  int high(int variable) {
    return constraints + variables + variable;
  }

  /** Returns the variables. The array is the solver's own. */
  public double[] point() {
    return point;
  }

  /** Returns the objective. */
  public double objective() {
    return objective;
  }

  /** Returns the steps taken since the start. */
  public int steps() {
    return steps;
  }

  /** Returns the KKT error, complementarity plus residuals, in the objective's units. */
  public double error() {
    return pairs.products + residual;
  }

  /** Returns the sum of slack × multiplier over all constraints and bounds. */
  public double complementarity() {
    return pairs.products;
  }

  /**
   * Returns the most by which a constraint is missed. A small error does not imply that this is
   * small, since a constraint may matter little to the objective.
   */
  public double violation() {
    return violation;
  }

  /** Returns a constraint's Lagrange multiplier. */
  public double multiplier(int constraint) {
    return pairs.multiplier[constraint];
  }

  /** Returns a constraint's value. */
  public double slack(int constraint) {
    return values[constraint];
  }

  /** Returns the objective's slope in a variable's upper bound, or 0 if that does not bind. */
  public double upperMultiplier(int variable) {
    if (coordinates.span[variable] == 0) {
      return Math.max(0, slope[variable] / coordinates.stretch(variable, point[variable]));
    }
    int pair = high(variable);
    return pairs.gap[pair] < 1e-3 ? pairs.multiplier[pair] * inverseStretch[variable] : 0;
  }

  /** Returns a variable's value, or the bound that holds it if it is within this distance of it. */
  public double snapped(int variable, double distance) {
    if (holds(high(variable), distance)) {
      return coordinates.upper[variable];
    }
    return holds(low(variable), distance) ? coordinates.lower[variable] : point[variable];
  }

  private boolean holds(int pair, double distance) {
    return pairs.gap[pair] < distance && pairs.gap[pair] < pairs.multiplier[pair];
  }

  /** Brings the program back from a trial point, since a direction needs its derivatives here. */
  void restoreDerivatives() {
    evaluate();
    program.differentiate(gradient);
  }

  /** Takes up a program at a point, which is moved this far inside its bounds. */
  void load(Program next, double[] initial, double margin) {
    program = next;
    steps = 0;
    variables = next.variables();
    constraints = next.constraints();
    pairs.count = constraints + 2 * variables;
    coordinates.load(next);
    Arrays.fill(point, 0);
    Arrays.fill(gradient, 0);
    Arrays.fill(pairs.share, 0, constraints, 1);
    for (int j = 0; j < variables; j++) {
      double span = coordinates.span[j];
      double inset = Math.min(margin, 0.25 * span);
      double given = coordinates.coordinate(j, Math.max(initial[j], coordinates.lower[j]));
      double x = Math.max(inset, Math.min(given, span - inset));
      point[j] = x == given && x > 0 ? initial[j] : coordinates.value(j, x);
      pairs.gap[low(j)] = span > 0 ? x : 1;
      pairs.gap[high(j)] = span > 0 ? Math.max(span - x, inset) : 1;
      pairs.share[low(j)] = span > 0 ? 1 : ComplementarityPairs.NO_SHARE;
    }
    measureStretch();
  }

  /** Evaluates the program at the point, and returns whether it is defined there. */
  boolean evaluate() {
    objective = program.evaluate(point, values);
    double sum = objective;
    for (int k = 0; k < constraints; k++) {
      sum += values[k];
    }
    return Double.isFinite(sum);
  }

  /**
   * An upper bound many decades away gets a share of the barrier that shrinks with the distance.
   * Otherwise its multiplier, small as it is, would spoil any proof that spans the whole range.
   */
  void measureStretch() {
    double sum = constraints;
    for (int j = 0; j < variables; j++) {
      double stretch = coordinates.stretch(j, point[j]);
      double share = pairs.share[low(j)];
      double nearness = 10 * stretch * coordinates.inverseTopStretch[j];
      double highShare = share * Math.min(1, nearness);
      inverseStretch[j] = share < 1 ? 0 : 1 / stretch;
      pairs.share[high(j)] = highShare;
      sum += share + highShare;
    }
    shares = Math.max(sum, 1);
  }

  /** Differentiates the program, which must last have been evaluated at the point. */
  void measureResiduals() {
    program.differentiate(gradient);
    pairs.prepare();
    double[] multiplier = pairs.multiplier;
    System.arraycopy(gradient, 0, slope, 0, gradient.length);
    program.addTransposed(multiplier, slope);
    double sum = 0;
    double least = 0;
    for (int k = 0; k < constraints; k++) {
      least = Math.min(least, values[k]);
      sum += multiplier[k] * Math.abs(values[k] - pairs.gap[k]);
    }
    for (int j = 0; j < variables; j++) {
      slope[j] *= coordinates.stretch(j, point[j]);
      double imbalance = Math.abs(slope[j] + multiplier[low(j)] - multiplier[high(j)]);
      double span = coordinates.span[j];
      sum += span < 1 ? span * imbalance : imbalance;
    }
    violation = -least;
    residual = sum;
  }
}
