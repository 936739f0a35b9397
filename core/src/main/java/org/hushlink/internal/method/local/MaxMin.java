package org.hushlink.internal.method.local;

import java.util.List;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.method.local.Feasibility.Verdict;
import org.hushlink.internal.optim.ipm.InteriorPoint;
import org.hushlink.internal.problem.RateModel;
import org.hushlink.internal.result.Answer;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Status;

/**
 * Solves max-min-secrecy and max-min-efficiency, and proves the first where user gains are known.
 */
final class MaxMin {
  private static final int MAX_RUNS = 6;
  private static final int MAX_SHARPENING = 12;

  private final Solve solve;
  private final RateModel model;
  private final InteriorPoint solver;
  private final WorstLinkProgram program;
  private final Feasibility feasibility;
  private final boolean perWatt;
  private final boolean provable;
  private List<Integer> limiting = List.of();
  private double bound = Double.NaN;
  private boolean stationary;

  MaxMin(Solve solve) {
    this.solve = solve;
    model = solve.model;
    solver = solve.solver;
    program = solve.workspace.worstLink;
    feasibility = new Feasibility(solve);
    perWatt = solve.objective == Objective.MAX_MIN_EFFICIENCY;
    provable = !perWatt && model.knowsUserGains();
  }

  Answer run() {
    if (solve.resumes(() -> climb(0))) {
      return solve.answer(true, bound, limiting);
    }
    if (perWatt) {
      solve.workspace.sweeps.setThrifty(solve.powers, 4);
    } else {
      solve.setPowers(0.7);
      solve.workspace.sweeps.balance(solve.powers);
    }
    if (!isGoodStart()) {
      Verdict verdict = feasibility.decide(solve.floorsOr(0));
      if (verdict == Verdict.REFUTED || !isGoodStart()) {
        return withoutSecrecy(verdict == Verdict.REFUTED);
      }
    }
    boolean settled = false;
    for (int run = 0; run < MAX_RUNS && !settled && !solve.monitor.hasStopped(); run++) {
      solve.incumbent.copyPowers(solve.powers);
      settled = climb(run) || (provable && proveBySearch());
    }
    return solve.answer(stationary, bound, limiting);
  }

  private boolean isGoodStart() {
    return solve.incumbent.offer(solve.powers) > 0;
  }

  /**
   * Runs the solver once from the powers in hand, and returns whether that settled the matter. Each
   * further run is more cautious and more exact.
   */
  boolean climb(int run) {
    double caution = Solve.caution(run);
    boolean secret =
        program.configure(
            solve.powers,
            solve.workspace.audiblePower,
            solve.workspace.everyLink,
            perWatt,
            (perWatt ? 0.2 : 0.4) * caution,
            solve.floorMargin() * caution);
    if (!secret || !solve.begin(program, 1e-7 * caution, caution)) {
      return false;
    }
    double tolerance = run == 0 ? solve.tolerance : 0.03 * Math.min(solve.tolerance, 1e-6);
    double error = (provable ? 3 : 0.3) * tolerance;
    boolean converged = solve.converge(program, error);
    if (provable && converged) {
      prove();
    }
    limiting = solve.limitingLinks(0, program.constraintRows);
    double value = solve.harvest(1e-3);
    if (value < program.reached(solver) / Elementary.LN_2 * (1 - 0.05 * solve.tolerance)) {
      value = Math.max(value, solve.harvest(0));
    }
    converged &= value >= solve.incumbent.value() * (1 - solve.tolerance);
    stationary |= converged;
    return provable ? solve.isProvedBy(bound) : converged;
  }

  /**
   * Tries the solver's multipliers as a proof, and sharpens them by more steps if need be. Where
   * rounding stands in the way, it settles for a looser bound.
   */
  private void prove() {
    double excess = 0.9 * solve.tolerance;
    for (int extra = 0; !lowerBound(program.reached(solver) * (1 + excess)); extra++) {
      solve.sharpen();
      if (excess > 1) {
        return;
      }
      if (extra >= MAX_SHARPENING || !solve.step("optimise")) {
        excess *= 3;
      }
    }
  }

  private boolean lowerBound(double level) {
    boolean refuted = level > 0 && refutes(level);
    if (refuted && !(bound < level / Elementary.LN_2)) {
      bound = level / Elementary.LN_2;
    }
    return refuted;
  }

  private boolean refutes(double level) {
    Rows rows = solve.workspace.rows;
    TangentProof proof = solve.workspace.proof;
    proof.clear();
    double common = Elementary.expm1(level);
    for (int k = 0; k < program.constraintRows; k++) {
      double floor = model.limits.floor[rows.link[k]];
      if (solver.slack(k) < 1) {
        proof.add(rows, k, solver.multiplier(k), floor > level ? Elementary.expm1(floor) : common);
      }
    }
    return proof.refutes(0);
  }

  /** Asks directly whether a little more than the incumbent can be had: a convex question. */
  private boolean proveBySearch() {
    double level = solve.incumbent.value() * Elementary.LN_2 * (1 + 0.9 * solve.tolerance);
    double[] rates = solve.floorsOr(0);
    for (int i = 0; i < rates.length; i++) {
      rates[i] = Math.max(rates[i], level);
    }
    solve.incumbent.copyPowers(solve.powers);
    Verdict verdict = feasibility.search(rates, 1e-3, "proof");
    if (verdict == Verdict.REFUTED) {
      bound = level / Elementary.LN_2;
      limiting = feasibility.culprits();
      return true;
    }
    solve.incumbent.offer(solve.powers);
    return false;
  }

  /** No powers were found that meet the floors and give every link some secrecy. */
  private Answer withoutSecrecy(boolean proved) {
    List<Integer> culprits = feasibility.culprits();
    if (!model.limits.hasFloors()) {
      return Answer.none(proved ? Status.NO_SECRECY : Status.NOT_FOUND, culprits);
    }
    if (feasibility.blamesFloors(proved)) {
      return Answer.none(proved ? Status.INFEASIBLE : Status.NOT_FOUND, culprits);
    }
    // If the floors can be met the value is 0 however that is done, so spend the least on it.
    Solve thrifty = new Solve(solve.workspace, Objective.MIN_POWER, solve.tolerance, solve.monitor);
    Answer cheapest = new MinPower(thrifty).run();
    if (cheapest.allocation() == null) {
      return cheapest;
    }
    solve.incumbent.prefer(cheapest.allocation());
    return solve.answer(true, proved ? solve.incumbent.value() : Double.NaN, culprits);
  }
}
