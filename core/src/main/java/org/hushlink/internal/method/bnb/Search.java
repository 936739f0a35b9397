package org.hushlink.internal.method.bnb;

import java.util.function.BooleanSupplier;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound. Every allocation that reaches the goal's level is in a box of the
 * frontier or in the box in hand, so the highest of their bounds and the level is always a bound.
 */
final class Search {
  /** A box is narrowed again while a round leaves less than this share of its gap. */
  private static final double WORTH_NARROWING = 0.8;

  final Candidates candidates;

  private final RateModel model;
  private final Cutoff goal;
  private final Monitor monitor;
  private final Propagation propagation;
  private final Frontier frontier;

  /** The lowest bound on the score that has been proved. */
  private double bound = Double.POSITIVE_INFINITY;

  Search(Network network, Objective objective, double tolerance, Monitor monitor, long bytes) {
    this.monitor = monitor;
    model = new RateModel(network);
    goal = new Cutoff(objective, model.limits, tolerance);
    candidates = new Candidates(network, objective, goal, monitor);
    propagation = new Propagation(model, goal, monitor::mustStop);
    frontier = new Frontier(model.links, bytes - Relaxation.bytes(model.links));
  }

  /** Takes over a bound that was proved elsewhere, in the objective's unit; NaN stands for none. */
  void assume(double provedValue) {
    if (goal.scoreOf(provedValue) < bound) {
      bound = goal.scoreOf(provedValue);
    }
  }

  /** Returns the proved bound, in the objective's unit. */
  double bound() {
    return goal.valueOf(bound);
  }

  /**
   * Searches until told to stop, by the monitor or by the caller, or until memory is used up.
   *
   * @return whether it proved that nothing beats the best allocation by the tolerance or, without a
   *     best allocation, that there is none
   */
  boolean run(BooleanSupplier enough) {
    candidates.offer(Allocation.ofPowers(model.problem, model.limits.lower, model.point));
    Box root = propagation.everything();
    if (propagation.shrink(root)) {
      plant(root);
    }
    publish(Double.NEGATIVE_INFINITY);
    if (mayGoOn(enough)) {
      Relaxation relaxation = new Relaxation(model, goal, propagation, monitor::mustStop);
      Branching branching = new Branching(model, goal, propagation.planes);
      do {
        Box box = frontier.removeBest();
        monitor.count(1);
        if (examine(box, relaxation)) {
          split(box, branching.choose(box, relaxation.point));
        }
        publish(Double.NEGATIVE_INFINITY);
      } while (mayGoOn(enough));
    }
    return frontier.bound() < goal.level || isClosed();
  }

  private boolean isClosed() {
    return bound <= goal.level && candidates.value() > 0;
  }

  private boolean mayGoOn(BooleanSupplier enough) {
    return frontier.reaches(goal.level)
        && !isClosed()
        && !frontier.isFull()
        && !monitor.mustStop()
        && !enough.getAsBoolean();
  }

  /**
   * No bound comes within a relative tolerance of 0. So if the best sum is 0, each link in turn is
   * taken to be the first that has secrecy, which can be refuted.
   */
  private void plant(Box root) {
    if (goal.shape != Cutoff.Shape.SUM || candidates.value() != 0) {
      frontier.add(root);
      return;
    }
    for (int i = 0; i < model.links; i++) {
      Box served = root.copy();
      if (served.atLeast(root.rate(i), Cutoff.NO_SECRECY)) {
        frontier.add(served);
      }
      root.atMost(root.rate(i), Cutoff.NO_SECRECY);
    }
  }

  /** Bounds and narrows a box in turns, and returns whether it may still reach the level. */
  private boolean examine(Box box, Relaxation relaxation) {
    double lastGap = Double.POSITIVE_INFINITY;
    while (propagation.shrink(box) && relaxation.bound(box)) {
      candidates.tryPowers(relaxation.point);
      double gap = box.bound - goal.level;
      if (gap < 0 || !(gap < WORTH_NARROWING * lastGap) || monitor.mustStop()) {
        return !(gap < 0);
      }
      lastGap = gap;
      publish(box.bound);
      if (!relaxation.narrow(box)) {
        return false;
      }
    }
    return false;
  }

  private void split(Box box, Branching.@Nullable Split split) {
    if (split == null) {
      frontier.abandon(box);
      return;
    }
    box.depth++;
    Box upper = box.copy();
    box.high[split.quantity()] = split.at();
    upper.low[split.quantity()] = split.at();
    frontier.add(box);
    frontier.add(upper);
  }

  private void publish(double boundInHand) {
    bound = Math.min(bound, Math.max(goal.level, Math.max(boundInHand, frontier.bound())));
    boolean refuted = candidates.best() == null && bound <= goal.level;
    monitor.report("search", candidates.value(), refuted ? Double.NaN : bound());
  }
}
