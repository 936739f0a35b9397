package org.hushlink.io.document;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.hushlink.io.text.Numbers;

/** Reads values with units. Case and spacing are free, except that MW is never taken for mW. */
public final class Units {
  private static final String POWER =
      "write a power as a finite number of watts, or with W, mW, uW, nW, pW, dBm or dBW";
  private static final String RATE =
      "write a rate as a finite number of bit/s/Hz, or with bit/s, kbit/s, Mbit/s or Gbit/s";

  /** A value split into its number and its unit, which may be empty. */
  public record Quantity(double number, String unit) {
    /** Splits a value; {@code fix} is the advice if it does not start with a number. */
    public static Quantity of(Node node, String fix) {
      if (node.isNumber()) {
        return new Quantity(node.number(), "");
      }
      String text = Numbers.tidy(node.text());
      int end = text.length();
      while (end > 0 && !Character.isDigit(text.charAt(end - 1)) && text.charAt(end - 1) != '.') {
        end--;
      }
      return new Quantity(
          node.number(text.substring(0, end), fix), text.substring(end).replace(" ", ""));
    }

    /** Returns the unit in lower case. */
    public String lowerCaseUnit() {
      return unit.toLowerCase(Locale.ROOT);
    }

    /** Moves the decimal point, so that 0.1 mW is the same double as 1e-4. */
    double shifted(int places) {
      return BigDecimal.valueOf(number).scaleByPowerOfTen(places).doubleValue();
    }
  }

  private Units() {}

  /** Returns a power in watts. A bare number is watts. */
  public static double watts(Node node) {
    return watts(node, Quantity.of(node, POWER));
  }

  /** Returns a power spectral density in W/Hz, or nothing if the value is not given per hertz. */
  public static OptionalDouble wattsPerHertz(Node node) {
    Quantity density = Quantity.of(node, POWER);
    int slash = density.unit().lastIndexOf('/');
    OptionalInt band =
        slash > 0 ? prefix(density.unit().substring(slash + 1), "hz") : OptionalInt.empty();
    if (band.isEmpty()) {
      return OptionalDouble.empty();
    }
    double watts = watts(node, new Quantity(density.number(), density.unit().substring(0, slash)));
    return OptionalDouble.of(watts / StrictMath.pow(10, band.getAsInt()));
  }

  private static double watts(Node node, Quantity power) {
    if (power.unit().equals("MW") || power.unit().equals("Mw")) {
      throw node.badValue("a capital M means megawatts; write mW for milliwatts");
    }
    double watts =
        switch (power.lowerCaseUnit()) {
          case "", "w", "watt", "watts" -> power.number();
          case "kw" -> power.shifted(3);
          case "mw", "milliwatt", "milliwatts" -> power.shifted(-3);
          case "uw", "\u00b5w", "\u03bcw", "microwatt", "microwatts" -> power.shifted(-6);
          case "nw" -> power.shifted(-9);
          case "pw" -> power.shifted(-12);
          case "fw" -> power.shifted(-15);
          case "dbm", "dbmw", "db(mw)" -> fromDecibels(power.number() - 30);
          case "dbw", "db(w)" -> fromDecibels(power.number());
          case "db" -> throw node.badValue("dB is a ratio, not a power; write dBm or dBW");
          case "dbm/hz", "dbw/hz", "w/hz" ->
              throw node.badValue(
                  "that is a density, which only a noise may be; multiply it by the bandwidth to"
                      + " get a power");
          default -> throw node.badValue(POWER);
        };
    if (watts < 0) {
      String level = Numbers.text(power.number()) + " dBm";
      throw node.badValue(
          (power.unit().isEmpty() ? "a bare number is watts, and " : "")
              + "a power cannot be negative; if it is a level, write "
              + level);
    }
    return watts;
  }

  /** Returns a linear power ratio, given as such or in dB. */
  public static double ratio(Node node) {
    String fix = "write a gain as a finite linear power ratio, or with dB";
    Quantity gain = Quantity.of(node, fix);
    if (gain.lowerCaseUnit().equals("db")) {
      return fromDecibels(gain.number());
    }
    if (!gain.unit().isEmpty()) {
      throw node.badValue(fix);
    }
    if (gain.number() < 0) {
      throw node.badValue(
          "a linear gain cannot be negative; this looks like dB, so write "
              + Numbers.text(gain.number())
              + " dB");
    }
    return gain.number();
  }

