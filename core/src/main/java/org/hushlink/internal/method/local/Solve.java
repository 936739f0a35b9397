package org.hushlink.internal.method.local;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.hushlink.internal.optim.ipm.InteriorPoint;
import org.hushlink.internal.optim.ipm.Iterate;
import org.hushlink.internal.optim.ipm.Start;
import org.hushlink.internal.optim.ipm.StopRule;
import org.hushlink.internal.optim.ipm.WarmStart;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Diagnosis;
import org.hushlink.internal.result.Incumbent;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.hushlink.internal.result.Monitor;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/** One solve in progress: what was asked, the best found so far, and the steps that all share. */
final class Solve {
  final Workspace workspace;
  final Problem problem;
  final Objective objective;
  final ObjectiveFunction function;
  final double tolerance;
  final Monitor monitor;
  final Incumbent incumbent;

  /** The powers in hand, from which the next run starts. */
  final double[] powers;

  /** The solution of a similar network, with and without its multipliers. */
  private @Nullable WarmStart earlier;

  private @Nullable Allocation earlierAllocation;

  /** The solver's state at the incumbent, for a later solve. */
  private @Nullable WarmStart reached;

  private @Nullable Point watched;
  private boolean resuming;
  private boolean presolved;

  Solve(Workspace workspace, Objective objective, double tolerance, Monitor monitor) {
    this.workspace = workspace;
    this.objective = objective;
    this.tolerance = tolerance;
    this.monitor = monitor;
    problem = workspace.problem();
    function = ObjectiveFunction.of(objective);
    incumbent = new Incumbent(problem, objective, workspace.scratch);
    powers = new double[problem.links];
  }

  /**
   * Returns an unwatched solve for the same objective, from the same powers, in another workspace.
   */
  Solve on(Workspace other, double otherTolerance) {
    Solve inner = new Solve(other, objective, otherTolerance, monitor.silent());
    System.arraycopy(powers, 0, inner.powers, 0, powers.length);
    return inner;
  }

  /** Returns whether a certificate is due. */
  boolean isProvable() {
    return problem.knowsUserGains() && function.isProvable(problem);
  }

  /**
   * Takes the answer for a similar network, for {@link #takeEarlierPowers} and {@link #resumes}.
   */
  void warmStart(Answer similar) {
    earlier = similar.warmStart();
    earlierAllocation = similar.allocation();
  }

  /** Takes the answer to a close stand-in for this problem, on which all starts have been tried. */
  void presolved(Answer close) {
    warmStart(close);
    presolved = close.allocation() != null;
  }

  boolean isPresolved() {
    return presolved;
  }

  /** Puts the warm start's powers in hand, if there is one, and returns whether there is. */
  boolean takeEarlierPowers() {
    if (earlierAllocation == null) {
      return false;
    }
    earlierAllocation.copyPowers(powers);
    problem.constraints.project(powers);
    return true;
  }

  /** Makes one attempt from the warm start, if there is one, and returns whether it succeeded. */
  boolean resumes(BooleanSupplier attempt) {
    if (earlier == null) {
      return false;
    }
    earlier.copyPoint(powers);
    resuming = true;
    boolean succeeded = attempt.getAsBoolean();
    resuming = false;
    return succeeded;
  }

  /**
   * Runs the interior-point method under the monitor, from the program's start or from a warm
   * start; see {@link Start#at}.
   *
   * @return the last iterate, or null if the program is not defined at the start
   */
  @Nullable Iterate run(
      PowerProgram program, double margin, double gap, String stage, StopRule rule) {
    Start start =
        resuming && earlier != null ? Start.from(earlier) : Start.at(program.start, margin, gap);
    resuming = false;
    InteriorPoint solver = workspace.solver();
    boolean began = solver.solve(program, start, new Monitored(rule, stage)).hasIterate();
    return began ? solver.iterate() : null;
  }

  /** Sets every power to this share of the way to its upper limit, within the shared limits. */
  void setPowers(double share) {
    PowerConstraints constraints = problem.constraints;
    System.arraycopy(constraints.upper, 0, powers, 0, powers.length);
    constraints.project(powers);
    for (int j = 0; j < powers.length; j++) {
      powers[j] += (1 - share) * (constraints.lower[j] - powers[j]);
    }
  }

  /** Moves the workspace's scratch point to the powers in hand, and returns it. */
  Point pointInHand() {
    problem.evaluate(powers, workspace.scratch);
    return workspace.scratch;
  }

  /** Returns the incumbent as an answer, with the best status that the evidence supports. */
  Answer answer(boolean converged, double bound, Supplier<Diagnosis> diagnosis) {
    Status status = converged ? Status.LOCALLY_OPTIMAL : Status.LIMIT_REACHED;
    if (isProvedBy(bound)) {
      status = Status.OPTIMAL;
    } else if (monitor.hasStopped()) {
      status = Status.LIMIT_REACHED;
    }
    return new Answer(status, incumbent.allocation(), bound, diagnosis, reached);
  }

  /** Does the same, explained by the multipliers at the incumbent if there are any. */
  Answer answer(boolean converged, double bound, @Nullable LagrangeMultipliers multipliers) {
    double value = incumbent.value();
    return answer(
        converged,
        bound,
        () -> multipliers == null ? Diagnosis.NONE : multipliers.ofOptimum(value));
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

  /** Counts one iteration that ended at these powers, and tells the observer. */
  void countIteration(String stage, double[] at) {
    monitor.count(1);
    if (monitor.isObserved()) {
      // A point of its own, since being watched must not change a result.
      watched = watched == null ? new Point(problem) : watched;
      Allocation now = Allocation.ofPowers(problem, at, watched);
      monitor.report(stage, now.meetsFloors() ? now.value(objective) : Double.NaN, Double.NaN);
    }
  }

  /**
   * Takes an iterate's powers into {@link #powers}.
   *
   * @param snap a power that a bound holds from this near, as a coordinate, is put exactly on it
   */
  void takePowers(Iterate at, double snap) {
    for (int j = 0; j < powers.length; j++) {
      powers[j] = at.snapped(j, snap);
    }
  }

  /** Takes an iterate's powers, offers them to the incumbent, and returns their value or NaN. */
  double offer(Iterate at, double snap) {
    takePowers(at, snap);
    double value = incumbent.offer(powers);
    if (Double.isNaN(value) || value == 0) {
      takePowers(at, 0);
      value = incumbent.offer(powers);
    }
    if (Math.abs(value - incumbent.value()) <= tolerance * value) {
      reached = workspace.solver().save();
    }
    return value;
  }

  /** Counts the steps of a run, and ends it when the monitor says so. */
  private final class Monitored implements StopRule {
    private final StopRule rule;
    private final String stage;

    Monitored(StopRule rule, String stage) {
      this.rule = rule;
      this.stage = stage;
    }

    @Override
    public Decision decide(Iterate at) {
      if (at.steps() > 0) {
        countIteration(stage, at.point());
      }
      Decision decision = rule.decide(at);
      return decision == Decision.CONTINUE && monitor.mustStop() ? Decision.ABORT : decision;
    }

    @Override
    public double leastComplementarity(Iterate at) {
      return rule.leastComplementarity(at);
    }
  }
}
