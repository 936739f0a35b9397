package org.hushlink.newton;

import java.util.List;
import org.hushlink.model.Limits;
import org.hushlink.model.RateModel;
import org.hushlink.newton.Feasibility.Verdict;
import org.hushlink.outcome.Answer;

/** Solves sum-secrecy and sum-efficiency, which can have many local optima, from several starts. */
final class SumSearch {
  private final Solve solve;
  private final RateModel model;
  private final Limits limits;
  private final SumClimb climb;

  SumSearch(Solve solve) {
    this.solve = solve;
    model = solve.model;
    limits = model.limits;
    climb = new SumClimb(solve);
  }

  Answer run() {
    solve.setPowers(0.5);
    Answer failure = new Feasibility(solve).meetFloors();
    if (failure != null) {
      return failure;
    }
    double error = 1e-2 * solve.tolerance;
    climb.climb(1, error);
    boolean hopeless = true;
    for (int i = 0; i < model.links; i++) {
      hopeless &= !favour(i, error);
    }
    if (solve.incumbent.value() == 0) {
      return solve.answer(true, hopeless ? 0 : Double.NaN, List.of());
    }
    for (double reach = 1e-2; !climb.converged() && reach > 1e-9; reach *= 1e-2) {
      solve.incumbent.copyPowers(solve.powers);
      climb.climb(reach, error);
    }
    return solve.answer(climb.converged(), Double.NaN, climb.limitingLinks());
  }

  private boolean favour(int link, double error) {
    System.arraycopy(limits.lower, 0, solve.powers, 0, model.links);
    solve.powers[link] = limits.upper[link];
    for (int j = 0; j < model.links; j++)
      if (limits.floor[j] > 0)
        solve.powers[j] =
            Math.max(solve.powers[j], Math.min(limits.upper[j], limits.floor[j] / model.direct[j]));
    double[] rates = solve.floorsOr(Feasibility.FREE);
    rates[link] = Math.max(0, rates[link]);
    Verdict verdict = new Feasibility(solve).search(rates, 0.05, "optimise");
    if (verdict == Verdict.FOUND) climb.climb(0.01, error);
    return verdict != Verdict.REFUTED;
  }
}
