package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Incumbent;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The search's value and bound must enclose optima that are known in another way. */
class KnownOptimaTest {
  private static final double TOLERANCE = 1e-5;

  @Test
  void aTotalLimitOnSeparateLinksIsWaterFilling() {
    // The water stands at 1.25 W over floors of 0.25, 0.5, 1 and 10 W.
    double[][] gains = {{4, 0, 0, 0}, {0, 2, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 0.1}};
    Network network = unitNoise(gains, 5).totalPowerWatts(2).build();
    checkEncloses(Instance.of(network, Objective.SUM_SECRECY), bits(5 * 2.5 * 1.25));
  }

  @Test
  void weightsTiltTheWaterAndARateFloorHoldsItBack() {
    // Weights of 3 and 1 would share 4 W as 3.5 and 0.5, but the second link must have 1 W.
    Network.Builder builder =
        unitNoise(new double[][] {{1, 0}, {0, 1}}, 5).totalPowerWatts(4).weights(3, 1);
    checkEncloses(Instance.of(builder.build(), Objective.SUM_SECRECY), 3 * bits(4.5) + bits(1.5));
    checkEncloses(Instance.of(builder.minSinr(0, 1).build(), Objective.SUM_SECRECY), 7);
  }

  @Test
  void selfInterferenceCapsALoneLink() {
    Network network = unitNoise(new double[][] {{10}}, 4).selfInterference(0.5).build();
    checkEncloses(Instance.of(network, Objective.SUM_SECRECY), bits(1 + 40 / 3.0));
  }

  @Test
  void separateLinksHaveTheirOwnBestRatesAndEfficiencies() {
    Network network =
        unitNoise(new double[][] {{1, 0}, {0, 1}}, 15)
            .maxPowerWatts(3, 255)
            .circuitPowerWatts(1)
            .weights(2, 1)
            .build();
    checkEncloses(Instance.of(network, Objective.PROPORTIONAL_FAIR), Math.cbrt(2 * 2 * 8));
    checkEncloses(Instance.of(network, Objective.SUM_LINK_EFFICIENCY), 3 * bits(Math.E) / Math.E);
  }

  @Test
  void twoLinksWithoutAnEavesdropperAreBestOnOrOff() {
    RandomNetworks random = new RandomNetworks(1);
    for (int draw = 0; draw < 30; draw++) {
      double[] g = RandomNetworks.each(4, () -> random.logUniform(0.1, 1000));
      double both = (1 + g[0] / (1 + g[1])) * (1 + g[3] / (1 + g[2]));
      Network network = unitNoise(new double[][] {{g[0], g[1]}, {g[2], g[3]}}, 1).build();
      double best = Math.max(both, 1 + Math.max(g[0], g[3]));
      checkEncloses(Instance.of(network, Objective.SUM_SECRECY), bits(best));
    }
  }

  @Test
  void aLinkWithoutAUserJamsTheKeenerOfTwoEavesdroppers() {
    // Link 2 can jam only the first eavesdropper, down to an SINR of 1. The second hears 2.
    Network network =
        unitNoise(new double[][] {{20, 0}, {0, 0}}, 1)
            .eavesdropper(Eavesdropper.known(new double[] {10, 9}, 1))
            .eavesdropper(Eavesdropper.known(new double[] {2, 0}, 1))
            .build();
    checkEncloses(Instance.of(network, Objective.SUM_SECRECY), bits(21 / 3.0));
  }

  @Test
  void oneLinkIsMostEfficientWhereItsSlopeMeetsItsRatio() {
    // ln(1 + p)/(p + 1) is highest at p = e − 1.
    Network network = unitNoise(new double[][] {{1}}, 10).circuitPowerWatts(1).build();
    for (Objective objective : List.of(Objective.SUM_EFFICIENCY, Objective.MAX_MIN_EFFICIENCY)) {
      checkEncloses(Instance.of(network, objective), bits(Math.E) / Math.E);
    }
  }

