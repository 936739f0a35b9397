package org.hushlink.internal.method.beam;

import java.util.Arrays;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.jspecify.annotations.Nullable;

/** Refuses, by name, what the beams do not cover. */
final class BeamRules {
  /** A Newton step on this many complex coordinates needs 0.6 GB and 70 billion operations. */
  private static final int MAX_COORDINATES = 3000;

  /** Beams further above their limit than this are a mistake of units, and would overflow. */
  private static final double MOST_OVER_LIMIT = 1e30;

  private BeamRules() {}

  static void checkModel(Network network) {
    if (network.gainError().isPresent() && network.gainError().get().delta() > 0) {
      throw new InvalidNetworkException(
          "gainError",
          "gainError is not covered with channels, since an error in a gain says nothing of the"
              + " channel's direction: remove it, or give gains in place of channels");
    }
    for (int e = 0; e < network.eavesdroppers().size() && network.antennas() > 1; e++) {
      Eavesdropper eavesdropper = network.eavesdroppers().get(e);
      if (eavesdropper.channels().isEmpty() && eavesdropper.leakProbability().isEmpty()) {
        throw new InvalidNetworkException(
            "eavesdroppers",
            ("eavesdropper " + (e + 1) + " has known gains, which do not say what it hears of a")
                + (" beam from " + network.antennas() + " antennas: give its channels, or a")
                + " leakProbability to make the gains Rayleigh means");
      }
    }
  }

  /** Refuses any method but newton for a request that is not one of powers alone. */
  static void checkMethod(ScaledChannels channels, Method method) {
    if (method == Method.NEWTON) {
      return;
    }
    String start = "the method " + method.key() + " chooses powers alone, and does not cover ";
    if (BeamSearch.sendsNoise(channels)) {
      throw new InvalidNetworkException(
          "artificialNoise", start + "artificialNoise: use newton, or go without the noise");
    }
    if (!FixedDirections.isExact(channels)) {
      throw new InvalidNetworkException(
          "leakProbability",
          start
              + "a leakProbability where one transmitter sends several beams, since those fade"
              + " together: use newton");
    }
    throw new InvalidNetworkException(
        "beamforming",
        start + "beamforming best: use newton, or fix the directions with mrt, zf or rzf");
  }

  static void checkSize(ScaledChannels channels) {
    Network network = channels.network;
    int coordinates = channels.coordinates();
    if (coordinates > MAX_COORDINATES) {
      throw new InvalidNetworkException(
          "beamforming",
          ("beamforming best would have to search " + coordinates + " complex coordinates for ")
              + (network.links() + " links, and its limit is " + MAX_COORDINATES)
              + ": fix the directions with rzf, zf or mrt");
    }
  }

  /** Checks beams that a caller gave. */
  static void checkBeams(Network network, ComplexArray beams, @Nullable ComplexArray noiseBeams) {
    if (network.channels().isEmpty()) {
      throw new IllegalArgumentException(
          "beams were given, but the network has gains and no channels: give powers instead");
    }
    int links = network.links();
    int antennas = network.antennas();
    if (!Arrays.equals(beams.shape(), new int[] {links, antennas})) {
      throw wrongShape("beams", beams, "links × antennas, here [" + links + ", " + antennas + "]");
    }
    checkValues("beams", network, beams);
    if (noiseBeams != null) {
      int[] shape = noiseBeams.shape();
      if (shape.length != 3 || shape[0] != links || shape[2] != antennas) {
        String wanted = "links × count × antennas, here [" + links + ", n, " + antennas + "]";
        throw wrongShape("noiseBeams", noiseBeams, wanted);
      }
      checkValues("noiseBeams", network, noiseBeams);
    }
  }

  private static IllegalArgumentException wrongShape(
      String key, ComplexArray array, String wanted) {
    return new IllegalArgumentException(
        key + " has the shape " + Arrays.toString(array.shape()) + ": it must be " + wanted);
  }

  private static void checkValues(String key, Network network, ComplexArray array) {
    double[] real = array.realParts();
    double[] imag = array.imagParts();
    for (int k = 0; k < real.length; k++) {
      int link = k / (real.length / network.links());
      double watts = real[k] * real[k] + imag[k] * imag[k];
      if (!(watts <= MOST_OVER_LIMIT * network.maxPowerWatts(link))) {
        throw new IllegalArgumentException(
            (key + " of link " + (link + 1) + " has the real part " + real[k])
                + (" and the imaginary part " + imag[k] + " at antenna ")
                + (k % network.antennas() + 1)
                + ": it must be finite, in √W, and on the scale of maxPower");
      }
    }
  }
}
