package org.hushlink.study.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hushlink.io.document.Node;
import org.hushlink.study.plan.Scenario;

/**
 * A unit in which a figure or a table shows a quantity.
 *
 * @param withBandwidth whether the number is first multiplied by the bandwidth
 */
record DisplayUnit(String name, boolean withBandwidth, DoubleUnaryOperator conversion) {
  private static final List<String> SMALL_WATTS = List.of("W", "mW", "\u00b5W", "nW", "pW");

  /** Returns a number of the base unit in this one. */
  double convert(double value, Scenario scenario) {
    return conversion.applyAsDouble(withBandwidth ? value * scenario.bandwidth() : value);
  }

  /** Returns the base unit itself or, for watts, the one that suits the largest value. */
  static DisplayUnit suiting(String base, double largest) {
    int prefix = 0;
    while (base.equals("W")
        && largest > 0
        && largest * Math.pow(1000, prefix) < 1
        && prefix + 1 < SMALL_WATTS.size()) {
      prefix++;
    }
    return times(prefix > 0 ? SMALL_WATTS.get(prefix) : base, Math.pow(1000, prefix), false);
  }

  /** Reads the unit that is asked for, and refuses one that these scenarios cannot give. */
  static DisplayUnit read(Node asked, String base, List<Scenario> scenarios) {
    Map<String, DisplayUnit> units = new LinkedHashMap<>();
    choices(base).forEach(unit -> units.put(unit.name, unit));
    String name =
        asked.text().strip().replaceFirst("^[u\u03bc]W", "\u00b5W").replace("bps", "bit/s");
    DisplayUnit unit =
        units.values().stream()
            .filter(
                known ->
                    known.name.equals(name)
                        || (name.length() > 2 && known.name.equalsIgnoreCase(name)))
            .findFirst()
            .orElseThrow(
                () ->
                    asked.badValue(
                        units.isEmpty()
                            ? "this axis has no unit to change; remove it"
                            : "this axis can be in " + String.join(", ", units.keySet())));
    if (unit.withBandwidth && scenarios.stream().anyMatch(own -> Double.isNaN(own.bandwidth()))) {
      throw asked.badValue("that needs a bandwidth; add one to network, such as bandwidth: 5 MHz");
    }
    return unit;
  }

  private static List<DisplayUnit> choices(String base) {
    return switch (base) {
      case "W" ->
          List.of(
              times("kW", 1e-3, false),
              times("W", 1, false),
              times("mW", 1e3, false),
              times("\u00b5W", 1e6, false),
              times("nW", 1e9, false),
              times("pW", 1e12, false),
              level("dBm", 30),
              level("dBW", 0));
      case "W/Hz" -> List.of(times(base, 1, false), level("dBm/Hz", 30));
      case "bit/s/Hz", "bit/J/Hz" -> {
        String whole = base.replace("/Hz", "");
        yield List.of(
            times(base, 1, false),
            times(base.replace("bit", "nat"), Math.log(2), false),
            times(whole, 1, true),
            times("k" + whole, 1e-3, true),
            times("M" + whole, 1e-6, true),
            times("G" + whole, 1e-9, true));
      }
      case "bit/s", "Hz" ->
          List.of(
              times(base, 1, false),
              times("k" + base, 1e-3, false),
              times("M" + base, 1e-6, false),
              times("G" + base, 1e-9, false));
      case "linear" -> List.of(times(base, 1, false), level("dB", 0));
      case "m" -> List.of(times(base, 1, false), times("km", 1e-3, false));
      case "" -> List.of();
      default -> List.of(times(base, 1, false));
    };
  }

  private static DisplayUnit times(String name, double factor, boolean withBandwidth) {
    return new DisplayUnit(name, withBandwidth, value -> value * factor);
  }

  /** The lower end of an interval may be negative, which in decibels is the foot of the axis. */
  private static DisplayUnit level(String name, double offset) {
    return new DisplayUnit(
        name, false, value -> 10 * StrictMath.log10(Math.max(0, value)) + offset);
  }
}
