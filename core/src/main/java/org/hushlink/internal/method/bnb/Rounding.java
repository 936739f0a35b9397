package org.hushlink.internal.method.bnb;

/** Counts rounding against a bound: every limit that is derived moves outward by this share. */
final class Rounding {
  /**
   * Above the error of a sum over 2,000 links, of the model's logarithms (14 digits) and of its
   * closed-form roots, each relative to the sizes of its terms.
   */
  static final double SHARE = 1e-12;

  private Rounding() {}

  /** Returns a little more than a finite value. */
  static double up(double value) {
    return value + SHARE * Math.abs(value);
  }

  /** Returns a little less than a finite value. */
  static double down(double value) {
    return value - SHARE * Math.abs(value);
  }
}
