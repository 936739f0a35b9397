package org.hushlink.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.internal.certificate.GainErrorBound;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** K and J against their defining equations, closed forms, and the channels that they stand for. */
class InterferenceValueTest {
  private static final Percentage TWELVE_DIGITS = withinPercentage(1e-10);

  private final RandomNetworks random = new RandomNetworks(1);

  private Point atRandomPowers(Network network) {
    Point point = pointOf(network);
    // The first update leaves the root searches a start that does not suit the second.
    for (int update = 0; update < 2; update++) {
      point
          .problem()
          .evaluate(
              RandomNetworks.each(point.problem().links, () -> random.logUniform(1e-4, 1)), point);
    }
    return point;
  }

  private Point randomPoint(Scale scale, Knowledge knowledge) {
    return atRandomPowers(random.plain(random.random().nextInt(1, 13), scale, knowledge, 0));
  }

  private static double watts(Point point, int link) {
    return point.powers[link] * point.problem().network.maxPowerWatts(link);
  }

  /** What a user receives from each other transmitter, over its noise. */
  private static double[] atUser(Point point, int link) {
    Network network = point.problem().network;
    return others(point, link)
        .mapToDouble(j -> network.gain(link, j) * watts(point, j) / network.noiseWatts(link))
        .toArray();
  }

  private static double[] atEavesdropper(Point point, int link) {
    Eavesdropper eavesdropper = point.problem().network.eavesdroppers().get(0);
    return others(point, link)
        .mapToDouble(j -> eavesdropper.gain(j) * watts(point, j) / eavesdropper.noiseWatts())
        .toArray();
  }

