package org.hushlink.network;

import java.util.List;

/** The rules that tie a network's values together. */
final class NetworkRules {
  private static final int MAX_LINKS = 2000;
  private static final int MAX_EAVESDROPPERS = 64;

  /** No radio is 300 dB above its noise, so a larger ratio is a mistake of units. */
  private static final double MAX_SIGNAL_TO_NOISE = 1e30;

  /** Minimum powers that add up to the total in decimal may exceed it in binary. */
  private static final double ROUNDING = 1e-13;

  private NetworkRules() {}

  static double[][] checkedCopy(double[][] gains) {
    int links = gains.length;
    if (links < 1 || links > MAX_LINKS) {
      throw new InvalidNetworkException(
          "gains", "gains has " + links + " rows: a network has from 1 to " + MAX_LINKS + " links");
    }
    double[][] copy = new double[links][];
    for (int i = 0; i < links; i++) {
      double[] row = gains[i].clone();
      if (row.length != links) {
        throw new InvalidNetworkException(
            "gains",
            "gains row "
                + (i + 1)
                + " has "
                + Checks.count(row.length, "value")
                + ", but the matrix has "
                + Checks.count(links, "row")
                + ": it must be square, with a row for each user and a column for each"
                + " transmitter");
      }
      for (int j = 0; j < links; j++) {
        if (!Checks.isGain(row[j])) {
          throw Checks.badGain("gains", cell(i, j), row[j]);
        }
      }
      copy[i] = row;
    }
    return copy;
  }

  static void check(Network network) {
    checkPowers(network);
    checkEavesdroppers(network);
    checkSignalLevels(network);
  }

  private static void checkPowers(Network network) {
    double least = 0;
    for (int i = 0; i < network.links(); i++) {
      least += network.minPowerWatts(i);
      if (network.minPowerWatts(i) > network.maxPowerWatts(i)) {
        throw Checks.fault(
            "minPower",
            "minPower of link " + (i + 1) + " in watts",
            network.minPowerWatts(i),
            "it must not exceed the link's maxPower of "
                + Checks.text(network.maxPowerWatts(i))
                + " W");
      }
    }
    if (network.totalPowerWatts().isPresent()) {
      double total = network.totalPowerWatts().getAsDouble();
      Checks.positiveWatts("totalPower", "totalPower", total);
      if (least > total * (1 + ROUNDING)) {
        throw Checks.fault(
            "totalPower",
            "totalPower in watts",
            total,
            "the minimum powers alone add up to "
                + Checks.text(least)
                + " W; raise it or lower minPower");
      }
    }
  }

  private static void checkEavesdroppers(Network network) {
    List<Eavesdropper> all = network.eavesdroppers();
    if (all.size() > MAX_EAVESDROPPERS) {
      throw new InvalidNetworkException(
          "eavesdroppers",
          "eavesdroppers has "
              + all.size()
              + " entries: keep the strongest "
              + MAX_EAVESDROPPERS
              + ", which is the limit");
    }
    for (int e = 0; e < all.size(); e++) {
      if (all.get(e).transmitters() != network.links()) {
        throw new InvalidNetworkException(
            "eavesdroppers",
            "eavesdropper "
                + (e + 1)
                + " has "
                + Checks.count(all.get(e).transmitters(), "gain")
                + " for "
                + Checks.count(network.links(), "link")
                + ": give one gain from each transmitter");
      }
    }
  }

  private static void checkSignalLevels(Network network) {
    for (int i = 0; i < network.links(); i++) {
      double loudest = MAX_SIGNAL_TO_NOISE * network.noiseWatts(i);
      for (int j = 0; j < network.links(); j++) {
        if (network.gain(i, j) * network.maxPowerWatts(j) > loudest) {
          throw tooLoud("gains", cell(i, j), network.gain(i, j));
        }
      }
    }
    for (int e = 0; e < network.eavesdroppers().size(); e++) {
      Eavesdropper eavesdropper = network.eavesdroppers().get(e);
      double loudest = MAX_SIGNAL_TO_NOISE * eavesdropper.noiseWatts();
      for (int j = 0; j < network.links(); j++) {
        if (eavesdropper.gain(j) * network.maxPowerWatts(j) > loudest) {
          String place = "the gain of eavesdropper " + (e + 1) + " from transmitter " + (j + 1);
          throw tooLoud("eavesdroppers", place, eavesdropper.gain(j));
        }
      }
    }
  }

  private static InvalidNetworkException tooLoud(String key, String place, double gain) {
    return Checks.fault(
        key,
        place,
        gain,
        "at full power that is over 300 dB above the noise; check the units of the gains, noise"
            + " and maxPower");
  }

  private static String cell(int row, int column) {
    return "gains row " + (row + 1) + ", column " + (column + 1);
  }
}
