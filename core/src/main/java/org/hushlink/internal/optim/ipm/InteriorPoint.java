package org.hushlink.internal.optim.ipm;

/**
 * Finds a KKT point of a {@link Program}, which for a convex one is a global maximum.
 *
 * <p>It is a primal-dual method with slacks, so the start need not meet the constraints, and an
 * iterate may miss them by its {@linkplain Iterate#violation violation}; bounds always hold. Each
 * step factors one KKT matrix and takes Mehrotra's predictor-corrector direction at full length. A
 * step that the program does not bear out is replaced by a plain Newton step with a line search on
 * the merit function, which is the barrier function with an exact penalty.
 *
 * <p>An instance is a workspace for one thread, and keeps nothing from one solve to the next.
 */
public final class InteriorPoint {
  /** A solve takes about 10 steps; this many mean that it is stuck. */
  private static final int MAX_STEPS = 150;

  /** After this many steps, the solver gives up speed for the monotone method's guarantees. */
  private static final int MEHROTRA_STEPS = 25;

  /** Active-set steps that have not converged by now will not. */
  private static final int MAX_ACTIVE_SET_STEPS = 7;

  private static final int MAX_CORRECTIONS = 4;

  /** No step multiplies a logarithmic variable by more than e to this power. */
  private static final double FURTHEST_MOVE = 3;

  private final Iterate at;
  private final ComplementarityPairs pairs;
  private final KktSystem system;
  private final TrialPoint trial;
  private final ActiveSetStep activeSet;
  private boolean alwaysDirect;
  private double lastResidual;
  private double barrier;
  private double leastComplementarity;

  /** Makes room for programs of up to this size. */
  public InteriorPoint(int maxVariables, int maxConstraints) {
    at = new Iterate(maxVariables, maxConstraints);
    pairs = at.pairs;
    system = new KktSystem(at, maxVariables);
    trial = new TrialPoint(at);
    activeSet = new ActiveSetStep(at, system);
  }

  /** Lets the factorisation of a large matrix use this many threads. */
  public void threads(int count) {
    system.threads = count;
  }

  /** Uses Cholesky at any size, for programs whose matrices are far from diagonally dominant. */
  public void alwaysFactor() {
    alwaysDirect = true;
  }

  /**
   * Runs the method. It ends at {@link #iterate}, where the program has been evaluated and
   * differentiated.
   */
  public Termination solve(Program program, Start start, StopRule rule) {
    if (!begin(program, start)) {
      return Termination.INVALID_START;
    }
    while (true) {
      at.measureResiduals();
      StopRule.Decision decision = rule.decide(at);
      if (decision != StopRule.Decision.CONTINUE) {
        return decision == StopRule.Decision.ACCEPT ? Termination.ACCEPTED : Termination.ABORTED;
      }
      if (at.steps >= MAX_STEPS) {
        return Termination.STEP_LIMIT;
      }
      boolean warm = start.earlier != null;
      if (warm && (at.steps >= MAX_ACTIVE_SET_STEPS || at.error() > 1)) {
        return Termination.NO_PROGRESS;
      }
      leastComplementarity = rule.leastComplementarity(at);
      if (!system.factor()) {
        return Termination.SINGULAR;
      }
      if (!(warm ? activeSet.take() : fullMehrotraStep() || lineSearchStep())) {
        at.evaluate();
        at.measureResiduals();
        return Termination.NO_PROGRESS;
      }
      at.steps++;
      lastResidual = at.residual;
      at.measureStretch();
    }
  }

  /** Returns where the last solve ended. The next solve overwrites it. */
  public Iterate iterate() {
    return at;
  }

  /** Returns a copy of the last solution, from which a similar program can start. */
  public WarmStart save() {
    return activeSet.save();
  }

  private boolean begin(Program program, Start start) {
    WarmStart earlier = start.earlier;
    if (earlier != null && !earlier.fits(program)) {
      return false;
    }
    at.load(program, start.point, start.margin);
    trial.clear();
    system.reset(alwaysDirect);
    lastResidual = 0;
    if (earlier != null) {
      return activeSet.resume(earlier);
    }
    if (!at.evaluate()) {
      return false;
    }
    for (int k = 0; k < at.constraints; k++) {
      pairs.gap[k] = Math.max(Math.abs(at.values[k]), start.margin);
    }
    barrier = start.gap / at.shares;
    for (int k = 0; k < pairs.count; k++) {
      pairs.multiplier[k] = barrier * pairs.share[k] / pairs.gap[k];
    }
    return true;
  }

