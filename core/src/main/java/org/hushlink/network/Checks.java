package org.hushlink.network;

import java.math.BigDecimal;
import java.util.Arrays;

/** The rules for single values, and the words for breaking them. */
final class Checks {
  /** Powers stay within these many watts, so that their products and ratios fit in a double. */
  private static final double SMALLEST_WATTS = 1e-60;

  private static final double LARGEST_WATTS = 1e60;

  private Checks() {}

  static boolean isGain(double value) {
    return value >= 0 && value < Double.POSITIVE_INFINITY;
  }

  static InvalidNetworkException badGain(String key, String place, double value) {
    String fix =
        value < 0
            ? "gains are linear power ratios and cannot be negative; these look like dB, so"
                + " convert them with 10^(dB/10) or say scale: db"
            : "every gain must be a finite number; write 0 for a path that is not heard";
    return fault(key, place, value, fix);
  }

  static void positiveWatts(String key, String place, double value) {
    watts(key, place, value);
    if (value < SMALLEST_WATTS) {
      throw fault(key, place, value, "it must be a positive power, at least 1e-60 W");
    }
  }

  static void watts(String key, String place, double value) {
    if (value < 0 && Double.isFinite(value)) {
      throw fault(
          key,
          place,
          value,
          "a bare number is watts and cannot be negative; if it is a level, write "
              + text(value)
              + " dBm");
    }
    if (!(value >= 0 && value <= LARGEST_WATTS)) {
      throw fault(key, place, value, "it must be a finite power in watts, at most 1e60");
    }
  }

  static void rate(String key, String place, double value) {
    if (!(value >= 0 && value <= 1000)) {
      throw fault(key, place, value, "it must be from 0 (no floor) to 1000 bit/s/Hz");
    }
  }

  static void fraction(String key, String place, double value) {
    if (!(value >= 1e-12 && value <= 1)) {
      throw fault(key, place, value, "it must be above 0 and at most 1; write 40% as 0.4");
    }
  }

  static void probability(String key, double value) {
    if (!(value > 0 && value < 1)) {
      throw fault(key, key, value, "it must lie strictly between 0 and 1; write 5% as 0.05");
    }
    if (value < 1e-15 || value > 1 - 1e-9) {
      throw fault(key, key, value, "the supported range is from 1e-15 to 1 - 1e-9");
    }
  }

  /** A rule for one value, given its key and its place in words. */
  interface Rule {
    void check(String key, String place, double value);
  }

  /** Checks one value for all links, or one for each, and returns a fresh array with one each. */
  static double[] perLink(String key, double[] values, int links, Rule rule) {
    if (values.length == 1) {
      rule.check(key, key, values[0]);
      double[] each = new double[links];
      Arrays.fill(each, values[0]);
      return each;
    }
    if (values.length != links) {
      throw new InvalidNetworkException(
          key,
          key
              + " has "
              + count(values.length, "value")
              + " for "
              + count(links, "link")
              + ": give one value for all links, or one for each");
    }
    double[] each = values.clone();
    for (int i = 0; i < links; i++) {
      rule.check(key, key + " of link " + (i + 1), each[i]);
    }
    return each;
  }

  static InvalidNetworkException fault(String key, String place, double value, String fix) {
    return new InvalidNetworkException(key, place + " is " + text(value) + ": " + fix);
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Writes a number as a person would type it. */
  static String text(double value) {
    double size = Math.abs(value);
    if (value == 0 || (size >= 1e-4 && size < 1e7)) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    return Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }
}
