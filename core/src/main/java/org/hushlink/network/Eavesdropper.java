package org.hushlink.network;

import java.util.OptionalDouble;

/**
 * A receiver that overhears every link. Eavesdroppers do not collude, and each treats the other
 * links as noise. Immutable.
 */
public final class Eavesdropper {
  private final double[] gains;
  private final double noiseWatts;
  private final OptionalDouble leakProbability;

  private Eavesdropper(double[] gains, double noiseWatts, OptionalDouble leakProbability) {
    this.gains = gains.clone();
    for (int j = 0; j < this.gains.length; j++) {
      if (!Checks.isGain(this.gains[j])) {
        throw Checks.badGain(
            "eavesdroppers", "the eavesdropper's gain from transmitter " + (j + 1), this.gains[j]);
      }
    }
    Checks.positiveWatts("eavesdroppers", "the eavesdropper's noise", noiseWatts);
    this.noiseWatts = noiseWatts;
    this.leakProbability = leakProbability;
  }

  /**
   * Returns an eavesdropper whose channel is known.
   *
   * @param gains the linear power gain from each transmitter
   * @param noiseWatts its noise power
   */
  public static Eavesdropper known(double[] gains, double noiseWatts) {
    return new Eavesdropper(gains, noiseWatts, OptionalDouble.empty());
  }

  /**
   * Returns an eavesdropper whose gains fade independently (Rayleigh) about known means.
   *
   * @param meanGains the mean linear power gain from each transmitter
   * @param noiseWatts its noise power
   * @param leakProbability how often it may hear a link at more than the reported leak rate
   */
  public static Eavesdropper rayleigh(
      double[] meanGains, double noiseWatts, double leakProbability) {
    Checks.probability("leakProbability", leakProbability);
    return new Eavesdropper(meanGains, noiseWatts, OptionalDouble.of(leakProbability));
  }

  /** Returns the linear power gain, or its mean, from a transmitter counted from 0. */
  public double gain(int transmitter) {
    return gains[transmitter];
  }

  /** Returns the noise power. */
  public double noiseWatts() {
    return noiseWatts;
  }

  /** Returns the leak probability, or nothing if the gains are known. */
  public OptionalDouble leakProbability() {
    return leakProbability;
  }

  int transmitters() {
    return gains.length;
  }
}
