package org.hushlink.internal.linalg;

/** The kernels in plain Java, as row-wise loops that the JIT vectorises once rows are long. */
final class ScalarKernels implements Kernels {
  @Override
  public void setInnerProducts(
      double[][] rows, int from, int to, double[] x, double[] out, int length) {
    for (int i = from; i < to; i += 2) {
      setTwo(rows, i, Math.min(i + 1, to - 1), x, out, length);
    }
  }

  /** Two rows share each load of x. */
  private static void setTwo(
      double[][] rows, int first, int second, double[] x, double[] out, int length) {
    double[] a = rows[first];
    double[] b = rows[second];
    double a0 = 0;
    double a1 = 0;
    double a2 = 0;
    double a3 = 0;
    double b0 = 0;
    double b1 = 0;
    double b2 = 0;
    double b3 = 0;
    for (int j = 0; j < (length & -TILE); j += TILE) {
      a0 += a[j] * x[j];
      b0 += b[j] * x[j];
      a1 += a[j + 1] * x[j + 1];
      b1 += b[j + 1] * x[j + 1];
      a2 += a[j + 2] * x[j + 2];
      b2 += b[j + 2] * x[j + 2];
      a3 += a[j + 3] * x[j + 3];
      b3 += b[j + 3] * x[j + 3];
    }
    out[first] = addTail((a0 + a1) + (a2 + a3), a, x, length);
    out[second] = addTail((b0 + b1) + (b2 + b3), b, x, length);
  }

  /** Adds to an inner product the terms past the last whole tile. */
  static double addTail(double tiles, double[] row, double[] x, int length) {
    double sum = tiles;
    for (int j = length & -TILE; j < length; j++) {
      sum += row[j] * x[j];
    }
    return sum;
  }

  @Override
  public void addCombination(
      double[][] rows, double[] weights, int count, double[] out, int width) {
    addCombination(rows, weights, 0, count, out, width);
  }

  /** Skips rows without weight, so that one row of a large matrix costs no more than its length. */
  static void addCombination(
      double[][] rows, double[] weights, int from, int to, double[] out, int width) {
    int k = from;
    for (; k + 4 <= to; k += 4) {
      if (weights[k] != 0 || weights[k + 1] != 0 || weights[k + 2] != 0 || weights[k + 3] != 0) {
        addFour(rows, k, weights[k], weights[k + 1], weights[k + 2], weights[k + 3], out, 0, width);
      }
    }
    for (; k < to; k++) {
      addOne(rows[k], weights[k], out, 0, width);
    }
  }

  @Override
  public void addProducts(
      double[][] left,
      double[][] right,
      int from,
      int to,
      double[][] out,
      int row,
      int column,
      int width) {
    for (int i = row; i < row + TILE; i++) {
      addRow(left, right, from, to, out[i], i, column, width);
    }
  }

  private static void addRow(
      double[][] left,
      double[][] right,
      int from,
      int to,
      double[] out,
      int i,
      int first,
      int width) {
    int k = from;
    for (; k + 4 <= to; k += 4) {
      addFour(
          right, k, left[k][i], left[k + 1][i], left[k + 2][i], left[k + 3][i], out, first, width);
    }
    for (; k < to; k++) {
      addOne(right[k], left[k][i], out, first, width);
    }
  }

  private static void addFour(
      double[][] rows,
      int first,
      double a,
      double b,
      double c,
      double d,
      double[] out,
      int from,
      int to) {
    double[] rowA = rows[first];
    double[] rowB = rows[first + 1];
    double[] rowC = rows[first + 2];
    double[] rowD = rows[first + 3];
    for (int j = from; j < to; j++) {
      out[j] = out[j] + a * rowA[j] + b * rowB[j] + c * rowC[j] + d * rowD[j];
    }
  }

  private static void addOne(double[] row, double weight, double[] out, int from, int to) {
    for (int j = from; j < to; j++) {
      out[j] += weight * row[j];
    }
  }
}
