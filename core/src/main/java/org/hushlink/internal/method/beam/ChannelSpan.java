package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Network;

/**
 * Confines each transmitter's beams to the span of the known channels that leave it, so that the
 * work does not grow with the antennas. No known receiver hears anything outside that span. One
 * more coordinate stands for the outside where power there is of use: to reach a minPower, or to
 * jam a Rayleigh eavesdropper. Artificial noise against such an eavesdropper gets a last coordinate
 * of its own, which stands for all the directions that are left.
 */
final class ChannelSpan {
  /** The channels in the coordinates of the spans. */
  final ScaledChannels channels;

  private final Network network;
  private final OrthonormalBasis[] bases;

  ChannelSpan(Network network) {
    this.network = network;
    channels = ScaledChannels.of(network);
    bases = new OrthonormalBasis[network.transmitters()];
    boolean spreads = network.artificialNoise() && channels.hasFadingToJam();
    boolean usesOutside = channels.hasFadingToJam() && network.links() > 1;
    for (int i = 0; i < network.links(); i++) {
      usesOutside |= network.minPowerWatts(i) > 0 || network.gain(i, network.servedBy(i)) == 0;
    }
    for (int t = 0; t < bases.length; t++) {
      reduce(t, usesOutside, spreads);
    }
  }

  /** Replaces the vectors that leave one transmitter by their coordinates in its span. */
  private void reduce(int t, boolean usesOutside, boolean spreads) {
    List<double[][]> receivers = new ArrayList<>();
    receivers.add(channels.users[t]);
    for (double[][][] eavesdropper : channels.eavesdroppers) {
      receivers.add(eavesdropper[t]);
    }
    int antennas = network.antennas();
    OrthonormalBasis basis = new OrthonormalBasis(antennas);
    for (double[][] vectors : receivers) {
      Arrays.setAll(vectors, k -> basis.add(vectors[k]));
    }
    // A transmitter that nobody hears still needs a coordinate for its data.
    int aimed = Math.min(antennas, Math.max(1, basis.size() + (usesOutside ? 1 : 0)));
    int dimension = Math.min(antennas, spreads ? aimed + 1 : aimed);
    basis.extendTo(dimension);
    for (double[][] vectors : receivers) {
      Arrays.setAll(vectors, k -> Arrays.copyOf(vectors[k], 2 * dimension));
    }
    channels.spread[t] = spreads ? antennas - aimed : 0;
    bases[t] = basis;
  }

  /** Returns the data beams at the antennas, links × antennas. */
  ComplexArray dataAtAntennas(Beams beams) {
    double[][] rows = new double[beams.links][];
    Arrays.setAll(rows, i -> bases[network.servedBy(i)].vectorAt(beams.vectors[i]));
    return array(rows, beams.links, network.antennas());
  }

  /** Returns the noise beams at the antennas, links × count × antennas, padded with zeros. */
  ComplexArray noiseAtAntennas(Beams beams) {
    List<List<double[]>> noise = beams.noise();
    int count = 1;
    for (int i = 0; i < beams.links; i++) {
      noise.set(i, atAntennas(network.servedBy(i), noise.get(i)));
      count = Math.max(count, noise.get(i).size());
    }
    double[][] rows = new double[beams.links * count][0];
    for (int i = 0; i < beams.links; i++) {
      for (int k = 0; k < noise.get(i).size(); k++) {
        rows[i * count + k] = noise.get(i).get(k);
      }
    }
    return array(rows, beams.links, count, network.antennas());
  }

  private List<double[]> atAntennas(int t, List<double[]> noise) {
    List<double[]> lifted = new ArrayList<>();
    int last = channels.dimension(t) - 1;
    for (double[] beam : noise) {
      if (channels.isSpread(t, beam)) {
        bases[t].extendTo(network.antennas());
        double each = ComplexVectors.squaredNorm(beam) / channels.spread[t];
        for (double[] direction : bases[t].from(last)) {
          lifted.add(ComplexVectors.withPower(direction, each));
        }
      } else if (ComplexVectors.squaredNorm(beam) > 0) {
        lifted.add(bases[t].vectorAt(beam));
      }
    }
    return lifted;
  }

  private ComplexArray array(double[][] rows, int... shape) {
    int antennas = network.antennas();
    double[] real = new double[rows.length * antennas];
    double[] imag = new double[real.length];
    for (int row = 0; row < rows.length; row++) {
      for (int n = 0; 2 * n < rows[row].length; n++) {
        real[row * antennas + n] = rows[row][2 * n];
        imag[row * antennas + n] = rows[row][2 * n + 1];
      }
    }
    return ComplexArray.of(shape, real, imag);
  }
}
