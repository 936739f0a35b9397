package org.hushlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hushlink.cli.Run.EXAMPLES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hushlink.io.document.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateTest {
  private static final String FADING = EXAMPLES + "fading.yaml";

  @TempDir Path folder;

  @Test
  void theRatesAreThoseWorkedOutByHand() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("n.yaml"),
            "{gains: [[14, 0.5], [3, 1]], noise: 1 mW, maxPower: 2 mW, circuitPower: 1 mW, eavesdroppers: [{gains: [3, 1]}]}");
    Node result = Run.of("evaluate", file, "--powers", "0dBm,2mW", "--json").json();
    // User 1 hears 14 over 1 + 1, and the eavesdropper 3 over 1 + 2.
    Node link = result.get("links").items().get(0);
    assertThat(link.get("rate").number()).isCloseTo(3, within(1e-12));
    assertThat(link.get("leakRate").number()).isCloseTo(1, within(1e-12));
    assertThat(link.get("secrecyRate").number()).isCloseTo(2, within(1e-12));
    assertThat(link.get("efficiency").number()).isCloseTo(1000, within(1e-9));
    assertThat(result.get("feasible").text()).isEqualTo("true");
  }

  @Test
  void powersOverALimitAreEvaluatedWithAWarning() {
    Run run = Run.of("evaluate", EXAMPLES + "two-links.yaml", "--powers", "30mW,0");
    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("break a limit", "Silent links: 2");
    assertThat(run.err()).startsWith("warning: ");
  }

  @Test
  void theSimulationIsSeededAndFindsThePromisedFrequencies() {
    Object[] arguments = {
      "evaluate", FADING, "--powers", "50mW", "--simulate", 40_000, "--json", "--seed", 7
    };
    Run run = Run.of(arguments);
    assertThat(run.json().get("links").items()).hasSize(4);
    for (Node link : run.json().get("links").items()) {
      double outage = link.get("simulatedOutage").number();
      double[] interval = Run.numbers(link.get("simulatedOutageInterval"));
      assertThat(outage).isCloseTo(0.05, within(0.005)).isStrictlyBetween(interval[0], interval[1]);
      assertThat(link.get("simulatedLeak").number()).isCloseTo(0.1, within(0.007));
    }
    assertThat(Run.of(arguments)).isEqualTo(run);
    arguments[arguments.length - 1] = 8;
    assertThat(Run.of(arguments)).isNotEqualTo(run);
  }

  @Test
  void aResultFileMustMatchItsNetworks() {
    Path batch = folder.resolve("batch.jsonl");
    Path none = folder.resolve("none.json");
    String floors = EXAMPLES + "floors-too-high.yaml";
    Run.of("solve", EXAMPLES + "batch.jsonl", "--out", batch);
    Run.of("solve", floors, "--out", none);
    assertThat(Run.of("evaluate", floors, "--powers", batch).err())
        .contains("more allocations than");
    assertThat(Run.of("evaluate", floors, "--powers", none).err()).contains("no powers");
  }

  @Test
  void aResultThatASpreadsheetSavedAgainIsRead() throws IOException {
    String network = EXAMPLES + "two-links.yaml";
    String head = "Week 12\nNetwork;Link; Power\n;;\n";
    Path file = Files.writeString(folder.resolve("r.csv"), head + "1;1;0,01\n1;2;0,02\n");
    assertThat(Run.of("evaluate", network, "--powers", file))
        .isEqualTo(Run.of("evaluate", network, "--powers", "10mW,20mW"));
    Files.writeString(file, head + "1;2;0,02\n1;1;0,01\n");
    assertThat(Run.of("evaluate", network, "--powers", file).err())
        .contains("line 4", "sort the rows");
  }

  @Test
  void onePowerServesAWholeBatch() {
    Run run = Run.of("evaluate", EXAMPLES + "batch.jsonl", "--powers", "5mW", "--json");
    assertThat(run.lines())
        .hasSize(8)
        .allMatch(line -> line.get("powers").toString().equals("[0.005, 0.005, 0.005]"));
  }
}
