package org.hushlink.cli;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.text.SafeText;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;

/** Says how the input was understood, so that a wrong unit or orientation shows. */
final class Assumptions {
  private Assumptions() {}

  static String of(Network network, NetworkSource source) {
    List<String> all = new ArrayList<>(source.assumptions());
    all.add(noise(network));
    List<Eavesdropper> eavesdroppers = network.eavesdroppers();
    if (eavesdroppers.isEmpty()) {
      all.add("There is no eavesdropper, so each secrecy rate is the link's whole rate.");
    }
    for (int e = 0; e < eavesdroppers.size(); e++) {
      all.add("Eavesdropper " + (e + 1) + knowledge(eavesdroppers.get(e)));
    }
    if (network.gainError().isPresent()) {
      all.add(error(network.gainError().get()));
    }
    StringBuilder text = new StringBuilder("Assumptions:\n");
    for (String sentence : all) {
      text.append("  ").append(SafeText.terminal(sentence)).append('\n');
    }
    return text.toString();
  }

  private static String noise(Network network) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < network.links(); i++) {
      least = Math.min(least, network.noiseWatts(i));
      most = Math.max(most, network.noiseWatts(i));
    }
    return "The users' noise is "
        + (least < most ? Figures.dbm(least) + " to " : "")
        + Figures.dbm(most)
        + " dBm.";
  }

  private static String knowledge(Eavesdropper eavesdropper) {
    String noise = " has a noise of " + Figures.dbm(eavesdropper.noiseWatts()) + " dBm";
    if (eavesdropper.leakProbability().isEmpty()) {
      return noise + ", and its gains are known exactly.";
    }
    return noise
        + " and Rayleigh fading, with a leak probability of "
        + Figures.percent(eavesdropper.leakProbability().getAsDouble())
        + ".";
  }

  private static String error(GainError error) {
    return "The users' gains have a mean error of "
        + Figures.percent(error.delta())
        + ", with an outage probability of "
        + Figures.percent(error.outageProbability())
        + (error.formula() == GainError.Formula.PAPER ? " by the paper's formula." : ".");
  }
}
