package org.hushlink.network;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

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

  static @Nullable String positiveWatts(double value) {
    return value >= 0 && value < SMALLEST_WATTS
        ? "it must be a positive power, at least 1e-60 W"
        : watts(value);
  }

  static @Nullable String watts(double value) {
    if (value < 0 && Double.isFinite(value)) {
      return "a bare number is watts and cannot be negative; if it is a level, write "
          + text(value)
          + " dBm";
    }
    return value >= 0 && value <= LARGEST_WATTS
        ? null
        : "it must be a finite power in watts, at most 1e60";
  }

  static @Nullable String rate(double value) {
    return value >= 0 && value <= 1000 ? null : "it must be from 0 (no floor) to 1000 bit/s/Hz";
  }

  static @Nullable String ratio(double value) {
    return value >= 0 && value <= 1e60
        ? null
        : "it must be a finite linear ratio, not negative; if it is a level, write it with dB";
  }

  static @Nullable String weight(double value) {
    return value == 0 || (value >= 1e-30 && value <= 1e30)
        ? null
        : "it must be positive (from 1e-30 to 1e30), or 0 for a link that only jams";
  }

  static @Nullable String fraction(double value) {
    return value >= 1e-12 && value <= 1
        ? null
        : "it must be above 0 and at most 1; write 40% as 0.4";
  }

  static void probability(String key, double value) {
    if (!(value > 0 && value < 1)) {
      throw fault(key, key, value, "it must lie strictly between 0 and 1; write 5% as 0.05");
    }
    if (value < 1e-15 || value > 1 - 1e-9) {
      throw fault(key, key, value, "the supported range is from 1e-15 to 1 - 1e-9");
    }
  }

  /** A rule for one value. */
  interface Rule {
    /** Returns how to mend a value that breaks the rule, or null. */
    @Nullable String fix(double value);
  }

  static void require(String key, String place, double value, Rule rule) {
    String fix = rule.fix(value);
    if (fix != null) {
      throw fault(key, place, value, fix);
    }
  }

  /** Checks and returns one value for all links, or one for each. */
  static double[] perLink(String key, double[] values, int links, Rule rule) {
    return oneOrEach(key, values, links, "link", rule);
  }

  static double[] oneOrEach(String key, double[] values, int count, String noun, Rule rule) {
    if (values.length != 1 && values.length != count) {
      throw new InvalidNetworkException(
          key,
          (key + " has " + count(values.length, "value") + " for " + count(count, noun))
              + (": give one value for all " + noun + "s, or one for each"));
    }
    for (int i = 0; i < values.length; i++) {
      String fix = rule.fix(values[i]);
      if (fix != null) {
        String place = values.length == 1 ? key : key + " of " + noun + " " + (i + 1);
        throw fault(key, place, values[i], fix);
      }
    }
    return values;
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
