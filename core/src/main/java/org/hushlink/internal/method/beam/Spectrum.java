package org.hushlink.internal.method.beam;

import java.util.Arrays;
import java.util.List;

/** The positive eigenvalues of Σ v vᴴ over some beams, the largest first, with their vectors. */
final class Spectrum {
  final double[] powers;

  /** Orthonormal. */
  final double[][] directions;

  Spectrum(List<double[]> beams) {
    double[][] vectors = beams.stream().map(double[]::clone).toArray(double[][]::new);
    if (vectors.length > 0 && vectors.length > vectors[0].length / 2) {
      Covariance sum = new Covariance(vectors[0].length / 2, 0);
      beams.forEach(beam -> sum.add(beam, 1));
      vectors = sum.columns();
    }
    ComplexVectors.orthogonalize(vectors);
    Arrays.sort(
        vectors,
        (a, b) -> Double.compare(ComplexVectors.squaredNorm(b), ComplexVectors.squaredNorm(a)));
    double[] all = Arrays.stream(vectors).mapToDouble(ComplexVectors::squaredNorm).toArray();
    int rank = 0;
    while (rank < all.length && all[rank] > 1e-50 * all[0]) {
      rank++;
    }
    powers = Arrays.copyOf(all, rank);
    directions = new double[rank][];
    for (int k = 0; k < rank; k++) {
      directions[k] = ComplexVectors.withPower(vectors[k], 1);
    }
  }

  /** Returns the part of a vector that is orthogonal to all the beams. */
  double[] outside(double[] vector) {
    double[] rest = vector.clone();
    double[] part = new double[2];
    for (double[] direction : directions) {
      ComplexVectors.inner(direction, rest, part, 0);
      ComplexVectors.add(-part[0], -part[1], direction, rest);
    }
    return rest;
  }

  /** Returns (I + x Σ v vᴴ)^(−exponent) times the part of a vector within the beams' span. */
  double[] damped(double[] vector, double x, int exponent) {
    double[] sum = new double[vector.length];
    double[] part = new double[2];
    for (int k = 0; k < powers.length; k++) {
      ComplexVectors.inner(directions[k], vector, part, 0);
      double once = 1 / (1 + x * powers[k]);
      double factor = exponent == 1 ? once : once * once;
      ComplexVectors.add(factor * part[0], factor * part[1], directions[k], sum);
    }
    return sum;
  }
}
