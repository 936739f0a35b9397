package org.hushlink.internal.method.bnb;

import java.util.function.BooleanSupplier;
import org.hushlink.internal.result.Monitor;
import org.hushlink.solve.Objective;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound. Every allocation that reaches the cutoff is in a box of the frontier
 * or in the box in hand, so the highest of their bounds and the cutoff is always a bound.
 */
final class Search {
  /** A box is narrowed again while a round leaves less than this share of its gap. */
  private static final double WORTH_NARROWING = 0.8;

  final Candidates candidates;

  private final SearchSpace space;
  private final Cutoff cutoff;
  private final Monitor monitor;
  private final Propagation propagation;
  private final Enclosure enclosure;
  private final Frontier frontier;

  /** The lowest bound on the score that has been proved. */
  private double bound = Double.POSITIVE_INFINITY;

  Search(SearchSpace space, Objective objective, double tolerance, Monitor monitor, long bytes) {
    this.space = space;
    this.monitor = monitor;
    cutoff = new Cutoff(space.problem, objective, tolerance);
    candidates = new Candidates(space.original, objective, cutoff, monitor);
    propagation = new Propagation(space, cutoff, monitor::mustStop);
    enclosure = new Enclosure(space.problem);
    frontier = new Frontier(cutoff.quantities(), bytes - Relaxation.bytes(space, cutoff));
  }

  /** Takes over a bound that was proved elsewhere, in the objective's unit; NaN stands for none. */
  void assume(double provedValue) {
    if (cutoff.scoreOf(provedValue) < bound) {
      bound = cutoff.scoreOf(provedValue);
    }
  }

  /** Takes over the bound of an earlier search for the same objective. */
  void assume(Search earlier) {
    bound = Math.min(bound, earlier.bound);
  }

  /** Returns the proved bound, in the objective's unit. */
  double bound() {
    return cutoff.valueOf(bound);
  }

  /**
   * Searches until told to stop, by the monitor or by the caller, or until memory is used up.
   *
   * @return whether it proved that nothing beats the best allocation by the tolerance or, without a
   *     best allocation, that there is none
   */
  boolean run(BooleanSupplier enough) {
    candidates.offerLeastPowers();
    plant();
    publish(Double.NEGATIVE_INFINITY);
    if (mayGoOn(enough)) {
      Relaxation relaxation = new Relaxation(space, cutoff, monitor::mustStop);
      Branching branching = new Branching(space, cutoff);
      do {
        Box box = frontier.removeBest();
        monitor.count(1);
        boolean hadNone = candidates.best() == null;
        if (examine(box, relaxation)) {
          split(box, branching.choose(box, enclosure, relaxation.point));
        }
        if (hadNone && isSumOfNothing()) {
          plant();
        }
        publish(Double.NEGATIVE_INFINITY);
      } while (mayGoOn(enough));
    }
    return frontier.bound() < cutoff.score || isClosed();
  }

  private boolean isClosed() {
    return bound <= cutoff.score && candidates.value() > 0;
  }

  private boolean mayGoOn(BooleanSupplier enough) {
    return frontier.reaches(cutoff.score)
        && !isClosed()
        && !frontier.isFull()
        && !monitor.mustStop()
        && !enough.getAsBoolean();
  }

  /**
   * No bound comes within a relative tolerance of 0. So if the best sum is 0, each link in turn is
   * taken to be the first that has secrecy, which can be refuted.
   */
  private void plant() {
    frontier.clear();
    for (Box root : space.roots(propagation.everything())) {
      if (propagation.shrink(root, enclosure)) {
        plant(root);
      }
    }
  }

  private void plant(Box root) {
    if (!isSumOfNothing()) {
      frontier.add(root);
      return;
    }
    for (int i = 0; i < space.problem.links; i++) {
      if (!cutoff.counts(i)) {
        continue;
      }
      Box served = root.copy();
      if (served.atLeast(root.rate(i), Cutoff.NO_SECRECY)) {
        frontier.add(served);
      }
      root.atMost(root.rate(i), Cutoff.NO_SECRECY);
    }
  }

  private boolean isSumOfNothing() {
    return cutoff.addsRates() && candidates.value() == 0;
  }

  /** Bounds and narrows a box in turns, and returns whether it may still reach the cutoff. */
  private boolean examine(Box box, Relaxation relaxation) {
    double lastGap = Double.POSITIVE_INFINITY;
    while (propagation.shrink(box, enclosure) && relaxation.bound(box, enclosure)) {
      double[] powers = new double[space.original.links];
      space.toPowers(relaxation.point, powers);
      candidates.tryPowers(powers);
      double gap = box.bound - cutoff.score;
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
    bound = Math.min(bound, Math.max(cutoff.score, Math.max(boundInHand, frontier.bound())));
    boolean refuted = candidates.best() == null && bound <= cutoff.score;
    monitor.report("search", candidates.value(), refuted ? Double.NaN : bound());
  }
}
