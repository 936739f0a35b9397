package org.hushlink.internal.linalg;

import java.util.Arrays;

/**
 * A symmetric matrix with all its entries, for up to a few hundred rows. Only the upper triangle is
 * kept. Outer products are queued and added in blocks, which is where the speed comes from.
 */
public final class DenseMatrix extends SymmetricMatrix {
  /** Products in one block: enough to hide loading the matrix, few enough to stay in cache. */
  private static final int BLOCK = 48;

  private final double[][] upper;
  private final double[][] left = new double[BLOCK][];
  private final double[][] right = new double[BLOCK][];
  private final double[][] spare;
  private final double[][] widened = new double[BLOCK][];
  private int queued;
  private int threads = 1;

  /** Makes room for matrices of up to this many rows. */
  public DenseMatrix(int capacity) {
    int padded = Kernels.padded(capacity);
    upper = new double[padded][padded];
    spare = new double[BLOCK][padded];
  }

  /** Becomes the zero matrix of this size, to be summed on up to this many threads. */
  public void clear(int size, int threads) {
    this.size = size;
    this.threads = threads;
    width = Kernels.padded(size);
    queued = 0;
    for (int i = 0; i < width; i++) {
      Arrays.fill(upper[i], i & -Kernels.TILE, width, 0);
    }
  }

  @Override
  public void addDiagonal(int i, double value) {
    upper[i][i] += value;
  }

  @Override
  public double[] upperRow(int i) {
    return upper[i];
  }

  @Override
  public void addColumn(int j, double[] column, int rows) {
    for (int i = 0; i < rows; i++) {
      upper[i][j] += column[i];
    }
  }

  @Override
  public void addSquare(double[] v, double weight) {
    queueSquare(v, weight);
  }

  @Override
  public void addSquare(int[] indices, double[] values, double weight) {
    for (int a = 0; a < indices.length; a++) {
      double[] row = upper[indices[a]];
      double factor = weight * values[a];
      for (int b = a; b < indices.length; b++) {
        row[indices[b]] += factor * values[b];
      }
    }
  }

  @Override
  public double[] addPair(double[] v) {
    makeRoom(2);
    double[] partner = spare[queued];
    double[] whole = widen(v);
    queue(partner, whole);
    queue(whole, partner);
    return partner;
  }

  @Override
  public void addGram(double[][] rows, double[] square, double[] own) {
    for (int i = 0; i < rows.length; i++) {
      if (square[i] != 0 || own[i] != 0) {
        // The product supplies all of row i's part of diag(own) R, and this loop its transpose.
        queueSquare(rows[i], square[i])[i] += own[i];
        double[] row = rows[i];
        for (int j = 0; j <= i; j++) {
          upper[j][i] += own[i] * row[j];
        }
      }
    }
  }

  /** Returns the entry at (i, j). */
  public double get(int i, int j) {
    return rows()[Math.min(i, j)][Math.max(i, j)];
  }

  double[][] rows() {
    makeRoom(BLOCK);
    return upper;
  }

  int threads() {
    return threads;
  }

  /** Returns the left factor of the queued product. */
  private double[] queueSquare(double[] v, double weight) {
    makeRoom(1);
    double[] scaled = spare[queued];
    double[] whole = widen(v);
    Kernels.scale(whole, weight, scaled, width);
    queue(scaled, whole);
    return scaled;
  }

  private double[] widen(double[] v) {
    if (v.length >= width) {
      return v;
    }
    if (widened[queued] == null) {
      widened[queued] = new double[upper.length];
    }
    System.arraycopy(v, 0, widened[queued], 0, v.length);
    Arrays.fill(widened[queued], v.length, width, 0);
    return widened[queued];
  }

  private void queue(double[] a, double[] b) {
    left[queued] = a;
    right[queued++] = b;
  }

  private void makeRoom(int products) {
    if (queued + products > BLOCK) {
      KernelChoice.expect((long) queued * width * width, width);
      Products.add(left, right, 0, queued, upper, 0, size, threads);
      queued = 0;
    }
  }
}
