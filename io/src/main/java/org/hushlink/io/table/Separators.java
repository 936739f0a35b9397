package org.hushlink.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into cells. A table's separator is the one under which most of the digits in its
 * first lines belong to numbers.
 */
final class Separators {
  static final char SPACE = ' ';

  /** In order of preference: a comma in a table that has semicolons is a decimal comma. */
  static final List<Character> ALL = List.of('\t', ';', '|', ',', SPACE);

  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|([^\\s\\h\\[\\];|]++)");
  private static final Pattern SPACED_COMPLEX = Pattern.compile("(?<=[\\d.]) ([+-]) ++(?=\\d)");
  private static final Pattern SPACED_UNIT = Pattern.compile("(?i)(?<=[\\d.]) (dBm?)(?!\\S)");

  private Separators() {}

  static char of(List<String> sample) {
    char best = ';';
    long most = -1;
    for (char candidate : ALL) {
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
  static long digitsInNumbers(List<String> sample, char separator) {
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
    List<String> cells = simpleCells(bare, separator);
    if (cells != null) {
      return cells;
    }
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

  /**
   * Returns the cells, or null if a quote stands anywhere but around a whole cell. Setting up a CSV
   * reader for each line of a long survey would take longer than all the rest.
   */
  private static @Nullable List<String> simpleCells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    int quote = line.indexOf('"');
    for (int start = 0; start <= line.length(); ) {
      int end = line.indexOf(separator, start);
      end = end < 0 ? line.length() : end;
      if (quote < 0 || quote >= end) {
        cells.add(line.substring(start, end));
      } else if (quote == start && end - start > 1 && line.indexOf('"', start + 1) == end - 1) {
        cells.add(line.substring(start + 1, end - 1));
        quote = line.indexOf('"', end);
      } else {
        return null;
      }
      start = end + 1;
    }
    return cells;
  }

  private static List<String> words(String line) {
    boolean complex = line.indexOf('i') >= 0 || line.indexOf('j') >= 0;
    String joined = complex ? SPACED_COMPLEX.matcher(line).replaceAll("$1") : line;
    boolean units = line.indexOf('B') >= 0 || line.indexOf('b') >= 0;
    Matcher word = WORD.matcher(units ? SPACED_UNIT.matcher(joined).replaceAll("$1") : joined);
    List<String> words = new ArrayList<>();
    while (word.find()) {
      words.add(word.group(word.start(1) >= 0 ? 1 : 2));
    }
    return words;
  }
}
