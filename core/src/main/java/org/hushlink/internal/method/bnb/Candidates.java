package org.hushlink.internal.method.bnb;

import org.hushlink.internal.method.local.Newton;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Incumbent;
import org.hushlink.internal.result.Monitor;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * Turns the relaxation's points into allocations, keeps the best, and raises the cutoff to match.
 */
final class Candidates {
  /** A point that would be the best but for a missed floor is polished once in so many tries. */
  private static final int PROMISING_SPACING = 8;

  /** Values that differ by less than this share are taken to belong to one local optimum. */
  private static final double SAME_OPTIMUM = 1e-5;

  private final Problem problem;
  private final Objective objective;
  private final Cutoff cutoff;
  private final Monitor monitor;
  private final Incumbent incumbent;

  /** The first climb that ended at the best value, whose multipliers explain it. */
  private @Nullable Answer climb;

  private long tries;
  private long polishes;

  Candidates(Problem problem, Objective objective, Cutoff cutoff, Monitor monitor) {
    this.problem = problem;
    this.objective = objective;
    this.cutoff = cutoff;
    this.monitor = monitor;
    incumbent = new Incumbent(problem, objective);
  }

  @Nullable Allocation best() {
    return incumbent.exists() ? incumbent.allocation() : null;
  }

  /** Returns the best value in the objective's unit, or NaN. */
  double value() {
    return incumbent.value();
  }

  /** Returns the best allocation, which must exist, as an answer. */
  Answer answer(Status status, double bound) {
    Allocation best = incumbent.allocation();
    return climb != null
        ? new Answer(status, best, bound, climb.diagnosis(), climb.warmStart())
        : new Answer(status, best, bound, () -> Culprits.binding(best, objective), null);
  }

  /** Offers the end of a climb. */
  void offer(Answer answer) {
    offer(answer.allocation());
    climb = climb == null && isBest(answer) ? answer : climb;
  }

  /** Offers the least powers that the network allows. */
  void offerLeastPowers() {
    offer(incumbent.evaluate(problem.constraints.lower));
  }

  /**
   * Tries powers in the problem's units. They are polished if they are the best yet, often if only
   * a floor stands in the way of that, and otherwise ever more rarely.
   */
  void tryPowers(double[] powers) {
    tries++;
    Allocation candidate = incumbent.evaluate(powers);
    boolean promising = isBetter(candidate) && polishes <= 2 + tries / PROMISING_SPACING;
    if (offer(candidate) || promising || Long.bitCount(tries) == 1) {
      polishes++;
      offer(Newton.polish(problem, objective, powers, monitor.silent()));
    }
  }

  /** Keeps an allocation if it meets the floors and is the best yet, and says whether it did. */
  private boolean offer(@Nullable Allocation allocation) {
    if (allocation == null || !allocation.meetsFloors() || !isBetter(allocation)) {
      return false;
    }
    incumbent.offer(allocation);
    cutoff.beat(incumbent.value());
    climb = climb != null && isBest(climb) ? climb : null;
    return true;
  }

  private boolean isBest(Answer answer) {
    Allocation allocation = answer.allocation();
    return allocation != null
        && Math.abs(allocation.value(objective) - value()) <= SAME_OPTIMUM * value();
  }

  private boolean isBetter(Allocation allocation) {
    double value = allocation.value(objective);
    if (!incumbent.exists()) {
      return value > 0 || cutoff.leastRate == 0;
    }
    return cutoff.scoreOf(value) > cutoff.scoreOf(incumbent.value());
  }
}
