package org.hushlink.internal.linalg;

/**
 * The kernels for rows of up to about 24 values. Entering a loop costs as much as running one this
 * short, so each loop here serves many outputs, with their sums held in registers.
 */
final class NarrowKernels implements Kernels {
  /** Four rows at a time share each load of x. */
  @Override
  public void setInnerProducts(
      double[][] rows, int from, int to, double[] x, double[] out, int length) {
    for (int i = from; i < to; i += TILE) {
      int last = to - 1;
      double[] a = rows[i];
      double[] b = rows[Math.min(i + 1, last)];
      double[] c = rows[Math.min(i + 2, last)];
      double[] d = rows[Math.min(i + 3, last)];
      double sumA = 0;
      double sumB = 0;
      double sumC = 0;
      double sumD = 0;
      for (int j = 0; j < length; j++) {
        double along = x[j];
        sumA += a[j] * along;
        sumB += b[j] * along;
        sumC += c[j] * along;
        sumD += d[j] * along;
      }
      out[i] = sumA;
      out[Math.min(i + 1, last)] = sumB;
      out[Math.min(i + 2, last)] = sumC;
      out[Math.min(i + 3, last)] = sumD;
    }
  }

  @Override
  public void addCombination(
      double[][] rows, double[] weights, int count, double[] out, int width) {
    for (int j = 0; j < width; j += TILE) {
      double sum0 = out[j];
      double sum1 = out[j + 1];
      double sum2 = out[j + 2];
      double sum3 = out[j + 3];
      for (int k = 0; k < count; k++) {
        double[] row = rows[k];
        double weight = weights[k];
        sum0 += weight * row[j];
        sum1 += weight * row[j + 1];
        sum2 += weight * row[j + 2];
        sum3 += weight * row[j + 3];
      }
      out[j] = sum0;
      out[j + 1] = sum1;
      out[j + 2] = sum2;
      out[j + 3] = sum3;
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
    for (int j = column; j < width; j += TILE) {
      addHalfTile(left, right, from, to, out, row, j);
      addHalfTile(left, right, from, to, out, row + 2, j);
    }
  }

  private static void addHalfTile(
      double[][] left, double[][] right, int from, int to, double[][] out, int i, int j) {
    double[] top = out[i];
    double[] bottom = out[i + 1];
    double top0 = top[j];
    double top1 = top[j + 1];
    double top2 = top[j + 2];
    double top3 = top[j + 3];
    double bottom0 = bottom[j];
    double bottom1 = bottom[j + 1];
    double bottom2 = bottom[j + 2];
    double bottom3 = bottom[j + 3];
    for (int k = from; k < to; k++) {
      double[] values = right[k];
      double first = left[k][i];
      double second = left[k][i + 1];
      top0 += first * values[j];
      top1 += first * values[j + 1];
      top2 += first * values[j + 2];
      top3 += first * values[j + 3];
      bottom0 += second * values[j];
      bottom1 += second * values[j + 1];
      bottom2 += second * values[j + 2];
      bottom3 += second * values[j + 3];
    }
    top[j] = top0;
    top[j + 1] = top1;
    top[j + 2] = top2;
    top[j + 3] = top3;
    bottom[j] = bottom0;
    bottom[j + 1] = bottom1;
    bottom[j + 2] = bottom2;
    bottom[j + 3] = bottom3;
  }
}
