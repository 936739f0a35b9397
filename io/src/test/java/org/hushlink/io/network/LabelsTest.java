package org.hushlink.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.hushlink.io.network.NetworkFiles.Read;
import org.hushlink.network.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The labels and the other words of a whole matrix of gains. */
class LabelsTest {
  private NetworkFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new NetworkFiles(folder);
  }

  private Read read(String table, String keys, String... lines) {
    files.write("H.csv", table.replace('/', '\n'));
    return files.read(
        "gains: {file: H.csv" + (keys == null ? "" : ", " + keys) + "}", String.join("\n", lines));
  }

  /** The rows have the first labels, and the columns the second ones in the opposite order. */
  private static String crossed(String rows, String columns) {
    String[] left = rows.split(" and ", -1);
    String[] top = columns.split(" and ", -1);
    return "link,%s,%s/%s,2e-9,1e-9/%s,4e-9,3e-9".formatted(top[1], top[0], left[0], left[1]);
  }

  @ParameterizedTest
  @CsvSource({
    "a and b, a and b",
    "Lab and Hall, lab and HALL",
    "link_1 and link_2, Link 1 and Link 2",
    "Rx1 and Rx2, Tx1 and Tx2",
    "user 01 and user 02, BS-1 and BS-2",
    "RxA and RxB, TxA and TxB",
    "desk (rx) and lab (rx), desk (tx) and lab (tx)",
    "1 and 2, 1 and 2",
    "10 and 2, 10 and 2",
    "0 and 1, tx0 and tx1",
    "NA and EU, NA and EU",
    "#1 and #2, #1 and #2"
  })
  void columnsArePairedWithRowsByTheirLabels(String rows, String columns) {
    Read read = read(crossed(rows, columns), null);
    assertThat(read.network().gain(0, 0)).isEqualTo(1e-9);
    assertThat(read.network().gain(1, 0)).isEqualTo(3e-9);
    assertThat(read.assumptions()).contains("By their labels");
    assertThat(read.warnings()).isEmpty();
    Network turned = read(crossed(rows, columns), "rows: transmitters").network();
    assertThat(turned.gain(0, 0)).isEqualTo(1e-9);
    assertThat(turned.gain(1, 0)).isEqualTo(2e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hall,lab,/2e-9,1e-9,Lab/4e-9,3e-9,Hall",
        "Tx2,Tx1,user/2e-9,1e-9,Rx1/4e-9,3e-9,Rx2",
        "#2,#1,node/2e-9,1e-9,#1/4e-9,3e-9,#2",
        ",b,a/a,2e-9,1e-9/b,4e-9,3e-9/Total,6e-9,4e-9",
        ",b,a,Mean/a,2e-9,1e-9,1.5e-9/b,4e-9,3e-9,3.5e-9/Mean,3e-9,2e-9,2.5e-9"
      })
  void labelsMayStandAtTheRightAndTotalsAreLeftOut(String table) {
    Network network = read(table, null).network();
    assertThat(network.links()).isEqualTo(2);
    assertThat(network.gain(1, 0)).isEqualTo(3e-9);
  }

  @Test
  void labelsThatCannotBePairedAreReported() {
    assertThat(read(crossed("ann and bob", "ap1 and ap2"), null).warnings())
        .singleElement()
        .asString()
        .contains("cannot be paired");
    assertThatThrownBy(() -> read(crossed("lab and hall", "lab and hal"), null))
        .hasMessageContaining("check \"hall\", \"hal\"");
  }

  @Test
  void servedByCountsTransmittersByTheirLabels() {
    Read read = read(",BS2,BS1/a,2e-9,1e-9/b,4e-9,3e-9/c,6e-9,5e-9", null, "servedBy: [1, 1, 2]");
    assertThat(read.network().gain(2, 1)).isEqualTo(6e-9);
    assertThat(read.names()).containsExactly("a", "b", "c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a and b | B,A/2e-9,1e-9",
        "a and b | node,gain/b,2e-9/a,1e-9",
        "a and b | Tx2,Tx1/2e-9,1e-9",
        "a and b | ,b,a/eve,2e-9,1e-9/mal,4e-9,3e-9",
        "2 and 1 | 1,2/2e-9,1e-9",
        "1 and 2 | tx,gain/2,2e-9/1,1e-9"
      })
  void anEavesdroppersGainsFollowTheirLabels(String names, String table) {
    files.write("e.csv", table.replace('/', '\n'));
    Read read = read(crossed(names, names), null, "eavesdroppers: [{gains: e.csv}]");
    assertThat(read.network().eavesdroppers().get(0).gain(0)).isEqualTo(1e-9);
  }

  @Test
  void aColumnOfValuesFollowsItsLabelsAndItsUnit() {
    files.write("v.csv", "link;Noise (dBm);limit;w\n-;-;mW;-\nB;-80;2,5;4\nA;-90;1,5;3\n");
    Network network =
        read(
                crossed("a and b", "a and b"),
                null,
                "noise: v.csv:noise",
                "maxPower: v.csv:limit",
                "weights: {file: v.csv, variable: w}")
            .network();
    assertThat(network.noiseWatts(0)).isCloseTo(1e-12, withinPercentage(1e-10));
    assertThat(network.maxPowerWatts(0)).isEqualTo(1.5e-3);
    assertThat(network.weight(0)).isEqualTo(3);
    assertThatThrownBy(() -> files.read("gains: H.csv", "weights: v.csv:weight"))
        .hasMessageContaining("no column \"weight\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Path loss (dB)/81,109/112,86          | scale: db        | says "Path loss (dB)"
          attenuation,a,b/a,8,19/b,12,6         | scale: db        | scale: loss-db
          '# pathloss/81,109/112,86'            |                  | scale: loss-db
          81,109/112,86                         | scale: db        | +112 dB
          81,109/112,86                         |                  | scale: loss-db
          -81,-109/-112,-86                     | scale: loss-db   | say scale: db
          61,79/72,56                           | surveyPower: 1mW | minus sign
          RSSI/-61,-79/-72,-56                  | scale: db        | --survey-power
          Gains in dB/0.5,0.1/0.2,0.4           |                  | say scale: db
          Linear gains/1e-9,1e-10/1e-11,1e-9    | scale: db        | scale: power
          Amplitudes/1e-4,1e-5/1e-5,1e-4        |                  | scale: amplitude
          Gains (x 1e-9)/0.5,0.1/0.2,0.4        |                  | no factor was applied
          Tx power: 8 dBm/-61,-79/-72,-56       | surveyPower: 1mW | not the surveyPower
          src\\dst,a,b/a,1e-9,0/b,0,1e-9        |                  | rows: transmitters
          from->to,a,b/a,1e-9,0/b,0,1e-9        |                  | rows: transmitters
          Rows are senders/1e-9,0/0,1e-9        |                  | rows: transmitters
          Rx1,Rx2/1e-9,0/0,1e-9                 |                  | rows: transmitters
          Rx\\Tx,a,b/a,1e-9,0/b,0,1e-9          | rows: transmitters | rows: receivers
          1e-9,1e-10/1e-11,1e-9                 | scale: amplitude | 90 dB below its noise
          Tx2,Tx1/1e-9,0/0,1e-9                 |                  | on one side only
          1.5e 9,2.5e 9,1.5e 9,0.5e 9/1,0,0,1   | batchAxis: rows  | looks like bad numbers
          ,a,b/a,,1e-9/b,1e-9,                  | missing: zero    | --links
          """)
  void wordsAndValuesThatContradictTheKeysGiveAWarning(String table, String keys, String words) {
    assertThat(read(table, keys).warnings()).anyMatch(warning -> warning.contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Path loss (dB)/81,109/112,86              | scale: loss-db   | -90 dBm
          Path loss (dB)/-81,-109/-112,-86          | scale: db        | -90 dBm
          Path loss, linear/1e-9,1e-10/1e-11,1e-9   |                  | -90 dBm
          RSSI in dBm, sent at 0 dBm/-61,-79/-72,-56 | surveyPower: 1mW | -90 dBm
          Gains over noise/1e8,1e5/1e6,1e7          |                  | 1
          30,10/0,25                                | scale: db        | 1e-3
          0,-50/-60,0                               | scale: db        | 1e-6
          tx a b/rx/a 1e-9 0/b 0 1e-9               |                  | -90 dBm
          ,0,1/a,1e-9,0/b,0,1e-9                    |                  | -90 dBm
          """)
  void anOrdinaryTableGivesNoWarning(String table, String keys, String noise) {
    assertThat(read(table, keys, "noise: " + noise).warnings()).isEmpty();
  }

  @Test
  void aLossOfZeroAmongLargeOnesIsNotMeasured() {
    assertThatThrownBy(() -> read("81,0/112,86", "scale: loss-db"))
        .hasMessageContainingAll("column 2 is 0 dB", "missing: zero");
    assertThat(read("81,0/112,86", "scale: loss-db, missing: zero").network().gain(0, 1)).isZero();
  }

  @Test
  void cellsInDbmNeedTheSurveyPower() {
    assertThatThrownBy(() -> read("-61 dBm,-79 dBm/-72 dBm,-56 dBm", "scale: db"))
        .hasMessageContaining("add surveyPower");
    assertThat(read("-60 dBm -79 dBm/-72 dBm -56 dBm", "surveyPower: 10 dBm").network().gain(0, 0))
        .isCloseTo(1e-7, withinPercentage(1e-10));
  }

  @Test
  void aLineOfABatchWarnsWhenItIsRead() {
    String line =
        "{\"gains\": {\"values\": [[%d]], \"scale\": \"db\"}, \"noise\": 1e-12, \"maxPower\": 1}\n";
    Path batch = files.write("n.jsonl", line.formatted(-80) + line.formatted(80));
    try (NetworkSource source = NetworkSource.open(batch, Overrides.NONE)) {
      StringBuilder heard = new StringBuilder();
      source.onWarning(heard::append);
      NetworkSource.Chunk chunk = source.next(2);
      chunk.entry(0);
      assertThat(heard).isEmpty();
      chunk.entry(1);
      assertThat(heard).contains("line 2", "+80 dB");
    }
  }
}
