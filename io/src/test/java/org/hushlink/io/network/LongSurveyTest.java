package org.hushlink.io.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.hushlink.io.network.NetworkFiles.Read;
import org.hushlink.io.text.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongSurveyTest {
  private static final String LEVELS = "surveyPower: 0 dBm";

  /** The mean of -50 and -60 dBm in milliwatts. */
  private static final double MEAN = 5.5e-6;

  private NetworkFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new NetworkFiles(folder);
  }

  private Read read(String table, String keys) {
    files.write("s.csv", table.replace('/', '\n'));
    return files.read("gains: {file: s.csv, " + keys + "}", "links: [a:b]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src,dst,rssi/a,b,-50/b,a,-70/a,b,-60",
        "dst;src;RSSI [dBm]/b;a;-50,0/a;b;-70,0/b;a;-60,0",
        "tx rx rssi/a b -50/b a -70/a b -60",
        "# a log/# src dst rssi/a b -50/# a pause/a b -60",
        "\"src\",\"dst\",\"rssi\"/\"a\",\"b\",\"-50\"/\"A\",\"B\",\"-60\"",
        "\"src\" \"dst\" \"rssi\"/\"1\" \"a\" \"b\" -50/\"2\" \"a\" \"b\" -60",
        "Walk from door to desk//source,target,x/a,b,-50 dBm/a,b,-60dBm/End of log",
        "src,dst,rssi/-,-,dBm/a,b,-50/a,b,/a,b,NA/,,/a,b,-60/Mean,,-55",
        "src,dst,rssi/a,b,-50/dst,rssi,src/b,-60,a",
        "src,dst,rssi_min,rssi_mean,rssi_max,loss/a,b,-51,-50,-49,1/a,b,-61,-60,-59,1",
        "| src | dst | rssi |/|---|---|---|/| a | b | -50 |/| a | b | -60 |"
      })
  void repeatsAreAveragedInLinearPower(String table) {
    Read read = read(table, LEVELS);
    assertThat(read.network().gain(0, 0)).isCloseTo(MEAN, withinPercentage(1e-10));
    assertThat(read.assumptions()).contains("up to 2 of a path, are averaged in linear power");
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src,dst,rssi,path_loss/a,b,-1,50/a,b,-2,60   | scale: loss-db
          src,dst,gain/a,b,-50/a,b,-60                 | scale: db
          src,dst,gain/a,b,-50 dB/a,b,-60 dB           | missing: error
          src,dst,gain/a,b,1.65e-5/a,b,0/a,b,0         | scale: power
          src,dst,h/a,b,-0.003162277660168/a,b,0.001   | scale: amplitude
          src,dst,rssi/a,b,-50/a,b,0/a,b,-60           | surveyPower: 0 dBm, missing: zero
          src,dst,rssi/a,b,-40/a,b,-50/b,a,-3          | surveyPower: 10 dBm, rows: transmitters
          src,dst,rssi1,rssi2/a,b,-1,-50/a,b,-2,-60    | surveyPower: 0 dBm, variable: rssi2
          """)
  void everyScaleIsAveragedAsPower(String table, String keys) {
    assertThat(read(table, keys).network().gain(0, 0)).isCloseTo(MEAN, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src,dst,rssi/a,b,-50/a,b,0            | line 3 has 0 dBm
          src,dst,rssi/a,b,-50/a,b,weak         | line 3: "weak" must be a real number
          src,dst,rssi/a,b,-50/a,b,-50,5        | line 3: it has 4 cells
          src,dst,rssi/a,b,-50/,b,-60           | line 3: a node is missing
          src,dst,rssi/a,b,-50 dBm/a,b,-60      | line 3: its unit
          src,dst,rssi/a,b,"-50,125"            | decimals or thousands
          src,dst,rssi/a,bb,-50                 | no node "b" in its column "dst"; did you mean bb?
          src,dst,rssi/a,c,-50/c,b,-50          | the path from "a" to "b", is empty
          src,dst,rssi1,rssi2/a,b,-50,-60       | FILE:COLUMN
          src,dst,snr/a,b,20                    | not clear which
          """)
  void aDoubtIsRefusedByName(String table, String words) {
    assertThatThrownBy(() -> read(table, LEVELS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("s.csv", words);
  }

  @Test
  void aColumnOfTransmitPowersIsComparedWithTheSurveyPower() {
    assertThat(read("src,dst,tx_power,rssi/a,b,0,-50", LEVELS).warnings()).isEmpty();
    assertThat(read("src,dst,tx_power,rssi/a,b,8,-50", LEVELS).warnings().get(0))
        .contains("not the surveyPower");
    assertThat(read("src,dst,tx_power,rssi/a,b,0,-50/a,b,8,-42", LEVELS).warnings().get(0))
        .contains("different powers");
  }

  @Test
  void withoutLinksTheNodesArePairedByTheirLabels() {
    files.write("s.csv", "rx,tx,gain\n2,1,3e-9\n1,2,2e-9\n2,2,4e-9\n1,1,1e-9\n");
    Read read = files.read("gains: s.csv");
    assertThat(read.network().gain(0, 1)).isEqualTo(2e-9);
    assertThat(read.network().gain(1, 1)).isEqualTo(4e-9);
  }

  @Test
  void aGzippedTraceIsReadWholeOrRefused() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(
          """
          {"location": "lab", "channels": [11, 12], "node_count": 2}
          datetime,src,dst,channel,mean_rssi,pdr,tx_count
          2024-03-05 10:30:00,0,1,11,-50,0.9,100
          2024-03-05 10:30:07,0,1,12,-60,0.8,100
          2024-03-05 10:30:14,1,0,11,-70,0.7,100
          """
              .getBytes(UTF_8));
    }
    String[] lines = {"gains: {file: s.k7.gz, " + LEVELS + "}", "links: [[0, 1]]"};
    files.write("s.k7.gz", packed.toByteArray());
    assertThat(files.read(lines).network().gain(0, 0)).isCloseTo(MEAN, withinPercentage(1e-10));
    files.write("s.k7.gz", Arrays.copyOf(packed.toByteArray(), packed.size() - 9));
    assertThatThrownBy(() -> files.read(lines)).hasMessageContaining("cut short");
  }
}
