package org.hushlink.internal.optim.lp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A dense simplex tableau that pushes one variable to its extreme, subject to ranges on all. The
 * first variables are the columns, each within [0, 1]; every further one is a row, a linear form in
 * the columns whose coefficients add up to at most 1 in size.
 *
 * <p>Rows can be added and ranges narrowed between solves, which resume from the last basis. That,
 * and not one solve, is what branch and bound needs to be fast, and what an interior-point method
 * lacks. Nothing rests on the tableau's accuracy: it only suggests multipliers, and {@link #proved}
 * works out from the rows as they were given what those prove.
 */
final class Simplex {
  /** Above the rounding error of a sum of thousands of terms, against the sum of their sizes. */
  static final double ROUNDING = 1e-12;

  private static final double FEASIBLE = 1e-9;
  private static final double LEAST_PIVOT = 1e-10;
  private static final double FLAT = 1e-11;

  final double[] low;
  final double[] high;
  final double[] value;

  private final int columns;
  private final BooleanSupplier mustStop;
  private final double[][] given;

  /** Row r gives the change in basic[r] for a change in each nonbasic variable. */
  private final double[][] tableau;

  private final int[] basic;
  private final int[] nonbasic;

  /** A basic variable's row, or the complement of a nonbasic one's column. */
  private final int[] place;

  /** The objective's change for a change in each nonbasic variable. */
  private final double[] gain;

  private final double[] scratch;
  private final double[] residual;
  private int rows;
  private int objective;
  private double direction;

  Simplex(int columns, int capacity, BooleanSupplier mustStop) {
    this.columns = columns;
    this.mustStop = mustStop;
    low = new double[columns + capacity];
    high = new double[columns + capacity];
    value = new double[columns + capacity];
    place = new int[columns + capacity];
    given = new double[capacity][columns];
    tableau = new double[capacity][columns];
    basic = new int[capacity];
    nonbasic = new int[columns];
    gain = new double[columns];
    scratch = new double[columns];
    residual = new double[columns];
  }

  /** Drops every row, and aims at the last column. The columns from an index on start at 1. */
  void reset(int firstHigh) {
    rows = 0;
    for (int j = 0; j < columns; j++) {
      low[j] = 0;
      high[j] = 1;
      value[j] = j < firstHigh ? 0 : 1;
      nonbasic[j] = j;
      place[j] = ~j;
    }
    aim(columns - 1, 1);
  }

  /**
   * Adds a row and returns its variable. When full, it takes the place of the slackest row whose
   * variable is at least firstSpare; there must be more of those than columns.
   */
  int addRow(double[] coefficients, double least, double most, int firstSpare) {
    int variable = rows < basic.length ? columns + rows : slackest(firstSpare);
    if (rows < basic.length) {
      basic[rows] = variable;
      place[variable] = rows++;
    }
    System.arraycopy(coefficients, 0, given[variable - columns], 0, columns);
    double[] row = tableau[place[variable]];
    Arrays.fill(row, 0);
    double sum = 0;
    for (int j = 0; j < columns; j++) {
      if (coefficients[j] != 0) {
        sum += coefficients[j] * value[j];
        addExpression(j, coefficients[j], row);
      }
    }
    low[variable] = least;
    high[variable] = most;
    value[variable] = sum;
    return variable;
  }

