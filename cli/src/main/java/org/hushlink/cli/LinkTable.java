package org.hushlink.cli;

import java.util.List;
import org.hushlink.network.Network;
import org.hushlink.solve.LinkRates;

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
    return table.words("Role", i -> links.get(i).role().key()).toString();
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
