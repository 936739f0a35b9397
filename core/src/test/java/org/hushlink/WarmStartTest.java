package org.hushlink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.junit.jupiter.api.Test;

class WarmStartTest {
  private static Result solve(Network network, Objective objective, Result earlier) {
    return Hushlink.solve(network, objective, Options.builder().warmStart(earlier).build());
  }

  private static void assertAsGood(Network network, Result warm, Result cold, String label) {
    assertThat(Soak.fault(network, warm)).as(label).isEmpty();
    assertThat(warm.value().isPresent()).as(label).isEqualTo(cold.value().isPresent());
    double gain = warm.value().orElse(0) - cold.value().orElse(0);
    assertThat(cold.objective() == Objective.MIN_POWER ? -gain : gain)
        .as(label)
        .isGreaterThanOrEqualTo(-3e-6 * cold.value().orElse(0));
  }

  private static Network nudged(Network network, RandomNetworks random, double factor) {
    double[] noise = new double[network.links()];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = network.noiseWatts(i) * random.logUniform(1 / factor, factor);
    }
    return network.toBuilder().noiseWatts(noise).build();
  }

  @Test
  void anyEarlierResultGivesAnAnswerAsGoodAsAColdOne() {
    for (long seed = 0; seed < 600; seed++) {
      Soak.Case next = Soak.Case.of(seed);
      if (next.network().links() <= 8) {
        RandomNetworks random = new RandomNetworks(seed);
        Network before = nudged(next.network(), random, random.pick(1.01, 1.3, 100));
        Result earlier = Hushlink.solve(before, next.objective());
        Result warm = solve(next.network(), next.objective(), earlier);
        Result cold = Hushlink.solve(next.network(), next.objective());
        assertAsGood(next.network(), warm, cold, seed + " " + next.label());
      }
    }
  }

  @Test
  void aSmallChangeTakesUnderHalfTheNewtonSteps() {
    assertThat(warmShare(Knowledge.PARTIAL)).isLessThan(0.5);
  }

  /** Sweeps converge linearly, so a start within 1% saves two of their six digits. */
  @Test
  void aSmallChangeTakesFewerSweeps() {
    assertThat(warmShare(Knowledge.PERFECT)).isLessThan(0.7);
  }

  private static double warmShare(Knowledge knowledge) {
    long coldSteps = 0;
    long warmSteps = 0;
    for (int seed = 0; seed < 100; seed++) {
      RandomNetworks random = new RandomNetworks(seed);
      Network network = random.plain(8, Scale.PAPER, knowledge, 0);
      Result cold = Hushlink.solve(network, Objective.MAX_MIN_SECRECY);
      if (cold.status().hasAllocation()) {
        coldSteps += cold.iterations();
        warmSteps += solve(nudged(network, random, 1.01), cold.objective(), cold).iterations();
      }
    }
    return (double) warmSteps / coldSteps;
  }

  @Test
  void aResultOfAnotherShapeIsHarmless() {
    RandomNetworks random = new RandomNetworks(5);
    for (int round = 0; round < 100; round++) {
      Objective objective = List.of(Objective.values()).get(round % 5);
      Network before = random.general(2 + round % 2, Scale.PAPER, Knowledge.PERFECT, 0.1);
      Network network = random.general(3, Scale.PAPER, Knowledge.PARTIAL, 0.1);
      Result earlier = Hushlink.solve(before, round % 7 == 0 ? Objective.MIN_POWER : objective);
      Result warm = solve(network, objective, earlier);
      assertAsGood(network, warm, Hushlink.solve(network, objective), "round " + round);
    }
  }
}
