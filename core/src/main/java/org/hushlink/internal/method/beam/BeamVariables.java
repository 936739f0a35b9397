package org.hushlink.internal.method.beam;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * The beams as a program's real variables. Stream s is B_s c_s for a complex vector c_s, whose real
 * and imaginary parts are consecutive variables. The program's other variables follow them.
 *
 * <p>The basis B_s is fitted to a start. Its first vector lies along the start, so that keeping the
 * first coordinate real fixes the beam's phase. And it is whitened: a unit step in any direction
 * changes the stream's power, or what some receiver hears, by about its own size. Without that, a
 * beam that nulls a receiver 80 dB above the noise would lie in a valley 10⁴ times longer than
 * wide.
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
    offsets = new int[streams + 1];
    for (int s = 0; s < streams; s++) {
      offsets[s + 1] = offsets[s] + 2 * subspaces[s].length;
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
    Arrays.setAll(grams[s], k -> pull(s, basis[k]));
    if (size > 0) {
      startPoint[offsets[s]] = metric.columns()[0][0] * Math.sqrt(watts);
    }
  }

  /** Returns the number of variables that the beams take. */
  int count() {
    return offsets[bases.length];
  }

  /** Returns a stream's first variable. */
  int offset(int stream) {
    return offsets[stream];
  }

  /** Returns whether a variable is the imaginary part that is held at 0 to fix a phase. */
  boolean fixesPhase(int variable) {
    return Arrays.binarySearch(offsets, variable - 1) >= 0;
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
        ComplexVectors.add(point[at], point[at + 1], bases[s][k], vectors[s]);
      }
    }
    return start.with(vectors);
  }

  /** Returns the squared norm of a stream's variables, which is 1 or more if the start matters. */
  double squaredSize(int stream, double[] point) {
    return ComplexVectors.squaredNorm(
        Arrays.copyOfRange(point, offsets[stream], offsets[stream + 1]));
  }

  /** Prepares the derivatives of the powers at these beams. */
  void differentiate(Beams beams) {
    Arrays.setAll(powerGradients, s -> ComplexVectors.scaled(pull(s, beams.vectors[s]), 2));
  }

  /** Returns B_sᴴu, whose inner product with a step of the variables is uᴴdv. */
  double[] pull(int stream, double[] u) {
    return ComplexVectors.inners(bases[stream], u);
  }

  /** Adds weight × the gradient of Re uᴴv, for a stream's beam v. */
  void addGradient(int stream, double[] u, double weight, double[] out) {
    ComplexVectors.add(weight, 0, pull(stream, u), out, offsets[stream]);
  }

  /** Adds weight × the gradient of a stream's power. */
  void addPowerGradient(int stream, double weight, double[] out) {
    ComplexVectors.add(weight, 0, powerGradients[stream], out, offsets[stream]);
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

  /** Adds the Hessians of the powers that were noted, and forgets them. */
  void addBends(SymmetricMatrix matrix) {
    for (int s = 0; s < bases.length; s++) {
      for (int k = 0; k < grams[s].length; k++) {
        addColumn(s, k, 2 * powerBends[s], 0, grams[s][k], matrix);
      }
      powerBends[s] = 0;
    }
  }

  /** Adds the matrix of the form weight × |uᴴc|², for u in a stream's own variables. */
  void addSquaredModulus(int stream, double[] u, double weight, SymmetricMatrix matrix) {
    for (int k = 0; k < u.length / 2; k++) {
      addColumn(stream, k, weight * u[2 * k], -weight * u[2 * k + 1], u, matrix);
    }
  }

  /** Adds (real + i imag) × u as column k of a Hermitian matrix over a stream's variables. */
  private void addColumn(
      int stream, int k, double real, double imag, double[] u, SymmetricMatrix matrix) {
    int offset = offsets[stream];
    double[] realRow = matrix.upperRow(offset + 2 * k);
    double[] imagRow = matrix.upperRow(offset + 2 * k + 1);
    double diagonal = real * u[2 * k] - imag * u[2 * k + 1];
    realRow[offset + 2 * k] += diagonal;
    imagRow[offset + 2 * k + 1] += diagonal;
    for (int j = 2 * k + 2; j < u.length; j += 2) {
      double re = real * u[j] - imag * u[j + 1];
      double im = real * u[j + 1] + imag * u[j];
      realRow[offset + j] += re;
      realRow[offset + j + 1] += im;
      imagRow[offset + j] -= im;
      imagRow[offset + j + 1] += re;
    }
  }

  /** Adds weight × the product of two streams' power gradients, and so also its transpose. */
  void addPowerProduct(int first, int second, double weight, SymmetricMatrix matrix) {
    double[] left = powerGradients[first];
    double[] right = powerGradients[second];
    for (int i = 0; i < left.length; i++) {
      double[] row = matrix.upperRow(offsets[first] + i);
      for (int j = first == second ? i : 0; j < right.length; j++) {
        row[offsets[second] + j] += weight * left[i] * right[j];
      }
    }
  }
}
