package org.hushlink;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoppingTest {
  private static final Network NETWORK =
      Network.builder(new double[][] {{1, 0.1, 0}, {0.1, 2, 0.2}, {0, 0.1, 3}})
          .noiseWatts(1)
          .maxPowerWatts(10)
          .circuitPowerWatts(1)
          .minSecrecyRate(0.05)
          .build();

  @ParameterizedTest
  @EnumSource(Objective.class)
  void anExpiredTimeLimitGivesTheBestSoFar(Objective objective) {
    Options options = Options.builder().timeLimit(Duration.ofNanos(1)).build();
    Result result = Hushlink.solve(NETWORK, objective, options);
    assertThat(result.status()).isEqualTo(Status.LIMIT_REACHED);
    assertThat(Hushlink.evaluate(NETWORK, result.powersWatts()).feasible()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void anInterruptStopsTheSolveAndStaysSet(Objective objective) {
    Options options = Options.builder().observer(now -> Thread.currentThread().interrupt()).build();
    Result result = Hushlink.solve(NETWORK, objective, options);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.status()).isEqualTo(Status.LIMIT_REACHED);
    assertThat(result.iterations()).isEqualTo(1);
  }
}
