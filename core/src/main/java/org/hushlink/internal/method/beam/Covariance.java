package org.hushlink.internal.method.beam;

import org.hushlink.internal.channel.CovarianceFactor;

/**
 * A matrix C = floor × I + Σ a aᴴ = L Lᴴ: a {@link CovarianceFactor} whose solves leave their
 * arguments alone, since channels and beams are shared.
 */
final class Covariance {
  private final CovarianceFactor factor;

  Covariance(int dimension, double floor) {
    factor = new CovarianceFactor(dimension);
    factor.setNoise(floor);
  }

  Covariance copy() {
    Covariance copy = new Covariance(columns().length, 0);
    copy.factor.copy(factor);
    return copy;
  }

  /** Returns the columns of L themselves. */
  double[][] columns() {
    return factor.columns();
  }

  /** Adds weight × a aᴴ, for a weight that is not negative. */
  void add(double[] a, double weight) {
    if (weight > 0) {
      factor.add(a, weight);
    }
  }

  /** Returns L⁻¹a, whose squared norm is aᴴC⁻¹a. */
  double[] whiten(double[] a) {
    double[] x = a.clone();
    factor.whiten(x);
    return x;
  }

  /** Returns L⁻ᴴa: the filter that reads the component along a of a whitened vector. */
  double[] filter(double[] a) {
    double[] x = a.clone();
    factor.whitenTransposed(x);
    return x;
  }

  /** Returns the unit vector along C⁻¹a. */
  double[] direction(double[] a) {
    return ComplexVectors.withPower(filter(ComplexVectors.withPower(whiten(a), 1)), 1);
  }
}
