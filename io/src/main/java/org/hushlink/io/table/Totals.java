package org.hushlink.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The totals and means that a spreadsheet adds below a table, which are none of its values. */
final class Totals {
  private static final Pattern LABEL =
      Pattern.compile("(?i)\\W*+(grand |sub)?(totals?|sum|mean|average|avg|median|count)\\W*+");

  private Totals() {}

  static boolean isLabel(String label) {
    return LABEL.matcher(label).matches();
  }

  /** Returns the rows without those so labelled at the end, if two rows of values remain. */
  static List<Row> without(List<Row> rows) {
    List<Row> kept = new ArrayList<>(rows);
    long values = rows.stream().filter(row -> row.valueCount() > 0).count();
    for (int r = kept.size() - 1; r >= 0 && values > 2; r--) {
      Row row = kept.get(r);
      if (row.valueCount() > 0) {
        if (!isTotal(row) || isNode(row, kept.subList(0, r))) {
          break;
        }
        kept.remove(r);
        values--;
      }
    }
    return kept;
  }

  private static boolean isTotal(Row row) {
    return isLabel(row.text(row.indent()));
  }

  /** A node of that name heads a column too, and not the last one, where totals would stand. */
  private static boolean isNode(Row row, List<Row> above) {
    String label = row.text(row.indent());
    return above.stream()
        .limit(CellGrid.HEADER_ROWS)
        .anyMatch(
            top -> IntStream.range(1, top.extent() - 1).anyMatch(c -> top.text(c).equals(label)));
  }
}
