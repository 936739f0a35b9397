package org.hushlink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.stats.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
  private static final String SWEPT =
      Studies.BASE
          + """
          trials: 60
          methods: [newton, full-power]
          sweep: {maxPower: [10 mW, 11 mW, 30 mW]}
          cases: {Known: {}, Fading: {leakProbability: 0.3}}
          """;

  @TempDir Path root;

  @Test
  void everyFileIsTheSameOnAnyNumberOfThreads() throws IOException {
    Study study = Study.parse(SWEPT);
    study.run(root.resolve("one"), RunOptions.builder().threads(1).build());
    study.run(root.resolve("five"), RunOptions.builder().threads(5).build());
    assertThat(Studies.snapshot(root.resolve("one")))
        .containsKeys("trials.csv", "summary.csv", "report.html", "figure-value.pdf");
    for (String name : Studies.snapshot(root.resolve("one")).keySet()) {
      assertThat(root.resolve("five/" + name)).hasSameBinaryContentAs(root.resolve("one/" + name));
    }
  }

  @Test
  void trialsThatEndAtAnyByteAreCompletedToTheSameBytes() throws IOException {
    Plan plan = Studies.plan(SWEPT.replace("trials: 60", "trials: 6"));
    Summary whole = Studies.store(plan, root, 1);
    Path trials = root.resolve("trials.csv");
    byte[] bytes = Files.readAllBytes(trials);
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      int cut =
          round < 2 ? round * 10 : round == 2 ? bytes.length - 1 : random.nextInt(bytes.length);
      // A power cut can leave zeros in place of the last data.
      int zeros = round % 4 == 3 ? 4096 : 0;
      Files.write(trials, Arrays.copyOf(Arrays.copyOf(bytes, cut), cut + zeros));
      Summary resumed = Studies.store(plan, root, 1 + round % 3);
      assertThat(trials).as("cut at %d", cut).hasBinaryContent(bytes);
      assertThat(resumed.cells().get(0).valueWithZeros())
          .isEqualTo(whole.cells().get(0).valueWithZeros());
    }
  }

  /** Runs a study, says when some trials are stored, and waits there to be killed. */
  static final class Victim {
    public static void main(String[] arguments) throws IOException {
      RunOptions.Builder options = RunOptions.builder();
      options.progress(
          (done, total) -> {
            if (done >= 10) {
              System.out.println();
              try {
                Thread.sleep(60_000);
              } catch (InterruptedException e) {
                throw new IllegalStateException(e);
              }
            }
          });
      Study.parse(SWEPT).run(Path.of(arguments[0]), options.build());
    }

    private Victim() {}
  }

  @Test
  void aRunningStudyKeepsItsFolderAndAKilledOneResumes() throws Exception {
    Path killed = root.resolve("killed");
    Process victim =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Victim.class.getName(),
                killed.toString())
            .start();
    try {
      assertThat(victim.getInputStream().read()).isNotEqualTo(-1);
      assertRefused(SWEPT, killed, "is in use by a running study");
    } finally {
      victim.destroyForcibly().waitFor();
    }

    StudyResult resumed = Study.parse(SWEPT).run(killed);
    assertThat(resumed.resumedTrials()).isBetween(10L, 59L);
    Study.parse(SWEPT).run(root.resolve("whole"));
    for (String name : List.of("trials.csv", "summary.csv", "comparison.csv", "report.html")) {
      assertThat(killed.resolve(name)).hasSameBinaryContentAs(root.resolve("whole/" + name));
    }
  }

  @Test
  void anInterruptStopsTheStudyAndFreesItsFolder() throws IOException {
    RunOptions interrupting =
        RunOptions.builder()
            .progress(
                (done, total) -> {
                  assertRefused(SWEPT, root, "is in use by a running study");
                  if (done > 0) {
                    Thread.currentThread().interrupt();
                  }
                })
            .build();
    assertThatThrownBy(() -> Study.parse(SWEPT).run(root, interrupting))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Studies.store(Studies.plan(SWEPT), root, 2).trials()).isEqualTo(60);
  }

  @Test
  void feasibleTrialsStopsAtTheSameDrawOnAnyNumberOfThreads() throws IOException {
    Plan plan = Studies.plan(SWEPT.replace("trials: 60", "feasibleTrials: 20"));
    Summary summary = Studies.store(plan, root.resolve("one"), 1);
    Studies.store(plan, root.resolve("four"), 4);
    assertThat(summary.commonTrials()).isEqualTo(20);
    assertThat(summary.trials()).isGreaterThan(20);
    assertThat(root.resolve("four/trials.csv"))
        .hasSameBinaryContentAs(root.resolve("one/trials.csv"));
    assertThat(Studies.store(plan, root.resolve("one"), 1).trials()).isEqualTo(summary.trials());
  }

  @Test
  void anotherStudyIsRefusedButCommentsAndTitlesMayChange() throws IOException {
    String study = Studies.BASE + "trials: 3\nseed: 1\n";
    Studies.store(Studies.plan(study), root, 1);
    assertRefused(study.replace("seed: 1", "seed: 2"), root, "\"seed: 1\" where this study has");
    assertRefused(study.replace("20 mW", "21 mW"), root, "holds another study");
    Plan retitled = Studies.plan("# a comment\ntitle: New\n" + study);
    assertThat(Studies.store(retitled, root, 1).trials()).isEqualTo(3);
  }

  @Test
  void somebodysFilesAreNeverOverwritten() throws IOException {
    Files.writeString(root.resolve("summary.csv"), "mine");
    assertRefused(SWEPT, root, "already holds \"summary.csv\"");
    assertThatThrownBy(() -> Study.parse(SWEPT).run(root.resolve("summary.csv")))
        .hasMessageContaining("is a file");
  }

  @Test
  void editedTrialsAreRefusedByLine() throws IOException {
    String study = Studies.BASE + "trials: 5\n";
    Studies.store(Studies.plan(study), root, 1);
    Path trials = root.resolve("trials.csv");
    Files.writeString(trials, Files.readString(trials).replace("\n3,", "\n4,"));
    assertRefused(study, root, "trials.csv, line 4");
  }

  @Test
  void aStudyThatCannotRunLeavesNoFolder() {
    Study withoutFloors = Study.parse(Studies.BASE + "trials: 5\nobjective: min-power\n");
    assertThatThrownBy(() -> withoutFloors.run(root.resolve("new")))
        .isInstanceOf(InvalidStudyException.class)
        .hasMessageContaining("floor");
    assertThat(root.resolve("new")).doesNotExist();
  }

  private static void assertRefused(String study, Path folder, String reason) {
    try {
      Map<String, String> before = Studies.snapshot(folder);
      assertThatThrownBy(() -> Study.parse(study).run(folder))
          .isInstanceOf(InvalidStudyException.class)
          .hasMessageContaining(reason);
      assertThat(Studies.snapshot(folder)).isEqualTo(before);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
