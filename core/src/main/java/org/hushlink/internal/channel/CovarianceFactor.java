package org.hushlink.internal.channel;

import java.util.Arrays;

/**
 * The Cholesky factor L of a covariance I + Σ p a aᴴ. Each term enters by Givens rotations, so the
 * covariance, whose condition is the square of the factor's, is never formed. Complex vectors hold
 * real and imaginary parts in turn.
 */
public final class CovarianceFactor {
  /** The columns of L, whose diagonal is real. */
  private final double[][] columns;

  private final double[] rest;

  /** Makes room for this many antennas. */
  public CovarianceFactor(int antennas) {
    columns = new double[antennas][2 * antennas];
    rest = new double[2 * antennas];
  }

  /** Becomes the factor of the noise alone. */
  public void setIdentity() {
    setNoise(1);
  }

  /** Becomes the factor of a noise other than 1. With 0, the covariance may stay singular. */
  public void setNoise(double power) {
    double amplitude = Math.sqrt(power);
    for (int k = 0; k < columns.length; k++) {
      Arrays.fill(columns[k], 0);
      columns[k][2 * k] = amplitude;
    }
  }

  /** Returns the columns of L themselves, whose outer products add up to the covariance. */
  public double[][] columns() {
    return columns;
  }

  /** Becomes another factor of the same size. */
  public void copy(CovarianceFactor other) {
    for (int k = 0; k < columns.length; k++) {
      System.arraycopy(other.columns[k], 0, columns[k], 0, rest.length);
    }
  }

  /** Adds power × a aᴴ to the covariance. */
  public void add(double[] a, double power) {
    double amplitude = Math.sqrt(power);
    for (int n = 0; n < rest.length; n++) {
      rest[n] = amplitude * a[n];
    }
    for (int k = 0; k < rest.length; k += 2) {
      double[] column = columns[k / 2];
      double length =
          Math.sqrt(column[k] * column[k] + rest[k] * rest[k] + rest[k + 1] * rest[k + 1]);
      if (length == 0) {
        continue;
      }
      double cosine = column[k] / length;
      double sineReal = rest[k] / length;
      double sineImag = rest[k + 1] / length;
      column[k] = length;
      for (int n = k + 2; n < rest.length; n += 2) {
        double real = column[n];
        double imag = column[n + 1];
        column[n] = cosine * real + sineReal * rest[n] + sineImag * rest[n + 1];
        column[n + 1] = cosine * imag + sineReal * rest[n + 1] - sineImag * rest[n];
        rest[n] = cosine * rest[n] - (sineReal * real - sineImag * imag);
        rest[n + 1] = cosine * rest[n + 1] - (sineReal * imag + sineImag * real);
      }
    }
  }

  /** Replaces x by L⁻¹x. */
  public void whiten(double[] x) {
    for (int k = 0; k < x.length; k += 2) {
      double[] column = columns[k / 2];
      x[k] /= column[k];
      x[k + 1] /= column[k];
      for (int n = k + 2; n < x.length; n += 2) {
        x[n] -= column[n] * x[k] - column[n + 1] * x[k + 1];
        x[n + 1] -= column[n] * x[k + 1] + column[n + 1] * x[k];
      }
    }
  }

  /** Replaces x by L⁻ᴴx. */
  public void whitenTransposed(double[] x) {
    for (int k = x.length - 2; k >= 0; k -= 2) {
      double[] column = columns[k / 2];
      for (int n = k + 2; n < x.length; n += 2) {
        x[k] -= column[n] * x[n] + column[n + 1] * x[n + 1];
        x[k + 1] -= column[n] * x[n + 1] - column[n + 1] * x[n];
      }
      x[k] /= column[k];
      x[k + 1] /= column[k];
    }
  }
}
