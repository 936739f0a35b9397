package org.hushlink.linalg;

/**
 * ln(1 + x) and eˣ − 1 to about 14 digits. The JDK's versions are native calls that cost several
 * times as much as {@link Math#log} and {@link Math#exp}, on which these are built.
 */
public final class Elementary {
  /** Nats in one bit. */
  public static final double LN_2 = Math.log(2);

  private Elementary() {}

  /** Returns ln(1 + x). */
  public static double log1p(double x) {
    double sum = 1 + x;
    double log = Math.log(sum);
    return Math.abs(x) < 0.5 ? log + (x - (sum - 1)) / sum : log;
  }

  /** Returns eˣ − 1. */
  public static double expm1(double x) {
    if (Math.abs(x) > 0.02) {
      return Math.exp(x) - 1;
    }
    double tail = 1 / 24.0 + x * (1 / 120.0 + x * (1 / 720.0 + x * (1 / 5040.0)));
    return x + x * x * (0.5 + x * (1 / 6.0 + x * tail));
  }
}
