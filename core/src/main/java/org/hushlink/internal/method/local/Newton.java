package org.hushlink.internal.method.local;

import org.hushlink.internal.channel.Channel;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.internal.problem.objective.WorstLinkObjective;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Diagnosis;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.hushlink.internal.result.LazyResult;
import org.hushlink.internal.result.Monitor;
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

  private static final double TOLERANCE = 1e-6;

  /** Up to here the exact outage is cheap enough for every step, and so for every start. */
  private static final int MOST_WITHOUT_PRESOLVE = 8;

  private Newton() {}

  /** Solves a problem. Of the options, it reads the tolerance, the threads and the warm start. */
  public static Answer solve(
      Problem problem, Objective objective, Options options, Monitor monitor) {
    try (Workspace workspace = Workspace.open(problem, options.threads())) {
      Solve solve = new Solve(workspace, objective, options.tolerance(), monitor);
      if (!takeWarmStart(solve, options) && isWorthPresolving(problem)) {
        presolve(solve, options.threads());
      }
      Answer answer = run(solve);
      boolean wantsBound =
          answer.status() == Status.LOCALLY_OPTIMAL && solve.function.isProvable(problem);
      return wantsBound && !problem.knowsUserGains() ? withBound(solve, answer) : answer;
    }
  }

  private static boolean takeWarmStart(Solve solve, Options options) {
    if (options.warmStart().orElse(null) instanceof LazyResult earlier
        && earlier.objective() == solve.objective) {
      Allocation allocation = earlier.answer().allocation();
      if (allocation != null && allocation.watts.length == solve.problem.links) {
        solve.warmStart(earlier.answer());
        return true;
      }
    }
    return false;
  }

  private static boolean isWorthPresolving(Problem problem) {
    return problem.users.kind == Channel.Kind.EXACT_OUTAGE && problem.links > MOST_WITHOUT_PRESOLVE;
  }

  /**
   * Solves under the paper's formula first, so that only the last steps pay for the exact outage.
   */
  private static void presolve(Solve solve, int threads) {
    try (Workspace cheap = Workspace.open(solve.problem.withPaperOutage(), threads)) {
      solve.presolved(run(solve.on(cheap, Math.max(solve.tolerance, 1e-5))));
    }
  }

  static Answer run(Solve solve) {
    if (solve.function instanceof WorstLinkObjective worstLink) {
      return new MaxMinSearch(solve, worstLink).run();
    }
    if (solve.function instanceof SumObjective sum) {
      return new SumSearch(solve, sum).run();
    }
    return new MinPowerSearch(solve).run();
  }

  /** Bounds an answer under gain error by the optimum of known gains that are at least as good. */
  private static Answer withBound(Solve solve, Answer answer) {
    try (Workspace optimistic = solve.workspace.openOptimistic()) {
      Solve rough = solve.on(optimistic, Math.max(ROUGH_TOLERANCE, 0.1 * solve.tolerance));
      rough.warmStart(answer);
      double bound = run(rough).bound();
      double apart = Math.abs(bound - solve.incumbent.value());
      if (!solve.isProvedBy(bound) && apart <= 2 * ROUGH_TOLERANCE * bound) {
        bound = run(solve.on(optimistic, 0.5 * solve.tolerance)).bound();
      }
      return solve.answer(true, bound, answer.diagnosis());
    }
  }

  /**
   * Looks for powers that meet the floors and give every link some secrecy.
   *
   * @return a locally-optimal answer with such powers, though they optimise nothing; otherwise
   *     infeasible or no-secrecy, with their proofs, or not-found
   */
  public static Answer findStart(Problem problem, Monitor monitor) {
    try (Workspace workspace = Workspace.open(problem, 1)) {
      Solve solve = new Solve(workspace, Objective.MAX_MIN_SECRECY, TOLERANCE, monitor);
      Feasibility feasibility = new Feasibility(solve);
      solve.setPowers(0.8);
      Feasibility.Finding finding = feasibility.decide(feasibility.floorsOr(0));
      if (finding.verdict() == Feasibility.Verdict.FOUND
          && solve.incumbent.offer(solve.powers) > 0) {
        return solve.answer(true, Double.NaN, () -> Diagnosis.NONE);
      }
      Status status = Status.NOT_FOUND;
      if (finding.verdict() == Feasibility.Verdict.REFUTED && !problem.hasFloors()) {
        status = Status.NO_SECRECY;
      } else if (finding.verdict() == Feasibility.Verdict.REFUTED && finding.floorsAlone()) {
        status = Status.INFEASIBLE;
      }
      return Answer.none(status, finding.blame());
    }
  }

  /**
   * Climbs from given powers, in the problem's units, to a local optimum nearby. They need not meet
   * the floors. The answer holds the best allocation met on the way and the multipliers' diagnosis,
   * or is not-found.
   */
  public static Answer polish(
      Problem problem, Objective objective, double[] powers, Monitor monitor) {
    try (Workspace workspace = Workspace.open(problem, 1)) {
      Solve solve = new Solve(workspace, objective, TOLERANCE, monitor);
      System.arraycopy(powers, 0, solve.powers, 0, solve.powers.length);
      Feasibility feasibility = new Feasibility(solve);
      double others = solve.function.needsSecrecyEverywhere() ? 0 : Feasibility.FREE;
      feasibility.search(feasibility.floorsOr(others), 0.01, "polish");
      LagrangeMultipliers multipliers =
          solve.incumbent.offer(solve.powers) > 0 ? climb(solve) : null;
      return solve.incumbent.exists()
          ? solve.answer(true, Double.NaN, multipliers)
          : Answer.none(Status.NOT_FOUND, Diagnosis.NONE);
    }
  }

  private static @Nullable LagrangeMultipliers climb(Solve solve) {
    if (solve.function instanceof WorstLinkObjective worstLink) {
      MaxMinSearch search = new MaxMinSearch(solve, worstLink);
      search.climb(1);
      return search.multipliers();
    }
    if (solve.function instanceof SumObjective sum) {
      SumClimb climb = new SumClimb(solve, sum);
      climb.climb(0.01);
      return climb.multipliers();
    }
    MinPowerSearch search = new MinPowerSearch(solve);
    search.descend(1);
    return search.multipliers();
  }
}
