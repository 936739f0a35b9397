package org.hushlink.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hushlink.io.table.Cell.Kind;

/** Finds the labels that read as values, such as NA or 12 among names, and marks them as words. */
final class WordLabels {
  private WordLabels() {}

  static void mark(List<Row> rows) {
    // Only rows of values count, so that no title has a say.
    List<Row> body =
        rows.stream().filter(row -> row.textCount() <= 1 && row.valueCount() > 0).toList();
    int left = body.stream().mapToInt(Row::indent).min().orElse(0);
    for (int r = 0; r < Math.min(rows.size(), CellGrid.HEADER_ROWS); r++) {
      List<Row> below = rows.subList(r + 1, rows.size());
      boolean first = rows.subList(0, r).stream().allMatch(row -> row.valueCount() == 0);
      if (rows.get(r).textCount() > 0
          && (repeatsLabels(rows.get(r), below, left)
              || (first && mixesLabels(rows.get(r), left)))) {
        for (int c = 0; c < rows.get(r).extent(); c++) {
          rows.get(r).makeLabel(c);
        }
        markColumn(below, left);
        return;
      }
    }
    List<Row> labelled = body.stream().filter(row -> isRowOfValues(row, left)).toList();
    long names = labelled.stream().filter(row -> row.kind(left) == Kind.TEXT).count();
    if (names > 1 && 2 * names >= labelled.size()) {
      markColumn(labelled, left);
    }
  }

  private static void markColumn(List<Row> rows, int left) {
    for (Row row : rows) {
      if (isRowOfValues(row, left) && !(row.real(left) < 0 || row.real(left) % 1 > 0)) {
        row.makeLabel(left);
      }
    }
  }

  private static boolean isRowOfValues(Row row, int left) {
    return row.kind(left) != Kind.EMPTY
        && row.extent() > left + 1
        && row.textCount() == (row.kind(left) == Kind.TEXT ? 1 : 0);
  }

  /** Returns whether a row is a corner and then both names and node numbers. */
  private static boolean mixesLabels(Row header, int left) {
    boolean name = false;
    for (int c = left + 1; c < header.extent(); c++) {
      name |= header.kind(c) == Kind.TEXT;
      if (header.kind(c) != Kind.TEXT && header.kind(c) != Kind.MISSING && !header.isWhole(c)) {
        return false;
      }
    }
    return name
        && header.valueCount() > 0
        && header.indent() >= left
        && !header.kind(left).isValue()
        && Layout.isIndexHeading(header.text(left));
  }

  /** Returns whether most cells of a column below stand in a row, and one of them is a word. */
  private static boolean repeatsLabels(Row header, List<Row> below, int left) {
    Set<String> headings = new HashSet<>();
    for (int c = 0; c < header.extent(); c++) {
      headings.add(LabelText.key(header.text(c)));
    }
    int count = 0;
    Set<String> repeated = new HashSet<>();
    boolean word = false;
    for (Row row : below.subList(0, Math.min(below.size(), 2 * header.extent()))) {
      if (isRowOfValues(row, left)) {
        count++;
        String key = LabelText.key(row.text(left));
        if (!key.isEmpty() && headings.contains(key)) {
          repeated.add(key);
          word |= row.kind(left) != Kind.REAL;
        }
      }
    }
    return word && repeated.size() > 1 && 2 * repeated.size() > count;
  }
}
