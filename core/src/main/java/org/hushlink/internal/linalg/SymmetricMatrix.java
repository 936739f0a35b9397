package org.hushlink.internal.linalg;

import java.util.Arrays;

/**
 * A symmetric matrix that is built as a sum of outer products and single entries. Only the upper
 * triangle is kept. Products are queued and added in blocks, which is where the speed comes from.
 *
 * <p>Every vector given to it must be finite, be 0 from the size up to the {@link #width}, and not
 * change until the matrix is next read or cleared.
 */
public final class SymmetricMatrix {
  /** Products in one block: enough to hide loading the matrix, few enough to stay in cache. */
  private static final int BLOCK = 48;

  private final double[][] upper;
  private final double[][] left = new double[BLOCK][];
  private final double[][] right = new double[BLOCK][];
  private final double[][] spare;
  private int size;
  private int width;
  private int queued;
  private int threads = 1;

  /** Makes room for matrices of up to this many rows. */
  public SymmetricMatrix(int capacity) {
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

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns the padded length of a row. */
  public int width() {
    return width;
  }

  /** Adds a value at (i, j), and so also at (j, i). */
  public void add(int i, int j, double value) {
    upper[Math.min(i, j)][Math.max(i, j)] += value;
  }

  /** Returns row i for adding to; only its entries from i on count. */
  public double[] upperRow(int i) {
    return upper[i];
  }

  /** Adds weight × v vᵀ. */
  public void addSquare(double[] v, double weight) {
    makeRoom(1);
    double[] scaled = spare[queued];
    Kernels.scale(v, weight, scaled, width);
    queue(scaled, v);
  }

  /** Adds v uᵀ + u vᵀ, where u is the returned vector. Fill all of u before any further call. */
  public double[] addPair(double[] v) {
    makeRoom(2);
    double[] partner = spare[queued];
    queue(partner, v);
    queue(v, partner);
    return partner;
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

  private void queue(double[] a, double[] b) {
    left[queued] = a;
    right[queued++] = b;
  }

  private void makeRoom(int products) {
    if (queued + products > BLOCK) {
      KernelChoice.expect(queued, width);
      Products.add(left, right, 0, queued, upper, 0, size, threads);
      queued = 0;
    }
  }
}
