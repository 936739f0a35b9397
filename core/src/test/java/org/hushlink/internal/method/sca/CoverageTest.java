package org.hushlink.internal.method.sca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;

/** What the paper does not cover is refused, with the key at fault and a method that solves it. */
class CoverageTest {
  private static final Eavesdropper KNOWN = Eavesdropper.known(new double[] {0.1, 0.05}, 1e-3);
  private static final Eavesdropper FADING =
      Eavesdropper.rayleigh(new double[] {0.1, 0.05}, 1e-3, 0.1);
  private static final GainError EXACT = GainError.of(0.1, 0.1);

  private static Network.Builder with(Eavesdropper... eavesdroppers) {
    return Network.builder(new double[][] {{1, 0.01}, {0.02, 0.8}})
        .noiseWatts(1e-3)
        .maxPowerWatts(0.02)
        .minSecrecyRate(0.1)
        .eavesdroppers(List.of(eavesdroppers));
  }

  private static void assertRefused(Network.Builder builder, String key, String words) {
    assertRefused(builder.build(), Objective.MAX_MIN_SECRECY, key, words);
  }

  private static void assertRefused(
      Network network, Objective objective, String key, String words) {
    assertThatExceptionOfType(InvalidNetworkException.class)
        .isThrownBy(() -> Hushlink.solve(network, objective, PathSoak.PATH_FOLLOWING))
        .withMessageContainingAll("newton", words)
        .satisfies(refusal -> assertThat(refusal.key()).isEqualTo(key));
    assertThat(Hushlink.solve(network, objective).status()).isNotEqualTo(Status.NOT_FOUND);
  }

  @Test
  void refusesOtherObjectives() {
    assertRefused(with(KNOWN).build(), Objective.SUM_SECRECY, "objective", "sum-secrecy");
    assertRefused(with(KNOWN).build(), Objective.MIN_POWER, "objective", "min-power");
  }

  @Test
  void refusesAnyNumberOfEavesdroppersButOne() {
    assertRefused(with(), "eavesdroppers", "no eavesdroppers");
    assertRefused(with(KNOWN, FADING), "eavesdroppers", "2 eavesdroppers");
  }

  @Test
  void refusesOtherPowerLimits() {
    assertRefused(with(KNOWN).totalPowerWatts(0.03), "totalPower", "0.03 W");
    assertRefused(with(KNOWN).minPowerWatts(0, 0.001), "minPower", "link 2");
  }

  @Test
  void refusesOtherGainErrors() {
    assertRefused(with(FADING).gainError(EXACT), "formula", "exact");
    GainError paper = EXACT.withFormula(GainError.Formula.PAPER);
    assertRefused(with(KNOWN).gainError(paper), "gainError", "leakProbability");
  }

  @Test
  void refusesMoreThanAHundredLinks() {
    Network network = new RandomNetworks(1).plain(101, Scale.PAPER, Knowledge.PERFECT, 0);
    assertRefused(network, Objective.MAX_MIN_SECRECY, "gains", "101 links");
  }

  @Test
  void acceptsSettingsThatChangeNothing() {
    Network plain = with(KNOWN).build();
    Network idle = with(KNOWN).gainError(GainError.of(0, 0.1)).minPowerWatts(0).build();
    assertThat(Hushlink.solve(idle, Objective.MAX_MIN_SECRECY, PathSoak.PATH_FOLLOWING).value())
        .isEqualTo(
            Hushlink.solve(plain, Objective.MAX_MIN_SECRECY, PathSoak.PATH_FOLLOWING).value());
  }
}
