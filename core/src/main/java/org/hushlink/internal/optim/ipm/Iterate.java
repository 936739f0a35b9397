package org.hushlink.internal.optim.ipm;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;

/** A program's primal and dual point, and how far that is from an optimum. */
final class Iterate {
  final Coordinates coordinates;
  final Pairs pairs;
  final double[] point;
  final double[] values;
  final double[] gradient;

  /** The gradient of f + Σ multiplier × c in the coordinates. */
  final double[] slope;

  /** dx/dv for each variable; 0 for a fixed one. */
  final double[] inverseStretch;

  @SuppressWarnings("NullAway.Init") // Every use follows a start.
  Program program;

  int variables;
  int constraints;
  double objective;

  /** The error in stationarity and in c = slack, in the objective's units. */
  double residual;

  double violation;

  /** The sum of the pairs' shares. */
  double shares;

  Iterate(int maxVariables, int maxConstraints) {
    int width = Kernels.padded(maxVariables);
    coordinates = new Coordinates(maxVariables);
    pairs = new Pairs(maxConstraints + 2 * maxVariables);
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

  double error() {
    return pairs.products + residual;
  }

  /** Takes up a program at a point, which is moved this far inside its bounds. */
  void load(Program next, double[] initial, double margin) {
    program = next;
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
      pairs.share[low(j)] = span > 0 ? 1 : Pairs.NO_SHARE;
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
  void measureError() {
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
