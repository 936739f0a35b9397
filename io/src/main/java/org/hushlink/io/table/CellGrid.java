package org.hushlink.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hushlink.io.table.Cell.Kind;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.io.text.SizeLimits;
import org.jspecify.annotations.Nullable;

/** All the cells of a text table or a sheet, and what they show of its decimal mark. */
final class CellGrid {
  /** A header is looked for in so many rows. */
  static final int HEADER_ROWS = 40;

  private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern NEARLY_A_NUMBER =
      Pattern.compile("^\\P{L}{0,3}\\d|\\d\\.\\d|\\(\\d+\\)|\\d-(,|$)|^#.*[!?]$");
  private static final Pattern UNIT = Pattern.compile("(?i)\\h*dBm?\\h*$");
  private static final int ROW_BYTES = 300;
  private static final int CELL_BYTES = 12;
  private static final int TEXT_BYTES = 100;

  private final String source;
  private final boolean sheet;
  private final List<Row> rows = new ArrayList<>();
  private final List<String> assumptions = new ArrayList<>(0);
  private final List<String> warnings = new ArrayList<>(0);
  private List<String> comments = List.of();
  private long bytes;
  private boolean codePage;
  private boolean decimalPoint;
  private boolean decimalComma;
  private @Nullable String doubtfulComma;
  private @Nullable String doubtfulPoint;

  CellGrid(String source, boolean sheet) {
    this.source = source;
    this.sheet = sheet;
  }

  String source() {
    return source;
  }

  /** Returns whether this is a spreadsheet, whose rows leave out their last empty cells. */
  boolean isSheet() {
    return sheet;
  }

  List<Row> rows() {
    return rows;
  }

  void add(long line, List<String> cells) {
    bytes += ROW_BYTES + (long) CELL_BYTES * cells.size();
    SizeLimits.checkMemory(source, (double) bytes);
    boolean mayBeHeader = rows.size() < HEADER_ROWS;
    bytes += mayBeHeader ? (long) TEXT_BYTES * cells.size() : 0;
    Row row = new Row(line, cells, mayBeHeader);
    for (int c = 0; c < cells.size(); c++) {
      if (row.kind(c).isValue() && !cells.get(c).endsWith(")")) {
        boolean bare = row.kind(c).unit().isEmpty();
        noteMarks(bare ? cells.get(c) : UNIT.matcher(cells.get(c)).replaceFirst(""), row, c);
      } else if (row.kind(c) == Kind.TEXT) {
        bytes += TEXT_BYTES + 2L * cells.get(c).length();
      }
    }
    rows.add(row);
  }

  /** Refuses a row that is still being gathered, if it outgrows the memory. */
  void checkRoom(int cells) {
    SizeLimits.checkMemory(source, (double) bytes + (double) TEXT_BYTES * cells);
  }

  private void noteMarks(String text, Row row, int column) {
    int comma = text.lastIndexOf(',');
    int point = text.lastIndexOf('.');
    if (Numbers.isAmbiguous(text)) {
      doubtfulComma = doubtfulComma == null ? quoted(text, row, column) : doubtfulComma;
    } else if (comma > point) {
      decimalComma = true;
    } else if (point >= 0) {
      decimalPoint = true;
      if (doubtfulPoint == null
          && text.length() <= 9
          && POINT_OR_THOUSANDS.matcher(Numbers.tidy(text)).matches()) {
        doubtfulPoint = quoted(text, row, column);
      }
    }
  }

  /** Refuses 1,234 or 1.234 unless the rest of the table shows what the mark means. */
  void checkDecimalMarks(boolean semicolons) {
    if (doubtfulComma != null && (decimalPoint || !(semicolons || decimalComma))) {
      throw new BadInputException(
          doubtfulComma
              + ": the comma could mark decimals or thousands; save the numbers with decimal"
              + " points and no thousands separators");
    }
    if (doubtfulPoint != null && decimalComma) {
      throw new BadInputException(
          doubtfulPoint
              + ": other cells have decimal commas, so the point could mark thousands; use one"
              + " decimal mark and no thousands separators");
    }
  }

  void noteText(List<String> passedOver, boolean usedCodePage) {
    comments = passedOver;
    codePage = usedCodePage;
  }

  List<String> comments() {
    return comments;
  }

  void assume(String sentence) {
    assumptions.add(sentence);
  }

  List<String> assumptions() {
    return assumptions;
  }

  /** Adds a warning, which starts with the name of the file. */
  void warn(String afterName) {
    warnings.add(source + afterName);
  }

  List<String> warnings() {
    return warnings;
  }

  /** Says what was guessed about the text, each part after a comma. */
  String guesses() {
    return (decimalComma || doubtfulComma != null ? ", decimal commas" : "")
        + (codePage ? ", labels in Windows-1252" : "");
  }

  NoNumbersException noNumbers() {
    return new NoNumbersException(
        nearNumber()
            .map(cell -> cell + ": it must be a number, such as -81.5, 1.5e-9 or 1+2i")
            .orElse(source + ": it holds no table of numbers"));
  }

  /** Names and quotes the first word that may have been meant as a number. */
  Optional<String> nearNumber() {
    for (Row row : rows) {
      for (int c = 0; c < row.extent(); c++) {
        if (row.kind(c) == Kind.TEXT && NEARLY_A_NUMBER.matcher(row.text(c)).find()) {
          return Optional.of(quoted(row.text(c), row, c));
        }
      }
    }
    return Optional.empty();
  }

  String quoted(String text, Row row, int column) {
    return cellName(row, column) + " is " + SafeText.quote(text);
  }

  String cellName(Row row, int column) {
    return sheet
        ? source + ", cell " + columnName(column) + row.line()
        : source + ", line " + row.line() + ", column " + (column + 1);
  }

  String rowName(Row row) {
    return (sheet ? "row " : "line ") + row.line();
  }

  String columnName(int column) {
    if (!sheet) {
      return Integer.toString(column + 1);
    }
    return (column < 26 ? "" : columnName(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
