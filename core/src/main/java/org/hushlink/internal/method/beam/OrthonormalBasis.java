package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orthonormal complex vectors, grown one at a time by modified Gram-Schmidt. */
final class OrthonormalBasis {
  /** A vector that keeps less than this share of its squared norm lies in the span. */
  private static final double DEPENDENT = 1e-28;

  private final int dimension;
  private final List<double[]> vectors = new ArrayList<>();

  OrthonormalBasis(int dimension) {
    this.dimension = dimension;
  }

  int size() {
    return vectors.size();
  }

  /** Returns the vectors from this one on. */
  double[][] from(int first) {
    return vectors.subList(first, size()).toArray(new double[0][]);
  }

  /** Forgets all but the first vectors. */
  void truncate(int size) {
    vectors.subList(size, size()).clear();
  }

  /** Widens the span to hold a vector, and returns that vector's coordinates. */
  double[] add(double[] vector) {
    double[] coordinates = new double[2 * size() + 2];
    double[] direction = remainder(vector, coordinates);
    if (direction == null) {
      return Arrays.copyOf(coordinates, 2 * size());
    }
    vectors.add(direction);
    return coordinates;
  }

  /** Returns the unit direction of what lies outside the span, or null if nothing does. */
  double @Nullable [] remainder(double[] vector) {
    return remainder(vector, new double[2 * size() + 2]);
  }

  private double @Nullable [] remainder(double[] vector, double[] coordinates) {
    double[] rest = vector.clone();
    double[] part = new double[2];
    double whole = ComplexVectors.squaredNorm(vector);
    double before;
    double left = whole;
    // Where most of the vector cancels, one pass leaves the rest far from orthogonal.
    do {
      before = left;
      for (int k = 0; k < size(); k++) {
        ComplexVectors.inner(vectors.get(k), rest, part, 0);
        ComplexVectors.add(-part[0], -part[1], vectors.get(k), rest);
        coordinates[2 * k] += part[0];
        coordinates[2 * k + 1] += part[1];
      }
      left = size() == dimension ? 0 : ComplexVectors.squaredNorm(rest);
      if (!(left > DEPENDENT * whole)) {
        return null;
      }
    } while (left < 0.1 * before);
    coordinates[2 * size()] = Math.sqrt(left);
    return ComplexVectors.scaled(rest, 1 / Math.sqrt(left));
  }

  /** Adds vectors until there are this many, each from the axis that the span covers least. */
  void extendTo(int size) {
    double[] covered = new double[dimension];
    int counted = 0;
    while (size() < size) {
      for (; counted < size(); counted++) {
        double[] vector = vectors.get(counted);
        for (int n = 0; n < dimension; n++) {
          covered[n] += vector[2 * n] * vector[2 * n] + vector[2 * n + 1] * vector[2 * n + 1];
        }
      }
      int least = 0;
      for (int n = 1; n < dimension; n++) {
        least = covered[n] < covered[least] ? n : least;
      }
      add(ComplexVectors.unit(dimension, least));
    }
  }

  /** Returns the vector with these coordinates along the first vectors of the basis. */
  double[] vectorAt(double[] coordinates) {
    double[] sum = new double[2 * dimension];
    for (int k = 0; 2 * k < coordinates.length; k++) {
      ComplexVectors.add(coordinates[2 * k], coordinates[2 * k + 1], vectors.get(k), sum);
    }
    return sum;
  }
}
