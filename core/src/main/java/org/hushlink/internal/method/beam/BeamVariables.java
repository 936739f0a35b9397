package org.hushlink.internal.method.beam;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * The beams as a program's real variables. Stream s is B_s c_s for a complex vector c_s, whose real
 * and imaginary parts are consecutive variables, but that the first entry is real. The program's
 * other variables follow them.
 *
 * <p>The basis B_s is fitted to a start. Its first vector lies along the start, so that the real
 * first entry fixes the beam's phase. And it is whitened: a unit step in any direction changes the
 * stream's power, or what some receiver hears, by about its own size. Without that, a beam that
 * nulls a receiver 80 dB above the noise would lie in a valley 10⁴ times longer than wide.
 */
final class BeamVariables {
  private final Beams start;
  private final double[][][] bases;
  private final int[] offsets;
  private final double[] startPoint;

  /** For each stream, the columns of B_sᴴB_s. */
  private final double[][][] grams;

  private final double[][] powerGradients;
  private final double[] powerBends;

  /** For each stream, the columns of the Hermitian matrix that has been noted. */
  private final double[][][] bends;

  private int width;

  /**
   * Fits variables to a start, to which the reception must have listened.
   *
   * @param subspaces for each stream, an orthonormal basis of where it may move, whose first vector
   *     lies along the start; none holds it at zero
   */
  BeamVariables(Reception reception, Beams start, double[][][] subspaces) {
    this.start = start;
    int streams = start.streams();
    bases = new double[streams][][];
    grams = new double[streams][][];
    bends = new double[streams][][];
    offsets = new int[streams + 1];
    for (int s = 0; s < streams; s++) {
      offsets[s + 1] = offsets[s] + Math.max(0, 2 * subspaces[s].length - 1);
    }
    startPoint = new double[count()];
    double[] watts = start.watts();
    for (int s = 0; s < streams; s++) {
      double own = ComplexVectors.squaredNorm(start.vectors[s]);
      // Weak noise must be free to grow to the size of its link.
      double scale = s < start.links ? own : Math.max(own, 0.1 * watts[start.owners[s]]);
      whiten(s, subspaces[s], metric(reception, s, subspaces[s], scale), own);
    }
    powerGradients = new double[streams][];
    powerBends = new double[streams];
  }

  private Covariance metric(Reception reception, int s, double[][] subspace, double watts) {
    Covariance metric = new Covariance(subspace.length, 1 / watts);
    if (subspace.length == 0) {
      return metric;
    }
    for (Receiver user : reception.users) {
      for (double[] direction : user.sensitiveDirections(s)) {
        metric.add(ComplexVectors.inners(subspace, direction), 1);
      }
    }
    // A leak matters once it is level with the link's own SINR, even far below the noise.
    double level = s < start.links ? Math.max(1e-30, Math.min(1, larger(reception, s))) : 1;
    for (Receiver eavesdropper : reception.eavesdroppers) {
      for (double[] direction : eavesdropper.sensitiveDirections(s)) {
        metric.add(ComplexVectors.inners(subspace, direction), 1 / level);
      }
    }
    return metric;
  }

  private static double larger(Reception reception, int link) {
    return Math.max(reception.sinr(link), reception.leakSinr(link));
  }

  private void whiten(int s, double[][] subspace, Covariance metric, double watts) {
    int size = subspace.length;
    double[][] basis = new double[size][];
    Arrays.setAll(
        basis,
        k -> ComplexVectors.combination(subspace, metric.filter(ComplexVectors.unit(size, k))));
    bases[s] = basis;
    grams[s] = new double[size][];
    bends[s] = new double[size][2 * size];
    Arrays.setAll(grams[s], k -> pull(s, basis[k]));
    if (size > 0) {
      startPoint[offsets[s]] = metric.columns()[0][0] * Math.sqrt(watts);
    }
  }

  /** Returns the number of variables that the beams take. */
  int count() {
    return offsets[bases.length];
  }

  /** Makes room for further variables after the beams', and returns the start among them all. */
  double[] startAmong(int variables) {
    width = Kernels.padded(variables);
    return Arrays.copyOf(startPoint, width);
  }

  /** Returns a vector of zeros over all the variables. */
  double[] newVector() {
    return new double[width];
  }

  /** Returns the beams at a point. */
  Beams beams(double[] point) {
    double[][] vectors = new double[bases.length][];
    for (int s = 0; s < vectors.length; s++) {
      vectors[s] = new double[start.vectors[s].length];
      for (int k = 0; k < bases[s].length; k++) {
        int at = offsets[s] + 2 * k;
        double imag = k == 0 ? 0 : point[at];
        ComplexVectors.add(point[k == 0 ? at : at - 1], imag, bases[s][k], vectors[s]);
      }
    }
    return start.with(vectors);
  }

  /** Returns the squared norm of a stream's variables, which is 1 or more if the start matters. */
  double squaredSize(int stream, double[] point) {
    double sum = 0;
    for (int j = offsets[stream]; j < offsets[stream + 1]; j++) {
      sum += point[j] * point[j];
    }
    return sum;
  }

