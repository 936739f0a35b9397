package org.hushlink;

import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/** Refuses requests that have no meaning, though the network itself is valid. */
final class Requests {
  /** Powers further above their limit than this are a mistake of units, and would overflow. */
  private static final double MOST_OVER_LIMIT = 1e30;

  private Requests() {}

  static void check(Network network, Objective objective) {
    boolean wider = network.sharesTransmitters() || !network.budgets().isEmpty();
    for (int i = 0; i < network.links(); i++) {
      wider |= network.weight(i) != 1 || network.minRate(i) > 0 || network.servedBy(i) != i;
      wider |= network.selfInterference(i) > 0;
    }
    for (org.hushlink.network.Eavesdropper e : network.eavesdroppers()) {
      wider |= e.cancelsInterference() || e.channels().isPresent();
    }
    if (wider || objective.compareTo(Objective.MIN_POWER) > 0) {
      throw new InvalidNetworkException("gains", "the solver does not cover this request yet");
    }
    if (objective == Objective.MIN_POWER && !hasFloors(network)) {
      throw new InvalidNetworkException(
          "minSecrecyRate",
          "min-power needs a floor, or the answer is silence: set minSecrecyRate above 0 for at"
              + " least one link");
    }
    if (objective == Objective.SUM_EFFICIENCY || objective == Objective.MAX_MIN_EFFICIENCY) {
      for (int i = 0; i < network.links(); i++) {
        if (!(network.circuitPowerWatts(i) >= 1e-60)) {
          throw new InvalidNetworkException(
              "circuitPower",
              ("circuitPower of link " + (i + 1) + " is 0, but " + objective.key())
                  + " needs it positive, or efficiency is highest as the power vanishes: set it,"
                  + " for example to 5 mW");
        }
      }
    }
  }

  static void checkDraws(long draws) {
    if (draws < 1) {
      throw new IllegalArgumentException(
          "the number of draws is " + draws + ": it must be at least 1; try 100000");
    }
  }

  static boolean hasFloors(Network network) {
    for (int i = 0; i < network.links(); i++) {
      if (network.minSecrecyRate(i) > 0) {
        return true;
      }
    }
    return false;
  }

  static double[] checkedCopy(Network network, double[] powersWatts) {
    double[] watts = powersWatts.clone();
    if (watts.length != network.links()) {
      throw new IllegalArgumentException(
          "the number of powers is "
              + watts.length
              + ", but the number of links is "
              + network.links()
              + ": give one power for each link");
    }
    for (int i = 0; i < watts.length; i++) {
      if (!(watts[i] >= 0 && watts[i] <= MOST_OVER_LIMIT * network.maxPowerWatts(i))) {
        throw new IllegalArgumentException(
            ("the power of link " + (i + 1) + " is " + watts[i])
                + ": it must be in watts, not negative, and on the scale of maxPower");
      }
    }
    return watts;
  }
}
