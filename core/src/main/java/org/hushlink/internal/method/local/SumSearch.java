package org.hushlink.internal.method.local;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.method.local.sweep.AffineModel;
import org.hushlink.internal.method.local.sweep.LocalSearch;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Diagnosis;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link SumObjective}. Where links are strongly coupled it has many local optima, which
 * differ in who is served. The cheap rung is a {@link LocalSearch} by sweeps, which settles the
 * problems that its model describes. For the rest it supplies starts, beside those of a {@link
 * MultiStart}, and Newton's method climbs from them.
 */
final class SumSearch implements LocalSearch.Watcher {
  /** Sweeps converge this far before moves are tried. */
  private static final double ROUGH = 1e-3;

  /** Up to this many links, Newton climbs are cheap enough to try everything. */
  private static final int FEW_LINKS = 8;

  private final Solve solve;
  private final Problem problem;
  private final SumObjective objective;
  private final SumClimb climb;

  SumSearch(Solve solve, SumObjective objective) {
    this.solve = solve;
    this.objective = objective;
    problem = solve.problem;
    climb = new SumClimb(solve, objective);
  }

  Answer run() {
    if (AffineModel.describes(problem, objective)) {
      Answer answer = sweep();
      if (answer != null) {
        return answer;
      }
      if (solve.incumbent.value() > 0) {
        return finish(false);
      }
    }
    BestResponse start = new BestResponse(problem, solve.workspace.scratch);
    if (solve.resumes(() -> climb.climb(0.01)) && (solve.isPresolved() || isSettled(start))) {
      return answer();
    }
    if (solve.isPresolved() && solve.takeEarlierPowers() && climb.climb(0.01)) {
      return answer();
    }
    setStart();
    if (objective.isLinear()) {
      start.price(solve.powers, objective.dividesByConsumption());
    }
    Feasibility feasibility = new Feasibility(solve);
    Answer failure =
        objective.needsSecrecyEverywhere()
            ? feasibility.secureEveryLink()
            : feasibility.meetFloors();
    if (failure != null) {
      return failure;
    }
    if (climb.climb(objective.countsConsumption() ? 0.015 : 0.3) && isSettled(start)) {
      return answer();
    }
    return finish(!solve.isProvable() && tryOtherStarts());
  }

  private void setStart() {
    if (objective.countsConsumption()) {
      BestResponse.setThrifty(problem, solve.powers, 1);
    } else {
      solve.setPowers(0.5);
    }
  }

  /** Runs the cheap rung on a problem that it describes, and answers if that meets the KKT test. */
  private @Nullable Answer sweep() {
    if (!solve.takeEarlierPowers()) {
      solve.setPowers(1);
      if (objective.countsConsumption()) {
        setStart();
      }
    }
    LocalSearch search = new LocalSearch(AffineModel.of(problem, objective), solve.powers, this);
    search.converge(ROUGH);
    search.explore();
    boolean converged = search.converge(0.3 * solve.tolerance);
    double value = solve.incumbent.offer(search.powers());
    // Running sums lose their digits where gains span more decades than a double holds.
    boolean agrees =
        Math.abs(search.value() / Elementary.LN_2 - value) <= 0.1 * solve.tolerance * value;
    if (!(solve.monitor.hasStopped() || (converged && agrees && value > 0))) {
      return null;
    }
    double[] slopes = search.logSlopesAtUpper();
    return solve.answer(
        converged, Double.NaN, LagrangeMultipliers.later(problem, new double[0], slopes, value));
  }

  @Override
  public void swept(double[] powers) {
    solve.countIteration("optimise", powers);
  }

  @Override
  public boolean mustStop() {
    return solve.monitor.mustStop();
  }

  /** Returns whether it was proved that no link can have any secrecy. */
  private boolean tryOtherStarts() {
    if (!objective.needsSecrecyEverywhere()) {
      climbFromFittedModel();
    }
    boolean suffices = AffineModel.suits(problem, objective) && problem.links > FEW_LINKS;
    return !(suffices && solve.incumbent.value() > 0)
        && new MultiStart(solve, objective, climb).run();
  }

  /** Fits the sweeps' model at the incumbent and climbs from its optimum, while that helps. */
  private void climbFromFittedModel() {
    double before = 0;
    for (int round = 0; round < 3 && !mustStop(); round++) {
      if (round > 0 && !(solve.incumbent.value() > before * (1 + ROUGH))) {
        return;
      }
      before = solve.incumbent.value();
      solve.incumbent.copyPowers(solve.powers);
      Point point = solve.pointInHand();
      LocalSearch search =
          new LocalSearch(AffineModel.fittedAt(point, objective), solve.powers, this);
      search.converge(ROUGH);
      search.explore();
      System.arraycopy(search.powers(), 0, solve.powers, 0, problem.links);
      problem.constraints.project(solve.powers);
      solve.incumbent.offer(solve.powers);
      climb.climb(1e-3);
    }
  }

  /** Climbs from the incumbent, ever more gently, until that is a KKT point. */
  private Answer finish(boolean hopeless) {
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

  private boolean isSettled(BestResponse start) {
    solve.incumbent.copyPowers(solve.powers);
    double efficiency = objective.dividesByConsumption() ? solve.incumbent.value() : 0;
    return solve.isProvable() ? isFinished() : start.isWeaklyCoupled(solve.powers, efficiency);
  }
}
