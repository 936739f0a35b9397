package org.hushlink.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The columns of a table that is lined up with spaces, where only its place shows a blank cell. */
final class FixedColumns {
  private static final Pattern WORD = Pattern.compile("[^ |]++");

  /** The character positions that belong to some column. */
  private final BitSet occupied = new BitSet();

  private final int[] columnAt;
  private final int count;

  private FixedColumns(List<String> lines) {
    for (String line : lines) {
      words(line).forEach(word -> occupied.set(word.start(), word.end()));
    }
    columnAt = new int[occupied.length()];
    int column = -1;
    for (int at = 0; at < columnAt.length; at++) {
      column += occupied.get(at) && (at == 0 || !occupied.get(at - 1)) ? 1 : 0;
      columnAt[at] = column;
    }
    count = column + 1;
  }

  /** Finds the columns if the lines of numbers all keep to them, and one skips a column. */
  static Optional<FixedColumns> of(List<String> sample) {
    List<String> lines = sample.stream().filter(FixedColumns::isMostlyNumbers).toList();
    FixedColumns columns = new FixedColumns(lines);
    boolean skips = false;
    int widest = 0;
    for (String line : lines) {
      Optional<List<String>> cells = columns.split(line);
      if (cells.isEmpty()) {
        return Optional.empty();
      }
      int filled = words(line).size();
      skips |= cells.get().subList(0, filled).contains("");
      widest = Math.max(widest, filled);
    }
    // Lines that are merely indented differently would make a column of nearly every word.
    boolean linedUp = lines.size() > 1 && columns.count <= Math.max(widest, lines.size()) + 1;
    return skips && linedUp ? Optional.of(columns) : Optional.empty();
  }

  private static boolean isMostlyNumbers(String line) {
    Row row = new Row(0, words(line).stream().map(MatchResult::group).toList());
    return row.valueCount() > 0 && row.valueCount() >= row.textCount();
  }

  private static List<MatchResult> words(String line) {
    return WORD.matcher(line).results().toList();
  }

  /** Returns a line's cells, unless it does not keep to the columns, as a title does not. */
  Optional<List<String>> split(String line) {
    List<String> cells = new ArrayList<>(Collections.nCopies(count, ""));
    for (MatchResult word : words(line)) {
      int first = occupied.nextSetBit(word.start());
      if (first < 0 || first >= word.end()) {
        return Optional.empty();
      }
      int column = columnAt[first];
      if (column != columnAt[occupied.previousSetBit(word.end() - 1)]
          || !cells.set(column, word.group()).isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(cells);
  }
}
