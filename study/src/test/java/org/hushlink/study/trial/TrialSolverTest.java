package org.hushlink.study.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.network.Network;
import org.hushlink.solve.Result;
import org.hushlink.study.Studies;
import org.hushlink.study.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrialSolverTest {
  private static final String SWEEP =
      Studies.BASE + "trials: 30\nsweep: {maxPower: [20 mW, 20.2 mW, 20.4 mW]}\n";

  private static Network network(Plan plan, long trial) {
    TrialRange range = new TrialRange(trial, 1, List.of());
    return plan.scenarios().get(0).network(range.channels(plan, trial).get(0), trial);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max-min-secrecy",
        "sum-efficiency",
        "max-min-efficiency",
        "sum-secrecy",
        "min-power"
      })
  void everyFeatureOfANetworkReachesTheSolver(String objective) {
    Plan plan =
        Studies.plan(
            """
            trials: 8
            channels:
              model: rayleigh
              links: 3
              crossGain: -20 dB
              eavesdroppers: [{gain: -15 dB}, {gain: -20 dB, noise: 2 mW, leakProbability: 0.1}]
            network:
              noise: 1 mW
              maxPower: 20 mW
              minPower: 1 mW
              totalPower: 25 mW
              circuitPower: 5 mW
              amplifierEfficiency: 0.5
              minSecrecyRate: [0.4, 0.2, 0]
              gainError: {delta: 0.1, outageProbability: 0.1}
            """
                + "objective: "
                + objective);
    List<Trial> feasible = Studies.trials(plan).stream().filter(t -> t.isCommon(plan)).toList();
    assertThat(feasible).hasSizeGreaterThan(2);
    for (Trial trial : feasible) {
      Network network = network(plan, trial.number());
      assertThat(network.eavesdroppers().get(0).leakProbability()).isEmpty();
      assertThat(network.eavesdroppers().get(1).noiseWatts()).isEqualTo(2e-3);
      assertThat(network.gainError()).isPresent();
      Result direct = Hushlink.solve(network, plan.objective());
      TrialRow outcome = trial.outcomes().get(0);
      assertThat(outcome.powers()).containsExactly(direct.powersWatts());
      assertThat(outcome.value()).isEqualTo(direct.value().orElseThrow());
      assertThat(outcome.transmitPower()).isBetween(3e-3, 25e-3);
      assertThat(outcome.consumedPower())
          .isCloseTo(2 * outcome.transmitPower() + 15e-3, within(1e-12));
      assertThat(direct.secrecyRates()[0]).isGreaterThanOrEqualTo(0.4);
    }
  }

  @Test
  void aTrialIsTheSameInAnyRange() {
    Plan plan = Studies.plan(SWEEP);
    List<Trial> alone = new ArrayList<>();
    new TrialSolver(plan).solve(new TrialRange(17, 1, List.of()), alone::add);
    assertThat(alone.get(0)).usingRecursiveComparison().isEqualTo(Studies.trials(plan).get(16));
  }

  @Test
  void warmStartsSaveIterationsAndKeepTheValues() {
    long saved = 0;
    Plan plan =
        Studies.plan(SWEEP + "methods: [newton, {method: newton, name: cold, warmStart: false}]");
    for (Trial trial : Studies.trials(plan)) {
      for (int point = 1; point < 3; point++) {
        TrialRow warm = trial.outcome(plan.cell(0, 0, point));
        TrialRow cold = trial.outcome(plan.cell(0, 1, point));
        assertThat(warm.status()).isEqualTo(cold.status());
        if (cold.feasible()) {
          assertThat(warm.value()).isCloseTo(cold.value(), withinPercentage(1e-3));
          saved += cold.iterations() - warm.iterations();
        }
      }
    }
    assertThat(saved).isPositive();
  }

  @Test
  void baselinesAreJudgedWithTheEavesdropper() {
    Plan plan =
        Studies.plan(
            """
            channels: {gains: [[1, 0], [0, 3]], eavesdroppers: [{gains: [0.5, 0]}]}
            network: {noise: 1, maxPower: 3, totalPower: 2}
            methods: [full-power, ignore-eavesdropper, newton]
            """);
    List<TrialRow> outcomes = Studies.trials(plan).get(0).outcomes();
    assertThat(outcomes.get(0).powers()).containsExactly(new double[] {1, 1}, within(1e-12));
    assertThat(outcomes.get(0).value()).isCloseTo(log2(2 / 1.5), within(1e-12));
    // Without the eavesdropper, equal rates need p1 = 3 p2.
    assertThat(outcomes.get(1).powers()).containsExactly(new double[] {1.5, 0.5}, within(1e-4));
    assertThat(outcomes.get(1).value()).isCloseTo(log2(2.5 / 1.75), within(1e-4));
    assertThat(outcomes.get(1).status()).isEqualTo("feasible");
    assertThat(outcomes.get(2).value()).isGreaterThan(outcomes.get(1).value());
  }

  @Test
  void powersAloneAreSentTowardsTheUser() {
    Plan plan =
        Studies.plan(
            """
            trials: 1
            channels: {model: rayleigh, links: 1, antennas: 4, eavesdroppers: 0}
            network: {noise: 1, maxPower: 3}
            methods: [full-power]
            """);
    assertThat(Studies.trials(plan).get(0).outcomes().get(0).value())
        .isCloseTo(log2(1 + 3 * network(plan, 1).gain(0, 0)), within(1e-12));
  }

  @Test
  void aBaselineThatBreaksAFloorHasNoAllocation() {
    Plan plan =
        Studies.plan(
            """
            channels: {gains: [[1]], eavesdroppers: [{gains: [0.1]}]}
            network: {noise: 1, maxPower: 3, minSecrecyRate: 1}
            objective: min-power
            methods: [ignore-eavesdropper, newton]
            """);
    List<TrialRow> outcomes = Studies.trials(plan).get(0).outcomes();
    assertThat(outcomes.get(0).status()).isEqualTo("floors-missed");
    assertThat(outcomes.get(0).powers()).isEmpty();
    assertThat(outcomes.get(1).value()).isCloseTo(1.25, within(1e-5));
  }

  private static double log2(double ratio) {
    return Math.log(ratio) / Math.log(2);
  }
}
