package org.hushlink.io.table;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hushlink.io.table.Cell.Kind;
import org.hushlink.io.text.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the block of numbers in a grid. Words mark titles, headers, labels and footnotes. Whole
 * numbers along the top or the left are labels if the corner marks them so, or if they count up
 * from 0 or 1 and the table has a usable shape only without them.
 */
final class Layout {
  private static final Pattern SPOILT_NUMBER = Pattern.compile("\\W?\\d++[.,]\\d");

  private final CellGrid grid;
  private final Table.Fit fit;
  private List<Row> body;
  private List<Integer> columns = List.of();
  private @Nullable Row header;
  private int labelColumn = -1;

  private Layout(CellGrid grid, Table.Fit fit) {
    this.grid = grid;
    this.fit = fit;
    body = Totals.without(ConsoleDisplay.assemble(grid));
    WordLabels.mark(body);
  }

  /** Returns the table that fits, or else the most literal one. */
  static Table find(CellGrid grid, Table.Fit fit) {
    Layout layout = new Layout(grid, fit);
    layout.dropTitlesAndFootnotes();
    layout.dropWordColumns();
    layout.dropMarkedNumbering();
    return layout.choose();
  }

  private void dropTitlesAndFootnotes() {
    int end = body.size();
    while (end > 0 && isWords(body.get(end - 1))) {
      end--;
    }
    if (end == 0) {
      throw grid.noNumbers();
    }
    Row last = body.get(end - 1);
    int start = 0;
    while (start < end - 1 && isHeading(body.get(start), last)) {
      Row row = body.get(start++);
      if (header == null ? spans(row, last) : row.textCount() > header.textCount()) {
        header = row;
      }
    }
    // An unheard last node has a label and no values.
    while (end < body.size() && body.get(end).textCount() == 1 && last.textCount() == 1) {
      end++;
    }
    body = body.subList(start, end);
  }

  private static boolean isWords(Row row) {
    return row.valueCount() == 0 || row.textCount() > row.valueCount() + 1;
  }

  private static boolean spans(Row row, Row last) {
    return row.textCount() >= last.valueCount() && row.textCount() > 0;
  }

  /** A row of units has no number, and either a word where numbers belong or no label. */
  private static boolean isUnitsRow(Row row, Row last) {
    boolean unlabelled = row.textCount() == 0 && last.textCount() > 0;
    return IntStream.range(0, row.width()).allMatch(c -> Double.isNaN(row.real(c)))
        && (unlabelled || IntStream.range(1, row.width()).anyMatch(c -> row.kind(c) == Kind.TEXT));
  }

  private boolean isHeading(Row row, Row last) {
    if (header != null && isUnitsRow(row, last)) {
      return true;
    }
    if (row.valueCount() == 0) {
      return header == null || row.textCount() != 1 || last.textCount() == 0;
    }
    if (header != null || row.textCount() == 0) {
      return false;
    }
    boolean aside = row.valueCount() == 1 || row.textCount() > 1;
    return row.textCount() > row.valueCount() || (aside && row.extent() != last.extent());
  }

  /** Drops the columns at either side that hold words and no value. */
  private void dropWordColumns() {
    int width = body.stream().mapToInt(Row::width).max().orElse(0);
    int first = IntStream.range(0, width).filter(this::hasValue).min().orElse(0);
    int last = IntStream.range(0, width).filter(this::hasValue).max().orElse(0);
    int from = 0;
    int to = width;
    for (int c = 0; c < width; c++) {
      if (c < first && hasText(c)) {
        labelColumn = c;
        from = c + 1;
      } else if (c > last && c < to && hasText(c)) {
        to = c;
      }
    }
    // pandas writes its index to the left of a column of names.
    if (from == 0 && first < last && allText(first + 1) && counts(indexOf(first))) {
      labelColumn = first + 1;
      from = first + 2;
    }
    columns = IntStream.range(from, to).boxed().toList();
  }

