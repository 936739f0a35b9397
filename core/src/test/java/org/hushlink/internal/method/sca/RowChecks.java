package org.hushlink.internal.method.sca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hushlink.internal.channel.Differences;
import org.hushlink.internal.linalg.DenseMatrix;

/** Compares a row's derivatives with finite differences. */
final class RowChecks {
  private RowChecks() {}

  static double[] gradient(ConcaveFunction row, double[] v) {
    double[] scratch = new double[v.length];
    row.differentiate(v, scratch);
    assertThat(scratch).as("slopes outside the support").containsOnly(0);
    double[] gradient = new double[v.length];
    row.addGradient(1, gradient);
    return gradient;
  }

  static void assertConcaveWithItsDerivatives(ConcaveFunction row, Draw draw) {
    double[] v = draw.near(3);
    double[] gradient = gradient(row, v);
    DenseMatrix curvature = new DenseMatrix(v.length);
    curvature.clear(v.length, 1);
    row.addCurvature(v, 1, curvature);
    for (int j = 0; j < v.length; j++) {
      assertClose(gradient[j], Differences.slope(row::value, v, j));
      int along = j;
      for (int k = j; k < v.length; k++) {
        assertClose(curvature.get(j, k), -Differences.slope(x -> gradient(row, x)[along], v, k));
      }
    }
    for (int trial = 0; trial < 20; trial++) {
      double[] far = draw.near(10);
      double tangent = row.value(v);
      for (int j = 0; j < v.length; j++) {
        tangent += gradient[j] * (far[j] - v[j]);
      }
      assertThat(row.value(far)).isLessThanOrEqualTo(tangent + 1e-10);
    }
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
  }
}
