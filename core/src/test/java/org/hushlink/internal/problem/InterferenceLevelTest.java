package org.hushlink.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** K and J against their defining equations, closed forms, and the channels that they stand for. */
class InterferenceLevelTest {
  private static final Percentage TWELVE_DIGITS = withinPercentage(1e-10);

  private final RandomNetworks random = new RandomNetworks(1);

  private RateModel atRandomPowers(Network network) {
    RateModel model = new RateModel(network);
    // The first update leaves the root searches a start that does not suit the second.
    for (int update = 0; update < 2; update++) {
      model.update(RandomNetworks.each(model.links, () -> random.logUniform(1e-4, 1)));
    }
    return model;
  }

  private RateModel randomModel(Scale scale, Knowledge knowledge) {
    return atRandomPowers(random.plain(random.random().nextInt(1, 13), scale, knowledge, 0));
  }

  private static double watts(RateModel model, int link) {
    return model.powers[link] * model.network().maxPowerWatts(link);
  }

  /** What a user receives from each other transmitter, over its noise. */
  private static double[] atUser(RateModel model, int link) {
    Network network = model.network();
    return others(model, link)
        .mapToDouble(j -> network.gain(link, j) * watts(model, j) / network.noiseWatts(link))
        .toArray();
  }

  private static double[] atTap(RateModel model, int link) {
    Eavesdropper tap = model.network().eavesdroppers().get(0);
    return others(model, link)
        .mapToDouble(j -> tap.gain(j) * watts(model, j) / tap.noiseWatts())
        .toArray();
  }

