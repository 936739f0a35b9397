package org.hushlink;

import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/** Refuses requests that have no meaning, though the network itself is valid. */
final class Requests {
  /** Powers further above their limit than this are a mistake of units, and would overflow. */
  private static final double MOST_OVER_LIMIT = 1e30;

  private Requests() {}

  static void check(Network network, Objective objective) {
    if (!objective.appliesTo(network)) {
      Objective meant =
          objective == Objective.SUM_RATE ? Objective.SUM_SECRECY : Objective.MAX_MIN_SECRECY;
      throw new InvalidNetworkException(
          "objective",
          ("the objective is " + objective.key() + ", but the network has an eavesdropper: use ")
              + (meant.key() + ", or remove the eavesdroppers"));
    }
    ObjectiveFunction function = ObjectiveFunction.of(objective);
    if (function.isMinimised() && !hasFloors(network)) {
      throw new InvalidNetworkException(
          "minSecrecyRate",
          "min-power needs a floor, or the answer is silence: set minSecrecyRate, minRate or minSinr"
              + " above 0 for at least one link");
    }
    for (int i = 0; function.countsConsumption() && i < network.links(); i++) {
      if (network.weight(i) > 0 && !(network.circuitPowerWatts(i) >= 1e-60)) {
        throw new InvalidNetworkException(
            "circuitPower",
            ("circuitPower of link " + (i + 1) + " is 0, but " + objective.key())
                + " needs it positive, or efficiency is highest as the power vanishes: set it,"
                + " for example to 5 mW");
      }
    }
  }

  static void checkDraws(long draws) {
    if (draws < 1) {
      throw new IllegalArgumentException(
          "the number of draws is " + draws + ": it must be at least 1; try 100000");
    }
  }

  private static boolean hasFloors(Network network) {
    for (int i = 0; i < network.links(); i++) {
      if (network.minSecrecyRate(i) > 0 || network.minRate(i) > 0) {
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
