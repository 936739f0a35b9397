package org.hushlink.cli;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;

/** Says how the input was understood, so that a wrong unit or orientation shows. */
final class Assumptions {
  private Assumptions() {}

  /** Returns the block of text that ends a table. */
  static String of(Network network, NetworkSource source) {
    StringBuilder text = new StringBuilder("Assumptions:\n");
    for (String sentence : sentences(network, source)) {
      text.append("  ").append(SafeText.terminal(sentence)).append('\n');
    }
    return text.toString();
  }

  /** Returns the sentences, with the user's own words in them as they were written. */
  static List<String> sentences(Network network, NetworkSource source) {
    List<String> all = new ArrayList<>(source.assumptions());
    if (network.sharesTransmitters()) {
      all.add(
          Numbers.count(network.transmitters(), "transmitter")
              + (network.transmitters() == 1 ? " serves " : " serve ")
              + network.links()
              + " users, and maxPower holds for each transmitter over all its links.");
    }
    if (network.channels().isPresent()) {
      all.add(beams(network));
    }
    all.add(noise(network));
    List<Eavesdropper> eavesdroppers = network.eavesdroppers();
    if (eavesdroppers.isEmpty()) {
      all.add("There is no eavesdropper, so each secrecy rate is the link's whole rate.");
    }
    for (int e = 0; e < eavesdroppers.size(); e++) {
      Eavesdropper eavesdropper = eavesdroppers.get(e);
      all.add(
          "Eavesdropper "
              + (e + 1)
              + knowledge(eavesdropper)
              + (eavesdropper.cancelsInterference() ? " It cancels all interference." : ""));
    }
    if (network.gainError().isPresent()) {
      all.add(error(network.gainError().get()));
    }
    return all;
  }

  private static String beams(Network network) {
    String directions =
        switch (network.beamforming()) {
          case BEST -> "chosen together with the powers";
          case MRT -> "fixed by maximum-ratio transmission";
          case ZF -> "fixed by zero forcing";
          case RZF -> "fixed by regularised zero forcing";
        };
    return "The beams' directions are "
        + directions
        + (network.artificialNoise() ? ", with" : ", without")
        + " artificial noise.";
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
        + " dBm"
        + (network.bandwidthHertz().isPresent()
            ? " in a band of "
                + Numbers.text(network.bandwidthHertz().getAsDouble() / 1e6)
                + " MHz."
            : ".");
  }

  private static String knowledge(Eavesdropper eavesdropper) {
    String noise = " has a noise of " + Figures.dbm(eavesdropper.noiseWatts()) + " dBm";
    if (eavesdropper.channels().isPresent()) {
      int antennas = eavesdropper.channels().get().shape()[0];
      return noise
          + ", its channels are known exactly"
          + (antennas > 1 ? ", and it combines " + antennas + " antennas as best it can." : ".");
    }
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