  /** Returns whether no stream has moved by more than a unit, or half its size if that is more. */
  boolean isNear(double[] point, double[] centre) {
    for (int s = 0; s < bases.length; s++) {
      double moved = 0;
      for (int j = offsets[s]; j < offsets[s + 1]; j++) {
        moved += (point[j] - centre[j]) * (point[j] - centre[j]);
      }
      if (moved > 1 && moved > 0.25 * squaredSize(s, centre)) {
        return false;
      }
    }
    return true;
  }

  /** Prepares the derivatives of the powers at these beams. */
  void differentiate(Beams beams) {
    Arrays.setAll(powerGradients, s -> ComplexVectors.scaled(pull(s, beams.vectors[s]), 2));
  }

  /** Returns B_sᴴu, whose inner product with a step of the variables is uᴴdv. */
  double[] pull(int stream, double[] u) {
    return ComplexVectors.inners(bases[stream], u);
  }

  /** Adds the gradient of Re(((real + i imag) u)ᴴ c), for u in a stream's own variables. */
  void add(int stream, double real, double imag, double[] u, double[] out) {
    int offset = offsets[stream];
    if (u.length > 0) {
      out[offset] += real * u[0] - imag * u[1];
    }
    for (int j = 2; j < u.length; j += 2) {
      out[offset + j - 1] += real * u[j] - imag * u[j + 1];
      out[offset + j] += real * u[j + 1] + imag * u[j];
    }
  }

  /** Adds weight × the gradient of Re uᴴv, for a stream's beam v. */
  void addGradient(int stream, double[] u, double weight, double[] out) {
    add(stream, weight, 0, pull(stream, u), out);
  }

  /** Adds weight × the gradient of a stream's power. */
  void addPowerGradient(int stream, double weight, double[] out) {
    add(stream, weight, 0, powerGradients[stream], out);
  }

  /** Adds weight × the gradient of a link's power. */
  void addLinkPowerGradient(int link, double weight, double[] out) {
    addPowerGradient(link, weight, out);
    for (int s = start.links; s < bases.length; s++) {
      if (start.owners[s] == link) {
        addPowerGradient(s, weight, out);
      }
    }
  }

  /** Notes weight × the Hessian of a stream's power, for {@link #addBends}. */
  void bendPower(int stream, double weight) {
    powerBends[stream] += weight;
  }

  /** Notes weight × the Hessian of a link's power, for {@link #addBends}. */
  void bendLinkPower(int link, double weight) {
    powerBends[link] += weight;
    for (int s = start.links; s < bases.length; s++) {
      powerBends[s] += start.owners[s] == link ? weight : 0;
    }
  }

  /** Notes the Hessian weight × u uᴴ, for u in a stream's own variables, for {@link #addBends}. */
  void bendAlong(int stream, double[] u, double weight) {
    for (int k = 0; k < u.length; k += 2) {
      double[] column = bends[stream][k / 2];
      double real = weight * u[k];
      double imag = -weight * u[k + 1];
      for (int j = k; j < u.length; j += 2) {
        column[j] += real * u[j] - imag * u[j + 1];
        column[j + 1] += real * u[j + 1] + imag * u[j];
      }
    }
  }

  /** Adds the Hessians that were noted, each stream's as one block, and forgets them. */
  void addBends(SymmetricMatrix matrix) {
    for (int s = 0; s < bases.length; s++) {
      for (int k = 0; k < bends[s].length; k++) {
        double[] column = bends[s][k];
        ComplexVectors.add(2 * powerBends[s], 0, grams[s][k], column);
        addColumn(offsets[s], 2 * k, column, matrix);
        Arrays.fill(column, 0);
      }
      powerBends[s] = 0;
    }
  }

  /** Adds a Hermitian matrix's column, from its diagonal entry on, as two real rows. */
  private static void addColumn(int offset, int diagonal, double[] column, SymmetricMatrix matrix) {
    int real = offset + Math.max(0, diagonal - 1);
    double[] realRow = matrix.upperRow(real);
    realRow[real] += column[diagonal];
    for (int j = diagonal + 2; j < column.length; j++) {
      realRow[offset + j - 1] += column[j];
    }
    if (diagonal > 0) {
      double[] imagRow = matrix.upperRow(real + 1);
      imagRow[real + 1] += column[diagonal];
      for (int j = diagonal + 2; j < column.length; j += 2) {
        imagRow[offset + j - 1] -= column[j + 1];
        imagRow[offset + j] += column[j];
      }
    }
  }

  /** Adds weight × the product of two streams' power gradients, and so also its transpose. */
  void addPowerProduct(int first, int second, double weight, SymmetricMatrix matrix) {
    double[] left = powerGradients[first];
    double[] right = powerGradients[second];
    for (int i = 0; i < left.length - 1; i++) {
      double[] row = matrix.upperRow(offsets[first] + i);
      double factor = weight * left[i == 0 ? 0 : i + 1];
      for (int j = first == second ? i : 0; j < right.length - 1; j++) {
        row[offsets[second] + j] += factor * right[j == 0 ? 0 : j + 1];
      }
    }
  }
}
