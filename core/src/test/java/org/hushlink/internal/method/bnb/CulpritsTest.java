package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Diagnosis;
import org.hushlink.network.Budget;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;

/** What a search finds or refutes must come with its reasons. */
class CulpritsTest {
  /** An SINR of 1 for the first two links needs 3 W between them. The third link is on its own. */
  private static Network.Builder network() {
    return Network.builder(new double[][] {{1, 0.5, 0}, {0.2, 1, 0}, {0, 0, 1}})
        .noiseWatts(1)
        .maxPowerWatts(10);
  }

  @Test
  void aRefutationNamesTheBudgetAndTheRateFloorsThatCauseIt() {
    Network network =
        network()
            .minSinr(1)
            .budget(Budget.ofLinks(new int[] {1, 2}, 9))
            .budget(Budget.ofLinks(new int[] {0, 1}, 2.9))
            .build();
    Answer answer = Instance.of(network, Objective.SUM_SECRECY).searchFromNothing(0.01);
    assertThat(answer.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(answer.diagnosis().get())
        .isEqualTo(new Diagnosis(List.of(0, 1), List.of(0, 1), List.of(1), List.of()));
  }

  @Test
  void budgetsAndRateFloorsAreClearedIfTheSecrecyFloorsAloneFail() {
    Network network =
        network()
            .minSecrecyRate(2, 2, 0)
            .minRate(0, 0, 1)
            .budget(Budget.ofLinks(new int[] {0, 2}, 9))
            .build();
    Answer answer = Instance.of(network, Objective.MIN_POWER).searchFromNothing(0.01);
    assertThat(answer.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(answer.diagnosis().get()).isEqualTo(Diagnosis.ofLinks(List.of(0, 1)));
  }

  @Test
  void anOptimumThatTheSearchFoundHasItsSensitivities() {
    // Water-filling 4 W over two equal links gives 2 log2(1 + P/2), which gains 4/3 nats a neper.
    Network network =
        Network.builder(new double[][] {{1, 0}, {0, 1}})
            .noiseWatts(1)
            .maxPowerWatts(10)
            .budget(Budget.ofLinks(new int[] {0, 1}, 4))
            .build();
    Diagnosis diagnosis =
        Instance.of(network, Objective.SUM_SECRECY).searchFromNothing(0.01).diagnosis().get();
    assertThat(diagnosis.limitingBudgets()).containsExactly(0);
    assertThat(diagnosis.sensitivities().get(0).gainPerDecibel())
        .isCloseTo(4 / 3.0 / Math.log(2) * Math.log(10) / 10, withinPercentage(0.1));
  }

  @Test
  void withoutMultipliersTheConstraintsThatBindAreNamed() {
    Network network =
        network().minSinr(0, 0, 2).budget(Budget.ofLinks(new int[] {0, 1}, 2)).build();
    Problem problem = Problem.of(network);
    Allocation at = Allocation.ofWatts(problem, new double[] {1, 1, 2}, new Point(problem));
    assertThat(Culprits.binding(at, Objective.MAX_MIN_SECRECY))
        .isEqualTo(new Diagnosis(List.of(0, 2), List.of(2), List.of(0), List.of()));
  }
}
