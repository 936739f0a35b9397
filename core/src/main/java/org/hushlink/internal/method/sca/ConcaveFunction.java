package org.hushlink.internal.method.sca;

import java.util.Arrays;
import java.util.BitSet;
import org.hushlink.internal.linalg.SymmetricMatrix;

/** A concave function in a convex step: weight × (Σ bounds − least), with a sparse gradient. */
final class ConcaveFunction {
  /** The link to which it belongs. */
  final int link;

  private final Bound[] bounds;

  /** The variables on which it depends, in rising order, and its slope along each. */
  private final int[] support;

  private final double[] slope;
  private double weight = 1;
  private double least;

  ConcaveFunction(int link, Bound... bounds) {
    this.link = link;
    this.bounds = bounds;
    if (bounds.length == 1) {
      support = bounds[0].support();
      Arrays.sort(support);
    } else {
      BitSet used = new BitSet();
      for (Bound bound : bounds) {
        for (int variable : bound.support()) {
          used.set(variable);
        }
      }
      support = used.stream().toArray();
    }
    slope = new double[support.length];
  }

  /** Builds the bounds at the iterate, and returns this row. */
  ConcaveFunction anchor(double weight, double least) {
    this.weight = weight;
    this.least = least;
    for (Bound bound : bounds) {
      bound.anchor();
    }
    return this;
  }

  double value(double[] v) {
    double sum = 0;
    for (Bound bound : bounds) {
      sum += bound.value(v);
    }
    return weight * (sum - least);
  }

  /**
   * Finds the gradient.
   *
   * @param scratch a vector of zeros, and left so
   */
  void differentiate(double[] v, double[] scratch) {
    for (Bound bound : bounds) {
      bound.addGradient(v, weight, scratch);
    }
    for (int k = 0; k < support.length; k++) {
      slope[k] = scratch[support[k]];
      scratch[support[k]] = 0;
    }
  }

  /** Returns gradient · step. */
  double along(double[] step) {
    double sum = 0;
    for (int k = 0; k < support.length; k++) {
      sum += slope[k] * step[support[k]];
    }
    return sum;
  }

  /** Adds factor × gradient to out. */
  void addGradient(double factor, double[] out) {
    for (int k = 0; k < support.length; k++) {
      out[support[k]] += factor * slope[k];
    }
  }

  /** Adds −multiplier × Hessian to the matrix. */
  void addCurvature(double[] v, double multiplier, SymmetricMatrix matrix) {
    for (Bound bound : bounds) {
      bound.addCurvature(v, multiplier * weight, matrix);
    }
  }

  /** Adds stiffness × gradient gradientᵀ to the matrix. */
  void addSquare(double stiffness, SymmetricMatrix matrix) {
    for (int k = 0; k < support.length; k++) {
      double[] row = matrix.upperRow(support[k]);
      double factor = stiffness * slope[k];
      for (int l = k; l < support.length; l++) {
        row[support[l]] += factor * slope[l];
      }
    }
  }
}
