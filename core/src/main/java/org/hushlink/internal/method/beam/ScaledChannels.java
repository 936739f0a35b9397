package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;

/**
 * A network's known channels as vectors. Each is conjugated and divided by the root of its
 * receiver's noise, so an antenna with the vector a receives aᴴv of the beam v, over a noise of 1.
 * The arrays are for reading only.
 */
final class ScaledChannels {
  final Network network;

  /** For each transmitter, the vector to each user. */
  final double[][][] users;

  /** For each eavesdropper and transmitter, the vector to each antenna; none if it is Rayleigh. */
  final double[][][][] eavesdroppers;

  /**
   * For each transmitter, how many directions that reach no known receiver its last coordinate
   * stands for. Only noise may use that coordinate, and is spread evenly over them. With 0, the
   * last coordinate is like any other.
   */
  final int[] spread;

  ScaledChannels(Network network, double[][][] users, double[][][][] eavesdroppers, int[] spread) {
    this.network = network;
    this.users = users;
    this.eavesdroppers = eavesdroppers;
    this.spread = spread;
  }

  /** Returns the channels with one coordinate for each antenna. */
  static ScaledChannels of(Network network) {
    double[] noise = new double[network.links()];
    Arrays.setAll(noise, network::noiseWatts);
    List<Eavesdropper> all = network.eavesdroppers();
    double[][][][] eavesdroppers = new double[all.size()][][][];
    Arrays.setAll(eavesdroppers, e -> vectors(network, all.get(e)));
    double[][][] users = vectors(network, network.channels().orElseThrow(), noise);
    return new ScaledChannels(network, users, eavesdroppers, new int[network.transmitters()]);
  }

  private static double[][][] vectors(Network network, Eavesdropper eavesdropper) {
    if (eavesdropper.channels().isPresent()) {
      ComplexArray channels = eavesdropper.channels().get();
      double[] noise = new double[channels.shape()[0]];
      Arrays.fill(noise, eavesdropper.noiseWatts());
      return vectors(network, channels, noise);
    }
    double[][][] vectors = new double[network.transmitters()][0][];
    if (eavesdropper.leakProbability().isEmpty()) {
      // Known gains are allowed only from single antennas, where the phase does not matter.
      Arrays.setAll(
          vectors,
          t -> new double[][] {{Math.sqrt(eavesdropper.gain(t) / eavesdropper.noiseWatts()), 0}});
    }
    return vectors;
  }

  private static double[][][] vectors(Network network, ComplexArray channels, double[] noise) {
    double[] real = channels.realParts();
    double[] imag = channels.imagParts();
    int antennas = network.antennas();
    double[][][] vectors = new double[network.transmitters()][noise.length][2 * antennas];
    int next = 0;
    for (int receiver = 0; receiver < noise.length; receiver++) {
      double scale = 1 / Math.sqrt(noise[receiver]);
      for (double[][] fromTransmitter : vectors) {
        double[] vector = fromTransmitter[receiver];
        for (int n = 0; n < antennas; n++, next++) {
          vector[2 * n] = scale * real[next];
          vector[2 * n + 1] = -scale * imag[next];
        }
      }
    }
    return vectors;
  }

  /** Returns the number of complex coordinates of a transmitter's beams. */
  int dimension(int transmitter) {
    return users[transmitter][0].length / 2;
  }

  /** Returns the vector from a link's transmitter to its own user. */
  double[] direct(int link) {
    return users[network.servedBy(link)][link];
  }

  /** Returns whether a transmitter's beam is noise that is {@linkplain #spread spread}. */
  boolean isSpread(int transmitter, double[] beam) {
    return spread[transmitter] > 0 && beam[beam.length - 2] != 0;
  }

  /** Returns the number of coordinates that a transmitter's aimed beams may use. */
  int aimedDimension(int transmitter) {
    return dimension(transmitter) - (spread[transmitter] > 0 ? 1 : 0);
  }

  /** Returns the number of complex coordinates of all the data beams. */
  int coordinates() {
    int sum = 0;
    for (int i = 0; i < network.links(); i++) {
      sum += aimedDimension(network.servedBy(i));
    }
    return sum;
  }

  /** Returns a new basis of the coordinates that a transmitter's aimed beams may not use. */
  OrthonormalBasis unaimed(int transmitter) {
    int dimension = dimension(transmitter);
    OrthonormalBasis basis = new OrthonormalBasis(dimension);
    if (spread[transmitter] > 0) {
      basis.add(ComplexVectors.unit(dimension, dimension - 1));
    }
    return basis;
  }

  /** Returns the vectors from a transmitter to the known antennas that interference can jam. */
  List<double[]> jammable(int transmitter) {
    List<double[]> antennas = new ArrayList<>();
    for (int e = 0; e < eavesdroppers.length; e++) {
      for (double[] antenna : eavesdroppers[e][transmitter]) {
        if (!network.eavesdroppers().get(e).cancelsInterference()
            && ComplexVectors.squaredNorm(antenna) > 0) {
          antennas.add(antenna);
        }
      }
    }
    return antennas;
  }

  /** Returns the links of a transmitter. */
  int[] linksOf(int transmitter) {
    int[] links = new int[network.links()];
    int count = 0;
    for (int i = 0; i < links.length; i++) {
      if (network.servedBy(i) == transmitter) {
        links[count++] = i;
      }
    }
    return Arrays.copyOf(links, count);
  }

  /** Returns a link's self-interference per watt, over its user's noise. */
  double selfInterference(int link) {
    return network.selfInterference(link) / network.noiseWatts(link);
  }

  boolean hasKnownEavesdropper() {
    return Arrays.stream(eavesdroppers).anyMatch(antennas -> antennas[0].length > 0);
  }

  /** Returns whether the network has an eavesdropper that interference can jam. */
  boolean hasEavesdropperToJam() {
    return !network.eavesdroppers().stream().allMatch(Eavesdropper::cancelsInterference);
  }

  /** Returns whether the network has a Rayleigh eavesdropper that interference can jam. */
  boolean hasFadingToJam() {
    for (Eavesdropper eavesdropper : network.eavesdroppers()) {
      if (eavesdropper.leakProbability().isPresent() && !eavesdropper.cancelsInterference()) {
        return true;
      }
    }
    return false;
  }
}
