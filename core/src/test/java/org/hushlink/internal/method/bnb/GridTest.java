package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import org.hushlink.internal.result.Allocation;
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
  @CsvSource({"2, 120, 81", "3, 60, 29"})
  void aDenseGridNeverBeatsTheFinalBound(int links, int seeds, int steps) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < seeds; seed++) {
      Instance problem = Instance.of(seed + 600 * links, links);
      Answer answer = problem.searchFromNothing(TOLERANCE);
      seen.add(answer.status());
      boolean slow =
          problem.network().gainError().stream()
              .anyMatch(error -> error.formula() == GainError.Formula.EXACT);
      Incumbent grid = searchGrid(problem, slow ? steps / 2 : steps);
      switch (answer.status()) {
        case INFEASIBLE -> assertThat(grid.exists()).as(problem.label()).isFalse();
        case NO_SECRECY -> assertThat(grid.value()).as(problem.label()).isZero();
        default -> checkOptimum(problem, answer, grid);
      }
    }
    assertThat(seen).contains(Status.OPTIMAL, Status.INFEASIBLE);
  }

  private static void checkOptimum(Instance problem, Answer answer, Incumbent grid) {
    assertThat(answer.status()).as(problem.label()).isEqualTo(Status.OPTIMAL);
    double value = answer.allocation().value(problem.objective());
    assertThat(problem.sign() * (answer.bound() - value))
        .as(problem.label())
        .isBetween(0.0, TOLERANCE * value);
    if (grid.exists()) {
      assertThat(problem.sign() * (answer.bound() - grid.value()))
          .as(problem.label())
          .isNotNegative();
    }
  }

  /** The steps are finest at low power, where the rates change fastest. */
  private static Incumbent searchGrid(Instance problem, int steps) {
    RateModel model = new RateModel(problem.network());
    Incumbent best = new Incumbent(model.problem, problem.objective());
    double[] powers = new double[model.links];
    for (int index = 0; index < Math.pow(steps, model.links); index++) {
      for (int j = 0, rest = index; j < model.links; j++, rest /= steps) {
        double share = Math.pow((rest % steps) / (steps - 1.0), 3);
        powers[j] = model.limits.lower[j] + share * (model.limits.upper[j] - model.limits.lower[j]);
      }
      best.offer(Allocation.ofPowers(model.problem, powers, model.point));
    }
    return best;
  }
}
