package org.hushlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hushlink.cli.Run.EXAMPLES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.io.document.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What results say beside the powers, on networks whose answers can be worked out by hand. */
class ResultsTest {
  /** Two links that do not interfere, with 2 and 4 bit/s/Hz at full power. */
  private static final String APART = "gains: [[3, 0], [0, 15]], noise: 1, maxPower: 1";

  @TempDir Path folder;

  private Path network(String keys) throws IOException {
    return Files.writeString(folder.resolve("n.yaml"), "{" + keys + "}");
  }

  /** Returns one row of a CSV file whose cells hold no commas. */
  private static Map<String, String> row(Path csv, int number) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    String[] headings = lines.get(0).split(",", -1);
    String[] cells = lines.get(number).split(",", -1);
    assertThat(cells).hasSameSizeAs(headings);
    Map<String, String> row = new HashMap<>();
    for (int k = 0; k < cells.length; k++) {
      row.put(headings[k], cells[k]);
    }
    return row;
  }

  @Test
  void aBandwidthAddsBitsPerSecondAndLeavesTheOtherKeys() throws IOException {
    Path file = network(APART + ", bandwidth: 5 MHz, circuitPower: 1");
    Path csv = folder.resolve("r.csv");
    Node result =
        Run.of("solve", file, "--objective", "sum-secrecy", "--json", "--out", csv).json();
    assertThat(result.get("value").number()).isCloseTo(6, within(1e-4));
    assertThat(result.get("valueBitsPerSecond").number()).isCloseTo(30e6, within(500.0));
    Node second = result.get("links").items().get(1);
    assertThat(second.get("rateBitsPerSecond").number()).isCloseTo(20e6, within(500.0));
    assertThat(second.get("efficiencyBitsPerJoule").number()).isCloseTo(10e6, within(500.0));
    assertThat(Double.valueOf(row(csv, 2).get("secrecyRateBitsPerSecond")))
        .isEqualTo(second.get("secrecyRateBitsPerSecond").number());
    assertThat(Run.of("solve", file, "--objective", "sum-secrecy").out())
        .contains("(30.00 Mbit/s)", "Mbit/J");
    assertThat(Run.of("solve", file, "--objective", "sum-efficiency", "--json").json().entries())
        .containsKey("valueBitsPerJoule")
        .doesNotContainKey("valueBitsPerSecond");
  }

  @Test
  void evaluateGivesEveryObjective() throws IOException {
    Path file = network(APART + ", weights: [3, 1], circuitPower: 1, bandwidth: 1 kHz");
    Node result = Run.of("evaluate", file, "--powers", 1, "--json").json();
    Map<String, Double> values =
        Map.of(
            "sum-secrecy", 10.0,
            "sum-rate", 10.0,
            "max-min-rate", 2.0 / 3,
            "proportional-fair", Math.pow(2, 1.25),
            "sum-link-efficiency", 5.0);
    values.forEach(
        (key, value) ->
            assertThat(result.get("values").get(key).number()).isCloseTo(value, within(1e-9)));
    assertThat(result.get("valuesBitsPerJoule").get("sum-link-efficiency").number())
        .isCloseTo(5000, within(1e-6));
    Node overheard =
        Run.of("evaluate", EXAMPLES + "two-links.yaml", "--powers", 0, "--json").json();
    assertThat(overheard.get("values").entries()).doesNotContainKey("sum-rate");
  }

  @Test
  void theGainPerDecibelIsThatOfTheClosedForm() throws IOException {
    Path file = network(APART + ", budgets: [{links: [2], limit: 0.2}]");
    Path csv = folder.resolve("r.csv");
    Node result =
        Run.of("solve", file, "--objective", "sum-secrecy", "--json", "--out", csv).json();
    // Both links end at an SNR of 3, where a dB gives 3/4 of log2(10)/10 bits.
    double gain = 0.75 * Math.log(10) / Math.log(2) / 10;
    assertThat(result.get("sensitivities").items())
        .allSatisfy(
            one -> assertThat(one.get("gainPerDb").number()).isCloseTo(gain, withinPercentage(1)))
        .map(
            one ->
                one.get("limit").text()
                    + one.find("budget").or(() -> one.find("transmitter")).orElseThrow())
        .containsExactlyInAnyOrder("maxPower1", "budget1");
    assertThat(Double.valueOf(row(csv, 1).get("maxPowerGainPerDb")))
        .isCloseTo(gain, withinPercentage(1));
    assertThat(row(csv, 1)).containsEntry("limitingBudgets", "[1]");
    assertThat(row(csv, 2)).containsEntry("maxPowerGainPerDb", "0");
    assertThat(Run.of("solve", file, "--objective", "sum-secrecy").out())
        .contains("Budgets that bind: 1", "budget 1: 0.249", "maxPower of transmitter 1: 0.249");
  }

  @Test
  void theBudgetAndTheFloorToBlameAreNamed() throws IOException {
    Path file =
        network(
            APART
                + ", minRate: [0, 3], budgets: [{links: [1], limit: 1}, {links: [2], limit: 0.2}]");
    Node result = Run.of("solve", file, "--json").json();
    assertThat(result.get("status").text()).isEqualTo("infeasible");
    assertThat(Run.numbers(result.get("limitingBudgets"))).containsExactly(2);
    assertThat(Run.numbers(result.get("limitingRateFloors"))).containsExactly(2);
    assertThat(Run.of("solve", file).out())
        .contains("Budgets to blame: 2", "rate floor is to blame: 2");
  }

  @Test
  void oneNetworkCarriesItsAssumptionsInJsonAndStillWarns() throws IOException {
    Path table = Files.writeString(folder.resolve("H.csv"), ",Rx1,Rx2\nTx1,3,0\nTx2,0,15\n");
    Object[] arguments = {"solve", "--gains", table, "--noise", 1, "--max-power", 1, "--json"};
    Run run = Run.of(arguments);
    arguments[arguments.length - 1] = "--threads=1";
    String report = Run.of(arguments).out();
    assertThat(run.json().get("assumptions").items())
        .hasSizeGreaterThan(2)
        .allSatisfy(sentence -> assertThat(report).contains("  " + sentence.text() + "\n"));
    assertThat(run.err()).startsWith("warning: ").contains("--rows");
    assertThat(Run.of("solve", EXAMPLES + "batch.jsonl", "--json").out())
        .doesNotContain("assumptions");
  }

  @Test
  void aBatchEndsWithItsMeans() {
    String line = "{\"gains\": [[%s]], \"noise\": 1, \"maxPower\": %s, \"bandwidth\": 1000}\n";
    String batch = line.formatted(3, 1) + "{}\n" + line.formatted(15, 0.2);
    assertThat(Run.withInput(batch, "evaluate", "-", "--powers", 1).out())
        .contains(
            "3 networks: 2 evaluated, 1 invalid.",
            "break a limit or a floor in 1 of them",
            "  Sum of the secrecy rates: 3 bit/s/Hz (3.000 kbit/s)");
    assertThat(Run.withInput(batch, "solve", "-").out())
        .containsPattern("Mean value of the 2 with an allocation: (2|1\\.9999\\d+) bit/s/Hz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "jsonl", "csv", "mat", "npz"})
  void evaluateWritesEachFormatAndReadsItBack(String format) {
    for (String example : List.of("batch.jsonl", "two-links.yaml")) {
      Path out = folder.resolve("e." + format);
      Run first = Run.of("evaluate", EXAMPLES + example, "--powers", "5mW", "--json", "--out", out);
      assertThat(first.code()).as(first.err()).isZero();
      assertThat(Run.of("evaluate", EXAMPLES + example, "--powers", out, "--json"))
          .isEqualTo(first);
      assertThat(Run.of("evaluate", EXAMPLES + example, "--powers", out, "--out", out).err())
          .contains("is an input");
    }
  }
}
