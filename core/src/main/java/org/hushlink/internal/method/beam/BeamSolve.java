package org.hushlink.internal.method.beam;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.hushlink.internal.optim.ipm.InteriorPoint;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Diagnosis;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * One solve in the beams: its problem, the best beams so far, and what has been proved. All beams
 * leave through here, so none breaks a limit or a floor.
 */
final class BeamSolve {
  /** Beams within the limits and floors, with what they achieve. */
  record Candidate(Beams beams, Allocation allocation, double value) {}

  final Network network;
  final ScaledChannels channels;
  final Objective objective;
  final ObjectiveFunction function;
  final PowerLimits limits;
  final Reception reception;
  final Monitor monitor;
  final double tolerance;

  /** The KKT error at which a climb ends. */
  final double accuracy;

  /** The links without whose secrecy the value is 0. */
  final boolean[] needSecrecy;

  private final int threads;
  private @Nullable Candidate best;

  /** The value of the best local optimum, and its diagnosis. */
  private double settledValue = Double.NaN;

  private Supplier<Diagnosis> diagnosis = () -> Diagnosis.NONE;
  private double bound = Double.NaN;
  private @Nullable Answer refutation;
  private @Nullable InteriorPoint interiorPoint;
  private int roomForVariables;
  private int roomForConstraints;

  BeamSolve(ScaledChannels channels, Objective objective, Options options, Monitor monitor) {
    this.channels = channels;
    this.objective = objective;
    this.monitor = monitor;
    network = channels.network;
    function = ObjectiveFunction.of(objective);
    limits = new PowerLimits(network);
    reception = new Reception(channels);
    tolerance = options.tolerance();
    threads = options.threads();
    accuracy = Math.min(0.1 * tolerance, 1e-3);
    needSecrecy = new boolean[network.links()];
    for (int i = 0; i < needSecrecy.length; i++) {
      needSecrecy[i] = function.needsSecrecyEverywhere() && network.weight(i) > 0;
    }
  }

  boolean hasFloor(int link) {
    return network.minSecrecyRate(link) > 0 || network.minRate(link) > 0;
  }

