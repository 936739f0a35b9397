package org.hushlink.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.NetworkSource.Chunk;
import org.hushlink.io.output.NetworkJson;
import org.hushlink.io.text.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of the first format version must keep their meaning for good. */
class VersionOneTest {
  private static final Path FOLDER = Path.of("src/test/resources/version-1");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "every-key.yaml",
        "least.json",
        "survey.yaml",
        "batch.yaml",
        "formats.jsonl",
        "lines.jsonl"
      })
  void aNetworkFileKeepsItsMeaning(String name) throws IOException {
    List<String> found = new ArrayList<>();
    try (NetworkSource source = NetworkSource.open(FOLDER.resolve(name), Overrides.NONE)) {
      for (Chunk chunk = source.next(1); chunk != null; chunk = source.next(1)) {
        found.add(NetworkJson.line(chunk.entry(0).network()));
      }
    }
    List<String> expected =
        Files.readAllLines(FOLDER.resolve("expected/" + name.replaceAll("\\..*", ".jsonl")));
    assertThat(found).hasSameSizeAs(expected);
    for (int k = 0; k < found.size(); k++) {
      assertHolds(
          Documents.parseJson(found.get(k), name, k + 1),
          Documents.parseJson(expected.get(k), "", 1));
    }
  }

  private static void assertHolds(Node found, Node expected) {
    if (expected.isMapping()) {
      assertThat(found.entries().keySet())
          .filteredOn(key -> !key.equals("formatVersion"))
          .hasSameElementsAs(expected.entries().keySet());
      expected.entries().forEach((key, value) -> assertHolds(found.get(key), value));
    } else if (expected.isList()) {
      assertThat(found.size()).isEqualTo(expected.size());
      for (int k = 0; k < expected.size(); k++) {
        assertHolds(found.items().get(k), expected.items().get(k));
      }
    } else if (Numbers.isPlain(expected.text())) {
      assertThat(found.number())
          .as(found.position())
          .isCloseTo(expected.number(), withinPercentage(1e-10));
    } else {
      assertThat(found.text()).isEqualTo(expected.text());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "jsonl", "csv", "mat", "npz"})
  void aResultFileKeepsItsPowers(String format) {
    String file = FOLDER.resolve("results/lines." + format).toString();
    try (PowerSource powers = new PowerSource(Node.of("--powers", "powers", file), 0)) {
      assertThat(powers.next()).containsExactly(3);
      assertThat(powers.next()).isEmpty();
      assertThat(powers.next()).containsExactly(3, 0.75);
      powers.checkUsedUp();
    }
  }
}
