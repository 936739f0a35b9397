package org.hushlink.interior;

/**
 * The multipliers at a solution, kept so that a similar program can resume from them. Immutable.
 */
public final class Multipliers {
  final int constraints;
  final double[] values;

  Multipliers(int constraints, double[] values) {
    this.constraints = constraints;
    this.values = values;
  }
}
