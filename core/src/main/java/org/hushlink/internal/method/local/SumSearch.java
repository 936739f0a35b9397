package org.hushlink.internal.method.local;

import java.util.List;
import org.hushlink.internal.method.local.Feasibility.Verdict;
import org.hushlink.internal.problem.Allocation;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.internal.problem.RateModel;
import org.hushlink.internal.result.Answer;
import org.hushlink.solve.Objective;

/**
 * Solves sum-secrecy and sum-efficiency. Where links are strongly coupled these have many local
 * optima, which differ in who is served; so it also climbs from starts that each favour one link.
 */
final class SumSearch {
  /** The number of further starts is at most this over links³: all of them up to 74 links. */
  private static final double WORK = 3e7;

  private final Solve solve;
  private final RateModel model;
  private final PowerConstraints limits;
  private final Sweeps sweeps;
  private final SumClimb climb;
  private final boolean perWatt;

  SumSearch(Solve solve) {
    this.solve = solve;
    model = solve.model;
    limits = model.limits;
    sweeps = solve.workspace.sweeps;
    climb = new SumClimb(solve);
    perWatt = solve.objective == Objective.SUM_EFFICIENCY;
  }

  Answer run() {
    if (solve.resumes(() -> climb.climb(0.01)) && isWeaklyCoupled()) {
      return answer();
    }
    if (perWatt) {
      sweeps.setThrifty(solve.powers, 1);
    } else {
      solve.setPowers(0.5);
    }
    sweeps.price(solve.powers, perWatt);
    Answer failure = new Feasibility(solve).meetFloors();
    if (failure != null) {
      return failure;
    }
    if (climb.climb(perWatt ? 0.015 : 0.3) && isWeaklyCoupled()) {
      return answer();
    }
    boolean hopeless = tryOtherStarts();
    boolean secret = solve.incumbent.value() > 0;
    for (double reach = 1e-2; secret && !climb.converged() && reach > 1e-9; reach *= 1e-2) {
      solve.incumbent.copyPowers(solve.powers);
      climb.climb(reach);
    }
    silenceIdlers();
    return secret ? answer() : solve.answer(true, hopeless ? 0 : Double.NaN, List.of());
  }

  /** Turns down each link that has no secrecy of its own and helps no other. */
  private void silenceIdlers() {
    for (int j = 0; j < model.links && !solve.monitor.mustStop(); j++) {
      solve.incumbent.copyPowers(solve.powers);
      if (solve.incumbent.allocation().secrecyRates[j] == 0 && solve.powers[j] > limits.lower[j]) {
        solve.powers[j] = limits.lower[j];
        solve.incumbent.prefer(Allocation.ofPowers(model, solve.powers));
      }
    }
  }

  private Answer answer() {
    return solve.answer(climb.converged(), Double.NaN, climb.limitingLinks());
  }

  private boolean isWeaklyCoupled() {
    solve.incumbent.copyPowers(solve.powers);
    return sweeps.isWeaklyCoupled(solve.powers, perWatt ? solve.incumbent.value() : 0);
  }

  /** Returns whether it was proved that no link can have any secrecy. */
  private boolean tryOtherStarts() {
    solve.setPowers(0.5);
    climb.climb(1);
    boolean hopeless = true;
    double allowed = WORK / Math.pow(model.links, 3);
    for (int i = 0; i < model.links; i++) {
      if (solve.monitor.mustStop() || (i >= allowed && solve.incumbent.value() > 0)) {
        return false;
      }
      hopeless &= favour(i) == Verdict.REFUTED;
    }
    return hopeless;
  }

  /** Climbs from where one link has full power, and the others only what their floors need. */
  private Verdict favour(int link) {
    for (int j = 0; j < model.links; j++) {
      double needed = limits.floor[j] > 0 ? limits.floor[j] / model.direct[j] : 0;
      solve.powers[j] = j == link ? limits.upper[j] : needed;
    }
    double[] rates = solve.floorsOr(Feasibility.FREE);
    rates[link] = Math.max(0, rates[link]);
    Verdict verdict = new Feasibility(solve).search(rates, 0.05, "optimise");
    if (verdict == Verdict.FOUND) {
      solve.incumbent.offer(solve.powers);
      climb.climb(0.01);
    }
    return verdict;
  }
}
