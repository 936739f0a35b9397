package org.hushlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.network.Budget;
import org.hushlink.network.Network;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Sensitivity;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a result says holds it back. */
class DiagnosisTest {
  private static final double DECIBELS = 0.01;
  private static final Options EXACT = Options.builder().tolerance(1e-9).build();

  private static Network.Builder twoLinks() {
    return Network.builder(new double[][] {{10, 0.1}, {0.1, 10}}).noiseWatts(1).maxPowerWatts(1);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"SUM_RATE", "MAX_MIN_RATE", "MIN_POWER"})
  void sensitivitiesAreTheSlopesOfTheOptimum(Objective objective) {
    int checked = 0;
    for (int seed = 0; seed < 60; seed++) {
      RandomNetworks random = new RandomNetworks(seed);
      Network network =
          random.plain(2 + seed % 4, Scale.PAPER, Knowledge.PERFECT, 0).toBuilder()
              .circuitPowerWatts(0.2)
              .build();
      if (seed % 2 == 0) {
        network = network.toBuilder().eavesdroppers(List.of()).build();
      }
      if (seed % 3 > 0) {
        network =
            new WiderNetworks(random)
                .add(
                    network,
                    seed % 3 == 1
                        ? WiderNetworks.Feature.BUDGETS
                        : WiderNetworks.Feature.SHARED_TRANSMITTER);
      }
      Result result = Hushlink.solve(network, objective);
      for (Sensitivity binding : result.sensitivities()) {
        double rise =
            value(raised(network, binding, DECIBELS), objective)
                - value(raised(network, binding, -DECIBELS), objective);
        double slope = rise / (2 * DECIBELS);
        assertThat(binding.gainPerDecibel())
            .as("seed %d", seed)
            .isCloseTo(slope, within(0.02 * slope + 2e-5 * result.value().orElseThrow()));
        checked++;
      }
      assertThat(result.sensitivities())
          .isSortedAccordingTo(
              Comparator.comparingLong(s -> -Math.round(100 * Math.log(s.gainPerDecibel()))));
    }
    assertThat(checked).isGreaterThan(30);
  }

  private static double value(Network network, Objective objective) {
    return Hushlink.solve(network, objective, EXACT).value().orElseThrow();
  }

  private static Network raised(Network network, Sensitivity binding, double decibels) {
    double factor = Math.pow(10, decibels / 10);
    if (binding.limit() == Sensitivity.Limit.MAX_POWER) {
      double[] limits = new double[network.transmitters()];
      Arrays.setAll(
          limits, t -> network.transmitterMaxPowerWatts(t) * (t == binding.index() ? factor : 1));
      return network.toBuilder().maxPowerWatts(limits).build();
    }
    List<Budget> budgets = new ArrayList<>(network.budgets());
    Budget old = budgets.get(binding.index());
    double[] coefficients =
        IntStream.range(0, network.links()).mapToDouble(old::coefficient).toArray();
    budgets.set(binding.index(), Budget.of(coefficients, old.limitWatts() * factor));
    return network.toBuilder().budgets(budgets).build();
  }

  @Test
  void theBudgetAndTheRateFloorsThatClashAreNamed() {
    Network network =
        twoLinks()
            .minRate(2)
            .budget(Budget.ofLinks(new int[] {0}, 5))
            .budget(Budget.of(new double[] {1, 1}, 0.5))
            .build();
    Result result = Hushlink.solve(network, Objective.SUM_RATE);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.limitingBudgets()).containsExactly(1);
    assertThat(result.limitingRateFloors()).containsExactlyInAnyOrder(0, 1);
  }

  @Test
  void theCommonFloorClaimsNothingOnceTimeIsUp() {
    Network network = twoLinks().minSecrecyRate(9).build();
    Options noTime = Options.builder().timeLimit(Duration.ofNanos(1)).build();
    assertThat(Hushlink.solve(network, Objective.MIN_POWER, noTime).highestCommonFloor()).isEmpty();
    assertThat(Hushlink.solve(network, Objective.MIN_POWER).highestCommonFloor().orElseThrow())
        .isCloseTo(Math.log(1 + 10 / 1.1) / Math.log(2), within(1e-5));
  }

  @Test
  void aNegligiblePowerIsSilent() {
    assertThat(Hushlink.evaluate(twoLinks().build(), new double[] {1, 5.7e-254}).links())
        .extracting(LinkRates::role)
        .containsExactly(LinkRates.Role.SERVED, LinkRates.Role.SILENT);
  }

  @Test
  void singlePrecisionMayRoundOverALimitButNoFurther() {
    Network network = twoLinks().maxPowerWatts(0.1).build();
    assertThat(Hushlink.evaluate(network, new double[] {(double) 0.1f, 0}).feasible()).isTrue();
    assertThat(Hushlink.evaluate(network, new double[] {0.1000001, 0}).feasible()).isFalse();
  }
}
