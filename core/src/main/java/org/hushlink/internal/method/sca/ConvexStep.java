package org.hushlink.internal.method.sca;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.optim.ipm.Program;

/**
 * The convex program of one iteration, for all nine problems and the feasibility search: (11),
 * (18), (24), (34), (39), (50), (55), (19) and their analogues.
 *
 * <p>Its objective is the rise of the goal's bound above the iterate, as a share of the goal's
 * value. The constraints are, in order: for a max-min goal, each link's term is at least that rise;
 * the floors; the outage constraints; the trust regions.
 */
final class ConvexStep implements Program {
  /** The solver needs a finite box: no variable moves by more than this factor in one step. */
  static final double REACH = 1e6;

  /**
   * Floors are raised by this share, so that the solver's rounding does not break the true ones.
   */
  static final double FLOOR_MARGIN = 1e-9;

  private final ExpansionPoint iterate;
  private final Variables variables;
  private final PathObjective goal;
  private final LinkRows[] links;
  private final ConcaveFunction consumption;
  private final double[] lower;
  private final double[] upper;
  private final double[] point;
  private final double[] scratch;

  /** The terms of a summed objective. */
  private final List<ConcaveFunction> terms = new ArrayList<>();

  private final List<ConcaveFunction> rows = new ArrayList<>();

  /** The rows of the trust regions that the solver is not shown. */
  private final List<ConcaveFunction> withheld = new ArrayList<>();

  private int worstRows;
  private int rateRows;
  private boolean logarithmic;

  ConvexStep(ExpansionPoint iterate, PathObjective goal) {
    this.iterate = iterate;
    this.goal = goal;
    variables = iterate.variables;
    links = new LinkRows[variables.links];
    Arrays.setAll(links, link -> new LinkRows(iterate, goal, link));
    consumption =
        new ConcaveFunction(
            0, new ConsumptionBound(iterate, variables.powersAnd(), iterate::isServed));
    lower = new double[variables.count()];
    upper = new double[variables.count()];
    point = new double[variables.count()];
    scratch = new double[variables.count()];
  }

  /** Returns the most constraints that any iteration has. */
  int maxConstraints() {
    return Arrays.stream(links).mapToInt(link -> 4 + link.trustRegion.size()).sum();
  }

  /** Becomes the program at the iterate, with the trust regions withheld. */
  void anchor(boolean logarithmic) {
    this.logarithmic = logarithmic;
    terms.clear();
    rows.clear();
    withheld.clear();
    setBox();
    addGoal();
    worstRows = rows.size();
    for (int i = 0; i < links.length; i++) {
      double floor = iterate.problem.secrecyFloor[i];
      if (floor > 0 && goal != PathObjective.FLOORS) {
        rows.add(links[i].secrecy.anchor(1 / floor, floor * (1 + FLOOR_MARGIN)));
      }
    }
    rateRows = rows.size();
    for (int i = 0; i < links.length; i++) {
      if (goal.counts(iterate, i)) {
        addOutages(i);
        for (ConcaveFunction row : links[i].trustRegion) {
          withheld.add(row.anchor(1, 0));
        }
      }
    }
  }

  /** Frees the powers, within (4b) and (47), and fixes everything else. */
  private void setBox() {
    Arrays.fill(lower, 1);
    Arrays.fill(upper, 1);
    for (int j = 0; j < links.length; j++) {
      double fall = variables.hasSinr ? 0.5 : 1 / REACH;
      lower[j] = Math.max(fall, ExpansionPoint.LEAST_POWER / iterate.powers[j]);
      upper[j] = Math.min(REACH, 1 / iterate.powers[j]);
    }
    lower[variables.rise] = goal == PathObjective.SUM_EFFICIENCY ? 0 : -1;
    upper[variables.rise] = goal == PathObjective.SUM_EFFICIENCY ? 0 : REACH;
  }

  private void addGoal() {
    double value = goal.value(iterate);
    double scale = scaleOf(value);
    boolean sums = goal == PathObjective.SUM_EFFICIENCY;
    for (int i = 0; i < links.length; i++) {
      if (goal.counts(iterate, i)) {
        double divisor = goal.divisor(iterate, i);
        double least = sums ? iterate.secrecy(i) : value * divisor;
        (sums ? terms : rows).add(links[i].term.anchor(1 / (scale * divisor), least));
      }
    }
    if (sums) {
      terms.add(consumption.anchor(1 / (scale * iterate.consumedWatts()), 0));
    }
  }

