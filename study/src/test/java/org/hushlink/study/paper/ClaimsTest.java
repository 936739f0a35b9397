package org.hushlink.study.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.hushlink.study.Studies;
import org.hushlink.study.paper.Claim.Verdict;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClaimsTest {
  /** Values of the five cases, in the order that the paper says. */
  private static final double[] RANKED = {3, 5, 2, 4, 1};

  private static List<Verdict> verdicts(
      Experiment experiment, ToDoubleBiFunction<Treatment, Integer> by) throws IOException {
    return tested(experiment, by).stream().map(Claim::verdict).toList();
  }

  /** Returns the claims after made-up trials, in which every measure has the given value. */
  private static List<Claim> tested(
      Experiment experiment, ToDoubleBiFunction<Treatment, Integer> by) throws IOException {
    Plan plan = Studies.plan(experiment.studyFile(10));
    List<Claim> claims = Claims.of(experiment);
    for (int trial = 1; trial <= 10; trial++) {
      int number = trial;
      List<TrialRow> outcomes =
          plan.cells().stream()
              .map(cell -> by.applyAsDouble(cell, number))
              .map(x -> new TrialRow("optimal", x, x, x, x, x, x, Math.round(x), new double[0]))
              .toList();
      claims.forEach(claim -> claim.add(plan, new Trial(number, outcomes)));
    }
    return claims;
  }

  @Test
  void claimsHoldOnDataThatFollowThePaper() throws IOException {
    assertThat(verdicts(Experiment.SECRECY, (cell, k) -> RANKED[cell.caseIndex()] + cell.point()))
        .hasSize(5)
        .containsOnly(Verdict.HOLDS);
    assertThat(verdicts(Experiment.EFFICIENCY_BY_POWER, (cell, k) -> RANKED[cell.caseIndex()]))
        .containsOnly(Verdict.HOLDS);
  }

  @Test
  void claimsFailOnDataThatContradictThem() throws IOException {
    assertThat(
            verdicts(Experiment.SECRECY, (cell, k) -> 99 - RANKED[cell.caseIndex()] - cell.point()))
        .containsOnly(Verdict.FAILS);
    assertThat(verdicts(Experiment.MIN_EFFICIENCY_BY_POWER, (cell, k) -> 1 + cell.point()))
        .containsOnly(Verdict.FAILS);
  }

  @Test
  void onlyAClaimThatIsNotConfirmedHasACause() throws IOException {
    Experiment experiment = Experiment.MIN_EFFICIENCY_BY_POWER;
    assertThat(tested(experiment, (cell, k) -> 1)).extracting(Claim::cause).containsOnly("");
    assertThat(tested(experiment, (cell, k) -> 1 + cell.point()))
        .extracting(Claim::cause)
        .satisfiesExactly(
            value -> assertThat(value).isEmpty(),
            rate -> assertThat(rate).contains("power limit"),
            power -> assertThat(power).contains("power limit"));
  }

  @Test
  void noiseDecidesNothing() throws IOException {
    assertThat(verdicts(Experiment.SECRECY, (cell, k) -> cell.point() * (k % 2 == 0 ? 1.1 : -1)))
        .startsWith(Verdict.UNDECIDED);
  }

  @ParameterizedTest
  @EnumSource
  void theStudyFilesHaveTheLayoutThatTheClaimsAssume(Experiment experiment) throws IOException {
    Plan plan = Studies.plan(experiment.studyFile(7));
    assertThat(plan.feasibleTrials()).hasValue(7);
    assertThat(plan.sweep().points()).isEqualTo(Experiment.POINTS);
    assertThat(plan.methods().get(Experiment.PAPER_METHOD).name()).isEqualTo("path-following");
    assertThat(String.join(" ", plan.cases()))
        .matches("Perfect.* Partial.*0\\.1.* Partial.*0\\.6.* Robust.*0\\.1.* Robust.*0\\.6.*");
  }
}
