package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.internal.optim.ipm.InteriorPoint;
import org.hushlink.internal.optim.ipm.Iterate;
import org.hushlink.internal.optim.ipm.Start;
import org.hushlink.internal.optim.ipm.StopRule;
import org.hushlink.internal.optim.ipm.Termination;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.hushlink.network.Network;

/**
 * Takes beams from one start to a local optimum: first to the floors, then up the objective. Each
 * round runs the interior-point method on variables that are fitted to the round's start, so beams
 * can cross any number of decades, and links can join or leave a sum.
 */
final class Climb {
  private static final int MAX_ROUNDS = 12;
  private static final int STEPS_PER_ROUND = 30;

  /** After this many rounds, a climb goes on only if it is about the best. */
  private static final int PATIENCE = 3;

  /** A stream whose variables have shrunk to this squared size is heard by nobody. */
  private static final double VANISHED = 1e-9;

  /** The SINR margin at which a start is feasible with room to move. */
  private static final double ROOMY = 0.05;

  /** Limits on a link's power that are closer than this factor leave no interior to move in. */
  private static final double PINNED = 1.01;

  /** The factor by which such a link is let go on the side that it does not press on. */
  private static final double LOOSE = 1.1;

  private final BeamSolve solve;
  private final Network network;
  private final Reception reception;
  private final Freedom freedom;

  /** For a link whose power is pinned, how often the side that holds it has changed. */
  private final int[] flips;

  private Beams beams;
  private boolean converged;

  /** Whether a round has run out of steps. */
  private boolean slow;

  private LagrangeMultipliers multipliers;
  private double[] limitMultipliers;

  Climb(BeamSolve solve, Freedom freedom, Beams start) {
    this.solve = solve;
    this.freedom = freedom;
    network = solve.network;
    reception = solve.reception;
    flips = new int[network.links()];
    multipliers = new LagrangeMultipliers(network);
    limitMultipliers = new double[solve.limits.rows.size()];
    beams = start;
    moveTo(start);
  }

  Beams beams() {
    return beams;
  }

  /** Returns whether the last search ended at a KKT point. */
  boolean hasConverged() {
    return converged;
  }

  LagrangeMultipliers multipliers() {
    return multipliers;
  }

  /** Returns the multiplier of each of the {@link PowerLimits}. */
  double[] limitMultipliers() {
    return limitMultipliers;
  }

  private void moveTo(Beams next) {
    beams = freedom.canonical(solve.channels, next.withWatts(solve.limits.project(next.watts())));
    reception.listen(beams);
  }

