package org.hushlink.study.stats;

import java.util.function.DoubleUnaryOperator;

/** An estimate with its 95% interval. What the draws cannot tell is NaN. */
public record Interval(double estimate, double low, double high) {
  /** The 97.5% point of the standard normal distribution. */
  static final double Z = 1.959963984540054;

  /** Returns a share with Wilson's interval, which stays honest near 0 and 1. */
  public static Interval ofShare(long hits, long draws) {
    double spread = Z * Math.sqrt((double) hits * (draws - hits) / draws + Z * Z / 4);
    double centre = hits + Z * Z / 2;
    double scale = draws + Z * Z;
    return new Interval(
        (double) hits / draws,
        hits == 0 ? 0 : (centre - spread) / scale,
        hits == draws ? 1 : (centre + spread) / scale);
  }

  /** Returns the same interval in another unit. */
  public Interval times(double factor) {
    return map(value -> value * factor);
  }

  /** Returns the interval that a rising function makes of this one. */
  public Interval map(DoubleUnaryOperator rising) {
    return new Interval(
        rising.applyAsDouble(estimate), rising.applyAsDouble(low), rising.applyAsDouble(high));
  }
}
