package org.hushlink.io.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hushlink.io.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayFilesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/version-1/arrays");

  @TempDir Path folder;

  private Content read(String name, byte[] bytes) throws IOException {
    return Content.of(Files.write(folder.resolve(name), bytes), null);
  }

  private void assertRefused(String name, byte[] bytes, String words) {
    assertThatThrownBy(() -> read(name, bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name, words);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          |b1, 01, 1, 0
          |i1, ff, -1, 0
          |u1, ff, 255, 0
          <i2, 00ff, -256, 0
          >u2, ff00, 65280, 0
          >i4, fffffffe, -2, 0
          <u4, ffffffff, 4294967295, 0
          <i8, feffffffffffffff, -2, 0
          >u8, 8000000000000000, 9223372036854775808, 0
          >f2, c100, -2.5, 0
          >f2, 0001, 5.9604644775390625e-8, 0
          <f4, 0000c03f, 1.5, 0
          >f8, 4004000000000000, 2.5, 0
          >c8, 3fc00000c0000000, 1.5, -2
          """)
  void readsEachNumpyType(String type, String hex, double real, double imaginary)
      throws IOException {
    Content content = read("a.npy", NpyBytes.of(type, "1,", false, HexFormat.of().parseHex(hex)));
    assertThat(content.real).containsExactly(real);
    assertThat(content.imaginary).containsExactly(imaginary);
  }

  @Test
  void bothOrdersGiveTheSameMatrix() throws IOException {
    Content content = read("f.npy", NpyBytes.doubles("2, 3", true, 1, 4, 2, 5, 3, 6));
    assertThat(content.shape).containsExactly(2, 3);
    assertThat(content.real).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void listsTheVariablesWhenNoneIsNamed() {
    assertThatThrownBy(() -> Content.of(SAMPLES.resolve("v7.mat"), null))
        .hasMessageContainingAll(
            "v7.mat:H", "H (3 x 3)", "he (1 x 3)", "s.C (3 x 3)", "note (text)");
    assertThatThrownBy(() -> Content.of(SAMPLES.resolve("v7.mat"), "G"))
        .hasMessageContaining("has no array \"G\"");
    assertThatThrownBy(() -> Content.of(SAMPLES.resolve("v7.mat"), "note"))
        .hasMessageContaining("v7.mat:note is text");
  }

  @Test
  void refusesFalseSizesAndPickles() {
    assertRefused("huge.npy", NpyBytes.doubles("1000000, 1000, 1000", false, 1), "header is false");
    assertRefused("wrap.npy", NpyBytes.doubles("4294967297,", false, 1), "impossible shape");
    assertRefused("extra.npy", NpyBytes.doubles("1,", false, 1, 2), "more data follow");
    assertRefused("objects.npy", NpyBytes.of("|O", "1,", false, new byte[8]), "pickled");
    assertRefused("dump.npy", new byte[] {(byte) 0x80, 4, 1, 1}, "pickle");
    assertRefused("nothing.csv", new byte[0], "empty");
  }

  @Test
  void refusesAZipBombBeforeUnpackingIt() throws IOException {
    Path file = folder.resolve("bomb.npz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("H.npy"));
      zip.write(NpyBytes.of("|u1", "96, 1024, 1024", false, new byte[0]));
      byte[] zeros = new byte[1 << 20];
      for (int megabyte = 0; megabyte < 96; megabyte++) {
        zip.write(zeros);
      }
    }
    assertThatThrownBy(() -> Content.of(file, null)).hasMessageContaining("zip bomb");
  }

  @ParameterizedTest
  @ValueSource(strings = {"amplitudes.npy", "v5.mat", "v73.mat", "run.h5", "loss.xlsx"})
  void refusesATruncatedFile(String name) throws IOException {
    byte[] whole = Files.readAllBytes(SAMPLES.resolve(name));
    for (int length : new int[] {9, 100, whole.length * 2 / 3, whole.length - 9}) {
      assertRefused(name, Arrays.copyOf(whole, length), ": it ");
    }
  }

  /** A damaged file may still read, since most bytes have no checksum, but it must never crash. */
  @ParameterizedTest
  @CsvSource({
    "amplitudes.npy,, 1500",
    "batch.npz, H, 400",
    "v5.mat,, 600",
    "v7.mat, S, 400",
    "run.h5,, 200",
    "loss.xlsx,, 60"
  })
  void aMutatedFileIsReadOrRefusedByName(String name, String variable, int trials)
      throws IOException {
    byte[] whole = Files.readAllBytes(SAMPLES.resolve(name));
    Random random = new Random(1);
    Path file = folder.resolve(name);
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes = whole.clone();
      for (int change = random.nextInt(4); change >= 0; change--) {
        bytes[random.nextInt(bytes.length)] =
            (byte) (random.nextBoolean() ? random.nextInt() : "09,(-\0".charAt(random.nextInt(6)));
      }
      Files.deleteIfExists(file); // Overwriting would wait for the disk.
      try {
        Content.of(Files.write(file, bytes), variable);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(name);
        refused++;
      }
    }
    assertThat(refused).isBetween(1, trials - 1);
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void aStackGivesEachMatrixOfABatchInAnyLayout(boolean fortran, boolean last) throws IOException {
    int count = 7;
    double[] stored = new double[count * 4];
    for (int n = 0; n < count; n++) {
      for (int cell = 0; cell < 4; cell++) {
        int within = fortran ? cell % 2 * 2 + cell / 2 : cell;
        stored[fortran == last ? n * 4 + within : within * count + n] = 10 * n + cell;
      }
    }
    Path file = folder.resolve("batch.npy");
    Files.write(file, NpyBytes.doubles(last ? "2, 2, 7" : "7, 2, 2", fortran, stored));
    try (NumericArray array = ArrayFiles.open(file, null, (rows, columns) -> true)) {
      Stack stack = new Stack(array, count, 2, 2, last);
      for (int n : new int[] {4, 5, 0, 6}) {
        assertThat(stack.read(n, 1).line(n, 1, false)).containsExactly(10 * n + 2, 10 * n + 3);
        assertThat(stack.read(n, 1).line(n, 1, true)).containsExactly(10 * n + 1, 10 * n + 3);
      }
      assertThat(stack.cellName(4, 0, 1)).endsWith(last ? "(1, 2, 5)" : "(5, 1, 2)");
    }
  }
}