  /** Looks for beams that meet the floors and give these links secrecy, and says if it has them. */
  boolean reach(boolean[] wanted) {
    double last = Double.NEGATIVE_INFINITY;
    converged = false;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double margin = new BeamObjective.Feasibility(reception, wanted, 0).leastMargin(reception);
      // A start that sits on its floors is good enough for a method with slacks.
      if (margin > -3 * BeamObjective.FLOOR_MARGIN * (round == 0 ? 100 : 1) && hasSecrecy(wanted)) {
        return true;
      }
      if (converged || !(margin > last + 1e-6) || solve.monitor.mustStop()) {
        return false;
      }
      last = margin;
      BeamVariables variables = fit();
      BeamObjective.Feasibility objective =
          new BeamObjective.Feasibility(reception, wanted, variables.count());
      new Round(variables, objective).run(0.2);
    }
    return false;
  }

  private boolean hasSecrecy(boolean[] wanted) {
    for (int i = 0; i < wanted.length; i++) {
      if (wanted[i] && !(reception.secrecy(i) > 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Climbs the objective from beams that {@link #reach} accepted.
   *
   * @param gap a guess at the share by which the objective can still improve
   */
  void ascend(double gap) {
    converged = false;
    double guess = gap;
    for (int round = 0; round < MAX_ROUNDS && !converged && !solve.monitor.mustStop(); round++) {
      boolean[] counted = counted();
      BeamVariables variables = fit();
      Round next =
          new Round(
              variables,
              BeamObjective.of(solve.function, reception, beams.watts(), variables.count()));
      if (!next.run(guess) || next.hopeless || (round >= PATIENCE && trails(beams, 0.01))) {
        return;
      }
      guess = Math.max(1e-5, Math.min(0.1, next.error));
      boolean sameSum = !(solve.function instanceof SumObjective) || !hasJoined(counted);
      converged &= sameSum;
      if (!converged && !reach(solve.needSecrecy)) {
        converged = false;
        return;
      }
    }
  }

  /** Returns whether the beams last heard are behind the best ones by more than a share. */
  private boolean trails(Beams heard, double share) {
    BeamSolve.Candidate best = solve.best();
    return best != null
        && solve.gain(best.value(), reception.allocation(heard.watts()).value(solve.objective))
            > share;
  }

  private boolean[] counted() {
    boolean[] counted = new boolean[network.links()];
    for (int i = 0; i < counted.length; i++) {
      counted[i] = UtilitySum.counts(reception, i);
    }
    return counted;
  }

  /** Returns whether a link has joined the sum, or has left it to jam. */
  private boolean hasJoined(boolean[] before) {
    boolean[] now = counted();
    for (int i = 0; i < now.length; i++) {
      if (now[i] != before[i] && ComplexVectors.squaredNorm(beams.vectors[i]) > 0) {
        return true;
      }
    }
    return false;
  }

  private BeamVariables fit() {
    return new BeamVariables(reception, beams, freedom.subspaces(solve.channels, beams));
  }

  /** Returns whether a pinned link is held by its minPower, and not by its maximum. */
  private boolean pressesDown(int link) {
    return flips[link] % 2 == 1;
  }

  /** Returns whether either of a link's own limits matters to the value. */
  private boolean isPressing(int link) {
    for (int k = 0; k < limitMultipliers.length; k++) {
      int[] links = solve.limits.rows.get(k).links;
      if (links.length == 1 && links[0] == link && limitMultipliers[k] > solve.tolerance) {
        return true;
      }
    }
    return false;
  }

  private boolean isPinned(int link) {
    return solve.limits.most(link) < PINNED * solve.limits.least(link);
  }

  /** One run of the interior-point method. */
  private final class Round implements StopRule {
    private final BeamVariables variables;
    private final BeamObjective objective;
    private final BeamProgram program;

    /** The power limits, with one side of each pinned link loosened. */
    private final List<PowerLimits.Limit> limits = new ArrayList<>();

    private boolean stationary;
    private boolean hopeless;
    private double error;

    Round(BeamVariables variables, BeamObjective objective) {
      this.variables = variables;
      this.objective = objective;
      for (PowerLimits.Limit limit : solve.limits.rows) {
        int link = limit.links[0];
        boolean loose =
            limit.links.length == 1 && isPinned(link) && limit.isMinimum != pressesDown(link);
        limits.add(loose ? limit.loosened(LOOSE) : limit);
      }
      program = new BeamProgram(reception, beams, variables, objective, limits);
      if (slow) {
        program.refineHessians();
      }
    }

    /** Returns whether an iterate will do, though it is no optimum. */
    private boolean suffices(Iterate at) {
      return objective instanceof BeamObjective.Feasibility feasibility
          && feasibility.leastMargin(reception) > ROOMY
          && violation(at, false) < 0.2 * ROOMY;
    }

    /** Returns the most by which a power limit, or else also a floor, is missed. */
    private double violation(Iterate at, boolean ofFloors) {
      int rates = objective.constraints.size();
      double most = 0;
      for (int k = ofFloors ? 0 : rates; k < program.constraints(); k++) {
        if (k >= rates || objective.constraints.get(k).isFloor()) {
          most = Math.max(most, -at.slack(k));
        }
      }
      return most;
    }

    @Override
    public Decision decide(Iterate at) {
      if (at.steps() > 0) {
        solve.countStep(
            objective instanceof BeamObjective.Feasibility ? "feasibility" : "optimise");
      }
      error = at.error() / objective.unit(at.objective());
      double allowed = solve.hasFloors() ? 0.1 * BeamObjective.FLOOR_MARGIN : solve.accuracy;
      stationary = error <= solve.accuracy && violation(at, true) <= allowed;
      if (stationary || suffices(at)) {
        return Decision.ACCEPT;
      }
      hopeless = cannotWin(error + at.violation());
      boolean stale = hopeless || at.steps() >= STEPS_PER_ROUND || isCramped(at);
      return stale || solve.monitor.mustStop() ? Decision.ABORT : Decision.CONTINUE;
    }

    @Override
    public double leastComplementarity(Iterate at) {
      return 0.1 * solve.accuracy * objective.unit(at.objective());
    }

    /** Returns whether an optimum that is this near is the best one so far, or clearly worse. */
    private boolean cannotWin(double distance) {
      return distance < 0.3
          && !(objective instanceof BeamObjective.Feasibility)
          && (solve.isAtBest(program.beams())
              || (distance < 0.05 && trails(program.beams(), 1.5 * distance + 1e-3)));
    }

    /** Returns whether the point has left the region that the variables were fitted to. */
    private boolean isCramped(Iterate at) {
      double[] point = at.point();
      for (int j = 0; j < program.variables(); j++) {
        if (j < variables.count()
            ? Math.abs(point[j]) > 0.5 * BeamProgram.REACH
            : objective.auxiliary(j).isCramped(point[j])) {
          return true;
        }
      }
      return objective.unit(at.objective()) < 1e-3;
    }

    /** Moves the climb to where the method ends, and returns whether it could begin at all. */
    boolean run(double gap) {
      InteriorPoint method = solve.interiorPoint(program.variables(), program.constraints());
      // The box around the beams never binds, yet its bounds take their share of the barrier.
      double shared = gap * program.variables() / program.constraints();
      Termination end = method.solve(program, Start.at(program.start(), gap, shared), this);
      if (!end.hasIterate()) {
        moveTo(beams);
        return false;
      }
      Iterate at = method.iterate();
      slow |= at.steps() >= STEPS_PER_ROUND || end == Termination.NO_PROGRESS;
      keepMultipliers(at);
      converged = !flipPinned(program.beams().watts()) && stationary && !isCramped(at);
      moveTo(withoutVanished(at.point()));
      return true;
    }

    /**
     * Holds a pinned link from the other side next time if it has escaped to that side. Returns
     * whether that calls for another round; it does not for a link that drifts both ways freely.
     */
    private boolean flipPinned(double[] watts) {
      boolean flipped = false;
      for (int i = 0; i < watts.length; i++) {
        boolean escaped =
            pressesDown(i)
                ? watts[i] > solve.limits.most(i) * (1 + 1e-4)
                : watts[i] < solve.limits.least(i) * (1 - 1e-4);
        if (isPinned(i) && escaped) {
          flipped |= flips[i] == 0 || isPressing(i);
          flips[i]++;
        }
      }
      return flipped;
    }

    private Beams withoutVanished(double[] point) {
      Beams reached = program.beams();
      double[][] vectors = reached.vectors.clone();
      for (int s = 0; s < vectors.length; s++) {
        if (variables.squaredSize(s, point) < VANISHED
            && (s >= beams.links || solve.maySilence(s))) {
          vectors[s] = new double[vectors[s].length];
        }
      }
      return reached.with(vectors);
    }

    private void keepMultipliers(Iterate at) {
      double unit = objective.unit(at.objective());
      multipliers = new LagrangeMultipliers(network);
      int rates = objective.constraints.size();
      for (int k = 0; k < rates; k++) {
        RateConstraint row = objective.constraints.get(k);
        double multiplier = at.multiplier(k) / unit;
        if (row.isFloor() || !(solve.function instanceof SumObjective)) {
          multipliers.links[row.link()] += multiplier;
        }
        int i = row.link();
        if (row.isFloor() && row.eavesdropper() < 0 && solve.hasRateFloor(i)) {
          multipliers.rateFloors[i] += multiplier;
        }
      }
      limitMultipliers = new double[solve.limits.rows.size()];
      Arrays.setAll(limitMultipliers, k -> at.multiplier(rates + k) / unit);
      solve.limits.credit(limitMultipliers, multipliers.limits);
    }
  }
}
