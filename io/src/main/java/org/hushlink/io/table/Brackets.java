package org.hushlink.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hushlink.io.text.BadInputException;

/**
 * Reads a matrix in brackets, as NumPy and PyTorch print it and as MATLAB code spells it. A row
 * ends at a closing bracket, at a semicolon, or with its line unless it has brackets of its own.
 */
final class Brackets {
  private static final Pattern START =
      Pattern.compile(
          "\\s*+([\\w.]++\\s*+=\\s*+)?([\\w.]++\\()?(?=\\[[\\[\\s]*+([-+.(\\d]|nan|inf|$))");
  private static final Pattern TOKEN =
      Pattern.compile("[\\[\\];]|[^\\s\\h\\[\\];,]++(\\s*+[-+]\\s*+[\\d.eE+-]++[ij]\\)?| dBm?)?");
  private static final Pattern PROMPT =
      Pattern.compile("\\s*+(>>.*+|In \\[\\d++]:.*+|Out\\[\\d++]:\\s*+|[\\w.]++\\s*+=\\s*+)");
  private static final Pattern COMMENT = Pattern.compile("[%#].*");

  private final CellGrid grid;
  private final List<String> row = new ArrayList<>();
  private long rowLine;
  private int depth;
  private int deepest;

  private Brackets(Path file) {
    grid = new CellGrid(file.toString(), false);
  }

  /** Returns whether the first lines of a text start a matrix in brackets. */
  static boolean open(List<String> lines) {
    for (String line : lines) {
      if (!PROMPT.matcher(line).matches()) {
        return START.matcher(COMMENT.matcher(line).replaceFirst("")).lookingAt();
      }
    }
    return false;
  }

  static CellGrid read(Path file) throws IOException {
    Brackets reader = new Brackets(file);
    try (Records records = new Records(file)) {
      for (String line = records.next(); line != null; line = records.next()) {
        reader.add(records.number(), COMMENT.matcher(line).replaceFirst(""));
      }
      reader.grid.noteText(records.comments(), records.usedCodePage());
    }
    if (reader.depth > 0) {
      throw new BadInputException(file + ": a bracket never closes, so the matrix was cut short");
    }
    return reader.grid;
  }

  private void add(long number, String line) {
    Matcher token = TOKEN.matcher(line);
    if (depth == 0) {
      Matcher start = START.matcher(line);
      if (!start.lookingAt()) {
        if (!PROMPT.matcher(line).matches()) {
          grid.add(number, Separators.split(line, Separators.SPACE));
        }
        return;
      }
      if (deepest > 1 || (deepest > 0 && start.group(1) != null)) {
        throw ConsoleDisplay.several(grid.source() + ", line " + number);
      }
      token.region(start.end(), line.length());
    }
    boolean continued = false;
    while (token.find()) {
      String text = token.group();
      continued = text.equals("...") && line.substring(token.end()).isBlank() && depth == 1;
      if (text.equals("[")) {
        deepest = Math.max(deepest, ++depth);
      } else if (text.equals("]") || text.equals(";")) {
        depth -= text.equals("]") && depth > 0 ? 1 : 0;
        endRow();
      } else if (depth > 0 && !continued) {
        addCell(number, text);
      }
      if (depth > 2) {
        throw ConsoleDisplay.several(grid.source() + ", line " + number);
      }
    }
    if (depth < 2 && !continued) {
      endRow();
    }
  }

  private void addCell(long number, String text) {
    if (text.equals("...")) {
      throw new BadInputException(
          grid.source()
              + ", line "
              + number
              + ": the dots stand for values that were not printed; save the array with numpy.save");
    }
    rowLine = row.isEmpty() ? number : rowLine;
    row.add(text.replace(" ", ""));
    grid.checkRoom(row.size());
  }

  private void endRow() {
    if (!row.isEmpty()) {
      grid.add(rowLine, row);
      row.clear();
    }
  }
}