  @Test
  void theLeastPowerForFloorsSolvesALinearSystem() {
    // An SINR of 1 needs p1 = 1 + 0.5 p2 and p2 = 1 + 0.2 p1.
    Network network = unitNoise(new double[][] {{1, 0.5}, {0.2, 1}}, 10).minSecrecyRate(1).build();
    checkEncloses(Instance.of(network, Objective.MIN_POWER), (1.5 + 1.2) / 0.9);
    Network capped = network.toBuilder().totalPowerWatts(2.999).build();
    Answer refuted = Instance.of(capped, Objective.MIN_POWER).searchFromNothing(TOLERANCE);
    assertThat(refuted.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(refuted.limitingLinks()).containsExactly(0, 1);
  }

  @ParameterizedTest
  @EnumSource(GainError.Formula.class)
  void gainErrorOnALoneLinkOnlyScalesItsGain(GainError.Formula formula) {
    Network network =
        unitNoise(new double[][] {{1}}, 10)
            .gainError(GainError.of(0.2, 0.3).withFormula(formula))
            .minSecrecyRate(2)
            .build();
    checkEncloses(Instance.of(network, Objective.MIN_POWER), 3 / (1 - 0.2 * Math.log(0.7)));
  }

  @Test
  void theSearchAgreesWithNewtonsProofsOfTheConvexProblems() {
    int proved = 0;
    for (int seed = 0; seed < 120; seed++) {
      Instance problem = Instance.of(seed, 4);
      Result newton = Hushlink.solve(problem.network(), problem.objective());
      if (newton.status() == Status.OPTIMAL && problem.network().gainError().isEmpty()) {
        checkEncloses(problem, newton.value().orElseThrow());
        Result global = problem.solve(Options.builder());
        assertThat(global.iterations()).as("boxes for " + problem.label()).isZero();
        assertThat(global.bound()).isEqualTo(newton.bound());
        proved++;
      }
    }
    assertThat(proved).isGreaterThan(10);
  }

  /** Floors just under the max-min optimum can be met, and floors just over it cannot. */
  @ParameterizedTest
  @EnumSource(names = {"ROBUST_PAPER", "ROBUST_EXACT"})
  void underGainErrorMaxMinPowerAndFeasibilityAgree(Knowledge knowledge) {
    int searched = 0;
    for (int seed = 0; seed < 12; seed++) {
      Network network = new RandomNetworks(seed).plain(3, Scale.PAPER, knowledge, 0);
      Options.Builder options = Options.builder().tolerance(1e-4);
      Result maxMin = Instance.of(network, Objective.MAX_MIN_SECRECY).solve(options);
      if (maxMin.status() == Status.NO_SECRECY) {
        continue;
      }
      assertThat(maxMin.status()).isEqualTo(Status.OPTIMAL);
      Result under = leastPower(network, 0.999 * maxMin.value().orElseThrow(), options);
      assertThat(under.status()).isEqualTo(Status.OPTIMAL);
      assertThat(under.bound().orElseThrow())
          .isLessThan(Hushlink.evaluate(network, maxMin.powersWatts()).value(Objective.MIN_POWER));
      Result over = leastPower(network, 1.0001 * maxMin.bound().orElseThrow(), options);
      assertThat(over.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(over.limitingLinks()).isNotEmpty();
      searched += maxMin.iterations() > 0 ? 1 : 0;
    }
    assertThat(searched).isPositive();
  }

  @Test
  void itLeavesALocalOptimumForTheGlobalOne() {
    Network network = unitNoise(new double[][] {{50, 100}, {100, 100}}, 1).build();
    Allocation weakerAlone =
        new Incumbent(Problem.of(network), Objective.SUM_SECRECY).evaluate(new double[] {1, 0});
    Answer start = Answer.of(Status.LOCALLY_OPTIMAL, weakerAlone, Double.NaN, List.of());
    Monitor monitor = new Monitor(Options.defaults());
    Answer answer =
        Global.settle(
            start,
            Problem.of(network),
            Objective.SUM_SECRECY,
            0.01,
            monitor,
            Instance.AMPLE_MEMORY);
    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.allocation().value(Objective.SUM_SECRECY)).isGreaterThan(bits(101) - 1e-5);
  }

  @Test
  void aNetworkWithoutAnySecrecyIsProvedToHaveNone() {
    Network network =
        unitNoise(new double[][] {{1, 2}, {2, 1}}, 1)
            .eavesdropper(Eavesdropper.known(new double[] {3, 3}, 1))
            .build();
    Result sum = Instance.of(network, Objective.SUM_SECRECY).solve(Options.builder());
    assertThat(sum.status()).isEqualTo(Status.OPTIMAL);
    assertThat(sum.bound()).hasValue(0);
    assertThat(Instance.of(network, Objective.MAX_MIN_SECRECY).searchFromNothing(0.01).status())
        .isEqualTo(Status.NO_SECRECY);
  }

  private static Result leastPower(Network network, double floor, Options.Builder options) {
    Network floored = network.toBuilder().minSecrecyRate(floor).build();
    return Instance.of(floored, Objective.MIN_POWER).solve(options);
  }

  private static Network.Builder unitNoise(double[][] gains, double maxPower) {
    return Network.builder(gains).noiseWatts(1).maxPowerWatts(maxPower);
  }

  private static double bits(double ratio) {
    return Math.log(ratio) / Elementary.LN_2;
  }

  private static void checkEncloses(Instance problem, double optimum) {
    Answer answer = problem.searchFromNothing(TOLERANCE);
    assertThat(answer.status()).as(problem.label()).isEqualTo(Status.OPTIMAL);
    double value = answer.allocation().value(problem.objective());
    assertThat(problem.sign() * (answer.bound() - optimum)).as(problem.label()).isNotNegative();
    assertThat(value).as(problem.label()).isCloseTo(optimum, within(TOLERANCE * optimum));
    assertThat(answer.bound()).as(problem.label()).isCloseTo(value, within(TOLERANCE * value));
  }
}