  /**
   * Tries the predictor-corrector step at its full length. The factors here and below gave the
   * fewest steps on random networks; halving or doubling one changes the count by a few percent.
   */
  private boolean fullMehrotraStep() {
    if (at.steps >= MEHROTRA_STEPS) {
      return false;
    }
    system.solve();
    double left = Math.max(0, Math.min(1, pairs.predict()));
    double predictedLength = pairs.gapReach;
    double wanted = pairs.products * Math.max(left * left * left, 2e-3 * Math.min(1, at.error()));
    // The barrier must not vanish while the point is still far from stationary.
    double stall = at.residual < lastResidual ? at.residual / lastResidual : 1;
    double lagging = at.residual * (5e-4 + 0.01 * stall);
    double target = Math.max(wanted, Math.min(0.25 * pairs.products, lagging));
    barrier = Math.max(target, leastComplementarity) / at.shares;
    pairs.aim(barrier, Math.min(1, 2 * predictedLength * pairs.multiplierReach));
    double length = findDirection();
    if (!(length >= 0.1 * predictedLength || length >= 0.01)) {
      return false;
    }
    if (trial.meritGain(length, barrier) >= -at.error()) {
      return accept(length);
    }
    at.restoreDerivatives();
    return false;
  }

  /** Takes a Newton step for the barrier problem, short enough to raise the merit function. */
  private boolean lineSearchStep() {
    double mean = pairs.products / at.shares;
    if (at.steps < MEHROTRA_STEPS) {
      barrier = Math.max(barrier, 0.3 * mean);
    } else if (at.steps == MEHROTRA_STEPS) {
      barrier = Math.max(mean, Math.min(0.1 * at.residual, 0.1) / at.shares);
    } else if (at.residual <= 3 * barrier * at.shares && mean <= 3 * barrier) {
      barrier = Math.max(0.1 * barrier, leastComplementarity / at.shares);
    }
    pairs.aim(barrier, 0);
    double length = findDirection();
    for (int halvings = 0; halvings < 30; halvings++, length /= 2) {
      if (isSufficient(length)) {
        return accept(length);
      }
      if (halvings < 8 && at.constraints > 0 && correctedStep(length)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Bends a refused step by second-order corrections. Where the feasible set is a thin curved
   * sliver, every straight step of useful length leaves it (the Maratos effect).
   */
  private boolean correctedStep(double refused) {
    double length = refused;
    double missed = Double.POSITIVE_INFINITY;
    int corrections = 0;
    for (; corrections < MAX_CORRECTIONS; corrections++) {
      double left = trial.addCurvature(length, system.secondOrder);
      if (!(left < 0.7 * missed)) {
        break;
      }
      missed = left;
      at.restoreDerivatives();
      length = Math.min(refused, findDirection());
      if (length < 0.5 * refused) {
        break;
      }
      if (isSufficient(length)) {
        return accept(length);
      }
    }
    system.forgetSecondOrder();
    at.restoreDerivatives();
    findDirection();
    return false;
  }

  private boolean isSufficient(double length) {
    double rounding = 1e-14 * (1 + Math.abs(at.objective));
    return trial.meritGain(length, barrier) >= -rounding - 0.1 * length * barrier * at.shares;
  }

  /** Finds the direction that the pairs aim at, and returns the longest step that may be tried. */
  private double findDirection() {
    system.solve();
    pairs.completeStep();
    return system.capped(Math.min(1, fractionToBoundary() * pairs.gapReach), FURTHEST_MOVE);
  }

  private boolean accept(double length) {
    trial.accept(Math.min(Math.min(1, 30 * length), fractionToBoundary() * pairs.multiplierReach));
    return true;
  }

  private double fractionToBoundary() {
    return 1 - Math.max(1e-6, Math.min(0.003, 0.5 * at.error()));
  }
}
