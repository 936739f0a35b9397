package org.hushlink.internal.linalg;

/**
 * A symmetric matrix that is described as a sum of terms. A {@link DenseMatrix} adds them up, and
 * an {@link ImplicitMatrix} only remembers them.
 *
 * <p>Every vector given to it must be finite and {@linkplain Kernels#padded padded}, be 0 from the
 * size on, and not change until the matrix is cleared. One that is too short ends in zeros.
 */
public abstract sealed class SymmetricMatrix permits DenseMatrix, ImplicitMatrix {
  int size;
  int width;

  /** Returns the number of rows. */
  public final int size() {
    return size;
  }

  /** Returns the padded length of a row. */
  public final int width() {
    return width;
  }

  /** Adds a value at (i, j), and so also at (j, i). */
  public final void add(int i, int j, double value) {
    if (i == j) {
      addDiagonal(i, value);
    } else {
      upperRow(Math.min(i, j))[Math.max(i, j)] += value;
    }
  }

  /** Adds a value at (i, i). */
  public abstract void addDiagonal(int i, double value);

  /** Returns row i for adding to; only its entries from i on count. */
  public abstract double[] upperRow(int i);

  /** Adds column[i] at (i, j) and (j, i), for the first rows i, all of which lie above row j. */
  public abstract void addColumn(int j, double[] column, int rows);

  /** Adds weight × v vᵀ. */
  public abstract void addSquare(double[] v, double weight);

  /** Adds weight × v vᵀ for a sparse v, whose indices rise. */
  public abstract void addSquare(int[] indices, double[] values, double weight);

  /** Adds v uᵀ + u vᵀ, where u is the returned vector. Fill all of u before any further call. */
  public abstract double[] addPair(double[] v);

  /** Adds Rᵀ diag(square) R + diag(own) R + Rᵀ diag(own), for a square matrix R of these rows. */
  public abstract void addGram(double[][] rows, double[] square, double[] own);
}
