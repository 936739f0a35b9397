package org.hushlink.pathfollowing;

import java.util.List;
import org.hushlink.outcome.Monitor;

/**
 * The loop of Algorithms 1 to 3, which the efficiency procedures and the feasibility search share:
 * solve the convex step, find the roots r and R, and stop when the goal rises by less than the
 * tolerance.
 */
final class Path {
  /** How a path ended. */
  enum End {
    /** The stop rule held, or the feasibility search reached the floors. */
    CONVERGED,
    /** A negative value was rising toward 0 only because the powers were vanishing. */
    FADED,
    /** Time or iterations ran out, or a step could not be solved. */
    STOPPED
  }

  static final int MAX_ITERATIONS = 10_000;

  /** A negative value that has shrunk to this share of its start will not turn positive. */
  private static final double FADED_SHARE = 1e-4;

  private final Iterate iterate;
  private final Goal goal;
  private final double tolerance;
  private final Monitor monitor;
  private final StepSolver solver;
  private final double[] before;
  private List<Integer> limitingLinks = List.of();

  Path(Iterate iterate, Goal goal, double tolerance, Monitor monitor) {
    this.iterate = iterate;
    this.goal = goal;
    this.tolerance = tolerance;
    this.monitor = monitor;
    solver = new StepSolver(iterate, goal, monitor);
    before = new double[iterate.powers.length];
  }

  /**
   * Moves the iterate along the path. Unless the goal is to reach them, it must meet the floors.
   *
   * @param afterIteration told of each iteration, when the iterate has moved
   */
  End follow(Runnable afterIteration) {
    solver.forget();
    double first = goal.value(iterate);
    double value = first;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (monitor.mustStop() || !advance(value)) {
        return End.STOPPED;
      }
      afterIteration.run();
      double last = value;
      value = goal.value(iterate);
      if (value - last <= tolerance * Math.abs(last) || (goal == Goal.FLOORS && value >= 1)) {
        limitingLinks = solver.limitingLinks();
        return End.CONVERGED;
      }
      if (value <= 0 && value >= FADED_SHARE * first) {
        return End.FADED;
      }
    }
    return End.STOPPED;
  }

  /**
   * Takes one step, and returns whether its program was solved. An exact solution neither lowers
   * the goal nor breaks a floor. One that does so by rounding is sought again more exactly, and if
   * that does not help, the iterate is as good a solution and stays.
   */
  private boolean advance(double value) {
    System.arraycopy(iterate.powers, 0, before, 0, before.length);
    boolean solved = false;
    double accuracy = Math.min(1e-6, 0.01 * tolerance);
    for (int attempt = 0; attempt < 3 && !monitor.hasStopped(); attempt++) {
      if (solver.solve(accuracy)) {
        solved = true;
        iterate.advance(solver.solution());
        boolean keepsFloors = goal == Goal.FLOORS || iterate.meetsFloors();
        if (keepsFloors && goal.value(iterate) >= value) {
          return true;
        }
        iterate.moveTo(before);
        if (keepsFloors) {
          return true;
        }
        accuracy *= 1e-2;
      } else {
        solver.forget();
      }
    }
    return solved;
  }

  /** Returns the links whose term or floor bound the last step of a converged path. */
  List<Integer> limitingLinks() {
    return limitingLinks;
  }
}
