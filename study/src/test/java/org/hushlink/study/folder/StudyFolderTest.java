package org.hushlink.study.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.plan.StudyJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFolderTest {
  @TempDir Path root;

  @Test
  void aFileSystemWithoutLocksGivesAWarning() throws IOException {
    StudyFolder.Locker refusing =
        file -> {
          throw new IOException("No locks available");
        };
    try (StudyFolder folder = StudyFolder.lock(root, refusing)) {
      folder.write("report.html", "written");
      assertThat(folder.warnings())
          .singleElement()
          .asString()
          .contains("without locks", "No locks available");
    }
    assertThat(root.resolve("report.html")).hasContent("written");
    try (StudyFolder folder = StudyFolder.lock(root)) {
      assertThat(folder.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Robust, ε = 0.1",
        "a: b",
        "[1, 2]",
        "{x}",
        "50% \\ a_b",
        "two\nlines",
        "null",
        "K: 3, m: 2"
      })
  void aManifestGivesBackNamesWhateverTheyHold(String name) {
    Map<String, Object> cases = new LinkedHashMap<>();
    cases.put(name, Map.of("noise", List.of("1 mW", "0,5 mW")));
    cases.put(name + name, Map.of());
    List<Object> methods =
        List.of(Map.of("name", name, "method", "global"), "newton", Map.of("name", name));
    Map.of("cases", cases, "methods", methods)
        .forEach(
            (key, value) ->
                assertThat(
                        DefinitionLine.parse(
                            key, SafeText.terminal("" + StudyJson.node(value, key))))
                    .isEqualTo(value));
  }
}
