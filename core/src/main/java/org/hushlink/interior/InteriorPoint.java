package org.hushlink.interior;

import java.util.Arrays;
import org.hushlink.linalg.Cholesky;
import org.hushlink.linalg.Kernels;
import org.hushlink.linalg.SymmetricMatrix;

/**
 * Finds a local maximum of a {@link Program}, which for a convex one is global.
 *
 * <p>It is a primal-dual method with slacks, so the start need not meet the constraints, and an
 * iterate may miss them by its {@link #violation}; bounds always hold. Each step factors one Newton
 * matrix, shifted along its diagonal where it is not positive definite, and takes Mehrotra's
 * predictor-corrector direction. A step that the program does not bear out is replaced by a plain
 * Newton step with a line search on the penalised barrier function.
 *
 * <p>The caller drives the loop: {@link #start}, then {@link #step} until it is satisfied. After
 * each, the program has been evaluated and differentiated at {@link #point}. Nothing is allocated
 * after construction. Not thread-safe.
 */
public final class InteriorPoint {
  static double p(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  public static boolean DEBUG;
  public static long FACTORS, EVALS, SAFE;
  static final double KAPPA = p("kappa", 0.01),
      ALLOW = p("allow", 1),
      CAP = p("cap", 3),
      RESET = p("reset", 0.5),
      TAU = p("tau", 0.99),
      POW = p("pow", 3),
      CORR = p("corr", 0),
      UP = p("up", 10),
      DUALFIX = p("dualfix", 0);

  /** After this many steps, the solver gives up speed for the monotone method's guarantees. */
  private static final int BOLD_STEPS = (int) p("bold", 25);

  /** The diagonal entry that holds a fixed variable still. */
  private static final double RIGID = 1e150;

  private final Coordinates coordinates;
  private final Pairs pairs;
  private final SymmetricMatrix matrix;
  private final Cholesky cholesky;
  private final double[] point;
  private final double[] trial;
  private final double[] gradient;
  private final double[] lagrangianGradient;
  private final double[] stretch;
  private final double[] inverseStretch;
  private final double[] diagonal;
  private final double[] direction;
  private final double[] values;
  private final double[] trialValues;
  private final double[] weights;

  @SuppressWarnings("NullAway.Init") // Every use follows a start.
  private Program program;

  private int variables;
  private int constraints;
  private int threads = 1;
  private int steps;
  private double objective;
  private double trialObjective;
  private double products;
  private double residual;
  private double lastResidual;
  private double violation;
  private double shares;
  private double barrier;
  private double shift;

  /** Makes room for programs of up to this size. */
  public InteriorPoint(int maxVariables, int maxConstraints) {
    int width = Kernels.padded(maxVariables);
    coordinates = new Coordinates(maxVariables);
    pairs = new Pairs(maxConstraints + 2 * maxVariables);
    matrix = new SymmetricMatrix(maxVariables);
    cholesky = new Cholesky(maxVariables);
    point = new double[width];
    trial = new double[width];
    gradient = new double[width];
    lagrangianGradient = new double[width];
    stretch = new double[width];
    inverseStretch = new double[width];
    diagonal = new double[width];
    direction = new double[width];
    values = new double[maxConstraints];
    trialValues = new double[maxConstraints];
    weights = new double[maxConstraints];
  }

  /** Lets the factorisation of a large matrix use this many threads. */
  public void threads(int count) {
    threads = count;
  }

  /**
   * Begins at a point, with multipliers that centre it.
   *
   * @param margin how far, as a coordinate, the point is moved inside its bounds; also the least
   *     slack that a constraint is given
   * @param gap a guess at how much the objective can still gain
   * @return false if the program is not defined there
   */
  public boolean start(Program program, double[] initial, double margin, double gap) {
    this.program = program;
    if (!place(initial, margin)) {
      return false;
    }
    for (int k = 0; k < constraints; k++) {
      pairs.gap[k] = Math.max(Math.abs(values[k]), margin);
    }
    measureStretch();
    barrier = gap / shares;
    for (int k = 0; k < pairs.count; k++) {
      pairs.multiplier[k] = barrier * pairs.share[k] / pairs.gap[k];
    }
    program.differentiate(gradient);
    measureError();
    return true;
  }

  private boolean place(double[] initial, double margin) {
    variables = program.variables();
    constraints = program.constraints();
    pairs.count = constraints + 2 * variables;
    steps = 0;
    shift = 0;
    coordinates.load(program);
    Arrays.fill(point, 0);
    Arrays.fill(trial, 0);
    Arrays.fill(gradient, 0);
    Arrays.fill(pairs.share, 0, constraints, 1);
    for (int j = 0; j < variables; j++) {
      double span = coordinates.span[j];
      double inset = Math.min(margin, 0.25 * span);
      double x = coordinates.coordinate(j, Math.max(initial[j], coordinates.lower[j]));
      x = Math.max(inset, Math.min(x, span - inset));
      point[j] = coordinates.value(j, x);
      pairs.gap[low(j)] = span > 0 ? x : 1;
      pairs.gap[high(j)] = span > 0 ? Math.max(span - x, inset) : 1;
      pairs.share[low(j)] = span > 0 ? 1 : 0;
    }
    objective = program.evaluate(point, values);
    return isDefined(objective, values);
  }

  /** Takes one step, or returns false if none makes progress. */
  public boolean step() {
    if (!factor()) {
      return false;
    }
    boolean moved = steps < BOLD_STEPS && boldStep();
    if (!moved && !safeStep()) {
      program.evaluate(point, values);
      program.differentiate(gradient);
      return false;
    }
    steps++;
    measureStretch();
    program.differentiate(gradient);
    measureError();
    if (DEBUG)
      System.out.printf(
          "  it %d f=%.10f prod=%.2e res=%.2e mu=%.1e shift=%.1e reach %.3f %.3f %s%n",
          steps,
          objective,
          products,
          residual,
          barrier,
          shift,
          pairs.gapReach,
          pairs.multiplierReach,
          moved ? "" : "safe");
    return true;
  }

  /**
   * Steps until the error and the violation are within the tolerance, and returns whether it got
   * there.
   */
  public boolean solve(double tolerance, int maxSteps) {
    while (error() > tolerance || violation > tolerance) {
      if (steps >= maxSteps || !step()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the current variables. The array is the solver's own. */
  public double[] point() {
    return point;
  }

  /** Returns the objective at the current point. */
  public double objective() {
    return objective;
  }

  /** Returns the steps taken since the start. */
  public int steps() {
    return steps;
  }

  /** Returns how far the point is from a first-order optimum, in the objective's units. */
  public double error() {
    return products + residual;
  }

  /**
   * Returns the most by which a constraint is missed. A small error does not imply that this is
   * small, since a constraint may matter little to the objective.
   */
  public double violation() {
    return violation;
  }

  /** Returns a constraint's multiplier. */
  public double multiplier(int constraint) {
    return pairs.multiplier[constraint];
  }

  /** Returns a constraint's value at the current point. */
  public double slack(int constraint) {
    return values[constraint];
  }

  /** Returns a variable's value, or the bound that holds it if it is within this distance of it. */
  public double snapped(int variable, double distance) {
    if (holds(high(variable), distance)) {
      return coordinates.upper[variable];
    }
    return holds(low(variable), distance) ? coordinates.lower[variable] : point[variable];
  }

  private boolean holds(int pair, double distance) {
    return pairs.gap[pair] < distance && pairs.gap[pair] < pairs.multiplier[pair];
  }

  private int low(int variable) {
    return constraints + variable;
  }

  private int high(int variable) {
    return constraints + variables + variable;
  }

  /**
   * An upper bound many decades away gets a share of the barrier that shrinks with the distance.
   * Otherwise its multiplier, small as it is, would spoil any proof that spans the whole range.
   */
  private void measureStretch() {
    shares = constraints;
    for (int j = 0; j < variables; j++) {
      stretch[j] = coordinates.stretch(j, point[j]);
      inverseStretch[j] = 1 / stretch[j];
      double top = coordinates.stretch(j, coordinates.upper[j]);
      double share = pairs.share[low(j)];
      pairs.share[high(j)] = UP * stretch[j] < top ? share * UP * stretch[j] / top : share;
      shares += share + pairs.share[high(j)];
    }
    shares = Math.max(shares, 1);
  }

  private void measureError() {
    products = pairs.prepare();
    System.arraycopy(gradient, 0, lagrangianGradient, 0, gradient.length);
    program.addTransposed(pairs.multiplier, lagrangianGradient);
    double sum = 0;
    violation = 0;
    for (int k = 0; k < constraints; k++) {
      violation = -values[k] > violation ? -values[k] : violation;
      sum += pairs.multiplier[k] * Math.abs(values[k] - pairs.gap[k]);
    }
    for (int j = 0; j < variables; j++) {
      double force = pairs.multiplier[low(j)] - pairs.multiplier[high(j)];
      double imbalance = Math.abs(stretch[j] * lagrangianGradient[j] + force);
      double span = coordinates.span[j];
      sum += span < 1 ? span * imbalance : imbalance;
    }
    lastResidual = steps == 0 ? sum : residual;
    residual = sum;
  }

  /** Factors the Newton matrix. It is kept in the program's variables, which saves scaling it. */
  private boolean factor() {
    matrix.clear(variables, threads);
    program.addNewtonMatrix(pairs.multiplier, pairs.stiffness, matrix);
    double tried = 0;
    for (int attempt = 0; attempt < 40; attempt++) {
      for (int j = 0; j < variables; j++) {
        double bend = coordinates.isLogarithmic(j) ? stretch[j] * lagrangianGradient[j] : 0;
        double entry = pairs.stiffness[low(j)] + pairs.stiffness[high(j)] - bend + tried;
        diagonal[j] =
            coordinates.span[j] > 0 ? entry * inverseStretch[j] * inverseStretch[j] : RIGID;
      }
      FACTORS++;
      if (cholesky.factor(matrix, diagonal)) {
        shift = tried;
        return true;
      }
      double first = shift > 0 ? shift / 4 : Math.min(0.1 * error() / variables, 1e-2);
      tried = attempt == 0 ? Math.max(first, 1e-14) : 5 * tried;
    }
    return false;
  }

  /** Solves for the step that gives each pair its pull. */
  private void findDirection() {
    System.arraycopy(gradient, 0, direction, 0, gradient.length);
    for (int k = 0; k < constraints; k++) {
      weights[k] = pairs.pull[k] - pairs.stiffness[k] * (values[k] - pairs.gap[k]);
    }
    program.addTransposed(weights, direction);
    for (int j = 0; j < variables; j++) {
      direction[j] += (pairs.pull[low(j)] - pairs.pull[high(j)]) * inverseStretch[j];
    }
    cholesky.solve(direction);
    program.multiply(direction, pairs.gapStep);
    for (int k = 0; k < constraints; k++) {
      pairs.gapStep[k] += values[k] - pairs.gap[k];
    }
    for (int j = 0; j < variables; j++) {
      double move = direction[j] * inverseStretch[j] * pairs.share[low(j)];
      pairs.gapStep[low(j)] = move;
      pairs.gapStep[high(j)] = -move;
    }
    pairs.completeStep();
  }

  /** Tries the predictor-corrector step at its full length. */
  private boolean boldStep() {
    findDirection();
    double primal = Math.min(1, pairs.gapReach);
    double dual = Math.min(1, pairs.multiplierReach);
    double ratio = Math.min(1, pairs.productsAfter(primal, dual) / products);
    // The barrier must not vanish while the point is still far from stationary.
    double target =
        Math.max(
            Math.pow(ratio, POW) * products,
            Math.min(0.5 * products, KAPPA * residual * Math.min(1, residual / lastResidual)));
    barrier = Math.max(target, 1e-16) / shares;
    pairs.aim(barrier, CORR == 0 ? 1 : CORR == 1 ? primal * dual : Math.min(primal, dual));
    findDirection();
    double length = longestStep();
    if ((length < 0.1 * primal && length < 0.01) || !(meritGain(length) >= -ALLOW * error())) {
      return false;
    }
    accept(length);
    return true;
  }

  /** Takes a Newton step for the barrier problem, short enough to raise the merit function. */
  private boolean safeStep() {
    SAFE++;
    double mean = products / shares;
    if (steps < BOLD_STEPS) {
      barrier = Math.max(barrier, 0.3 * mean);
    } else if (steps == BOLD_STEPS) {
      barrier = Math.max(mean, Math.min(0.1 * residual, 0.1) / shares);
    } else if (residual <= 3 * barrier * shares && mean <= 3 * barrier) {
      barrier *= 0.1;
    }
    pairs.aim(barrier, 0);
    findDirection();
    double length = longestStep();
    double rounding = 1e-14 * (1 + Math.abs(objective));
    for (int halvings = 0; halvings < 30; halvings++, length /= 2) {
      if (meritGain(length) >= -rounding - 0.1 * length * barrier * shares) {
        accept(length);
        return true;
      }
    }
    return false;
  }

  private double boundaryFraction() {
    return 1 - Math.max(1e-6, Math.min(1 - TAU, error()));
  }

  private double longestStep() {
    double largest = 0;
    for (int j = 0; j < variables; j++) {
      double move = Math.abs(pairs.gapStep[low(j)]);
      if (move > largest && coordinates.isLogarithmic(j)) {
        largest = move;
      }
    }
    double length = Math.min(1, boundaryFraction() * pairs.gapReach);
    return length * largest > CAP ? CAP / largest : length;
  }

  /**
   * Evaluates the program a step of this length away, and returns the rise in objective + barrier −
   * penalty on c ≠ slack, or NaN where it is not defined.
   */
  private double meritGain(double length) {
    EVALS++;
    for (int j = 0; j < variables; j++) {
      double x = pairs.gap[low(j)] + length * pairs.gapStep[low(j)];
      trial[j] = coordinates.span[j] > 0 ? coordinates.value(j, x) : point[j];
    }
    trialObjective = program.evaluate(trial, trialValues);
    if (!isDefined(trialObjective, trialValues)) {
      return Double.NaN;
    }
    double gain = trialObjective - objective;
    double growth = 1;
    double logGrowth = 0;
    for (int k = 0; k < pairs.count; k++) {
      double gap = pairs.gap[k] + length * pairs.gapStep[k];
      if (k < constraints) {
        gap = trialSlack(k, gap);
        double penalty = 1.5 * Math.max(pairs.multiplier[k] + pairs.multiplierStep[k], 0);
        gain += penalty * (Math.abs(values[k] - pairs.gap[k]) - Math.abs(trialValues[k] - gap));
      }
      double ratio = gap * pairs.inverseGap[k];
      // A share below 1 belongs to a far bound, whose ratio is close to 1.
      growth *= 1 + pairs.share[k] * (ratio - 1);
      if (growth > 1e100 || growth < 1e-100) {
        logGrowth += Math.log(growth);
        growth = 1;
      }
    }
    return gain + barrier * (logGrowth + Math.log(growth));
  }

  /** A slack follows its constraint's true value, unless that would take it near zero. */
  private double trialSlack(int k, double predicted) {
    return trialValues[k] > RESET * predicted ? trialValues[k] : predicted;
  }

  private void accept(double length) {
    double dual = Math.min(1, boundaryFraction() * pairs.multiplierReach);
    for (int k = 0; k < pairs.count; k++) {
      pairs.gap[k] += length * pairs.gapStep[k];
      pairs.multiplier[k] += dual * pairs.multiplierStep[k];
    }
    for (int k = 0; k < constraints; k++) {
      pairs.gap[k] = trialSlack(k, pairs.gap[k]);
      values[k] = trialValues[k];
    }
    System.arraycopy(trial, 0, point, 0, variables);
    objective = trialObjective;
  }

  private boolean isDefined(double value, double[] constraintValues) {
    double sum = value;
    for (int k = 0; k < constraints; k++) {
      sum += constraintValues[k];
    }
    return Double.isFinite(sum);
  }
}
