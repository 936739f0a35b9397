package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.hushlink.internal.method.beam.BeamSolve.Candidate;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Beamforming;
import org.hushlink.network.Network;
import org.hushlink.solve.Options;
import org.jspecify.annotations.Nullable;

/**
 * The search for beams, cheapest step first: duality and closed forms, the fixed directions, climbs
 * from those, and climbs with artificial noise. It ends as soon as something is proved. Each step
 * does all that a narrower request would do, so it is never worse than one.
 */
final class BeamSearch {
  private static final List<Beamforming> RULES =
      List.of(Beamforming.RZF, Beamforming.ZF, Beamforming.MRT);

  /** The shares of the power that noise starts with. */
  private static final double[] NOISE_SHARES = {0.3, 0.85};

  /** How much a climb is guessed to gain from a start, and from what was nearly an optimum. */
  private static final double FAR = 0.1;

  private static final double NEAR = 1e-3;

  private final BeamSolve solve;
  private final Channels channels;
  private final Network network;
  private final boolean sendsNoise;

  /** The multipliers of the power limits in the last climb that counted. */
  private double @Nullable [] limitMultipliers;

  BeamSearch(BeamSolve solve) {
    this.solve = solve;
    channels = solve.channels;
    network = solve.network;
    sendsNoise = sendsNoise(channels);
  }

  /** Returns whether noise is allowed, and there is an eavesdropper that it could jam. */
  static boolean sendsNoise(Channels channels) {
    return channels.network.artificialNoise() && channels.hasEavesdropperToJam();
  }

  /** Searches with the data beams held in these directions. */
  void keeping(double[][] directions) {
    new LinkBounds(solve).prove();
    DataStarts starts = new DataStarts(solve);
    Beams plain = withPowers(starts, directions, true);
    if (sendsNoise) {
      withNoise(starts, plain, directions, false, true);
    }
    finish(starts, directions, false);
  }

  /** Searches over all beams. */
  void freely() {
    if (network.links() > 1 && network.eavesdroppers().isEmpty() && DualSearch.bounds(solve)) {
      DualSearch.plain(solve, !solve.function.isMinimised()).run(true);
    }
    if (!solve.isOver()) {
      closedForms();
    }
    if (solve.isOver()) {
      return;
    }
    BeamRules.checkSize(channels);
    DataStarts starts = new DataStarts(solve);
    List<double[][]> rules = new ArrayList<>();
    for (Beamforming rule : RULES) {
      double[][] directions = Directions.of(channels, rule);
      if (directions != null) {
        rules.add(directions);
      }
    }
    List<Beams> fixed = new ArrayList<>();
    rules.forEach(directions -> fixed.add(withPowers(starts, directions, false)));
    turn(starts, fixed);
    if (sendsNoise) {
      Candidate best = solve.best();
      Beams plain = best == null ? starts.even(starts.leastLeaking) : best.beams();
      withNoise(starts, plain, starts.leastLeaking, true, true);
      for (int k = 0; k < rules.size(); k++) {
        Beams held = withNoise(starts, fixed.get(k), rules.get(k), false, false);
        climb(starts.revived(held, rules.get(k), true), solve.needSecrecy, true, FAR, true);
      }
    }
    finish(starts, starts.leastLeaking, true);
  }

  private void closedForms() {
    LinkBounds bounds = new LinkBounds(solve);
    bounds.prove();
    for (double[] direction : network.links() == 1 ? bounds.directions() : List.<double[]>of()) {
      FixedDirections fixed = new FixedDirections(channels, new double[][] {direction});
      Answer answer = powers(fixed, Math.max(1e-9, 1e-3 * solve.tolerance));
      Allocation allocation = answer.allocation();
      if (allocation != null) {
        solve.settleIfProved(
            solve.candidate(fixed.beams(allocation), allocation), answer.diagnosis());
      }
    }
  }

  private Answer powers(FixedDirections fixed, double tolerance) {
    Monitor inner = solve.monitor.silent();
    Answer answer =
        fixed.solve(solve.objective, Options.builder().tolerance(tolerance).build(), inner);
    solve.monitor.count(inner.iterations());
    return answer;
  }

  /**
   * Returns beams in given directions with their best powers, or with even ones if none were found.
   *
   * @param counts whether these directions are all that the request allows
   */
  private Beams withPowers(DataStarts starts, double[][] directions, boolean counts) {
    FixedDirections fixed = new FixedDirections(channels, directions);
    Answer answer = powers(fixed, solve.tolerance);
    Allocation allocation = answer.allocation();
    Beams beams = allocation == null ? starts.even(directions) : fixed.beams(allocation);
    if (FixedDirections.isExact(channels)) {
      if (allocation != null) {
        solve.offer(solve.candidate(beams, allocation));
      }
      return beams;
    }
    solve.offer(solve.evaluate(beams));
    Beams start = starts.revived(beams, directions, false);
    Candidate found = climb(start, solve.needSecrecy, false, FAR, counts);
    if (isSum()) {
      found = better(found, climb(starts.even(directions), weighted(), false, FAR, counts));
    }
    return found == null ? beams : found.beams();
  }

  /** Climbs in the data beams from the fixed directions, and from further starts if it is cheap. */
  private void turn(DataStarts starts, List<Beams> fixed) {
    List<Beams> ranked = new ArrayList<>(fixed);
    if (channels.hasKnownEavesdropper()) {
      ranked.add(0, withPowers(starts, starts.leastLeaking, false));
    }
    ranked.sort(Comparator.comparingDouble(this::shortfall));
    int climbs = 2;
    for (Beams start : ranked.subList(0, Math.min(climbs, ranked.size()))) {
      climb(starts.revived(start, starts.leastLeaking, true), solve.needSecrecy, true, FAR, true);
      boundByDuality(network.eavesdroppers().isEmpty());
    }
    if (isSum()) {
      climb(starts.even(starts.leastLeaking), weighted(), true, FAR, true);
      switchLinks(starts);
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 4 && !hasValue(); k++) {
      climb(starts.scattered(random), isSum() ? weighted() : solve.needSecrecy, true, FAR, true);
    }
  }

