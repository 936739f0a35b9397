package org.hushlink.io.table;

import java.util.Collections;
import java.util.List;
import org.hushlink.io.table.Cell.Kind;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;

/** The block of numbers in a grid, with its labels. Empty cells read as NaN. */
public final class Table {
  /** The shapes that a caller can use. It settles whether 0, 1, 2 are labels or values. */
  public interface Fit {
    /** Returns whether a table of this shape would do. */
    boolean accepts(int rows, int columns);
  }

  private final CellGrid grid;
  private final List<Row> rows;
  private final List<Integer> columns;
  private final Labels labels;
  private boolean complex;
  private boolean decibels;

  /** The text around the numbers; a list is empty where there is none. */
  public record Labels(List<String> rows, List<String> columns, String corner) {
    /** No labels. */
    public static final Labels NONE = new Labels(List.of(), List.of(), "");
  }

  Table(CellGrid grid, List<Row> rows, List<Integer> columns, Labels labels) {
    this.grid = grid;
    this.rows = rows;
    this.columns = columns;
    this.labels = labels;
    for (Row row : rows) {
      checkLength(row);
      for (int column : columns) {
        if (row.kind(column) == Kind.TEXT) {
          throw new BadInputException(
              grid.quoted(row.text(column), row, column)
                  + ": it must be a number, such as 1.5e-9 or 1+2i");
        }
        complex |= row.kind(column) == Kind.COMPLEX;
        decibels |= row.kind(column) == Kind.DECIBELS;
      }
    }
    if (decibels) {
      checkAllDecibels();
    }
  }

  private void checkLength(Row row) {
    int last = Collections.max(columns);
    if (grid.isSheet() || row.width() > last) {
      return;
    }
    Row longest = rows.stream().filter(other -> other.width() > last).findFirst().orElse(row);
    throw new BadInputException(
        grid.source()
            + ": "
            + grid.rowName(row)
            + " has "
            + Numbers.count(row.width(), "cell")
            + ", but "
            + grid.rowName(longest)
            + " has "
            + longest.width()
            + "; every row needs as many, so write NaN or 0 for a path that is not heard");
  }

  private void checkAllDecibels() {
    for (Row row : rows) {
      for (int column : columns) {
        if (row.kind(column) == Kind.REAL || row.kind(column) == Kind.COMPLEX) {
          throw new BadInputException(
              grid.cellName(row, column)
                  + " has no unit, but other cells have dB; write dB in every cell or in none");
        }
      }
    }
  }

  /** Returns the number of rows of values. */
  public int rows() {
    return rows.size();
  }

  /** Returns the number of columns of values. */
  public int columns() {
    return columns.size();
  }

  /** Returns a value's real part. */
  public double real(int row, int column) {
    return rows.get(row).real(columns.get(column));
  }

  /** Returns a value's imaginary part. */
  public double imaginary(int row, int column) {
    return rows.get(row).imaginary(columns.get(column));
  }

  /** Returns whether any value was written as a complex number. */
  public boolean isComplex() {
    return complex;
  }

  /** Returns whether the values were written with dB. */
  public boolean isDecibels() {
    return decibels;
  }

  /** Returns the labels. */
  public Labels labels() {
    return labels;
  }

  /** Returns where a value stands in the file. */
  public String cellName(int row, int column) {
    return grid.cellName(rows.get(row), columns.get(column));
  }

  /** Returns the end of a sentence on a label that may be a bad value, or else nothing. */
  public String doubt() {
    return grid.nearNumber().map(cell -> "; " + cell + ", which was taken for a label").orElse("");
  }

  /** Says which part of the file holds the values. */
  public String extent() {
    return grid.rowName(rows.get(0))
        + " to "
        + rows.get(rows.size() - 1).line()
        + ", column "
        + grid.columnName(Collections.min(columns))
        + " to "
        + grid.columnName(Collections.max(columns))
        + (columns.equals(columns.stream().sorted().toList())
            ? ""
            : " in the order of the rows' labels")
        + grid.guesses();
  }
}
