package org.hushlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hushlink.cli.Run.EXAMPLES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hushlink.io.document.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts depend on these names, so they may be added to but never removed. */
class InterfaceTest {
  private static final String NETWORK_FLAGS =
      """
      --gains --eavesdropper --scale --rows --batch-axis --missing --links --eavesdropper-node
      --survey-power --noise --eavesdropper-noise --max-power --min-power --total-power
      --min-secrecy-rate --amplifier-efficiency --circuit-power --leak-probability --gain-error
      --outage-probability --outage-formula
      """;

  private static List<String> flagsIn(String text) {
    return Pattern.compile("--[a-z][a-z-]+")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "solve, true, --objective --method --tolerance --time-limit --json --out --trace --threads",
    "evaluate, true, --powers --simulate --seed --json --threads",
    "study, false, --out --threads",
    "generate, false, --out",
    "reproduce, false, --out --trials --threads"
  })
  void eachFlagIsKeptDocumentedAndCompleted(String command, boolean network, String own)
      throws IOException {
    Run help = Run.of(command, "--help");
    assertThat(help.code()).isZero();
    assertThat(Run.of("help", command)).isEqualTo(help);
    List<String> flags = flagsIn(help.out());
    assertThat(flags).containsAll(flagsIn(own + " " + (network ? NETWORK_FLAGS : "")));
    assertThat(flagsIn(Run.of("completion").out())).containsAll(flags);
    if (network) {
      assertThat(flagsIn(Files.readString(Path.of("../docs/command-line.md")))).containsAll(flags);
    }
  }

  @Test
  void theResultKeysAreKept() {
    Node solved = Run.of("solve", EXAMPLES + "survey.yaml", "--json").json();
    assertThat(solved.entries())
        .containsKeys(
            "formatVersion",
            "status",
            "objective",
            "method",
            "value",
            "bound",
            "unit",
            "powers",
            "iterations",
            "links",
            "limitingLinks");
    assertThat(solved.get("links").items().get(0).entries())
        .containsKeys("name", "rate", "leakRate", "secrecyRate", "efficiency", "role");
    assertThat(Run.of("solve", EXAMPLES + "floors-too-high.yaml", "--json").json().entries())
        .containsKeys("limitingLinks", "highestCommonFloor")
        .doesNotContainKeys("value", "powers", "links");
    Node evaluated =
        Run.of("evaluate", EXAMPLES + "fading.yaml", "--powers", "5mW", "--simulate", 9, "--json")
            .json();
    assertThat(evaluated.entries()).containsKeys("formatVersion", "feasible", "values", "powers");
    assertThat(evaluated.get("links").items().get(0).entries())
        .containsKeys(
            "simulatedOutage",
            "simulatedOutageInterval",
            "simulatedLeak",
            "simulatedLeakInterval",
            "simulatedLeakToAny",
            "simulatedLeakToAnyInterval");
  }

  @Test
  void withoutACommandTheUsageGoesToStandardError() {
    Run run = Run.of();
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("solve", "evaluate", "study", "Exit codes");
  }
}
