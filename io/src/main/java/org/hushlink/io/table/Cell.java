package org.hushlink.io.table;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.hushlink.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What one cell holds. Its value is NaN unless it is a number. */
public record Cell(Kind kind, double real, double imaginary) {
  /** The sorts of content. */
  public enum Kind {
    EMPTY,
    TEXT,
    /** NaN, NA or another word for "no value". */
    MISSING,
    REAL,
    COMPLEX,
    /** A real number followed by dB. */
    DECIBELS,
    /** A real number followed by dBm, which only a table may hold. */
    DBM,
    /** A spreadsheet's formula that has no value yet. */
    UNCOMPUTED;

    String unit() {
      return this == DECIBELS ? "dB" : this == DBM ? "dBm" : "";
    }

    /** Returns whether this belongs among a table's values. */
    public boolean isValue() {
      return this != EMPTY && this != TEXT;
    }
  }

  /** Stands for an uncomputed formula. No text file and no sheet can hold a zero byte. */
  static final String UNCOMPUTED_MARK = "\0";

  private static final int LONGEST_VALUE = 200;
  private static final Set<String> NO_VALUE =
      Set.of("na", "n/a", "#n/a", "<na>", "null", "none", "missing", "-", "--");

  /** Reads 1.5, 1,5, -60 dB, NaN, 1+2i, (1+2j) or Octave's (1,2). */
  public static Cell parse(String written) {
    String text = Numbers.tidy(written);
    if (text.isEmpty() || text.length() > LONGEST_VALUE) {
      return without(text.isEmpty() ? Kind.EMPTY : Kind.TEXT);
    }
    OptionalDouble real = Numbers.parse(text);
    if (real.isPresent()) {
      double value = real.getAsDouble();
      return new Cell(Double.isNaN(value) ? Kind.MISSING : Kind.REAL, value, 0);
    }
    String lower = text.toLowerCase(Locale.ROOT);
    if (NO_VALUE.contains(lower)) {
      return without(Kind.MISSING);
    }
    Cell cell = lower.endsWith("db") ? decibels(lower) : complex(text);
    return cell == null ? without(Kind.TEXT) : cell;
  }

  /** Reads what {@link #parse} does, and also a level such as -60 dBm. */
  static Cell parseInTable(String written) {
    Cell cell = parse(written);
    if (cell.kind != Kind.TEXT) {
      return cell;
    }
    String text = Numbers.tidy(written);
    int digits = text.length() - "dBm".length();
    OptionalDouble level =
        text.regionMatches(true, digits, "dBm", 0, 3)
            ? Numbers.parse(text.substring(0, digits))
            : OptionalDouble.empty();
    if (level.isPresent()) {
      return new Cell(Kind.DBM, level.getAsDouble(), 0);
    }
    return written.equals(UNCOMPUTED_MARK) ? without(Kind.UNCOMPUTED) : cell;
  }

  private static Cell without(Kind kind) {
    return new Cell(kind, Double.NaN, 0);
  }

  private static @Nullable Cell decibels(String text) {
    OptionalDouble level = Numbers.parse(text.substring(0, text.length() - 2));
    return level.isPresent() ? new Cell(Kind.DECIBELS, level.getAsDouble(), 0) : null;
  }

  private static @Nullable Cell complex(String written) {
    boolean bracketed = written.startsWith("(") && written.endsWith(")");
    String text = bracketed ? written.substring(1, written.length() - 1).strip() : written;
    if (text.length() < 2 || "ijIJ".indexOf(text.charAt(text.length() - 1)) < 0) {
      int comma = text.indexOf(',');
      return bracketed && comma > 0
          ? pair(text.substring(0, comma), text.substring(comma + 1))
          : null;
    }
    // NumPy's savetxt has written a negative imaginary part as +-2j.
    String parts = text.substring(0, text.length() - 1).replace("+-", "-");
    int sign = parts.length() - 1;
    while (sign > 0
        && ("+-".indexOf(parts.charAt(sign)) < 0 || "eE".indexOf(parts.charAt(sign - 1)) >= 0)) {
      sign--;
    }
    if (sign == 0) {
      return pair("0", parts);
    }
    String size = parts.substring(sign + 1).strip();
    return pair(parts.substring(0, sign), parts.charAt(sign) + (size.isEmpty() ? "1" : size));
  }

  private static @Nullable Cell pair(String realText, String imaginaryText) {
    OptionalDouble real = Numbers.parse(realText);
    OptionalDouble imaginary = Numbers.parse(imaginaryText);
    return real.isPresent() && imaginary.isPresent()
        ? new Cell(Kind.COMPLEX, real.getAsDouble(), imaginary.getAsDouble())
        : null;
  }
}
