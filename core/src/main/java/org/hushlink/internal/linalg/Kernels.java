package org.hushlink.internal.linalg;

/**
 * The loops that dominate a solve. Rows are {@linkplain #padded padded}, so that no loop has a
 * tail.
 *
 * <p>Every output element adds its terms in a fixed order, without fused multiply-add. So all
 * implementations for one width give the same bits, and one may replace another in the middle of a
 * solve.
 */
public interface Kernels {
  /** Matrices are worked on in tiles of this many rows and columns. */
  int TILE = 4;

  /** Returns the fastest kernels that are ready for rows of this length. */
  static Kernels forWidth(int width) {
    return KernelChoice.forWidth(width);
  }

  /** Returns the length of an array that holds this many values and can go to a kernel. */
  static int padded(int length) {
    return (length + TILE - 1) & -TILE;
  }

  /** Sets {@code out[j]} to {@code factor * row[j]}, for j below a padded width. */
  static void scale(double[] row, double factor, double[] out, int width) {
    for (int j = 0; j < width; j += TILE) {
      out[j] = factor * row[j];
      out[j + 1] = factor * row[j + 1];
      out[j + 2] = factor * row[j + 2];
      out[j + 3] = factor * row[j + 3];
    }
  }

  /** Adds {@code factor * row[j]} to {@code out[j]}, for j below any length. */
  static void addScaled(double[] row, double factor, double[] out, int length) {
    for (int j = 0; j < length; j++) {
      out[j] += factor * row[j];
    }
  }

  /** Raises {@code out[j]} to at least {@code row[j]}, for j below any length. */
  static void raise(double[] row, double[] out, int length) {
    for (int j = 0; j < length; j++) {
      out[j] = Math.max(out[j], row[j]);
    }
  }

  /** Returns the inner product over a padded width. Four sums hide the latency of an addition. */
  static double dot(double[] a, double[] b, int width) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    for (int j = 0; j < width; j += TILE) {
      sum0 += a[j] * b[j];
      sum1 += a[j + 1] * b[j + 1];
      sum2 += a[j + 2] * b[j + 2];
      sum3 += a[j + 3] * b[j + 3];
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }

  /** Does {@link #setInnerProducts} with the fastest kernels that are ready. */
  static void multiply(double[][] rows, int from, int to, double[] x, double[] out, int length) {
    // A product with a vector takes about four times as long for each multiplication.
    KernelChoice.expect(4L * (to - from) * length, length);
    forWidth(length).setInnerProducts(rows, from, to, x, out, length);
  }

  /**
   * Sets {@code out[i]} to the inner product of {@code rows[i]} and x over any length, for a range
   * of rows. The wide kernels add as {@link #dot} does, and then add what is left of the length.
   */
  void setInnerProducts(double[][] rows, int from, int to, double[] x, double[] out, int length);

  /**
   * Adds {@code weights[k] * rows[k][j]} to {@code out[j]}, for k below count and j below width.
   */
  void addCombination(double[][] rows, double[] weights, int count, double[] out, int width);

  /**
   * Adds {@code left[k][i] * right[k][j]} to {@code out[i][j]}, for k from {@code from} up to
   * {@code to}, the {@link #TILE} rows i from {@code row}, and j from {@code column} up to width.
   */
  void addProducts(
      double[][] left,
      double[][] right,
      int from,
      int to,
      double[][] out,
      int row,
      int column,
      int width);
}
