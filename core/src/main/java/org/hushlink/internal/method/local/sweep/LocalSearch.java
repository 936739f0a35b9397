package org.hushlink.internal.method.local.sweep;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the best set of served links in an {@link AffineModel}. Coordinate ascent ends where no
 * single power can do better. From there each move forces one link on or off, or clears the way for
 * it, lets the others respond, and is kept if the value rose. Nothing is random.
 */
public final class LocalSearch {
  /** Told of each sweep over all links, and asked whether to go on. */
  public interface Watcher {
    /** Counts a sweep that ended at these powers. */
    void swept(double[] powers);

    /** Returns whether time is up. */
    boolean mustStop();
  }

  /**
   * A move is worth keeping, and a sweep within it worth repeating, for this share of one link's
   * rate.
   */
  private static final double WORTHWHILE = 1e-3;

  /**
   * While links × active links is at most this, all links respond to a move; otherwise its rivals.
   */
  private static final int SMALL_NETWORK = 600;

  /** A move is given up once this many more sweeps like the last would not make it pay. */
  private static final double HOPE = 3;

  /** Up to this many links, no move is spared. */
  private static final int FEW_LINKS = 8;

  private static final int MOST_FOR_ALL_MOVES = 12;

  /** In larger networks, a restart goes on only if its first sweep comes this near the best. */
  private static final double PROMISING = 0.8;

  /** Silence and full power are tried while a sweep gains more than this share of the sum. */
  private static final double JUMPING = 1e-5;

  private static final int MOST_FOR_QUIET_STARTS = 40;

  /** The restarts are at most this over the number of links. */
  private static final int RESTART_WORK = 100_000;

  private static final int MAX_SWEEPS_OF_A_MOVE = 12;
  private static final int MAX_ROUNDS = 4;
  private static final int MAX_SWEEPS = 200;

  /** With extrapolation, the gains of successive sweeps are taken to shrink at least this fast. */
  private static final double SLOWEST = 0.9;

  private enum Move {
    ADD,
    DROP,
    ISOLATE,
    RESTART
  }

  private final AffineModel model;
  private final Watcher watcher;
  private final CoordinateAscent ascent;
  private final RunningSums sums;
  private final RunningSums best;

  /** The links by what they would earn alone, so that a greedy sweep serves the best first. */
  private final int[] order;

  private final Rivalry rivalry;
  private final long[] grown;
  private int setsGrown;
  private double bestValue;
  private @Nullable Neighbourhood neighbourhood;

  /** The benefit that a neighbourhood leaves out. */
  private double leftOut;

  /** Prepares a search from these powers. */
  public LocalSearch(AffineModel model, double[] start, Watcher watcher) {
    this.model = model;
    this.watcher = watcher;
    ascent = new CoordinateAscent(model);
    sums = ascent.sums;
    best = new RunningSums(model);
    System.arraycopy(start, 0, sums.powers, 0, model.links);
    rivalry = new Rivalry(model);
    order = rivalry.byMerit();
    grown = new long[model.links];
  }

  /** Returns the powers in hand. The array is the search's own. */
  public double[] powers() {
    return sums.powers;
  }

  /** Returns the objective at those powers, with rates in nats. */
  public double value() {
    return sums.value();
  }

  /**
   * Returns the slope of the objective's logarithm in each power that is at its upper bound, after
   * {@link #converge}.
   */
  public double[] logSlopesAtUpper() {
    double benefit = sums.benefit();
    double[] slopes = new double[model.links];
    Arrays.setAll(slopes, j -> sums.powers[j] == model.upper[j] ? ascent.slope[j] / benefit : 0);
    return slopes;
  }

  /**
   * Sweeps until the KKT conditions hold: until what the sweeps can still gain, judged by the rate
   * at which their gains shrink, is within a relative tolerance. Returns whether they got there.
   */
  public boolean converge(double tolerance) {
    Extrapolation extrapolation = null;
    double last = Double.POSITIVE_INFINITY;
    double slowest = 0.5;
    for (int sweep = 0; sweep < MAX_SWEEPS && !watcher.mustStop(); sweep++) {
      sums.refresh();
      double benefit = sums.benefit();
      ascent.price = model.hasCost ? benefit / sums.cost() : 0;
      double gained = ascent.sweep(order, model.links, -1, last > JUMPING * benefit);
      watcher.swept(sums.powers);
      slowest = Math.min(SLOWEST, Math.max(slowest, gained / last));
      if (gained <= (1 - (sweep == 0 ? SLOWEST : slowest)) * tolerance * benefit) {
        return true;
      }
      if (extrapolation != null) {
        extrapolation.apply();
      } else if (gained > 0.3 * last) {
        extrapolation = new Extrapolation(sums);
      }
      last = gained;
    }
    return false;
  }

