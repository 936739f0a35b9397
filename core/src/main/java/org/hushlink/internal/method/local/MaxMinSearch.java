package org.hushlink.internal.method.local;

import java.util.Arrays;
import org.hushlink.internal.certificate.DualCertificate;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.optim.ipm.Iterate;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.WorstLinkObjective;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.jspecify.annotations.Nullable;

/** Solves a {@link WorstLinkObjective}, and proves the optimum where that is possible. */
final class MaxMinSearch {
  private static final int MAX_RUNS = 6;

  private final Solve solve;
  private final Problem problem;
  private final WorstLinkObjective objective;
  private final boolean provable;
  private @Nullable LagrangeMultipliers multipliers;
  private double bound = Double.NaN;
  private boolean stationary;
  private boolean startsNear;

  MaxMinSearch(Solve solve, WorstLinkObjective objective) {
    this.solve = solve;
    this.objective = objective;
    problem = solve.problem;
    provable = solve.isProvable();
  }

  Answer run() {
    if (solve.resumes(() -> climb(0))) {
      return solve.answer(true, bound, multipliers);
    }
    Answer swept = objective.countsConsumption() ? null : sweep();
    if (swept != null) {
      return swept;
    }
    startsNear = startsNear && solve.incumbent.offer(solve.powers) > 0;
    Answer failure = startsNear ? null : findStart();
    if (failure != null) {
      return failure;
    }
    boolean settled = false;
    for (int run = 0; run < MAX_RUNS && !settled && !solve.monitor.hasStopped(); run++) {
      solve.incumbent.copyPowers(solve.powers);
      settled = climb(run) || (provable && proveBySearch());
    }
    return solve.answer(stationary, bound, multipliers);
  }

  /** Gives the incumbent a start with secrecy on every link, or returns why there is none. */
  private @Nullable Answer findStart() {
    if (objective.countsConsumption()) {
      BestResponse.setThrifty(problem, solve.powers, 4);
    } else {
      solve.setPowers(0.7);
      new BestResponse(problem, solve.workspace.scratch).balance(solve.powers);
    }
    return new Feasibility(solve).secureEveryLink();
  }

  /** Tries the first rung, at O(M²) a sweep, and returns its answer if it proves one. */
  private @Nullable Answer sweep() {
    if (problem.eavesdroppers.length == 0) {
      return FixedPoint.run(solve);
    }
    if (!PrimalDualSweeps.suits(problem)) {
      return null;
    }
    PrimalDualSweeps sweeps = new PrimalDualSweeps(solve);
    Answer answer = sweeps.run();
    startsNear = sweeps.endedNear();
    return answer;
  }

  /** Returns the multipliers where the last climb ended. */
  @Nullable LagrangeMultipliers multipliers() {
    return multipliers;
  }

  /**
   * Runs the solver once from the powers in hand, and returns whether that settled the matter. Each
   * further run is more cautious and more exact.
   */
  boolean climb(int run) {
    double caution = Solve.caution(run);
    boolean near = startsNear && run == 0;
    double slack = (near ? 0.01 : objective.countsConsumption() ? 0.2 : 0.4) * caution;
    double gap = near ? 0.1 : caution;
    WorstLinkProgram program =
        new WorstLinkProgram(
            solve.workspace, objective, solve.powers, slack, solve.floorMargin() * caution);
    double tolerance = run == 0 ? solve.tolerance : 0.03 * Math.min(solve.tolerance, 1e-6);
    double excess = 0.9 * solve.tolerance;
    Convergence rule =
        new Convergence(
                program,
                (provable ? 3 : 0.3) * tolerance,
                at -> !provable || certifies(program, at, excess))
            .sharpeningDownTo(run == 0 ? 0.31 * tolerance : 0);
    Iterate at =
        program.isDefined() ? solve.run(program, 1e-7 * caution, gap, "optimise", rule) : null;
    if (at == null) {
      return false;
    }
    boolean converged = rule.wasReached(at);
    double reached = program.reached(at) / Elementary.LN_2;
    // Where rounding stands in the way, a looser bound is better than none.
    for (double more = excess; provable && converged && run > 0 && more < 3; more *= 3) {
      if (bound <= reached * (1 + 1.01 * more) || certifies(program, at, more)) {
        break;
      }
    }
    double value = solve.offer(at, 1e-3);
    if (value < reached * (1 - 0.05 * solve.tolerance)) {
      value = Math.max(value, solve.offer(at, 0));
    }
    converged &= value >= solve.incumbent.value() * (1 - solve.tolerance);
    multipliers = converged || !stationary ? program.multipliers(at, 0) : multipliers;
    stationary |= converged;
    return provable ? solve.isProvedBy(bound) : converged;
  }

  /** Tries an iterate's multipliers as a certificate that this much more cannot be had. */
  private boolean certifies(WorstLinkProgram program, Iterate at, double excess) {
    double target = program.reached(at) * (1 + excess);
    LinkFunctions rows = program.rows;
    DualCertificate certificate = solve.workspace.certificate();
    program.begin(certificate, at);
    double common = Elementary.expm1(target);
    for (int k = 0; k < program.constraintRows; k++) {
      if (at.slack(k) < 1) {
        double rate = rateFor(rows.link[k], target);
        double threshold = rate == target ? common : Elementary.expm1(rate);
        rows.addTo(
            certificate,
            k,
            at.multiplier(k),
            rows.isRateFloor[k] ? program.floorThreshold(k) : threshold);
      }
    }
    boolean refuted = target > 0 && certificate.refutes(0);
    if (refuted && !(bound < target / Elementary.LN_2)) {
      bound = target / Elementary.LN_2;
    }
    return refuted;
  }

  private double rateFor(int link, double target) {
    return Math.max(problem.secrecyFloor[link], problem.weights[link] * target);
  }

  /**
   * Asks directly whether a little more than the incumbent can be had: a convex question. Its
   * multipliers differ from the optimum's where no worst link is at its own power limit.
   */
  private boolean proveBySearch() {
    double target = solve.incumbent.value() * Elementary.LN_2 * (1 + 0.9 * solve.tolerance);
    double[] rates = new double[problem.links];
    Arrays.setAll(rates, i -> rateFor(i, target) > 0 ? rateFor(i, target) : Feasibility.FREE);
    solve.incumbent.copyPowers(solve.powers);
    Feasibility feasibility = new Feasibility(solve);
    Feasibility.Verdict verdict = feasibility.search(rates, 1e-3, "proof").verdict();
    if (verdict == Feasibility.Verdict.UNKNOWN) {
      verdict = feasibility.searchAtOtherScales(rates, "proof").verdict();
    }
    if (verdict == Feasibility.Verdict.REFUTED) {
      bound = target / Elementary.LN_2;
      return true;
    }
    solve.incumbent.offer(solve.powers);
    return false;
  }
}
