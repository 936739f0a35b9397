package org.hushlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hushlink.cli.Run.EXAMPLES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hushlink.io.document.Node;
import org.hushlink.io.output.ArrayWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private static final String GOOD = "{\"gains\": [[1]], \"noise\": 1, \"maxPower\": 3}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"H.npy", "H.mat"})
  void resultsKeepInputOrderOnAnyNumberOfThreads(String name) throws IOException {
    int count = 3000;
    Path gains = folder.resolve(name);
    try (ArrayWriter writer =
        ArrayWriter.create(gains, count, List.of(ArrayWriter.Variable.numbers("H", 1, 1)))) {
      for (int n = 1; n <= count; n++) {
        writer.append(0, new double[] {n});
      }
      writer.commit();
    }
    Run one =
        Run.of("solve", "--gains", gains, "--noise", 1, "--max-power", 1, "--json", "--threads", 1);
    Run five =
        Run.of("solve", "--gains", gains, "--noise", 1, "--max-power", 1, "--json", "--threads", 5);
    assertThat(five).isEqualTo(one);
    List<Node> lines = five.lines();
    assertThat(lines).hasSize(count);
    for (int n = 1; n <= count; n++) {
      assertThat(Math.pow(2, lines.get(n - 1).get("value").number())).isCloseTo(1 + n, within(0.1));
    }
  }

  @Test
  void aBadEntryIsMarkedAndTheRestAreSolved() {
    Run run =
        Run.withInput(
            GOOD + "\n{\"gains\": \n" + GOOD.replace("noise", "nosie") + GOOD,
            "solve",
            "-",
            "--json");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.lines())
        .extracting(line -> line.get("status").text())
        .containsExactly("optimal", "invalid", "invalid", "optimal");
    assertThat(run.lines().get(2).get("message").text()).contains("line 4", "did you mean noise?");
    assertThat(run.err()).contains("network 2: ", "network 3: ");
  }

  @Test
  void aBatchExitsWithZeroWhateverItsStatuses() {
    Run run = Run.of("solve", EXAMPLES + "batch.jsonl");
    assertThat(run.code()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("8 networks: 7 optimal, 1 no-secrecy.");
  }

  @Test
  void aFileThatALineNamesIsNotOverwritten() throws IOException {
    Path gains = Files.writeString(folder.resolve("H.csv"), "2");
    Path batch = Files.writeString(folder.resolve("b.jsonl"), GOOD.replace("[[1]]", "\"H.csv\""));
    assertThat(Run.of("solve", batch, "--out", gains).code()).isEqualTo(2);
    assertThat(gains).hasContent("2");
  }

  @Test
  void aBatchWarnsOnceAndMarksEveryResult() {
    Run run =
        Run.of(
            "solve",
            EXAMPLES + "batch.jsonl",
            "--gain-error",
            0.1,
            "--outage-probability",
            0.1,
            "--outage-formula",
            "paper",
            "--json");
    assertThat(run.err()).containsOnlyOnce("only the first network").contains("network 1: ");
    assertThat(run.lines())
        .filteredOn(line -> line.find("warnings").isPresent())
        .hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "jsonl", "csv", "mat", "npz"})
  void everyResultFileGivesItsPowersBack(String format) {
    for (String example : List.of("batch.jsonl", "survey.yaml")) {
      Path out = folder.resolve("r." + format);
      List<Node> solved = Run.of("solve", EXAMPLES + example, "--json", "--out", out).lines();
      Run again = Run.of("evaluate", EXAMPLES + example, "--json", "--powers", out);
      assertThat(again.code()).as(again.err()).isZero();
      assertThat(again.lines())
          .map(line -> line.find("powers").toString())
          .isNotEmpty()
          .isEqualTo(solved.stream().map(line -> line.find("powers").toString()).toList());
    }
  }
}
