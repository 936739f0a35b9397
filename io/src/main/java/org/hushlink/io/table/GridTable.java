package org.hushlink.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hushlink.io.table.Cell.Kind;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;

/** The block of numbers in a grid of cells. */
final class GridTable implements Table {
  private static final int MOST_CAPTIONS = 40;

  private final CellGrid grid;
  private final List<Row> rows;
  private final List<Integer> columns;
  private final Labels labels;
  private boolean complex;
  private String unit = "";

  GridTable(CellGrid grid, List<Row> rows, List<Integer> columns, Labels labels) {
    this.grid = grid;
    this.rows = rows;
    this.columns = columns;
    this.labels = labels;
    int last = Collections.max(columns);
    for (Row row : rows) {
      checkLength(row, last);
      for (int column : columns) {
        Kind kind = row.kind(column);
        if (kind == Kind.TEXT) {
          throw new BadInputException(
              grid.quoted(row.text(column), row, column)
                  + ": it must be a number, such as 1.5e-9 or 1+2i");
        }
        if (kind == Kind.UNCOMPUTED) {
          throw Workbook.uncomputed(grid.cellName(row, column));
        }
        complex |= kind == Kind.COMPLEX;
        unit = unit.isEmpty() ? kind.unit() : unit;
      }
    }
    if (!unit.isEmpty()) {
      checkOneUnit();
    }
  }

  private void checkLength(Row row, int last) {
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

  private void checkOneUnit() {
    for (Row row : rows) {
      for (int column : columns) {
        String own = row.kind(column).unit();
        if (!own.equals(unit) && Double.isFinite(row.real(column))) {
          throw new BadInputException(
              grid.cellName(row, column)
                  + (own.isEmpty() ? " has no unit" : " is in " + own)
                  + (", but other cells have " + unit)
                  + ("; write " + unit + " in every cell or in none"));
        }
      }
    }
  }

  @Override
  public int rows() {
    return rows.size();
  }

  @Override
  public int columns() {
    return columns.size();
  }

  @Override
  public double real(int row, int column) {
    return rows.get(row).real(columns.get(column));
  }

  @Override
  public double imaginary(int row, int column) {
    return rows.get(row).imaginary(columns.get(column));
  }

  @Override
  public boolean isComplex() {
    return complex;
  }

  @Override
  public String unit() {
    return unit;
  }

  @Override
  public Labels labels() {
    return labels;
  }

  @Override
  public List<String> captions() {
    List<String> captions = new ArrayList<>(grid.comments());
    long first = rows.get(0).line();
    long last = rows.get(rows.size() - 1).line();
    for (Row row : grid.rows()) {
      boolean outside = row.line() < first || row.line() > last;
      if (outside && row.textCount() > 0 && captions.size() < MOST_CAPTIONS) {
        captions.add(row.joined());
      }
    }
    return captions;
  }

  @Override
  public List<String> assumptions() {
    return grid.assumptions();
  }

  @Override
  public List<String> warnings() {
    return grid.warnings();
  }

  @Override
  public String cellName(int row, int column) {
    return grid.cellName(rows.get(row), columns.get(column));
  }

  @Override
  public String doubt() {
    return grid.nearNumber().map(cell -> "; " + cell + ", which was taken for a label").orElse("");
  }

  @Override
  public String extent() {
    return grid.rowName(rows.get(0))
        + " to "
        + rows.get(rows.size() - 1).line()
        + ", column "
        + grid.columnName(Collections.min(columns))
        + " to "
        + grid.columnName(Collections.max(columns))
        + grid.guesses();
  }
}
