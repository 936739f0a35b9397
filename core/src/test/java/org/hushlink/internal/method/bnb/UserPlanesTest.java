package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.hushlink.RandomNetworks;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Under gain error every bound rests on planes that lie below the effective interference. */
class UserPlanesTest {
  @ParameterizedTest
  @EnumSource(GainError.Formula.class)
  void noPlaneRisesAboveTheInterference(GainError.Formula formula) {
    for (int seed = 0; seed < 300; seed++) {
      check(seed, formula);
    }
  }

  static void check(int seed, GainError.Formula formula) {
    RandomNetworks random = new RandomNetworks(seed);
    int links = seed % 25 == 0 ? 16 : 2 + seed % 4;
    GainError error = GainError.of(random.logUniform(1e-3, 3), random.logUniform(1e-5, 0.9));
    double loudest = random.logUniform(1, 1e6);
    double[][] gains = new double[links][];
    Arrays.setAll(
        gains, unused -> RandomNetworks.each(links, () -> loudest * random.logUniform(0.01, 1)));
    Problem problem = problem(gains, error.withFormula(formula));
    Box box = new Box(links, 3 * links);
    double reach = random.logUniform(1e-3, 100);
    for (int j = 0; j < links; j++) {
      box.high[j] = random.logUniform(0.01, 1);
      box.low[j] = box.high[j] * Math.max(0, 1 - reach * random.random().nextDouble());
    }
    for (int i = 0; i < links; i++) {
      box.low[box.received(i)] = box.least(problem.cross[i]);
      box.high[box.received(i)] = box.most(problem.cross[i]);
    }
    UserPlanes planes = new UserPlanes(problem);
    planes.fit(box);
    double[] powers = new double[links];
    for (int sample = 0; sample < 12; sample++) {
      for (int j = 0; j < links; j++) {
        powers[j] = box.low[j] + box.width(j) * random.pick(0, 1, random.random().nextDouble());
      }
      Point point = problem.at(powers);
      for (int i = 0; i < links; i++) {
        assertThat(Math.max(planes.at(i, powers), planes.least[i]))
            .as("seed %d, link %d", seed, i)
            .isLessThanOrEqualTo(Math.min(point.user().value[i], planes.most[i]));
      }
    }
  }

  /** One loud interferer has an exponential tail, for which the planes lose nothing. */
  @Test
  void theTailPlanesComeCloseToTheExactInterference() {
    double[][] cases = {{0, 1e4, 0, 0}, {0, 1e4, 6e3, 1e3}, {0, 1e4, 1e4, 1e4}};
    double[] powers = {1, 1, 1, 1};
    for (double[] row : cases) {
      Problem problem = problem(new double[][] {row, row, row, row}, GainError.of(0.1, 0.05));
      Point point = problem.at(powers);
      OutageTails tails = new OutageTails(4, 0.1, 0.05);
      assertThat(tails.fit(row, powers, 0)).isTrue();
      double share = (tails.constant + Arrays.stream(tails.slope).sum()) / point.user().value[0];
      assertThat(share).isBetween(row[2] == 0 ? 0.9999 : 0.98, 1.0);
    }
  }

  static Problem problem(double[][] gains, GainError error) {
    return Problem.of(
        Network.builder(gains).noiseWatts(1).maxPowerWatts(1).gainError(error).build());
  }
}
