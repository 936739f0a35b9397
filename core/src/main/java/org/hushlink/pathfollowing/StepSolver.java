package org.hushlink.pathfollowing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hushlink.interior.InteriorPoint;
import org.hushlink.outcome.Monitor;

/**
 * Solves the {@link ConvexStep} of each iteration with the interior-point solver.
 *
 * <p>The trust regions have up to 2M² rows, and few ever bind. So the solver sees only those that
 * the last solution came near, and runs again with more if its solution breaks another. A solution
 * that meets them all is that of the whole program, because the program is convex.
 */
final class StepSolver {
  /** One run takes about 6 steps; this many mean that it is stuck. */
  private static final int MAX_STEPS = 100;

  /** A row of the trust regions with less slack than this is likely to bind. */
  private static final double NEAR = 0.1;

  /** A link limits the result if its multiplier is at least this share of the largest. */
  private static final double LIMITING_SHARE = 1e-3;

  private final ConvexStep step;
  private final InteriorPoint solver;
  private final Monitor monitor;
  private final int rise;
  private final double[] start;

  /** The last solution. Successive steps are alike, so it is a good guess at the next. */
  private final double[] solution;

  private double lastRise;

  StepSolver(Iterate iterate, Goal goal, Monitor monitor) {
    this.monitor = monitor;
    step = new ConvexStep(iterate, goal);
    solver = new InteriorPoint(step.variables(), step.maxConstraints());
    rise = iterate.variables.rise;
    start = new double[step.variables()];
    solution = new double[step.variables()];
    forget();
  }

  /** Makes the next solve begin without a guess, which is slower and safer. */
  void forget() {
    Arrays.fill(solution, 1);
    lastRise = 1;
  }

  /**
   * Solves the program at the iterate, and returns whether that succeeded.
   *
   * @param accuracy the error allowed in the optimum, as a share of the goal's value
   */
  boolean solve(double accuracy) {
    step.anchor();
    step.enforce(solution, NEAR);
    boolean solved = run(accuracy);
    while (solved && !step.isTrusted(solution)) {
      step.enforce(solution, NEAR);
      solved = run(accuracy);
    }
    lastRise = Math.max(accuracy, Math.min(solver.objective(), 1));
    return solved;
  }

  private boolean run(double accuracy) {
    Arrays.fill(start, 1);
    start[rise] = -lastRise;
    if (!solver.start(step, start, 0.1 * lastRise, lastRise)) {
      return false;
    }
    boolean moving = true;
    while (moving && !isSolved(accuracy)) {
      moving = solver.steps() < MAX_STEPS && !monitor.mustStop() && solver.step();
    }
    System.arraycopy(solver.point(), 0, solution, 0, solution.length);
    return moving;
  }

  private boolean isSolved(double accuracy) {
    double allowed = accuracy * Math.max(1, solver.objective());
    return solver.error() <= allowed && solver.violation() <= allowed;
  }

  /** Returns the last solution, in {@link Variables}. The array is this object's own. */
  double[] solution() {
    return solution;
  }

  /** Returns the links whose term or floor binds at the last solution. */
  List<Integer> limitingLinks() {
    double largest =
        IntStream.range(0, step.rateRows()).mapToDouble(solver::multiplier).max().orElse(0);
    double least = Math.max(LIMITING_SHARE * largest, 1e-6);
    return IntStream.range(0, step.rateRows())
        .filter(k -> solver.multiplier(k) >= least && solver.slack(k) < 1e-3)
        .mapToObj(step::link)
        .distinct()
        .sorted()
        .toList();
  }
}
