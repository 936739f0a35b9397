package org.hushlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hushlink.io.document.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandsTest {
  private static final String STUDY =
      """
      trials: 4
      channels: {model: rayleigh, links: 2, crossGain: -20 dB, eavesdropperGain: -30 dB}
      network: {noise: 1 mW, maxPower: 20 mW}
      cases: {Known: {}, "Red\\e[31m": {leakProbability: 0.5}}
      """;

  @TempDir Path root;
  private Path study;
  private Path out;

  @BeforeEach
  void writeTheStudy() throws IOException {
    study = Files.writeString(root.resolve("study.yaml"), STUDY);
    out = root.resolve("out");
  }

  @Test
  void solvingTheGeneratedNetworksGivesTheTrials() throws IOException {
    Run run = Run.of("study", study, "--out", out);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out()).contains("Known", "Red", "report.html").doesNotContain("\u001b");

    Path networks = root.resolve("networks.jsonl");
    assertThat(Run.of("generate", study, "--out", networks).out()).contains("Wrote 8 networks");
    List<Node> results = Run.of("solve", networks, "--json").lines();
    assertThat(Files.readAllLines(out.resolve("trials.csv")).stream().skip(1))
        .extracting(row -> Double.valueOf(row.split(",", -1)[4]))
        .isEqualTo(results.stream().map(result -> result.get("value").number()).toList());
  }

  @Test
  void moreTrialsContinueAFolderAndPlotDrawsOtherFigures() throws IOException {
    assertThat(Run.of("study", study, "--out", out, "--trials", "2").out()).contains("of 2 draws");
    assertThat(Run.of("study", study, "--out", out).out()).contains("of 4 draws", "had solved 2");
    Files.writeString(study, STUDY + "figures: [{kind: cdf, formats: [svg]}]");
    assertThat(Run.of("plot", out, "--figures", study).out()).contains("figure-cdf.svg");
    assertThat(out.resolve("figure-cdf.svg")).content().contains("all 4 draws");
    assertThat(Run.of("plot", root).err()).contains("is not a study's folder").hasLineCount(1);
  }

  @Test
  void badInputGetsOneLineAndLeavesNoFolder() throws IOException {
    Files.writeString(study, STUDY.replace("trials", "trails"));
    for (Run run :
        List.of(
            Run.of("study", study, "--out", out),
            Run.of("generate", study, "--out", out.resolve("H.npz")),
            Run.of("reproduce", "--out", out, "--trials", "0"))) {
      assertThat(run.code()).isEqualTo(2);
      assertThat(run.err()).startsWith("error: ").contains("trials").hasLineCount(1);
    }
    assertThat(out).doesNotExist();
  }
}
