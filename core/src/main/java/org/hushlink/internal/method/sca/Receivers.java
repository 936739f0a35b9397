package org.hushlink.internal.method.sca;

import java.util.function.IntFunction;
import org.hushlink.internal.linalg.Elementary;
import org.jspecify.annotations.Nullable;

/**
 * What one side hears of each link at the iterate: the links' users, or the eavesdropper. Powers
 * are in units of the receiver's noise.
 */
final class Receivers {
  /** The paper's x̄ or x̄_e for known gains, and R̄ or r̄ for random ones. */
  final double[] sinr;

  /** ln(1 + SINR). */
  final double[] rate;

  /** A link's SINR over its own received power: the noise as a share of its interference. */
  final double[] noiseShare;

  /** What link j adds to link i's interference, as a share of it; 0 for j = i. */
  final double[][] share;

  private final double[] ownGain;
  private final IntFunction<double[]> gains;
  private final @Nullable OutageEquation outage;

  /**
   * Describes a side.
   *
   * @param gains the gains from all transmitters that a link meets; its own entry is ignored
   * @param outage null if the gains are known
   */
  Receivers(
      int links, double[] ownGain, IntFunction<double[]> gains, @Nullable OutageEquation outage) {
    this.ownGain = ownGain;
    this.gains = gains;
    this.outage = outage;
    sinr = new double[links];
    rate = new double[links];
    noiseShare = new double[links];
    share = new double[links][links];
  }

  /** Returns the equation of a side whose gains are random. */
  OutageEquation outage() {
    if (outage == null) {
      throw new IllegalStateException("known gains have no outage equation");
    }
    return outage;
  }

  /**
   * Listens to one link at new powers.
   *
   * @param guess where the search for the link's noise share begins, if the gains are random
   */
  void listen(int link, double[] powers, double guess) {
    double[] row = gains.apply(link);
    double[] received = share[link];
    double total = 1;
    for (int j = 0; j < received.length; j++) {
      received[j] = j == link ? 0 : row[j] * powers[j];
      total += received[j];
    }
    double x = outage == null ? 1 / total : outage.root(received, guess);
    for (int j = 0; j < received.length; j++) {
      received[j] *= x;
    }
    noiseShare[link] = x;
    sinr[link] = ownGain[link] * powers[link] * x;
    rate[link] = Elementary.log1p(sinr[link]);
  }

  /** Returns whether anything of a link's own signal arrives. */
  boolean hears(int link) {
    return ownGain[link] > 0;
  }

  /** Returns SINR/(1 + SINR), the slope of a link's rate in ln SINR. */
  double slope(int link) {
    return sinr[link] / (1 + sinr[link]);
  }

  /** Returns a link's noise plus interference at relative powers v, over that at the iterate. */
  double interference(int link, double[] v) {
    double[] shares = share[link];
    double sum = noiseShare[link];
    for (int j = 0; j < shares.length; j++) {
      sum += shares[j] * v[j];
    }
    return sum;
  }

  /** Adds weight × the gradient of {@link #interference}. */
  void addInterferenceGradient(int link, double weight, double[] out) {
    double[] shares = share[link];
    for (int j = 0; j < shares.length; j++) {
      out[j] += weight * shares[j];
    }
  }
}
