package org.hushlink.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.assertj.core.data.Percentage;
import org.hushlink.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutageIntegralTest {
  private static final Percentage NINE_DIGITS = withinPercentage(1e-7);

  private final RandomNetworks random = new RandomNetworks(1);
  private final OutageIntegral integral = new OutageIntegral();

  @Test
  void theTwoReferencesAgree() {
    double[] c = {0.4, 0.15, 0.05};
    assertThat(ReferenceOutage.ofCloseWeights(c, 1.1, 0.7))
        .isCloseTo(ReferenceOutage.ofSpreadWeights(c, 1.1, 0.7), withinPercentage(1e-11));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 10, 100, 1999})
  void equalWeights(int count) {
    for (double total : new double[] {1e-6, 0.05, 0.99}) {
      double[] c = new double[count];
      Arrays.fill(c, total / count);
      for (double deviations : new double[] {-0.999, 0, 2, 8}) {
        double y = total * (1 + deviations / Math.sqrt(count));
        assertThat(integral.build(c, 1.2, y))
            .isCloseTo(ReferenceOutage.ofCloseWeights(c, 1.2, y), NINE_DIGITS);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-14, 1e-8, 1e-4, 0.1, 20})
  void weightsThatDifferByAShare(double share) {
    for (int trial = 0; trial < 30; trial++) {
      int count = random.random().nextInt(2, 30);
      double[] c = RandomNetworks.each(count, () -> random.logUniform(1, 1 + share) / 100);
      double y = Arrays.stream(c).sum() * random.logUniform(1e-3, 4);
      double k = random.logUniform(1, 10);
      assertThat(integral.build(c, k, y))
          .isCloseTo(ReferenceOutage.ofCloseWeights(c, k, y), NINE_DIGITS);
    }
  }

  @Test
  void weightsSpreadOverManyDecades() {
    for (int trial = 0; trial < 200; trial++) {
      double[] c = new double[random.random().nextInt(1, 12)];
      c[0] = random.logUniform(1e-8, 1);
      for (int j = 1; j < c.length; j++) {
        c[j] = c[j - 1] / random.logUniform(3, 1e4);
      }
      double y = c[0] * random.logUniform(1e-6, 30);
      double k = random.logUniform(1, 10);
      assertThat(integral.build(c, k, y))
          .isCloseTo(ReferenceOutage.ofSpreadWeights(c, k, y), NINE_DIGITS);
    }
  }

  @Test
  void oneStrongWeightAmongManyWeakOnes() {
    double[] c = new double[300];
    Arrays.fill(c, 0.002);
    c[17] = 0.05;
    for (double y : new double[] {0.01, 0.5, 0.7, 1.5}) {
      assertThat(integral.build(c, 1.1, y))
          .isCloseTo(ReferenceOutage.ofCloseWeights(c, 1.1, y), NINE_DIGITS);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.1, 0.4, 0.6})
  void marginsFarBelowTheMeanTakeFewNodes(double share) {
    for (double total : new double[] {1e-6, 0.05, 0.99}) {
      double[] c = RandomNetworks.each(100, () -> total * random.logUniform(0.3, 1) / 100);
      double y = share * Arrays.stream(c).sum();
      assertThat(integral.build(c, 1.05, y))
          .isCloseTo(ReferenceOutage.ofCloseWeights(c, 1.05, y), NINE_DIGITS);
      assertThat(integral.nodes).isLessThan(30);
    }
  }

  @Test
  void silentLinksChangeNothing() {
    assertThat(integral.build(new double[] {0, 0.3, 0, 0.1}, 1, 0.5))
        .isCloseTo(ReferenceOutage.ofSpreadWeights(new double[] {0.3, 0.1}, 1, 0.5), NINE_DIGITS);
  }
}
