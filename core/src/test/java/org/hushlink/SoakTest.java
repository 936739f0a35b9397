package org.hushlink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoakTest {
  @Test
  void aSliceOfTheSoakHasNoFault() {
    Map<Status, Integer> counts = new TreeMap<>();
    assertThat(Soak.run(0, 500, false, counts)).isEmpty();
    assertThat(counts)
        .containsKeys(Status.OPTIMAL, Status.LOCALLY_OPTIMAL, Status.INFEASIBLE, Status.NO_SECRECY);
  }

  /** Rates near 1e-8, powers ten decades below their limits, and links that barely matter. */
  @ParameterizedTest
  @ValueSource(
      longs = {
        2323, 2588, 3036, 4842, 11739, 18942, 26730, 28111, 28082, 28149, 29551, 43498, 51084
      })
  void hardNetworksAreSettled(long seed) {
    assertSettled(Soak.Case.ofThePapersKinds(seed));
  }

  /**
   * Each refuses a full Mehrotra step, and is stuck if the next direction uses that step's
   * derivatives.
   */
  @ParameterizedTest
  @ValueSource(longs = {17064, 32900, 36594, 63141, 98946})
  void aRefusedStepLeavesNoTrace(long seed) {
    assertSettled(Soak.Case.ofThePapersKinds(seed));
  }

  private static void assertSettled(Soak.Case drawn) {
    Result result = Hushlink.solve(drawn.network(), drawn.objective());
    assertThat(Soak.fault(drawn.network(), result)).isEmpty();
  }
}
