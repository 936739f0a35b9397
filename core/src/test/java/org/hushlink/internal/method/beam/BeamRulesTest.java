package org.hushlink.internal.method.beam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.network.Beamforming;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What is refused, and the edges of what is not. */
class BeamRulesTest {
  private final RandomBeamNetworks draws = new RandomBeamNetworks(1);

  private static Result solve(Network.Builder builder, Method method) {
    Options options = Options.builder().method(method).build();
    return Hushlink.solve(builder.build(), Objective.MAX_MIN_SECRECY, options);
  }

  private static void assertRefused(String words, Executable request) {
    String message = assertThrows(IllegalArgumentException.class, request).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static void assertRefused(String words, Network.Builder builder, Method method) {
    assertRefused(words, () -> solve(builder, method));
  }

  @Test
  void zeroForcingSaysWhatItLacks() {
    assertRefused(
        "zf needs 4 antennas at transmitter 1",
        draws.downlink(4, 3).beamforming(Beamforming.ZF),
        Method.NEWTON);
    double[] parallel = {1, 2, 3, 2, 4, 6};
    ComplexArray channels = ComplexArray.of(new int[] {2, 1, 3}, parallel, new double[6]);
    assertRefused(
        "zf cannot reach user 1",
        RandomBeamNetworks.builder(channels).servedBy(0, 0).beamforming(Beamforming.ZF),
        Method.NEWTON);
  }

  @Test
  void whatIsNotCoveredIsNamed() {
    assertRefused("gainError", draws.pairs(2, 2).gainError(GainError.of(0.1, 0.1)), Method.NEWTON);
    Eavesdropper known = Eavesdropper.known(new double[] {1, 1}, 1);
    assertRefused(
        "eavesdropper 1 has known gains", draws.pairs(2, 2).eavesdropper(known), Method.NEWTON);
    assertRefused(
        "3000", draws.downlink(60, 60).eavesdropper(draws.array(1, 1, 1, 60)), Method.NEWTON);
    for (Method method : List.of(Method.GLOBAL, Method.PATH_FOLLOWING)) {
      Network.Builder pairs = draws.pairs(2, 3).eavesdropper(draws.array(0.01, 1, 2, 3));
      assertRefused(method.key() + " chooses powers alone", pairs, method);
      double value = solve(pairs.beamforming(Beamforming.ZF), Method.NEWTON).value().orElseThrow();
      assertEquals(value, solve(pairs, method).value().orElseThrow(), 0.01 * value);
      assertRefused("artificialNoise", pairs.artificialNoise(true), method);
      Network.Builder downlink = draws.downlink(2, 3).eavesdropper(draws.rayleigh(0.1, 1));
      assertRefused("fade together", downlink.beamforming(Beamforming.MRT), method);
    }
  }

  @Test
  void givenBeamsMustFitTheNetwork() {
    Network network = draws.pairs(2, 3).build();
    ComplexArray beams = draws.normal(1e-3, 2, 3);
    assertRefused("here [2, 3]", () -> Hushlink.evaluate(network, draws.normal(1, 3, 2), null));
    assertRefused("here [2, n, 3]", () -> Hushlink.evaluate(network, beams, beams));
    double[] real = {0, 0, 0, 0, Double.NaN, 0};
    ComplexArray broken = ComplexArray.of(new int[] {2, 3}, real, new double[6]);
    assertRefused("link 2", () -> Hushlink.evaluate(network, broken, null));
    assertRefused("give the beams", () -> Hushlink.evaluate(network, new double[] {1e-3, 1e-3}));
    Network plain = Network.builder(new double[][] {{1}}).noiseWatts(1).maxPowerWatts(1).build();
    assertRefused("give powers", () -> Hushlink.evaluate(plain, beams, null));
  }

  @Test
  void aJammerWithoutAUserHelpsAndAUserWithoutAChannelIsBlamed() {
    double[] real = {1, 0, 0, 0.3, 0, 0, 0, 0};
    ComplexArray users = ComplexArray.of(new int[] {2, 2, 2}, real, new double[8]);
    ComplexArray heard =
        ComplexArray.of(new int[] {1, 2, 2}, new double[] {2, 0, 1, 1}, new double[4]);
    Network.Builder builder =
        RandomBeamNetworks.builder(users).eavesdropper(Eavesdropper.array(heard, 1e-3));
    Result unreachable = solve(builder, Method.NEWTON);
    assertEquals(Status.NO_SECRECY, unreachable.status());
    assertEquals(List.of(1), unreachable.limitingLinks());
    // Jamming from the antenna that the user does not hear gives the SINRs 20 and 80/21.
    double nulled = Math.log(21 / (1 + 80.0 / 21)) / Math.log(2);
    assertTrue(solve(builder.weights(1, 0), Method.NEWTON).value().orElseThrow() >= nulled);
  }

  @Test
  void anInterruptEndsTheSearchWithTheBestBeamsSoFar() {
    List<String> stages = new ArrayList<>();
    Options options =
        Options.builder()
            .observer(
                progress -> {
                  stages.add(progress.stage());
                  Thread.currentThread().interrupt();
                })
            .build();
    Network network = draws.pairs(3, 4).eavesdropper(draws.array(0.5, 1, 3, 4)).build();
    Result result = Hushlink.solve(network, Objective.SUM_SECRECY, options);
    assertTrue(Thread.interrupted());
    assertEquals(List.of("optimise"), stages);
    assertEquals(Status.LIMIT_REACHED, result.status());
    assertTrue(Hushlink.evaluate(network, result.beams().orElseThrow(), null).feasible());
  }
}
