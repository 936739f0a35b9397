package org.hushlink.internal.method.sca;

import java.util.Arrays;
import org.hushlink.internal.method.local.Newton;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Incumbent;
import org.hushlink.internal.result.Monitor;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * The path-following method. It starts at full power, runs the paper's feasibility search if that
 * misses a floor, and follows the objective's {@link Path}.
 *
 * <p>The paper's searches are local and prove nothing. So newton's phase one supplies the proofs
 * that there is no allocation, and a second start where a search ends without secrecy.
 */
public final class PathFollowing {
  private final Problem problem;
  private final PathObjective goal;
  private final double tolerance;
  private final Monitor monitor;
  private final ExpansionPoint iterate;
  private final Incumbent incumbent;
  private @Nullable Answer phaseOne;

  private PathFollowing(Problem problem, Objective objective, double tolerance, Monitor monitor) {
    this.problem = problem;
    this.tolerance = tolerance;
    this.monitor = monitor;
    goal = PathObjective.of(objective);
    iterate = new ExpansionPoint(problem);
    incumbent = new Incumbent(problem, objective);
  }

  /**
   * Solves a network. Of the options, it reads the tolerance. The monitor counts the paper's κ,
   * which leaves out the feasibility search.
   *
   * @throws org.hushlink.network.InvalidNetworkException if the paper does not cover the request
   */
  public static Answer solve(
      Problem problem, Objective objective, Options options, Monitor monitor) {
    Coverage.check(problem.network, objective);
    return new PathFollowing(problem, objective, options.tolerance(), monitor).run();
  }

  private Answer run() {
    double[] fullPower = new double[problem.links];
    Arrays.fill(fullPower, 1);
    iterate.moveTo(fullPower);
    if (!(incumbent.offer(iterate.powers) > 0) && isRefuted()) {
      return phaseOne();
    }
    if (!incumbent.exists()) {
      new Path(iterate, PathObjective.FLOORS, tolerance, monitor)
          .follow(() -> report("feasibility"));
    }
    Path path = new Path(iterate, goal, tolerance, monitor);
    boolean finished = incumbent.exists() && climb(path);
    if (!(incumbent.value() > 0)) {
      Answer start = secondStart();
      Allocation allocation = start.allocation();
      if (allocation != null) {
        moveTo(allocation);
        finished = climb(path);
      } else if (!incumbent.exists() || needsSecrecyEverywhere()) {
        return start;
      }
    }
    Status status = finished ? Status.LOCALLY_OPTIMAL : Status.LIMIT_REACHED;
    return Answer.of(status, incumbent.allocation(), Double.NaN, path.limitingLinks());
  }

  /** Follows the objective's path, and returns whether it got to the end. */
  private boolean climb(Path path) {
    boolean flat = goal == PathObjective.SUM_EFFICIENCY && goal.value(iterate) == 0;
    return flat
        || path.follow(
            () -> {
              monitor.count(1);
              report("optimise");
            });
  }

  private void report(String stage) {
    monitor.report(stage, incumbent.offer(iterate.powers), Double.NaN);
  }

  /** Returns whether a link without secrecy leaves no allocation, which is what phase one asks. */
  private boolean needsSecrecyEverywhere() {
    return problem.hasFloors()
        ? Arrays.stream(problem.secrecyFloor).allMatch(floor -> floor > 0)
        : goal != PathObjective.SUM_EFFICIENCY;
  }

  private boolean isRefuted() {
    return needsSecrecyEverywhere()
        && (phaseOne().status() == Status.INFEASIBLE || phaseOne().status() == Status.NO_SECRECY);
  }

  /**
   * Returns powers that meet the floors and give every link some secrecy, or why there are none.
   */
  private Answer phaseOne() {
    if (phaseOne == null) {
      phaseOne = Newton.findStart(problem, monitor.silent());
    }
    return phaseOne;
  }

  /** Failing phase one, a start need only meet the floors, or in a sum serve some link. */
  private Answer secondStart() {
    boolean hasOtherStart = problem.hasFloors() || goal == PathObjective.SUM_EFFICIENCY;
    if (phaseOne().allocation() != null || isRefuted() || !hasOtherStart) {
      return phaseOne();
    }
    Objective some = problem.hasFloors() ? Objective.MIN_POWER : Objective.SUM_SECRECY;
    return Newton.solve(problem, some, Options.defaults(), monitor.silent());
  }

  private void moveTo(Allocation allocation) {
    incumbent.offer(allocation);
    double[] powers = new double[problem.links];
    allocation.copyPowers(powers);
    iterate.moveTo(powers);
  }
}
