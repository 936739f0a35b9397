package org.hushlink.internal.method.sca;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hushlink.internal.optim.ipm.InteriorPoint;
import org.hushlink.internal.optim.ipm.Iterate;
import org.hushlink.internal.optim.ipm.Start;
import org.hushlink.internal.optim.ipm.StopRule;
import org.hushlink.internal.optim.ipm.Termination;
import org.hushlink.internal.result.Monitor;

/**
 * Solves the {@link ConvexStep} of each iteration with the interior-point solver.
 *
 * <p>The trust regions have up to 2M² rows, and many never bind. So the solver sees only those that
 * the last solution came near, and runs again with more if its solution breaks another. A solution
 * that meets them all is that of the whole program, because the program is convex.
 */
final class StepSolver {
  /** Steps that may go to meeting the constraints more exactly, once the optimum is known. */
  private static final int SPARE_STEPS = 6;

  /**
   * A row of the trust regions with less slack than this is shown. That takes in most {@link
   * GrowthTrust} rows, which alone hold r in place on a link that does not limit the result.
   */
  private static final double NEAR = 0.6;

  /** How far inside its bounds and below its rows a run starts. A well-centred start is fastest. */
  private static final double START_MARGIN = 0.03;

  private static final double START_RISE = -0.3;

  /** A link limits the result if its multiplier is at least this share of the largest. */
  private static final double LIMITING_SHARE = 1e-3;

  private final ConvexStep step;
  private final InteriorPoint solver;
  private final Iterate at;
  private final Monitor monitor;
  private final double[] start;
  private final double[] solution;

  StepSolver(ExpansionPoint iterate, PathObjective goal, Monitor monitor) {
    this.monitor = monitor;
    step = new ConvexStep(iterate, goal);
    solver = new InteriorPoint(step.variables(), step.maxConstraints());
    solver.alwaysFactor();
    at = solver.iterate();
    start = new double[step.variables()];
    Arrays.fill(start, 1);
    start[iterate.variables.rise] = START_RISE;
    solution = start.clone();
  }

  /**
   * Solves the program at the iterate, and returns whether that succeeded.
   *
   * @param accuracy the error allowed in the optimum, as a share of the goal's value
   * @param logarithmic whether the solver steps in the variables' logarithms. The program is not
   *     convex in those, but a solution decades away is then within reach.
   */
  boolean solve(double accuracy, boolean logarithmic) {
    step.anchor(logarithmic);
    do {
      step.enforce(solution, NEAR);
      if (!run(accuracy)) {
        return false;
      }
      System.arraycopy(at.point(), 0, solution, 0, solution.length);
    } while (!step.isTrusted(solution));
    return true;
  }

  private boolean run(double accuracy) {
    Termination end = solver.solve(step, Start.at(start, START_MARGIN, 1), new Accuracy(accuracy));
    return end.hasIterate() && isOptimal(accuracy);
  }

  private boolean isOptimal(double accuracy) {
    return at.error() <= accuracy * Math.max(1, at.objective());
  }

  /** Stops at the optimum, after a few more steps if that still misses a constraint. */
  private final class Accuracy implements StopRule {
    private final double accuracy;
    private int spare = SPARE_STEPS;

    Accuracy(double accuracy) {
      this.accuracy = accuracy;
    }

    @Override
    public Decision decide(Iterate now) {
      double violation = step.hasFloors() ? 0.1 * ConvexStep.FLOOR_MARGIN : accuracy;
      if (isOptimal(accuracy) && (now.violation() <= violation || spare-- <= 0)) {
        return Decision.ACCEPT;
      }
      return monitor.mustStop() ? Decision.ABORT : Decision.CONTINUE;
    }
  }

  /** Returns the last solution, in {@link Variables}. The array is this object's own. */
  double[] solution() {
    return solution;
  }

  /** Returns by what share of the goal's value the last solution raised the goal's bound. */
  double rise() {
    return at.objective();
  }

  /** Returns the links whose term or floor binds at the last solution, the most important first. */
  List<Integer> limitingLinks() {
    double largest =
        IntStream.range(0, step.rateRows()).mapToDouble(at::multiplier).max().orElse(0);
    double least = Math.max(LIMITING_SHARE * largest, 1e-5);
    return IntStream.range(0, step.rateRows())
        .filter(k -> at.multiplier(k) >= least && at.slack(k) < 1e-3)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -at.multiplier(k)))
        .map(step::link)
        .distinct()
        .toList();
  }
}
