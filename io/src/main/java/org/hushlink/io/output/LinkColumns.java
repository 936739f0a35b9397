package org.hushlink.io.output;

import java.util.List;
import org.hushlink.solve.LinkRates;

/** A link's rates, as solves and evaluations both write them. */
final class LinkColumns {
  static final List<String> RATES =
      List.of("power", "rate", "leakRate", "secrecyRate", "efficiency", "role", "trueOutage");
  static final List<String> IN_BAND =
      List.of(
          "rateBitsPerSecond",
          "leakRateBitsPerSecond",
          "secrecyRateBitsPerSecond",
          "efficiencyBitsPerJoule");
  static final List<String> BEAMS = List.of("beam", "noiseBeams");

  private LinkColumns() {}

  /** Opens a link's object, and leaves it open. The bandwidth is NaN if there is none. */
  static void json(JsonLine json, LinkRates link, List<String> names, int index, double bandwidth) {
    json.open('{');
    if (!names.isEmpty()) {
      json.put("name", names.get(index));
    }
    json.put("rate", link.rate()).put("leakRate", link.leakRate());
    json.put("secrecyRate", link.secrecyRate()).put("efficiency", link.efficiency());
    json.putName("role", link.role().key()).put("trueOutage", link.trueOutage());
    if (!Double.isNaN(bandwidth)) {
      double[] values = inBand(link, bandwidth);
      for (int k = 0; k < values.length; k++) {
        json.put(IN_BAND.get(k), values[k]);
      }
    }
  }

  static void rates(CsvRows rows, double power, LinkRates link) {
    rows.number(power).number(link.rate()).number(link.leakRate()).number(link.secrecyRate());
    rows.number(link.efficiency()).name(link.role().key()).number(link.trueOutage());
  }

  static void inBand(CsvRows rows, LinkRates link, double bandwidth) {
    for (double value : inBand(link, bandwidth)) {
      rows.number(value);
    }
  }

  private static double[] inBand(LinkRates link, double bandwidth) {
    return times(bandwidth, link.rate(), link.leakRate(), link.secrecyRate(), link.efficiency());
  }

  static double[] times(double factor, double... values) {
    double[] scaled = new double[values.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = factor * values[k];
    }
    return scaled;
  }
}
