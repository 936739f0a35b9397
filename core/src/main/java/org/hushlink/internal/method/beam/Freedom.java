package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Which ways a climb may turn the beams.
 *
 * @param turnsData whether the data beams may change direction, and not only power
 * @param keepsOrthogonal whether a transmitter with one link keeps all its beams orthogonal, so
 *     that they fade independently at a Rayleigh eavesdropper. Its noise then keeps its directions.
 */
record Freedom(boolean turnsData, boolean keepsOrthogonal) {
  static Freedom of(ScaledChannels channels, boolean turnsData) {
    return new Freedom(turnsData, channels.hasFadingToJam());
  }

  /** Returns whether a link's beams must stay orthogonal. */
  boolean binds(ScaledChannels channels, int link) {
    return keepsOrthogonal && channels.linksOf(channels.network.servedBy(link)).length == 1;
  }

  /**
   * Drops noise beams without power, and turns those that are free into the eigenvectors of their
   * link's noise covariance. No receiver can tell.
   */
  Beams canonical(ScaledChannels channels, Beams beams) {
    if (beams.streams() == beams.links) {
      return beams;
    }
    List<List<double[]>> noise = beams.noise();
    for (int i = 0; i < beams.links; i++) {
      List<double[]> kept = new ArrayList<>();
      List<double[]> free = new ArrayList<>();
      for (double[] beam : noise.get(i)) {
        if (ComplexVectors.squaredNorm(beam) > 0) {
          (isHeld(channels, i, beam) ? kept : free).add(beam);
        }
      }
      Spectrum spectrum = new Spectrum(free);
      for (int k = 0; k < spectrum.powers.length; k++) {
        if (spectrum.powers[k] > 1e-24 * spectrum.powers[0]) {
          kept.add(ComplexVectors.withPower(spectrum.directions[k], spectrum.powers[k]));
        }
      }
      noise.set(i, kept);
    }
    return Beams.of(beams.data(), noise);
  }

  private boolean isHeld(ScaledChannels channels, int link, double[] noise) {
    return binds(channels, link) || channels.isSpread(channels.network.servedBy(link), noise);
  }

  /**
   * Returns where each stream of {@linkplain #canonical canonical} beams may move, as {@link
   * BeamVariables} wants it. A free noise beam stays orthogonal to where its link's stronger ones
   * start, since mixing them would change nothing and make the Newton matrix singular.
   */
  double[][][] subspaces(ScaledChannels channels, Beams beams) {
    double[][][] subspaces = new double[beams.streams()][][];
    Arrays.setAll(subspaces, s -> subspace(channels, beams, s));
    return subspaces;
  }

  private double[][] subspace(ScaledChannels channels, Beams beams, int stream) {
    int link = beams.owners[stream];
    double[] beam = beams.vectors[stream];
    boolean isData = stream == link;
    if (ComplexVectors.squaredNorm(beam) == 0) {
      return new double[0][];
    }
    if (isData ? !turnsData : isHeld(channels, link, beam)) {
      return new double[][] {ComplexVectors.withPower(beam, 1)};
    }
    int t = channels.network.servedBy(link);
    OrthonormalBasis basis = channels.unaimed(t);
    int end = !isData ? stream : binds(channels, link) ? beams.streams() : 0;
    for (int s = beams.links; s < end; s++) {
      if (beams.owners[s] == link) {
        basis.add(beams.vectors[s]);
      }
    }
    int excluded = basis.size();
    basis.add(beam);
    basis.extendTo(channels.dimension(t));
    return basis.from(excluded);
  }
}
