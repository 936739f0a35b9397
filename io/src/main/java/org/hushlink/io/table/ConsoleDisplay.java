package org.hushlink.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;

/**
 * Puts together a matrix as MATLAB, Octave and R display it: with a common factor above it, and in
 * blocks of columns if it is wide.
 */
final class ConsoleDisplay {
  private static final int LONGEST_HEADING = 80;
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?:\\S+ ?= ?)?(\\d[\\d.,]*(?:[eE][-+]?\\d+)?) ?[*\u00d7]|Common scale factor is (\\S+)");

  /** In English, and as MATLAB writes it in Chinese, Japanese and Korean. */
  private static final Pattern COLUMNS =
      Pattern.compile(
          "Columns? (\\d{1,9})( (through|and|to) \\d+)?:?"
              + "|(?=.*[\u5217\uc5f4])[^\\w]{0,3}(\\d{1,9})(\\W{1,8}\\d+)?\\W{0,4}");

  private static final Pattern VARIABLE =
      Pattern.compile("[A-Za-z][\\w.]*(\\([:,\\d ]+\\)|\\{\\d+})? ?=");
  private static final Pattern R_MARKER =
      Pattern.compile("\\s*+(?:\\[,(\\d{1,9})]|\\[\\d++,](?=\\s++\\S))");
  private static final Pattern SPACING = Pattern.compile("[\\s\\h]++");

  /** The factor leaves four decimals, so a value below this has fewer than three digits. */
  private static final double COARSE = 0.01;

  private final CellGrid grid;
  private final List<Row> kept = new ArrayList<>();
  private final List<Row> matrix = new ArrayList<>();
  private double factor = 1;
  private boolean inBlocks;

  /** The row that the next line continues, or -1 in the first block. */
  private int continued = -1;

  private ConsoleDisplay(CellGrid grid) {
    this.grid = grid;
  }

  /** Returns whether a line gives the factor or heads a block of columns. */
  static boolean isHeading(String line) {
    if (line.length() > LONGEST_HEADING) {
      return false;
    }
    String text = tidy(line.replaceFirst("[,;]+\\s*$", ""));
    return FACTOR.matcher(text).matches() || COLUMNS.matcher(text).matches();
  }

  /** Rewrites R's markers: a line of [,4] [,5] becomes "Column 4", and a row loses its [1,]. */
  static String withoutMarkers(String line) {
    if (line.indexOf('[') < 0) {
      return line;
    }
    Matcher marker = R_MARKER.matcher(line);
    if (!marker.lookingAt()) {
      return line;
    }
    return marker.start(1) >= 0 ? "Column " + marker.group(1) : line.substring(marker.end());
  }

  static BadInputException several(String position) {
    return new BadInputException(
        position
            + ": a second matrix starts here; keep one in a text file, or save a batch as .mat or .npy");
  }

  private static String tidy(String line) {
    return SPACING.matcher(line).replaceAll(" ").strip();
  }

  /** Returns the grid's rows with the factor applied and the blocks side by side. */
  static List<Row> assemble(CellGrid grid) {
    ConsoleDisplay display = new ConsoleDisplay(grid);
    grid.rows().forEach(display::add);
    display.checkBlockIsWhole();
    if (display.factor != 1) {
      display.applyFactor();
    }
    return display.kept;
  }

  private void add(Row row) {
    boolean brief = row.textCount() > 0 && row.textCount() + row.valueCount() <= 5;
    String text = brief ? tidy(row.joined()) : "";
    if (brief && text.length() <= LONGEST_HEADING && isConsumed(row, text)) {
      return;
    }
    if (continued >= 0 && row.valueCount() > 0) {
      if (continued == matrix.size()) {
        throw uneven();
      }
      matrix.get(continued++).append(row);
      return;
    }
    kept.add(row);
    if (row.valueCount() > 0 && (row.textCount() == 0 || (factor != 1 && !inBlocks))) {
      matrix.add(row);
    }
  }

  private boolean isConsumed(Row row, String text) {
    String position = grid.source() + ", " + grid.rowName(row);
    Matcher factorLine = FACTOR.matcher(text);
    boolean isFactor = factorLine.matches();
    if ((isFactor || VARIABLE.matcher(text).matches()) && !matrix.isEmpty()) {
      throw several(position);
    }
    if (isFactor) {
      String digits = factorLine.group(factorLine.start(1) >= 0 ? 1 : 2);
      factor = Numbers.parse(digits).orElse(Double.NaN);
      if (!(factor > 0) || Double.isInfinite(factor)) {
        throw new BadInputException(position + ": the factor must be a positive number");
      }
      return true;
    }
    Matcher columns = COLUMNS.matcher(text);
    if (!columns.matches() || (!inBlocks && !matrix.isEmpty() && !startsAfterMatrix(columns))) {
      return false;
    }
    checkBlockIsWhole();
    if (!startsAfterMatrix(columns)) {
      throw new BadInputException(
          position + ": these columns do not follow those above; paste the whole matrix again");
    }
    inBlocks = true;
    continued = matrix.isEmpty() ? -1 : 0;
    return true;
  }

  private boolean startsAfterMatrix(Matcher columns) {
    int first = Integer.parseInt(columns.group(columns.start(1) >= 0 ? 1 : 4));
    return first == 1 + (matrix.isEmpty() ? 0 : matrix.get(0).valueCount());
  }

  private void checkBlockIsWhole() {
    if (continued >= 0 && continued != matrix.size()) {
      throw uneven();
    }
  }

  private BadInputException uneven() {
    return new BadInputException(
        grid.source() + ": its blocks of columns differ in height; paste the whole matrix again");
  }

  private void applyFactor() {
    boolean fourDecimals = true;
    boolean small = false;
    for (Row row : matrix) {
      for (int c = 0; c < row.extent(); c++) {
        double size = Math.hypot(row.real(c), row.imaginary(c));
        small |= size < COARSE;
        fourDecimals &= !(Math.abs(row.real(c) * 1e4 - Math.rint(row.real(c) * 1e4)) > 1e-6);
      }
      row.multiply(factor);
    }
    grid.assume("The values are multiplied by the factor " + Numbers.text(factor) + " above them.");
    if (small && fourDecimals) {
      grid.warn(
          " shows four decimals under a common factor, which leaves its small values fewer than"
              + " three digits; paste it after format long, or save it");
    }
  }
}
