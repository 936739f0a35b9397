package org.hushlink.internal.method.local;

import java.util.Arrays;
import org.hushlink.internal.certificate.LogConcaveCertificate;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.optim.ipm.Iterate;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.jspecify.annotations.Nullable;

/**
 * Climbs from one start to a local optimum of a {@link SumObjective}.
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
  private final Problem problem;
  private final SumObjective objective;
  private final boolean[] served;
  private @Nullable LagrangeMultipliers multipliers;
  private double bound = Double.NaN;

  /** The highest value at which the solver has converged. */
  private double summit = Double.NaN;

  SumClimb(Solve solve, SumObjective objective) {
    this.solve = solve;
    this.objective = objective;
    problem = solve.problem;
    served = new boolean[problem.links];
  }

  /** Returns whether the incumbent is a point at which the solver converged. */
  boolean converged() {
    return summit >= solve.incumbent.value() * (1 - solve.tolerance);
  }

  /** Returns the best bound that was proved, or NaN. */
  double bound() {
    return bound;
  }

  /** Returns the multipliers at the incumbent. */
  @Nullable LagrangeMultipliers multipliers() {
    return multipliers;
  }

  /**
   * Climbs from the powers in hand, which need not meet the floors, and leaves the end there.
   *
   * @param reach how far to look at first: near 1 finds a broad optimum, near 0 the closest one
   * @return whether the incumbent is now a point at which the solver converged
   */
  boolean climb(double reach) {
    chooseServed();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double margin = solve.floorMargin() * Math.min(1, 100 * reach);
      double slack = 0.1 * Math.min(reach, 1.0 / problem.links);
      SumProgram program =
          new SumProgram(solve.workspace, objective, solve.powers, served, slack, margin);
      Convergence rule =
          new Convergence(
              program, 0.3 * solve.tolerance, at -> !solve.isProvable() || certifies(program, at));
      Iterate at =
          program.isDefined() ? solve.run(program, 0.1 * reach, reach, "optimise", rule) : null;
      if (at == null) {
        break;
      }
      double value = solve.offer(at, objective.isLogarithmic() ? 1e-7 : SNAP);
      if (value < program.value(at) * (1 - 0.1 * solve.tolerance)) {
        // A bound that is near but does not bind has drawn the point away.
        value = solve.offer(at, 0);
      }
      boolean changed = chooseServed();
      if (value >= solve.incumbent.value() * (1 - solve.tolerance)) {
        summit = rule.wasReached(at) && !changed && !(summit > value) ? value : summit;
        multipliers = program.multipliers(at, program.ownRows);
      }
      if (!changed) {
        break;
      }
      reach = Math.min(reach, 0.01);
    }
    return converged();
  }

  /** Serves the links that must or could have secrecy; returns whether any changed. */
  private boolean chooseServed() {
    Point point = null;
    boolean changed = false;
    for (int i = 0; i < problem.links; i++) {
      boolean serve = problem.weights[i] > 0;
      if (serve && !objective.needsSecrecyEverywhere() && problem.secrecyFloor[i] == 0) {
        point = point == null ? solve.pointInHand() : point;
        serve = point.hasAdvantage(i);
      }
      changed |= serve != served[i];
      served[i] = serve;
    }
    return changed;
  }

  /**
   * Bounds a geometric mean of rates by an iterate's multipliers; returns whether that is close.
   */
  private boolean certifies(SumProgram program, Iterate at) {
    double[] floors = new double[problem.links];
    for (int k = program.ownRows; k < program.constraintRows; k++) {
      floors[program.rows.link[k]] += at.multiplier(k);
    }
    double[] rows = new double[problem.constraints.rows.length];
    Arrays.setAll(rows, r -> at.multiplier(program.constraintRows + r));
    double[] powers = Arrays.copyOf(at.point(), problem.links);
    for (int j = 0; j < powers.length; j++) {
      powers[j] = served[j] || problem.hasFloor(j) ? powers[j] : problem.constraints.lower[j];
    }
    problem.evaluate(powers, solve.workspace.scratch);
    double reached = Math.exp(at.objective());
    double proved = LogConcaveCertificate.bound(solve.workspace.scratch, floors, rows, reached);
    bound =
        bound < proved / Elementary.LN_2 || !Double.isFinite(proved)
            ? bound
            : proved / Elementary.LN_2;
    return proved <= reached * (1 + 0.5 * solve.tolerance);
  }
}
