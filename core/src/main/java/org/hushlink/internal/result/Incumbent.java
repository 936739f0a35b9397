package org.hushlink.internal.result;

import java.util.Objects;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.solve.Objective;
import org.jspecify.annotations.Nullable;

/**
 * The best allocation found so far. Every method's answer passes through here, so none can return
 * powers that break a limit or a floor, or a value that is not that of its powers.
 */
public final class Incumbent {
  private final Problem problem;
  private final ObjectiveFunction objective;
  private final Point point;
  private @Nullable Allocation best;
  private double value = Double.NaN;

  /** Starts with nothing found. */
  public Incumbent(Problem problem, Objective objective) {
    this(problem, objective, new Point(problem));
  }

  /** Does the same with a point to evaluate candidates on, which nothing else may rely on. */
  public Incumbent(Problem problem, Objective objective, Point scratch) {
    this.problem = problem;
    this.objective = ObjectiveFunction.of(objective);
    point = scratch;
  }

  /**
   * Moves powers in the problem's units into the power region and evaluates them, keeping nothing.
   */
  public Allocation evaluate(double[] powers) {
    return Allocation.ofPowers(problem, powers, point);
  }

  /**
   * Evaluates powers in the problem's units, and keeps them if they meet the floors and are the
   * best yet.
   *
   * @return their value, or NaN if they miss a floor
   */
  public double offer(double[] powers) {
    return offer(evaluate(powers));
  }

  /** Does the same for an allocation that is within the power limits. */
  public double offer(Allocation candidate) {
    if (!candidate.meetsFloors()) {
      return Double.NaN;
    }
    double offered = objective.value(candidate.network, candidate.watts, candidate.secrecyRates);
    if (best == null || (objective.isMinimised() ? offered < value : offered > value)) {
      best = candidate;
      value = offered;
    }
    return offered;
  }

  /**
   * Offers, for a maximised objective, an allocation that wins also if it ties, to within rounding.
   */
  public void prefer(Allocation candidate) {
    double offered = offer(candidate);
    if (offered >= value * (1 - 1e-12)) {
      best = candidate;
      value = offered;
    }
  }

  /** Returns whether anything was kept. */
  public boolean exists() {
    return best != null;
  }

  /** Returns the best value in the objective's unit, or NaN if nothing was kept. */
  public double value() {
    return value;
  }

  /** Returns the best allocation, which must exist. */
  public Allocation allocation() {
    return Objects.requireNonNull(best);
  }

  /** Writes the best powers, in the problem's units. */
  public void copyPowers(double[] out) {
    allocation().copyPowers(out);
  }
}
