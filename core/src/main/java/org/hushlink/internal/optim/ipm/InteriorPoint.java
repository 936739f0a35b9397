package org.hushlink.internal.optim.ipm;

/**
 * Finds a local maximum of a {@link Program}, which for a convex one is global.
 *
 * <p>It is a primal-dual method with slacks, so the start need not meet the constraints, and an
 * iterate may miss them by its {@link #violation}; bounds always hold. Each step factors one Newton
 * matrix, shifted along its diagonal where it is not positive definite, and takes Mehrotra's
 * predictor-corrector direction. A step that the program does not bear out is replaced by a plain
 * Newton step with a line search on the penalised barrier function.
 *
 * <p>The caller drives the loop: {@link #start} or {@link #resume}, then {@link #step} until it is
 * satisfied. After each, the program has been evaluated and differentiated at {@link #point}. No
 * step allocates. Not thread-safe.
 */
public final class InteriorPoint {
  /** After this many steps, the solver gives up speed for the monotone method's guarantees. */
  private static final int BOLD_STEPS = 25;

  /** Leaps that have not converged by now will not. */
  private static final int MAX_LEAPS = 7;

  /** No step multiplies a logarithmic variable by more than e to this power. */
  private static final double FURTHEST_MOVE = 3;

  private final Iterate at;
  private final Pairs pairs;
  private final NewtonSystem system;
  private final TrialPoint trial;
  private final Leaps leaps;
  private int steps;
  private boolean leaping;
  private double lastResidual;
  private double barrier;
  private double leastProducts;

  /** Makes room for programs of up to this size. */
  public InteriorPoint(int maxVariables, int maxConstraints) {
    at = new Iterate(maxVariables, maxConstraints);
    pairs = at.pairs;
    system = new NewtonSystem(at, maxVariables);
    trial = new TrialPoint(at);
    leaps = new Leaps(at, system);
  }

  /** Lets the factorisation of a large matrix use this many threads. */
  public void threads(int count) {
    system.threads = count;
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
    load(program, initial, margin);
    if (!at.evaluate()) {
      return false;
    }
    for (int k = 0; k < at.constraints; k++) {
      pairs.gap[k] = Math.max(Math.abs(at.values[k]), margin);
    }
    barrier = gap / at.shares;
    for (int k = 0; k < pairs.count; k++) {
      pairs.multiplier[k] = barrier * pairs.share[k] / pairs.gap[k];
    }
    at.measureError();
    lastResidual = at.residual;
    return true;
  }

  /**
   * Begins at the solution of a similar program. The steps are then {@link Leaps}, which soon give
   * up if the solution is not near; the caller should then {@link #start} afresh.
   *
   * @return false if the program has another shape, or is not defined there
   */
  public boolean resume(Program program, Multipliers earlier) {
    int variables = earlier.point.length;
    if (program.variables() != variables
        || program.constraints() + 2 * variables != earlier.values.length) {
      return false;
    }
    load(program, earlier.point, 0);
    leaping = true;
    if (!leaps.resume(earlier)) {
      return false;
    }
    at.measureError();
    return true;
  }

  /** Returns the current solution, for {@link #resume}. */
  public Multipliers save() {
    return leaps.save();
  }

  private void load(Program program, double[] initial, double margin) {
    at.load(program, initial, margin);
    trial.clear();
    system.shift = 0;
    steps = 0;
    leaping = false;
    leastProducts = 1e-16;
  }

  /**
   * Keeps the barrier's part of the error from falling below this for the rest of the run. The
   * barrier is all that holds the point inside constraints that matter little to the objective.
   */
  public void aimAt(double error) {
    leastProducts = error;
  }

  /** Takes one step, or returns false if none makes progress. */
  public boolean step() {
    if ((leaping && (steps >= MAX_LEAPS || error() > 1)) || !system.factor()) {
      return false;
    }
    boolean moved = leaping ? leaps.leap() : (steps < BOLD_STEPS && boldStep()) || safeStep();
    if (moved) {
      steps++;
      lastResidual = at.residual;
      at.measureStretch();
    } else {
      at.evaluate();
    }
    at.measureError();
    return moved;
  }

