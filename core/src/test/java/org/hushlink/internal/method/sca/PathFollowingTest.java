package org.hushlink.internal.method.sca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hushlink.internal.method.sca.PathSoak.PATH_FOLLOWING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.hushlink.Hushlink;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Progress;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The method as a user meets it, on each of the paper's nine problems. */
class PathFollowingTest {
  private static final double[][] GAINS = {{1, 0.02, 0.3}, {0.05, 0.4, 0.01}, {0.01, 0.03, 1.6}};
  private static final double[] OVERHEARD = {0.1, 0.05, 0.3};

  static List<Arguments> nineProblems() {
    List<Arguments> problems = new ArrayList<>();
    for (Knowledge knowledge : PathSoak.KNOWLEDGE) {
      for (Objective objective : PathSoak.OBJECTIVES) {
        problems.add(Arguments.of(knowledge, objective));
      }
    }
    return problems;
  }

  /** A network with its powers in multiples of this unit. */
  private static Network.Builder network(
      double[][] gains, double[] overheard, Knowledge knowledge, double unit) {
    Network.Builder builder =
        Network.builder(gains)
            .noiseWatts(unit)
            .maxPowerWatts(20 * unit)
            .circuitPowerWatts(5 * unit)
            .amplifierEfficiency(0.4)
            .eavesdropper(
                knowledge == Knowledge.PERFECT
                    ? Eavesdropper.known(overheard, unit)
                    : Eavesdropper.rayleigh(overheard, unit, 0.4));
    return knowledge == Knowledge.ROBUST_PAPER
        ? builder.gainError(GainError.of(0.1, 0.1).withFormula(GainError.Formula.PAPER))
        : builder;
  }

  private static Network.Builder network(Knowledge knowledge) {
    return network(GAINS, OVERHEARD, knowledge, 1e-3);
  }

  private static Options observedBy(Consumer<Progress> observer) {
    return Options.builder().method(Method.PATH_FOLLOWING).observer(observer).build();
  }

