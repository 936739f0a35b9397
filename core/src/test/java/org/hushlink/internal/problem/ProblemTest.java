package org.hushlink.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.assertj.core.data.Percentage;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Incumbent;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** From interference to rates, objectives and allocations that keep their limits. */
class ProblemTest {
  private static final Percentage TWELVE_DIGITS = withinPercentage(1e-10);

  private final RandomNetworks random = new RandomNetworks(1);

  /** At 2 W and 1 W the SINRs are 7 and 3, and the worst leaks 1 and 7. */
  private static Network.Builder twoLinks() {
    return Network.builder(new double[][] {{7, 1}, {0.5, 9}})
        .noiseWatts(1, 2)
        .maxPowerWatts(4, 1)
        .amplifierEfficiency(0.5)
        .circuitPowerWatts(1)
        .eavesdropper(Eavesdropper.known(new double[] {1, 1}, 1))
        .eavesdropper(Eavesdropper.known(new double[] {0, 14}, 2));
  }

  @Test
  void ratesAndObjectivesOfAWorkedExample() {
    Problem problem = Problem.of(twoLinks().build());
    Allocation allocation = Allocation.ofWatts(problem, new double[] {2, 1}, new Point(problem));
    assertThat(allocation.sinr).containsExactly(7, 3);
    assertThat(allocation.leakSinr).containsExactly(1, 7);
    assertThat(allocation.secrecyRates[1]).isZero();
    assertThat(allocation.efficiency(0)).isCloseTo(2 / 5.0, TWELVE_DIGITS);
    assertThat(allocation.value(Objective.SUM_SECRECY)).isCloseTo(2, TWELVE_DIGITS);
    assertThat(allocation.value(Objective.SUM_EFFICIENCY)).isCloseTo(2 / 8.0, TWELVE_DIGITS);
    assertThat(allocation.value(Objective.MAX_MIN_SECRECY)).isZero();
    assertThat(allocation.value(Objective.MIN_POWER)).isEqualTo(3);
  }

  @Test
  void secrecyKeepsItsDigitsWhereTheRatesAreTinyCloseOrFarApart() {
    assertThat(Point.secrecy(3e-20, 1e-20)).isCloseTo(2e-20, TWELVE_DIGITS);
    assertThat(Point.secrecy(1e15, 1e15 - 1)).isCloseTo(1e-15, TWELVE_DIGITS);
    assertThat(Point.secrecy(0, 1e30)).isCloseTo(-Math.log(1e30), TWELVE_DIGITS);
  }

  @Test
  void incumbentKeepsTheBestThatMeetsTheFloors() {
    Problem problem = Problem.of(twoLinks().minSecrecyRate(1.9, 0).build());
    Incumbent incumbent = new Incumbent(problem, Objective.MIN_POWER);
    assertThat(incumbent.offer(new double[] {0.01, 0})).isNaN();
    assertThat(incumbent.exists()).isFalse();
    assertThat(incumbent.offer(new double[] {0.5, 1})).isEqualTo(3);
    assertThat(incumbent.offer(new double[] {1, 1})).isEqualTo(5);
    assertThat(incumbent.allocation().watts).containsExactly(2, 1);
  }

  @Test
  void anyPowersAreBroughtWithinTheLimits() {
    for (int trial = 0; trial < 500; trial++) {
      Network network = random.general(1 + trial % 9, Scale.FIELD, Knowledge.PERFECT, 0);
      double[] powers =
          RandomNetworks.each(network.links(), () -> random.pick(-1, 0, 0.3, 1, 7, Double.NaN));
      Problem problem = Problem.of(network);
      double[] watts = Allocation.ofPowers(problem, powers, new Point(problem)).watts;
      for (int j = 0; j < watts.length; j++) {
        assertThat(watts[j]).isBetween(network.minPowerWatts(j), network.maxPowerWatts(j));
      }
      assertThat(Arrays.stream(watts).sum())
          .isLessThanOrEqualTo(network.totalPowerWatts().orElse(1e9) * (1 + 1e-14));
    }
  }

  @ParameterizedTest
  @EnumSource(Knowledge.class)
  void aReusedPointGivesTheBitsOfANewOne(Knowledge knowledge) {
    Point reused = new Point(Problem.of(random.plain(6, Scale.PAPER, Knowledge.PARTIAL, 0)));
    for (Scale scale : Scale.values()) {
      reused.problem().evaluate(RandomNetworks.each(6, () -> random.logUniform(0.01, 1)), reused);
      Problem problem = Problem.of(random.plain(6, scale, knowledge, 0));
      double[] powers = RandomNetworks.each(6, () -> random.logUniform(0.01, 1));
      Allocation fresh = Allocation.ofPowers(problem, powers, new Point(problem));
      Allocation again = Allocation.ofPowers(problem, powers, reused);
      assertThat(again.sinr).isEqualTo(fresh.sinr);
      assertThat(again.leakSinr).isEqualTo(fresh.leakSinr);
    }
  }
}
