package org.hushlink.internal.method.bnb;

import org.hushlink.internal.method.local.Newton;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Incumbent;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.jspecify.annotations.Nullable;

/** Turns the relaxation's points into allocations, keeps the best, and raises the goal to match. */
final class Candidates {
  /** A point that would be the best but for a missed floor is polished once in so many tries. */
  private static final int PROMISING_SPACING = 8;

  private final RateModel model;
  private final Objective objective;
  private final Cutoff goal;
  private final Monitor monitor;
  private final Incumbent incumbent;
  private long tries;
  private long polishes;

  Candidates(Network network, Objective objective, Cutoff goal, Monitor monitor) {
    this.objective = objective;
    this.goal = goal;
    this.monitor = monitor;
    model = new RateModel(network);
    incumbent = new Incumbent(model.problem, objective);
  }

  @Nullable Allocation best() {
    return incumbent.exists() ? incumbent.allocation() : null;
  }

  /** Returns the best value in the objective's unit, or NaN. */
  double value() {
    return incumbent.value();
  }

  /** Keeps an allocation if it meets the floors and is the best yet, and says whether it did. */
  boolean offer(@Nullable Allocation allocation) {
    if (allocation == null || !allocation.meetsFloors() || !isBetter(allocation)) {
      return false;
    }
    incumbent.offer(allocation);
    goal.beat(incumbent.value());
    return true;
  }

  /**
   * Tries powers in the model's units. They are polished if they are the best yet, often if only a
   * floor stands in the way of that, and otherwise ever more rarely.
   */
  void tryPowers(double[] powers) {
    tries++;
    Allocation candidate = Allocation.ofPowers(model.problem, powers, model.point);
    boolean promising = isBetter(candidate) && polishes <= 2 + tries / PROMISING_SPACING;
    if (offer(candidate) || promising || Long.bitCount(tries) == 1) {
      polishes++;
      offer(Newton.polish(model.problem, objective, powers, monitor.silent()).allocation());
    }
  }

  private boolean isBetter(Allocation allocation) {
    double value = allocation.value(objective);
    if (!incumbent.exists()) {
      return value > 0 || goal.leastRate == 0;
    }
    return goal.scoreOf(value) > goal.scoreOf(incumbent.value());
  }
}
