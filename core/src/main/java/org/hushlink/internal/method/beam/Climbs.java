package org.hushlink.internal.method.beam;

import org.hushlink.internal.method.beam.BeamSolve.Candidate;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/** Runs climbs of one {@link Freedom} for a solve, and gives it what they find. */
final class Climbs {
  /** How much a climb is guessed to gain from a start, and from what was nearly an optimum. */
  private static final double FAR = 0.1;

  private static final double NEAR = 1e-3;

  final Freedom freedom;

  /** The links that would add to the value if they had secrecy. */
  final boolean[] weighted;

  private final BeamSolve solve;
  private final boolean settles;

  /** The multipliers of the power limits in the best climb, or in the last if none found beams. */
  private double @Nullable [] limitMultipliers;

  /**
   * Sets what the climbs may do.
   *
   * @param settles whether a local optimum under this freedom is one of the whole request
   */
  Climbs(BeamSolve solve, boolean turnsData, boolean settles) {
    this.solve = solve;
    this.settles = settles;
    freedom = Freedom.of(solve.channels, turnsData);
    weighted = solve.needSecrecy.clone();
    Network network = solve.network;
    for (int i = 0; i < weighted.length && choosesLinks(); i++) {
      double reach = network.gain(i, network.servedBy(i)) * solve.limits.most(i);
      weighted[i] = network.weight(i) > 0 && reach > 0;
    }
  }

  /** Returns whether the objective is a sum from which links may drop out. */
  boolean choosesLinks() {
    return solve.function instanceof SumObjective && !solve.function.needsSecrecyEverywhere();
  }

  /** Climbs with the links that have secrecy at the start, and those that must have it. */
  @Nullable Candidate from(Beams start) {
    return climb(start, solve.needSecrecy, FAR);
  }

  /** Climbs after first giving some links secrecy, if they can all have it. */
  @Nullable Candidate serving(Beams start, boolean[] wanted) {
    return climb(start, wanted, FAR);
  }

  /** Offers where one climb ends, and returns that if it meets the floors. */
  private @Nullable Candidate climb(Beams start, boolean[] wanted, double gap) {
    if (solve.isOver()) {
      return null;
    }
    Climb climb = new Climb(solve, freedom, start);
    boolean reached = climb.reach(wanted) || (choosesLinks() && climb.reach(solve.needSecrecy));
    if (reached) {
      climb.ascend(gap);
    }
    Candidate found = solve.evaluate(climb.beams());
    Candidate best = solve.best();
    if (best == null || (found != null && solve.gain(best.value(), found.value()) < 1e-4)) {
      limitMultipliers = climb.limitMultipliers();
    }
    LagrangeMultipliers multipliers = climb.multipliers();
    if (found != null && reached && settles && climb.hasConverged()) {
      solve.settle(found, () -> multipliers.ofOptimum(found.value()));
    } else {
      solve.offer(found);
      solve.blame(() -> multipliers.ofOptimum(0));
    }
    return found;
  }

  /** Makes sure that the best beams are a local optimum, and proves what can be proved. */
  void finish(Beams plain) {
    if (solve.best() == null && solve.hasFloors() && solve.function.needsSecrecyEverywhere()) {
      // The floors alone may be within reach, at a value of 0.
      Climb climb = new Climb(solve, freedom, plain);
      climb.reach(new boolean[weighted.length]);
      solve.offer(solve.evaluate(climb.beams()));
      limitMultipliers = climb.limitMultipliers();
    }
    for (int attempt = 0; attempt < 2 && !solve.isSettled(); attempt++) {
      Candidate best = solve.best();
      if (best != null) {
        climb(best.beams(), solve.needSecrecy, NEAR);
      }
    }
    proveByDuality();
  }

  /** Bounds the best beams, or refutes the floors if there are none. */
  void proveByDuality() {
    double[] multipliers = limitMultipliers;
    if (solve.best() == null && !solve.isOver()) {
      DualSearch.plain(solve, true).refuteFloors();
    }
    if (multipliers == null || solve.isOver()) {
      return;
    }
    if (solve.best() == null) {
      new DualSearch(solve, multipliers).refuteFloors();
    } else if (DualSearch.bounds(solve)) {
      new DualSearch(solve, multipliers).run(false);
    }
  }
}
