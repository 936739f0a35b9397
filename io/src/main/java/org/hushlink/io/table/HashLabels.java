package org.hushlink.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hushlink.io.table.Cell.Kind;

/**
 * Tells comments from the lines that start with # and belong to the table: rows with labels such as
 * #1, and a header that NumPy wrote as a comment.
 */
final class HashLabels {
  private static final Pattern NUMBERED = Pattern.compile("\\s*+#\\d++[,;|\\s]");
  private static final Pattern LABEL = Pattern.compile("\\s*+#[^\\s#]");

  private final char separator;

  /** The cells of the headers, and the labels of the rows. */
  private final Set<String> headings = new HashSet<>();

  private final Set<String> rowLabels = new HashSet<>();
  private boolean labelledRows;
  private boolean bareRows;

  /** Learns from the first lines that are no comments, and the comments among them. */
  HashLabels(List<String> lines, List<String> comments, char separator) {
    this.separator = separator;
    if (comments.isEmpty()) {
      return;
    }
    for (String line : lines) {
      Row row = new Row(0, Separators.split(line, separator), true);
      if (row.textCount() > row.valueCount()) {
        for (int c = 0; c < row.extent(); c++) {
          headings.add(LabelText.key(row.text(c)));
        }
      } else if (row.kind(0) == Kind.TEXT) {
        labelledRows = true;
        rowLabels.add(LabelText.key(row.text(0)));
      } else {
        bareRows |= row.kind(0).isValue();
      }
    }
  }

  static boolean couldBeRow(String comment) {
    return LABEL.matcher(comment).lookingAt();
  }

  static boolean startsWithNumber(String comment) {
    return NUMBERED.matcher(comment).lookingAt();
  }

  /** Returns whether a line that looks like a comment is a row or the header. */
  boolean isRow(String comment) {
    if (isHeader(comment)) {
      return true;
    }
    List<String> cells = Separators.split(comment, separator);
    if (cells.size() < 2 || !comment.stripLeading().startsWith("#")) {
      return false;
    }
    if (headings.contains(LabelText.key(cells.get(0)))
        || 2 * cells.stream().filter(HashLabels::couldBeRow).count() > cells.size()) {
      return true;
    }
    // Beside rows without labels, it is a row of numbers that someone has turned off.
    Row row = new Row(0, cells);
    return !bareRows
        && row.textCount() == 1
        && row.valueCount() > 0
        && (labelledRows ? startsWithNumber(comment) : couldBeRow(comment));
  }

  /** Returns whether a comment lists the rows' labels, which no other line does. */
  boolean isHeader(String comment) {
    if (rowLabels.size() < 2 || !Records.isComment(comment)) {
      return false;
    }
    List<String> cells = Separators.split(Records.uncommented(comment), separator);
    List<String> keys = cells.stream().map(LabelText::key).toList();
    return keys.containsAll(rowLabels)
        && rowLabels.stream().noneMatch(headings::contains)
        && (separator != Separators.SPACE || keys.size() <= rowLabels.size() + 1);
  }
}
