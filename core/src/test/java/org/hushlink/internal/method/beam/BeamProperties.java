package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.network.Beamforming;
import org.hushlink.network.Budget;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/** What must hold of every solve with channels, checked on one network under every rule. */
final class BeamProperties {
  final List<String> faults = new ArrayList<>();
  final List<Result> results = new ArrayList<>();
  private final Objective objective;

  /** Solves a network as it is, which must ask for best, and under each narrower request. */
  BeamProperties(Network network, Objective objective) {
    this.objective = objective;
    Result best = solve(network);
    if (network.artificialNoise()) {
      atLeast("noise", best, solve(network.toBuilder().artificialNoise(false).build()));
    }
    for (Beamforming rule : List.of(Beamforming.MRT, Beamforming.ZF, Beamforming.RZF)) {
      Network fixed = network.toBuilder().beamforming(rule).build();
      try {
        Result result = solve(fixed);
        atLeast("best against " + rule, best, result);
        if (network.artificialNoise()) {
          atLeast(rule + " noise", result, solve(fixed.toBuilder().artificialNoise(false).build()));
        }
      } catch (InvalidNetworkException refusal) {
        require(
            rule == Beamforming.ZF && refusal.getMessage().startsWith("zf "), refusal.toString());
      }
    }
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }

  private double sign() {
    return objective == Objective.MIN_POWER ? -1 : 1;
  }

  private void atLeast(String name, Result wider, Result narrower) {
    double reached = narrower.value().orElse(0);
    if (reached > 0) {
      double shortfall = sign() * (1 - wider.value().orElse(Double.NaN) / reached);
      require(shortfall <= 1e-6, name + ": " + wider + " is behind " + narrower);
      double bound = wider.bound().orElse(reached);
      require(
          sign() * (bound / reached - 1) >= -1e-9, name + ": the bound " + bound + " is beaten");
    }
  }

  private Result solve(Network network) {
    Result result = Hushlink.solve(network, objective);
    results.add(result);
    String name = network.beamforming() + (network.artificialNoise() ? " with noise: " : ": ");
    boolean allocated = result.status().hasAllocation();
    require(result.beams().isPresent() == allocated, name + "beams do not match " + result);
    require(
        result.noiseBeams().isPresent() == (allocated && network.artificialNoise()),
        name + "noise beams do not match " + result);
    require(result.limitingLinks().size() <= network.links(), name + "too many limiting links");
    if (allocated) {
      checkLimits(name, network, result);
      checkRates(name, network, result);
    }
    return result;
  }

  private void checkLimits(String name, Network network, Result result) {
    double[] watts = result.powersWatts();
    double[] sent = new double[network.transmitters()];
    double total = 0;
    for (int i = 0; i < watts.length; i++) {
      double carried = watts(result.beams().orElseThrow(), i);
      carried += result.noiseBeams().isPresent() ? watts(result.noiseBeams().get(), i) : 0;
      require(Math.abs(carried - watts[i]) <= 1e-10 * watts[i], name + "not the beams' power");
      sent[network.servedBy(i)] += watts[i];
      total += watts[i];
      require(watts[i] >= network.minPowerWatts(i), name + "below minPower");
      require(sent[network.servedBy(i)] <= network.maxPowerWatts(i), name + "above maxPower");
      require(result.secrecyRates()[i] >= network.minSecrecyRate(i), name + "below its floor");
      require(result.links().get(i).rate() >= network.minRate(i), name + "below its minRate");
    }
    require(total <= network.totalPowerWatts().orElse(total), name + "above totalPower");
    for (Budget budget : network.budgets()) {
      double used = 0;
      for (int i = 0; i < watts.length; i++) {
        used += budget.coefficient(i) * watts[i];
      }
      require(used <= budget.limitWatts(), name + "above a budget");
    }
  }

  private void checkRates(String name, Network network, Result result) {
    Evaluation again =
        Hushlink.evaluate(network, result.beams().orElseThrow(), result.noiseBeams().orElse(null));
    for (int i = 0; i < network.links(); i++) {
      double difference = again.links().get(i).secrecyRate() - result.secrecyRates()[i];
      double allowed = 1e-8 * again.links().get(i).rate() + 1e-20;
      require(Math.abs(difference) <= allowed, name + "not the beams' secrecy, by " + difference);
    }
    require(again.feasible(), name + again.warnings());
    double value = result.value().orElseThrow();
    double gap = sign() * (result.bound().orElse(Double.NaN) - value);
    require(!(gap < 0), name + "the value " + value + " beats its bound by " + gap);
    require(result.status() != Status.OPTIMAL || gap <= 1.01e-6 * value, name + "no proof");
  }

  static double watts(ComplexArray beams, int link) {
    double[] real = beams.realParts();
    double[] imag = beams.imagParts();
    int length = real.length / beams.shape()[0];
    double sum = 0;
    for (int k = link * length; k < (link + 1) * length; k++) {
      sum += real[k] * real[k] + imag[k] * imag[k];
    }
    return sum;
  }
}
