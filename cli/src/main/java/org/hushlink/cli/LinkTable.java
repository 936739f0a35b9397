package org.hushlink.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hushlink.io.output.BandUnit;
import org.hushlink.io.output.EvaluatedEntry;
import org.hushlink.network.Network;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.LinkRates.Role;

/** The table of powers and rates that solve and evaluate both print. */
final class LinkTable {
  private static final String RATE = "bit/s/Hz";

  private LinkTable() {}

  static String of(Network network, double[] powers, List<LinkRates> links, List<String> names) {
    TextTable table =
        new TextTable(links.size(), names)
            .numbers("Power", "mW", i -> Figures.cell(1000 * powers[i]))
            .numbers("Power", "dBm", i -> Figures.dbm(powers[i]))
            .numbers("Rate", RATE, i -> Figures.cell(links.get(i).rate()))
            .numbers("Leak rate", RATE, i -> Figures.cell(links.get(i).leakRate()))
            .numbers("Secrecy", RATE, i -> Figures.cell(links.get(i).secrecyRate()));
    double bandwidth = network.bandwidthHertz().orElse(Double.NaN);
    if (!Double.isNaN(bandwidth)) {
      inBand(
          table,
          "Secrecy",
          BandUnit.BITS_PER_SECOND,
          links,
          link -> bandwidth * link.secrecyRate());
    }
    if (EvaluatedEntry.hasCircuitPower(network)) {
      table.numbers("Efficiency", "bit/J/Hz", i -> Figures.cell(links.get(i).efficiency()));
      if (!Double.isNaN(bandwidth)) {
        inBand(
            table,
            "Efficiency",
            BandUnit.BITS_PER_JOULE,
            links,
            link -> bandwidth * link.efficiency());
      }
    }
    if (links.stream().anyMatch(link -> link.trueOutage().isPresent())) {
      table.numbers("True outage", "", i -> Figures.percent(links.get(i).trueOutage().orElse(0)));
    }
    String jam =
        network.eavesdroppers().isEmpty()
            ? "Transmitting with no rate of their own: "
            : "Jamming the eavesdroppers, with no secrecy of their own: ";
    return table.words("Role", i -> links.get(i).role().key())
        + line("Silent links: ", withRole(links, Role.SILENT), names)
        + line(jam, withRole(links, Role.JAMMER), names);
  }

  /** Adds a column in the multiple of a unit that suits its largest value. */
  private static void inBand(
      TextTable table,
      String heading,
      BandUnit unit,
      List<LinkRates> links,
      ToDoubleFunction<LinkRates> value) {
    int thousands = Figures.thousands(links.stream().mapToDouble(value).max().orElse(0));
    double scale = Math.pow(1000, thousands);
    table.numbers(
        heading,
        Figures.prefixed(unit, thousands),
        i -> Figures.cell(value.applyAsDouble(links.get(i)) / scale));
  }

  static List<Integer> withRole(List<LinkRates> links, Role role) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      if (links.get(i).role() == role) {
        found.add(i);
      }
    }
    return found;
  }

  private static String line(String heading, List<Integer> links, List<String> names) {
    return links.isEmpty() ? "" : heading + ResultReport.links(links, names) + "\n";
  }
}
