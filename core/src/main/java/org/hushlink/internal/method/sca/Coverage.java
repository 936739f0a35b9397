package org.hushlink.internal.method.sca;

import java.util.List;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/** Refuses the requests for which the paper has no algorithm. */
final class Coverage {
  /** A convex step has up to 3M variables and 2M² constraints. */
  private static final int MAX_LINKS = 100;

  private static final List<Objective> OBJECTIVES =
      List.of(Objective.MAX_MIN_SECRECY, Objective.SUM_EFFICIENCY, Objective.MAX_MIN_EFFICIENCY);

  private Coverage() {}

  static void check(Network network, Objective objective) {
    if (!OBJECTIVES.contains(objective)) {
      throw refusal(
          "objective",
          "the objective is " + objective.key(),
          "only max-min-secrecy, sum-efficiency and max-min-efficiency",
          "choose one of those");
    }
    if (network.links() > MAX_LINKS) {
      throw refusal(
          "gains",
          "gains has " + network.links() + " links",
          "at most " + MAX_LINKS,
          "solve a smaller network");
    }
    int eavesdroppers = network.eavesdroppers().size();
    if (eavesdroppers != 1) {
      throw refusal(
          "eavesdroppers",
          "the network has " + (eavesdroppers == 0 ? "no" : eavesdroppers) + " eavesdroppers",
          "exactly one, as the paper does",
          eavesdroppers == 0 ? "add one" : "keep one");
    }
    checkPowers(network);
    checkWiderKeys(network);
    checkGainError(network);
  }

  private static void checkWiderKeys(Network network) {
    Eavesdropper eavesdropper = network.eavesdroppers().get(0);
    refuseIf(network.sharesTransmitters(), "servedBy", "a transmitter for each link");
    refuseIf(!network.budgets().isEmpty(), "budgets", "a maxPower for each link");
    refuseIf(eavesdropper.channels().isPresent(), "channels", "an eavesdropper with one antenna");
    refuseIf(
        eavesdropper.cancelsInterference(),
        "cancelsInterference",
        "an eavesdropper that the other links jam");
    for (int i = 0; i < network.links(); i++) {
      refuseIf(network.weight(i) != 1, "weights", "links of weight 1");
      refuseIf(network.minRate(i) > 0, "minRate", "floors on secrecy, not minRate or minSinr");
      refuseIf(network.selfInterference(i) > 0, "selfInterference", "interference between links");
    }
  }

  private static void refuseIf(boolean isSet, String key, String covered) {
    if (isSet) {
      throw refusal(key, key + " is set", "only " + covered + ", as the paper does", "remove it");
    }
  }

  private static void checkPowers(Network network) {
    String covered = "only a maxPower for each link, as the paper does";
    if (network.totalPowerWatts().isPresent()) {
      String found = "totalPower is " + network.totalPowerWatts().getAsDouble() + " W";
      throw refusal("totalPower", found, covered, "remove totalPower");
    }
    for (int i = 0; i < network.links(); i++) {
      if (network.minPowerWatts(i) > 0) {
        String found = "minPower of link " + (i + 1) + " is " + network.minPowerWatts(i) + " W";
        throw refusal("minPower", found, covered, "remove minPower");
      }
    }
  }

  private static void checkGainError(Network network) {
    GainError error = network.gainError().orElse(null);
    if (error == null || error.delta() == 0) {
      return;
    }
    if (error.formula() != GainError.Formula.PAPER) {
      throw refusal(
          "formula",
          "the gainError formula is exact",
          "only the paper's outage formula",
          "set the formula to paper, which understates the outage");
    }
    if (network.eavesdroppers().get(0).leakProbability().isEmpty()) {
      throw refusal(
          "gainError",
          "gainError is set and the eavesdropper's gains are known",
          "gain error only with a Rayleigh eavesdropper, as the paper does",
          "give the eavesdropper a leakProbability");
    }
  }

  private static InvalidNetworkException refusal(
      String key, String found, String covered, String otherFix) {
    return new InvalidNetworkException(
        key,
        found
            + ", but path-following covers "
            + covered
            + ": use the method newton, or "
            + otherFix);
  }
}
