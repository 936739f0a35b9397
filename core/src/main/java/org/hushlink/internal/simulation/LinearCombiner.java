package org.hushlink.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;

/**
 * The SINRs behind an array's best linear combiner, as a least-squares problem: with the other
 * links' signatures as the columns of B, the SINR is the least of ‖a − Bx‖² + ‖x‖², in units of the
 * noise. That is the squared distance of (a, 0) from the columns of (B, I), found by Gram-Schmidt.
 */
final class LinearCombiner {
  private LinearCombiner() {}

  static double[] sinrs(Network network, Eavesdropper eavesdropper, double[] watts) {
    ComplexArray channels = eavesdropper.channels().orElseThrow();
    int antennas = channels.shape()[0];
    double[] real = channels.realParts();
    double[] imag = channels.imagParts();
    double[][] signatures = new double[watts.length][2 * antennas];
    for (int j = 0; j < watts.length; j++) {
      double amplitude = Math.sqrt(watts[j] / eavesdropper.noiseWatts());
      for (int n = 0; n < antennas; n++) {
        int entry = n * network.transmitters() + network.servedBy(j);
        signatures[j][2 * n] = amplitude * real[entry];
        signatures[j][2 * n + 1] = amplitude * imag[entry];
      }
    }
    double[] sinrs = new double[watts.length];
    Arrays.setAll(sinrs, link -> sinr(signatures, link));
    return sinrs;
  }

  /**
   * The columns of (I, −Bᴴ), one for each antenna, span what is orthogonal to those of (B, I). So
   * the distance is the length of the projection on them.
   */
  static double sinr(double[][] signatures, int link) {
    int rows = signatures[0].length;
    double[] target = Arrays.copyOf(signatures[link], rows + 2 * signatures.length);
    List<double[]> basis = new ArrayList<>();
    double sinr = 0;
    for (int n = 0; n < rows; n += 2) {
      double[] column = new double[target.length];
      column[n] = 1;
      for (int j = 0; j < signatures.length; j++) {
        column[rows + 2 * j] = j == link ? 0 : -signatures[j][n];
        column[rows + 2 * j + 1] = j == link ? 0 : signatures[j][n + 1];
      }
      for (int pass = 0; pass < 2; pass++) {
        basis.forEach(unit -> removeAlong(unit, column));
      }
      double length = Math.sqrt(Arrays.stream(column).map(part -> part * part).sum());
      Arrays.setAll(column, k -> column[k] / length);
      basis.add(column);
      sinr += removeAlong(column, target);
    }
    return sinr;
  }

  /** Removes a vector's part along a unit vector, and returns the squared length of that part. */
  private static double removeAlong(double[] unit, double[] vector) {
    double real = 0;
    double imag = 0;
    for (int k = 0; k < unit.length; k += 2) {
      real += unit[k] * vector[k] + unit[k + 1] * vector[k + 1];
      imag += unit[k] * vector[k + 1] - unit[k + 1] * vector[k];
    }
    for (int k = 0; k < unit.length; k += 2) {
      vector[k] -= real * unit[k] - imag * unit[k + 1];
      vector[k + 1] -= real * unit[k + 1] + imag * unit[k];
    }
    return real * real + imag * imag;
  }
}
