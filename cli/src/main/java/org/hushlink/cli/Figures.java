package org.hushlink.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.hushlink.io.output.BandUnit;
import org.hushlink.solve.Objective;
import org.jspecify.annotations.Nullable;

/** Numbers for people. A bound or a floor is rounded to the side on which it stays true. */
final class Figures {
  private static final int VALUE_DIGITS = 7;
  private static final int CELL_DIGITS = 4;
  private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T");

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

  /** Returns " (12.34 Mbit/s)" or the like; nothing for NaN or without a unit. */
  static String inBand(double value, @Nullable BandUnit unit) {
    return unit == null || !Double.isFinite(value) ? "" : " (" + withUnit(value, unit) + ")";
  }

  static String withUnit(double value, BandUnit unit) {
    int thousands = thousands(value);
    return cell(value / Math.pow(1000, thousands)) + " " + prefixed(unit, thousands);
  }

  /** Returns the power of 1000 in which a value is best written. */
  static int thousands(double value) {
    return (int) Math.max(0, Math.min(Math.log10(Math.abs(value)) / 3, PREFIXES.size() - 1));
  }

  static String prefixed(BandUnit unit, int thousands) {
    return PREFIXES.get(thousands) + unit.symbol();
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
