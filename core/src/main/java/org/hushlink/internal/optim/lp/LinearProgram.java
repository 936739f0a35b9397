package org.hushlink.internal.optim.lp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A linear program in the caller's units. It maps each column's range onto [0, 1] and scales each
 * row for the {@link Simplex}, so that precision grows as the ranges shrink, and widens every range
 * by what that may lose to rounding. A variable is a column or a row.
 */
public final class LinearProgram {
  /** A cut that moves a row by less than this share of its span is lost in the simplex. */
  private static final double LEAST_DEPTH = 1e-8;

  /** The coefficients of the next row. Adding the row clears them. */
  public final double[] row;

  private final int columns;
  private final Simplex simplex;

  // A variable is origin + unit × its twin in the simplex, give or take the error.
  private final double[] origin;
  private final double[] unit;
  private final double[] error;

  private int firstCut;
  private int aimedAt;
  private double aimedWay;

  /** Makes room for so many rows, of which more than the columns must be left for cuts. */
  public LinearProgram(int columns, int capacity, BooleanSupplier mustStop) {
    this.columns = columns;
    simplex = new Simplex(columns, capacity, mustStop);
    row = new double[columns];
    origin = new double[columns + capacity];
    unit = new double[columns + capacity];
    error = new double[columns + capacity];
  }

  /** Returns about how much memory a program takes. */
  public static long bytes(int columns, int capacity) {
    return 16L * columns * capacity;
  }

  /** Starts anew, to maximise the last column. Columns from an index on start at their most. */
  public void reset(int firstHigh) {
    simplex.reset(firstHigh);
    firstCut = columns;
    aimedAt = columns - 1;
    aimedWay = 1;
  }

  /** Sets a column's range, which must be done before any row is added. */
  public void setColumn(int column, double least, double most) {
    origin[column] = least;
    unit[column] = Math.max((most - least) * (1 + Simplex.ROUNDING), 1e-200);
    error[column] = Simplex.ROUNDING * Math.max(Math.abs(least), Math.abs(most));
  }

  /** Adds a row that stays, and returns its variable. All such rows come before any cut. */
  public int addRow(double least, double most) {
    int variable = add(least, most);
    firstCut = variable + 1;
    return variable;
  }

  /**
   * Adds the constraint row ≤ most, which may be dropped again once it is slack.
   *
   * @return false if the row was discarded instead, because it would hardly move the point
   */
  public boolean addCut(double most) {
    if (rowValue() - most > LEAST_DEPTH * rowSpan()) {
      add(Double.NEGATIVE_INFINITY, most);
      return true;
    }
    clearRow();
    return false;
  }

  /** Returns the value of the next row at the current point. */
  private double rowValue() {
    double sum = 0;
    for (int j = 0; j < columns; j++) {
      sum += row[j] * value(j);
    }
    return sum;
  }

  /** Returns how far the next row varies over the columns' ranges. */
  private double rowSpan() {
    double span = 0;
    for (int j = 0; j < columns; j++) {
      span += Math.abs(row[j]) * unit[j];
    }
    return span;
  }

  private void clearRow() {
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
  public boolean narrow(int variable, double least, double most) {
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

  /** Restores feasibility after a change, and returns false if it proves that there is none. */
  public boolean repair() {
    return simplex.repair();
  }

  /** From a feasible point, raises a variable (way 1) or lowers it (way −1) as far as it goes. */
  public void push(int variable, double way) {
    aimedAt = variable;
    aimedWay = way;
    simplex.push(variable, way);
  }

  /** Returns a limit that the variable last pushed provably cannot pass. */
  public double provedLimit() {
    return origin[aimedAt] + aimedWay * (unit[aimedAt] * simplex.proved() + 2 * error[aimedAt]);
  }

  /** Returns a variable's value at the current point, which proves nothing. */
  public double value(int variable) {
    return origin[variable] + unit[variable] * simplex.value[variable];
  }
}