  /** Returns a linear signal-to-interference-plus-noise ratio, given as such or in dB. */
  public static double sinr(Node node) {
    String fix = "write an SINR as a linear ratio that is not negative, or with dB, as in -3 dB";
    Quantity sinr = Quantity.of(node, fix);
    if (sinr.lowerCaseUnit().equals("db")) {
      return fromDecibels(sinr.number());
    }
    if (!sinr.unit().isEmpty() || sinr.number() < 0) {
      throw node.badValue(fix);
    }
    return sinr.number();
  }

  /** Returns a share or a probability, given as such or in per cent. */
  public static double fraction(Node node) {
    String fix = "write a number such as 0.05, or 5%";
    Quantity share = Quantity.of(node, fix);
    return switch (share.unit()) {
      case "" -> share.number();
      case "%" -> share.shifted(-2);
      default -> throw node.badValue(fix);
    };
  }

  /** Returns a rate in bit/s/Hz, which is also what a bare number means. */
  public static double rate(Node node) {
    String fix = RATE;
    Quantity rate = Quantity.of(node, fix);
    return switch (rate.lowerCaseUnit()) {
      case "", "bit/s/hz", "bits/s/hz", "b/s/hz", "bps/hz" -> rate.number();
      case "nat/s/hz", "nats/s/hz" -> rate.number() / Math.log(2);
      default -> throw node.badValue(fix);
    };
  }

  /** Returns a rate in bit/s, or nothing if the value has no unit such as Mbit/s or kbps. */
  public static OptionalDouble bitsPerSecond(Node node) {
    Quantity rate = Quantity.of(node, RATE);
    if (rate.unit().endsWith("B/s") || rate.unit().endsWith("Bps")) {
      throw node.badValue("a capital B means bytes; write the rate in bits, as in 8 Mbit/s");
    }
    for (String unit : List.of("bit/s", "bits/s", "b/s", "bps")) {
      OptionalInt places = prefix(rate.unit(), unit);
      if (places.isPresent()) {
        return OptionalDouble.of(rate.shifted(places.getAsInt()));
      }
    }
    return OptionalDouble.empty();
  }

  /** Returns a positive frequency in hertz, which is also what a bare number means. */
  public static double hertz(Node node) {
    String fix = "write a positive number of hertz, or with kHz, MHz or GHz";
    Quantity frequency = Quantity.of(node, fix);
    OptionalInt places =
        frequency.unit().isEmpty() ? OptionalInt.of(0) : prefix(frequency.unit(), "hz");
    if (places.isEmpty() || frequency.number() <= 0) {
      throw node.badValue(fix);
    }
    return frequency.shifted(places.getAsInt());
  }

  /** Returns the power of ten before a unit. No rate or band is in thousandths, so m is mega. */
  private static OptionalInt prefix(String written, String unit) {
    String lower = written.toLowerCase(Locale.ROOT);
    if (!lower.endsWith(unit)) {
      return OptionalInt.empty();
    }
    int step =
        List.of("", "k", "m", "g", "t").indexOf(lower.substring(0, lower.length() - unit.length()));
    return step < 0 ? OptionalInt.empty() : OptionalInt.of(3 * step);
  }

  /** Returns a switch that is written true or false, yes or no, on or off, or 1 or 0. */
  public static boolean flag(Node node) {
    return switch (node.text().strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw node.badValue("write true or false");
    };
  }

  /** Returns a time in seconds, which is also what a bare number means. */
  public static double seconds(Node node) {
    String fix = "write a time as a number of seconds, or with ms, s, min or h";
    Quantity time = Quantity.of(node, fix);
    return switch (time.lowerCaseUnit()) {
      case "ms" -> time.shifted(-3);
      case "", "s", "sec" -> time.number();
      case "min" -> time.number() * 60;
      case "h" -> time.number() * 3600;
      default -> throw node.badValue(fix);
    };
  }

  /** Returns the linear power ratio of a level in dB, the same on every machine. */
  public static double fromDecibels(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }
}
