package org.hushlink.internal.optim.ipm;

import org.hushlink.internal.linalg.Elementary;

/**
 * The scale on which each variable moves. Its coordinate x is 0 at its lower bound, and is either v
 * − lower or ln((v + offset) / (lower + offset)). The second is linear near the offset and
 * logarithmic far above it, so one step can cross many decades and yet a bound at 0 is in reach.
 */
final class Coordinates {
  final double[] lower;
  final double[] upper;

  /** The coordinate of the upper bound; 0 for a fixed variable. */
  final double[] span;

  /** dx/dv at the upper bound. */
  final double[] inverseTopStretch;

  /** lower + offset, or 0 for a variable that moves linearly. */
  private final double[] base;

  Coordinates(int capacity) {
    lower = new double[capacity];
    upper = new double[capacity];
    span = new double[capacity];
    inverseTopStretch = new double[capacity];
    base = new double[capacity];
  }

  void load(Program program) {
    for (int j = 0; j < program.variables(); j++) {
      lower[j] = program.lower(j);
      upper[j] = Math.max(lower[j], program.upper(j));
      double offset = program.offset(j);
      base[j] = offset == Double.POSITIVE_INFINITY ? 0 : lower[j] + offset;
      boolean fixed = upper[j] - lower[j] <= 1e-14 * Math.abs(upper[j]);
      span[j] = fixed ? 0 : coordinate(j, upper[j]);
      inverseTopStretch[j] = 1 / stretch(j, upper[j]);
    }
  }

  boolean isLogarithmic(int j) {
    return base[j] > 0;
  }

  double coordinate(int j, double value) {
    double above = value - lower[j];
    return base[j] > 0 ? Elementary.log1p(above / base[j]) : above;
  }

  double value(int j, double coordinate) {
    double value = lower[j] + (base[j] > 0 ? base[j] * Elementary.expm1(coordinate) : coordinate);
    return value < upper[j] ? value : upper[j];
  }

  /** Returns dv/dx, which for a logarithmic variable is also d²v/dx². */
  double stretch(int j, double value) {
    return base[j] > 0 ? value - lower[j] + base[j] : 1;
  }
}
