package org.hushlink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.network.Budget;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sets newton's answers, bounds and refusals against a grid, with rates computed here. */
class BruteForceTest {
  @ParameterizedTest
  @EnumSource(Objective.class)
  void noGridPointBeatsTheAnswerWithKnownGains(Objective objective) {
    int solved = 0;
    int refuted = 0;
    for (int seed = 0; seed < 60; seed++) {
      RandomNetworks networks = new RandomNetworks(seed);
      double floor = objective == Objective.MIN_POWER ? 0.8 : networks.pick(0, 0.1, 2);
      Scale scale = seed % 2 == 0 ? Scale.PAPER : Scale.FIELD;
      Network network = networks.general(seed % 5 == 0 ? 3 : 2, scale, Knowledge.PERFECT, floor);
      for (WiderNetworks.Feature feature : WiderNetworks.Feature.values()) {
        if (seed % 3 == 0
            && feature != WiderNetworks.Feature.ARRAY
            && networks.random().nextInt(3) == 0) {
          network = new WiderNetworks(networks).add(network, feature);
        }
      }
      if (!objective.appliesTo(network)) {
        network = network.toBuilder().eavesdroppers(List.of()).build();
      }
      Result result = Hushlink.solve(network, objective);
      double best = best(network, objective, new double[network.links()], 0);
      if (result.status().hasAllocation()) {
        solved++;
        double score = score(network, objective, result.powersWatts());
        assertThat(score).as("seed %d", seed).isGreaterThanOrEqualTo(best - 2e-6 * Math.abs(score));
      } else {
        refuted++;
        double most = result.status() == Status.NO_SECRECY ? 0 : Double.NEGATIVE_INFINITY;
        assertThat(best).as("seed %d", seed).isLessThanOrEqualTo(most);
      }
    }
    assertThat(solved).isGreaterThan(20);
    assertThat(refuted).isPositive();
  }

  @ParameterizedTest
  @EnumSource(names = {"ROBUST_PAPER", "ROBUST_EXACT"})
  void noSampleBeatsABoundUnderGainError(Knowledge knowledge) {
    for (int seed = 0; seed < 40; seed++) {
      RandomNetworks networks = new RandomNetworks(seed);
      Network network = networks.plain(2, Scale.PAPER, knowledge, 0);
      Result result = Hushlink.solve(network, Objective.MAX_MIN_SECRECY);
      double bound = result.status() == Status.NO_SECRECY ? 0 : result.bound().orElseThrow();
      for (int sample = 0; sample < 100; sample++) {
        double most = network.maxPowerWatts(0);
        double[] watts = RandomNetworks.each(2, () -> most * networks.logUniform(0.01, 1));
        watts[sample % 2] = most;
        assertThat(Hushlink.evaluate(network, watts).value(Objective.MAX_MIN_SECRECY))
            .isLessThanOrEqualTo(bound);
      }
    }
  }

  private static double best(Network network, Objective objective, double[] watts, int link) {
    if (link == watts.length) {
      return score(network, objective, watts);
    }
    int steps = watts.length == 2 ? 120 : 30;
    double least = network.minPowerWatts(link);
    double best = Double.NEGATIVE_INFINITY;
    for (int step = 0; step <= steps; step++) {
      double share = Math.pow(step / (double) steps, 4);
      watts[link] = least + share * (network.maxPowerWatts(link) - least);
      best = Math.max(best, best(network, objective, watts, link + 1));
    }
    return best;
  }

  /** Returns a value to maximise, or −∞ for powers that break a floor or the total limit. */
  private static double score(Network network, Objective objective, double[] watts) {
    double total = Arrays.stream(watts).sum();
    boolean allowed = total <= network.totalPowerWatts().orElse(total) * (1 + 1e-12);
    double[] sent = new double[network.transmitters()];
    double sum = 0;
    double sumOfRatios = 0;
    double product = 1;
    double weights = 0;
    double consumed = 0;
    double worst = Double.POSITIVE_INFINITY;
    for (int i = 0; i < watts.length; i++) {
      double secrecy = secrecy(network, watts, i);
      double cost = watts[i] / network.amplifierEfficiency(i) + network.circuitPowerWatts(i);
      double weight = network.weight(i);
      sent[network.servedBy(i)] += watts[i];
      allowed &= sent[network.servedBy(i)] <= network.maxPowerWatts(i) * (1 + 1e-12);
      allowed &= secrecy >= network.minSecrecyRate(i) * (1 - 1e-12);
      allowed &= userRate(network, watts, i) >= network.minRate(i) * (1 - 1e-12);
      sum += weight * secrecy;
      sumOfRatios += weight * secrecy / cost;
      product *= Math.pow(secrecy, weight);
      weights += weight;
      consumed += cost;
      double term = objective == Objective.MAX_MIN_EFFICIENCY ? secrecy / cost : secrecy;
      worst = weight > 0 ? Math.min(worst, term / weight) : worst;
    }
    for (Budget budget : network.budgets()) {
      double used =
          IntStream.range(0, watts.length).mapToDouble(j -> budget.coefficient(j) * watts[j]).sum();
      allowed &= used <= budget.limitWatts() * (1 + 1e-12);
    }
    double value =
        switch (objective) {
          case MAX_MIN_SECRECY, MAX_MIN_RATE, MAX_MIN_EFFICIENCY -> worst;
          case SUM_SECRECY, SUM_RATE -> sum;
          case SUM_EFFICIENCY -> sum / consumed;
          case SUM_LINK_EFFICIENCY -> sumOfRatios;
          case PROPORTIONAL_FAIR -> Math.pow(product, 1 / weights);
          case MIN_POWER -> -total;
        };
    return allowed ? value : Double.NEGATIVE_INFINITY;
  }

  private static double secrecy(Network network, double[] watts, int link) {
    double leak = 0;
    for (Eavesdropper eavesdropper : network.eavesdroppers()) {
      boolean alone = eavesdropper.cancelsInterference();
      double quantile = -Math.log(eavesdropper.leakProbability().orElse(1 / Math.E));
      IntToDoubleFunction gain =
          j -> alone && j != link ? 0 : quantile * eavesdropper.gain(network.servedBy(j));
      leak = Math.max(leak, rate(gain, eavesdropper.noiseWatts(), watts, link));
    }
    return Math.max(0, userRate(network, watts, link) - leak);
  }

  private static double userRate(Network network, double[] watts, int link) {
    double noise = network.noiseWatts(link) + network.selfInterference(link) * watts[link];
    return rate(j -> network.gain(link, network.servedBy(j)), noise, watts, link);
  }

  private static double rate(IntToDoubleFunction gain, double noise, double[] watts, int link) {
    double heard = noise;
    for (int j = 0; j < watts.length; j++) {
      heard += j == link ? 0 : gain.applyAsDouble(j) * watts[j];
    }
    return Math.log1p(gain.applyAsDouble(link) * watts[link] / heard) / Math.log(2);
  }
}
