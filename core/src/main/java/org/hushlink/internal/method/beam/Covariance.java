package org.hushlink.internal.method.beam;

/**
 * A matrix C = floor × I + Σ a aᴴ, kept as its Cholesky factor L Lᴴ. Each term is rotated into the
 * factor, so C is never formed, and the floor survives beside terms that are 30 decades larger.
 */
final class Covariance {
  /** The columns of L, whose diagonal is real. */
  private final double[][] columns;

  private final double[] rest;

  Covariance(int dimension, double floor) {
    columns = new double[dimension][2 * dimension];
    rest = new double[2 * dimension];
    double root = Math.sqrt(floor);
    for (int k = 0; k < dimension; k++) {
      columns[k][2 * k] = root;
    }
  }

  Covariance copy() {
    Covariance copy = new Covariance(columns.length, 0);
    for (int k = 0; k < columns.length; k++) {
      System.arraycopy(columns[k], 0, copy.columns[k], 0, rest.length);
    }
    return copy;
  }

  /** Returns the columns of L themselves, whose outer products add up to C. */
  double[][] columns() {
    return columns;
  }

  /** Adds weight × a aᴴ, for a weight that is not negative. */
  void add(double[] a, double weight) {
    double root = weight == 1 ? 1 : Math.sqrt(weight);
    for (int j = 0; j < rest.length; j++) {
      rest[j] = root * a[j];
    }
    for (int k = 0; k < rest.length; k += 2) {
      double size = rest[k] * rest[k] + rest[k + 1] * rest[k + 1];
      if (size > 0) {
        rotateInto(columns[k / 2], k, size);
      }
    }
  }

  /** A Givens rotation, which clears the entry of the rest that is level with the diagonal. */
  private void rotateInto(double[] column, int k, double size) {
    double diagonal = Math.sqrt(column[k] * column[k] + size);
    double inverse = 1 / diagonal;
    double cosine = column[k] * inverse;
    double sineReal = rest[k] * inverse;
    double sineImag = rest[k + 1] * inverse;
    column[k] = diagonal;
    for (int j = k + 2; j < rest.length; j += 2) {
      double re = column[j];
      double im = column[j + 1];
      column[j] = cosine * re + sineReal * rest[j] + sineImag * rest[j + 1];
      column[j + 1] = cosine * im + sineReal * rest[j + 1] - sineImag * rest[j];
      rest[j] = cosine * rest[j] - sineReal * re + sineImag * im;
      rest[j + 1] = cosine * rest[j + 1] - sineReal * im - sineImag * re;
    }
  }

  /** Returns L⁻¹a, whose squared norm is aᴴC⁻¹a. */
  double[] whiten(double[] a) {
    double[] x = a.clone();
    for (int k = 0; k < x.length; k += 2) {
      double[] column = columns[k / 2];
      double re = x[k] / column[k];
      double im = x[k + 1] / column[k];
      x[k] = re;
      x[k + 1] = im;
      for (int j = k + 2; j < x.length; j += 2) {
        x[j] -= re * column[j] - im * column[j + 1];
        x[j + 1] -= re * column[j + 1] + im * column[j];
      }
    }
    return x;
  }

  /** Returns L⁻ᴴa: the filter that reads the component along a of a whitened vector. */
  double[] filter(double[] a) {
    double[] x = a.clone();
    for (int k = x.length - 2; k >= 0; k -= 2) {
      double[] column = columns[k / 2];
      double re = x[k];
      double im = x[k + 1];
      for (int j = k + 2; j < x.length; j += 2) {
        re -= column[j] * x[j] + column[j + 1] * x[j + 1];
        im -= column[j] * x[j + 1] - column[j + 1] * x[j];
      }
      x[k] = re / column[k];
      x[k + 1] = im / column[k];
    }
    return x;
  }

  /** Returns the unit vector along C⁻¹a. */
  double[] direction(double[] a) {
    return ComplexVectors.withPower(filter(ComplexVectors.withPower(whiten(a), 1)), 1);
  }
}
