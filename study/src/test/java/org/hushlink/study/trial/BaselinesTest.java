package org.hushlink.study.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hushlink.network.Budget;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.junit.jupiter.api.Test;

class BaselinesTest {
  private static double[] wmmse(Network network, double tolerance) {
    Wmmse wmmse = new Wmmse(network, tolerance);
    double rate = sumRate(network, wmmse.powers());
    while (wmmse.step()) {
      double next = sumRate(network, wmmse.powers());
      assertThat(next).as("no step loses").isGreaterThan(rate * (1 - 1e-6));
      rate = next;
    }
    return wmmse.powers();
  }

  private static double sumRate(Network network, double[] powers) {
    double sum = 0;
    for (int i = 0; i < powers.length; i++) {
      double noise = network.noiseWatts(i) + network.selfInterference(i) * powers[i];
      for (int j = 0; j < powers.length; j++) {
        noise += j == i ? 0 : network.gain(i, network.servedBy(j)) * powers[j];
      }
      sum +=
          network.weight(i) * Math.log1p(network.gain(i, network.servedBy(i)) * powers[i] / noise);
    }
    return sum;
  }

  @Test
  void wmmseFillsWaterOverSeparateLinksWhateverTheEavesdropper() {
    Network network =
        Network.builder(new double[][] {{1, 0, 0}, {0, 0.5, 0}, {0, 0, 0.05}})
            .noiseWatts(1)
            .maxPowerWatts(10)
            .totalPowerWatts(6)
            .weights(1, 2, 1)
            .eavesdropper(Eavesdropper.known(new double[] {9, 0, 0}, 1))
            .build();
    // p = weight × level − noise/gain, at a level of 3.
    assertThat(wmmse(network, 1e-14)).containsExactly(new double[] {2, 4, 0}, within(1e-4));
  }

  @Test
  void wmmseEndsWhereNoSmallChangeGains() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      double[][] gains =
          IntStream.range(0, 4).mapToObj(i -> random.doubles(4).toArray()).toArray(double[][]::new);
      Network network =
          Network.builder(gains)
              .noiseWatts(0.3)
              .maxPowerWatts(1)
              .selfInterference(0.2)
              .weights(random.doubles(4, 0.5, 2).toArray())
              .build();
      double[] powers = wmmse(network, 1e-12);
      for (int i = 0; i < 4; i++) {
        for (double step : new double[] {-1e-3, 1e-3}) {
          double[] moved = powers.clone();
          moved[i] = Math.max(0, Math.min(1, moved[i] + step));
          assertThat(sumRate(network, moved)).isLessThan(sumRate(network, powers) + 1e-7);
        }
      }
    }
  }

  @Test
  void everyBaselineKeepsBudgetsAndSharedTransmitters() {
    Random random = new Random(2);
    for (int round = 0; round < 100; round++) {
      double[][] gains =
          IntStream.range(0, 4).mapToObj(i -> random.doubles(2).toArray()).toArray(double[][]::new);
      double[] primary = random.doubles(4).toArray();
      Network network =
          Network.builder(gains)
              .servedBy(0, 0, 0, 1)
              .noiseWatts(0.1)
              .maxPowerWatts(1, 2)
              .minPowerWatts(0.01)
              .totalPowerWatts(2)
              .budget(Budget.of(primary, 0.8))
              .build();
      for (double[] p :
          new double[][] {
            Baselines.fullPower(network),
            Baselines.randomPower(network, 1, round),
            wmmse(network, 1e-6)
          }) {
        assertThat(IntStream.range(0, 4).mapToDouble(i -> p[i]).min().orElseThrow())
            .isGreaterThanOrEqualTo(0.01);
        assertThat(p[0] + p[1] + p[2]).isLessThanOrEqualTo(1);
        assertThat(p[0] + p[1] + p[2] + p[3]).isLessThanOrEqualTo(2);
        assertThat(IntStream.range(0, 4).mapToDouble(i -> primary[i] * p[i]).sum())
            .isLessThan(0.8 + 1e-15);
      }
    }
  }

  @Test
  void fullPowerSharesATransmitterAndLeavesOthersAlone() {
    Network network =
        Network.builder(new double[][] {{1, 1}, {1, 1}, {1, 1}})
            .servedBy(0, 0, 1)
            .noiseWatts(1)
            .maxPowerWatts(4, 3)
            .build();
    assertThat(Baselines.fullPower(network)).containsExactly(new double[] {2, 2, 3}, within(1e-12));
  }

  @Test
  void randomPowerIsUniformOverItsRange() {
    Network network =
        Network.builder(new double[][] {{1}})
            .noiseWatts(1)
            .minPowerWatts(1)
            .maxPowerWatts(3)
            .build();
    double[] sorted =
        LongStream.range(0, 10_000)
            .mapToDouble(trial -> Baselines.randomPower(network, 1, trial)[0])
            .sorted()
            .toArray();
    for (int k = 0; k < sorted.length; k += 500) {
      assertThat(sorted[k]).isCloseTo(1 + 2.0 * k / sorted.length, within(0.04));
    }
  }
}
