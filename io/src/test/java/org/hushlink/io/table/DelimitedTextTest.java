package org.hushlink.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.hushlink.io.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTextTest {
  private static final double[] VALUES = {1.5, -0.25, 3e-9, 40};

  @TempDir Path folder;

  private Table read(String text) throws IOException {
    return read(text, UTF_8);
  }

  private Table read(String text, Charset charset) throws IOException {
    Path file = folder.resolve("H.csv");
    Files.deleteIfExists(file); // Overwriting would wait for the disk.
    Files.write(file, text.getBytes(charset));
    return DelimitedText.read(file, (rows, columns) -> rows == columns);
  }

  private static double[] values(Table table) {
    double[] values = new double[table.rows() * table.columns()];
    for (int k = 0; k < values.length; k++) {
      values[k] = table.real(k / table.columns(), k % table.columns());
    }
    return values;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,-0.25\n3e-9,40",
        "1.5\t-0.25\r\n3e-9\t40\r\n",
        "1.5,-0.25\r3e-9,40\r",
        "  1.5   -0.25\n 3e-9   40\n",
        "1,5;-0,25\n3E-09;40\n",
        "sep=;\n1,5;-0,25\n3E-09;40\n",
        "\"1,5\",\"-0,25\"\n\"3e-9\",\"40\"\n",
        "1.5,\u22120.25\n3e\u22129,\u00a040\n",
        "+1.5,-.25,\n3D-9,40.,\n",
        "Gains, week 12\n\nA,B\n1.5,-0.25\n\n,\n3e-9,40\n\nAll values are linear\n",
        "# saved by a script\n% twice\n1.5 -0.25\n3e-9 40\n",
        ",0,1\n0,1.5,-0.25\n1,3e-9,40\n",
        "0,1\n1.5,-0.25\n3e-9,40\n",
        "index,A,B\n0,1.5,-0.25\n1,3e-9,40\n",
        "\"A\" \"B\"\n\"A\" 1.5 -0.25\n\"B\" 3e-9 40\n",
        "Rx,A,B\n,-,-\nA,1.5,-0.25\nB,3e-9,40\n",
        "Rx,A,B\n-,linear,linear\nA,1.5,-0.25\nB,3e-9,40\n",
        "\"Tx\none\",Tx two\n1.5,-0.25\n3e-9,40\n",
        "[[1.5, -0.25],\n [3e-9, 40]]\n",
        "| | A | B |\n|---|---|---|\n| A | 1.5 | -0.25 |\n| B | 3e-9 | 40 |\n"
      })
  void readsATableHoweverItWasSaved(String text) throws IOException {
    assertThat(values(read(text))).containsExactly(VALUES);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void keepsLabelsInAnyEncoding(String charset, boolean marked) throws IOException {
    String text = ";Büro;Küche\r\nBüro;1,5;-0,25\r\nKüche;3e-9;40\r\n";
    Table table = read((marked ? "\ufeff" : "") + text, Charset.forName(charset));
    assertThat(values(table)).containsExactly(VALUES);
    assertThat(table.labels().rows()).containsExactly("Büro", "Küche");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1+2i|1|2",
        "(1-2j)|1|-2",
        "1e-3-2e-4j|1e-3|-2e-4",
        "-2i|0|-2",
        "(1+-2j)|1|-2",
        "(1,2)|1|2",
        "1 + 2i|1|2"
      })
  void readsComplexCells(String text, double real, double imaginary) {
    assertThat(Cell.parse(text)).isEqualTo(new Cell(Cell.Kind.COMPLEX, real, imaginary));
  }

  @Test
  void wholeNumbersThatFitAreValuesAndNotLabels() throws IOException {
    assertThat(values(read("0,1\n1,5\n"))).containsExactly(0, 1, 1, 5);
  }

  @Test
  void anEmptyCellKeepsItsPlace() throws IOException {
    assertThat(values(read("1.5,\n,2.5\n"))).containsExactly(1.5, Double.NaN, Double.NaN, 2.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.5,2/3.5|line 2 has 1 cell, but line 1 has 2",
        "1.5,2,3/3,x4,5/6,7,8|line 2, column 2 is \"x4\"",
        "\"1,234\",2.5/3,4|decimals or thousands",
        "1.234;2,5/3;4|could mark thousands",
        "-60 dB,-70/-71 dB,-61 dB|line 1, column 2 has no unit",
        "1,\"2/3,4|a quote opens here",
        "only,words/in,here|no table of numbers"
      })
  void namesTheCauseWhenATableIsBadOrAmbiguous(String lines, String words) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("H.csv", words);
  }

  @Test
  void everyMixOfDecorationsKeepsTheValues() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int size = 2 + random.nextInt(5);
      double[] wanted = random.doubles((long) size * size, -100, 100).toArray();
      String text = decorated(wanted, size, random);
      assertThat(values(read(text))).as(text).containsExactly(wanted);
    }
  }

  private static String decorated(double[] values, int size, Random random) {
    String separator = List.of(",", ";", "\t", " ", ", ").get(random.nextInt(5));
    char mark = separator.contains(",") || random.nextBoolean() ? '.' : ',';
    boolean labelled = random.nextBoolean();
    StringBuilder text = new StringBuilder(random.nextBoolean() ? "Measured gains\n" : "");
    if (random.nextBoolean()) {
      text.append(labelled ? "node" + separator : "");
      for (int j = 0; j < size; j++) {
        text.append(j > 0 ? separator : "").append('T').append(j);
      }
      text.append('\n');
    }
    for (int k = 0; k < values.length; k++) {
      text.append(k % size > 0 ? separator : labelled ? "R" + k + separator : "");
      text.append(String.format(Locale.ROOT, "%.17e", values[k]).replace('.', mark));
      text.append((k + 1) % size > 0 ? "" : random.nextInt(5) == 0 ? "\r\n\r\n" : "\r\n");
    }
    return text.toString();
  }

  @Test
  void aMutatedTableIsReadOrRefusedByName() throws IOException {
    Random random = new Random(2);
    String marks = ",;\t |\n\r\"'#-.e0159ij()[]x\u2212";
    List<String> seeds =
        List.of(
            "Gains\n,A,B\nA,1.5,2\nB,,4e-3\n",
            "1,5;2\n3;4,25\n",
            "  1  2  3\n  4     6\n  7  8  9\n",
            ",0,1\n0,1+2i,2\n1,3,4\n");
    int trials = 3000;
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder text = new StringBuilder(seeds.get(trial % seeds.size()));
      for (int change = random.nextInt(5); change >= 0; change--) {
        int at = random.nextInt(text.length());
        int mark = random.nextInt(marks.length());
        text.replace(at, at + random.nextInt(3), marks.substring(mark, mark + random.nextInt(2)));
      }
      try {
        assertThat(values(read(text.toString()))).as(text.toString()).isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("H.csv");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
    assertThat(refused).isBetween(1, trials - 1);
  }
}
