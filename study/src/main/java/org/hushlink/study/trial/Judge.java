package org.hushlink.study.trial;

import java.util.concurrent.CancellationException;
import org.hushlink.Hushlink;
import org.hushlink.io.text.Numbers;
import org.hushlink.network.Beamforming;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.study.method.PowerAllocator;
import org.jspecify.annotations.Nullable;

/** Judges powers that no solver vouches for, on the whole network with its eavesdroppers. */
record Judge(Network network, Objective objective) {

  /** Calls the user's code. Whatever goes wrong in it is one more outcome. */
  TrialRow call(PowerAllocator allocator) {
    double[] powers;
    try {
      powers = allocator.allocate(network);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the study was interrupted");
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      return TrialRow.rejected(TrialRow.FAILED, e.getMessage() == null ? "" + e : e.getMessage());
    }
    return check(powers);
  }

  /** Judges what the user's method gave, which may be anything. */
  TrialRow check(double @Nullable [] powers) {
    if (powers == null || powers.length != network.links()) {
      String given = powers == null ? "no powers" : Numbers.count(powers.length, "power");
      return TrialRow.rejected(
          TrialRow.FAILED, "it gave " + given + " for " + Numbers.count(network.links(), "link"));
    }
    for (int i = 0; i < powers.length; i++) {
      if (!Double.isFinite(powers[i])) {
        return TrialRow.rejected(TrialRow.FAILED, "link " + (i + 1) + "'s power is " + powers[i]);
      }
      if (powers[i] < 0) {
        return TrialRow.rejected(
            TrialRow.LIMITS_BROKEN,
            "link " + (i + 1) + "'s power is " + Numbers.text(powers[i]) + "; give watts, not dBm");
      }
    }
    return score(powers.clone(), 0);
  }

  TrialRow score(double[] powers, long iterations) {
    // Powers alone do not say where beams point, so those that were free point at their users.
    boolean free = network.channels().isPresent() && network.beamforming() == Beamforming.BEST;
    Network aimed =
        network.channels().isEmpty()
            ? network
            : network.toBuilder()
                .beamforming(free ? Beamforming.MRT : network.beamforming())
                .artificialNoise(false)
                .build();
    Evaluation evaluation = Hushlink.evaluate(aimed, powers);
    if (!evaluation.feasible()) {
      Evaluation withoutFloors =
          Hushlink.evaluate(
              aimed.toBuilder().minSecrecyRate(0).minRate(0).minSinr(0).build(), powers);
      if (!withoutFloors.feasible()) {
        return TrialRow.rejected(TrialRow.LIMITS_BROKEN, withoutFloors.warnings().get(0));
      }
    }
    return score(evaluation, powers, iterations);
  }

  /** Judges the allocation that a solver found for another network. */
  TrialRow score(Result result) {
    if (result.beams().isEmpty()) {
      return score(result.powersWatts(), result.iterations());
    }
    Evaluation evaluation =
        Hushlink.evaluate(network, result.beams().get(), result.noiseBeams().orElse(null));
    return score(evaluation, result.powersWatts(), result.iterations());
  }

  private TrialRow score(Evaluation evaluation, double[] powers, long iterations) {
    if (!evaluation.feasible()) {
      return TrialRow.withoutAllocation(TrialRow.FLOORS_MISSED, Double.NaN, iterations);
    }
    double[] rates = evaluation.links().stream().mapToDouble(LinkRates::secrecyRate).toArray();
    double value = evaluation.value(objective);
    return TrialRow.allocated(
        TrialRow.FEASIBLE, value, Double.NaN, iterations, network, powers, rates);
  }
}
