package org.hushlink.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hushlink.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Streams some columns of a text table, which are found by their headings. */
public final class NamedColumns implements Closeable {
  private static final int MOST_TITLES = 20;

  private final Records records;
  private final char separator;
  private final List<Integer> columns;

  private NamedColumns(Records records, char separator, List<Integer> columns) {
    this.records = records;
    this.separator = separator;
    this.columns = columns;
  }

  /** Opens a table if a line near its top has all these headings, given in lower case. */
  public static Optional<NamedColumns> open(Path file, List<String> headings) throws IOException {
    Records records = new Records(file);
    try {
      String line = records.next();
      for (int titles = 0; line != null && titles < MOST_TITLES; titles++, line = records.next()) {
        for (char separator : ",;\t".toCharArray()) {
          List<String> cells =
              DelimitedText.split(line.toLowerCase(Locale.ROOT), separator).stream()
                  .map(Numbers::tidy)
                  .toList();
          if (cells.containsAll(headings)) {
            return Optional.of(
                new NamedColumns(
                    records, separator, headings.stream().map(cells::indexOf).toList()));
          }
        }
      }
    } catch (IOException | RuntimeException e) {
      records.close();
      throw e;
    }
    records.close();
    return Optional.empty();
  }

  /**
   * Returns the cells of the next row whose first named cell is a number, or null after the last.
   */
  public @Nullable List<String> next() throws IOException {
    for (String line = records.next(); line != null; line = records.next()) {
      List<String> cells = DelimitedText.split(line, separator);
      List<String> row =
          columns.stream().map(c -> c < cells.size() ? Numbers.tidy(cells.get(c)) : "").toList();
      if (Cell.parse(row.get(0)).kind() == Cell.Kind.REAL) {
        return row;
      }
    }
    return null;
  }

  /** Returns the line of the last row, counted from 1. */
  public long line() {
    return records.number();
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
