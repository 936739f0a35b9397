package org.hushlink.network;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that tie a network's values together. */
final class NetworkRules {
  static final int MAX_LINKS = 10_000;
  private static final int MAX_BUDGETS = 1000;
  private static final int MAX_EAVESDROPPERS = 64;

  /** No radio is 300 dB above its noise, so a larger ratio is a mistake of units. */
  private static final double MAX_SIGNAL_TO_NOISE = 1e30;

  /** Minimum powers that add up to the total in decimal may exceed it in binary. */
  private static final double ROUNDING = 1e-13;

  private NetworkRules() {}

  /** Checks each link's transmitter, and returns whether any transmitter has several links. */
  static boolean checkServedBy(String key, int @Nullable [] servedBy, int users, int transmitters) {
    if (servedBy == null) {
      if (users != transmitters) {
        throw new InvalidNetworkException(
            key,
            (key + " has " + Checks.count(users, "row") + " and ")
                + Checks.count(transmitters, "column")
                + ": it must be square, with a row for each user and a column for each"
                + " transmitter, unless servedBy names each user's transmitter");
      }
      return false;
    }
    if (servedBy.length != users) {
      throw new InvalidNetworkException(
          "servedBy",
          ("servedBy has " + Checks.count(servedBy.length, "value") + " for ")
              + (Checks.count(users, "user") + ": name one transmitter for each row of " + key));
    }
    boolean[] used = new boolean[transmitters];
    boolean shared = false;
    for (int i = 0; i < users; i++) {
      if (servedBy[i] < 0 || servedBy[i] >= transmitters) {
        throw new InvalidNetworkException(
            "servedBy",
            ("servedBy of link " + (i + 1) + " is transmitter " + (servedBy[i] + 1L))
                + (", but " + key + " has " + Checks.count(transmitters, "column"))
                + ": name one of those transmitters");
      }
      shared |= used[servedBy[i]];
      used[servedBy[i]] = true;
    }
    return shared;
  }

