package org.hushlink.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.hushlink.io.array.NpyBytes;
import org.hushlink.io.network.NetworkFiles.Read;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiderKeysTest {
  private static final String GAINS = "gains: [[1, 0.1], [0.2, 2]]";

  private NetworkFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new NetworkFiles(folder);
  }

  @Test
  void everyKeyReachesTheNetwork() {
    Network network =
        files
            .read(
                "gains: [[1.0, 0.01], [0.4, 0.02], [0.02, 0.8]]",
                "servedBy: [1, 1, 2]",
                "maxPower: [40 mW, 20 mW]",
                "noise: -170 dBm/Hz",
                "bandwidth: 10 MHz",
                "weights: [2, 1, 0]",
                "minRate: [1.5, 5 Mbit/s, 0]",
                "minSinr: [0, 0, 3]",
                "minSecrecyRate: [100 kbps, 0, 0]",
                "selfInterference: -20 dB",
                "budgets:",
                "  - {coefficients: [0.05, 0.05, -10 dB], limit: 1 mW}",
                "  - {links: [1, 3], limit: 30 mW}",
                "eavesdroppers:",
                "  - {gains: [0.1, 0.05], cancelsInterference: true, noise: -160 dBm/Hz}",
                "  - {channels: {real: [[1, 2], [3, 4]], imag: [[5, 6], [7, 8]]}}")
            .network();
    assertThat(new int[] {network.servedBy(1), network.servedBy(2)}).containsExactly(0, 1);
    assertThat(network.gain(2, 1)).isEqualTo(0.8);
    assertThat(network.maxPowerWatts(1)).isEqualTo(0.04);
    assertThat(network.noiseWatts(0)).isCloseTo(1e-13, withinPercentage(1e-10));
    assertThat(network.weight(0)).isEqualTo(2);
    assertThat(network.minRate(1)).isEqualTo(0.5);
    assertThat(network.minRate(2)).isCloseTo(2, withinPercentage(1e-10));
    assertThat(network.minSecrecyRate(0)).isEqualTo(0.01);
    assertThat(network.selfInterference(2)).isCloseTo(0.01, withinPercentage(1e-10));
    assertThat(network.budgets().get(0).coefficient(2)).isCloseTo(0.1, withinPercentage(1e-10));
    assertThat(network.budgets().get(1).coefficient(1)).isZero();
    assertThat(network.budgets().get(1).coefficient(2)).isOne();
    Eavesdropper first = network.eavesdroppers().get(0);
    assertThat(first.cancelsInterference()).isTrue();
    assertThat(first.noiseWatts()).isCloseTo(1e-12, withinPercentage(1e-10));
    assertThat(network.eavesdroppers().get(1).channels().orElseThrow().imag(1, 0)).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          servedBy: [0, 1]                                  | count from 1
          servedBy: [1, 1, 2]                               | servedBy has 3 users
          servedBy: [1, 1.5]                                | whole number
          weights: [1, -1]                                  | weight
          weights: [0, 0]                                   | all 0
          minSinr: -3                                       | as in -3 dB
          minRate: 2 Mbit/s                                 | needs a bandwidth
          minRate: 2 MB/s                                   | bytes
          noise: -174 dBm/Hz                                | needs a bandwidth
          maxPower: -20 dBm/Hz                              | only a noise
          bandwidth: 5 dB                                   | MHz
          bandwidth: 0                                      | positive
          budgets: [{limit: 1}]                             | write a budget as
          budgets: [{links: [1], limits: 1}]                | did you mean limit?
          budgets: [{links: [3], limit: 1}]                 | names link 3
          budgets: [{coefficients: [1], limit: 1}]          | 1 coefficient for 2 links
          budgets: [{links: [1], limit: 0}]                 | limit
          beamforming: mmse                                 | choose from best
          beamforming: zf                                   | give channels
          artificialNoise: perhaps                          | true or false
          channels: [[[1]]]                                 | keep one
          cancelsInterference: true                         | inside an entry of eavesdroppers
          eavesdroppers: [{gains: [1, 1], channels: [1, 1]}] | keep one
          eavesdroppers: [{channels: [[1, 1, 1]]}]          | 2 transmitters
          eavesdroppers: [{channels: [1, 1], leakProbability: 0.1}] | known exactly
          eavesdroppers: [{channels: {real: [1, 1], imag: [1]}}]    | same shape
          """)
  void aBadValueIsNamedWithItsLineAndFix(String line, String words) {
    assertThatThrownBy(() -> files.read(line, GAINS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("n.yaml, line ", words);
  }

  @Test
  void oneTransmitterTakesAListOfGains() {
    Network network = files.read("gains: [1, 0.5, 0.25]", "servedBy: [1, 1, 1]").network();
    assertThat(network.transmitters()).isOne();
    assertThat(network.gain(2, 0)).isEqualTo(0.25);
  }

  @Test
  void aBatchMayBeRectangular() {
    files.write("H.npy", NpyBytes.doubles("2, 2, 1", false, 1, 2, 3, 4));
    Read read = files.read("gains: H.npy", "servedBy: [1, 1]", "eavesdroppers: [{gains: [7]}]");
    assertThat(read.networks()).extracting(network -> network.gain(1, 0)).containsExactly(2., 4.);
  }

  @Test
  void eachRowMayBeANetworkInEitherStorageOrder() {
    files.write("H.csv", "1,2,3,4\n5,6,7,8\n9,10,11,12\n");
    files.write("H.npy", NpyBytes.doubles("3, 4", true, 1, 5, 9, 2, 6, 10, 3, 7, 11, 4, 8, 12));
    for (String file : new String[] {"H.csv", "H.npy"}) {
      assertThat(files.read("gains: {file: " + file + ", batchAxis: rows}").networks())
          .extracting(network -> network.gain(0, 1))
          .containsExactly(2., 6., 10.);
    }
    assertThatThrownBy(() -> files.read("gains: H.csv")).hasMessageContaining("batchAxis: rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.5,2.5/3.5,4.5/5.5,6.5",
        "1.5,3.5,5.5/2.5,4.5,6.5",
        "0,1/1.5,2.5/3.5,4.5/5.5,6.5",
        ",0,1/0,1.5,2.5/1,3.5,4.5/2,5.5,6.5",
        "eve,1.5,2.5/mal,3.5,4.5/ted,5.5,6.5/Total,10.5,13.5"
      })
  void aMatrixHoldsSeveralEavesdroppers(String table) {
    files.write("E.csv", table.replace('/', '\n'));
    assertThat(files.read(GAINS, "eavesdroppers: [{gains: E.csv}]").network().eavesdroppers())
        .extracting(eavesdropper -> eavesdropper.gain(1))
        .containsExactly(2.5, 4.5, 6.5);
  }

  @Test
  void aBatchTakesSeveralEavesdroppersOnlyWithThreeAxes() {
    files.write("H.npy", NpyBytes.doubles("2, 2, 2", false, 1, 2, 3, 4, 5, 6, 7, 8));
    files.write("E.npy", NpyBytes.doubles("2, 3, 2", false, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12));
    Network second =
        files.read("gains: H.npy", "eavesdroppers: [{gains: E.npy}]").networks().get(1);
    assertThat(second.eavesdroppers()).extracting(e -> e.gain(1)).containsExactly(8., 10., 12.);
    files.write("E.npy", NpyBytes.doubles("3, 2", false, 1, 2, 3, 4, 5, 6));
    assertThatThrownBy(() -> files.read("gains: H.npy", "eavesdroppers: [{gains: E.npy}]"))
        .hasMessageContaining("2 x 2 for this batch");
  }

  @Test
  void anyValueMayComeFromAFile() {
    files.write(
        "values.json", "{\"w\": [2, 3], \"Pmax_dBm\": [0, 10], \"n\": [-90], \"B\": [1e6]}");
    Read read =
        files.read(
            GAINS,
            "weights: values.json:w",
            "maxPower: {file: values.json, variable: Pmax_dBm}",
            "noise: {file: values.json, variable: n, unit: dBm}",
            "bandwidth: values.json:B",
            "budgets: [{coefficients: values.json:w, limit: 1}]");
    Network network = read.network();
    assertThat(network.weight(1)).isEqualTo(3);
    assertThat(network.maxPowerWatts(1)).isCloseTo(0.01, withinPercentage(1e-10));
    assertThat(network.noiseWatts(1)).isCloseTo(1e-12, withinPercentage(1e-10));
    assertThat(network.bandwidthHertz()).hasValue(1e6);
    assertThat(network.budgets().get(0).coefficient(0)).isEqualTo(2);
    assertThat(read.assumptions()).contains("Pmax_dBm in dBm");
    assertThatThrownBy(() -> files.read(GAINS, "noise: values.json:n"))
        .hasMessageContainingAll("values.json:n", "cannot be negative");
  }
}
