package org.hushlink.internal.linalg;

import static org.hushlink.internal.linalg.Kernels.TILE;

/**
 * The square-root-free Cholesky factor Uᵀ D U of a positive definite matrix. Rows are finished four
 * at a time within a block, and each block then updates the rest of the matrix in one product, so
 * one code suits every size from 2 to thousands. The padding is factored as an identity.
 */
public final class Cholesky {
  private static final int BLOCK = 48;

  /** A pivot that has lost all but this share of its diagonal entry is rounding error. */
  private static final double SMALLEST_PIVOT_SHARE = 1e-15;

  /** The rows of D U. */
  private final double[][] upper;

  /** The rows of −U for one block. Row k serves every row of that number modulo the block. */
  private final double[][] multipliers;

  private final double[] inversePivot;
  private int width;

  /** Makes room for matrices of up to this many rows. */
  public Cholesky(int capacity) {
    int padded = Kernels.padded(capacity);
    upper = new double[padded][padded];
    multipliers = new double[padded][];
    for (int k = 0; k < padded; k++) {
      multipliers[k] = k < BLOCK ? new double[padded] : multipliers[k - BLOCK];
    }
    inversePivot = new double[padded];
  }

  /** Factors matrix + diag(diagonal), and returns whether that was positive definite. */
  public boolean factor(DenseMatrix matrix, double[] diagonal) {
    width = matrix.width();
    double[][] source = matrix.rows();
    for (int i = 0; i < width; i++) {
      int from = i & -TILE;
      System.arraycopy(source[i], from, upper[i], from, width - from);
      upper[i][i] += i < matrix.size() ? diagonal[i] : 1;
      inversePivot[i] = SMALLEST_PIVOT_SHARE * Math.abs(upper[i][i]);
    }
    for (int first = 0; first < width; first += BLOCK) {
      int end = Math.min(first + BLOCK, width);
      for (int tile = first; tile < end; tile += TILE) {
        if (tile > first) {
          Kernels.forWidth(width)
              .addProducts(multipliers, upper, first, tile, upper, tile, tile, width);
        }
        if (!factorTile(tile)) {
          return false;
        }
      }
      if (end < width) {
        Products.add(multipliers, upper, first, end, upper, end, width, matrix.threads());
      }
    }
    return true;
  }

  /** Eliminates within the four rows a to d from row i; ab is the multiple of a that b gains. */
  private boolean factorTile(int i) {
    double[] a = upper[i];
    double[] b = upper[i + 1];
    double[] c = upper[i + 2];
    double[] d = upper[i + 3];
    double perA = -1 / a[i];
    double ab = perA * a[i + 1];
    double ac = perA * a[i + 2];
    double ad = perA * a[i + 3];
    b[i + 1] += ab * a[i + 1];
    b[i + 2] += ab * a[i + 2];
    b[i + 3] += ab * a[i + 3];
    double perB = -1 / b[i + 1];
    double bc = perB * b[i + 2];
    double bd = perB * b[i + 3];
    c[i + 2] += ac * a[i + 2] + bc * b[i + 2];
    c[i + 3] += ac * a[i + 3] + bc * b[i + 3];
    double perC = -1 / c[i + 2];
    double cd = perC * c[i + 3];
    d[i + 3] += ad * a[i + 3] + bd * b[i + 3] + cd * c[i + 3];
    double perD = -1 / d[i + 3];
    double[] forA = multipliers[i];
    double[] forB = multipliers[i + 1];
    double[] forC = multipliers[i + 2];
    double[] forD = multipliers[i + 3];
    for (int j = i + TILE; j < width; j++) {
      double first = a[j];
      double second = b[j] + ab * first;
      double third = c[j] + ac * first + bc * second;
      double fourth = d[j] + ad * first + bd * second + cd * third;
      b[j] = second;
      c[j] = third;
      d[j] = fourth;
      forA[j] = perA * first;
      forB[j] = perB * second;
      forC[j] = perC * third;
      forD[j] = perD * fourth;
    }
    return keep(i, perA) && keep(i + 1, perB) && keep(i + 2, perC) && keep(i + 3, perD);
  }

  private boolean keep(int i, double negativeInverse) {
    double smallest = inversePivot[i];
    inversePivot[i] = -negativeInverse;
    return upper[i][i] > smallest;
  }

  /** Replaces x by the solution of (matrix + diagonal) y = x. Its padding must be 0. */
  public void solve(double[] x) {
    for (int i = 0; i < width; i += TILE) {
      forward(i, x);
    }
    for (int i = width - TILE; i >= 0; i -= TILE) {
      backward(i, x);
    }
  }

  private void forward(int i, double[] x) {
    double[] a = upper[i];
    double[] b = upper[i + 1];
    double[] c = upper[i + 2];
    double[] d = upper[i + 3];
    double first = x[i] * inversePivot[i];
    x[i + 1] -= first * a[i + 1];
    double second = x[i + 1] * inversePivot[i + 1];
    x[i + 2] = x[i + 2] - first * a[i + 2] - second * b[i + 2];
    double third = x[i + 2] * inversePivot[i + 2];
    x[i + 3] = x[i + 3] - first * a[i + 3] - second * b[i + 3] - third * c[i + 3];
    double fourth = x[i + 3] * inversePivot[i + 3];
    for (int j = i + TILE; j < width; j++) {
      x[j] = x[j] - first * a[j] - second * b[j] - third * c[j] - fourth * d[j];
    }
  }

  private void backward(int i, double[] x) {
    double[] a = upper[i];
    double[] b = upper[i + 1];
    double[] c = upper[i + 2];
    double[] d = upper[i + 3];
    double first = x[i];
    double second = x[i + 1];
    double third = x[i + 2];
    double fourth = x[i + 3];
    for (int j = i + TILE; j < width; j++) {
      first -= a[j] * x[j];
      second -= b[j] * x[j];
      third -= c[j] * x[j];
      fourth -= d[j] * x[j];
    }
    fourth *= inversePivot[i + 3];
    third = (third - c[i + 3] * fourth) * inversePivot[i + 2];
    second = (second - b[i + 3] * fourth - b[i + 2] * third) * inversePivot[i + 1];
    first -= a[i + 3] * fourth + a[i + 2] * third;
    x[i] = (first - a[i + 1] * second) * inversePivot[i];
    x[i + 1] = second;
    x[i + 2] = third;
    x[i + 3] = fourth;
  }
}
