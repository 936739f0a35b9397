package org.hushlink.cli;

import java.util.ArrayList;
import java.util.List;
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
    if (hasCircuitPower(network)) {
      table.numbers("Efficiency", "bit/J/Hz", i -> Figures.cell(links.get(i).efficiency()));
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

  /** Without circuit power, efficiency only rewards a vanishing transmit power. */
  static boolean hasCircuitPower(Network network) {
    for (int i = 0; i < network.links(); i++) {
      if (network.circuitPowerWatts(i) == 0) {
        return false;
      }
    }
    return true;
  }
}
