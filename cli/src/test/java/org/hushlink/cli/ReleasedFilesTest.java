package org.hushlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands of version 1.0.0 wrote must open in every release. */
class ReleasedFilesTest {
  private static final Path STORED = Path.of("src/test/resources/version-1");

  @TempDir Path folder;

  @Test
  void aFinishedStudyIsReportedAgainWithoutSolving() throws IOException {
    reopen("finished", 1, "study", STORED.resolve("study.yaml"), "--out", folder);
    for (String table : List.of("summary.csv", "comparison.csv")) {
      assertThat(columns(folder.resolve(table)))
          .containsAll(columns(STORED.resolve("finished").resolve(table)));
    }
  }

  @Test
  void aReproductionKeepsItsTrials() throws IOException {
    reopen("paper", 5, "reproduce", "--trials", 2, "--out", folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mat", "npz"})
  void generatedArraysAndTheirResultsGiveTheSameValues(String format) throws IOException {
    String file = STORED.resolve("generated/networks." + format).toString();
    assertValuesOfTheBatch(3, evaluateArrays(file + ":gains", file + ":eavesdropper"));
  }

  @Test
  void generatedGainsAloneGiveTheSameValues() throws IOException {
    Path file = STORED.resolve("generated/networks");
    assertValuesOfTheBatch(3, evaluateArrays(file + ".npy", file + ".npz:eavesdropper"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "jsonl", "csv", "mat", "npz"})
  void theResultOfOneNetworkKeepsItsPowers(String format) throws IOException {
    Path powers = STORED.resolve("results/one." + format);
    assertValuesOfTheBatch(
        1, Run.of("evaluate", STORED.resolve("network.json"), "--powers", powers, "--json"));
  }

  private static Run evaluateArrays(String gains, String eavesdropper) {
    List<Object> words = new ArrayList<>(List.of("evaluate", "--json"));
    words.addAll(List.of("--gains", gains, "--eavesdropper", eavesdropper));
    words.addAll(List.of("--noise", "1mW", "--max-power", "20mW"));
    words.addAll(List.of("--powers", STORED.resolve("results/batch.mat")));
    return Run.of(words.toArray());
  }

  private static void assertValuesOfTheBatch(int count, Run run) throws IOException {
    List<String> stored = Files.readAllLines(STORED.resolve("results/batch.jsonl"));
    List<Node> found = run.lines();
    assertThat(found).as(run.err()).hasSize(count);
    for (int k = 0; k < count; k++) {
      double value = Documents.parseJson(stored.get(k), "batch", k + 1).get("value").number();
      assertThat(found.get(k).get("values").get("max-min-secrecy").number())
          .isCloseTo(value, withinPercentage(1e-7));
    }
  }

  /** Runs a command on a copy of a stored folder, whose trials it must leave as they are. */
  private void reopen(String name, int studies, Object... command) throws IOException {
    Path stored = STORED.resolve(name);
    List<Path> files;
    try (Stream<Path> all = Files.walk(stored)) {
      files = all.filter(Files::isRegularFile).map(stored::relativize).toList();
    }
    for (Path file : files) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.copy(stored.resolve(file), folder.resolve(file));
    }
    Run run = Run.of(command);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
    assertThat(files)
        .filteredOn(file -> file.endsWith("trials.csv"))
        .hasSize(studies)
        .allSatisfy(
            file -> assertThat(folder.resolve(file)).hasSameBinaryContentAs(stored.resolve(file)));
  }

  private static List<String> columns(Path table) throws IOException {
    return List.of(Files.readAllLines(table).get(0).split(",", -1));
  }
}
