package org.hushlink.io.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hushlink.io.table.Cell.Kind;
import org.hushlink.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** One line of cells, stored compactly. Columns past its end read as empty. */
final class Row {
  /** So many cells at the left keep their spelling, since they may turn out to be labels. */
  private static final int LABEL_CELLS = 2;

  private static final int LONGEST_JOINED = 300;

  private final long line;
  private Kind[] kinds;
  private double[] real;
  private double @Nullable [] imaginary;
  private final Map<Integer, String> texts = new HashMap<>(0);
  private int values;
  private int words;
  private int extent;

  Row(long line, List<String> cells) {
    this(line, cells, false);
  }

  /** Parses cells; all keep their spelling if the row {@code mayBeHeader}. */
  Row(long line, List<String> cells, boolean mayBeHeader) {
    this.line = line;
    kinds = new Kind[cells.size()];
    real = new double[cells.size()];
    for (int c = 0; c < kinds.length; c++) {
      Cell cell = Cell.parseInTable(cells.get(c));
      kinds[c] = cell.kind();
      real[c] = cell.real();
      if (cell.kind() == Kind.COMPLEX) {
        imaginary = imaginary == null ? new double[kinds.length] : imaginary;
        imaginary[c] = cell.imaginary();
      }
      if (cell.kind() == Kind.TEXT
          || ((mayBeHeader || values + words < LABEL_CELLS) && hasSpelling(cell, cells.get(c)))) {
        texts.put(c, cells.get(c).strip());
      }
      values += cell.kind().isValue() ? 1 : 0;
      words += cell.kind() == Kind.TEXT ? 1 : 0;
      extent = cell.kind() == Kind.EMPTY ? extent : c + 1;
    }
  }

  /** Returns whether a value, as a label, would be more than its number: NA, 2i or 007. */
  private static boolean hasSpelling(Cell cell, String text) {
    return cell.kind() == Kind.REAL
        ? Double.isInfinite(cell.real()) || text.strip().chars().allMatch(Character::isDigit)
        : cell.kind() != Kind.EMPTY && cell.kind() != Kind.UNCOMPUTED;
  }

  long line() {
    return line;
  }

  int width() {
    return kinds.length;
  }

  /** Returns the width without the empty cells at the end. */
  int extent() {
    return extent;
  }

  /** Returns the first column that is not empty, or the width. */
  int indent() {
    int column = 0;
    while (column < kinds.length && kinds[column] == Kind.EMPTY) {
      column++;
    }
    return column;
  }

  int valueCount() {
    return values;
  }

  int textCount() {
    return words;
  }

  Kind kind(int column) {
    return column >= 0 && column < kinds.length ? kinds[column] : Kind.EMPTY;
  }

  double real(int column) {
    return column < real.length ? real[column] : Double.NaN;
  }

  double imaginary(int column) {
    return imaginary == null || column >= imaginary.length ? 0 : imaginary[column];
  }

  /** Returns whether a cell holds 0, 1, 2 and so on, and so could be a label. */
  boolean isWhole(int column) {
    return kind(column) == Kind.REAL && real[column] >= 0 && real[column] % 1 == 0;
  }

  String text(int column) {
    String text = texts.get(column);
    return text != null ? text : kind(column) == Kind.REAL ? Numbers.text(real[column]) : "";
  }

  /** Returns the start of the row as one text. */
  String joined() {
    StringJoiner all = new StringJoiner(" ");
    for (int c = 0; c < extent && all.length() < LONGEST_JOINED; c++) {
      if (kinds[c] != Kind.EMPTY) {
        all.add(text(c));
      }
    }
    return all.toString();
  }

  /** Takes a value, such as NA or 12, for a word. */
  void makeLabel(int column) {
    if (kind(column).isValue() && !text(column).isEmpty()) {
      texts.put(column, text(column));
      kinds[column] = Kind.TEXT;
      real[column] = Double.NaN;
      values--;
      words++;
    }
  }

  void multiply(double factor) {
    for (int c = 0; c < real.length; c++) {
      real[c] *= factor;
      if (imaginary != null) {
        imaginary[c] *= factor;
      }
    }
  }

  /** Adds the cells of a row that continues this one. */
  void append(Row more) {
    int start = extent;
    int skipped = more.indent();
    int width = start + more.extent - skipped;
    kinds = Arrays.copyOf(kinds, width);
    real = Arrays.copyOf(real, width);
    if (imaginary != null || more.imaginary != null) {
      imaginary = imaginary == null ? new double[width] : Arrays.copyOf(imaginary, width);
    }
    for (int c = start; c < width; c++) {
      int from = c - start + skipped;
      kinds[c] = more.kinds[from];
      real[c] = more.real[from];
      if (imaginary != null) {
        imaginary[c] = more.imaginary(from);
      }
      if (kinds[c] == Kind.TEXT) {
        texts.put(c, more.text(from));
      }
    }
    values += more.values;
    words += more.words;
    extent = width;
  }
}
