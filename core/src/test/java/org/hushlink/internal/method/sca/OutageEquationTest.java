package org.hushlink.internal.method.sca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.network.GainError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutageEquationTest {
  private static final double ROUNDING = 1e-14;

  @Test
  void rootsSolveThePapersEquationsFromTheSafeSide() {
    for (Draw d : Draw.many(200, Knowledge.ROBUST_PAPER, 0)) {
      int i = d.link;
      double overheard = d.network.eavesdroppers().get(0).gain(i) * d.bar.p[i];
      assertThat(d.bar.leakOutage(i) / overheard).as("(36)").isBetween(-ROUNDING, 1e-11);
      double received = d.network.gain(i, i) * d.bar.p[i];
      assertThat(d.bar.rateOutage(i) / received).as("(52)").isBetween(-1e-11, ROUNDING);
    }
  }

  /** Below a leak probability of 1/e, the paper's first bracket is too short. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-15, 0.01, 0.4, 0.9, 1 - 1e-9})
  void withoutJammersTheRootIsTheExponentialQuantile(double leakProbability) {
    double root = OutageEquation.ofEavesdropper(leakProbability).root(new double[3], 1);
    assertThat(root).isCloseTo(-Math.log(leakProbability), withinPercentage(1e-9));
  }

  @Test
  void withoutInterferersTheUserKeepsTheQuantileOfItsOwnGain() {
    double root = OutageEquation.ofUser(GainError.of(0.2, 0.1)).root(new double[3], 1e-9);
    assertThat(root).isCloseTo(1 - 0.2 * Math.log(0.9), withinPercentage(1e-9));
  }

  @Test
  void survivesAProductThatOverflows() {
    double[] received = new double[100];
    Arrays.fill(received, 1, 100, 1e30);
    double root = OutageEquation.ofEavesdropper(0.1).root(received, 1);
    assertThat(root).isCloseTo(Math.expm1(Math.log(10) / 99) / 1e30, withinPercentage(1e-9));
  }
}
