package org.hushlink.internal.problem;

import org.hushlink.internal.channel.Channel;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;

/**
 * Turns a network's gains into signal-to-noise ratios at full power, with a column for each link.
 */
final class Scaling {
  private Scaling() {}

  /** Returns the cross gains, and fills in the direct ones. */
  static double[][] cross(Network network, double[] unitWatts, double[] direct) {
    int links = direct.length;
    boolean inOrder = true;
    for (int j = 0; j < links; j++) {
      inOrder &= network.servedBy(j) == j;
    }
    double[][] cross = new double[links][];
    for (int i = 0; i < links; i++) {
      double perNoise = 1 / network.noiseWatts(i);
      double[] row = new double[Kernels.padded(links + 1)];
      if (inOrder) {
        scaleRow(network, i, unitWatts, perNoise, row);
      } else {
        for (int j = 0; j < links; j++) {
          row[j] = network.gain(i, network.servedBy(j)) * unitWatts[j] * perNoise;
        }
      }
      direct[i] = row[i];
      row[i] = network.selfInterference(i) * unitWatts[i] * perNoise;
      cross[i] = row;
    }
    return cross;
  }

  /** The usual case, as a loop that the JIT can vectorise. */
  private static void scaleRow(
      Network network, int user, double[] unitWatts, double perNoise, double[] row) {
    for (int j = 0; j < unitWatts.length; j++) {
      row[j] = network.gain(user, j) * unitWatts[j] * perNoise;
    }
  }

  /**
   * Returns an eavesdropper's gains. One that cancels interference hears each link alone, so a
   * Rayleigh gain is replaced by the quantile that it exceeds with the leak probability.
   */
  static double[] overheard(Network network, Eavesdropper eavesdropper, double[] unitWatts) {
    double factor = 1 / eavesdropper.noiseWatts();
    if (eavesdropper.cancelsInterference() && eavesdropper.leakProbability().isPresent()) {
      factor *= -Math.log(eavesdropper.leakProbability().getAsDouble());
    }
    double[] gains = new double[Kernels.padded(unitWatts.length + 1)];
    for (int j = 0; j < unitWatts.length; j++) {
      gains[j] = eavesdropper.gain(network.servedBy(j)) * unitWatts[j] * factor;
    }
    return gains;
  }

  static Channel channel(Network network, Eavesdropper eavesdropper, double[] gains) {
    int links = network.links();
    if (eavesdropper.cancelsInterference()) {
      return Channel.cancelling(links);
    }
    if (eavesdropper.leakProbability().isPresent()) {
      return Channel.rayleigh(links, gains, eavesdropper.leakProbability().getAsDouble());
    }
    ComplexArray channels = eavesdropper.channels().orElse(null);
    return channels == null || channels.shape()[0] == 1
        ? Channel.known(links, gains)
        : Channel.array(gains, signatures(network, channels, eavesdropper.noiseWatts()));
  }

  private static double[][] signatures(Network network, ComplexArray channels, double noiseWatts) {
    int antennas = channels.shape()[0];
    double[] real = channels.realParts();
    double[] imag = channels.imagParts();
    double[][] signatures = new double[network.links()][2 * antennas];
    for (int j = 0; j < signatures.length; j++) {
      double scale = Math.sqrt(network.maxPowerWatts(j) / noiseWatts);
      for (int n = 0; n < antennas; n++) {
        int entry = n * network.transmitters() + network.servedBy(j);
        signatures[j][2 * n] = scale * real[entry];
        signatures[j][2 * n + 1] = scale * imag[entry];
      }
    }
    return signatures;
  }
}
