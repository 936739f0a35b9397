package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A linear program in the caller's units. It maps each column's range onto [0, 1] and scales each
 * row for the {@link Simplex}, so that precision grows as a box shrinks, and widens every range by
 * what that may lose to rounding. A variable is a column or a row.
 */
final class LinearProgram {
  /** The coefficients of the next row. Adding the row clears them. */
  final double[] row;

  private final int columns;
  private final Simplex simplex;

  // A variable is origin + unit × its twin in the simplex, give or take the error.
  private final double[] origin;
  private final double[] unit;
  private final double[] error;

  private int firstCut;
  private int aimedAt;
  private double aimedWay;

  LinearProgram(int columns, int capacity, BooleanSupplier mustStop) {
    this.columns = columns;
    simplex = new Simplex(columns, capacity, mustStop);
    row = new double[columns];
    origin = new double[columns + capacity];
    unit = new double[columns + capacity];
    error = new double[columns + capacity];
  }

  /** Starts anew, to maximise the last column. Columns from an index on start at their most. */
  void reset(int firstHigh) {
    simplex.reset(firstHigh);
    firstCut = columns;
    aimedAt = columns - 1;
    aimedWay = 1;
  }

  /** Sets a column's range, which must be done before any row is added. */
  void setColumn(int column, double least, double most) {
    origin[column] = least;
    unit[column] = Math.max(Rounding.up(most - least), 1e-200);
    error[column] = Rounding.SHARE * Math.max(Math.abs(least), Math.abs(most));
  }

  /** Adds a row that stays, and returns its variable. All such rows come before any cut. */
  int addRow(double least, double most) {
    int variable = add(least, most);
    firstCut = variable + 1;
    return variable;
  }

  /** Adds the constraint row ≤ most, which may be dropped again once it is slack. */
  void addCut(double most) {
    add(Double.NEGATIVE_INFINITY, most);
  }

  /** Returns the value of the next row at the current point. */
  double rowValue() {
    double sum = 0;
    for (int j = 0; j < columns; j++) {
      sum += row[j] * value(j);
    }
    return sum;
  }

  /** Returns how far the next row varies over the columns' ranges. */
  double rowSpan() {
    double span = 0;
    for (int j = 0; j < columns; j++) {
      span += Math.abs(row[j]) * unit[j];
    }
    return span;
  }

  void clearRow() {
    Arrays.fill(row, 0);
  }

  private int add(double least, double most) {
    double span = Math.max(rowSpan(), 1e-200);
    double shift = 0;
    double lost = 0;
    for (int j = 0; j < columns; j++) {
      shift += row[j] * origin[j];
      lost += Math.abs(row[j]) * error[j];
      row[j] *= unit[j] / span;
    }
    int variable =
        simplex.addRow(
            row, scaled(least - lost - shift, span), scaled(most + lost - shift, span), firstCut);
    origin[variable] = shift;
    unit[variable] = span;
    error[variable] = lost;
    clearRow();
    return variable;
  }

  /** A scaled row lies within ±1, so a limit far beyond says no more than one just beyond. */
  private static double scaled(double limit, double span) {
    return Double.isInfinite(limit) ? limit : Math.max(-2, Math.min(2, limit / span));
  }

  /** Narrows a variable to a range, and returns whether anything is left of it. */
  boolean narrow(int variable, double least, double most) {
    double from = scaled(least - error[variable] - origin[variable], unit[variable]);
    double to = scaled(most + error[variable] - origin[variable], unit[variable]);
    from = Math.max(from, simplex.low[variable]);
    to = Math.min(to, simplex.high[variable]);
    if (from > to) {
      return false;
    }
    simplex.narrow(variable, from, to);
    return true;
  }

  /** See {@link Simplex#repair}. */
  boolean repair() {
    return simplex.repair();
  }

  /** See {@link Simplex#push}. */
  void push(int variable, double way) {
    aimedAt = variable;
    aimedWay = way;
    simplex.push(variable, way);
  }

  /** Returns a limit that the variable last pushed provably cannot pass. */
  double provedLimit() {
    return origin[aimedAt] + aimedWay * (unit[aimedAt] * simplex.proved() + 2 * error[aimedAt]);
  }

  /** Returns a variable's value at the current point, which proves nothing. */
  double value(int variable) {
    return origin[variable] + unit[variable] * simplex.value[variable];
  }
}