  private static IntStream others(RateModel model, int link) {
    return IntStream.range(0, model.links).filter(j -> j != link);
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  private static double logSum(double[] received, double x) {
    return Arrays.stream(received).map(c -> Math.log1p(c * x)).sum();
  }

  /** Links that all hear each other alike, at full power. */
  private static RateModel symmetric(int links, double cross, Eavesdropper tap, GainError error) {
    double[][] gains = new double[links][];
    Arrays.setAll(gains, i -> RandomNetworks.each(links, () -> cross));
    IntStream.range(0, links).forEach(i -> gains[i][i] = 10);
    Network.Builder builder = Network.builder(gains).noiseWatts(1).maxPowerWatts(1);
    RateModel model = new RateModel(builder.eavesdropper(tap).gainError(error).build());
    model.update(RandomNetworks.each(links, () -> 1));
    return model;
  }

  private static RateModel symmetric(int links, double cross, GainError error) {
    return symmetric(links, cross, Eavesdropper.known(new double[links], 1), error);
  }

  @ParameterizedTest
  @EnumSource(Scale.class)
  void knownGainsAddUp(Scale scale) {
    for (int trial = 0; trial < 50; trial++) {
      RateModel model = randomModel(scale, Knowledge.PERFECT);
      for (int i = 0; i < model.links; i++) {
        assertThat(model.user.level[i]).isCloseTo(1 + sum(atUser(model, i)), TWELVE_DIGITS);
        assertThat(model.taps[0].level[i]).isCloseTo(1 + sum(atTap(model, i)), TWELVE_DIGITS);
      }
    }
  }

  @Test
  void aLoudLinkDoesNotDrownItsOwnJamming() {
    Eavesdropper tap = Eavesdropper.known(new double[] {0.25, 1e25, 0.5}, 1);
    assertThat(symmetric(3, 0, tap, GainError.of(0, 0.1)).taps[0].level[1]).isEqualTo(1.75);
  }

  @ParameterizedTest
  @EnumSource(Scale.class)
  void fadingLevelsSolveTheirEquations(Scale scale) {
    for (int trial = 0; trial < 50; trial++) {
      RateModel model = randomModel(scale, Knowledge.ROBUST_PAPER);
      double leak = model.network().eavesdroppers().get(0).leakProbability().orElseThrow();
      GainError error = model.network().gainError().orElseThrow();
      for (int i = 0; i < model.links; i++) {
        double x = 1 / model.taps[0].level[i];
        assertThat(x + logSum(atTap(model, i), x)).isCloseTo(-Math.log(leak), TWELVE_DIGITS);
        x = 1 / model.user.level[i];
        double[] c = atUser(model, i);
        assertThat((1 + sum(c)) * x + error.delta() * logSum(c, x))
            .isCloseTo(1 - error.delta() * Math.log1p(-error.outageProbability()), TWELVE_DIGITS);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-15, 0.01, 0.5, 1 - 1e-9})
  void rayleighLevelHasClosedFormsWithoutJammingAndWithoutNoise(double leak) {
    GainError none = GainError.of(0, 0.1);
    Interference quiet =
        symmetric(1, 0, Eavesdropper.rayleigh(new double[] {3}, 1, leak), none).taps[0];
    assertThat(quiet.level[0]).isCloseTo(-1 / Math.log(leak), TWELVE_DIGITS);
    assertThat(quiet.quietLevel()).isCloseTo(quiet.level[0], TWELVE_DIGITS);
    for (int links : new int[] {2, 5, 200}) {
      Eavesdropper loud = Eavesdropper.rayleigh(RandomNetworks.each(links, () -> 1e29), 1, leak);
      assertThat(symmetric(links, 0, loud, none).taps[0].level[0])
          .isCloseTo(1e29 / Math.expm1(-Math.log(leak) / (links - 1)), TWELVE_DIGITS);
    }
  }

  @ParameterizedTest
  @EnumSource(GainError.Formula.class)
  void aUserAloneKeepsTheQuantileOfItsOwnGain(GainError.Formula formula) {
    Interference user = symmetric(2, 0, GainError.of(0.3, 0.1).withFormula(formula)).user;
    assertThat(user.level[0]).isCloseTo(1 / (1 - 0.3 * Math.log(0.9)), TWELVE_DIGITS);
    assertThat(user.quietLevel()).isCloseTo(user.level[0], TWELVE_DIGITS);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 10, 100})
  void exactLevelGivesTheAllowedOutageAmongEqualInterferers(int links) {
    for (double delta : new double[] {0.001, 0.1, 5}) {
      for (double allowed : new double[] {1e-12, 1e-3, 0.1}) {
        RateModel model = symmetric(links, 2, GainError.of(delta, allowed));
        double k = model.user.level[0];
        double[] c = atUser(model, 0);
        assertThat(ReferenceOutage.ofCloseWeights(c, k, (k - 1 - sum(c)) / delta))
            .isCloseTo(allowed, withinPercentage(1e-6));
        assertThat(TrueOutage.of(model, 0)).isCloseTo(allowed, withinPercentage(1e-6));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = Scale.class,
      names = {"FIELD", "EXTREME"})
  void exactLevelGivesTheAllowedOutageAmongSpreadInterferers(Scale scale) {
    int integrals = 0;
    for (int trial = 0; trial < 50; trial++) {
      RateModel model = randomModel(scale, Knowledge.ROBUST_EXACT);
      GainError error = model.network().gainError().orElseThrow();
      for (int i = 0; i < model.links; i++) {
        double k = model.user.level[i];
        double[] c = Arrays.stream(atUser(model, i)).filter(power -> power > 0).toArray();
        double y = (k - 1 - sum(c)) / error.delta();
        double outage =
            y > 0
                ? ReferenceOutage.ofSpreadWeights(c, k, y)
                : -Math.expm1(y / k - logSum(c, 1 / k));
        assertThat(outage).isCloseTo(error.outageProbability(), withinPercentage(1e-6));
        integrals += y > 0 ? 1 : 0;
      }
    }
    assertThat(integrals).isGreaterThan(20);
  }

  @Test
  void drawnChannelsFailAsOftenAsTheLevelsSay() {
    Eavesdropper tap = Eavesdropper.rayleigh(RandomNetworks.each(6, () -> 0.7), 1, 0.2);
    GainError exact = GainError.of(0.1, 0.1);
    RateModel model = symmetric(6, 2, tap, exact);
    RateModel paper = symmetric(6, 2, tap, exact.withFormula(GainError.Formula.PAPER));
    int draws = 200_000;
    double outages = 0;
    double paperOutages = 0;
    double leaks = 0;
    for (int draw = 0; draw < draws; draw++) {
      double interference = sum(RandomNetworks.each(5, () -> 2 + 0.2 * random.exponential()));
      double sinr = (10 + random.exponential()) / (1 + interference);
      outages += sinr < model.sinr(0) ? 1 : 0;
      paperOutages += sinr < paper.sinr(0) ? 1 : 0;
      double jamming = sum(RandomNetworks.each(5, () -> 0.7 * random.exponential()));
      leaks += 0.7 * random.exponential() / (1 + jamming) > model.leakSinr(0) ? 1 : 0;
    }
    assertThat(outages / draws).isCloseTo(0.1, within(0.003));
    assertThat(leaks / draws).isCloseTo(0.2, within(0.004));
    assertThat(paperOutages / draws)
        .isCloseTo(TrueOutage.of(paper, 0), within(0.004))
        .isGreaterThan(0.15);
  }

  @ParameterizedTest
  @EnumSource(Scale.class)
  void gainErrorBoundLiesAboveThePapersRateWhichLiesAboveTheExactOne(Scale scale) {
    for (int trial = 0; trial < 50; trial++) {
      RateModel exact = randomModel(scale, Knowledge.ROBUST_EXACT);
      Network network = exact.network();
      GainError error = network.gainError().orElseThrow();
      RateModel paper =
          new RateModel(
              network.toBuilder().gainError(error.withFormula(GainError.Formula.PAPER)).build());
      RateModel bound = new RateModel(GainErrorBound.withoutError(network));
      GainErrorBound.relax(bound, error);
      paper.update(exact.powers);
      bound.update(exact.powers);
      for (int i = 0; i < exact.links; i++) {
        assertThat(paper.sinr(i)).isBetween(exact.sinr(i) * (1 - 1e-12), bound.sinr(i));
      }
    }
  }
}
