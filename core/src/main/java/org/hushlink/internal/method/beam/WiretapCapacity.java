package org.hushlink.internal.method.beam;

import java.util.Arrays;

/**
 * The secrecy capacity of one link against one eavesdropper: the logarithm of the largest
 * generalised eigenvalue λ of (I + P a aᴴ, I + P Σ g gᴴ), for the vectors a to the user and g to
 * the eavesdropper's antennas (Khisti and Wornell). No scheme does better, with noise or without.
 *
 * <p>As a aᴴ has rank one, the eigenvector is (αI + Σ g gᴴ)⁻¹a with α = (1 − 1/λ)/P, and λ is the
 * root of aᴴ(αI + Σ g gᴴ)⁻¹a = λ, whose left side falls as λ rises. Dinkelbach's iteration finds
 * it.
 */
final class WiretapCapacity {
  private static final int MAX_ITERATIONS = 100;

  /** A user whose gain is ahead by no more than this share is level with the eavesdropper. */
  private static final double TIE = 1e-13;

  private final double[] user;
  private final double[][] antennas;
  private final double evenGain;

  /** The best unit beam at the last power. */
  private double[] direction;

  private double userGain;
  private double leakGain;

  /**
   * Describes a link.
   *
   * @param evenGain what the eavesdropper hears per watt in every direction, besides its antennas
   */
  WiretapCapacity(double[] user, double[][] antennas, double evenGain) {
    this.user = user;
    this.antennas = antennas;
    this.evenGain = evenGain;
    direction = user;
  }

  /** Returns the rate in nats of the best beam of this power, or 0 if no beam has secrecy. */
  double rate(double watts) {
    double gain = ComplexVectors.squaredNorm(user);
    if (gain == 0) {
      return 0;
    }
    double alpha = 1e-20 * Math.min(gain, 1 / watts);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      direction = leakage(alpha).direction(user);
      userGain = ComplexVectors.squaredInner(user, direction);
      leakGain = evenGain + ComplexVectors.squaredNorm(ComplexVectors.inners(antennas, direction));
      double next = (userGain - leakGain) / (1 + watts * userGain);
      if (!(next > alpha * (1 + 1e-13))) {
        break;
      }
      alpha = next;
    }
    boolean ahead = userGain > leakGain * (1 + TIE);
    return ahead ? Math.log1p(watts * (userGain - leakGain) / (1 + watts * leakGain)) : 0;
  }

  /** Returns the capacity's derivative in the power that {@link #rate} was last given. */
  double slope(double watts) {
    return (userGain - leakGain) / ((1 + watts * userGain) * (1 + watts * leakGain));
  }

  /** Returns the best beam's direction at the power that {@link #rate} was last given. */
  double[] direction() {
    return direction;
  }

  /** Returns a rate in nats that is proved to be no less than the capacity at this power. */
  double bound(double watts) {
    double rate = rate(watts);
    if (rate == 0) {
      return 0;
    }
    for (double margin = 1e-12; margin < 1; margin *= 10) {
      double above = rate * (1 + margin);
      Covariance leakage = leakage(-Math.expm1(-above) / watts);
      if (ComplexVectors.squaredNorm(leakage.whiten(user)) <= Math.exp(above)) {
        return above;
      }
    }
    return Math.log1p(watts * ComplexVectors.squaredNorm(user));
  }

  private Covariance leakage(double alpha) {
    Covariance leakage = new Covariance(user.length / 2, alpha + evenGain);
    Arrays.stream(antennas).forEach(antenna -> leakage.add(antenna, 1));
    return leakage;
  }
}
