package org.hushlink.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hushlink.io.text.SafeText;

/** Columns of text, each under a heading and a unit. */
final class TextTable {
  private static final int MOST_ROWS = 100;

  private final int rows;
  private final List<StringBuilder> lines = new ArrayList<>();

  /** Starts without columns. */
  TextTable(int rows) {
    this.rows = rows;
    for (int line = 0; line < Math.min(rows, MOST_ROWS) + 2; line++) {
      lines.add(new StringBuilder());
    }
  }

  /** Starts with the links' numbers, and their names if they have any. */
  TextTable(int links, List<String> names) {
    this(links);
    numbers("Link", "", link -> Integer.toString(link + 1));
    if (!names.isEmpty()) {
      words("Name", link -> SafeText.terminal(names.get(link)));
    }
  }

  TextTable numbers(String heading, String unit, IntFunction<String> cell) {
    return column(heading, unit, cell, true);
  }

  TextTable words(String heading, IntFunction<String> cell) {
    return column(heading, "", cell, false);
  }

  private TextTable column(String heading, String unit, IntFunction<String> cell, boolean right) {
    List<String> cells = new ArrayList<>(List.of(heading, unit));
    while (cells.size() < lines.size()) {
      cells.add(cell.apply(cells.size() - 2));
    }
    int width = 0;
    for (String text : cells) {
      width = Math.max(width, text.length());
    }
    for (int line = 0; line < lines.size(); line++) {
      String text = cells.get(line);
      String padding = " ".repeat(width - text.length());
      lines.get(line).append(right ? padding + text : text + padding).append("  ");
    }
    return this;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (StringBuilder line : lines) {
      text.append(line.toString().stripTrailing()).append('\n');
    }
    if (rows > MOST_ROWS) {
      text.append("... and ").append(rows - MOST_ROWS).append(" more; --json lists them all\n");
    }
    return text.toString();
  }
}