  /** Takes whole numbers for labels where the cell that heads them is empty or a word. */
  private void dropMarkedNumbering() {
    List<Integer> used = keep(columns, this::hasValue);
    if (used.isEmpty() || body.size() < 2) {
      return;
    }
    Row top = body.get(0);
    if (header != null || !used.stream().skip(1).allMatch(top::isWhole)) {
      return;
    }
    int left = used.get(0);
    List<Row> below = body.subList(1, body.size());
    if (labelColumn >= 0) {
      if (top.isWhole(left)
          && (top.kind(labelColumn) == Kind.EMPTY || isCorner(top, used, below))) {
        header = top;
        body = below;
      }
    } else if (used.size() > 1
        && ((top.kind(left) == Kind.TEXT && isIndexHeading(top.text(left)))
            || below.stream().allMatch(row -> row.isWhole(left) || row.extent() == 0))
        && (top.kind(left) == Kind.TEXT
            || (top.kind(left).isValue()
                ? isFilledCorner(used, below)
                : isNumberedCorner(used, below)))) {
      header = top;
      body = below;
      labelColumn = left;
      columns = keep(columns, c -> c > left);
    }
  }

  /** Beside names, a word heads numbered columns if it says so, or if no value is such a number. */
  private boolean isCorner(Row top, List<Integer> used, List<Row> below) {
    String word = top.text(labelColumn);
    boolean distinct = used.stream().map(top::real).distinct().count() == used.size();
    return distinct && (isIndexHeading(word) || (used.size() > 2 && noneWhole(below, used)));
  }

  /** A program that saves only numbers puts 0 or NaN in the corner of its node numbers. */
  private boolean isFilledCorner(List<Integer> used, List<Row> below) {
    Row top = body.get(0);
    int left = used.get(0);
    List<Integer> inner = used.subList(1, used.size());
    Set<Double> above = inner.stream().map(top::real).collect(Collectors.toSet());
    Set<Double> beside = below.stream().map(row -> row.real(left)).collect(Collectors.toSet());
    return !(Math.abs(top.real(left)) > 0)
        && above.size() == inner.size()
        && above.size() > 1
        && above.equals(beside)
        && noneWhole(below, inner);
  }

  /** An empty corner is also what a survey with an empty diagonal starts with. */
  private boolean isNumberedCorner(List<Integer> used, List<Row> below) {
    Row top = body.get(0);
    List<Integer> inner = used.subList(1, used.size());
    if (counts(inner.stream().map(top::real).toList()) || !allWhole(below, inner)) {
      return true;
    }
    throw new BadInputException(
        grid.cellName(top, used.get(0))
            + " is empty, so the first row and column could be labels or values; write a word"
            + " such as node there if they are labels, or NaN if they are values");
  }

  private Table choose() {
    List<Row> filled = body.stream().filter(row -> row.valueCount() > 0).toList();
    List<Integer> used = keep(columns, this::hasValue);
    int last = used.isEmpty() ? 0 : used.get(used.size() - 1);
    if (used.size() > 2
        && Totals.isLabel(heading(last))
        && !texts(body, labelColumn).contains(heading(last))) {
      columns = keep(columns, c -> c < last);
      used = used.subList(0, used.size() - 1);
    }
    if (filled.isEmpty() || used.isEmpty()) {
      throw grid.noNumbers();
    }
    int left = used.get(0);
    int right = used.get(used.size() - 1);
    // Blank rows and columns are spacing, unless both are there for a node that nobody hears.
    List<Row> slotted = body.stream().filter(row -> isSlot(row, right)).toList();
    List<Integer> inner = keep(columns, c -> (c >= left && c <= right) || !heading(c).isEmpty());
    if (slotted.size() > filled.size()
        && slotted.size() == inner.size()
        && fit.accepts(slotted.size(), inner.size())) {
      return table(slotted, inner);
    }
    boolean numberedTop = header == null && isCountingRow(filled, used);
    boolean numberedLeft = used.size() > 1 && isCountingColumn(filled, used);
    boolean indexed = numberedLeft && header != null && isIndexHeading(heading(left));
    // Where any number of rows fits, a row that counts up above fractions is still a header.
    boolean headed =
        numberedTop && !allWhole(filled, used) && fit.accepts(filled.size() - 1, used.size());
    if (!indexed && !headed && fit.accepts(filled.size(), used.size())) {
      return table(filled, used);
    }
    if (indexed || (numberedLeft && fit.accepts(filled.size(), used.size() - 1))) {
      labelColumn = labelColumn < 0 ? left : labelColumn;
      return table(filled, used.subList(1, used.size()));
    }
    if (numberedTop && fit.accepts(filled.size() - 1, used.size())) {
      header = filled.get(0);
      return table(filled.subList(1, filled.size()), used);
    }
    for (List<Integer> wider : List.of(inner, columns)) {
      if (fit.accepts(filled.size(), wider.size())) {
        return table(filled, wider);
      }
    }
    return table(filled, used);
  }

