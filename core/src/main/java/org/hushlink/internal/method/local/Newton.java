package org.hushlink.internal.method.local;

import java.util.List;
import org.hushlink.internal.optim.ipm.Multipliers;
import org.hushlink.internal.problem.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.LazyResult;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/** The newton method, and the parts of it that the other methods build on. */
public final class Newton {
  /**
   * A bound that the gain error itself loosens by about a percent need not be found more exactly.
   */
  private static final double ROUGH_TOLERANCE = 1e-3;

  private Newton() {}

  /** Solves a network. Of the options, it reads the tolerance, the threads and the warm start. */
  public static Answer solve(
      Network network, Objective objective, Options options, Monitor monitor) {
    try (Workspace workspace = Workspace.open(network, options.threads())) {
      Solve solve = new Solve(workspace, objective, options.tolerance(), monitor);
      solve.warmStart(earlierSolution(network, objective, options));
      Answer answer = run(solve);
      boolean convexIfKnown =
          objective == Objective.MAX_MIN_SECRECY || objective == Objective.MIN_POWER;
      boolean wantsBound = answer.status() == Status.LOCALLY_OPTIMAL && convexIfKnown;
      return wantsBound && !workspace.model.knowsUserGains() ? withBound(solve, answer) : answer;
    }
  }

  private static @Nullable Multipliers earlierSolution(
      Network network, Objective objective, Options options) {
    if (options.warmStart().orElse(null) instanceof LazyResult earlier
        && earlier.objective() == objective) {
      Allocation allocation = earlier.answer().allocation();
      boolean fits = allocation != null && allocation.watts.length == network.links();
      return fits ? earlier.answer().multipliers() : null;
    }
    return null;
  }

  private static Answer run(Solve solve) {
    return switch (solve.objective) {
      case MAX_MIN_SECRECY, MAX_MIN_EFFICIENCY -> new MaxMin(solve).run();
      case SUM_SECRECY,
          SUM_RATE,
          MAX_MIN_RATE,
          PROPORTIONAL_FAIR,
          SUM_LINK_EFFICIENCY,
          SUM_EFFICIENCY ->
          new SumSearch(solve).run();
      case MIN_POWER -> new MinPower(solve).run();
    };
  }

  /** Bounds an answer under gain error by the optimum of known gains that are at least as good. */
  private static Answer withBound(Solve solve, Answer answer) {
    try (Workspace optimistic = solve.workspace.openOptimistic()) {
      Solve rough = solve.on(optimistic, Math.max(ROUGH_TOLERANCE, 0.1 * solve.tolerance));
      rough.warmStart(answer.multipliers());
      double bound = run(rough).bound();
      double apart = Math.abs(bound - solve.incumbent.value());
      if (!solve.isProvedBy(bound) && apart <= 2 * ROUGH_TOLERANCE * bound) {
        bound = run(solve.on(optimistic, 0.5 * solve.tolerance)).bound();
      }
      return solve.answer(true, bound, answer.limitingLinks());
    }
  }

  /**
   * Looks for powers that meet the floors and give every link some secrecy.
   *
   * @return a locally-optimal answer with such powers, though they optimise nothing; otherwise
   *     infeasible or no-secrecy, with their proofs, or not-found
   */
  public static Answer findStart(Network network, Monitor monitor) {
    try (Workspace workspace = Workspace.open(network, 1)) {
      Solve solve = new Solve(workspace, Objective.MAX_MIN_SECRECY, 1e-6, monitor);
      Feasibility feasibility = new Feasibility(solve);
      solve.setPowers(0.8);
      Feasibility.Verdict verdict = feasibility.decide(solve.floorsOr(0));
      if (verdict == Feasibility.Verdict.FOUND && solve.incumbent.offer(solve.powers) > 0) {
        return solve.answer(true, Double.NaN, List.of());
      }
      Status status = Status.NOT_FOUND;
      if (verdict == Feasibility.Verdict.REFUTED && !workspace.model.limits.hasFloors()) {
        status = Status.NO_SECRECY;
      } else if (verdict == Feasibility.Verdict.REFUTED && feasibility.blamesFloors(true)) {
        status = Status.INFEASIBLE;
      }
      return Answer.none(status, feasibility.culprits());
    }
  }

  /**
   * Climbs from given powers, in the model's units, to a local optimum nearby. They need not meet
   * the floors. Returns the best allocation met on the way, if any.
   */
  public static @Nullable Allocation polish(
      Network network, Objective objective, double[] powers, Monitor monitor) {
    try (Workspace workspace = Workspace.open(network, 1)) {
      Solve solve = new Solve(workspace, objective, 1e-6, monitor);
      System.arraycopy(powers, 0, solve.powers, 0, solve.powers.length);
      boolean maxMin =
          objective == Objective.MAX_MIN_SECRECY || objective == Objective.MAX_MIN_EFFICIENCY;
      new Feasibility(solve).search(solve.floorsOr(maxMin ? 0 : Feasibility.FREE), 0.01, "polish");
      if (solve.incumbent.offer(solve.powers) > 0) {
        switch (objective) {
          case MAX_MIN_SECRECY, MAX_MIN_EFFICIENCY -> new MaxMin(solve).climb(1);
          case SUM_SECRECY,
              SUM_RATE,
              MAX_MIN_RATE,
              PROPORTIONAL_FAIR,
              SUM_LINK_EFFICIENCY,
              SUM_EFFICIENCY ->
              new SumClimb(solve).climb(0.01);
          case MIN_POWER -> new MinPower(solve).descend(1);
        }
      }
      return solve.incumbent.exists() ? solve.incumbent.allocation() : null;
    }
  }
}
