package org.hushlink.io.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hushlink.io.text.BadInputException;
import org.junit.jupiter.api.Test;

class DocumentsTest {
  private static void assertBadYaml(String text, String... words) {
    assertThatThrownBy(() -> Documents.parseYaml(text, "n.yaml"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  private static void assertBadJson(String text, String... words) {
    assertThatThrownBy(() -> Documents.parseJson(text, "n.jsonl", 7))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void yamlAndJsonGiveTheSameTree() {
    String tree = "{a: [1, 2.5, x], b: {c: null}}";
    assertThat(Documents.parseYaml("a:\n- 1\n- 2.5\n- x\nb:\n  c:\n", "")).hasToString(tree);
    assertThat(
            Documents.parseJson(
                "{\"a\": [1, 25e-1, \"x\",], /* note */ \"b\": {\"c\": null}}", "", 1))
        .hasToString(tree);
  }

  @Test
  void anchorsAndMergesWork() {
    assertThat(Documents.parseYaml("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}", "").get("b"))
        .hasToString("{q: 3, p: 1}");
  }

  @Test
  void aTagBuildsNoObject() {
    assertThat(Documents.parseYaml("a: !!java.io.File x", "").get("a").text()).isEqualTo("x");
  }

  @Test
  void syntaxErrorsNameTheirLine() {
    assertBadYaml("a: 1\nb:\n\t- 2", "n.yaml, line 3", "indent with spaces");
    assertBadYaml("a: 1\na: 2", "line 2", "stands twice");
    assertBadYaml("a: 1\n---\na: 2", "second document");
    assertBadYaml("# nothing\n", "empty");
    assertBadJson("{\"a\": [1 2]}", "n.jsonl, line 7", "not valid JSON");
  }

  @Test
  void bombsAreRefused() {
    StringBuilder aliases = new StringBuilder("k0: &k0 [1, 2]\n");
    for (int level = 1; level < 12; level++) {
      aliases.append(
          "k%d: &k%d [%s]\n".formatted(level, level, ("*k" + (level - 1) + ",").repeat(9)));
    }
    assertBadYaml(aliases.toString(), "alias");
    assertBadYaml("a: &a [*a]", "no finished anchor");
    assertBadYaml("[".repeat(5000), "32 levels");
    assertBadJson("[".repeat(5000), "32 levels");
    assertBadYaml("a: " + "x".repeat(5 << 20), "too long");
    assertBadJson("{\"a\": \"" + "x".repeat(5 << 20), "too long");
  }
}