  private boolean isSlot(Row row, int right) {
    return row.valueCount() > 0 || grid.isSheet() || row.width() > right;
  }

  private boolean isCountingRow(List<Row> rows, List<Integer> used) {
    Row top = rows.get(0);
    boolean fromZero = top.real(used.get(0)) == 0;
    boolean unlike = !allWhole(rows.subList(1, rows.size()), used);
    return rows.size() > 1
        && counts(used.stream().map(top::real).toList())
        && (used.size() > 1 ? fromZero || unlike : fromZero && unlike);
  }

  private boolean isCountingColumn(List<Row> rows, List<Integer> used) {
    int left = used.get(0);
    if (header != null && isIndexHeading(heading(left))) {
      return rows.stream().allMatch(row -> row.isWhole(left));
    }
    List<Double> index = indexOf(left);
    return rows.size() > 1
        && counts(index)
        && (header != null || index.get(0) == 0 || !allWhole(rows, used));
  }

  static boolean isIndexHeading(String heading) {
    return heading.matches("(?i)|unnamed: 0|index|id|#|no\\.?|nr\\.?|(link|node|user)([ _]?id)?")
        || LabelText.rowsOf(heading) != LabelText.End.NEITHER;
  }

  private List<Double> indexOf(int column) {
    return body.stream().filter(row -> row.valueCount() > 0).map(r -> r.real(column)).toList();
  }

  private static boolean counts(List<Double> numbers) {
    double first = numbers.get(0);
    return (first == 0 || first == 1)
        && IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i) == first + i);
  }

  private static boolean allWhole(List<Row> rows, List<Integer> columns) {
    return rows.stream()
        .allMatch(
            row -> columns.stream().allMatch(c -> row.isWhole(c) || Double.isNaN(row.real(c))));
  }

  /** Returns whether there are values, and none of them could be a label but 0. */
  private static boolean noneWhole(List<Row> rows, List<Integer> columns) {
    return !allWhole(rows, columns)
        && rows.stream()
            .allMatch(row -> columns.stream().noneMatch(c -> row.isWhole(c) && row.real(c) > 0));
  }

  private boolean hasValue(int column) {
    return body.stream().anyMatch(row -> row.kind(column).isValue());
  }

  private boolean hasText(int column) {
    return body.stream().anyMatch(row -> row.kind(column) == Kind.TEXT);
  }

  private boolean allText(int column) {
    return hasText(column) && !hasValue(column);
  }

  private static List<Integer> keep(List<Integer> columns, IntPredicate test) {
    return columns.stream().filter(test::test).toList();
  }

  /** Returns the header's text above a column. R and pandas may leave the corner cell out. */
  private String heading(int column) {
    if (header == null) {
      return "";
    }
    boolean cornerless = !grid.isSheet() && header.width() == body.get(0).width() - 1;
    return header.text(cornerless && header.width() == header.extent() ? column - 1 : column);
  }

  private Table table(List<Row> rows, List<Integer> chosen) {
    List<String> columnLabels = chosen.stream().map(this::heading).toList();
    // Words to the right are notes, unless they go with the columns' labels.
    int right = chosen.get(chosen.size() - 1) + 1;
    if (labelColumn < 0 && LabelText.overlap(texts(rows, right), columnLabels)) {
      labelColumn = right;
    }
    String corner = labelColumn < 0 ? "" : heading(labelColumn);
    Table.Labels labels =
        new Table.Labels(unlessBlank(texts(rows, labelColumn)), unlessBlank(columnLabels), corner);
    if (header != null
        && labelColumn < 0
        && fit.accepts(rows.size() + 1, chosen.size())
        && columnLabels.stream().anyMatch(label -> SPOILT_NUMBER.matcher(label).lookingAt())) {
      grid.warn(
          ", " + grid.rowName(header) + " was taken for a header, but looks like bad numbers");
    }
    return new GridTable(grid, rows, chosen, labels);
  }

  private static List<String> texts(List<Row> rows, int column) {
    return rows.stream().map(row -> row.text(column)).toList();
  }

  private static List<String> unlessBlank(List<String> labels) {
    return labels.stream().allMatch(String::isEmpty) ? List.of() : labels;
  }
}
