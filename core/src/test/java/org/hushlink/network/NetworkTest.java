package org.hushlink.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hushlink.Hushlink;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final double[] PAIR = {0.1, 0.1};

  private static Network.Builder valid() {
    return Network.builder(new double[][] {{1, 0.1}, {0.2, 1}}).noiseWatts(1).maxPowerWatts(2);
  }

  private static void refused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidNetworkException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void badGainsAreNamedByCell() {
    refused(() -> Network.builder(new double[][] {{1, 0}, {1}}), "row 2", "square");
    refused(
        () -> Network.builder(new double[][] {{1, -80}, {0, 1}}), "row 1, column 2", "-80", "dB");
    refused(() -> Network.builder(new double[][] {{Double.NaN}}), "row 1, column 1", "NaN");
    refused(() -> Network.builder(new double[10_001][]), "10001", "10000");
    refused(() -> Eavesdropper.known(new double[] {0, -1}, 1), "transmitter 2");
    refused(() -> valid().noiseWatts(1e-40).build(), "300 dB");
  }

  @Test
  void badSettingsAreNamedByKey() {
    refused(() -> Network.builder(new double[][] {{1}}).build(), "noise is missing");
    refused(() -> valid().noiseWatts(-90).build(), "noise", "-90");
    refused(() -> valid().maxPowerWatts(1, 2, 3).build(), "maxPower", "3");
    refused(() -> valid().minPowerWatts(0, 3).build(), "minPower of link 2");
    refused(() -> valid().minPowerWatts(1).totalPowerWatts(1.5).build(), "totalPower", "1.5");
    refused(() -> valid().amplifierEfficiency(2.5).build(), "amplifierEfficiency", "2.5");
    refused(() -> Eavesdropper.rayleigh(PAIR, 1, 1), "leakProbability");
    refused(() -> GainError.of(0.1, 0), "outageProbability");
    Eavesdropper eavesdropper = Eavesdropper.known(PAIR, 1);
    refused(() -> valid().eavesdroppers(Collections.nCopies(65, eavesdropper)).build(), "65", "64");
  }

  @Test
  void theWiderKeysAreChecked() {
    double[][] downlink = {{1}, {2}};
    refused(
        () -> Network.builder(downlink).noiseWatts(1).maxPowerWatts(1).build(),
        "square",
        "servedBy");
    refused(() -> valid().servedBy(0, 2).build(), "servedBy of link 2", "transmitter 3");
    refused(() -> valid().weights(1, -1).build(), "weights of link 2", "-1");
    refused(() -> valid().weights(0).build(), "all 0");
    refused(
        () -> valid().budget(Budget.of(new double[] {1}, 1)).build(), "budget 1", "1 coefficient");
    refused(() -> valid().budget(Budget.ofLinks(new int[] {2}, 1)).build(), "link 3");
    refused(() -> valid().budgets(Collections.nCopies(1001, Budget.of(PAIR, 1))).build(), "1001");
    refused(
        () -> valid().servedBy(0, 0).eavesdropper(Eavesdropper.rayleigh(PAIR, 1, 0.1)).build(),
        "fade together");
    refused(
        () -> valid().servedBy(0, 0).gainError(GainError.of(0.1, 0.1)).build(), "fade together");
    Network overheard = valid().eavesdropper(Eavesdropper.known(PAIR, 1)).build();
    refused(() -> Hushlink.solve(overheard, Objective.SUM_RATE), "sum-secrecy");
    Options paper = Options.builder().method(Method.PATH_FOLLOWING).build();
    refused(
        () ->
            Hushlink.solve(
                overheard.toBuilder().weights(1, 2).build(), Objective.MAX_MIN_SECRECY, paper),
        "weights");
  }

  @Test
  void anObjectiveNamesWhatItLacks() {
    refused(() -> Hushlink.solve(valid().build(), Objective.MIN_POWER), "minSecrecyRate");
    refused(() -> Hushlink.solve(valid().build(), Objective.SUM_EFFICIENCY), "circuitPower");
  }

  @Test
  void aNetworkKeepsItsOwnCopies() {
    double[][] gains = {{1}};
    double[] noise = {2};
    Network network = Network.builder(gains).noiseWatts(noise).maxPowerWatts(1).build();
    gains[0][0] = 5;
    noise[0] = 5;
    assertThat(network.gain(0, 0)).isEqualTo(1);
    assertThat(network.noiseWatts(0)).isEqualTo(2);
  }
}
