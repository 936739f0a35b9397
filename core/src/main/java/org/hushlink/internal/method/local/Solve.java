package org.hushlink.internal.method.local;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hushlink.internal.optim.ipm.InteriorPoint;
import org.hushlink.internal.optim.ipm.Multipliers;
import org.hushlink.internal.problem.Allocation;
import org.hushlink.internal.problem.Incumbent;
import org.hushlink.internal.problem.RateModel;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Monitor;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/** One solve in progress: what was asked, the best found so far, and the steps that all share. */
final class Solve {
  /** One run of the solver takes about 10 steps; this many mean that it is stuck. */
  private static final int MAX_STEPS = 150;

  /** A link limits the result if its multiplier is at least this share of the largest. */
  private static final double LIMITING_SHARE = 1e-3;

  final Workspace workspace;
  final RateModel model;
  final InteriorPoint solver;
  final Objective objective;
  final double tolerance;
  final Monitor monitor;
  final Incumbent incumbent;

  /** The powers in hand, from which the next run starts. */
  final double[] powers;

  /** The solution of a similar network, until a run has resumed from it. */
  private @Nullable Multipliers earlier;

  /** The solver's state at the incumbent, for a later solve. */
  private @Nullable Multipliers reached;

  private @Nullable RateModel watched;

  Solve(Workspace workspace, Objective objective, double tolerance, Monitor monitor) {
    this.workspace = workspace;
    this.objective = objective;
    this.tolerance = tolerance;
    this.monitor = monitor;
    model = workspace.model;
    solver = workspace.solver;
    incumbent = new Incumbent(model, objective);
    powers = new double[model.links];
  }

  /**
   * Returns an unwatched solve for the same objective, from the same powers, in another workspace.
   */
  Solve on(Workspace other, double otherTolerance) {
    Solve inner = new Solve(other, objective, otherTolerance, monitor.silent());
    System.arraycopy(powers, 0, inner.powers, 0, powers.length);
    return inner;
  }

  /** Takes the powers of a similar network's solution, from which the next run will resume. */
  void warmStart(@Nullable Multipliers solution) {
    earlier = solution;
    if (solution != null) {
      solution.copyPoint(powers);
    }
  }

  /** Makes one attempt with the warm start, if there is one, and returns whether it succeeded. */
  boolean resumes(BooleanSupplier attempt) {
    boolean succeeded = earlier != null && attempt.getAsBoolean();
    earlier = null;
    return succeeded;
  }

  /** Starts a run of the solver; see {@link InteriorPoint#start}. */
  boolean begin(PowerProgram program, double margin, double gap) {
    Multipliers solution = earlier;
    earlier = null;
    return solution == null
        ? solver.start(program, program.start, margin, gap)
        : solver.resume(program, solution);
  }

  /** Sets every power to this share of the way to its upper limit, within the total limit. */
  void setPowers(double share) {
    System.arraycopy(model.limits.upper, 0, powers, 0, powers.length);
    model.limits.project(powers);
    for (int j = 0; j < powers.length; j++) {
      powers[j] += (1 - share) * (model.limits.lower[j] - powers[j]);
    }
  }

  /** Returns the floors as rates to ask for, with this rate for the links that have none. */
  double[] floorsOr(double otherwise) {
    double[] rates = model.limits.floor.clone();
    for (int i = 0; i < rates.length; i++) {
      rates[i] = rates[i] > 0 ? rates[i] : otherwise;
    }
    return rates;
  }

  /** Returns the incumbent as an answer, with the best status that the evidence supports. */
  Answer answer(boolean converged, double bound, List<Integer> limitingLinks) {
    Status status = converged ? Status.LOCALLY_OPTIMAL : Status.LIMIT_REACHED;
    if (isProvedBy(bound)) {
      status = Status.OPTIMAL;
    } else if (monitor.hasStopped()) {
      status = Status.LIMIT_REACHED;
    }
    return new Answer(status, incumbent.allocation(), bound, limitingLinks, reached);
  }

  /** Returns whether a bound is within the tolerance of the incumbent. */
  boolean isProvedBy(double bound) {
    return Math.abs(bound - incumbent.value()) <= tolerance * incumbent.value();
  }

  /** Returns the factor by which a repeated run narrows its margins. */
  static double caution(int run) {
    return run == 0 ? 1 : Math.pow(0.03, run);
  }

  /** The share by which programs raise the floors, at a cost well inside the tolerance. */
  double floorMargin() {
    return Math.min(3e-3 * tolerance, 3e-9);
  }

  /** Takes one step of the solver, or returns false if it is stuck or must stop. */
  boolean step(String stage) {
    if (solver.steps() >= MAX_STEPS || monitor.mustStop() || !solver.step()) {
      return false;
    }
    monitor.count(1);
    if (monitor.isObserved()) {
      report(stage);
    }
    return true;
  }

  /**
   * Steps until the solver's error is this small, and then a few times more if the point still
   * misses a limit. Returns whether the error was reached.
   */
  boolean converge(PowerProgram program, double error) {
    solver.aimAt(0.1 * error);
    int spare = 25;
    while (solver.error() > error || (misses(program, error) && spare-- > 0)) {
      if (!step("optimise")) {
        return solver.error() <= error;
      }
    }
    return true;
  }

  /** Lets the next step lower the error further, unless the point must first regain its limits. */
  void sharpen() {
    if (solver.violation() <= solver.error()) {
      solver.aimAt(0.03 * solver.error());
    }
  }

  private boolean misses(PowerProgram program, double error) {
    for (int k = program.ownRows; k < program.constraintRows; k++) {
      if (solver.slack(k) < -program.floorAllowance(k)) {
        return true;
      }
    }
    return solver.violation() > error;
  }

  /** Uses a model of its own, since being watched must not change a result. */
  private void report(String stage) {
    if (watched == null) {
      watched = new RateModel(model.network());
    }
    Allocation now = Allocation.ofPowers(watched, solver.point());
    monitor.report(stage, now.meetsFloors() ? now.value(objective) : Double.NaN, Double.NaN);
  }

  /**
   * Takes the solver's point into {@link #powers}.
   *
   * @param snap a power that a bound holds from this near, as a coordinate, is put exactly on it
   */
  void takePoint(double snap) {
    for (int j = 0; j < powers.length; j++) {
      powers[j] = solver.snapped(j, snap);
    }
  }

  /** Takes the solver's point, offers it to the incumbent, and returns its value or NaN. */
  double harvest(double snap) {
    takePoint(snap);
    double value = incumbent.offer(powers);
    if (Double.isNaN(value) || value == 0) {
      takePoint(0);
      value = incumbent.offer(powers);
    }
    if (Math.abs(value - incumbent.value()) <= tolerance * value) {
      reached = solver.save();
    }
    return value;
  }

  /** Returns the links whose rows, in a range, bind at the solver's point. */
  List<Integer> limitingLinks(int from, int to) {
    double largest = 0;
    for (int k = from; k < to; k++) {
      largest = Math.max(largest, solver.multiplier(k));
    }
    boolean[] limits = new boolean[model.links];
    double least = Math.max(LIMITING_SHARE * largest, 1e-6);
    for (int k = from; k < to; k++) {
      limits[workspace.rows.link[k]] |= solver.multiplier(k) >= least && solver.slack(k) < 1e-3;
    }
    return listOf(limits);
  }

  static List<Integer> listOf(boolean[] chosen) {
    Integer[] links = new Integer[chosen.length];
    int count = 0;
    for (int i = 0; i < chosen.length; i++) {
      if (chosen[i]) {
        links[count++] = i;
      }
    }
    return List.of(Arrays.copyOf(links, count));
  }
}
