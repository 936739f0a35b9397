package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Incumbent;
import org.hushlink.network.GainError;
import org.hushlink.solve.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Brute force must never beat a final bound, nor find what was proved not to exist. */
class GridTest {
  private static final double TOLERANCE = 1e-3;

  @ParameterizedTest
  @CsvSource({"2, 168, 81", "3, 84, 29"})
  void aDenseGridNeverBeatsTheFinalBound(int links, int seeds, int steps) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < seeds; seed++) {
      Instance instance = Instance.of(seed + 600 * links, links);
      Answer answer = instance.searchFromNothing(TOLERANCE);
      seen.add(answer.status());
      boolean slow =
          instance.network().gainError().stream()
              .anyMatch(error -> error.formula() == GainError.Formula.EXACT);
      Incumbent grid = searchGrid(instance, slow ? steps / 2 : steps);
      switch (answer.status()) {
        case INFEASIBLE -> assertThat(grid.exists()).as(instance.label()).isFalse();
        case NO_SECRECY -> assertThat(grid.value()).as(instance.label()).isZero();
        default -> checkOptimum(instance, answer, grid);
      }
    }
    assertThat(seen).contains(Status.OPTIMAL, Status.INFEASIBLE);
  }

  private static void checkOptimum(Instance instance, Answer answer, Incumbent grid) {
    assertThat(answer.status()).as(instance.label()).isEqualTo(Status.OPTIMAL);
    double value = answer.allocation().value(instance.objective());
    assertThat(instance.sign() * (answer.bound() - value))
        .as(instance.label())
        .isBetween(0.0, TOLERANCE * value);
    if (grid.exists()) {
      assertThat(instance.sign() * (answer.bound() - grid.value()))
          .as(instance.label())
          .isNotNegative();
    }
  }

  /** The steps are finest at low power, where the rates change fastest. */
  private static Incumbent searchGrid(Instance instance, int steps) {
    Problem problem = Problem.of(instance.network());
    Incumbent best = new Incumbent(problem, instance.objective());
    double[] powers = new double[problem.links];
    for (int index = 0; index < Math.pow(steps, problem.links); index++) {
      for (int j = 0, rest = index; j < problem.links; j++, rest /= steps) {
        double share = Math.pow((rest % steps) / (steps - 1.0), 3);
        powers[j] =
            problem.constraints.lower[j]
                + share * (problem.constraints.upper[j] - problem.constraints.lower[j]);
      }
      best.offer(powers);
    }
    return best;
  }
}
