package org.hushlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.internal.simulation.FadingSimulation;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.SimulatedLink;
import org.junit.jupiter.api.Test;

/** The promised probabilities against drawn channels. */
class SimulationTest {
  private static final int DRAWS = 20_000;

  private static double zScore(SimulatedLink.Frequency seen, double promised) {
    return (seen.estimate() - promised) / Math.sqrt(promised * (1 - promised) / DRAWS);
  }

  private static void assertStandardNormal(String what, List<Double> scores) {
    double mean = scores.stream().mapToDouble(z -> z).average().orElseThrow();
    double square = scores.stream().mapToDouble(z -> z * z).average().orElseThrow();
    assertThat(scores).as(what).hasSizeGreaterThan(400).allMatch(z -> Math.abs(z) < 4.5);
    assertThat(mean).as(what).isCloseTo(0, within(0.2));
    assertThat(square).as(what).isCloseTo(1, within(0.25));
  }

  @Test
  void twoHundredSolvedNetworksKeepTheirPromises() {
    List<Double> outages = new ArrayList<>();
    List<Double> leaks = new ArrayList<>();
    for (int seed = 0, solved = 0; solved < 200; seed++) {
      Scale scale = seed % 2 == 0 ? Scale.PAPER : Scale.FIELD;
      Network network =
          new RandomNetworks(seed).plain(1 + seed % 7, scale, Knowledge.ROBUST_EXACT, 0.01);
      Result result = Hushlink.solve(network, List.of(Objective.values()).get(seed % 5));
      if (result.status().hasAllocation()) {
        solved++;
        double outage = network.gainError().orElseThrow().outageProbability();
        double leak = network.eavesdroppers().get(0).leakProbability().orElseThrow();
        for (SimulatedLink link : Hushlink.simulate(network, result.powersWatts(), DRAWS, seed)) {
          outages.add(zScore(link.outage(), outage));
          leaks.add(zScore(link.leak(), leak));
        }
      }
    }
    assertStandardNormal("outage", outages);
    assertStandardNormal("leak", leaks);
  }

  @Test
  void thePapersFormulaIsReportedWithItsTrueOutage() {
    double[][] gains = new double[10][10];
    for (int i = 0; i < 10; i++) {
      Arrays.fill(gains[i], 0.05);
      gains[i][i] = 1;
    }
    Network network =
        Network.builder(gains)
            .noiseWatts(1)
            .maxPowerWatts(20)
            .gainError(GainError.of(0.1, 0.1).withFormula(GainError.Formula.PAPER))
            .build();
    Result result = Hushlink.solve(network, Objective.MAX_MIN_SECRECY);
    LinkRates link = result.links().get(0);
    SimulatedLink seen = Hushlink.simulate(network, result.powersWatts(), DRAWS, 1).get(0);
    assertThat(seen.outage().low()).isGreaterThan(0.12);
    assertThat(zScore(seen.outage(), link.trueOutage().orElseThrow())).isBetween(-4.0, 4.0);
    assertThat(result.warnings()).singleElement().asString().contains("formula: exact");
  }

  @Test
  void noEavesdropperLeaksMoreOftenThanItsOwnPromise() {
    Network network =
        Network.builder(new double[][] {{1, 0.01}, {0.02, 1}})
            .noiseWatts(1)
            .maxPowerWatts(20)
            .eavesdropper(Eavesdropper.rayleigh(new double[] {0.1, 0.001}, 1, 0.2))
            .eavesdropper(Eavesdropper.rayleigh(new double[] {0.001, 0.1}, 2, 0.05))
            .eavesdropper(Eavesdropper.known(new double[] {0.01, 0.01}, 1))
            .build();
    List<SimulatedLink> links = Hushlink.simulate(network, new double[] {20, 20}, DRAWS, 2);
    assertThat(zScore(links.get(0).leakByEavesdropper().get(0), 0.2)).isBetween(-4.0, 4.0);
    assertThat(zScore(links.get(1).leakByEavesdropper().get(1), 0.05)).isBetween(-4.0, 4.0);
    assertThat(links.get(0).leakByEavesdropper().get(1).estimate()).isLessThan(0.05);
    assertThat(links.get(0).leakByEavesdropper().get(2).estimate()).isZero();
    assertThat(links.get(0).outage().estimate()).isZero();
  }

  /** The other links are loud enough to hide each one, were they not cancelled. */
  @Test
  void aRayleighEavesdropperThatCancelsLeaksAsOftenAsPromised() {
    Network network =
        Network.builder(new double[][] {{90, 1}, {80, 1}, {1, 70}})
            .servedBy(0, 0, 1)
            .noiseWatts(1)
            .maxPowerWatts(2)
            .eavesdropper(Eavesdropper.rayleigh(new double[] {5, 9}, 1, 0.07).withCancellation())
            .build();
    for (SimulatedLink link : Hushlink.simulate(network, new double[] {1.5, 0.5, 2}, 200_000, 1)) {
      assertThat(link.leak().estimate()).isCloseTo(0.07, within(0.002));
    }
  }

  /** The simulation finds an array's SINRs by least squares, and the solver by its covariance. */
  @Test
  void anArrayHearsExactlyItsLeakRate() {
    for (int seed = 0; seed < 50; seed++) {
      RandomNetworks random = new RandomNetworks(seed);
      Network plain =
          random.plain(1 + seed % 6, Scale.FIELD, Knowledge.PERFECT, 0).toBuilder()
              .eavesdroppers(List.of())
              .build();
      Network network = new WiderNetworks(random).add(plain, WiderNetworks.Feature.ARRAY);
      double[] watts = RandomNetworks.each(network.links(), () -> random.logUniform(1e-4, 1e-2));
      Eavesdropper array = network.eavesdroppers().get(0);
      Network duller =
          network.toBuilder()
              .eavesdroppers(
                  List.of(
                      Eavesdropper.array(array.channels().orElseThrow(), array.noiseWatts() * 1.5)))
              .build();
      assertThat(Hushlink.simulate(network, watts, 1, seed))
          .allMatch(link -> link.leak().estimate() == 0);
      assertThat(
              FadingSimulation.run(
                  network, watts, Hushlink.evaluate(duller, watts).links(), 1, seed))
          .allMatch(link -> link.leak().estimate() == 1);
    }
  }
}
