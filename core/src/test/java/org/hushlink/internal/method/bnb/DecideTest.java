package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.RandomNetworks;
import org.hushlink.internal.method.local.Newton;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;

/** Under gain error, the default method must not give up where a short search can decide. */
class DecideTest {
  @Test
  void floorsNearTheEdgeAreMetOrRefuted() {
    int searched = 0;
    for (int seed = 0; seed < 10; seed++) {
      Network network =
          new RandomNetworks(seed)
              .plain(3, RandomNetworks.Scale.PAPER, RandomNetworks.Knowledge.PERFECT, 0).toBuilder()
                  .gainError(GainError.of(1, 0.01))
                  .build();
      Result edge = Instance.of(network, Objective.MAX_MIN_SECRECY).solve(Options.builder());
      if (edge.status() == Status.NO_SECRECY) {
        assertThat(Hushlink.solve(network, Objective.MAX_MIN_SECRECY).status())
            .isEqualTo(Status.NO_SECRECY);
        continue;
      }
      Network over = network.toBuilder().minSecrecyRate(1.01 * edge.bound().orElseThrow()).build();
      Result refuted = Hushlink.solve(over, Objective.SUM_SECRECY);
      assertThat(refuted.status()).as("seed %d", seed).isEqualTo(Status.INFEASIBLE);
      assertThat(refuted.limitingLinks()).isNotEmpty();
      Monitor monitor = new Monitor(Options.defaults());
      Answer local =
          Newton.solve(Problem.of(over), Objective.SUM_SECRECY, Options.defaults(), monitor);
      searched += local.status() == Status.NOT_FOUND ? 1 : 0;

      Network under = network.toBuilder().minSecrecyRate(0.99 * edge.value().orElseThrow()).build();
      Answer nothing = Answer.none(Status.NOT_FOUND, List.of());
      Answer found =
          Global.decide(nothing, Problem.of(under), Objective.SUM_SECRECY, 1e-6, monitor);
      assertThat(found.status()).as("seed %d", seed).isEqualTo(Status.LOCALLY_OPTIMAL);
      assertThat(found.allocation().meetsFloors()).isTrue();
    }
    assertThat(searched).isPositive();
  }
}
