package org.hushlink.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
  private static final double LN_2 = Math.log(2);

  /** Checked, and never changed. Each of its arrays has one value for all, or one for each. */
  private final Builder values;

  private final double[][] gains;
  private final double[] noise;
  private final double[] maxPower;
  private final boolean sharesTransmitters;

  private Network(Builder builder) {
    values = new Builder(builder);
    gains = values.gains.rows;
    int links = gains.length;
    String key = values.channels == null ? "gains" : "channels";
    sharesTransmitters = NetworkRules.checkServedBy(key, values.servedBy, links, transmitters());
    noise = Checks.perLink("noise", required("noise", values.noise), links, Checks::positiveWatts);
    maxPower =
        Checks.oneOrEach(
            "maxPower",
            required("maxPower", values.maxPower),
            transmitters(),
            values.servedBy == null ? "link" : "transmitter",
            Checks::positiveWatts);
    Checks.perLink("minPower", values.minPower, links, Checks::watts);
    Checks.perLink("minSecrecyRate", values.minSecrecyRate, links, Checks::rate);
    Checks.perLink("minRate", values.minRate, links, Checks::rate);
    Checks.perLink("minSinr", values.minSinr, links, Checks::ratio);
    Checks.perLink("weights", values.weights, links, Checks::weight);
    Checks.perLink("selfInterference", values.selfInterference, links, Checks::ratio);
    Checks.perLink("amplifierEfficiency", values.amplifierEfficiency, links, Checks::fraction);
    Checks.perLink("circuitPower", values.circuitPower, links, Checks::watts);
    double hertz = values.bandwidth.orElse(1);
    if (!(hertz >= 1e-6 && hertz <= 1e18)) {
      throw Checks.fault("bandwidth", "bandwidth", hertz, "it must be positive, such as 5 MHz");
    }
    if (values.channels == null && (values.beamforming != null || values.artificialNoise)) {
      String option = values.artificialNoise ? "artificialNoise" : "beamforming";
      throw new InvalidNetworkException(
          option,
          option + " is set, but gains describe single antennas: give channels in their place");
    }
  }

  /**
   * Starts a network of single-antenna transmitters. It also needs a noise and a maximum power.
   *
   * @param gains linear power gains: {@code gains[i][j]} is from transmitter j to user i; copied.
   *     The matrix is square unless {@link Builder#servedBy} is set.
   * @throws InvalidNetworkException if the rows differ in length, or a gain is negative or NaN
   */
  public static Builder builder(double[][] gains) {
    return new Builder(GainMatrix.copyOf(gains), null);
  }

  /**
   * Starts a network of transmitters with several antennas. A user receives Σ channel × beam, with
   * no conjugate.
   *
   * @param channels amplitude gains, users × transmitters × antennas
   * @throws InvalidNetworkException if it has another number of axes, or a value is not finite
   */
  public static Builder builder(ComplexArray channels) {
    return new Builder(GainMatrix.of(channels), channels);
  }

  /** Returns a builder that holds this network's values. */
  public Builder toBuilder() {
    return new Builder(values);
  }

  /** Returns the number of links, which is that of users. */
  public int links() {
    return gains.length;
  }

  /** Returns the number of transmitters. */
  public int transmitters() {
    return gains[0].length;
  }

  /** Returns the transmitter of a link. */
  public int servedBy(int link) {
    return values.servedBy == null ? Objects.checkIndex(link, links()) : values.servedBy[link];
  }

  /** Returns whether some transmitter serves several links. */
  public boolean sharesTransmitters() {
    return sharesTransmitters;
  }

  /**
   * Returns the linear power gain from a transmitter to a user. With several antennas it is the
   * channel's squared norm.
   */
  public double gain(int user, int transmitter) {
    return gains[user][transmitter];
  }

  /**
   * Returns the channels, users × transmitters × antennas, if they were given in place of gains.
   */
  public Optional<ComplexArray> channels() {
    return Optional.ofNullable(values.channels);
  }

  /** Returns the number of antennas at each transmitter. */
  public int antennas() {
    return values.channels == null ? 1 : values.channels.shape()[2];
  }

  /** Returns how beams are aimed, where there are {@link #channels}. */
  public Beamforming beamforming() {
    return values.beamforming == null ? Beamforming.BEST : values.beamforming;
  }

  /** Returns whether transmitters may send noise beside their data. */
  public boolean artificialNoise() {
    return values.artificialNoise;
  }

  /** Returns the noise power at a link's user. */
  public double noiseWatts(int link) {
    return of(noise, link);
  }

  /** Returns the most that a link may transmit, which is the limit of its transmitter. */
  public double maxPowerWatts(int link) {
    return transmitterMaxPowerWatts(servedBy(link));
  }

  /** Returns the most that a transmitter may send over all its links. */
  public double transmitterMaxPowerWatts(int transmitter) {
    return maxPower[maxPower.length == 1 ? 0 : transmitter];
  }

  /** Returns a link's weight in the objective; 0 for a dedicated jammer. */
  public double weight(int link) {
    return of(values.weights, link);
  }

  /** Returns the floor on a link's own rate in bit/s/Hz, from minRate or minSinr; 0 means none. */
  public double minRate(int link) {
    double sinr = of(values.minSinr, link);
    double rate = of(values.minRate, link);
    return sinr > 0 ? Math.max(rate, Math.log1p(sinr) / LN_2) : rate;
  }

  /** Returns the linear gain from a link's own power into the interference at its user. */
  public double selfInterference(int link) {
    return of(values.selfInterference, link);
  }

  /** Returns the linear limits on the powers, apart from maxPower and totalPower. */
  public List<Budget> budgets() {
    return values.budgets;
  }

  /** Returns the bandwidth, if it was given. It turns bit/s/Hz into bit/s, and changes no power. */
  public OptionalDouble bandwidthHertz() {
    return values.bandwidth;
  }

  /** Returns the least that a link must transmit. */
  public double minPowerWatts(int link) {
    return of(values.minPower, link);
  }

  /** Returns the most that all links together may transmit, if that is limited. */
  public OptionalDouble totalPowerWatts() {
    return values.totalPower;
  }

  /** Returns a link's secrecy floor in bit/s/Hz; 0 means none. */
  public double minSecrecyRate(int link) {
    return of(values.minSecrecyRate, link);
  }

  /** Returns the share of a link's amplifier power that is radiated. */
  public double amplifierEfficiency(int link) {
    return of(values.amplifierEfficiency, link);
  }

  /** Returns what a link consumes beside its amplifier. */
  public double circuitPowerWatts(int link) {
    return of(values.circuitPower, link);
  }

  /** Returns the eavesdroppers, perhaps none. */
  public List<Eavesdropper> eavesdroppers() {
    return values.eavesdroppers;
  }

  /** Returns the error in the users' gains, or nothing if they are known. */
  public Optional<GainError> gainError() {
    return Optional.ofNullable(values.gainError);
  }

  private double of(double[] oneOrEach, int link) {
    Objects.checkIndex(link, gains.length);
    return oneOrEach[oneOrEach.length == 1 ? 0 : link];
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

    private final GainMatrix gains;
    private final @Nullable ComplexArray channels;
    private List<Eavesdropper> eavesdroppers = List.of();
    private List<Budget> budgets = List.of();
    private int @Nullable [] servedBy;
    private double[] weights = ONE;
    private double[] minRate = ZERO;
    private double[] minSinr = ZERO;
    private double[] selfInterference = ZERO;
    private OptionalDouble bandwidth = OptionalDouble.empty();
    private @Nullable Beamforming beamforming;
    private boolean artificialNoise;
    private double @Nullable [] noise;
    private double @Nullable [] maxPower;
    private double[] minPower = ZERO;
    private OptionalDouble totalPower = OptionalDouble.empty();
    private double[] minSecrecyRate = ZERO;
    private double[] amplifierEfficiency = ONE;
    private double[] circuitPower = ZERO;
    private @Nullable GainError gainError;

    private Builder(GainMatrix gains, @Nullable ComplexArray channels) {
      this.gains = gains;
      this.channels = channels;
    }

    private Builder(Builder other) {
      this(other.gains, other.channels);
      eavesdroppers = other.eavesdroppers;
      budgets = other.budgets;
      servedBy = other.servedBy;
      weights = other.weights;
      minRate = other.minRate;
      minSinr = other.minSinr;
      selfInterference = other.selfInterference;
      bandwidth = other.bandwidth;
      beamforming = other.beamforming;
      artificialNoise = other.artificialNoise;
      noise = other.noise;
      maxPower = other.maxPower;
      minPower = other.minPower;
      totalPower = other.totalPower;
      minSecrecyRate = other.minSecrecyRate;
      amplifierEfficiency = other.amplifierEfficiency;
      circuitPower = other.circuitPower;
      gainError = other.gainError;
    }

    /** Sets the noise power at the users. Required. */
    public Builder noiseWatts(double... watts) {
      noise = watts.clone();
      return this;
    }

    /** Sets the most that each transmitter may send, over all its links. Required. */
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

    /** Names each link's transmitter, counted from 0; by default link i has transmitter i. */
    public Builder servedBy(int... transmitters) {
      servedBy = transmitters.clone();
      return this;
    }

    /** Sets the links' weights; 1 by default. A link of weight 0 is a dedicated jammer. */
    public Builder weights(double... weights) {
      this.weights = weights.clone();
      return this;
    }

    /** Sets floors on the users' own rates in bit/s/Hz; 0, the default, means none. */
    public Builder minRate(double... bitsPerSecondPerHertz) {
      minRate = bitsPerSecondPerHertz.clone();
      return this;
    }

    /** Sets floors on the users' linear SINRs. Where minRate is set too, the higher holds. */
    public Builder minSinr(double... ratios) {
      minSinr = ratios.clone();
      return this;
    }

    /** Sets the linear gain from each link's own power into its interference; 0 by default. */
    public Builder selfInterference(double... gains) {
      selfInterference = gains.clone();
      return this;
    }

    /** Adds a linear limit on the powers. */
    public Builder budget(Budget budget) {
      budgets = appended(budgets, budget);
      return this;
    }

    /** Replaces all budgets. */
    public Builder budgets(List<Budget> all) {
      budgets = List.copyOf(all);
      return this;
    }

    /** Sets the bandwidth, with which results can be given in bit/s and bit/J. */
    public Builder bandwidthHertz(double hertz) {
      bandwidth = OptionalDouble.of(hertz);
      return this;
    }

    /** Sets how beams are aimed; {@link Beamforming#BEST} by default. It needs channels. */
    public Builder beamforming(Beamforming rule) {
      beamforming = rule;
      return this;
    }

    /** Lets transmitters send noise beside their data; false by default. It needs channels. */
    public Builder artificialNoise(boolean allowed) {
      artificialNoise = allowed;
      return this;
    }

    /** Adds an eavesdropper. */
    public Builder eavesdropper(Eavesdropper eavesdropper) {
      eavesdroppers = appended(eavesdroppers, eavesdropper);
      return this;
    }

    /** Replaces all eavesdroppers. */
    public Builder eavesdroppers(List<Eavesdropper> all) {
      eavesdroppers = List.copyOf(all);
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
      NetworkRules.check(network, gains.largest);
      return network;
    }

    private static <T> List<T> appended(List<T> list, T last) {
      if (list.isEmpty()) {
        return List.of(last);
      }
      List<T> longer = new ArrayList<>(list);
      longer.add(last);
      return List.copyOf(longer);
    }
  }
}
