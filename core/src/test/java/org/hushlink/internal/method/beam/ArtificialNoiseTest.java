package org.hushlink.internal.method.beam;

import static org.hushlink.internal.method.beam.RandomBeamNetworks.MAX_POWER;
import static org.hushlink.internal.method.beam.RandomBeamNetworks.NOISE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.network.Beamforming;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.SimulatedLink;
import org.junit.jupiter.api.Test;

/** Artificial noise and Rayleigh eavesdroppers, against simulation and a formula. */
class ArtificialNoiseTest {
  private static final int DRAWS = 60_000;

  /** Four standard deviations of a frequency of 0.1. */
  private static final double SCATTER = 4 * Math.sqrt(0.1 * 0.9 / DRAWS);

  private static void assertLeaksAsPromised(
      Network network, ComplexArray beams, ComplexArray noise) {
    for (SimulatedLink link : Hushlink.simulate(network, beams, noise, DRAWS, 7)) {
      assertEquals(0.1, link.leak().estimate(), SCATTER);
      assertEquals(0, link.outage().estimate());
    }
  }

  @Test
  void solvedBeamsLeakAsOftenAsPromised() {
    RandomBeamNetworks draws = new RandomBeamNetworks(3);
    List<Network.Builder> builders =
        List.of(
            draws.pairs(1, 4).eavesdropper(draws.rayleigh(1, 1)),
            draws.pairs(2, 5).eavesdropper(draws.rayleigh(1, 2)),
            draws.downlink(3, 7).eavesdropper(draws.rayleigh(1, 1)),
            draws.downlink(2, 5).eavesdropper(draws.rayleigh(1, 1)).beamforming(Beamforming.ZF));
    for (Network.Builder builder : builders) {
      double without = Hushlink.solve(builder.build(), Objective.MAX_MIN_SECRECY).value().orElse(0);
      Network network = builder.artificialNoise(true).build();
      Result result = Hushlink.solve(network, Objective.MAX_MIN_SECRECY);
      assertTrue(result.value().orElseThrow() > 1.05 * without, result + " against " + without);
      assertLeaksAsPromised(
          network, result.beams().orElseThrow(), result.noiseBeams().orElseThrow());
    }
  }

  @Test
  void beamsThatOverlapLeakAsOftenAsEvaluated() {
    RandomBeamNetworks draws = new RandomBeamNetworks(4);
    for (int antennas : new int[] {1, 2, 5}) {
      Network network =
          RandomBeamNetworks.builder(draws.normal(1, 3, 2, antennas))
              .servedBy(0, 0, 1)
              .eavesdropper(draws.rayleigh(1, 2))
              .build();
      ComplexArray beams = draws.normal(0.004, 3, antennas);
      assertLeaksAsPromised(network, beams, draws.normal(0.001, 3, 2, antennas));
      Eavesdropper cancelling = network.eavesdroppers().get(0).withCancellation();
      Network exposed = network.toBuilder().eavesdroppers(List.of(cancelling)).build();
      assertLeaksAsPromised(exposed, beams, draws.normal(0.001, 3, 2, antennas));
    }
  }

  @Test
  void knownEavesdroppersNeverHearMoreThanEvaluated() {
    RandomBeamNetworks draws = new RandomBeamNetworks(5);
    Network network =
        draws.pairs(2, 3).eavesdropper(draws.array(2, 3, 2, 3)).artificialNoise(true).build();
    Result result = Hushlink.solve(network, Objective.SUM_SECRECY);
    for (SimulatedLink link :
        Hushlink.simulate(
            network, result.beams().orElseThrow(), result.noiseBeams().orElseThrow(), 5, 1)) {
      assertEquals(0, link.leak().estimate());
      assertEquals(0, link.outage().estimate());
    }
  }

  /** The data is matched to the user, and the noise spread evenly over the other directions. */
  @Test
  void oneLinkSplitsItsPowerAsTheFormulaSays() {
    for (int antennas : new int[] {2, 6, 64}) {
      Network network =
          new RandomBeamNetworks(antennas)
              .pairs(1, antennas)
              .eavesdropper(Eavesdropper.rayleigh(new double[] {0.5}, NOISE, 0.1))
              .artificialNoise(true)
              .build();
      double snr = MAX_POWER / NOISE;
      double best = 0;
      for (double share = 0.001; share < 1; share += 0.001) {
        double low = 0;
        double high = 1e3;
        for (int step = 0; step < 60; step++) {
          double leak = (low + high) / 2;
          double jamming = leak * (1 - share) / share / (antennas - 1);
          double chance =
              Math.exp(-leak / (0.5 * snr * share)) * Math.pow(1 + jamming, 1 - antennas);
          low = chance > 0.1 ? leak : low;
          high = chance > 0.1 ? high : leak;
        }
        best = Math.max(best, Math.log((1 + snr * share * network.gain(0, 0)) / (1 + low)));
      }
      double value = Hushlink.solve(network, Objective.MAX_MIN_SECRECY).value().orElseThrow();
      assertEquals(best / Math.log(2), value, 1e-5);
    }
  }
}
