package org.hushlink.internal.method.local;

import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Diagnosis;

/**
 * Solves a {@link SumObjective}. Where links are strongly coupled it has many local optima, which
 * differ in who is served; so it also climbs from starts that each favour one link.
 */
final class SumSearch {
  /** The number of further starts is at most this over links³: all of them up to 74 links. */
  private static final double WORK = 3e7;

  private final Solve solve;
  private final Problem problem;
  private final SumObjective objective;
  private final BestResponse start;
  private final Feasibility feasibility;
  private final SumClimb climb;

  SumSearch(Solve solve, SumObjective objective) {
    this.solve = solve;
    this.objective = objective;
    problem = solve.problem;
    start = new BestResponse(problem, solve.workspace.scratch);
    feasibility = new Feasibility(solve);
    climb = new SumClimb(solve, objective);
  }

  Answer run() {
    if (solve.resumes(() -> climb.climb(0.01)) && isSettled()) {
      return answer();
    }
    if (objective.countsConsumption()) {
      start.setThrifty(solve.powers, 1);
    } else {
      solve.setPowers(0.5);
    }
    if (objective.isLinear()) {
      start.price(solve.powers, objective.dividesByConsumption());
    }
    Answer failure =
        objective.needsSecrecyEverywhere()
            ? feasibility.secureEveryLink()
            : feasibility.meetFloors();
    if (failure != null) {
      return failure;
    }
    if (climb.climb(objective.countsConsumption() ? 0.015 : 0.3) && isSettled()) {
      return answer();
    }
    boolean hopeless = !objective.needsSecrecyEverywhere() && tryOtherStarts();
    boolean secret = solve.incumbent.value() > 0;
    for (double reach = 1e-2; secret && !isFinished() && reach > 1e-11; reach *= 1e-2) {
      solve.incumbent.copyPowers(solve.powers);
      climb.climb(reach);
    }
    silenceIdlers();
    return secret ? answer() : solve.answer(true, hopeless ? 0 : Double.NaN, () -> Diagnosis.NONE);
  }

  private boolean isFinished() {
    return solve.isProvable() ? solve.isProvedBy(climb.bound()) : climb.converged();
  }

  /** Turns down each link that has no secrecy of its own and helps no other. */
  private void silenceIdlers() {
    double[] lower = problem.constraints.lower;
    for (int j = 0; j < problem.links && !solve.monitor.mustStop(); j++) {
      solve.incumbent.copyPowers(solve.powers);
      boolean counts = problem.weights[j] > 0 && solve.incumbent.allocation().secrecyRates[j] > 0;
      if (!counts && solve.powers[j] > lower[j]) {
        solve.powers[j] = lower[j];
        solve.incumbent.prefer(solve.incumbent.evaluate(solve.powers));
      }
    }
  }

  private Answer answer() {
    return solve.answer(climb.converged(), climb.bound(), climb.multipliers());
  }

  private boolean isSettled() {
    solve.incumbent.copyPowers(solve.powers);
    double efficiency = objective.dividesByConsumption() ? solve.incumbent.value() : 0;
    return solve.isProvable() ? isFinished() : start.isWeaklyCoupled(solve.powers, efficiency);
  }

  /** Returns whether it was proved that no link can have any secrecy. */
  private boolean tryOtherStarts() {
    solve.setPowers(0.5);
    climb.climb(1);
    boolean hopeless = true;
    double allowed = WORK / Math.pow(problem.links, 3);
    for (int i = 0; i < problem.links; i++) {
      if (solve.monitor.mustStop() || (i >= allowed && solve.incumbent.value() > 0)) {
        return false;
      }
      hopeless &= problem.weights[i] == 0 || favour(i) == Feasibility.Verdict.REFUTED;
    }
    return hopeless;
  }

  /** Climbs from where one link has full power, and the others only what their floors need. */
  private Feasibility.Verdict favour(int link) {
    for (int j = 0; j < problem.links; j++) {
      double sinr = Math.max(problem.secrecyFloor[j], problem.sinrFloor[j]);
      double needed = sinr > 0 ? sinr / problem.direct[j] : 0;
      solve.powers[j] = j == link ? problem.constraints.upper[j] : needed;
    }
    double[] rates = feasibility.floorsOr(Feasibility.FREE);
    rates[link] = Math.max(0, rates[link]);
    Feasibility.Verdict verdict = feasibility.search(rates, 0.05, "optimise").verdict();
    if (verdict == Feasibility.Verdict.FOUND) {
      solve.incumbent.offer(solve.powers);
      climb.climb(0.01);
    }
    return verdict;
  }
}
