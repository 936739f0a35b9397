package org.hushlink.cli.bridge;

import java.util.List;
import org.hushlink.solve.LinkRates;

/** Puts what each link achieves in a reply. */
@SuppressWarnings("EnumOrdinal") // A word is sent as its place in the list that Field makes.
final class LinkFields {
  private static final List<Field> FIELDS =
      List.of(
          Field.SECRECY_RATES,
          Field.RATES,
          Field.LEAK_RATES,
          Field.CONSUMED_POWERS,
          Field.EFFICIENCIES,
          Field.ROLES);

  private LinkFields() {}

  /** Makes the columns, so that they are there even if no network has an allocation. */
  static void begin(Reply reply) {
    for (Field field : FIELDS) {
      reply.column(field, reply.links());
    }
  }

  /** Adds in bit/s the secrecy rates that the reply already has. */
  static void putInBand(double hertz, int network, Reply reply) {
    double[] spectral = reply.column(Field.SECRECY_RATES, reply.links());
    double[] inBand = reply.column(Field.SECRECY_RATES_BITS_PER_SECOND, reply.links());
    for (int place = network * reply.links(); place < (network + 1) * reply.links(); place++) {
      inBand[place] = hertz * spectral[place];
    }
  }

  static void put(List<LinkRates> links, int network, Reply reply) {
    int width = reply.links();
    double[] secrecyRates = reply.column(Field.SECRECY_RATES, width);
    double[] rates = reply.column(Field.RATES, width);
    double[] leakRates = reply.column(Field.LEAK_RATES, width);
    double[] consumed = reply.column(Field.CONSUMED_POWERS, width);
    double[] efficiencies = reply.column(Field.EFFICIENCIES, width);
    double[] roles = reply.column(Field.ROLES, width);
    int place = network * width;
    for (LinkRates link : links) {
      secrecyRates[place] = link.secrecyRate();
      rates[place] = link.rate();
      leakRates[place] = link.leakRate();
      consumed[place] = link.consumedWatts();
      efficiencies[place] = link.efficiency();
      roles[place] = link.role().ordinal();
      if (link.trueOutage().isPresent()) {
        reply.column(Field.TRUE_OUTAGES, width)[place] = link.trueOutage().getAsDouble();
      }
      place++;
    }
  }
}
