package org.hushlink.study.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.stats.Interval;

/** Rows of text under a header, for a CSV file or a page. Every row names the same columns. */
public final class ReportTable {
  private final List<Row> rows = new ArrayList<>();

  /** A row, filled from left to right. */
  public static final class Row {
    private final Map<String, String> cells = new LinkedHashMap<>();

    /** Adds a cell. */
    public Row text(String column, String text) {
      cells.put(column, text);
      return this;
    }

    /** Adds a count. */
    public Row count(String column, long count) {
      return text(column, Long.toString(count));
    }

    /** Adds a number with all its digits, or an empty cell for NaN. */
    public Row number(String column, double number) {
      return text(column, Double.isNaN(number) ? "" : Numbers.text(number));
    }

    /** Adds an estimate, and the ends of its interval under the suffixes Low and High. */
    public Row interval(String column, Interval interval) {
      return number(column, interval.estimate())
          .number(column + "Low", interval.low())
          .number(column + "High", interval.high());
    }
  }

  /** Starts a row. */
  public Row row() {
    Row row = new Row();
    rows.add(row);
    return row;
  }

  List<String> header() {
    return rows.isEmpty() ? List.of() : List.copyOf(rows.get(0).cells.keySet());
  }

  List<List<String>> body() {
    return rows.stream().map(row -> List.copyOf(row.cells.values())).toList();
  }

  /** Returns the table as CSV, in which no cell can act as a formula. */
  public String csv() {
    StringBuilder text = new StringBuilder(line(header()));
    body().forEach(cells -> text.append(line(cells)));
    return text.toString();
  }

  private static String line(List<String> cells) {
    return cells.stream().map(SafeText::csv).collect(Collectors.joining(",", "", "\n"));
  }
}
