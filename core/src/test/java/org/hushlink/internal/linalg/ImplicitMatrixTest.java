package org.hushlink.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ImplicitMatrixTest {
  private static final int SIZE = 11;

  private static double[] vector(SplittableRandom random, int length) {
    return Arrays.copyOf(random.doubles(length, -1, 1).toArray(), Kernels.padded(length));
  }

  private static void addEveryKindOfTerm(SymmetricMatrix matrix) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] rows = new double[7][];
    Arrays.setAll(rows, i -> vector(random, 7));
    matrix.addGram(rows, vector(random, 7), vector(random, 7));
    matrix.addSquare(vector(random, SIZE), -2);
    matrix.addSquare(new int[] {1, 4, 9}, new double[] {2, 3, 5}, 0.5);
    System.arraycopy(vector(random, SIZE), 0, matrix.addPair(vector(random, 5)), 0, matrix.width());
    matrix.addColumn(10, vector(random, 8), 8);
    matrix.add(6, 2, 3);
    matrix.add(2, 2, 7);
    matrix.upperRow(3)[3] += 4;
  }

  @Test
  void productsAndDiagonalAreThoseOfTheFormedMatrix() {
    DenseMatrix dense = new DenseMatrix(SIZE);
    ImplicitMatrix implicit = new ImplicitMatrix(SIZE);
    dense.clear(SIZE, 1);
    implicit.clear(SIZE);
    addEveryKindOfTerm(dense);
    addEveryKindOfTerm(implicit);
    double[] diagonal = new double[dense.width()];
    implicit.diagonal(diagonal);
    for (int j = 0; j < SIZE; j++) {
      double[] unit = new double[dense.width()];
      double[] column = new double[dense.width()];
      unit[j] = 1;
      implicit.multiply(unit, column);
      assertThat(diagonal[j]).isCloseTo(dense.get(j, j), within(1e-13));
      for (int i = 0; i < SIZE; i++) {
        assertThat(column[i]).isCloseTo(dense.get(i, j), within(1e-13));
      }
    }
  }
}
