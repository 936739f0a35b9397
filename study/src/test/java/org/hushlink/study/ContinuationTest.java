package org.hushlink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which changes to a study keep its folder's trials, and which are refused. */
class ContinuationTest {
  private static final String STUDY = Studies.BASE + "trials: 4\nfigures: []\n";

  @TempDir Path root;

  private StudyResult run(Study study) throws IOException {
    return study.run(root.resolve("out"));
  }

  private void assertRefused(Study study, String reason) throws IOException {
    Map<String, String> before = Studies.snapshot(root.resolve("out"));
    assertThatThrownBy(() -> run(study))
        .isInstanceOf(InvalidStudyException.class)
        .hasMessageContaining(reason);
    assertThat(Studies.snapshot(root.resolve("out"))).isEqualTo(before);
  }

  private void assertLikeAFreshRun(Study study) throws IOException {
    study.run(root.resolve("fresh"));
    for (String name : Studies.snapshot(root.resolve("fresh")).keySet()) {
      assertThat(root.resolve("out/" + name)).hasSameBinaryContentAs(root.resolve("fresh/" + name));
    }
  }

  @Test
  void moreTrialsAndNewNamesContinueAFolder() throws IOException {
    run(Study.parse(STUDY + "methods: [newton, wmmse]\ncases: {'A, \"1\"': {}, B: {noise: 2 mW}}"));
    Study renamed =
        Study.parse(
                STUDY
                    + "methods: [{name: Ours, method: newton}, wmmse]\ncases: {B: {}, '=C, D': {noise: 2 mW}}")
            .withTrials(7);
    assertThat(run(renamed).resumedTrials()).isEqualTo(4);
    assertLikeAFreshRun(renamed);
  }

  @Test
  void moreFeasibleTrialsContinueAFolder() throws IOException {
    Study study =
        Study.parse(STUDY.replace("trials", "feasibleTrials") + "cases: {A: {minSecrecyRate: 1}}");
    long first = run(study).trials();
    assertThat(run(study.withTrials(6)).resumedTrials()).isEqualTo(first);
    assertLikeAFreshRun(study.withTrials(6));
    assertRefused(study, "holds more trials");
    assertThat(study.withTrials(6).networks()).hasSize(6);
  }

  @Test
  void aChangeInMoreThanNamesIsRefused() throws IOException {
    run(Study.parse(STUDY + "cases: {A: {}, B: {noise: 2 mW}}"));
    assertRefused(Study.parse(STUDY + "cases: {B: {noise: 2 mW}, A: {}}"), "holds another study");
    assertRefused(Study.parse(STUDY + "cases: {C: {noise: 2 mW}}"), "holds another study");
    assertRefused(
        Study.parse(STUDY + "cases: {X: {}, B: {noise: 2 mW}}").withTrials(3), "holds more trials");
  }

  @Test
  void aFileOfPowersMayGrowButNotChange() throws IOException {
    String study = STUDY + "methods: [{name: GNN, powers: p.csv}]";
    String rows = "0.01,0.02,0.003\n".repeat(4);
    Files.writeString(root.resolve("p.csv"), rows);
    run(Study.parse(study, root));
    Files.writeString(root.resolve("p.csv"), rows + rows);
    assertThat(run(Study.parse(study, root).withTrials(8)).resumedTrials()).isEqualTo(4);
    Files.writeString(root.resolve("p.csv"), rows + rows.replace("0.003", "0.004"));
    assertRefused(
        Study.parse(study, root).withTrials(8), "the file of the method \"GNN\" has changed");
  }

  @Test
  void aFileOfValuesMayNotChange() throws IOException {
    String study = STUDY + "cases: {A: {maxPower: limits.csv}}";
    Files.writeString(root.resolve("limits.csv"), "0.01,0.02,0.03\n");
    assertThat(Study.parse(study, root).networks().get(0).maxPowerWatts(2)).isEqualTo(0.03);
    run(Study.parse(study, root));
    Files.writeString(root.resolve("limits.csv"), "0.01,0.02,0.04\n");
    assertRefused(Study.parse(study, root), "holds another study");
  }

  @Test
  void aChangedFunctionIsNoticedAndARandomOneIsNot() throws IOException {
    Study random =
        Study.parse(STUDY)
            .withMethod(
                "Random", network -> ThreadLocalRandom.current().doubles(3, 0, 0.02).toArray());
    run(random.withMethod("Mine", "1", network -> new double[] {0.01, 0, 0}));
    assertThat(
            run(random.withMethod("Renamed", "1", network -> new double[] {0.01, 0, 0}))
                .resumedTrials())
        .isEqualTo(4);
    assertRefused(
        random.withMethod("Mine", "1", network -> new double[] {0.02, 0, 0}),
        "\"Mine\" has changed");
    assertRefused(
        random.withMethod("Mine", "2", network -> new double[] {0.01, 0, 0}),
        "holds another study");
  }
}
