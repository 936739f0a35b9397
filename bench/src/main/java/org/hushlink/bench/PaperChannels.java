package org.hushlink.bench;

import java.util.List;
import java.util.Locale;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.study.channel.Gains;
import org.hushlink.study.channel.RayleighModel;

/** The draws of {@code hushlink reproduce} at 20 mW, under each kind of channel knowledge. */
enum PaperChannels {
  PERFECT,
  PARTIAL,
  ROBUST_PAPER,
  ROBUST_EXACT;

  /** The mean gain from a transmitter to another link's user. */
  static final double CROSS_GAIN = 0.01;

  private static final long SEED = 1;
  private static final double NOISE = 1e-3;
  private static final double LEAK_PROBABILITY = 0.4;

  static String decibels(double gain) {
    return Math.round(10 * Math.log10(gain)) + " dB";
  }

  boolean hasGainError() {
    return this == ROBUST_PAPER || this == ROBUST_EXACT;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace("_", ", ");
  }

  Network draw(int links, double crossGain, double floor, int trial) {
    Gains gains = new RayleighModel(links, 1, crossGain, List.of(0.1)).draw(SEED, trial);
    double[] overheard = gains.eavesdroppers()[0];
    Network.Builder builder =
        Network.builder(gains.users())
            .noiseWatts(NOISE)
            .maxPowerWatts(0.02)
            .amplifierEfficiency(0.4)
            .circuitPowerWatts(5e-3)
            .minSecrecyRate(floor)
            .eavesdropper(
                this == PERFECT
                    ? Eavesdropper.known(overheard, NOISE)
                    : Eavesdropper.rayleigh(overheard, NOISE, LEAK_PROBABILITY));
    GainError error = GainError.of(0.1, 0.1);
    return switch (this) {
      case PERFECT, PARTIAL -> builder.build();
      case ROBUST_PAPER -> builder.gainError(error.withFormula(GainError.Formula.PAPER)).build();
      case ROBUST_EXACT -> builder.gainError(error).build();
    };
  }
}