  @ParameterizedTest
  @MethodSource("nineProblems")
  void climbsUntilTheRiseIsBelowTheTolerance(Knowledge knowledge, Objective objective) {
    List<Double> values = new ArrayList<>();
    Options options = observedBy(progress -> values.add(progress.value().orElseThrow()));
    Result result =
        Hushlink.solve(network(knowledge).minSecrecyRate(0.1).build(), objective, options);
    assertThat(values).hasSize((int) result.iterations()).hasSizeGreaterThan(2).isSorted();
    for (int k = 1; k < values.size(); k++) {
      assertThat(values.get(k) / values.get(k - 1) - 1 <= 1e-4).isEqualTo(k == values.size() - 1);
    }
    assertThat(result.value()).hasValue(values.get(values.size() - 1));
    assertThat(result.status()).isEqualTo(Status.LOCALLY_OPTIMAL);
    assertThat(result.bound()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("nineProblems")
  void searchesForTheFloorsAndThenConvergesToNewtonsAnswer(
      Knowledge knowledge, Objective objective) {
    Result best = Hushlink.solve(network(knowledge).build(), Objective.MAX_MIN_SECRECY);
    Network network = network(knowledge).minSecrecyRate(0.95 * best.value().orElseThrow()).build();
    List<String> stages = new ArrayList<>();
    Options options =
        Options.builder()
            .method(Method.PATH_FOLLOWING)
            .tolerance(1e-8)
            .observer(progress -> stages.add(progress.stage()))
            .build();
    Result result = Hushlink.solve(network, objective, options);
    Result newton = Hushlink.solve(network, objective);
    assertThat(stages).startsWith("feasibility").endsWith("optimise");
    assertThat(PathSoak.fault(network, result, newton)).isEmpty();
    assertThat(result.value().orElseThrow())
        .isCloseTo(newton.value().orElseThrow(), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @MethodSource("nineProblems")
  void takesTheSameStepsInAnyUnitOfPower(Knowledge knowledge, Objective objective) {
    Result small = Hushlink.solve(network(knowledge).build(), objective, PATH_FOLLOWING);
    Result large =
        Hushlink.solve(
            network(GAINS, OVERHEARD, knowledge, 1e6).build(), objective, PATH_FOLLOWING);
    assertThat(large.iterations()).isEqualTo(small.iterations());
    for (int i = 0; i < GAINS.length; i++) {
      assertThat(large.powersWatts()[i])
          .isCloseTo(1e9 * small.powersWatts()[i], withinPercentage(0.01));
    }
  }

  @ParameterizedTest
  @MethodSource("nineProblems")
  void agreesWithNewtonOnDegenerateNetworks(Knowledge knowledge, Objective objective) {
    double[][][] gains = {
      {{1, 0}, {0, 1}},
      {{1, 1}, {1, 1}},
      {{0, 0.1}, {0.1, 1}},
      {{0, 0}, {0, 0}},
      {{1e-12, 1e-14}, {0, 1e-12}},
      {{1e20, 1e10}, {1e-20, 1e15}}
    };
    double[][] overheard = {{0, 0}, {0.1, 0}, {0.1, 0.1}, {1, 1}, {1e12, 1e12}};
    for (double[][] matrix : gains) {
      for (double[] row : overheard) {
        for (double[] floors : new double[][] {{0}, {0.1}, {0, 0.1}}) {
          Network network = network(matrix, row, knowledge, 1e-3).minSecrecyRate(floors).build();
          Result result = Hushlink.solve(network, objective, PATH_FOLLOWING);
          assertThat(PathSoak.fault(network, result, Hushlink.solve(network, objective)))
              .as(Arrays.deepToString(new Object[] {matrix, row, floors}))
              .isEmpty();
        }
      }
    }
  }

  @Test
  void agreesWithNewtonOnRandomNetworks() {
    PathSoak soak = new PathSoak();
    for (int seed = 0; seed < 150; seed++) {
      soak.run(seed, 1, 8);
    }
    assertThat(soak.faults).isEmpty();
    assertThat(soak.statuses)
        .containsKeys(Status.LOCALLY_OPTIMAL, Status.INFEASIBLE, Status.NO_SECRECY);
  }

  @Test
  void oneLinkUsesFullPower() {
    Network network =
        network(new double[][] {{1}}, new double[] {0.1}, Knowledge.PERFECT, 1e-3).build();
    Result result = Hushlink.solve(network, Objective.MAX_MIN_SECRECY, PATH_FOLLOWING);
    assertThat(result.powersWatts()).containsExactly(0.02);
    assertThat(result.value().orElseThrow())
        .isCloseTo(Math.log(21.0 / 3) / Math.log(2), withinPercentage(1e-10));
    assertThat(result.limitingLinks()).containsExactly(0);
  }

  @Test
  void solvesAHundredLinks() {
    RandomNetworks random = new RandomNetworks(1);
    double[][] gains = new double[100][];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = RandomNetworks.each(100, () -> 0.001 * random.exponential());
      gains[i][i] = 0.2 + random.exponential();
    }
    double[] overheard = RandomNetworks.each(100, () -> 0.1 * random.exponential());
    Network network = network(gains, overheard, Knowledge.PERFECT, 1e-3).build();
    Result result = Hushlink.solve(network, Objective.MAX_MIN_SECRECY, PATH_FOLLOWING);
    double optimum = Hushlink.solve(network, Objective.MAX_MIN_SECRECY).value().orElseThrow();
    assertThat(result.value().orElseThrow()).isCloseTo(optimum, withinPercentage(0.1));
  }

  @Test
  void anInterruptLeavesTheBestPowersSoFar() {
    Network network = network(Knowledge.PARTIAL).minSecrecyRate(0.1).build();
    Options options = observedBy(progress -> Thread.currentThread().interrupt());
    Result result = Hushlink.solve(network, Objective.SUM_EFFICIENCY, options);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.status()).isEqualTo(Status.LIMIT_REACHED);
    assertThat(result.iterations()).isEqualTo(1);
    assertThat(result.links()).allMatch(link -> link.secrecyRate() >= 0.1);
  }
}
