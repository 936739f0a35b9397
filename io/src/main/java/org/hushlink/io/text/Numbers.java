package org.hushlink.io.text;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import tools.jackson.core.io.NumberInput;
import tools.jackson.core.io.NumberOutput;

/** Reads numbers as people and their programs write them, and writes them back. */
public final class Numbers {
  /** No double needs this many characters, and the patterns below are slow on long text. */
  private static final int LONGEST = 400;

  /** The rarer spellings, compiled only when one turns up. */
  private static final class Spellings {
    static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    static final Pattern POINT_GROUPS =
        Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+|\\.\\d{3})");
    static final Pattern COMMA_GROUPS =
        Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d+)?");
    static final Pattern OTHER_GROUPS =
        Pattern.compile("[+-]?[1-9]\\d{0,2}([ '_\u2019]\\d{3})+([.,]\\d+)?");
    static final Pattern GROUP_MARK = Pattern.compile("[ '_\u2019]");
    static final Pattern EXPONENT =
        Pattern.compile("(?<=[\\d.])([dD]|\\*\\^| ?[x*\u00d7\u00b7] ?10\\^)(?=[+-]?\\d)");
  }

  private Numbers() {}

  /** Trims text and turns typographic minus signs, spaces and wide digits into plain ones. */
  public static String tidy(String text) {
    int ascii = 0;
    while (ascii < text.length() && text.charAt(ascii) < 0x80) {
      ascii++;
    }
    if (ascii == text.length()) {
      return text.strip();
    }
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == 0x2212 || (c >= 0x2010 && c <= 0x2014)) {
        plain.append('-');
      } else if (Character.isSpaceChar(c)) {
        plain.append(' ');
      } else if (c >= 0xFF01 && c <= 0xFF5E) {
        plain.append((char) (c - 0xFF01 + '!'));
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.append(c);
      }
    }
    return plain.toString().strip();
  }

  /** Returns whether the text is digits with an optional sign, decimal point and exponent. */
  public static boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int at = afterDigits(text, start);
    int digits = at - start;
    if (at < text.length() && text.charAt(at) == '.') {
      start = at + 1;
      at = afterDigits(text, start);
      digits += at - start;
    }
    if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
      start = afterSign(text, at + 1);
      at = afterDigits(text, start);
      digits = at == start ? 0 : digits;
    }
    return digits > 0 && at == text.length();
  }

  /**
   * Reads a real number, also with a decimal comma, grouped digits or a Fortran exponent, and the
   * words for infinity and NaN. A single comma is a decimal comma: see {@link #isAmbiguous}.
   */
  public static OptionalDouble parse(String text) {
    if (text.length() > LONGEST) {
      return OptionalDouble.empty();
    }
    if (isPlain(text)) {
      return OptionalDouble.of(NumberInput.parseDouble(text, true));
    }
    String tidy = tidy(text);
    String plain = isPlain(tidy) ? tidy : respell(tidy);
    if (isPlain(plain)) {
      return OptionalDouble.of(NumberInput.parseDouble(plain, true));
    }
    double sign = tidy.startsWith("-") ? -1 : 1;
    return switch (tidy.substring(afterSign(tidy, 0)).toLowerCase(Locale.ROOT)) {
      case "inf", ".inf", "infinity", "\u221e" ->
          OptionalDouble.of(sign * Double.POSITIVE_INFINITY);
      case "nan", ".nan" -> OptionalDouble.of(Double.NaN);
      default -> OptionalDouble.empty();
    };
  }

  /** Returns whether the comma could mark either decimals or thousands, as in 1,234. */
  public static boolean isAmbiguous(String text) {
    return text.indexOf(',') >= 0 && Spellings.AMBIGUOUS.matcher(tidy(text)).matches();
  }

  /** Returns the shortest text that reads back as the same number, the same on every JDK. */
  public static String text(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return NumberOutput.toString(value, true).replace(".0E", "E").replace('E', 'e');
  }

  /** Returns a count with its noun, such as "1 link" or "3 links". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String respell(String text) {
    String plain = text;
    if (Spellings.POINT_GROUPS.matcher(text).matches()) {
      plain = text.replace(".", "");
    } else if (Spellings.COMMA_GROUPS.matcher(text).matches() && !isAmbiguous(text)) {
      plain = text.replace(",", "");
    } else if (Spellings.OTHER_GROUPS.matcher(text).matches()) {
      plain = Spellings.GROUP_MARK.matcher(text).replaceAll("");
    }
    return Spellings.EXPONENT.matcher(plain.replace(',', '.')).replaceFirst("e");
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
