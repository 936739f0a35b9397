package org.hushlink.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 1 stored must open in every release. */
class VersionOneTest {
  private static final Path STORED = Path.of("src/test/resources/version-1");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"rayleigh", "geometric", "recorded"})
  void aHalfFinishedFolderResumesAndKeepsItsTrials(String name) throws IOException {
    for (String file : List.of("study-manifest.txt", "trials.csv")) {
      Files.copy(STORED.resolve(name).resolve(file), folder.resolve(file));
    }
    String before = Files.readString(folder.resolve("trials.csv"));
    StudyResult result = Study.read(STORED.resolve(name + ".yaml")).run(folder);
    assertThat(result.resumedTrials()).isEqualTo(2);
    assertThat(result.trials()).isEqualTo(4);
    assertThat(Files.readString(folder.resolve("trials.csv")))
        .startsWith(before.substring(0, before.indexOf("\n3,")))
        .contains("\n4,");
    assertThat(result.report()).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rayleigh", "geometric", "recorded"})
  void aHalfFinishedFolderIsPlottedFromItsManifestAlone(String name) throws IOException {
    for (String file : List.of("study-manifest.txt", "trials.csv")) {
      Files.copy(STORED.resolve(name).resolve(file), folder.resolve(file));
    }
    StudyResult result = Study.plot(folder);
    assertThat(result.trials()).isEqualTo(2);
    assertThat(result.figures()).contains(folder.resolve("figure-value.pdf"));
    assertThat(result.rows().stream().map(SummaryRow::caseName).distinct())
        .isEqualTo(Study.read(STORED.resolve(name + ".yaml")).caseNames());
    assertThat(folder.resolve("trials.csv"))
        .hasSameBinaryContentAs(STORED.resolve(name + "/trials.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rayleigh", "geometric", "recorded"})
  void aStudyFileGivesTheSameNetworks(String name) throws IOException {
    Path generated = folder.resolve("networks.jsonl");
    Study.read(STORED.resolve(name + ".yaml")).generate(generated, RunOptions.defaults());
    List<String> stored = Files.readAllLines(STORED.resolve(name + ".jsonl"));
    List<String> now = Files.readAllLines(generated);
    assertThat(now).hasSameSizeAs(stored);
    for (int k = 0; k < stored.size(); k++) {
      Node network = Documents.parseJson(now.get(k), name, k + 1);
      Documents.parseJson(stored.get(k), name, k + 1)
          .entries()
          .forEach((key, value) -> assertThat(network.get(key)).hasToString(value.toString()));
    }
  }
}
