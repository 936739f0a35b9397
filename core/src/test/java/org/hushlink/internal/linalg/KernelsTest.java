package org.hushlink.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every implementation gives, bit for bit, the sums of the plainest loops. */
class KernelsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  static Stream<Kernels> all() throws ReflectiveOperationException {
    Object module =
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, "jdk.incubator.vector");
    KernelChoice.findVectorModuleWith(() -> Optional.of((Module) module));
    return Stream.of(
        new NarrowKernels(), new ScalarKernels(), KernelChoice.loadVector().orElseThrow());
  }

  private double[][] matrix(int rows, int width) {
    double[][] values = new double[rows][];
    Arrays.setAll(values, i -> random.doubles(width, -1, 1).toArray());
    return values;
  }

  @ParameterizedTest
  @MethodSource("all")
  void combinations(Kernels kernels) {
    for (int width = Kernels.TILE; width <= 40; width += Kernels.TILE) {
      for (int count = 0; count < 11; count++) {
        double[][] rows = matrix(count, width);
        double[] weights = matrix(1, count)[0];
        double[] out = matrix(1, width + 4)[0];
        double[] expected = out.clone();
        for (int k = 0; k < count; k++) {
          for (int j = 0; j < width; j++) {
            expected[j] += weights[k] * rows[k][j];
          }
        }
        kernels.addCombination(rows, weights, count, out, width);
        assertThat(out).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void innerProducts(Kernels kernels) {
    int lanes = kernels instanceof NarrowKernels ? 1 : Kernels.TILE;
    for (int length = 1; length <= 40; length++) {
      for (int to = 2; to < 12; to++) {
        double[][] rows = matrix(to, length);
        double[] x = matrix(1, length)[0];
        double[] out = matrix(1, to + 4)[0];
        double[] expected = out.clone();
        for (int i = 1; i < to; i++) {
          double[] sums = new double[Kernels.TILE];
          int whole = length - length % lanes;
          for (int j = 0; j < whole; j++) {
            sums[j % lanes] += rows[i][j] * x[j];
          }
          expected[i] = (sums[0] + sums[1]) + (sums[2] + sums[3]);
          for (int j = whole; j < length; j++) {
            expected[i] += rows[i][j] * x[j];
          }
        }
        kernels.setInnerProducts(rows, 1, to, x, out, length);
        assertThat(out).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void products(Kernels kernels) {
    for (int width = Kernels.TILE; width <= 40; width += Kernels.TILE) {
      for (int row = 0; row < width; row += Kernels.TILE) {
        int column = Kernels.TILE * random.nextInt(width / Kernels.TILE);
        int to = 2 + random.nextInt(10);
        double[][] left = matrix(to, width);
        double[][] right = matrix(to, width);
        double[][] out = matrix(width, width);
        double[][] expected = Stream.of(out).map(double[]::clone).toArray(double[][]::new);
        for (int k = 2; k < to; k++) {
          for (int i = row; i < row + Kernels.TILE; i++) {
            for (int j = column; j < width; j++) {
              expected[i][j] += left[k][i] * right[k][j];
            }
          }
        }
        kernels.addProducts(left, right, 2, to, out, row, column, width);
        assertThat(out).isDeepEqualTo(expected);
      }
    }
  }
}
