package org.hushlink.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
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
              Separators.split(line.toLowerCase(Locale.ROOT), separator).stream()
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

  /** Finds a heading as it is written, or else whatever its case and the unit after it. */
  static Optional<Integer> indexOf(List<String> headings, String wanted) {
    List<String> plain = headings.stream().map(String::strip).toList();
    List<String> keys = plain.stream().map(LabelText::key).toList();
    List<String> bare = keys.stream().map(key -> key.replaceFirst("[(\\[].*", "")).toList();
    String key = LabelText.key(wanted);
    return Stream.of(plain.indexOf(wanted), keys.indexOf(key), bare.indexOf(key))
        .filter(index -> index >= 0)
        .findFirst();
  }

  /** Reads one column of a table, with the labels of its rows if the first column has any. */
  static Table column(Path file, String heading) throws IOException {
    try (Records records = new Records(file, comment -> true)) {
      String line = records.next();
      for (int titles = 0; line != null && titles < MOST_TITLES; titles++, line = records.next()) {
        for (char separator : ",;\t| ".toCharArray()) {
          List<String> cells = Separators.split(Records.uncommented(line), separator);
          Optional<Integer> column = indexOf(cells, heading);
          if (column.isPresent() && (separator != ' ' || !line.matches(".*[,;\t|].*"))) {
            return column(file, records, separator, cells, column.get());
          }
        }
      }
    }
    throw new BadInputException(
        file
            + " has no column "
            + SafeText.quote(heading)
            + "; for the whole table, leave out "
            + SafeText.quote(":" + heading));
  }

  private static Table column(
      Path file, Records records, char separator, List<String> headings, int column)
      throws IOException {
    CellGrid grid = new CellGrid(file.toString(), false);
    for (String line = records.next(); line != null; line = records.next()) {
      if (!Records.isComment(line) || HashLabels.startsWithNumber(line)) {
        grid.add(records.number(), Separators.split(line, separator));
      }
    }
    grid.checkDecimalMarks(separator == ';');
    String heading = headings.get(column).strip();
    List<Row> rows = new ArrayList<>();
    for (Row row : Totals.without(grid.rows())) {
      if (IntStream.range(0, row.extent()).anyMatch(c -> !Double.isNaN(row.real(c)))) {
        rows.add(row);
      } else if (rows.isEmpty() && row.kind(column) == Cell.Kind.TEXT) {
        heading += " " + row.text(column); // A row of units.
      }
    }
    if (rows.isEmpty()) {
      throw grid.noNumbers();
    }
    for (Row row : rows) {
      if (row.extent() > headings.size()) {
        throw new BadInputException(
            file
                + ", "
                + grid.rowName(row)
                + " has more cells than the header; give each a heading");
      }
    }
    boolean labelled =
        column > 0
            && (Layout.isIndexHeading(headings.get(0).strip())
                || rows.stream().anyMatch(row -> row.kind(0) == Cell.Kind.TEXT));
    List<String> labels = labelled ? rows.stream().map(row -> row.text(0)).toList() : List.of();
    Table.Labels both = new Table.Labels(labels, List.of(heading), "");
    return new GridTable(grid, rows, List.of(column), both);
  }

  /**
   * Returns the cells of the next row whose first named cell is a number, or null after the last.
   */
  public @Nullable List<String> next() throws IOException {
    for (String line = records.next(); line != null; line = records.next()) {
      List<String> cells = Separators.split(line, separator);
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
