package org.hushlink.internal.method.local;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.SumObjective;

/**
 * Climbs from many starts, for the sums that sweeps do not describe. First each link is favoured in
 * turn. Then links are added to, dropped from and swapped into the best set so far, for as long as
 * that helps. The number of climbs shrinks with the cube of the size.
 */
final class MultiStart {
  /** The links that are favoured are at most this over links³: all of them up to 74 links. */
  private static final double WORK = 3e7;

  /** The same for the moves of one round, which at up to 8 links is all of them. */
  private static final double MOVE_WORK = 2e4;

  private static final int MAX_ROUNDS = 4;
  private static final int NONE = -1;

  private final Solve solve;
  private final Problem problem;
  private final SumObjective objective;
  private final SumClimb climb;
  private final Feasibility feasibility;

  /** One link to raise and one to lower, either of which may be {@link #NONE}. */
  private record Move(int raised, int lowered, double promise) {}

  MultiStart(Solve solve, SumObjective objective, SumClimb climb) {
    this.solve = solve;
    this.objective = objective;
    this.climb = climb;
    problem = solve.problem;
    feasibility = new Feasibility(solve);
  }

  /** Returns whether it was proved that no link can have any secrecy. */
  boolean run() {
    if (objective.needsSecrecyEverywhere()) {
      climbFromQuiet();
      return false;
    }
    solve.setPowers(0.5);
    climb.climb(1);
    climbFromQuiet();
    boolean hopeless = true;
    double allowed = WORK / Math.pow(problem.links, 3);
    for (int i = 0; i < problem.links; i++) {
      if (solve.monitor.mustStop() || (i >= allowed && solve.incumbent.value() > 0)) {
        return false;
      }
      hopeless &= problem.weights[i] == 0 || favour(i) == Feasibility.Verdict.REFUTED;
    }
    int round = 0;
    while (round < MAX_ROUNDS && solve.incumbent.value() > 0 && exchange()) {
      round++;
    }
    return hopeless;
  }

  /** Climbs from powers near the noise, from which a plateau may separate all other starts. */
  private void climbFromQuiet() {
    double[] audible = solve.workspace.audiblePowers();
    for (int j = 0; j < problem.links; j++) {
      solve.powers[j] = Math.max(10 * audible[j], leastPower(j));
    }
    climbServing(NONE);
  }

  /** Climbs from where one link has full power, and the others only what their floors need. */
  private Feasibility.Verdict favour(int link) {
    for (int j = 0; j < problem.links; j++) {
      solve.powers[j] = j == link ? problem.constraints.upper[j] : leastPower(j);
    }
    return climbServing(link);
  }

  private double leastPower(int link) {
    double sinr = Math.max(problem.secrecyFloor[link], problem.sinrFloor[link]);
    return sinr > 0 ? sinr / problem.direct[link] : 0;
  }

  /** Restores the floors, gives a link secrecy if one is named, and climbs. */
  private Feasibility.Verdict climbServing(int link) {
    double[] rates =
        feasibility.floorsOr(objective.needsSecrecyEverywhere() ? 0 : Feasibility.FREE);
    if (link != NONE && problem.weights[link] > 0) {
      rates[link] = Math.max(0, rates[link]);
    }
    Feasibility.Verdict verdict = feasibility.search(rates, 0.05, "optimise").verdict();
    if (verdict == Feasibility.Verdict.FOUND) {
      solve.incumbent.offer(solve.powers);
      climb.climb(0.01);
    }
    return verdict;
  }

  /** Climbs from the most promising moves, and returns whether the incumbent rose. */
  private boolean exchange() {
    int allowed = (int) Math.max(4, MOVE_WORK / Math.pow(problem.links, 3));
    double before = solve.incumbent.value();
    double[] from = new double[problem.links];
    solve.incumbent.copyPowers(from);
    List<Move> moves = listMoves(from);
    moves.sort(Comparator.comparingDouble(move -> -move.promise));
    for (Move move : moves.subList(0, Math.min(allowed, moves.size()))) {
      if (solve.monitor.mustStop()) {
        return false;
      }
      apply(from, move.raised, move.lowered);
      // A link that cannot have secrecy may still be worth raising, as a jammer.
      if (climbServing(move.raised) == Feasibility.Verdict.REFUTED && move.raised != NONE) {
        apply(from, move.raised, move.lowered);
        climbServing(NONE);
      }
    }
    return solve.incumbent.value() > before * (1 + 1e-4);
  }

  private List<Move> listMoves(double[] from) {
    List<Move> moves = new ArrayList<>();
    for (int raised = NONE; raised < problem.links; raised++) {
      if (raised != NONE && from[raised] > 0.7 * problem.constraints.upper[raised]) {
        continue;
      }
      for (int lowered = NONE; lowered < problem.links; lowered++) {
        boolean canFall =
            lowered == NONE
                || from[lowered]
                    > 2 * Math.max(leastPower(lowered), problem.constraints.lower[lowered]);
        boolean isWanted =
            raised == NONE
                || lowered == NONE
                || problem.links <= 12
                || lowered == loudestAt(raised, from);
        if (raised != lowered && canFall && isWanted) {
          apply(from, raised, lowered);
          moves.add(
              new Move(
                  raised, lowered, solve.incumbent.evaluate(solve.powers).value(solve.objective)));
        }
      }
    }
    return moves;
  }

  private int loudestAt(int link, double[] powers) {
    double[] gains = problem.cross[link];
    int loudest = 0;
    for (int j = 1; j < problem.links; j++) {
      loudest = gains[j] * powers[j] > gains[loudest] * powers[loudest] ? j : loudest;
    }
    return loudest;
  }

  private void apply(double[] from, int raised, int lowered) {
    System.arraycopy(from, 0, solve.powers, 0, from.length);
    if (lowered != NONE) {
      solve.powers[lowered] = leastPower(lowered);
    }
    if (raised != NONE) {
      double upper = problem.constraints.upper[raised];
      double thrifty = problem.consumedWatts(raised, 0) / problem.amplifierWatts(raised);
      solve.powers[raised] =
          objective.countsConsumption()
              ? Math.min(upper, Math.max(thrifty, 3 * from[raised]))
              : upper;
    }
  }
}
