package org.hushlink.study;

import org.hushlink.study.stats.Interval;

/** A mean or a share with its 95% interval. What too few draws cannot tell is NaN. Immutable. */
public final class Estimate {
  private final Interval interval;

  Estimate(Interval interval) {
    this.interval = interval;
  }

  /** Returns the mean or the share. */
  public double estimate() {
    return interval.estimate();
  }

  /** Returns the lower end of the interval. */
  public double low() {
    return interval.low();
  }

  /** Returns the upper end of the interval. */
  public double high() {
    return interval.high();
  }

  @Override
  public String toString() {
    return estimate() + " [" + low() + ", " + high() + "]";
  }
}
