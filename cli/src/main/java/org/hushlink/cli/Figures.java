package org.hushlink.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.hushlink.solve.Objective;

/** Numbers for people. A bound or a floor is rounded to the side on which it stays true. */
final class Figures {
  private static final int VALUE_DIGITS = 7;
  private static final int CELL_DIGITS = 4;

  private Figures() {}

  static String value(double value) {
    return rounded(value, VALUE_DIGITS, RoundingMode.HALF_EVEN, true);
  }

  static String bound(double bound, Objective objective) {
    RoundingMode outward =
        objective == Objective.MIN_POWER ? RoundingMode.FLOOR : RoundingMode.CEILING;
    return rounded(bound, VALUE_DIGITS, outward, true);
  }

  static String floor(double rate) {
    return rounded(rate, CELL_DIGITS, RoundingMode.FLOOR, true);
  }

  /** Returns a table cell: four significant digits, with their trailing zeros. */
  static String cell(double value) {
    return rounded(value, CELL_DIGITS, RoundingMode.HALF_EVEN, false);
  }

  static String percent(double share) {
    return rounded(100 * share, 3, RoundingMode.HALF_EVEN, true) + "%";
  }

  static String dbm(double watts) {
    if (watts == 0) {
      return "off";
    }
    return BigDecimal.valueOf(10 * Math.log10(watts) + 30)
        .setScale(2, RoundingMode.HALF_EVEN)
        .toPlainString();
  }

  private static String rounded(double value, int digits, RoundingMode mode, boolean trim) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : Double.toString(value);
    }
    BigDecimal near = BigDecimal.valueOf(value).round(new MathContext(digits, mode));
    near =
        trim ? near.stripTrailingZeros() : near.setScale(near.scale() + digits - near.precision());
    int exponent = near.precision() - near.scale() - 1;
    return exponent >= -4 && exponent < 9
        ? near.toPlainString()
        : near.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }
}
