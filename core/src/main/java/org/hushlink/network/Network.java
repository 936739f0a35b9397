package org.hushlink.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Transmitter-user pairs (links) that share one band, with their limits and their eavesdroppers.
 * Methods count links from 0. Powers are watts and rates bit/s/Hz. Immutable.
 *
 * <pre>{@code
 * Network network = Network.builder(gains)
 *     .noiseWatts(1e-3)
 *     .maxPowerWatts(0.02)
 *     .eavesdropper(Eavesdropper.rayleigh(meanGains, 1e-3, 0.05))
 *     .build();
 * }</pre>
 */
public final class Network {
  private final double[][] gains;
  private final double[] noise;
  private final double[] maxPower;
  private final double[] minPower;
  private final OptionalDouble totalPower;
  private final double[] minSecrecyRate;
  private final double[] amplifierEfficiency;
  private final double[] circuitPower;
  private final List<Eavesdropper> eavesdroppers;
  private final @Nullable GainError gainError;

  private Network(Builder builder) {
    gains = builder.gains;
    int links = gains.length;
    noise = Checks.perLink("noise", required("noise", builder.noise), links, Checks::positiveWatts);
    maxPower =
        Checks.perLink(
            "maxPower", required("maxPower", builder.maxPower), links, Checks::positiveWatts);
    minPower = Checks.perLink("minPower", builder.minPower, links, Checks::watts);
    minSecrecyRate = Checks.perLink("minSecrecyRate", builder.minSecrecyRate, links, Checks::rate);
    amplifierEfficiency =
        Checks.perLink("amplifierEfficiency", builder.amplifierEfficiency, links, Checks::fraction);
    circuitPower = Checks.perLink("circuitPower", builder.circuitPower, links, Checks::watts);
    totalPower = builder.totalPower;
    eavesdroppers = List.copyOf(builder.eavesdroppers);
    gainError = builder.gainError;
  }

  /**
   * Starts a network. It also needs a noise and a maximum power.
   *
   * @param gains linear power gains: {@code gains[i][j]} is from transmitter j to user i; copied
   * @throws InvalidNetworkException if the matrix is not square, or holds a negative or NaN gain
   */
  public static Builder builder(double[][] gains) {
    return new Builder(NetworkRules.checkedCopy(gains));
  }

  /** Returns a builder that holds this network's values. */
  public Builder toBuilder() {
    Builder builder = new Builder(gains);
    builder.noise = noise;
    builder.maxPower = maxPower;
    builder.minPower = minPower;
    builder.totalPower = totalPower;
    builder.minSecrecyRate = minSecrecyRate;
    builder.amplifierEfficiency = amplifierEfficiency;
    builder.circuitPower = circuitPower;
    builder.eavesdroppers.addAll(eavesdroppers);
    builder.gainError = gainError;
    return builder;
  }

  /** Returns the number of links. */
  public int links() {
    return gains.length;
  }

  /** Returns the linear power gain from a transmitter to a user. */
  public double gain(int user, int transmitter) {
    return gains[user][transmitter];
  }

  /** Returns the noise power at a link's user. */
  public double noiseWatts(int link) {
    return noise[link];
  }

  /** Returns the most that a link may transmit. */
  public double maxPowerWatts(int link) {
    return maxPower[link];
  }

  /** Returns the least that a link must transmit. */
  public double minPowerWatts(int link) {
    return minPower[link];
  }

  /** Returns the most that all links together may transmit, if that is limited. */
  public OptionalDouble totalPowerWatts() {
    return totalPower;
  }

  /** Returns a link's secrecy floor in bit/s/Hz; 0 means none. */
  public double minSecrecyRate(int link) {
    return minSecrecyRate[link];
  }

  /** Returns the share of a link's amplifier power that is radiated. */
  public double amplifierEfficiency(int link) {
    return amplifierEfficiency[link];
  }

  /** Returns what a link consumes beside its amplifier. */
  public double circuitPowerWatts(int link) {
    return circuitPower[link];
  }

  /** Returns the eavesdroppers, perhaps none. */
  public List<Eavesdropper> eavesdroppers() {
    return eavesdroppers;
  }

  /** Returns the error in the users' gains, or nothing if they are known. */
  public Optional<GainError> gainError() {
    return Optional.ofNullable(gainError);
  }

  private static double[] required(String key, double @Nullable [] values) {
    if (values == null) {
      throw new InvalidNetworkException(
          key, key + " is missing: give one power for all links, or one for each");
    }
    return values;
  }

  /** Collects a network's values. Each per-link method takes one value for all, or one for each. */
  public static final class Builder {
    private static final double[] ZERO = {0};
    private static final double[] ONE = {1};

    private final double[][] gains;
    private final List<Eavesdropper> eavesdroppers = new ArrayList<>();
    private double @Nullable [] noise;
    private double @Nullable [] maxPower;
    private double[] minPower = ZERO;
    private OptionalDouble totalPower = OptionalDouble.empty();
    private double[] minSecrecyRate = ZERO;
    private double[] amplifierEfficiency = ONE;
    private double[] circuitPower = ZERO;
    private @Nullable GainError gainError;

    private Builder(double[][] gains) {
      this.gains = gains;
    }

    /** Sets the noise power at the users. Required. */
    public Builder noiseWatts(double... watts) {
      noise = watts.clone();
      return this;
    }

    /** Sets the most that each link may transmit. Required. */
    public Builder maxPowerWatts(double... watts) {
      maxPower = watts.clone();
      return this;
    }

    /** Sets the least that each link must transmit; 0 by default. */
    public Builder minPowerWatts(double... watts) {
      minPower = watts.clone();
      return this;
    }

    /** Limits the sum of all transmit powers. */
    public Builder totalPowerWatts(double watts) {
      totalPower = OptionalDouble.of(watts);
      return this;
    }

    /** Sets the secrecy floors in bit/s/Hz; 0, the default, means none. */
    public Builder minSecrecyRate(double... bitsPerSecondPerHertz) {
      minSecrecyRate = bitsPerSecondPerHertz.clone();
      return this;
    }

    /** Sets the share of the amplifier's power that is radiated; 1 by default. */
    public Builder amplifierEfficiency(double... share) {
      amplifierEfficiency = share.clone();
      return this;
    }

    /** Sets what each link consumes beside its amplifier. The efficiency objectives need it. */
    public Builder circuitPowerWatts(double... watts) {
      circuitPower = watts.clone();
      return this;
    }

    /** Adds an eavesdropper. */
    public Builder eavesdropper(Eavesdropper eavesdropper) {
      eavesdroppers.add(eavesdropper);
      return this;
    }

    /** Replaces all eavesdroppers. */
    public Builder eavesdroppers(List<Eavesdropper> all) {
      eavesdroppers.clear();
      eavesdroppers.addAll(all);
      return this;
    }

    /** Makes the users' gains uncertain. */
    public Builder gainError(GainError error) {
      gainError = error;
      return this;
    }

    /**
     * Returns the network.
     *
     * @throws InvalidNetworkException if a value is missing, out of range or of the wrong length
     */
    public Network build() {
      Network network = new Network(this);
      NetworkRules.check(network);
      return network;
    }
  }
}