  private boolean hasValue() {
    Candidate best = solve.best();
    return best != null && best.value() > 0;
  }

  private double shortfall(Beams beams) {
    Candidate best = solve.best();
    solve.reception.listen(beams);
    double value = solve.reception.allocation(beams, beams.watts()).value(solve.objective);
    return best == null ? 0 : Math.abs(solve.gain(best.value(), value));
  }

  /** Tries each link of a sum in the role that it does not have: serving its user, or not. */
  private void switchLinks(DataStarts starts) {
    for (int link = 0; link < network.links(); link++) {
      Candidate best = solve.best();
      if (best != null && network.weight(link) > 0 && !solve.hasFloor(link)) {
        boolean[] served = new boolean[network.links()];
        for (int i = 0; i < served.length; i++) {
          served[i] =
              network.weight(i) > 0 && (best.allocation().secrecyRates[i] > 0) != (i == link);
        }
        Beams start = starts.switched(best.beams(), link, served[link]);
        climb(starts.revived(start, starts.leastLeaking, true), served, true, FAR, true);
      }
    }
  }

  /** Climbs from data beams with noise added, and returns the best beams, or the first start. */
  private Beams withNoise(
      DataStarts starts, Beams plain, double[][] directions, boolean turns, boolean counts) {
    NoiseStarts noise = new NoiseStarts(solve);
    Freedom freedom = Freedom.of(channels, turns);
    Beams revived = starts.revived(plain, directions, false);
    Beams first = noise.add(revived, NOISE_SHARES[0], freedom);
    Candidate found = climb(first, solve.needSecrecy, turns, FAR, counts);
    Beams second = noise.add(starts.even(directions), NOISE_SHARES[1], freedom);
    found =
        better(found, climb(second, isSum() ? weighted() : solve.needSecrecy, turns, FAR, counts));
    return found == null ? first : found.beams();
  }

  /** Makes sure that the best beams are a local optimum, and proves what can be proved. */
  private void finish(DataStarts starts, double[][] directions, boolean turns) {
    if (solve.best() == null && solve.hasFloors() && solve.function.needsSecrecyEverywhere()) {
      // The floors alone may be within reach, at a value of 0.
      Climb climb = new Climb(solve, Freedom.of(channels, turns), starts.even(directions));
      climb.reach(new boolean[network.links()]);
      solve.offer(solve.evaluate(climb.beams()));
      limitMultipliers = climb.limitMultipliers();
    }
    for (int attempt = 0; attempt < 2 && !solve.isSettled(); attempt++) {
      Candidate best = solve.best();
      if (best != null) {
        climb(best.beams(), solve.needSecrecy, turns, NEAR, true);
      }
    }
    boundByDuality(true);
  }

  private void boundByDuality(boolean worthwhile) {
    double[] multipliers = limitMultipliers;
    if (!worthwhile || solve.isOver()) {
      return;
    }
    if (solve.best() == null) {
      DualSearch.plain(solve, true).refuteFloors();
      if (multipliers != null && !solve.isOver()) {
        new DualSearch(solve, multipliers).refuteFloors();
      }
    } else if (multipliers != null && DualSearch.bounds(solve)) {
      new DualSearch(solve, multipliers).run(false);
    }
  }

  /**
   * Climbs from one start, offers the end, and returns it if it meets the floors.
   *
   * @param wanted the links that are first given secrecy, if they can have it
   * @param counts whether a local optimum under this freedom is one of the whole request
   */
  private @Nullable Candidate climb(
      Beams start, boolean[] wanted, boolean turns, double gap, boolean counts) {
    if (solve.isOver()) {
      return null;
    }
    Climb climb = new Climb(solve, Freedom.of(channels, turns), start);
    boolean reached = climb.reach(wanted) || (isSum() && climb.reach(solve.needSecrecy));
    if (reached) {
      climb.ascend(gap);
    }
    Candidate found = solve.evaluate(climb.beams());
    LagrangeMultipliers multipliers = climb.multipliers();
    Candidate best = solve.best();
    if (counts
        && (best == null || (found != null && solve.gain(best.value(), found.value()) < 1e-4))) {
      limitMultipliers = climb.limitMultipliers();
    }
    if (found != null && reached && counts && climb.hasConverged()) {
      solve.settle(found, () -> multipliers.ofOptimum(found.value()));
    } else {
      solve.offer(found);
      solve.blame(() -> multipliers.ofOptimum(0));
    }
    return found;
  }

  private @Nullable Candidate better(@Nullable Candidate one, @Nullable Candidate other) {
    return one == null || (other != null && solve.gain(other.value(), one.value()) > 0)
        ? other
        : one;
  }

  /** Returns whether the objective is a sum from which links may drop out. */
  private boolean isSum() {
    return solve.function instanceof SumObjective && !solve.function.needsSecrecyEverywhere();
  }

  private boolean[] weighted() {
    boolean[] weighted = new boolean[network.links()];
    for (int i = 0; i < weighted.length; i++) {
      weighted[i] =
          network.weight(i) > 0 && network.gain(i, network.servedBy(i)) * solve.limits.most(i) > 0;
    }
    return weighted;
  }
}