  /**
   * Tries the moves, and ends at the best powers. Where few links are served, growing a set from
   * each link alone finds nearly all that can be found; where many are, clearing the way for each
   * link does. The smallest networks get every move, for as long as one succeeds.
   */
  public void explore() {
    int links = model.links;
    int[] contested = rivalry.contested(order, sums);
    if (contested.length == 0) {
      return;
    }
    sums.refresh();
    keep();
    boolean restarts = sums.count <= FEW_LINKS || links <= MOST_FOR_ALL_MOVES;
    // The best set nearly always holds one of the better links.
    int most = Math.min(Math.min(links, 3 + 2 * links / 3), RESTART_WORK / links);
    for (int k = 0; restarts && k < most && !watcher.mustStop(); k++) {
      tryMove(Move.RESTART, order[k]);
    }
    if (rivalry.isHighSnr()) {
      tryQuietStarts();
      for (int pair = 0; links <= FEW_LINKS && pair < links * links; pair++) {
        tryPair(pair / links, pair % links);
      }
    }
    boolean sparse = restarts && links > FEW_LINKS && 2 * best.count <= links;
    boolean thorough = links <= MOST_FOR_ALL_MOVES;
    int untried = sparse ? 0 : contested.length;
    most = (thorough ? MAX_ROUNDS : 1) * contested.length;
    for (int k = 0; untried > 0 && k < most && !watcher.mustStop(); k++) {
      int link = contested[k % contested.length];
      boolean improved = tryMove(Move.ISOLATE, link);
      if (thorough) {
        improved |= best.powers[link] < 0.5 * ascent.selfish(link) && tryMove(Move.ADD, link);
        improved |= best.powers[link] > model.lower[link] && tryMove(Move.DROP, link);
      }
      untried = improved ? contested.length : untried - 1;
    }
    sums.copy(best);
  }

  /** Makes the powers in hand the best. Their sums must be fresh. */
  private void keep() {
    if (neighbourhood != null) {
      neighbourhood.forgetPrices();
    }
    best.copy(sums);
    bestValue = sums.value();
    ascent.price = model.hasCost ? bestValue : 0;
  }

  private boolean tryMove(Move move, int link) {
    sums.copy(best);
    if (move == Move.RESTART || model.links * best.count <= SMALL_NETWORK) {
      return carryOut(move, link, order, model.links);
    }
    int count = rivalry.findRivals(link, best);
    if (neighbourhood == null) {
      neighbourhood = new Neighbourhood(model, ascent);
    }
    neighbourhood.enter(rivalry.rivals, count);
    leftOut = -lead();
    boolean improved = carryOut(move, link, rivalry.rivals, count);
    neighbourhood.leave();
    leftOut = 0;
    return improved;
  }

  /** Returns by how many nats the powers in hand beat the best. */
  private double lead() {
    double external = neighbourhood == null ? 0 : neighbourhood.externalCost();
    return leftOut - external + sums.benefit() - bestValue * sums.cost();
  }

  private boolean carryOut(Move move, int link, int[] responding, int count) {
    if (move == Move.RESTART) {
      System.arraycopy(model.lower, 0, sums.powers, 0, model.links);
      sums.refresh();
    } else if (move == Move.ISOLATE && !rivalry.silence(link, responding, count, sums)) {
      return false;
    }
    sums.setPower(link, move == Move.DROP ? model.lower[link] : ascent.selfish(link));
    ascent.sweep(responding, count, link, true);
    if (move == Move.RESTART
        && model.links > FEW_LINKS
        && !(isNewSet() && sums.value() > PROMISING * bestValue)) {
      return false;
    }
    return settle(responding, count);
  }

  /**
   * Starts from powers that others hear about as well as their noise. Far above that, scaling all
   * powers together changes next to nothing, so no sweep would find its way down.
   */
  private void tryQuietStarts() {
    for (double heard = 1; heard < 1000 && model.links <= MOST_FOR_QUIET_STARTS; heard *= 30) {
      for (int j = 0; j < model.links; j++) {
        double quiet = heard / Math.max(model.loudness[j], model.jamming[j]);
        sums.powers[j] = Math.max(model.lower[j], Math.min(ascent.selfish(j), quiet));
      }
      sums.refresh();
      ascent.sweep(order, model.links, -1, false);
      settle(order, model.links);
    }
  }

  /** Grows a set from one link and the best response of a second, which may be a mere jammer. */
  private void tryPair(int first, int second) {
    System.arraycopy(model.lower, 0, sums.powers, 0, model.links);
    sums.powers[first] = ascent.selfish(first);
    sums.refresh();
    if (ascent.sweep(new int[] {second}, 1, first, true) > 0) {
      settle(order, model.links);
    }
  }

  /** Sweeps for as long as that may beat the best powers, and keeps the result if it does. */
  private boolean settle(int[] responding, int count) {
    double worthwhile = WORTHWHILE * bestValue * best.cost() / Math.max(1, best.count);
    double gained = 0;
    double lead = 0;
    for (int sweep = 0;
        sweep < MAX_SWEEPS_OF_A_MOVE && (sweep == 0 || gained > worthwhile);
        sweep++) {
      gained = ascent.sweep(responding, count, -1, sweep == 0 || model.links <= FEW_LINKS);
      lead = lead();
      if (lead + HOPE * gained < 0) {
        break;
      }
    }
    if (!(lead > worthwhile)) {
      return false;
    }
    sums.refresh();
    if (!(sums.value() > bestValue)) {
      return false;
    }
    keep();
    return true;
  }

  /** Returns whether no earlier restart has grown the same set of links. */
  private boolean isNewSet() {
    long set = 0;
    for (int k = 0; k < sums.count; k++) {
      long hash = (sums.active[k] + 1) * 0x9E3779B97F4A7C15L;
      set += hash ^ (hash >>> 29);
    }
    for (int k = 0; k < setsGrown; k++) {
      if (grown[k] == set) {
        return false;
      }
    }
    grown[setsGrown++] = set;
    return true;
  }
}