  private int slackest(int firstSpare) {
    int chosen = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int r = 0; r < rows; r++) {
      double slack = -violation(basic[r]);
      if (basic[r] >= firstSpare && (chosen < 0 || slack > most)) {
        chosen = basic[r];
        most = slack;
      }
    }
    return chosen;
  }

  /** Changes a variable's range to one within it. */
  void narrow(int variable, double least, double most) {
    low[variable] = least;
    high[variable] = most;
    if (place[variable] < 0 && violation(variable) > 0) {
      move(~place[variable], (value[variable] < least ? least : most) - value[variable]);
    }
  }

  /**
   * Restores feasibility by dual steps, which keep the objective at its extreme.
   *
   * @return false if no point keeps every range, which is then proved
   */
  boolean repair() {
    for (int step = 0; mayStep(step); step++) {
      int row = mostViolated();
      if (row < 0) {
        break;
      }
      int variable = basic[row];
      double way = value[variable] < low[variable] ? 1 : -1;
      double target = way > 0 ? low[variable] : high[variable];
      int column = cheapestColumn(tableau[row], way);
      if (column < 0) {
        return !(certify(variable, way, tableau[row], way) < way * target);
      }
      move(column, (target - value[variable]) / tableau[row][column]);
      value[variable] = target;
      exchange(row, column);
    }
    return true;
  }

  /** From a feasible point, raises a variable (way 1) or lowers it (way −1) by primal steps. */
  void push(int variable, double way) {
    aim(variable, way);
    for (int step = 0; mayStep(step); step++) {
      int column = -1;
      double steepest = FLAT;
      for (int k = 0; k < columns; k++) {
        if (gain[k] * freeWay(k) > steepest) {
          steepest = gain[k] * freeWay(k);
          column = k;
        }
      }
      if (column < 0 || !advance(column, freeWay(column))) {
        return;
      }
    }
  }

  /** Returns a proved upper bound on the way times the variable that was last aimed at. */
  double proved() {
    return certify(objective, direction, gain, 1);
  }

  private boolean mayStep(int step) {
    return step < 20 * columns && (step % 16 != 15 || !mustStop.getAsBoolean());
  }

  private void aim(int variable, double way) {
    objective = variable;
    direction = way;
    Arrays.fill(gain, 0);
    addExpression(variable, way, gain);
  }

  private void addExpression(int variable, double factor, double[] out) {
    if (place[variable] < 0) {
      out[~place[variable]] += factor;
    } else {
      addMultiple(tableau[place[variable]], factor, out);
    }
  }

  private double violation(int variable) {
    double below = low[variable] - value[variable];
    double above = value[variable] - high[variable];
    return below > above ? below : above;
  }

  /** Returns 1 for a nonbasic variable at its lower limit, −1 at its upper, and 0 if fixed. */
  private double freeWay(int column) {
    int variable = nonbasic[column];
    double rise = high[variable] - value[variable];
    double fall = value[variable] - low[variable];
    return rise + fall <= 0 ? 0 : rise > fall ? 1 : -1;
  }

  /** Chooses by steepest edge: the violation over the length of the tableau's row. */
  private int mostViolated() {
    int chosen = -1;
    double worst = 0;
    for (int r = 0; r < rows; r++) {
      double violation = violation(basic[r]);
      if (violation > FEASIBLE) {
        double length = 1e-12;
        for (double entry : tableau[r]) {
          length += entry * entry;
        }
        if (violation * violation > worst * length) {
          worst = violation * violation / length;
          chosen = r;
        }
      }
    }
    return chosen;
  }

  /** Harris's dual ratio test: of the columns that cost nearly least, takes the largest pivot. */
  private int cheapestColumn(double[] row, double way) {
    double allowed = Double.POSITIVE_INFINITY;
    for (int k = 0; k < columns; k++) {
      scratch[k] = way * row[k] * freeWay(k);
      if (scratch[k] > LEAST_PIVOT && Math.abs(gain[k]) + FLAT < allowed * scratch[k]) {
        allowed = (Math.abs(gain[k]) + FLAT) / scratch[k];
      }
    }
    int chosen = -1;
    double largest = LEAST_PIVOT;
    for (int k = 0; k < columns; k++) {
      if (scratch[k] > largest && Math.abs(gain[k]) <= allowed * scratch[k]) {
        largest = scratch[k];
        chosen = k;
      }
    }
    return chosen;
  }

  /** Harris's primal ratio test, and the step. Returns false if nothing limits the step. */
  private boolean advance(int column, double way) {
    double range = high[nonbasic[column]] - low[nonbasic[column]];
    double allowed = range;
    for (int r = 0; r < rows; r++) {
      double speed = way * tableau[r][column];
      double room = room(basic[r], speed) + 0.5 * FEASIBLE;
      if (Math.abs(speed) > LEAST_PIVOT && room < allowed * Math.abs(speed)) {
        allowed = room / Math.abs(speed);
      }
    }
    if (allowed == Double.POSITIVE_INFINITY) {
      return false;
    }
    int chosen = -1;
    double largest = LEAST_PIVOT;
    double length = range;
    for (int r = 0; allowed < range && r < rows; r++) {
      double speed = way * tableau[r][column];
      if (Math.abs(speed) > largest && room(basic[r], speed) <= allowed * Math.abs(speed)) {
        largest = Math.abs(speed);
        length = room(basic[r], speed) / largest;
        chosen = r;
      }
    }
    move(column, way * length);
    if (chosen >= 0) {
      exchange(chosen, column);
    }
    return true;
  }

  private double room(int variable, double speed) {
    double room = speed > 0 ? high[variable] - value[variable] : value[variable] - low[variable];
    return room > 0 ? room : 0;
  }

  private void move(int column, double change) {
    value[nonbasic[column]] += change;
    for (int r = 0; r < rows; r++) {
      value[basic[r]] += change * tableau[r][column];
    }
  }

  private void exchange(int row, int column) {
    double[] pivotRow = tableau[row];
    double inverse = 1 / pivotRow[column];
    pivotRow[column] = -1;
    for (int k = 0; k < columns; k++) {
      pivotRow[k] *= -inverse;
    }
    for (int r = 0; r < rows; r++) {
      if (r != row) {
        substitute(pivotRow, column, tableau[r]);
      }
    }
    substitute(pivotRow, column, gain);
    int leaving = basic[row];
    basic[row] = nonbasic[column];
    nonbasic[column] = leaving;
    place[basic[row]] = row;
    place[leaving] = ~column;
  }

  private static void substitute(double[] pivotRow, int column, double[] out) {
    double factor = out[column];
    if (factor != 0) {
      out[column] = 0;
      addMultiple(pivotRow, factor, out);
    }
  }

  private static void addMultiple(double[] row, double factor, double[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] += factor * row[k];
    }
  }

  /**
   * Bounds way × variable from above by weak duality, which holds for any multipliers: the rows'
   * ranges bound their weighted sum, and the columns' ranges bound what is left over.
   */
  private double certify(int variable, double way, double[] multipliers, double factor) {
    Arrays.fill(residual, 0);
    if (variable < columns) {
      residual[variable] = way;
    } else {
      addMultiple(given[variable - columns], way, residual);
    }
    double bound = 0;
    double size = 1;
    for (int k = 0; k < columns; k++) {
      double weight = factor * multipliers[k];
      double limit = weight > 0 ? high[nonbasic[k]] : low[nonbasic[k]];
      if (nonbasic[k] >= columns && Double.isFinite(limit)) {
        addMultiple(given[nonbasic[k] - columns], -weight, residual);
        bound += weight * limit;
        size += Math.abs(weight) * (1 + Math.abs(limit));
      }
    }
    for (int j = 0; j < columns; j++) {
      bound += residual[j] * (residual[j] > 0 ? high[j] : low[j]);
    }
    return bound + ROUNDING * size;
  }
}
