package org.hushlink.internal.method.local;

import java.util.List;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.RateModel;
import org.hushlink.internal.result.Answer;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/** Looks for powers that exceed given secrecy rates, or for a proof that there are none. */
final class Feasibility {
  /** Stands for a link of which nothing is asked. */
  static final double FREE = -1;

  /**
   * A rate of 0 counts as refuted when no powers exceed it by this many nats. Without some such
   * allowance, an eavesdropper whose channel equals a user's would be at the mercy of rounding.
   */
  private static final double NO_SECRECY = 2 * RateModel.LEAST_ADVANTAGE;

  /** Headroom below this is rounding, and does not count as found. */
  private static final double THIN = 1e-14;

  /** A proof from few rows names few links, so small multipliers are first left out. */
  private static final double[] CUTOFFS = {0.5, 0.05, 1e-3, 1e-6, 0};

  /** How a search ended. */
  enum Verdict {
    FOUND,
    REFUTED,
    UNKNOWN
  }

  private final Solve solve;
  private final RateModel model;
  private final HeadroomProgram program;
  private List<Integer> culprits = List.of();
  private double thin;

  Feasibility(Solve solve) {
    this.solve = solve;
    model = solve.model;
    program = solve.workspace.headroom;
  }

  /** Returns the links that carried the last proof, or that held back the last failed search. */
  List<Integer> culprits() {
    return culprits;
  }

  /** Returns whether the last failure stands without asking anything of links with no floor. */
  boolean blamesFloors(boolean proved) {
    for (int i = 0; i < model.links; i++) {
      if (model.limits.floor[i] == 0 && (!proved || culprits.contains(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Gives the incumbent powers that meet the floors, or returns the answer that none were found.
   */
  @Nullable Answer meetFloors() {
    Verdict verdict = model.limits.hasFloors() ? decide(solve.floorsOr(FREE)) : Verdict.FOUND;
    if (verdict == Verdict.REFUTED) {
      return Answer.none(Status.INFEASIBLE, culprits);
    }
    solve.incumbent.offer(solve.powers);
    return solve.incumbent.exists() ? null : Answer.none(Status.NOT_FOUND, culprits);
  }

  /**
   * Searches from the powers in hand, and leaves there what it finds. Under gain error, a failed
   * search goes on to seek a proof on a network that is at least as good.
   *
   * @param rates the nats asked of each link, or {@link #FREE}
   */
  Verdict decide(double[] rates) {
    Verdict verdict = search(rates, 0.5, "feasibility");
    if (verdict != Verdict.UNKNOWN || model.knowsUserGains() || solve.monitor.mustStop()) {
      return verdict;
    }
    try (Workspace workspace = solve.workspace.openOptimistic()) {
      Solve inner = solve.on(workspace, solve.tolerance);
      Feasibility relaxed = new Feasibility(inner);
      if (relaxed.search(rates, 0.5, "proof") == Verdict.REFUTED) {
        culprits = relaxed.culprits;
        return Verdict.REFUTED;
      }
      System.arraycopy(inner.powers, 0, solve.powers, 0, model.links);
    }
    // Gain error makes the search local, and the optimistic network's point is a second start.
    return search(rates, 0.5, "feasibility");
  }

  /**
   * Runs the solver once.
   *
   * @param distance a guess at how far the least headroom is from its best
   */
  Verdict search(double[] rates, double distance, String stage) {
    thin = THIN;
    for (int i = 0; i < model.links; i++) {
      thin = rates[i] == 0 ? THIN + RateModel.LEAST_ADVANTAGE : thin;
      if (rates[i] >= 0 && isHopeless(i, rates[i])) {
        culprits = List.of(i);
        return Verdict.REFUTED;
      }
    }
    model.limits.project(solve.powers);
    program.configure(solve.powers, solve.workspace.audiblePower, rates, distance);
    if (program.leastHeadroom() > 1e-3 * distance + thin) {
      return Verdict.FOUND;
    }
    if (!solve.begin(program, 0.1 * distance, 2 * distance)) {
      return Verdict.UNKNOWN;
    }
    Verdict verdict = iterate(stage);
    // Floors with no room to spare can be met only with a link exactly at its limit.
    solve.takePoint(verdict == Verdict.UNKNOWN ? 1e-9 : 0);
    model.limits.project(solve.powers);
    if (verdict == Verdict.UNKNOWN) {
      culprits = solve.limitingLinks(0, program.ownRows);
    }
    return verdict;
  }

  /** Whether the link would miss the rate even alone, at full power and with no eavesdropper. */
  private boolean isHopeless(int link, double rate) {
    double bestSinr = model.direct[link] * model.limits.upper[link] / model.user.quietLevel();
    return rate > 0 ? bestSinr * (1 + 1e-13) < Elementary.expm1(rate) : bestSinr < 1e-100;
  }

  private Verdict iterate(String stage) {
    while (solve.step(stage)) {
      double least = program.leastHeadroom();
      double error = solve.solver.error();
      double promised = solve.solver.objective();
      solve.solver.aimAt(Math.max(1e-16, 0.05 * Math.min(promised, error)));
      if (least > thin) {
        if (least > Math.min(0.1, error) && program.isWithinBudget()) {
          return Verdict.FOUND;
        }
      } else if (!model.knowsUserGains()) {
        if (error < -1e-3 * promised) {
          return Verdict.UNKNOWN;
        }
      } else if (error < Math.max(-0.3 * least, 1e-3) && isRefuted()) {
        return Verdict.REFUTED;
      }
      if (error < 1e-15) {
        break;
      }
    }
    if (program.leastHeadroom() > thin) {
      return Verdict.FOUND;
    }
    return model.knowsUserGains() && isRefuted() ? Verdict.REFUTED : Verdict.UNKNOWN;
  }

  private boolean isRefuted() {
    Rows rows = solve.workspace.rows;
    TangentProof proof = solve.workspace.proof;
    double largest = 0;
    for (int k = 0; k < program.ownRows; k++) {
      largest = Math.max(largest, solve.solver.multiplier(k));
    }
    for (double cutoff : CUTOFFS) {
      proof.clear();
      boolean asksRate = false;
      for (int k = 0; k < program.ownRows; k++) {
        if (solve.solver.multiplier(k) >= cutoff * largest) {
          proof.add(rows, k, solve.solver.multiplier(k), rows.threshold[k]);
          asksRate |= rows.threshold[k] > 0;
        }
      }
      if (proof.refutes(asksRate ? 0 : NO_SECRECY)) {
        culprits = proof.links();
        return true;
      }
    }
    return false;
  }
}
