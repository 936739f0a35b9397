package org.hushlink.internal.method.bnb;

import org.hushlink.internal.linalg.Elementary;

/** Counts rounding against a bound: every limit that is derived moves outward by this share. */
final class Rounding {
  /** Above the error of a sum over 2,000 links or of a closed-form root, against its terms. */
  private static final double ARITHMETIC = 8e-13;

  /** No limit is derived through more logarithms, or more exponentials, than this. */
  private static final int MOST_CALLS = 8;

  static final double SHARE =
      ARITHMETIC + MOST_CALLS * (Elementary.LOG_ERROR + Elementary.EXPM1_ERROR);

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
