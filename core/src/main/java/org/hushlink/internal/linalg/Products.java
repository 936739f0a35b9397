package org.hushlink.internal.linalg;

import java.util.stream.IntStream;

/** Spreads a sum of outer products over threads. Each row has one owner, so the bits never vary. */
final class Products {
  /** Below this many multiplications, waking a thread costs more than it saves. */
  private static final long PARALLEL_WORK = 2_000_000;

  /** A block of rows this many columns wide stays in the second-level cache. */
  private static final int PANEL = 512;

  private Products() {}

  /** Adds the first products of left and right rows to the upper triangle, from a row down. */
  static void add(
      double[][] left,
      double[][] right,
      int from,
      int to,
      double[][] out,
      int firstRow,
      int size,
      int threads) {
    long rows = (long) size - firstRow;
    if (threads > 1 && rows * rows * (to - from) / 2 >= PARALLEL_WORK) {
      IntStream.range(0, threads)
          .parallel()
          .forEach(
              part -> {
                int row = firstRow + part * Kernels.TILE;
                addEvery(left, right, from, to, out, row, size, threads);
              });
    } else {
      addEvery(left, right, from, to, out, firstRow, size, 1);
    }
  }

  private static void addEvery(
      double[][] left,
      double[][] right,
      int from,
      int to,
      double[][] out,
      int firstRow,
      int size,
      int stride) {
    int width = Kernels.padded(size);
    Kernels kernels = Kernels.forWidth(width);
    for (int first = firstRow - firstRow % PANEL; first < width; first += PANEL) {
      int end = Math.min(first + PANEL, width);
      for (int row = firstRow; row < end; row += stride * Kernels.TILE) {
        kernels.addProducts(left, right, from, to, out, row, Math.max(first, row), end);
      }
    }
  }
}
