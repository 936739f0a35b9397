package org.hushlink.io.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hushlink.io.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HDF5, cell arrays and Octave's text, as the usual programs save them. */
class ContainersTest {
  static final Path SAMPLES = Path.of("src/test/resources/containers");

  private static final double[] BATCH =
      IntStream.range(0, 45)
          .mapToDouble(k -> 100 * (k % 5) + 10 * (k / 15) + k / 5 % 3 + 1)
          .toArray();

  @TempDir Path folder;

  private static Content read(String file, String variable) {
    return Content.of(SAMPLES.resolve(file), variable);
  }

  private static void assertIsTheBatch(Content content) {
    assertThat(content.shape).containsExactly(3, 3, 5);
    assertThat(content.real).containsExactly(BATCH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first", "middle", "last", "bounded", "every", "lzf", "gzip", "complex"})
  void hdf5IsReadHoweverItGrewAndWhateverLiesBesideIt(String name) {
    assertIsTheBatch(read("earliest.h5", name));
    assertIsTheBatch(read("latest.h5", name));
  }

  @Test
  void theLastOf140000ChunksAreFound() {
    assertThat(read("paged.h5", null).real).hasSize(140_000).endsWith(0, 1, 2, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"earliest.h5", "latest.h5"})
  void aFlippedBitFailsTheChecksum(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(SAMPLES.resolve(name));
    byte[] value = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putDouble(101.5).array();
    assertThat(read(name, "checked").real[1]).isEqualTo(101.5);
    bytes[new String(bytes, ISO_8859_1).indexOf(new String(value, ISO_8859_1))] ^= 1;
    Path file = Files.write(folder.resolve(name), bytes);
    assertThatThrownBy(() -> Content.of(file, "checked")).hasMessageContaining("checksum");
  }

  @ParameterizedTest
  @CsvSource({
    "octave-text.mat, H",
    "octave-zip.mat, H",
    "octave-text.mat, C",
    "octave-v6.mat, C",
    "octave-v7.mat, C",
    "octave.h5, C",
    "cells-v73.mat,"
  })
  void aBatchRunsAlongTheLastAxis(String file, String variable) {
    assertIsTheBatch(read(file, variable));
    try (NumericArray array = ArrayFiles.open(SAMPLES.resolve(file), variable, (r, c) -> true)) {
      assertThat(array.batchesLast()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "octave-text.mat, Z",
    "octave-v7.mat, Z",
    "earliest.h5, complex",
    "latest.h5, complex"
  })
  void complexValuesKeepTheirImaginaryParts(String file, String variable) {
    assertThat(read(file, variable).imaginary)
        .containsExactly(Arrays.stream(BATCH).map(value -> -2 * value).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"octave-text.mat", "octave-v6.mat", "octave-v7.mat"})
  void aRealCellMayStandAmongComplexOnes(String file) {
    assertThat(read(file, "mixed").imaginary).startsWith(0, -202, 0, -204);
  }

  @ParameterizedTest
  @CsvSource({"s.M, 1 2 3 11 12 13", "D, 2 0 0 2", "R, 1 3 5", "S, 0 7"})
  void octavesTextHoldsFieldsDiagonalsRangesAndSparseMatrices(String variable, String values) {
    assertThat(read("octave-text.mat", variable).real)
        .containsExactly(Arrays.stream(values.split(" ")).mapToDouble(Double::valueOf).toArray());
  }

  @Test
  void octavesTextMayHaveWindowsLineEndsAndNeedsNoNameForOneMatrix() throws IOException {
    String text = "# name: G\r\n# type: matrix\r\n# rows: 1\r\n# columns: 3\r\n 1e-09 NA -Inf\r\n";
    Path file = Files.writeString(folder.resolve("g.txt"), text);
    assertThat(Content.of(file, null).real)
        .containsExactly(1e-9, Double.NaN, Double.NEGATIVE_INFINITY);
    Files.writeString(file, text.replace("columns: 3", "columns: 2"));
    assertThatThrownBy(() -> Content.of(file, null))
        .hasMessageContainingAll("line 5", "more values");
  }

  @ParameterizedTest
  @CsvSource({
    "latest.h5, opaque, is opaque bytes",
    "latest.h5, virtual, is a virtual dataset",
    "earliest.h5, scaled, filter scale-offset",
    "octave-text.mat, uneven, uneven{2} is 1 x 2: the cells of a batch must all be 1 x 1",
    "octave-v7.mat, uneven, uneven{2} is 1 x 2",
    "octave-v7.mat, grid, one row or column of cells",
    "octave-text.mat, s.note, is text"
  })
  void whatIsNoArrayOfNumbersIsRefusedByName(String file, String variable, String words) {
    assertThatThrownBy(() -> read(file, variable))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file + ":" + variable, words);
  }

  @Test
  void aPyTorchFileIsNeverUnpickled() throws IOException {
    Path zipped = folder.resolve("H.pt");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(zipped))) {
      zip.putNextEntry(new ZipEntry("H/data.pkl"));
      zip.putNextEntry(new ZipEntry("H/data/0"));
    }
    byte[] magic = HexFormat.of().parseHex("80028a0a6cfc9c46f9206aa850192e");
    for (Path file : new Path[] {zipped, Files.write(folder.resolve("old.bin"), magic)}) {
      assertThatThrownBy(() -> Content.of(file, null))
          .hasMessageContainingAll("PyTorch", "numpy.save", ".npy");
    }
  }

  @ParameterizedTest
  @CsvSource({"earliest.h5, true", "octave-text.mat, false"})
  void anItemComesRowByRowWhateverTheFilesOrder(String file, boolean hdf5) {
    try (NumericArray array =
        ArrayFiles.open(SAMPLES.resolve(file), hdf5 ? "complex" : "Z", (r, c) -> true)) {
      Stack whole = new Stack(array, 1, array.shape(), false);
      assertThat(whole.read(0, 1).realItem(0)).containsExactly(BATCH);
      assertThat(whole.cellName(0, 7)).endsWith("(1, 2, 3)");
      Stack.Slab slab = new Stack(array, 3, new int[] {3, 5}, false).read(1, 2);
      assertThat(slab.realItem(2)).containsExactly(Arrays.copyOfRange(BATCH, 30, 45));
      assertThat(slab.imaginaryItem(2)[1]).isEqualTo(-2 * BATCH[31]);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aHugeMatrixIsFetchedLineByLine(boolean fortran) {
    int rows = 2100;
    int columns = 2200;
    long[] fetched = {0};
    Values indices =
        (first, count, target, offset) -> {
          fetched[0] += count;
          for (int k = 0; k < count; k++) {
            long at = first + k;
            target[offset + k] = fortran ? at % rows * columns + at / rows : at;
          }
        };
    NumericArray.Order order = fortran ? NumericArray.Order.FORTRAN : NumericArray.Order.C;
    NumericArray array = new NumericArray("H", new int[] {rows, columns}, order, indices, null);
    Stack.Slab slab = new Stack(array, 1, rows, columns, false).read(0, 1);
    assertThat(fetched[0]).isZero();
    for (int row = 0; row < rows; row++) {
      assertThat(slab.line(0, row, false)[row + 7]).isEqualTo(row * columns + row + 7);
      assertThat(slab.real(0, row, 3)).isEqualTo(row * columns + 3);
    }
    assertThat(fetched[0]).isEqualTo((long) rows * columns);
    assertThat(slab.line(0, 5, true)).hasSize(rows).endsWith((rows - 1) * columns + 5);
    assertThat(slab.real(0, 9, 2000)).isEqualTo(9 * columns + 2000);
  }
}
