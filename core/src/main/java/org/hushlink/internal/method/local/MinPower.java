package org.hushlink.internal.method.local;

import java.util.List;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.optim.ipm.InteriorPoint;
import org.hushlink.internal.problem.RateModel;
import org.hushlink.internal.result.Answer;
import org.hushlink.solve.Objective;

/** Solves min-power, which is convex, and so is proved, where user gains are known. */
final class MinPower {
  private static final int MAX_RUNS = 5;

  private final Solve solve;
  private final RateModel model;
  private final InteriorPoint solver;
  private final RatioProgram program;
  private double bound = Double.NaN;

  MinPower(Solve solve) {
    this.solve = solve;
    model = solve.model;
    solver = solve.solver;
    program = solve.workspace.ratio;
  }

  Answer run() {
    if (solve.resumes(() -> descend(0) && (!model.knowsUserGains() || solve.isProvedBy(bound)))) {
      return solve.answer(true, bound, solve.limitingLinks(0, program.constraintRows));
    }
    solve.setPowers(0.5);
    Answer failure = new Feasibility(solve).meetFloors();
    if (failure != null) {
      return failure;
    }
    boolean converged = false;
    List<Integer> limiting = List.of();
    for (int run = 0; run < MAX_RUNS && !solve.monitor.hasStopped(); run++) {
      solve.incumbent.copyPowers(solve.powers);
      converged |= descend(run);
      limiting = solve.limitingLinks(0, program.constraintRows);
      if (model.knowsUserGains() ? solve.isProvedBy(bound) : converged) {
        break;
      }
    }
    return solve.answer(converged, bound, limiting);
  }

  /**
   * Runs the solver once from the powers in hand. Each further run is more cautious and more exact.
   */
  boolean descend(int run) {
    double caution = Solve.caution(run);
    double[] audible = solve.workspace.audiblePower;
    program.configure(
        solve.powers, audible, Objective.MIN_POWER, new boolean[0], solve.floorMargin() * caution);
    if (!solve.begin(program, 1e-3 * caution, caution)) {
      return false;
    }
    boolean converged = solve.converge(program, 0.1 * solve.tolerance);
    for (int extra = 0; model.knowsUserGains() && extra < 12; extra++) {
      solve.sharpen();
      if (raiseBound() || !solve.step("optimise")) {
        break;
      }
    }
    return solve.harvest(0.1 * solve.tolerance) <= solve.incumbent.value() * (1 + solve.tolerance)
        && converged;
  }

  /** Takes a bound from the solver's multipliers, and returns whether it is close enough. */
  private boolean raiseBound() {
    Rows rows = solve.workspace.rows;
    TangentProof proof = solve.workspace.proof;
    proof.clear();
    for (int k = 0; k < program.constraintRows; k++) {
      if (solver.slack(k) < 1) {
        proof.add(
            rows, k, solver.multiplier(k), Elementary.expm1(model.limits.floor[rows.link[k]]));
      }
    }
    double watts = Math.exp(-solver.objective());
    // The bound covers powers that cost at most these watts, and is no news about the others.
    double least = Math.max(0, Math.min(proof.leastWatts(watts), watts));
    bound = bound > least ? bound : least;
    return bound >= watts * (1 - 0.5 * solve.tolerance);
  }
}