  boolean hasFloors() {
    for (int i = 0; i < network.links(); i++) {
      if (hasFloor(i)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a link's floor on its own rate asks for more than its secrecy floor. */
  boolean hasRateFloor(int link) {
    return network.minRate(link) > network.minSecrecyRate(link);
  }

  boolean maySilence(int link) {
    return !needSecrecy[link] && !hasFloor(link) && limits.least(link) == 0;
  }

  /** Returns a workspace with room for a program of this size. */
  InteriorPoint interiorPoint(int variables, int constraints) {
    if (interiorPoint == null || variables > roomForVariables || constraints > roomForConstraints) {
      roomForVariables = Math.max(variables, roomForVariables);
      roomForConstraints = Math.max(constraints, roomForConstraints);
      interiorPoint = new InteriorPoint(roomForVariables, roomForConstraints);
      interiorPoint.threads(threads);
      interiorPoint.alwaysFactor();
    }
    return interiorPoint;
  }

  void countStep(String stage) {
    monitor.count(1);
    monitor.report(stage, best == null ? Double.NaN : best.value(), bound);
  }

  /** Scales beams into the power limits, and returns them unless they then miss a floor. */
  @Nullable Candidate evaluate(Beams beams) {
    double[] given = beams.watts();
    double[] watts = limits.project(given);
    for (int i = 0; i < watts.length; i++) {
      if (given[i] == 0 ? watts[i] > 0 : !Double.isFinite(given[i])) {
        return null;
      }
    }
    Beams scaled = beams.withWatts(watts);
    Allocation allocation = reception.allocation(scaled, watts);
    return allocation.meetsFloors() ? candidate(scaled, allocation) : null;
  }

  Candidate candidate(Beams beams, Allocation allocation) {
    return new Candidate(beams, allocation, allocation.value(objective));
  }

  /** Returns by what share one value is better than another. Anything is better than NaN. */
  double gain(double value, double other) {
    if (Double.isNaN(other) || value == other) {
      return value == other ? 0 : Double.POSITIVE_INFINITY;
    }
    return (function.isMinimised() ? other - value : value - other) / Math.max(value, other);
  }

  /** Keeps a candidate if it is the best yet. Noise must be worth more than rounding to be sent. */
  void offer(@Nullable Candidate candidate) {
    if (candidate == null) {
      return;
    }
    boolean addsNoise = best != null && isNoisy(candidate) && !isNoisy(best);
    if (best == null || gain(candidate.value(), best.value()) > (addsNoise ? accuracy : 0)) {
      best = candidate;
    }
  }

  private static boolean isNoisy(Candidate candidate) {
    return candidate.beams().streams() > candidate.beams().links;
  }

  /** Offers a local optimum of the whole problem, with what holds it back. */
  void settle(Candidate optimum, Supplier<Diagnosis> reasons) {
    offer(optimum);
    if (gain(optimum.value(), settledValue) > 0) {
      settledValue = optimum.value();
      diagnosis = reasons;
    }
  }

  /** Offers a candidate that is an optimum if it meets the bound. */
  void settleIfProved(Candidate candidate, Supplier<Diagnosis> reasons) {
    offer(candidate);
    if (isProved()) {
      settle(candidate, reasons);
    }
  }

  @Nullable Candidate best() {
    return best;
  }

  /** Returns whether the best beams are a local optimum, to within the tolerance. */
  boolean isSettled() {
    return best != null && (best.value() == 0 || gain(best.value(), settledValue) <= tolerance);
  }

  /**
   * Returns whether the beams last heard lie at a best local optimum that is already known: close
   * to it, and much the same to every receiver.
   */
  boolean isAtBest(Beams heard) {
    if (best == null || !isSettled() || isNoisy(best) || heard.streams() > heard.links) {
      return false;
    }
    for (int i = 0; i < heard.links; i++) {
      double[] known = best.beams().vectors[i];
      double both =
          ComplexVectors.squaredNorm(known) + ComplexVectors.squaredNorm(heard.vectors[i]);
      double apart = both - 2 * Math.sqrt(ComplexVectors.squaredInner(known, heard.vectors[i]));
      double sinr = best.allocation().sinr[i];
      double leak = best.allocation().leakSinr[i];
      if (apart > 0.005 * both
          || Math.abs(reception.sinr(i) - sinr) > 0.2 * sinr
          || Math.abs(reception.leakSinr(i) - leak) > 0.1 * (Math.min(1, sinr) + leak)) {
        return false;
      }
    }
    return true;
  }

  /** Notes a proved bound. */
  void bound(double proved) {
    if (!Double.isNaN(proved) && !(gain(proved, bound) >= 0 && !Double.isNaN(bound))) {
      bound = proved;
    }
  }

  /** Notes a proof that there are no beams to return. */
  void refute(Status status, Diagnosis reasons) {
    refutation = Answer.none(status, reasons);
  }

  private boolean isProved() {
    return best != null
        && Math.abs(bound - best.value()) <= tolerance * Math.min(bound, best.value());
  }

  /** Returns whether further search is useless, or not allowed. */
  boolean isOver() {
    return refutation != null || (isProved() && isSettled()) || monitor.mustStop();
  }

  Answer answer() {
    if (best == null && refutation != null) {
      return refutation;
    }
    if (best == null || (best.value() == 0 && function.needsSecrecyEverywhere() && !hasFloors())) {
      return refutation != null ? refutation : Answer.none(Status.NOT_FOUND, diagnosis.get());
    }
    boolean finished = isSettled() && !monitor.hasStopped();
    Status status =
        isProved() ? Status.OPTIMAL : finished ? Status.LOCALLY_OPTIMAL : Status.LIMIT_REACHED;
    double[] both = {bound, best.value()};
    Arrays.sort(both);
    // Rounding must not put the value on the wrong side of its bound.
    double shown = isProved() ? both[function.isMinimised() ? 0 : 1] : bound;
    return new Answer(status, best.allocation(), shown, diagnosis, null);
  }

  /** Explains a failure that was not proved. */
  void blame(Supplier<Diagnosis> reasons) {
    if (Double.isNaN(settledValue)) {
      diagnosis =
          () -> {
            Diagnosis all = reasons.get();
            return new Diagnosis(
                all.limitingLinks(), all.limitingRateFloors(), all.limitingBudgets(), List.of());
          };
    }
  }
}
