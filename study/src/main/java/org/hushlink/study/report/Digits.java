package org.hushlink.study.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.hushlink.study.stats.Interval;

/** Numbers rounded for people. NaN is a dash. */
public final class Digits {
  private static final String NONE = "\u2013";

  private Digits() {}

  /** Returns four significant digits. */
  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(4));
    // A whole number, such as a count of iterations, needs no zeros to show its precision.
    return (value == Math.rint(value)
            ? rounded
            : rounded.setScale(rounded.scale() + 4 - rounded.precision()))
        .toPlainString();
  }

  /** Returns "mean ± half the interval", to the second digit of the latter. */
  public static String of(Interval interval) {
    double half = (interval.high() - interval.low()) / 2;
    if (!(half > 1e-6 * Math.abs(interval.estimate()))) {
      return of(interval.estimate());
    }
    int decimals = Math.max(0, 1 - (int) Math.floor(Math.log10(half)));
    return fixed(interval.estimate(), decimals) + " \u00b1 " + fixed(half, decimals);
  }

  /** Returns a share in per cent. */
  public static String percent(double share, int decimals) {
    return Double.isFinite(share) ? fixed(100 * share, decimals) + "%" : NONE;
  }

  /** Returns a number with so many decimals. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : NONE;
  }

  /** Returns a count with its thousands grouped. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
