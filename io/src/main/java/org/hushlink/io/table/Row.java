package org.hushlink.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.io.table.Cell.Kind;
import org.hushlink.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** One line of cells, stored compactly. Columns past its end read as empty. */
final class Row {
  private final long line;
  private final Kind[] kinds;
  private final double[] real;
  private double @Nullable [] imaginary;
  private final Map<Integer, String> texts = new HashMap<>(0);
  private int values;
  private int extent;

  Row(long line, List<String> cells) {
    this.line = line;
    kinds = new Kind[cells.size()];
    real = new double[cells.size()];
    for (int c = 0; c < kinds.length; c++) {
      Cell cell = Cell.parse(cells.get(c));
      kinds[c] = cell.kind();
      real[c] = cell.real();
      if (cell.kind() == Kind.COMPLEX) {
        imaginary = imaginary == null ? new double[kinds.length] : imaginary;
        imaginary[c] = cell.imaginary();
      } else if (cell.kind() == Kind.TEXT) {
        texts.put(c, cells.get(c).strip());
      }
      values += cell.kind().isValue() ? 1 : 0;
      extent = cell.kind() == Kind.EMPTY ? extent : c + 1;
    }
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

  int valueCount() {
    return values;
  }

  int textCount() {
    return texts.size();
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
    return kind(column) == Kind.REAL ? Numbers.text(real[column]) : texts.getOrDefault(column, "");
  }
}
