package org.hushlink.newton;

import java.util.Arrays;
import java.util.List;
import org.hushlink.interior.InteriorPoint;
import org.hushlink.model.Allocation;
import org.hushlink.model.Incumbent;
import org.hushlink.model.RateModel;
import org.hushlink.outcome.Answer;
import org.hushlink.outcome.Monitor;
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
    return Answer.of(status, incumbent.allocation(), bound, limitingLinks);
  }

  /** Returns whether a bound is within the tolerance of the incumbent. */
  boolean isProvedBy(double bound) {
    return Math.abs(bound - incumbent.value()) <= tolerance * incumbent.value();
  }

  /** The share by which programs raise the floors, at a cost well inside the tolerance. */
  double floorMargin() {
    return Math.min(1e-4 * tolerance, 1e-9);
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

  /** Steps until the solver's error is this small, and returns whether it got there. */
  boolean converge(double error) {
    double allowed = model.limits.hasFloors() ? 0 : error;
    int spare = 8;
    while (solver.error() > error || (solver.violation() > allowed && spare-- > 0)) {
      if (!step("optimise")) {
        return solver.error() <= error;
      }
    }
    return true;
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
   * Takes the solver's point into {@link #powers}, with links exactly off or at full power where
   * the bounds hold them, offers it to the incumbent, and returns its value or NaN.
   */
  double harvest() {
    for (int j = 0; j < powers.length; j++) {
      powers[j] = solver.snapped(j, 1e-7);
    }
    double value = incumbent.offer(powers);
    if (Double.isNaN(value) || value == 0) {
      System.arraycopy(solver.point(), 0, powers, 0, powers.length);
      value = incumbent.offer(powers);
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
