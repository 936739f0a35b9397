package org.hushlink.internal.problem;

import java.util.Objects;
import org.hushlink.solve.Objective;
import org.jspecify.annotations.Nullable;

/**
 * The best allocation found so far. Every method's answer passes through here, so none can return
 * powers that break a limit or a floor, or a value that is not that of its powers.
 */
public final class Incumbent {
  private final RateModel model;
  private final Objective objective;
  private @Nullable Allocation best;
  private double value = Double.NaN;

  /** Starts with nothing found. */
  public Incumbent(RateModel model, Objective objective) {
    this.model = model;
    this.objective = objective;
  }

  /**
   * Evaluates powers in the model's units, which moves the model, and keeps them if they meet the
   * floors and are the best yet.
   *
   * @return their value, or NaN if they miss a floor
   */
  public double offer(double[] powers) {
    return offer(Allocation.ofPowers(model, powers));
  }

  /** Does the same for an allocation that is within the power limits. */
  public double offer(Allocation candidate) {
    if (!candidate.meetsFloors()) {
      return Double.NaN;
    }
    double offered = candidate.value(objective);
    if (best == null || (objective == Objective.MIN_POWER ? offered < value : offered > value)) {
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

  /** Writes the best powers, in the model's units. */
  public void copyPowers(double[] out) {
    double[] watts = allocation().watts;
    for (int j = 0; j < watts.length; j++) {
      out[j] = watts[j] / model.limits.unitWatts[j];
    }
  }
}
