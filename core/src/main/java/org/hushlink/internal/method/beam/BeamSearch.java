package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hushlink.internal.method.beam.BeamSolve.Candidate;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Beamforming;
import org.hushlink.network.Network;
import org.hushlink.solve.Options;
import org.jspecify.annotations.Nullable;

/**
 * The search for beams, cheapest step first: duality and closed forms, climbs in the data beams,
 * and climbs with artificial noise. It ends as soon as something is proved. It does all that a
 * narrower request would do, or proves that needless, so it is never worse than one.
 */
final class BeamSearch {
  private static final List<Beamforming> RULES =
      List.of(Beamforming.RZF, Beamforming.ZF, Beamforming.MRT);

  /** The tolerance of a solve that only has to show that it cannot win. */
  private static final double ROUGH = 0.05;

  /** Networks of up to so many complex coordinates get all the random starts; larger ones fewer. */
  private static final int SMALL = 40;

  private static final int RANDOM_STARTS = 12;

  private final BeamSolve solve;
  private final ScaledChannels channels;
  private final Network network;
  private final boolean sendsNoise;
  private final SplittableRandom random = new SplittableRandom(1);

  BeamSearch(BeamSolve solve) {
    this.solve = solve;
    channels = solve.channels;
    network = solve.network;
    sendsNoise = sendsNoise(channels);
  }

  /** Returns whether noise is allowed, and there is an eavesdropper that it could jam. */
  static boolean sendsNoise(ScaledChannels channels) {
    return channels.network.artificialNoise() && channels.hasEavesdropperToJam();
  }

  /** Searches with the data beams held in these directions. */
  void keeping(double[][] directions) {
    new LinkBounds(solve).prove();
    DataStarts starts = new DataStarts(solve);
    Climbs climbs = new Climbs(solve, false, true);
    Beams plain = withPowers(starts, directions, climbs);
    if (sendsNoise) {
      withNoise(starts, plain, directions, climbs);
    }
    climbs.finish(starts.even(directions));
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
    Climbs climbs = new Climbs(solve, true, true);
    Beams first = starts.even(starts.leastLeaking);
    climbs.serving(starts.revived(first), climbs.weighted);
    if (network.eavesdroppers().isEmpty()) {
      climbs.proveByDuality();
    }
    List<double[][]> rules = new ArrayList<>();
    for (Beamforming rule : RULES) {
      double[][] directions = Directions.of(channels, rule);
      if (directions != null) {
        rules.add(directions);
      }
    }
    if (!solve.isOver() && !(isSimple() && climbFromBestRule(starts, rules, climbs))) {
      climbWidely(starts, rules, climbs);
    }
    climbs.finish(first);
  }

  private void closedForms() {
    LinkBounds bounds = new LinkBounds(solve);
    bounds.prove();
    for (double[] direction : network.links() == 1 ? bounds.directions() : List.<double[]>of()) {
      FixedDirections fixed = new FixedDirections(channels, new double[][] {direction});
      Answer answer = powers(fixed, Math.max(1e-9, 1e-3 * solve.tolerance));
      Allocation allocation = answer.allocation();
      if (allocation != null) {
        Candidate candidate = solve.candidate(fixed.beams(allocation), allocation);
        solve.settleIfProved(candidate, answer.diagnosis());
      }
    }
  }

  /**
   * Returns whether one transmitter, which could null every receiver, seeks the least rate or power
   * against one known antenna. It then either nulls that antenna or jams it, and random starts were
   * not seen to find anything else.
   */
  private boolean isSimple() {
    return DualSearch.bounds(solve)
        && !sendsNoise
        && network.transmitters() == 1
        && network.antennas() > network.links()
        && channels.eavesdroppers.length == 1
        && channels.eavesdroppers[0][0].length == 1;
  }

  /** Climbs from the best fixed rule, and returns whether all the rules are then proved beaten. */
  private boolean climbFromBestRule(DataStarts starts, List<double[][]> rules, Climbs climbs) {
    Candidate start = null;
    double[] bounds = new double[rules.size()];
    for (int k = 0; k < bounds.length; k++) {
      FixedDirections fixed = new FixedDirections(channels, rules.get(k));
      Candidate best = solve.best();
      if (best != null && !solve.function.isMinimised() && fixed.cannotReach(best.value())) {
        bounds[k] = best.value();
        continue;
      }
      Answer answer = powers(fixed, ROUGH);
      Allocation allocation = answer.allocation();
      if (allocation == null) {
        return false;
      }
      bounds[k] = answer.bound();
      start = better(start, solve.candidate(fixed.beams(allocation), allocation));
    }
    if (start != null) {
      climbs.from(starts.revived(start.beams()));
    }
    for (int k = 0; k < bounds.length; k++) {
      Candidate best = solve.best();
      if (best == null || Double.isNaN(bounds[k]) || solve.gain(bounds[k], best.value()) > 0) {
        withPowers(starts, rules.get(k), climbs);
      }
    }
    return solve.isSettled();
  }

