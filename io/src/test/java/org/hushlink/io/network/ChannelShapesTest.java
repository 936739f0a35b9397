package org.hushlink.io.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.hushlink.io.array.NpyBytes;
import org.hushlink.io.network.NetworkFiles.Read;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.ComplexArray;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Axes are written as a letter and a length: n for the batch, r for the receivers, t for the
 * transmitters and a for their antennas. Each value spells out its own four indices.
 */
class ChannelShapesTest {
  private static final String LETTERS = "atrn";

  private NetworkFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new NetworkFiles(folder);
  }

  private void save(String name, String axes, boolean fortran) {
    String[] each = axes.split(" ");
    int[] shape = Arrays.stream(each).mapToInt(a -> Integer.parseInt(a.substring(1))).toArray();
    int size = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    ByteBuffer data = ByteBuffer.allocate(16 * size).order(ByteOrder.LITTLE_ENDIAN);
    for (int k = 0; k < size; k++) {
      double value = 1;
      for (int step = 0, rest = k; step < shape.length; step++) {
        int axis = fortran ? step : shape.length - 1 - step;
        value += rest % shape[axis] * Math.pow(10, LETTERS.indexOf(each[axis].charAt(0)));
        rest /= shape[axis];
      }
      data.putDouble(value).putDouble(-value);
    }
    StringJoiner lengths = new StringJoiner(", ", "", ",");
    Arrays.stream(shape).forEach(length -> lengths.add("" + length));
    files.write(name, NpyBytes.of("<c16", lengths.toString(), fortran, data.array()));
  }

  private static int length(String axes, char letter) {
    int at = axes.indexOf(letter);
    return at < 0 ? 1 : axes.charAt(at + 1) - '0';
  }

  private static void check(ComplexArray channels, String axes, int network) {
    int[] shape = {length(axes, 'r'), length(axes, 't'), length(axes, 'a')};
    assertThat(channels.shape()).containsExactly(shape);
    for (int r = 0; r < shape[0]; r++) {
      for (int t = 0; t < shape[1]; t++) {
        for (int a = 0; a < shape[2]; a++) {
          double value = 1 + a + 10 * t + 100 * r + (axes.contains("n") ? 1000 * network : 0);
          assertThat(channels.real(r, t, a)).isEqualTo(value);
          assertThat(channels.imag(r, t, a)).isEqualTo(-value);
        }
      }
    }
  }

  private Read users(String keys, String servedBy, String... more) {
    return files.read(
        "channels: {file: H.npy" + (keys == null ? "" : ", " + keys) + "}",
        servedBy == null ? "" : "servedBy: " + servedBy,
        "noise: 1",
        String.join("\n", more));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          r2 t2 a3    |           |
          r2 t2 a2    |           |
          r3 t2 a4    | [1, 1, 2] |
          r3 t3 a4    | [1, 1, 2] |
          r3 t1 a4    | [1, 1, 1] |
          r3 a4       | [1, 1, 1] |
          r3 a3       | [1, 1, 1] |
          r3 t2       | [1, 1, 2] |
          a4          |           |
          r1 a4       |           |
          a4 r1       |           |
          n5 r2 t2 a3 |           |
          n5 r1 t1 a3 |           |
          n5 r3 a4    | [1, 1, 1] |
          n3 r3 a4    | [1, 1, 1] | batchAxis: first
          r2 t2 a3 n5 |           | batchAxis: last
          r3 a4 n5    | [1, 1, 1] | batchAxis: last
          a4 r3       | [1, 1, 1] | axes: [antennas, users]
          r2 t2       |           | axes: [users, transmitters]
          t2 a4 r3 n5 | [1, 1, 2] | axes: [transmitters, antennas, users, batch]
          """)
  void theUsersAxesAreFound(String axes, String servedBy, String keys) {
    for (boolean fortran : List.of(false, true)) {
      save("H.npy", axes, fortran);
      Read read = users(keys, servedBy);
      assertThat(read.networks()).hasSize(length(axes, 'n'));
      for (int n = 0; n < read.networks().size(); n++) {
        check(read.networks().get(n).channels().orElseThrow(), axes, n);
      }
      assertThat(read.assumptions()).contains("no conjugate");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          r3 a4       |           |                         | servedBy
          r3 t3       |           |                         | axes: [users, transmitters]
          n5 r3 a3    |           |                         | servedBy
          n5 r1 a3    |           |                         | servedBy
          a4 r3       | [1, 1, 1] |                         | axes: [antennas, users]
          n3 r3 a4    | [1, 1, 1] |                         | more than one way
          r2 t2 a3 n5 |           |                         | --axes users,transmitters,antennas,batch
          r2 t2 a3    |           | axes: [users, antennas] | names 2
          r2 t2 a3    |           | axes: [users, users, antennas]        | each axis once
          r2 t2 a3    |           | axes: [users, batch, antennas]        | first or the last
          r2 t2 a3    |           | axes: [antennas, users, transmitters] | axes makes that
          r1 t1 a257  |           |                         | 256 antennas
          r2 t2 a3    |           | scale: db               | unknown key
          """)
  void aDoubtfulShapeIsAskedAbout(String axes, String servedBy, String keys, String words) {
    save("H.npy", axes, false);
    assertThatThrownBy(() -> users(keys, servedBy))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          r2 t2 a3    |        | r4 t2 a3    |
          r2 t2 a3    |        | t2 a3       |
          r2 a3       | [1, 1] | r4 a3       |
          r2 a3       | [1, 1] | a3          |
          r2 a3       | [1, 1] | a3 r1       |
          n5 r2 t2 a3 |        | n5 r4 t2 a3 |
          n5 r2 t2 a3 |        | n5 r1 t2 a3 |
          n5 r2 t2 a3 |        | r4 t2 a3    |
          n5 r2 t2 a3 |        | n5 t2 a3    | , axes: [batch, transmitters, antennas]
          n5 r2 a3    | [1, 1] | n5 r4 a3    |
          """)
  void anEavesdroppersAxesAreFound(String users, String servedBy, String axes, String keys) {
    save("H.npy", users, false);
    save("G.npy", axes, true);
    String entry = "eavesdroppers: [{channels: {file: G.npy" + (keys == null ? "" : keys) + "}}]";
    Read read = users(null, servedBy, entry);
    for (int n = 0; n < read.networks().size(); n++) {
      check(read.networks().get(n).eavesdroppers().get(0).channels().orElseThrow(), axes, n);
    }
  }

  @Test
  void anAxisThatCouldBeTheBatchOrTheEavesdroppersAntennasIsAskedAbout() {
    save("H.npy", "n5 r2 t2 a3", false);
    save("G.npy", "n5 t2 a3", false);
    assertThatThrownBy(() -> users(null, null, "eavesdroppers: [{channels: G.npy}]"))
        .hasMessageContainingAll("5 networks x 2 transmitters", "5 own antennas x 2 transmitters");
  }

  @Test
  void aBatchThatFitsAtBothEndsIsReadAsUsualWithAWarning() {
    save("H.npy", "n2 r2 t2 a3", false);
    assertThat(users(null, null).warnings()).singleElement().asString().contains("3 networks");
    assertThat(users("batchAxis: first", null).warnings()).isEmpty();
  }

  @Test
  void realAndImaginaryPartsMayBeSavedApart() {
    files.write("H.json", "{\"re\": [[1, 2], [101, 102]], \"im\": [[-1, -2], [-101, -102]]}");
    Read read =
        files.read("channels: {real: H.json:re, imag: H.json:im}", "servedBy: [1, 1]", "noise: 1");
    check(read.network().channels().orElseThrow(), "r2 a2", 0);
  }

  @Test
  void aTableHoldsOneNetworkInEachRow() {
    files.write(
        "H.csv", "1-1i,2-2i,101-101i,102-102i\n1001-1001i,1002-1002i,1101-1101i,1102-1102i");
    Read read =
        files.read("channels: {file: H.csv, batchAxis: rows}", "servedBy: [1, 1]", "noise: 1");
    check(read.networks().get(1).channels().orElseThrow(), "n2 r2 a2", 1);
  }

  @Test
  void aBadCellIsNamed() {
    assertThatThrownBy(() -> files.read("channels: {real: [[[1, .nan]]], imag: [[[0, 0]]]}"))
        .hasMessageContaining("entry (1, 1, 2)");
  }
}
