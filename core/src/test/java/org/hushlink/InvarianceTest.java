package org.hushlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Progress;
import org.hushlink.solve.Result;
import org.junit.jupiter.api.Test;

/** What must not change a result. */
class InvarianceTest {
  @Test
  void theUnitsOfPowerAndGainDoNotMatter() {
    for (int seed = 0; seed < 60; seed++) {
      Objective objective = List.of(Objective.values()).get(seed % 5);
      Network network = new RandomNetworks(seed).plain(4, Scale.PAPER, Knowledge.PERFECT, 0.05);
      Result plain = Hushlink.solve(network, objective);
      Result scaled = Hushlink.solve(rescaled(network, 1e3, 1e-12), objective);
      assertThat(scaled.status()).isEqualTo(plain.status());
      if (plain.status().hasAllocation()) {
        double[] watts = each(4, j -> scaled.powersWatts()[j] / 1e3);
        assertThat(Hushlink.evaluate(network, watts).value(objective))
            .isCloseTo(plain.value().orElseThrow(), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void earlierSolvesOnTheThreadLeaveNoTrace() {
    for (long seed = 0; seed < 300; seed++) {
      Soak.Case next = Soak.Case.of(seed);
      if (next.network().links() <= 6) {
        CompletableFuture<Result> fresh =
            CompletableFuture.supplyAsync(
                () -> Hushlink.solve(next.network(), next.objective()),
                task -> new Thread(task).start());
        assertThat(Hushlink.solve(next.network(), next.objective()).powersWatts())
            .as(next.label())
            .isEqualTo(fresh.join().powersWatts());
      }
    }
  }

  @Test
  void threadsInsideOneSolveGiveTheSameBits() {
    RandomNetworks networks = new RandomNetworks(1);
    double[][] gains = new double[320][];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = RandomNetworks.each(gains.length, () -> 1e-3 * networks.exponential());
      gains[i][i] = 0.2 + networks.exponential();
    }
    Network network = Network.builder(gains).noiseWatts(1).maxPowerWatts(20).build();
    Options three = Options.builder().threads(3).build();
    assertThat(Hushlink.solve(network, Objective.MAX_MIN_SECRECY, three).powersWatts())
        .hasSize(320)
        .isEqualTo(Hushlink.solve(network, Objective.MAX_MIN_SECRECY).powersWatts());
  }

  @Test
  void anObserverHearsEveryStepAndChangesNothing() {
    Network network = new RandomNetworks(3).plain(5, Scale.PAPER, Knowledge.PARTIAL, 0.01);
    for (Objective objective : Objective.values()) {
      if (!objective.appliesTo(network)) {
        continue;
      }
      List<Progress> heard = new ArrayList<>();
      Options options = Options.builder().observer(heard::add).build();
      Result watched = Hushlink.solve(network, objective, options);
      assertThat(watched.powersWatts()).isEqualTo(Hushlink.solve(network, objective).powersWatts());
      assertThat(heard).isNotEmpty().hasSize((int) watched.iterations());
    }
  }

  private static Network rescaled(Network network, double power, double gain) {
    int links = network.links();
    double[][] gains = new double[links][];
    for (int i = 0; i < links; i++) {
      int user = i;
      gains[i] = each(links, j -> gain * network.gain(user, j));
    }
    Eavesdropper listener = network.eavesdroppers().get(0);
    double noise = network.noiseWatts(0) * power * gain;
    return Network.builder(gains)
        .noiseWatts(noise)
        .maxPowerWatts(power * network.maxPowerWatts(0))
        .circuitPowerWatts(power * network.circuitPowerWatts(0))
        .amplifierEfficiency(network.amplifierEfficiency(0))
        .minSecrecyRate(network.minSecrecyRate(0))
        .eavesdropper(Eavesdropper.known(each(links, j -> gain * listener.gain(j)), noise))
        .build();
  }

  private static double[] each(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}
