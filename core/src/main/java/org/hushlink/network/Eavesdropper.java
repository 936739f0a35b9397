package org.hushlink.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A receiver that overhears every link. It treats the other links as noise, unless it {@linkplain
 * #withCancellation cancels} them. Eavesdroppers that collude are one {@linkplain #array array}.
 * Immutable.
 */
public final class Eavesdropper {
  private static final int MAX_ANTENNAS = 64;

  private final double[] gains;
  private final double noiseWatts;
  private final OptionalDouble leakProbability;
  private final @Nullable ComplexArray channels;
  private final boolean cancelsInterference;

  private Eavesdropper(
      double[] gains,
      double noiseWatts,
      OptionalDouble leakProbability,
      @Nullable ComplexArray channels,
      boolean cancelsInterference) {
    this.channels = channels;
    this.cancelsInterference = cancelsInterference;
    this.gains = gains.clone();
    for (int j = 0; j < this.gains.length; j++) {
      if (!Checks.isGain(this.gains[j])) {
        throw Checks.badGain(
            "eavesdroppers", "the eavesdropper's gain from transmitter " + (j + 1), this.gains[j]);
      }
    }
    Checks.require("eavesdroppers", "the eavesdropper's noise", noiseWatts, Checks::positiveWatts);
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
    return new Eavesdropper(gains, noiseWatts, OptionalDouble.empty(), null, false);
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
    return new Eavesdropper(meanGains, noiseWatts, OptionalDouble.of(leakProbability), null, false);
  }

  /**
   * Returns an eavesdropper with several antennas and known channels, which listens to each link
   * through the best linear combiner.
   *
   * @param channels amplitude gains, its antennas × transmitters; where transmitters have several
   *     antennas, those are a third axis
   * @param noiseWatts the noise power at each of its antennas
   */
  public static Eavesdropper array(ComplexArray channels, double noiseWatts) {
    int[] shape = channels.shape();
    if (shape.length < 2
        || shape.length > 3
        || Arrays.stream(shape).anyMatch(length -> length == 0)
        || shape[0] > MAX_ANTENNAS) {
      throw new InvalidNetworkException(
          "eavesdroppers",
          ("the eavesdropper's channels have the shape " + Arrays.toString(shape))
              + (": the first axis is its antennas, from 1 to " + MAX_ANTENNAS)
              + ", the second the transmitters, and any third their antennas");
    }
    double[] gains = new double[shape[1]];
    for (double[] atAntenna : channels.squaredNorms()) {
      Arrays.setAll(gains, t -> gains[t] + atAntenna[t]);
    }
    return new Eavesdropper(gains, noiseWatts, OptionalDouble.empty(), channels, false);
  }

  /** Returns the same eavesdropper, able to remove every link but the one that it listens to. */
  public Eavesdropper withCancellation() {
    return new Eavesdropper(gains, noiseWatts, leakProbability, channels, true);
  }

  /** Returns whether it removes the other links, so that jamming does nothing against it. */
  public boolean cancelsInterference() {
    return cancelsInterference;
  }

  /** Returns the channels of an {@linkplain #array array}. */
  public Optional<ComplexArray> channels() {
    return Optional.ofNullable(channels);
  }

  /**
   * Returns the linear power gain, or its mean, from a transmitter counted from 0. For an array it
   * is the sum over all antennas.
   */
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
