package org.hushlink.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hushlink.io.text.BadInputException;

/**
 * Reads CSV, TSV and whitespace tables. The separator is the one under which most of the digits in
 * the first lines belong to numbers.
 */
public final class DelimitedText {
  private static final char SPACE = ' ';

  /** In order of preference: a comma in a table that has semicolons is a decimal comma. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', SPACE);

  private static final int SAMPLE_LINES = 100;
  private static final int SAMPLE_CHARS = 200_000;
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|([^\\s\\h\\[\\];|]++)");
  private static final Pattern SPACED_COMPLEX = Pattern.compile("(?<=[\\d.]) ([+-]) ++(?=\\d)");

  private DelimitedText() {}

  /** Reads the table in a text file. */
  public static Table read(Path file, Table.Fit fit) throws IOException {
    List<String> sample = sample(file);
    char separator = separator(sample);
    Optional<FixedColumns> fixed = separator == SPACE ? FixedColumns.of(sample) : Optional.empty();
    if (separator != ',' || digitsInNumbers(sample, ';') < digitsInNumbers(sample, ',')) {
      return read(file, separator, fixed, fit);
    }
    // A single column with decimal commas has no separator to give it away.
    try {
      Table table = read(file, ',', fixed, fit);
      return fit.accepts(table.rows(), table.columns()) ? table : column(file, fit).orElse(table);
    } catch (BadInputException ragged) {
      return column(file, fit).orElseThrow(() -> ragged);
    }
  }

  private static Optional<Table> column(Path file, Table.Fit fit) throws IOException {
    Table table = read(file, ';', Optional.empty(), fit);
    return fit.accepts(table.rows(), table.columns()) ? Optional.of(table) : Optional.empty();
  }

  private static Table read(Path file, char separator, Optional<FixedColumns> fixed, Table.Fit fit)
      throws IOException {
    CellGrid grid = new CellGrid(file.toString(), false);
    try (Records records = new Records(file)) {
      for (String line = records.next(); line != null; line = records.next()) {
        Optional<List<String>> placed =
            fixed.isEmpty() ? Optional.empty() : fixed.get().split(line);
        grid.add(records.number(), placed.isPresent() ? placed.get() : split(line, separator));
      }
      grid.noteCodePage(records.usedCodePage());
    }
    grid.checkDecimalMarks(separator == ';');
    return Layout.find(grid, fit);
  }

  private static List<String> sample(Path file) throws IOException {
    List<String> sample = new ArrayList<>();
    int chars = 0;
    try (Records records = new Records(file)) {
      for (String line = records.next(); line != null; line = records.next()) {
        sample.add(line);
        chars += line.length();
        if (sample.size() == SAMPLE_LINES || chars > SAMPLE_CHARS) {
          break;
        }
      }
    }
    return sample;
  }

  private static char separator(List<String> sample) {
    char best = ';';
    long most = -1;
    for (char candidate : SEPARATORS) {
      boolean splits = false;
      for (String line : sample) {
        List<String> cells = split(line, candidate);
        splits |= cells.size() > 1 && new Row(0, cells).valueCount() > 0;
      }
      long digits = splits ? digitsInNumbers(sample, candidate) : -1;
      if (digits > most) {
        most = digits;
        best = candidate;
      }
    }
    return best;
  }

  /** Counts in the lines that hold more numbers than words, so that no title has a say. */
  private static long digitsInNumbers(List<String> sample, char separator) {
    long digits = 0;
    for (String line : sample) {
      List<String> cells = split(line, separator);
      Row row = new Row(0, cells);
      for (int c = 0; c < cells.size() && row.valueCount() >= row.textCount(); c++) {
        digits +=
            row.kind(c).isValue() ? cells.get(c).chars().filter(Character::isDigit).count() : 0;
      }
    }
    return digits;
  }

  /** Splits one line, honouring quotes. */
  static List<String> split(String line, char separator) {
    if (separator == SPACE) {
      return words(line);
    }
    boolean bracketed = line.stripLeading().startsWith("[");
    String bare = bracketed ? line.replace('[', ' ').replace(']', ' ') : line;
    if (bare.indexOf('"') >= 0) {
      try {
        return CsvReader.builder()
            .fieldSeparator(separator)
            .trimWhitespacesAroundQuotes(true)
            .ofSingleCsvRecord(bare)
            .getFields();
      } catch (CsvParseException e) {
        return List.of(bare);
      }
    }
    return List.of(bare.split(separator == '|' ? "\\|" : String.valueOf(separator), -1));
  }

  private static List<String> words(String line) {
    boolean complex = line.indexOf('i') >= 0 || line.indexOf('j') >= 0;
    Matcher word = WORD.matcher(complex ? SPACED_COMPLEX.matcher(line).replaceAll("$1") : line);
    List<String> words = new ArrayList<>();
    while (word.find()) {
      words.add(word.group(word.start(1) >= 0 ? 1 : 2));
    }
    return words;
  }
}
