package org.hushlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;

/** Ties, plateaus, floors at the edge and large networks. */
class HardNetworkTest {
  private static Network.Builder symmetric(int links, double cross) {
    double[][] gains = new double[links][links];
    for (int i = 0; i < links; i++) {
      Arrays.fill(gains[i], cross);
      gains[i][i] = 1;
    }
    return Network.builder(gains).noiseWatts(1e-4).maxPowerWatts(1);
  }

  @Test
  void ofFourEqualLinksOneAloneIsBest() {
    Result result = Hushlink.solve(symmetric(4, 0.25).build(), Objective.SUM_SECRECY);
    assertThat(result.value().orElseThrow())
        .isCloseTo(Math.log(1 + 1e4) / Math.log(2), within(1e-9));
    assertThat(result.powersWatts()).containsExactlyInAnyOrder(1, 0, 0, 0);
  }

  /** A total limit takes the problem past the sweeps, to Newton's method. */
  @Test
  void soItIsUnderATotalLimit() {
    Result result =
        Hushlink.solve(symmetric(4, 0.25).totalPowerWatts(2).build(), Objective.SUM_SECRECY);
    assertThat(result.value().orElseThrow())
        .isCloseTo(Math.log(1 + 1e4) / Math.log(2), within(1e-5));
  }

  /** Equal links have the max-min SINR 1/(noise + their cross gains), at any size. */
  @Test
  void theFixedPointAndConjugateGradientsAgreeWithAClosedForm() {
    Network.Builder builder = symmetric(320, 1e-3);
    double best = Math.log(1 + 1 / (1e-4 + 0.319)) / Math.log(2);
    for (double floor : new double[] {0, 0.1}) {
      Result result = Hushlink.solve(builder.minSecrecyRate(floor).build(), Objective.MAX_MIN_RATE);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(best)
          .isBetween(result.value().orElseThrow() - 1e-12, result.bound().orElseThrow());
    }
  }

  /** A floor that does not bind changes no optimum, but makes every first rung step aside. */
  @Test
  void theFirstRungsAgreeWithNewtonsMethod() {
    int compared = 0;
    for (int seed = 0; seed < 300; seed++) {
      RandomNetworks random = new RandomNetworks(seed);
      Network network =
          random.plain(2 + seed % 12, RandomNetworks.Scale.PAPER, Knowledge.PERFECT, 0);
      if (seed % 2 == 0) {
        network = network.toBuilder().eavesdroppers(List.of()).build();
        network =
            new WiderNetworks(random)
                .add(
                    network,
                    List.of(
                            WiderNetworks.Feature.WEIGHTS,
                            WiderNetworks.Feature.BUDGETS,
                            WiderNetworks.Feature.SHARED_TRANSMITTER)
                        .get(seed % 3));
      }
      Result swept = Hushlink.solve(network, Objective.MAX_MIN_SECRECY);
      Result climbed =
          Hushlink.solve(
              network.toBuilder().minSecrecyRate(1e-7).build(), Objective.MAX_MIN_SECRECY);
      if (swept.value().orElse(0) > 1e-3) {
        assertThat(swept.bound().orElseThrow())
            .isGreaterThanOrEqualTo(climbed.value().orElseThrow());
        assertThat(climbed.bound().orElseThrow())
            .isGreaterThanOrEqualTo(swept.value().orElseThrow());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(200);
  }

  /** A plateau in the common scale, stiff rows, huge multipliers, and floors that meet a budget. */
  @Test
  void floorsAtTheEdgeAreDecided() {
    for (long seed : new long[] {6518, 4480, 20054, 27090, 28392, 56698, 39207, 104911, 62179}) {
      Soak.Case drawn = Soak.Case.of(seed);
      assertThat(Soak.fault(drawn.network(), Hushlink.solve(drawn.network(), drawn.objective())))
          .isEmpty();
    }
  }

  /** Their optima lie near the noise, or need a jammer or two links at once. */
  @Test
  void sumsReachWhatTheGlobalMethodFinds() {
    Options global = Options.builder().method(Method.GLOBAL).build();
    for (long seed : new long[] {1002, 1032, 1122, 2130, 2150, 2281}) {
      Soak.Case drawn = Shortfall.draw(seed);
      assertThat(Hushlink.solve(drawn.network(), drawn.objective()).value().orElseThrow())
          .isGreaterThan(
              0.999
                  * Hushlink.solve(drawn.network(), drawn.objective(), global)
                      .value()
                      .orElseThrow());
    }
  }

  /** Moves see only a neighbourhood here, and each must find what it would in any numbering. */
  @Test
  void aLargeSumDoesNotDependOnTheOrderOfItsLinks() {
    int links = 120;
    for (int seed = 0; seed < 12; seed++) {
      Network drawn =
          new HardNetworks(new RandomNetworks(seed))
              .draw(HardNetworks.Family.D2D, links, Knowledge.PERFECT);
      double[] values = new double[2];
      for (int shift = 0; shift < 2; shift++) {
        double[][] gains = new double[links][links];
        for (int cell = 0; cell < links * links; cell++) {
          int i = cell / links;
          int j = cell % links;
          gains[i][j] = drawn.gain((i + shift) % links, (j + shift) % links);
        }
        Network network =
            Network.builder(gains)
                .noiseWatts(drawn.noiseWatts(0))
                .maxPowerWatts(drawn.maxPowerWatts(0))
                .build();
        values[shift] = Hushlink.solve(network, Objective.SUM_RATE).value().orElseThrow();
      }
      assertThat(values[1]).isCloseTo(values[0], within(1e-5 * values[0]));
    }
  }

  @Test
  void fewLinksLimitALargeNetwork() {
    Network network =
        new HardNetworks(new RandomNetworks(5))
            .draw(HardNetworks.Family.D2D, 100, Knowledge.PERFECT);
    Result result =
        Hushlink.solve(
            network.toBuilder().eavesdroppers(List.of()).build(), Objective.MAX_MIN_RATE);
    assertThat(result.limitingLinks()).hasSizeBetween(2, 15);
  }
}
