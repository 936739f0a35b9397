package org.hushlink.internal.method.local;

import java.util.List;
import org.hushlink.internal.problem.RateModel;

/**
 * Climbs from one start to a local optimum of sum-secrecy or sum-efficiency.
 *
 * <p>A link without a floor counts as max(s, 0), which is not smooth. So the solver works on the
 * links that have secrecy at the start, while the others may jam or fall silent, and it runs again
 * for as long as that set changes.
 */
final class SumClimb {
  private static final int MAX_ROUNDS = 8;

  /** Generous, since a link left with a trace of power would be called a jammer. */
  private static final double SNAP = 1e-3;

  private final Solve solve;
  private final RateModel model;
  private final RatioProgram program;
  private final boolean[] served;
  private List<Integer> limiting = List.of();
  private boolean converged;

  SumClimb(Solve solve) {
    this.solve = solve;
    model = solve.model;
    program = solve.workspace.ratio;
    served = new boolean[model.links];
  }

  /** Returns whether the incumbent is a point at which the solver converged. */
  boolean converged() {
    return converged;
  }

  /** Returns the links whose floors bind at the incumbent. */
  List<Integer> limitingLinks() {
    return limiting;
  }

  /**
   * Climbs from the powers in hand, which need not meet the floors, and leaves the end there.
   *
   * @param reach how far to look at first: near 1 finds a broad optimum, near 0 the closest one
   * @return whether the incumbent is now a point at which the solver converged
   */
  boolean climb(double reach) {
    double error = 0.3 * solve.tolerance;
    model.update(solve.powers);
    chooseServed();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double[] audible = solve.workspace.audiblePower;
      double margin = solve.floorMargin() * Math.min(1, 100 * reach);
      if (!program.configure(solve.powers, audible, solve.objective, served, margin)
          || !solve.begin(program, 0.1 * reach, reach)) {
        break;
      }
      boolean arrived = solve.converge(program, error);
      double before = solve.incumbent.value();
      double value = solve.harvest(SNAP);
      boolean changed = chooseServed();
      if (value >= solve.incumbent.value() * (1 - 3 * error)) {
        converged = (arrived && !changed) || (converged && value <= before * (1 + 3 * error));
        limiting = solve.limitingLinks(program.ownRows, program.constraintRows);
      }
      if (!changed) {
        break;
      }
      reach = Math.min(reach, 0.01);
    }
    return converged;
  }

  /** Serves the links that have a floor or could have secrecy; returns whether any changed. */
  private boolean chooseServed() {
    boolean changed = false;
    for (int i = 0; i < model.links; i++) {
      boolean secret =
          model.direct[i]
              > model.user.level[i] * model.leakPerPower(i) * (1 + RateModel.LEAST_ADVANTAGE);
      boolean serve = secret || model.limits.floor[i] > 0;
      changed |= serve != served[i];
      served[i] = serve;
    }
    return changed;
  }
}