  static void check(Network network, double largestGain) {
    checkPowers(network);
    checkBudgets(network);
    checkWeights(network);
    checkEavesdroppers(network);
    checkSharedFading(network);
    checkSignalLevels(network, largestGain);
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
      Checks.require("totalPower", "totalPower", total, Checks::positiveWatts);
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

  private static void checkBudgets(Network network) {
    List<Budget> budgets = network.budgets();
    if (budgets.size() > MAX_BUDGETS) {
      throw new InvalidNetworkException(
          "budgets",
          "budgets has "
              + budgets.size()
              + " entries: keep the tightest "
              + MAX_BUDGETS
              + ", which is the limit");
    }
    for (int b = 0; b < budgets.size(); b++) {
      Budget budget = budgets.get(b);
      budget.checkFits(b + 1, network.links());
      double least = 0;
      for (int j = 0; j < network.links(); j++) {
        least += budget.coefficient(j) * network.minPowerWatts(j);
      }
      checkRoom("budgets", "the limit of budget ", b, budget.limitWatts(), least);
    }
    if (network.sharesTransmitters()) {
      double[] least = new double[network.transmitters()];
      for (int i = 0; i < network.links(); i++) {
        least[network.servedBy(i)] += network.minPowerWatts(i);
      }
      for (int t = 0; t < least.length; t++) {
        double limit = network.transmitterMaxPowerWatts(t);
        checkRoom("maxPower", "maxPower of transmitter ", t, limit, least[t]);
      }
    }
  }

  private static void checkRoom(String key, String what, int index, double limit, double least) {
    if (least > limit * (1 + ROUNDING)) {
      throw Checks.fault(
          key,
          what + (index + 1) + " in watts",
          limit,
          "the minimum powers alone use " + Checks.text(least) + " W; raise it or lower minPower");
    }
  }

  private static void checkWeights(Network network) {
    for (int i = 0; i < network.links(); i++) {
      if (network.weight(i) > 0) {
        return;
      }
    }
    throw new InvalidNetworkException(
        "weights", "weights are all 0, so no link counts: give at least one a positive weight");
  }

  /** The formulas for random gains take every link's path to fade on its own. */
  private static void checkSharedFading(Network network) {
    if (!network.sharesTransmitters() || network.channels().isPresent()) {
      return;
    }
    String reason =
        ", but servedBy puts several links on one transmitter, and those fade together, which the"
            + " outage formula does not describe: ";
    if (network.gainError().isPresent() && network.gainError().get().delta() > 0) {
      throw new InvalidNetworkException(
          "gainError", "gainError is set" + reason + "remove it, or give each link a transmitter");
    }
    for (int e = 0; e < network.eavesdroppers().size(); e++) {
      Eavesdropper eavesdropper = network.eavesdroppers().get(e);
      if (eavesdropper.leakProbability().isPresent() && !eavesdropper.cancelsInterference()) {
        throw new InvalidNetworkException(
            "leakProbability",
            ("eavesdropper " + (e + 1) + " has a leakProbability" + reason)
                + "give it known gains, or set cancelsInterference, which is safe and exact");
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
      Eavesdropper eavesdropper = all.get(e);
      if (eavesdropper.channels().isPresent()) {
        checkArray(network, e, eavesdropper.channels().get().shape());
      } else if (eavesdropper.transmitters() != network.transmitters()) {
        String noun = network.transmitters() == network.links() ? "link" : "transmitter";
        throw new InvalidNetworkException(
            "eavesdroppers",
            ("eavesdropper "
                    + (e + 1)
                    + " has "
                    + Checks.count(eavesdropper.transmitters(), "gain"))
                + (" for " + Checks.count(network.transmitters(), noun))
                + ": give one gain from each transmitter");
      }
    }
  }

  private static void checkArray(Network network, int e, int[] shape) {
    int antennas = shape.length == 3 ? shape[2] : 1;
    if (shape[1] != network.transmitters() || antennas != network.antennas()) {
      String wanted =
          network.channels().isPresent()
              ? " × transmitters × antennas, here [n, "
                  + network.transmitters()
                  + ", "
                  + network.antennas()
              : " × transmitters, here [n, " + network.transmitters();
      throw new InvalidNetworkException(
          "eavesdroppers",
          ("the channels of eavesdropper " + (e + 1) + " have the shape " + Arrays.toString(shape))
              + (": they must be its antennas" + wanted + "]"));
    }
  }

  private static void checkSignalLevels(Network network, double largestGain) {
    double mostWatts = 0;
    for (int t = 0; t < network.transmitters(); t++) {
      mostWatts = Math.max(mostWatts, network.transmitterMaxPowerWatts(t));
    }
    String key = network.channels().isPresent() ? "channels" : "gains";
    for (int i = 0; i < network.links(); i++) {
      double loudest = MAX_SIGNAL_TO_NOISE * network.noiseWatts(i);
      for (int t = 0; largestGain * mostWatts > loudest && t < network.transmitters(); t++) {
        if (network.gain(i, t) * network.transmitterMaxPowerWatts(t) > loudest) {
          throw tooLoud(key, GainMatrix.cell(key, i, t), network.gain(i, t));
        }
      }
      if (network.selfInterference(i) * network.maxPowerWatts(i) > loudest) {
        String place = "selfInterference of link " + (i + 1);
        throw tooLoud("selfInterference", place, network.selfInterference(i));
      }
    }
    for (int e = 0; e < network.eavesdroppers().size(); e++) {
      Eavesdropper eavesdropper = network.eavesdroppers().get(e);
      double loudest = MAX_SIGNAL_TO_NOISE * eavesdropper.noiseWatts();
      for (int t = 0; t < network.transmitters(); t++) {
        if (eavesdropper.gain(t) * network.transmitterMaxPowerWatts(t) > loudest) {
          String place = "the gain of eavesdropper " + (e + 1) + " from transmitter " + (t + 1);
          throw tooLoud("eavesdroppers", place, eavesdropper.gain(t));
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
}
