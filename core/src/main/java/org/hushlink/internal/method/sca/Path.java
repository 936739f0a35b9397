package org.hushlink.internal.method.sca;

import java.util.List;
import org.hushlink.internal.result.Monitor;

/**
 * The loop of Algorithms 1 to 3, which the efficiency procedures and the feasibility search share:
 * solve the convex step, find the roots r and R, and stop when the goal rises by less than the
 * tolerance.
 */
final class Path {
  private static final int MAX_ITERATIONS = 10_000;

  /** How often one program is tried. */
  private static final int ATTEMPTS = 4;

  /**
   * A negative value can rise toward 0 for ever, by a steady share, as the powers vanish. So a path
   * also ends when such a value has shrunk to this share of its start.
   */
  private static final double FADED_SHARE = 1e-4;

  private final ExpansionPoint iterate;
  private final PathObjective goal;
  private final double tolerance;
  private final Monitor monitor;
  private final StepSolver solver;
  private final double[] before;
  private List<Integer> limitingLinks = List.of();

  Path(ExpansionPoint iterate, PathObjective goal, double tolerance, Monitor monitor) {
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
   * @return false if time or iterations ran out, or a step could not be solved
   */
  boolean follow(Runnable afterIteration) {
    limitingLinks = List.of();
    double first = goal.value(iterate);
    double value = first;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (monitor.mustStop() || !advance(value)) {
        return false;
      }
      afterIteration.run();
      double last = value;
      value = goal.value(iterate);
      boolean settled = value - last <= tolerance * Math.abs(last);
      boolean faded = value <= 0 && value >= FADED_SHARE * first;
      if (settled || faded || (goal == PathObjective.FLOORS && value >= 1)) {
        limitingLinks = solver.limitingLinks();
        return true;
      }
    }
    return false;
  }

  /**
   * Takes one step, and returns whether its program was solved. An exact solution neither lowers
   * the goal nor breaks a floor. One that does so by rounding is not taken: either there was
   * nothing to gain and the iterate stays, or the program is solved again, more exactly.
   */
  private boolean advance(double value) {
    System.arraycopy(iterate.powers, 0, before, 0, before.length);
    double accuracy = Math.min(1e-6, 0.01 * tolerance);
    for (int attempt = 0; attempt < ATTEMPTS && !monitor.hasStopped(); attempt++) {
      if (solver.solve(accuracy, /* logarithmic= */ attempt % 2 == 1)) {
        iterate.advance(solver.solution());
        if ((goal == PathObjective.FLOORS || iterate.meetsFloors())
            && goal.value(iterate) >= value) {
          return true;
        }
        iterate.moveTo(before);
        if (solver.rise() <= tolerance) {
          return true;
        }
        accuracy *= 0.01;
      }
    }
    return false;
  }

  /** Returns the links whose term or floor bound the last step of a converged path. */
  List<Integer> limitingLinks() {
    return limitingLinks;
  }
}