  private static IntStream others(Point point, int link) {
    return IntStream.range(0, point.problem().links).filter(j -> j != link);
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  private static double logSum(double[] received, double x) {
    return Arrays.stream(received).map(c -> Math.log1p(c * x)).sum();
  }

  /** Links that all hear each other alike, at full power. */
  private static Point symmetric(
      int links, double cross, Eavesdropper eavesdropper, GainError error) {
    double[][] gains = new double[links][];
    Arrays.setAll(gains, i -> RandomNetworks.each(links, () -> cross));
    IntStream.range(0, links).forEach(i -> gains[i][i] = 10);
    Network.Builder builder = Network.builder(gains).noiseWatts(1).maxPowerWatts(1);
    Point point = pointOf(builder.eavesdropper(eavesdropper).gainError(error).build());
    point.problem().evaluate(RandomNetworks.each(links, () -> 1), point);
    return point;
  }

  private static Point symmetric(int links, double cross, GainError error) {
    return symmetric(links, cross, Eavesdropper.known(new double[links], 1), error);
  }

  @ParameterizedTest
  @EnumSource(Scale.class)
  void knownGainsAddUp(Scale scale) {
    for (int trial = 0; trial < 50; trial++) {
      Point point = randomPoint(scale, Knowledge.PERFECT);
      for (int i = 0; i < point.problem().links; i++) {
        assertThat(point.user().value[i]).isCloseTo(1 + sum(atUser(point, i)), TWELVE_DIGITS);
        assertThat(point.eavesdroppers[0].value[i])
            .isCloseTo(1 + sum(atEavesdropper(point, i)), TWELVE_DIGITS);
      }
    }
  }

  @Test
  void aLoudLinkDoesNotDrownItsOwnJamming() {
    Eavesdropper eavesdropper = Eavesdropper.known(new double[] {0.25, 1e25, 0.5}, 1);
    assertThat(symmetric(3, 0, eavesdropper, GainError.of(0, 0.1)).eavesdroppers[0].value[1])
        .isEqualTo(1.75);
  }

  @ParameterizedTest
  @EnumSource(Scale.class)
  void fadingLevelsSolveTheirEquations(Scale scale) {
    for (int trial = 0; trial < 50; trial++) {
      Point point = randomPoint(scale, Knowledge.ROBUST_PAPER);
      double leak = point.problem().network.eavesdroppers().get(0).leakProbability().orElseThrow();
      GainError error = point.problem().network.gainError().orElseThrow();
      for (int i = 0; i < point.problem().links; i++) {
        double x = 1 / point.eavesdroppers[0].value[i];
        assertThat(x + logSum(atEavesdropper(point, i), x))
            .isCloseTo(-Math.log(leak), TWELVE_DIGITS);
        x = 1 / point.user().value[i];
        double[] c = atUser(point, i);
        assertThat((1 + sum(c)) * x + error.delta() * logSum(c, x))
            .isCloseTo(1 - error.delta() * Math.log1p(-error.outageProbability()), TWELVE_DIGITS);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-15, 0.01, 0.5, 1 - 1e-9})
  void rayleighInterferenceHasClosedFormsWithoutJammingAndWithoutNoise(double leak) {
    GainError none = GainError.of(0, 0.1);
    Interference quiet =
        symmetric(1, 0, Eavesdropper.rayleigh(new double[] {3}, 1, leak), none).eavesdroppers[0];
    assertThat(quiet.value[0]).isCloseTo(-1 / Math.log(leak), TWELVE_DIGITS);
    assertThat(quiet.channel.quietInterference()).isCloseTo(quiet.value[0], TWELVE_DIGITS);
    for (int links : new int[] {2, 5, 200}) {
      Eavesdropper loud = Eavesdropper.rayleigh(RandomNetworks.each(links, () -> 1e29), 1, leak);
      assertThat(symmetric(links, 0, loud, none).eavesdroppers[0].value[0])
          .isCloseTo(1e29 / Math.expm1(-Math.log(leak) / (links - 1)), TWELVE_DIGITS);
    }
  }

  @ParameterizedTest
  @EnumSource(GainError.Formula.class)
  void aUserAloneKeepsTheQuantileOfItsOwnGain(GainError.Formula formula) {
    Interference user = symmetric(2, 0, GainError.of(0.3, 0.1).withFormula(formula)).user();
    assertThat(user.value[0]).isCloseTo(1 / (1 - 0.3 * Math.log(0.9)), TWELVE_DIGITS);
    assertThat(user.channel.quietInterference()).isCloseTo(user.value[0], TWELVE_DIGITS);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 10, 100})
  void exactLevelGivesTheAllowedOutageAmongEqualInterferers(int links) {
    for (double delta : new double[] {0.001, 0.1, 5}) {
      for (double allowed : new double[] {1e-12, 1e-3, 0.1}) {
        Point point = symmetric(links, 2, GainError.of(delta, allowed));
        double k = point.user().value[0];
        double[] c = atUser(point, 0);
        assertThat(ReferenceOutage.ofCloseWeights(c, k, (k - 1 - sum(c)) / delta))
            .isCloseTo(allowed, withinPercentage(1e-6));
        assertThat(
                TrueOutage.of(
                    point.problem().cross[0], Arrays.copyOf(point.powers, links), k, delta))
            .isCloseTo(allowed, withinPercentage(1e-6));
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
      Point point = randomPoint(scale, Knowledge.ROBUST_EXACT);
      GainError error = point.problem().network.gainError().orElseThrow();
      for (int i = 0; i < point.problem().links; i++) {
        double k = point.user().value[i];
        double[] c = Arrays.stream(atUser(point, i)).filter(power -> power > 0).toArray();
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
    Eavesdropper eavesdropper = Eavesdropper.rayleigh(RandomNetworks.each(6, () -> 0.7), 1, 0.2);
    GainError exact = GainError.of(0.1, 0.1);
    Point point = symmetric(6, 2, eavesdropper, exact);
    Point paper = symmetric(6, 2, eavesdropper, exact.withFormula(GainError.Formula.PAPER));
    int draws = 200_000;
    double outages = 0;
    double paperOutages = 0;
    double leaks = 0;
    for (int draw = 0; draw < draws; draw++) {
      double interference = sum(RandomNetworks.each(5, () -> 2 + 0.2 * random.exponential()));
      double sinr = (10 + random.exponential()) / (1 + interference);
      outages += sinr < point.sinr(0) ? 1 : 0;
      paperOutages += sinr < paper.sinr(0) ? 1 : 0;
      double jamming = sum(RandomNetworks.each(5, () -> 0.7 * random.exponential()));
      leaks += 0.7 * random.exponential() / (1 + jamming) > point.leakSinr(0) ? 1 : 0;
    }
    assertThat(outages / draws).isCloseTo(0.1, within(0.003));
    assertThat(leaks / draws).isCloseTo(0.2, within(0.004));
    assertThat(paperOutages / draws)
        .isCloseTo(
            TrueOutage.of(
                paper.problem().cross[0], paper.powers, paper.user().value[0], exact.delta()),
            within(0.004))
        .isGreaterThan(0.15);
  }

  @ParameterizedTest
  @EnumSource(Scale.class)
  void gainErrorBoundLiesAboveThePapersRateWhichLiesAboveTheExactOne(Scale scale) {
    for (int trial = 0; trial < 50; trial++) {
      Point exact = randomPoint(scale, Knowledge.ROBUST_EXACT);
      Network network = exact.problem().network;
      GainError error = network.gainError().orElseThrow();
      Point paper =
          pointOf(
              network.toBuilder().gainError(error.withFormula(GainError.Formula.PAPER)).build());
      Point bound = GainErrorBound.relax(exact.problem()).at(exact.powers);
      paper.problem().evaluate(exact.powers, paper);
      for (int i = 0; i < network.links(); i++) {
        assertThat(paper.sinr(i)).isBetween(exact.sinr(i) * (1 - 1e-12), bound.sinr(i));
      }
    }
  }

  private static Point pointOf(Network network) {
    return new Point(Problem.of(network));
  }
}
