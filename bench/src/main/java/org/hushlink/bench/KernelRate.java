package org.hushlink.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hushlink.internal.linalg.Cholesky;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

/** The least that one Newton step must do: form AᵀDA for a square A, and factor it. */
final class KernelRate {
  private final int size;
  private final double[][] rows;
  private final double[] diagonal;
  private final SymmetricMatrix matrix;
  private final Cholesky cholesky;

  KernelRate(int size) {
    this.size = size;
    rows = new double[size][Kernels.padded(size)];
    SplittableRandom random = new SplittableRandom(size);
    for (double[] row : rows) {
      Arrays.setAll(row, j -> j < size ? random.nextDouble() : 0);
    }
    diagonal = new double[size];
    Arrays.fill(diagonal, 1);
    matrix = new SymmetricMatrix(size);
    cholesky = new Cholesky(size);
  }

  /** Returns the floating-point operations: size³ for the product and a third as many to factor. */
  static double operations(int size) {
    return 4.0 / 3 * size * size * size;
  }

  /** Returns the highest rate, in operations a second, over a range of sizes. */
  static double best() {
    double best = 0;
    for (int size : new int[] {96, 192, 384}) {
      best = Math.max(best, operations(size) / new KernelRate(size).leastSeconds(1.5));
    }
    return best;
  }

  /** Repeats the step on one thread for this long, and returns its shortest time. */
  double leastSeconds(double budget) {
    double least = Double.POSITIVE_INFINITY;
    for (long end = Timing.after(budget); System.nanoTime() < end; ) {
      least = Math.min(least, Timing.seconds(this::step));
    }
    return least;
  }

  private void step() {
    matrix.clear(size, 1);
    for (double[] row : rows) {
      matrix.addSquare(row, 2);
    }
    if (!cholesky.factor(matrix, diagonal)) {
      throw new IllegalStateException("a positive definite matrix did not factor");
    }
  }
}
