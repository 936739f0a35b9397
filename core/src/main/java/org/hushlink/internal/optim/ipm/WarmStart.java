package org.hushlink.internal.optim.ipm;

/** A solution with its multipliers, from which a similar program can resume. Immutable. */
public final class WarmStart {
  final double[] point;

  /** One for each pair; 0 where it does not bind. */
  final double[] values;

  WarmStart(double[] point, double[] values) {
    this.point = point;
    this.values = values;
  }

  boolean fits(Program program) {
    return program.variables() == point.length
        && program.constraints() + 2 * point.length == values.length;
  }

  /** Fills an array with the first variables. */
  public void copyPoint(double[] out) {
    System.arraycopy(point, 0, out, 0, out.length);
  }
}
