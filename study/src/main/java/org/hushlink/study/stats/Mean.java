package org.hushlink.study.stats;

/** A running mean and variance, by Welford's updates. The last bits depend on the order. */
public final class Mean {
  /** The 97.5% points of Student's t for 1 to 9 degrees of freedom. */
  private static final double[] STUDENT = {
    12.706205, 4.302653, 3.182446, 2.776445, 2.570582, 2.446912, 2.364624, 2.306004, 2.262157
  };

  private long count;
  private double mean;
  private double squares;

  /** Takes in a value. */
  public void add(double value) {
    count++;
    double step = value - mean;
    mean += step / count;
    squares += step * (value - mean);
  }

  /** Returns how many values were taken in. */
  public long count() {
    return count;
  }

  /** Returns the mean, which needs one value, with Student's interval, which needs two. */
  public Interval interval() {
    if (count < 2) {
      return new Interval(count == 0 ? Double.NaN : mean, Double.NaN, Double.NaN);
    }
    double half = student(count - 1) * Math.sqrt(squares / (count - 1) / count);
    return new Interval(mean, mean - half, mean + half);
  }

  /** Beyond the table, the Cornish-Fisher series is right to 1e-5. */
  private static double student(long freedom) {
    if (freedom <= STUDENT.length) {
      return STUDENT[(int) freedom - 1];
    }
    double z2 = Interval.Z * Interval.Z;
    double first = (z2 + 1) / 4;
    double second = ((5 * z2 + 16) * z2 + 3) / 96;
    double third = (((3 * z2 + 19) * z2 + 17) * z2 - 15) / 384;
    double fourth = ((((79 * z2 + 776) * z2 + 1482) * z2 - 1920) * z2 - 945) / 92160;
    double x = 1.0 / freedom;
    return Interval.Z * (1 + x * (first + x * (second + x * (third + x * fourth))));
  }
}
