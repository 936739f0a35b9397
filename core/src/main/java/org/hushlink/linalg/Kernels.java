package org.hushlink.linalg;

/**
 * The loops that dominate a solve. Rows are {@linkplain #padded padded}, so that no loop has a
 * tail.
 *
 * <p>Every output element adds its terms in index order, without fused multiply-add. So all
 * implementations give the same bits, and one may replace another in the middle of a solve.
 */
public interface Kernels {
  /** Rows hold a multiple of this many values: the widest vector register. */
  int LANES = 8;

  /** {@link #addProducts} works on this many rows at once. */
  int TILE_ROWS = 4;

  /** Returns the fastest kernels that are ready. */
  static Kernels current() {
    return KernelChoice.current();
  }

  /** Returns the length of an array that holds this many values and can go to a kernel. */
  static int padded(int length) {
    return (length + LANES - 1) & -LANES;
  }

  /**
   * Adds {@code weights[k] * rows[k][j]} to {@code out[j]}, for k below count and j below width.
   */
  void addCombination(double[][] rows, double[] weights, int count, double[] out, int width);

  /** Sets {@code out[j]} to {@code factor * row[j]}, for j below width. */
  void scale(double[] row, double factor, double[] out, int width);

  /**
   * Adds {@code left[k][i] * right[k][j]} to {@code out[i][j]}, for k from {@code from} up to
   * {@code to}, the {@link #TILE_ROWS} rows i from {@code row}, and j from i up to width. Entries
   * left of the diagonal may be overwritten with anything.
   */
  void addProducts(
      double[][] left, double[][] right, int from, int to, double[][] out, int row, int width);

  /**
   * Makes one row of a Cholesky factor. With i = {@code row}, adds {@code multipliers[k][i] *
   * upper[k][j]} to {@code upper[i][j]} for k from {@code from} up to i, and sets {@code
   * multipliers[i][j]} to {@code upper[i][j] * (-1 / upper[i][i])}, for j from i up to width.
   *
   * @return {@code -1 / upper[i][i]}
   */
  double eliminate(double[][] multipliers, double[][] upper, int from, int row, int width);
}
