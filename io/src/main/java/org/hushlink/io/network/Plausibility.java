package org.hushlink.io.network;

import java.util.Optional;
import org.hushlink.io.table.ValueScale;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;

/**
 * Warns of gains that no radio has. Gains above 1 alone are no sign: papers often divide them by
 * the noise.
 */
final class Plausibility {
  /** 100 dB above the noise is beyond any receiver, and 60 dB below it beyond any code. */
  private static final double LOUDEST_SNR = 1e10;

  private static final double FAINTEST_SNR = 1e-6;
  private static final double AMPLIFYING = 10;
  private static final double LOUDEST_IN_DECIBELS = 1e6;

  private Plausibility() {}

  static Optional<String> ofUsers(Network network, GainScale scale) {
    double power = 0;
    for (int t = 0; t < network.transmitters(); t++) {
      power = Math.max(power, network.transmitterMaxPowerWatts(t));
    }
    double gain = 0;
    double snr = 0;
    for (int i = 0; i < network.links(); i++) {
      double loudest = 0;
      for (int t = 0; t < network.transmitters(); t++) {
        loudest = Math.max(loudest, network.gain(i, t));
      }
      gain = Math.max(gain, loudest);
      snr = Math.max(snr, loudest * power / network.noiseWatts(i));
    }
    return loud(scale, gain, snr);
  }

  static Optional<String> ofEavesdropper(Network network, int number, GainScale scale) {
    Eavesdropper eavesdropper = network.eavesdroppers().get(number);
    double gain = 0;
    double received = 0;
    for (int t = 0; t < network.transmitters(); t++) {
      gain = Math.max(gain, eavesdropper.gain(t));
      received = Math.max(received, eavesdropper.gain(t) * network.transmitterMaxPowerWatts(t));
    }
    return loud(scale, gain, received / eavesdropper.noiseWatts());
  }

  private static Optional<String> loud(GainScale reading, double gain, double snr) {
    if (gain <= 1) {
      return Optional.empty();
    }
    ValueScale scale = reading.scale();
    String name = reading.array().name();
    Optional<String> loss =
        scale == ValueScale.LOSS_DB
            ? Optional.empty()
            : reading.array().table().flatMap(Captions::loss);
    boolean implausible =
        scale == ValueScale.DBM
            || loss.isPresent()
            || (gain > AMPLIFYING && snr > LOUDEST_SNR)
            || (scale.isDecibels() && gain >= LOUDEST_IN_DECIBELS);
    if (!implausible) {
      return Optional.empty();
    }
    String fix =
        switch (scale) {
          case LOSS_DB -> "if negative numbers are gains, not losses, say scale: db (--scale db)";
          case DBM ->
              "check surveyPower, and that each level has its minus sign; for path losses say"
                  + " scale: loss-db (--scale loss-db)";
          default -> "if the numbers are path losses in dB, say scale: loss-db (--scale loss-db)";
        };
    return Optional.of(
        (loss.isPresent() ? Captions.says(name, loss.get()) + ", but" : name)
            + (" gives a gain of +" + decibels(gain) + " dB as " + scale.words())
            + (", so more would arrive than is sent; " + fix));
  }

  /** Warns if no user can hear its own transmitter. */
  static Optional<String> ofDirectPaths(Network network) {
    double best = 0;
    for (int i = 0; i < network.links() && best < FAINTEST_SNR; i++) {
      double received = network.gain(i, network.servedBy(i)) * network.maxPowerWatts(i);
      best = Math.max(best, received / network.noiseWatts(i));
    }
    if (best >= FAINTEST_SNR) {
      return Optional.empty();
    }
    return Optional.of(
        best == 0
            ? "every link's own gain is 0; from a survey between nodes, pick links (--links) that"
                + " are heard"
            : ("even at full power the best link is " + decibels(1 / best) + " dB below its noise;")
                + " check the scale of the gains, and the units of noise and maxPower");
  }

  /** Warns of a transmitter without users, which is what a column too many looks like. */
  static Optional<String> ofIdleTransmitters(Network network) {
    if (!network.sharesTransmitters() && network.transmitters() == network.links()) {
      return Optional.empty();
    }
    boolean[] serves = new boolean[network.transmitters()];
    for (int i = 0; i < network.links(); i++) {
      serves[network.servedBy(i)] = true;
    }
    for (int t = 0; t < serves.length; t++) {
      if (!serves[t]) {
        return Optional.of(
            "transmitter "
                + (t + 1)
                + " is not in servedBy, so it stays silent; check that there is one column for"
                + " each transmitter, not for each link");
      }
    }
    return Optional.empty();
  }

  private static long decibels(double ratio) {
    return Math.round(10 * Math.log10(ratio));
  }
}
