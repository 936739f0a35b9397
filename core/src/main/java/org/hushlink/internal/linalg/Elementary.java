package org.hushlink.internal.linalg;

/**
 * Logarithms and eˣ − 1 to within a few units in the last place. The JDK's are calls that the JIT
 * cannot inline, and took a seventh of a small solve.
 */
public final class Elementary {
  /** Nats in one bit. */
  public static final double LN_2 = Math.log(2);

  /** No result of {@link #log} or {@link #log1p} is off by more than this share of itself. */
  public static final double LOG_ERROR = 1e-15;

  /** The same for {@link #expm1}. */
  public static final double EXPM1_ERROR = 1.5e-15;

  private static final long ROOT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));

  private Elementary() {}

  /** Returns ln x. */
  public static double log(double x) {
    if (!(x > 1e-300 && x < 1e300)) {
      return Math.log(x);
    }
    long exponent = nearestExponent(x);
    double power = Double.longBitsToDouble((exponent + 1023) << 52);
    return (int) exponent * LN_2 + twiceAtanh((x - power) / (x + power));
  }

  /** Returns ln(1 + x). */
  public static double log1p(double x) {
    if (!(x > -0.5 && x < 1e300)) {
      return Math.log(1 + x);
    }
    long exponent = nearestExponent(1 + x);
    double power = Double.longBitsToDouble((exponent + 1023) << 52);
    return (int) exponent * LN_2 + twiceAtanh((x - (power - 1)) / (x + (power + 1)));
  }

  /** Returns the k for which x / 2ᵏ lies between √½ and √2. */
  private static long nearestExponent(double x) {
    return (Double.doubleToRawLongBits(x) - ROOT_HALF_BITS) >> 52;
  }

  /** Returns ln((1 + s)/(1 − s)) by its series, for |s| up to 0.172. */
  private static double twiceAtanh(double s) {
    double z = s * s;
    double zz = z * z;
    double odd = 2 / 3.0 + zz * (2 / 7.0 + zz * (2 / 11.0 + zz * (2 / 15.0 + zz * (2 / 19.0))));
    double even = 2 / 5.0 + zz * (2 / 9.0 + zz * (2 / 13.0 + zz * (2 / 17.0)));
    return 2 * s + s * z * (odd + z * even);
  }

  /** Returns eˣ − 1. */
  public static double expm1(double x) {
    if (Math.abs(x) > 0.25) {
      return Math.exp(x) - 1;
    }
    double xx = x * x;
    double odd =
        1 / 6.0
            + xx * (1 / 120.0 + xx * (1 / 5040.0 + xx * (1 / 362880.0 + xx * (1 / 39916800.0))));
    double even =
        1 / 24.0
            + xx * (1 / 720.0 + xx * (1 / 40320.0 + xx * (1 / 3628800.0 + xx * (1 / 479001600.0))));
    return x + xx * (0.5 + x * odd + xx * even);
  }
}
