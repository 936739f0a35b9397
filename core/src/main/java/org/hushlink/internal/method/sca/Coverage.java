package org.hushlink.internal.method.sca;

import org.hushlink.network.GainError;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/** Refuses the requests for which the paper has no algorithm. */
final class Coverage {
  /** A convex step has up to 3M variables and 2M² constraints. */
  private static final int MAX_LINKS = 100;

  private Coverage() {}

  static void check(Network network, Objective objective) {
    if (objective == Objective.SUM_SECRECY || objective == Objective.MIN_POWER) {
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
    checkGainError(network);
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
