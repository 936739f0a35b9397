package org.hushlink.newton;

import java.util.List;
import org.hushlink.interior.InteriorPoint;
import org.hushlink.linalg.Elementary;
import org.hushlink.model.RateModel;
import org.hushlink.newton.Feasibility.Verdict;
import org.hushlink.outcome.Answer;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Status;

/**
 * Solves max-min-secrecy and max-min-efficiency, and proves the first where user gains are known.
 */
final class MaxMin {
  static double p(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  static final double GAP = p("gap", 1),
      SLACK = p("slack", 0.2),
      SHARE = p("share", 0.8),
      STOP = p("stop", 0.3);
  private static final int MAX_RUNS = 6;

  private final Solve solve;
  private final RateModel model;
  private final InteriorPoint solver;
  private final WorstLinkProgram program;
  private final Feasibility feasibility;
  private final boolean provable;
  private List<Integer> limiting = List.of();
  private double bound = Double.NaN;

  MaxMin(Solve solve) {
    this.solve = solve;
    model = solve.model;
    solver = solve.solver;
    program = solve.workspace.worstLink;
    feasibility = new Feasibility(solve);
    provable = solve.objective == Objective.MAX_MIN_SECRECY && model.knowsUserGains();
  }

  Answer run() {
    solve.setPowers(SHARE);
    if (!isGoodStart()) {
      Verdict verdict = feasibility.decide(solve.floorsOr(0));
      if (verdict != Verdict.FOUND || !isGoodStart()) {
        return withoutSecrecy(verdict == Verdict.REFUTED);
      }
    }
    boolean converged = false;
    for (int run = 0; run < MAX_RUNS && !converged && !solve.monitor.hasStopped(); run++) {
      converged = climb(run);
    }
    return solve.answer(converged, bound, limiting);
  }

  private boolean isGoodStart() {
    return solve.incumbent.offer(solve.powers) > 0;
  }

  /** Runs the solver once from the incumbent, and returns whether that settled the matter. */
  boolean climb(int run) {
    solve.incumbent.copyPowers(solve.powers);
    boolean perWatt = solve.objective == Objective.MAX_MIN_EFFICIENCY;
    double caution = Math.pow(0.03, run);
    program.configure(
        solve.powers,
        solve.workspace.audiblePower,
        solve.workspace.everyLink,
        perWatt,
        SLACK * caution,
        solve.floorMargin());
    if (!solver.start(program, program.start, 1e-7 * caution, GAP * caution)) {
      return false;
    }
    boolean converged = solve.converge((provable ? STOP : 1e-2) * solve.tolerance);
    if (provable && converged) {
      converged = prove();
    }
    limiting = solve.limitingLinks(0, program.constraintRows);
    double value = solve.harvest();
    if (!provable) {
      return converged && value >= solve.incumbent.value() * (1 - solve.tolerance);
    }
    return solve.isProvedBy(bound) || proveBySearch();
  }

  /**
   * Tries the solver's multipliers as a proof, and sharpens them by a few more steps if need be.
   */
  private boolean prove() {
    for (int extra = 0; extra < 3; extra++) {
      double level = solver.point()[model.links] * (1 + 0.9 * solve.tolerance);
      if (refutes(level)) {
        bound = level / Elementary.LN_2;
        return true;
      }
      if (!solve.step("optimise")) {
        break;
      }
    }
    return false;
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
    Newton.SEARCHES++;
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
    boolean floorsAreToBlame = true;
    for (int i = 0; i < model.links; i++) {
      floorsAreToBlame &= model.limits.floor[i] > 0 || (proved && !culprits.contains(i));
    }
    if (floorsAreToBlame) {
      return Answer.none(proved ? Status.INFEASIBLE : Status.NOT_FOUND, culprits);
    }
    // If the floors can be met the value is 0 however that is done, so spend the least on it.
    Solve thrifty = new Solve(solve.workspace, Objective.MIN_POWER, solve.tolerance, solve.monitor);
    Answer cheapest = new MinPower(thrifty).run();
    if (cheapest.allocation() == null) {
      return cheapest;
    }
    solve.incumbent.offer(cheapest.allocation());
    return solve.answer(true, proved ? solve.incumbent.value() : Double.NaN, culprits);
  }
}
