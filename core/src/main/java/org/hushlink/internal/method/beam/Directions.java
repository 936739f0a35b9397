package org.hushlink.internal.method.beam;

import java.util.Arrays;
import org.hushlink.network.Beamforming;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/** Rules that give each link's beam a unit direction without any search. */
final class Directions {
  private Directions() {}

  /** Returns the directions of a fixed rule, or null if zero forcing is impossible. */
  static double @Nullable [][] of(ScaledChannels channels, Beamforming rule) {
    return switch (rule) {
      case MRT -> maximumRatio(channels);
      case ZF -> new ZeroForcing(channels).directions();
      case RZF -> signalToLeakage(channels, 1, 0);
      case BEST -> throw new IllegalArgumentException("best is not a fixed rule");
    };
  }

  /** Maximum-ratio transmission: each beam is matched to its user. */
  static double[][] maximumRatio(ScaledChannels channels) {
    double[][] directions = new double[channels.network.links()][];
    Arrays.setAll(directions, i -> ComplexVectors.withPower(target(channels, i), 1));
    return directions;
  }

  /**
   * Returns for each link the generalised eigenvector of its signal against noise and leakage, when
   * a transmitter's links share its power equally. With the users' leakage alone, that is
   * regularised zero forcing.
   *
   * @param userWeight how much leakage to other users counts
   * @param eavesdropperWeight how much leakage to known eavesdroppers counts
   */
  static double[][] signalToLeakage(
      ScaledChannels channels, double userWeight, double eavesdropperWeight) {
    double[][] directions = new double[channels.network.links()][];
    for (int t = 0; t < channels.users.length; t++) {
      int[] links = channels.linksOf(t);
      if (links.length > 0) {
        double watts = channels.network.transmitterMaxPowerWatts(t) / links.length;
        // A user's own term changes only the length of its beam, so one matrix serves them all.
        Covariance leakage = leakage(channels, t, watts, userWeight, eavesdropperWeight);
        for (int i : links) {
          directions[i] = leakage.direction(target(channels, i));
        }
      }
    }
    return directions;
  }

  /** Returns I/watts + Σ weight × a aᴴ over the known antennas that hear a transmitter. */
  static Covariance leakage(
      ScaledChannels channels, int t, double watts, double userWeight, double eavesdropperWeight) {
    Covariance leakage = new Covariance(channels.dimension(t), 1 / watts);
    for (double[] user : channels.users[t]) {
      leakage.add(user, userWeight);
    }
    for (double[][][] eavesdropper : channels.eavesdroppers) {
      for (double[] antenna : eavesdropper[t]) {
        leakage.add(antenna, eavesdropperWeight);
      }
    }
    return leakage;
  }

  /** Returns what a link aims at: its user, or an eavesdropper if it has no channel to its user. */
  static double[] target(ScaledChannels channels, int link) {
    double[] direct = channels.direct(link);
    return ComplexVectors.squaredNorm(direct) > 0 ? direct : jammingTarget(channels, link);
  }

  /** Returns the strongest known eavesdropper antenna, or else where the users hear least. */
  static double[] jammingTarget(ScaledChannels channels, int link) {
    Network network = channels.network;
    int t = network.servedBy(link);
    double[] strongest = ComplexVectors.unit(channels.dimension(t), channels.aimedDimension(t) - 1);
    double most = 0;
    for (double[] antenna : channels.jammable(t)) {
      if (ComplexVectors.squaredNorm(antenna) > most) {
        most = ComplexVectors.squaredNorm(antenna);
        strongest = antenna;
      }
    }
    return strongest;
  }
}
