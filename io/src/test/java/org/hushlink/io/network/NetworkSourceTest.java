package org.hushlink.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hushlink.io.array.NpyBytes;
import org.hushlink.io.network.NetworkSource.Chunk;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkSourceTest {
  private static final String GAINS = "gains: [[1, 0.1], [0.2, 2]]";
  private static final List<String> VALID = List.of(GAINS, "noise: 1", "maxPower: 2");

  @TempDir Path folder;

  /** Opens a valid network in which each given line replaces its key, or is added. */
  private NetworkSource open(String... lines) throws IOException {
    String text = String.join("\n", lines) + "\n";
    StringBuilder whole = new StringBuilder(text);
    for (String line : VALID) {
      if (!("\n" + text).contains("\n" + line.substring(0, line.indexOf(' ')))) {
        whole.append(line).append('\n');
      }
    }
    return NetworkSource.open(Files.writeString(folder.resolve("n.yaml"), whole), Overrides.NONE);
  }

  private Entry first(String... lines) throws IOException {
    try (NetworkSource source = open(lines)) {
      return source.next(1).entry(0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gains: [[1, 2], [3]]                       | row 2 of the gains has 1 value
          gains: [[1, 2, 3], [4, 5, 6]]              | is 2 x 3: gains must be square
          gains: [[-60, -80], [-81, -61]]            | these look like dB
          gains: [[1, .nan], [0, 1]]                 | row 1, column 2 is empty or NaN
          gains: [[1, 0], [.inf, 1]]                 | row 2, column 1 is Infinity
          gains: [[1, x], [0, 1]]                    | is "x": it must be a number
          gains: [[-60 dB, -70], [-71 dB, -61 dB]]   | write dB with all or with none
          gains: []                                  | at least one link
          gains: {values: [[1]], scale: decibel}     | choose from power, amplitude, db
          gains: {values: [[-60]], scale: dbm}       | add surveyPower
          noise: -90                                 | write -90 dBm
          noise: 0                                   | must be a positive power
          noise: [1, 2, 3]                           | 3 values for 2 links
          maxpower: 1                                | did you mean maxPower?
          leakProbability: 0.1                       | inside an entry of eavesdroppers
          minPower: 3                                | must not exceed
          amplifierEfficiency: 40                    | write 40% as 0.4
          formatVersion: 2                           | reads version 1
          eavesdroppers: [{gains: [1]}]              | needs 2 gains
          eavesdroppers: [{gain: [1, 1]}]            | did you mean gains?
          eavesdroppers: [{node: 1}]                 | links (--links) must be given
          eavesdroppers: [{gains: [1, 1], leakProbability: 1}] | between 0 and 1
          gainError: {delta: 0.1}                    | needs both delta
          gainError: {delta: 1, outageProbability: 0} | between 0 and 1
          links: [[1, 3]]                            | from 1 to 2
          links: [[1, 2], [2, 1]]                    | how a node hears itself
          """)
  void aBadValueIsNamedWithItsLineAndFix(String line, String words) {
    assertThatThrownBy(() -> first(line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("n.yaml, line 1", words);
  }

  @Test
  void theLimitsAreEnforced() throws IOException {
    assertThatThrownBy(() -> first("eavesdroppers: [" + "{gains: [1, 1]},".repeat(65) + "]"))
        .hasMessageContaining("more than 64 eavesdroppers");
    Files.write(folder.resolve("H.npy"), NpyBytes.of("|u1", "10001, 1", false, new byte[10_001]));
    assertThatThrownBy(() -> first("gains: H.npy", "servedBy: [" + "1,".repeat(10_001) + "]"))
        .hasMessageContaining("limit is 10000 links");
  }

  @Test
  void anEavesdropperNeedsItsOwnNoiseIfTheUsersDiffer() {
    assertThatThrownBy(() -> first("noise: [1, 2]", "eavesdroppers: [{gains: [1, 1]}]"))
        .hasMessageContaining("a noise of its own");
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, power, 0.5",
    "-0.5, amplitude, 0.25",
    "-20, db, 0.01",
    "20, loss-db, 0.01",
    "3+4i, power, 25"
  })
  void eachScaleGivesALinearPowerGain(String value, String scale, double gain) throws IOException {
    Network network = first("gains: {values: [[" + value + "]], scale: " + scale + "}").network();
    assertThat(network.gain(0, 0)).isCloseTo(gain, withinPercentage(1e-12));
  }

  @Test
  void anEmptyCellIsNamedUnlessItMeansNotHeard() throws IOException {
    Files.writeString(folder.resolve("H.csv"), ",hall,lab\nhall,-60,\nlab,-80,-70\n");
    assertThatThrownBy(() -> first("gains: {file: H.csv, scale: db}"))
        .hasMessageContainingAll("H.csv, line 2, column 3", "missing: zero");
    Entry entry = first("gains: {file: H.csv, scale: db, missing: zero}");
    assertThat(entry.network().gain(0, 1)).isZero();
    assertThat(entry.linkNames()).containsExactly("hall", "lab");
  }

  @Test
  void labelsAreFollowedOrReported() throws IOException {
    Files.writeString(folder.resolve("H.csv"), ",b,a\na,1.5,2\nb,3,4\n");
    assertThat(first("gains: H.csv").network().gain(0, 1)).isEqualTo(1.5);
    Files.writeString(folder.resolve("he.csv"), "b,a\n1.5,2\n");
    Network network = first("gains: H.csv", "eavesdroppers: [{gains: he.csv}]").network();
    assertThat(network.eavesdroppers().get(0).gain(0)).isEqualTo(2);
    Files.writeString(folder.resolve("he.csv"), "#DIV/0!,2\n");
    assertThatThrownBy(() -> first("eavesdroppers: [{gains: he.csv}]"))
        .hasMessageContaining("\"#DIV/0!\", which was taken for a label");
    Files.writeString(folder.resolve("H.csv"), ",Rx1,Rx2\nTx1,1.5,2\nTx2,3,4\n");
    try (NetworkSource source = open("gains: H.csv")) {
      assertThat(source.warnings()).singleElement().asString().contains("rows: transmitters");
    }
  }

  @Test
  void aBadCellSpoilsOnlyItsOwnNetwork() throws IOException {
    Files.write(folder.resolve("H.npy"), NpyBytes.doubles("3, 1, 1", false, 1, Double.NaN, 3));
    try (NetworkSource source = open("gains: H.npy", "eavesdroppers: [{gains: [0.5]}]")) {
      Chunk chunk = source.next(10);
      assertThatThrownBy(() -> chunk.entry(1)).hasMessageContaining("H.npy entry (2, 1, 1)");
      assertThat(chunk.entry(2).network().gain(0, 0)).isEqualTo(3);
      assertThat(chunk.entry(2).network().eavesdroppers().get(0).gain(0)).isEqualTo(0.5);
      assertThat(source.next(10)).isNull();
    }
  }

  @Test
  void aFaultCommonToABatchIsReportedOnOpening() throws IOException {
    Files.write(folder.resolve("H.npy"), NpyBytes.doubles("2, 1, 1", false, 1, 2));
    assertThatThrownBy(() -> open("gains: H.npy", "noise: [1, 2]"))
        .hasMessageContaining("2 values for 1 link");
    Files.write(folder.resolve("H.npy"), NpyBytes.doubles("1, 1, 2", false, 1, 2));
    assertThatThrownBy(() -> open("gains: H.npy")).hasMessageContaining("batchAxis: last");
  }
}
