package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;

/** Homogeneous coordinates must change the work of a search, and not what it proves. */
class SearchSpaceTest {
  private static final double TOLERANCE = 1e-2;

  @Test
  void bothKindsOfCoordinatesEncloseTheSameOptimum() {
    int compared = 0;
    for (int seed = 0; seed < 420; seed++) {
      Instance instance = Instance.of(seed, 2 + seed % 3);
      Problem problem = Problem.of(instance.network());
      if (!SearchSpace.isScaleFree(problem, instance.objective())) {
        continue;
      }
      Search plain = search(SearchSpace.plain(problem), instance.objective(), null);
      double value = plain.candidates.value();
      if (value > 0) {
        // It is not told of that allocation, so it must find one as good among its own boxes.
        SearchSpace space = SearchSpace.homogeneous(problem, instance.objective(), 0.5 * value);
        Search homogeneous = search(space, instance.objective(), null);
        assertThat(homogeneous.bound()).as(instance.label()).isGreaterThanOrEqualTo(value);
        assertThat(homogeneous.candidates.value())
            .as(instance.label())
            .isBetween(value / (1 + TOLERANCE), plain.bound());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(40);
  }

  @Test
  void aNetworkWithFaintNoiseTakesFarFewerBoxes() {
    Network network = Instance.crowded(3, 6).network().toBuilder().maxPowerWatts(1e5).build();
    Problem problem = Problem.of(network);
    Monitor plain = new Monitor(Options.defaults());
    search(SearchSpace.plain(problem), Objective.SUM_SECRECY, plain);
    Result result = Instance.of(network, Objective.SUM_SECRECY).solve(Options.builder());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(3 * result.iterations()).isLessThan(plain.iterations());
  }

  private static Search search(SearchSpace space, Objective objective, Monitor given) {
    Monitor monitor = given == null ? new Monitor(Options.defaults()) : given;
    Search search = new Search(space, objective, TOLERANCE, monitor, Instance.AMPLE_MEMORY);
    assertThat(search.run(() -> monitor.iterations() > 100_000)).isTrue();
    return search;
  }
}
