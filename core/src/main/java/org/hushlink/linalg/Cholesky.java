package org.hushlink.linalg;

/**
 * The square-root-free Cholesky factor Uᵀ D U of a positive definite matrix. Rows are finished four
 * at a time within a block, and each block then updates the rest of the matrix in one product, so
 * one code suits every size from 2 to thousands.
 */
public final class Cholesky {
  private static final int BLOCK = 48;

  /** A pivot that has lost all but this share of its diagonal entry is rounding error. */
  private static final double SMALLEST_PIVOT_SHARE = 1e-15;

  /** The rows of D U. */
  private final double[][] upper;

  /** The rows of −U. */
  private final double[][] multipliers;

  private final double[] inversePivot;
  private int size;

  /** Makes room for matrices of up to this many rows. */
  public Cholesky(int capacity) {
    int padded = Kernels.padded(capacity);
    upper = new double[padded][padded];
    multipliers = new double[padded][padded];
    inversePivot = new double[padded];
  }

  /** Factors matrix + diag(diagonal), and returns whether that was positive definite. */
  public boolean factor(SymmetricMatrix matrix, double[] diagonal) {
    size = matrix.size();
    int width = matrix.width();
    double[][] source = matrix.rows();
    for (int i = 0; i < size; i++) {
      int from = i & -Kernels.LANES;
      System.arraycopy(source[i], from, upper[i], from, width - from);
      upper[i][i] += diagonal[i];
      inversePivot[i] = SMALLEST_PIVOT_SHARE * Math.abs(upper[i][i]);
    }
    for (int first = 0; first < size; first += BLOCK) {
      int end = Math.min(first + BLOCK, size);
      if (!factorBlock(first, end, width)) {
        return false;
      }
      if (end < size) {
        Products.add(multipliers, upper, first, end, upper, end, size, matrix.threads());
      }
    }
    return true;
  }

  private boolean factorBlock(int first, int end, int width) {
    Kernels kernels = Kernels.current();
    for (int tile = first; tile < end; tile += Kernels.TILE_ROWS) {
      if (tile > first) {
        kernels.addProducts(multipliers, upper, first, tile, upper, tile, width);
      }
      for (int i = tile; i < Math.min(tile + Kernels.TILE_ROWS, end); i++) {
        double smallest = inversePivot[i];
        inversePivot[i] = -kernels.eliminate(multipliers, upper, tile, i, width);
        if (!(upper[i][i] > smallest)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Replaces b by the solution of (matrix + diagonal) x = b. */
  public void solve(double[] b) {
    for (int k = 0; k < size; k++) {
      double[] row = multipliers[k];
      double value = b[k];
      for (int j = k + 1; j < size; j++) {
        b[j] += value * row[j];
      }
    }
    // Far entries come first, so that the sum waits for the newest unknown only at its end.
    for (int i = size - 1; i >= 0; i--) {
      double[] row = multipliers[i];
      double sum = b[i] * inversePivot[i];
      for (int j = size - 1; j > i; j--) {
        sum += row[j] * b[j];
      }
      b[i] = sum;
    }
  }
}
