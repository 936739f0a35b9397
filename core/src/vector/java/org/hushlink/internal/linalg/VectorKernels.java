package org.hushlink.internal.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels in explicit vector instructions, with sums held in registers. Compiled apart from the
 * rest, since the module is optional at run time.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > TILE
          ? DoubleVector.SPECIES_256
          : DoubleVector.SPECIES_PREFERRED;
  private static final int STEP = SPECIES.length();

  private final Kernels scalar = new ScalarKernels();

  @Override
  public void setInnerProducts(
      double[][] rows, int from, int to, double[] x, double[] out, int length) {
    int i = from;
    // Each lane holds one of a row's four partial sums.
    for (; STEP == TILE && i + TILE <= to; i += TILE) {
      setFour(rows, i, x, out, length);
    }
    scalar.setInnerProducts(rows, i, to, x, out, length);
  }

  private static void setFour(double[][] rows, int i, double[] x, double[] out, int length) {
    double[] a = rows[i];
    double[] b = rows[i + 1];
    double[] c = rows[i + 2];
    double[] d = rows[i + 3];
    DoubleVector sumA = DoubleVector.zero(SPECIES);
    DoubleVector sumB = sumA;
    DoubleVector sumC = sumA;
    DoubleVector sumD = sumA;
    for (int j = 0; j < (length & -TILE); j += TILE) {
      DoubleVector along = load(x, j);
      sumA = sumA.add(load(a, j).mul(along));
      sumB = sumB.add(load(b, j).mul(along));
      sumC = sumC.add(load(c, j).mul(along));
      sumD = sumD.add(load(d, j).mul(along));
    }
    // The four results serve as room to take the lanes apart.
    sumA.intoArray(out, i);
    double ofA = sumOfLanes(out, i);
    sumB.intoArray(out, i);
    double ofB = sumOfLanes(out, i);
    sumC.intoArray(out, i);
    double ofC = sumOfLanes(out, i);
    sumD.intoArray(out, i);
    out[i + 3] = ScalarKernels.addTail(sumOfLanes(out, i), d, x, length);
    out[i] = ScalarKernels.addTail(ofA, a, x, length);
    out[i + 1] = ScalarKernels.addTail(ofB, b, x, length);
    out[i + 2] = ScalarKernels.addTail(ofC, c, x, length);
  }

  private static double sumOfLanes(double[] lanes, int i) {
    return (lanes[i] + lanes[i + 1]) + (lanes[i + 2] + lanes[i + 3]);
  }

  @Override
  public void addCombination(
      double[][] rows, double[] weights, int count, double[] out, int width) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      if (weights[k] != 0 || weights[k + 1] != 0 || weights[k + 2] != 0 || weights[k + 3] != 0) {
        addFourRows(rows, weights, k, out, width);
      }
    }
    for (; k < count; k++) {
      for (int j = 0; j < width; j += STEP) {
        load(out, j).add(load(rows[k], j).mul(weights[k])).intoArray(out, j);
      }
    }
  }

  /** Runs along the rows, which is the order in which memory serves a large matrix fastest. */
  private static void addFourRows(
      double[][] rows, double[] weights, int first, double[] out, int width) {
    double[] a = rows[first];
    double[] b = rows[first + 1];
    double[] c = rows[first + 2];
    double[] d = rows[first + 3];
    DoubleVector ofA = DoubleVector.broadcast(SPECIES, weights[first]);
    DoubleVector ofB = DoubleVector.broadcast(SPECIES, weights[first + 1]);
    DoubleVector ofC = DoubleVector.broadcast(SPECIES, weights[first + 2]);
    DoubleVector ofD = DoubleVector.broadcast(SPECIES, weights[first + 3]);
    for (int j = 0; j < width; j += STEP) {
      load(out, j)
          .add(load(a, j).mul(ofA))
          .add(load(b, j).mul(ofB))
          .add(load(c, j).mul(ofC))
          .add(load(d, j).mul(ofD))
          .intoArray(out, j);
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
    int j = column;
    for (; j + 2 * STEP <= width; j += 2 * STEP) {
      addWideTile(left, right, from, to, out, row, j);
    }
    if (j < width) {
      addNarrowTile(left, right, from, to, out, row, j);
    }
  }

  /** Four rows by two vectors: eight sums, which fit the sixteen registers of AVX2. */
  private static void addWideTile(
      double[][] left, double[][] right, int from, int to, double[][] out, int i, int j) {
    DoubleVector low0 = load(out[i], j);
    DoubleVector low1 = load(out[i + 1], j);
    DoubleVector low2 = load(out[i + 2], j);
    DoubleVector low3 = load(out[i + 3], j);
    DoubleVector high0 = load(out[i], j + STEP);
    DoubleVector high1 = load(out[i + 1], j + STEP);
    DoubleVector high2 = load(out[i + 2], j + STEP);
    DoubleVector high3 = load(out[i + 3], j + STEP);
    for (int k = from; k < to; k++) {
      double[] weights = left[k];
      DoubleVector low = load(right[k], j);
      DoubleVector high = load(right[k], j + STEP);
      DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[i]);
      low0 = low0.add(low.mul(weight));
      high0 = high0.add(high.mul(weight));
      weight = DoubleVector.broadcast(SPECIES, weights[i + 1]);
      low1 = low1.add(low.mul(weight));
      high1 = high1.add(high.mul(weight));
      weight = DoubleVector.broadcast(SPECIES, weights[i + 2]);
      low2 = low2.add(low.mul(weight));
      high2 = high2.add(high.mul(weight));
      weight = DoubleVector.broadcast(SPECIES, weights[i + 3]);
      low3 = low3.add(low.mul(weight));
      high3 = high3.add(high.mul(weight));
    }
    low0.intoArray(out[i], j);
    low1.intoArray(out[i + 1], j);
    low2.intoArray(out[i + 2], j);
    low3.intoArray(out[i + 3], j);
    high0.intoArray(out[i], j + STEP);
    high1.intoArray(out[i + 1], j + STEP);
    high2.intoArray(out[i + 2], j + STEP);
    high3.intoArray(out[i + 3], j + STEP);
  }

  private static void addNarrowTile(
      double[][] left, double[][] right, int from, int to, double[][] out, int i, int j) {
    DoubleVector sum0 = load(out[i], j);
    DoubleVector sum1 = load(out[i + 1], j);
    DoubleVector sum2 = load(out[i + 2], j);
    DoubleVector sum3 = load(out[i + 3], j);
    for (int k = from; k < to; k++) {
      double[] weights = left[k];
      DoubleVector values = load(right[k], j);
      sum0 = sum0.add(values.mul(weights[i]));
      sum1 = sum1.add(values.mul(weights[i + 1]));
      sum2 = sum2.add(values.mul(weights[i + 2]));
      sum3 = sum3.add(values.mul(weights[i + 3]));
    }
    sum0.intoArray(out[i], j);
    sum1.intoArray(out[i + 1], j);
    sum2.intoArray(out[i + 2], j);
    sum3.intoArray(out[i + 3], j);
  }

  private static DoubleVector load(double[] row, int from) {
    return DoubleVector.fromArray(SPECIES, row, from);
  }
}