  /** Returns the current variables. The array is the solver's own. */
  public double[] point() {
    return at.point;
  }

  /** Returns the objective at the current point. */
  public double objective() {
    return at.objective;
  }

  /** Returns the steps taken since the start. */
  public int steps() {
    return steps;
  }

  /** Returns how far the point is from a first-order optimum, in the objective's units. */
  public double error() {
    return at.error();
  }

  /**
   * Returns the most by which a constraint is missed. A small error does not imply that this is
   * small, since a constraint may matter little to the objective.
   */
  public double violation() {
    return at.violation;
  }

  /** Returns a constraint's multiplier. */
  public double multiplier(int constraint) {
    return pairs.multiplier[constraint];
  }

  /** Returns a constraint's value at the current point. */
  public double slack(int constraint) {
    return at.values[constraint];
  }

  /** Returns a variable's value, or the bound that holds it if it is within this distance of it. */
  public double snapped(int variable, double distance) {
    if (holds(at.high(variable), distance)) {
      return at.coordinates.upper[variable];
    }
    return holds(at.low(variable), distance) ? at.coordinates.lower[variable] : at.point[variable];
  }

  private boolean holds(int pair, double distance) {
    return pairs.gap[pair] < distance && pairs.gap[pair] < pairs.multiplier[pair];
  }

  /**
   * Tries the predictor-corrector step at its full length. The factors here and below gave the
   * fewest steps on random networks; halving or doubling one changes the count by a few percent.
   */
  private boolean boldStep() {
    system.solve();
    double left = Math.max(0, Math.min(1, pairs.predict()));
    double predictedLength = pairs.gapReach;
    double wanted = pairs.products * Math.max(left * left * left, 2e-3 * Math.min(1, error()));
    // The barrier must not vanish while the point is still far from stationary.
    double stall = at.residual < lastResidual ? at.residual / lastResidual : 1;
    double lagging = at.residual * (5e-4 + 0.01 * stall);
    double target = Math.max(wanted, Math.min(0.25 * pairs.products, lagging));
    barrier = Math.max(target, leastProducts) / at.shares;
    double length = aim(Math.min(1, 2 * predictedLength * pairs.multiplierReach));
    if (!(length >= 0.1 * predictedLength || length >= 0.01)) {
      return false;
    }
    if (trial.meritGain(length, barrier) >= -error()) {
      return accept(length);
    }
    // The trial has moved the program, and the next direction needs its derivatives here.
    at.evaluate();
    at.program.differentiate(at.gradient);
    return false;
  }

  /** Takes a Newton step for the barrier problem, short enough to raise the merit function. */
  private boolean safeStep() {
    double mean = pairs.products / at.shares;
    if (steps < BOLD_STEPS) {
      barrier = Math.max(barrier, 0.3 * mean);
    } else if (steps == BOLD_STEPS) {
      barrier = Math.max(mean, Math.min(0.1 * at.residual, 0.1) / at.shares);
    } else if (at.residual <= 3 * barrier * at.shares && mean <= 3 * barrier) {
      barrier = Math.max(0.1 * barrier, leastProducts / at.shares);
    }
    double length = aim(0);
    double rounding = 1e-14 * (1 + Math.abs(at.objective));
    for (int halvings = 0; halvings < 30; halvings++, length /= 2) {
      if (trial.meritGain(length, barrier) >= -rounding - 0.1 * length * barrier * at.shares) {
        return accept(length);
      }
    }
    return false;
  }

  /** Finds the direction toward the barrier, and returns the longest step that may be tried. */
  private double aim(double correction) {
    pairs.aim(barrier, correction);
    system.solve();
    pairs.completeStep();
    return system.capped(Math.min(1, boundaryFraction() * pairs.gapReach), FURTHEST_MOVE);
  }

  private boolean accept(double length) {
    trial.accept(Math.min(Math.min(1, 30 * length), boundaryFraction() * pairs.multiplierReach));
    return true;
  }

  private double boundaryFraction() {
    return 1 - Math.max(1e-6, Math.min(0.003, 0.5 * error()));
  }
}
