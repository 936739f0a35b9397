package org.hushlink.internal.method.local;

import org.hushlink.internal.certificate.DualCertificate;
import org.hushlink.internal.optim.ipm.Iterate;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.jspecify.annotations.Nullable;

/** Solves {@link MinPower}, which is convex, and so is proved, where user gains are known. */
final class MinPowerSearch {
  private static final int MAX_RUNS = 6;

  private final Solve solve;
  private final boolean provable;
  private @Nullable LagrangeMultipliers multipliers;
  private double bound = Double.NaN;

  MinPowerSearch(Solve solve) {
    this.solve = solve;
    provable = solve.isProvable();
  }

  Answer run() {
    if (solve.resumes(() -> descend(0) && (!provable || solve.isProvedBy(bound)))) {
      return solve.answer(true, bound, multipliers);
    }
    solve.setPowers(0.5);
    Answer failure = new Feasibility(solve).meetFloors();
    if (failure != null) {
      return failure;
    }
    boolean converged = false;
    for (int run = 0; run < MAX_RUNS && !solve.monitor.hasStopped(); run++) {
      solve.incumbent.copyPowers(solve.powers);
      converged |= descend(run);
      if (provable && !solve.isProvedBy(bound)) {
        proveFromBelow();
      }
      if (provable ? solve.isProvedBy(bound) : converged) {
        break;
      }
    }
    return solve.answer(converged, bound, multipliers);
  }

  /** Returns the multipliers where the last descent ended. */
  @Nullable LagrangeMultipliers multipliers() {
    return multipliers;
  }

  /**
   * Runs the solver once from the powers in hand. Each further run is more cautious and more exact.
   */
  boolean descend(int run) {
    double caution = Solve.caution(run);
    MinPowerProgram program =
        new MinPowerProgram(solve.workspace, solve.powers, solve.floorMargin() * caution);
    Convergence rule =
        new Convergence(program, 0.1 * solve.tolerance, at -> !provable || raiseBound(program, at));
    Iterate at = solve.run(program, 1e-3 * caution, caution, "optimise", rule);
    if (at == null) {
      return false;
    }
    boolean converged = rule.wasReached(at);
    if (provable && !converged) {
      raiseBound(program, at);
    }
    multipliers = program.multipliers(at, 0);
    return solve.offer(at, 0.1 * solve.tolerance) <= solve.incumbent.value() * (1 + solve.tolerance)
        && converged;
  }

  /**
   * Near the edge of feasibility the multipliers are huge, and those of raised floors tilt the
   * Lagrangian toward the far power limits. Those of slightly lowered floors tilt it away; they are
   * lowered by as much as costs a fifth of the tolerance.
   */
  private void proveFromBelow() {
    double cost = 1;
    for (int i = 0; multipliers != null && i < solve.problem.links; i++) {
      cost += multipliers.links[i] * (1 + solve.problem.secrecyFloor[i]);
    }
    double lowering =
        Math.max(3 * solve.workspace.certificate().rounding(), 0.2 * solve.tolerance / cost);
    MinPowerProgram program = new MinPowerProgram(solve.workspace, solve.powers, -lowering);
    Convergence rule =
        new Convergence(program, 0.1 * solve.tolerance, at -> raiseBound(program, at));
    Iterate at = solve.run(program, 1e-8, 1e-4, "proof", rule);
    if (at != null) {
      raiseBound(program, at);
    }
  }

  /** Takes a bound from an iterate's multipliers, and returns whether it is close enough. */
  private boolean raiseBound(MinPowerProgram program, Iterate at) {
    DualCertificate certificate = solve.workspace.certificate();
    program.begin(certificate, at);
    for (int k = 0; k < program.constraintRows; k++) {
      if (at.slack(k) < 1) {
        program.rows.addTo(certificate, k, at.multiplier(k), program.floorThreshold(k));
      }
    }
    double watts = Math.exp(-at.objective());
    // The bound covers powers that cost at most these watts, and is no news about the others.
    double least = Math.max(0, Math.min(certificate.leastWatts(watts), watts));
    bound = bound > least ? bound : least;
    return bound >= watts * (1 - 0.5 * solve.tolerance);
  }
}
