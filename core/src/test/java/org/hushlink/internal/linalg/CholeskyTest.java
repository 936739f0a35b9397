package org.hushlink.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {
  /** Shared, so that each size meets what the last one left behind. */
  private static final DenseMatrix MATRIX = new DenseMatrix(600);

  private static final Cholesky CHOLESKY = new Cholesky(600);

  @ParameterizedTest
  @ValueSource(ints = {600, 1, 2, 3, 4, 5, 11, 25, 48, 49, 97, 7})
  void solvesASumOfSquaresAndRefusesAnIndefiniteOne(int size) {
    SplittableRandom random = new SplittableRandom(size);
    int width = Kernels.padded(size);
    double[] solution = Arrays.copyOf(random.doubles(size, -1, 1).toArray(), width);
    double[] diagonal = new double[size];
    Arrays.fill(diagonal, 1);
    double[] product = solution.clone();
    MATRIX.clear(size, 1);
    for (int k = 0; k < size; k++) {
      double[] row = Arrays.copyOf(random.doubles(size, -1, 1).toArray(), width);
      double dot = 0;
      for (int j = 0; j < size; j++) {
        dot += row[j] * solution[j];
      }
      for (int j = 0; j < size; j++) {
        product[j] += 3 * dot * row[j];
      }
      MATRIX.addSquare(row, 3);
    }
    assertThat(CHOLESKY.factor(MATRIX, diagonal)).isTrue();
    CHOLESKY.solve(product);
    assertThat(product).containsExactly(solution, within(1e-10));

    diagonal[size / 2] = -1.01 * MATRIX.get(size / 2, size / 2);
    assertThat(CHOLESKY.factor(MATRIX, diagonal)).isFalse();
  }
}
