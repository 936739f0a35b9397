package org.hushlink.internal.linalg;

/**
 * The loops that dominate a solve. Rows are {@linkplain #padded padded}, so that no loop has a
 * tail.
 *
 * <p>Every output element adds its terms in index order, without fused multiply-add. So all
 * implementations give the same bits, and one may replace another in the middle of a solve.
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
