package org.hushlink.pathfollowing;

import java.util.Arrays;
import java.util.List;
import org.hushlink.model.Allocation;
import org.hushlink.model.Incumbent;
import org.hushlink.model.RateModel;
import org.hushlink.network.Network;
import org.hushlink.newton.Newton;
import org.hushlink.outcome.Answer;
import org.hushlink.outcome.Monitor;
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
  private final Network network;
  private final Goal goal;
  private final double tolerance;
  private final Monitor monitor;
  private final Iterate iterate;
  private final Incumbent incumbent;
  private @Nullable Answer phaseOne;

  private PathFollowing(Network network, Objective objective, double tolerance, Monitor monitor) {
    this.network = network;
    this.tolerance = tolerance;
    this.monitor = monitor;
    goal = Goal.of(objective);
    RateModel model = new RateModel(network);
    iterate = new Iterate(model);
    incumbent = new Incumbent(model, objective);
  }

  /**
   * Solves a network. Of the options, it reads the tolerance. The monitor counts the paper's κ,
   * which leaves out the feasibility search.
   *
   * @throws org.hushlink.network.InvalidNetworkException if the paper does not cover the request
   */
  public static Answer solve(
      Network network, Objective objective, Options options, Monitor monitor) {
    Coverage.check(network, objective);
    return new PathFollowing(network, objective, options.tolerance(), monitor).run();
  }

  private Answer run() {
    double[] fullPower = new double[network.links()];
    Arrays.fill(fullPower, 1);
    iterate.moveTo(fullPower);
    if (!(incumbent.offer(iterate.powers) > 0) && isRefuted()) {
      return phaseOne();
    }
    if (!incumbent.exists() && !meetFloors()) {
      Answer start = floorsOnly();
      if (!moveTo(start)) {
        return start;
      }
    }
    Path path = new Path(iterate, goal, tolerance, monitor);
    Path.End end = climb(path);
    if (!(incumbent.value() > 0) && moveTo(phaseOne())) {
      end = climb(path);
    }
    if (!(incumbent.value() > 0) && goal != Goal.SUM_EFFICIENCY && floors() == 0) {
      return phaseOne();
    }
    boolean stopped = end == Path.End.STOPPED || monitor.hasStopped();
    Status status = stopped ? Status.LIMIT_REACHED : Status.LOCALLY_OPTIMAL;
    List<Integer> limiting = path.limitingLinks();
    return Answer.of(status, incumbent.allocation(), Double.NaN, limiting);
  }

  /** Phase one asks secrecy of every link, so its proof settles only requests that do so too. */
  private boolean isRefuted() {
    int floors = floors();
    boolean asksAll = floors == network.links() || (floors == 0 && goal != Goal.SUM_EFFICIENCY);
    Status status = asksAll ? phaseOne().status() : Status.NOT_FOUND;
    return status == Status.INFEASIBLE || status == Status.NO_SECRECY;
  }

  private boolean meetFloors() {
    new Path(iterate, Goal.FLOORS, tolerance, monitor).follow(() -> report("feasibility"));
    return incumbent.exists();
  }

  private Path.End climb(Path path) {
    if (goal == Goal.SUM_EFFICIENCY && !(incumbent.value() > 0)) {
      return Path.End.FADED;
    }
    return path.follow(
        () -> {
          monitor.count(1);
          report("optimise");
        });
  }

  private void report(String stage) {
    monitor.report(stage, incumbent.offer(iterate.powers), Double.NaN);
  }

  /**
   * Returns powers that meet the floors and give every link some secrecy, or why there are none.
   */
  private Answer phaseOne() {
    if (phaseOne == null) {
      phaseOne = Newton.findStart(network, monitor.silent());
    }
    return phaseOne;
  }

  /** Returns powers that meet the floors, or why there are none. */
  private Answer floorsOnly() {
    return floors() == network.links() || phaseOne().allocation() != null
        ? phaseOne()
        : Newton.solve(network, Objective.MIN_POWER, Options.defaults(), monitor.silent());
  }

  /** Moves to an answer's powers, or returns false if it has none. */
  private boolean moveTo(Answer start) {
    Allocation allocation = start.allocation();
    if (allocation == null) {
      return false;
    }
    incumbent.offer(allocation);
    double[] powers = new double[network.links()];
    Arrays.setAll(powers, j -> allocation.watts[j] / iterate.limits.unitWatts[j]);
    iterate.moveTo(powers);
    return true;
  }

  private int floors() {
    return (int) Arrays.stream(iterate.limits.floor).filter(floor -> floor > 0).count();
  }
}