  /** Climbs from each fixed rule, from as many further starts as are cheap, and then with noise. */
  private void climbWidely(DataStarts starts, List<double[][]> rules, Climbs climbs) {
    Climbs held = new Climbs(solve, false, false);
    double smallness = Math.min(1, SMALL / (double) channels.coordinates());
    int spare = (int) (RANDOM_STARTS * smallness * smallness);
    List<Beams> fixed = new ArrayList<>();
    rules.forEach(directions -> fixed.add(withPowers(starts, directions, held)));
    for (Beams start : fixed.subList(0, Math.min(1 + spare, fixed.size()))) {
      climbs.from(starts.revived(start));
    }
    for (int k = 0; k < spare && !solve.isOver(); k++) {
      boolean[] wanted = someOf(climbs);
      climbs.serving(starts.scattered(random, wanted), wanted);
    }
    for (int k = 0; k < Math.min(spare, 2 * network.links()) && climbs.choosesLinks(); k++) {
      switchLink(starts, k % network.links(), climbs);
    }
    if (!sendsNoise || solve.isOver()) {
      return;
    }
    Candidate best = solve.best();
    Beams plain = best == null ? starts.even(starts.leastLeaking) : best.beams();
    withNoise(starts, plain, starts.leastLeaking, climbs);
    for (int k = 0; k < rules.size() && !solve.isOver(); k++) {
      Beams noisy = withNoise(starts, fixed.get(k), rules.get(k), held);
      if (k <= spare) {
        climbs.from(starts.revived(noisy, rules.get(k)));
      }
    }
    NoiseStarts noise = new NoiseStarts(solve);
    for (int k = 0; k < spare / 2 && !solve.isOver(); k++) {
      boolean[] wanted = someOf(climbs);
      double share = random.nextDouble(0.1, 0.95);
      climbs.serving(noise.add(starts.scattered(random, wanted), share, climbs.freedom), wanted);
    }
  }

  /** Returns the links to serve in a random start. */
  private boolean[] someOf(Climbs climbs) {
    boolean[] wanted = climbs.weighted.clone();
    int kept = random.nextInt(wanted.length);
    for (int i = 0; i < wanted.length && climbs.choosesLinks(); i++) {
      wanted[i] &= i == kept || random.nextDouble() < 0.65;
    }
    return wanted;
  }

  /** Tries a link of a sum in the role that it does not have: serving its user, or not. */
  private void switchLink(DataStarts starts, int link, Climbs climbs) {
    Candidate best = solve.best();
    if (best != null && climbs.weighted[link] && !solve.hasFloor(link)) {
      boolean[] served = new boolean[network.links()];
      for (int i = 0; i < served.length; i++) {
        served[i] = climbs.weighted[i] && (best.allocation().secrecyRates[i] > 0) != (i == link);
      }
      climbs.serving(starts.revived(starts.switched(best.beams(), link, served[link])), served);
    }
  }

  private Answer powers(FixedDirections fixed, double tolerance) {
    Monitor inner = solve.monitor.silent();
    Options options = Options.builder().tolerance(tolerance).build();
    Answer answer = fixed.solve(solve.objective, options, inner);
    solve.monitor.count(inner.iterations());
    return answer;
  }

  /** Returns beams in given directions with their best powers, or even ones if none were found. */
  private Beams withPowers(DataStarts starts, double[][] directions, Climbs held) {
    FixedDirections fixed = new FixedDirections(channels, directions);
    Allocation allocation = powers(fixed, solve.tolerance).allocation();
    Beams beams = allocation == null ? starts.even(directions) : fixed.beams(allocation);
    if (FixedDirections.isExact(channels)) {
      solve.offer(allocation == null ? null : solve.candidate(beams, allocation));
      return beams;
    }
    // The powers for independent fading are only a start.
    solve.offer(solve.evaluate(beams));
    Candidate found = held.from(starts.revived(beams, directions));
    if (held.choosesLinks()) {
      found = better(found, held.serving(starts.even(directions), held.weighted));
    }
    return found == null ? beams : found.beams();
  }

  /** Climbs with a little noise and with much, and returns the best beams, or the first start. */
  private Beams withNoise(DataStarts starts, Beams plain, double[][] directions, Climbs climbs) {
    NoiseStarts noise = new NoiseStarts(solve);
    Beams little = noise.add(starts.revived(plain, directions), 0.3, climbs.freedom);
    Beams much = noise.add(starts.even(directions), 0.85, climbs.freedom);
    Candidate found = better(climbs.from(little), climbs.serving(much, climbs.weighted));
    return found == null ? little : found.beams();
  }

  private @Nullable Candidate better(@Nullable Candidate one, @Nullable Candidate other) {
    boolean beaten = one == null || (other != null && solve.gain(other.value(), one.value()) > 0);
    return beaten ? other : one;
  }
}