  /** The value itself is the scale, unless it is a near-zero difference of larger rates. */
  private double scaleOf(double value) {
    double slope = Double.POSITIVE_INFINITY;
    for (int i = 0; i < links.length; i++) {
      if (goal.counts(iterate, i)) {
        slope = Math.min(slope, iterate.users.slope(i) / goal.divisor(iterate, i));
      }
    }
    double scale = Math.max(Math.abs(value), (value > 0 ? 1e-6 : 0.1) * slope);
    return scale > 0 ? scale : 1;
  }

  private void addOutages(int link) {
    ConcaveFunction leakOutage = links[link].leakOutage;
    if (leakOutage != null) {
      rows.add(leakOutage.anchor(1 / iterate.eavesdropper.outage().target(), 0));
      lower[variables.leakSinr(link)] = 1 / REACH;
      upper[variables.leakSinr(link)] = REACH;
    }
    ConcaveFunction rateOutage = links[link].rateOutage;
    if (rateOutage != null) {
      rows.add(rateOutage.anchor(1 / iterate.users.outage().target(), 0));
      lower[variables.sinr(link)] = 0.5;
      upper[variables.sinr(link)] = REACH;
    }
  }

  /** Returns whether any constraint is a floor. */
  boolean hasFloors() {
    return rateRows > worstRows;
  }

  /** Returns whether a point meets every withheld row. */
  boolean isTrusted(double[] v) {
    for (ConcaveFunction row : withheld) {
      if (row.value(v) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Shows the solver the withheld rows that have less than this slack at a point. */
  void enforce(double[] v, double slack) {
    int kept = 0;
    for (int k = 0; k < withheld.size(); k++) {
      ConcaveFunction row = withheld.get(k);
      if (row.value(v) < slack) {
        rows.add(row);
      } else {
        withheld.set(kept++, row);
      }
    }
    withheld.subList(kept, withheld.size()).clear();
  }

  /** Returns how many of the first constraints are a link's term or floor. */
  int rateRows() {
    return rateRows;
  }

  /** Returns the link to which a constraint belongs. */
  int link(int constraint) {
    return rows.get(constraint).link;
  }

  @Override
  public int variables() {
    return variables.count();
  }

  @Override
  public int constraints() {
    return rows.size();
  }

  @Override
  public double lower(int variable) {
    return lower[variable];
  }

  @Override
  public double upper(int variable) {
    return upper[variable];
  }

  @Override
  public double offset(int variable) {
    return logarithmic && variable != variables.rise ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double evaluate(double[] v, double[] constraints) {
    System.arraycopy(v, 0, point, 0, point.length);
    double rise = point[variables.rise];
    for (int k = 0; k < rows.size(); k++) {
      constraints[k] = rows.get(k).value(point) - (k < worstRows ? rise : 0);
    }
    for (ConcaveFunction term : terms) {
      rise += term.value(point);
    }
    return rise;
  }

  @Override
  public void differentiate(double[] gradient) {
    Arrays.fill(gradient, 0);
    gradient[variables.rise] = 1;
    for (ConcaveFunction term : terms) {
      term.differentiate(point, scratch);
      term.addGradient(1, gradient);
    }
    for (ConcaveFunction row : rows) {
      row.differentiate(point, scratch);
    }
  }

  @Override
  public void multiply(double[] step, double[] out) {
    for (int k = 0; k < rows.size(); k++) {
      out[k] = rows.get(k).along(step) - (k < worstRows ? step[variables.rise] : 0);
    }
  }

  @Override
  public void addTransposed(double[] weights, double[] out) {
    for (int k = 0; k < rows.size(); k++) {
      rows.get(k).addGradient(weights[k], out);
      out[variables.rise] -= k < worstRows ? weights[k] : 0;
    }
  }

  @Override
  public void addNewtonMatrix(double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    for (ConcaveFunction term : terms) {
      term.addCurvature(point, 1, matrix);
    }
    for (int k = 0; k < rows.size(); k++) {
      rows.get(k).addCurvature(point, multipliers[k], matrix);
      rows.get(k).addSquare(stiffness[k], matrix);
    }
    for (int k = 0; k < worstRows; k++) {
      rows.get(k).addGradient(-stiffness[k], scratch);
      scratch[variables.rise] += stiffness[k];
    }
    for (int j = 0; j < scratch.length; j++) {
      matrix.add(j, variables.rise, scratch[j]);
      scratch[j] = 0;
    }
  }
}
