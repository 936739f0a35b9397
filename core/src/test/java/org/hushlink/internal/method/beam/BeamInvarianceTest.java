package org.hushlink.internal.method.beam;

import static org.hushlink.internal.method.beam.RandomBeamNetworks.NOISE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.network.Beamforming;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;

/** What must not change a value, and what must hold on any network. */
class BeamInvarianceTest {
  /** Multiplies the last axis by the first rows of the unitary DFT matrix of some size. */
  private static ComplexArray transformed(ComplexArray channels, int size) {
    int[] shape = channels.shape();
    double[] real = new double[shape[0] * shape[1] * size];
    double[] imag = new double[real.length];
    for (int k = 0; k < real.length; k++) {
      for (int n = 0; n < shape[2]; n++) {
        double angle = 2 * Math.PI * n * (k % size) / size + n;
        double re = channels.real(k / size / shape[1], k / size % shape[1], n) / Math.sqrt(size);
        double im = channels.imag(k / size / shape[1], k / size % shape[1], n) / Math.sqrt(size);
        real[k] += re * Math.cos(angle) - im * Math.sin(angle);
        imag[k] += re * Math.sin(angle) + im * Math.cos(angle);
      }
    }
    return ComplexArray.of(new int[] {shape[0], shape[1], size}, real, imag);
  }

  @Test
  void aUnitaryChangeOfTheAntennasChangesNoValue() {
    for (int seed = 0; seed < 56; seed++) {
      RandomBeamNetworks draws = new RandomBeamNetworks(seed);
      Objective objective = RandomBeamNetworks.OBJECTIVES[seed % 7];
      int transmitters = 1 + seed / 4 % 2;
      ComplexArray users = draws.normal(1, 2, transmitters, 4);
      ComplexArray heard = draws.normal(0.3, 2, transmitters, 4);
      List<Eavesdropper> fading =
          seed % 3 == 0 ? List.of(draws.rayleigh(0.05, transmitters)) : List.of();
      // Antennas that no known receiver hears matter only to a Rayleigh eavesdropper.
      int size = fading.isEmpty() && seed % 2 == 0 ? 256 : 4;
      double[] values = new double[2];
      for (int side = 0; side < 2; side++) {
        Network network =
            RandomBeamNetworks.builder(side == 0 ? users : transformed(users, size))
                .servedBy(0, transmitters - 1)
                .eavesdroppers(fading)
                .eavesdropper(
                    Eavesdropper.array(side == 0 ? heard : transformed(heard, size), NOISE))
                .beamforming(List.of(Beamforming.values()).get(seed % 4))
                .artificialNoise(seed % 5 == 0)
                .minSecrecyRate(objective == Objective.MIN_POWER ? 0.1 : 0)
                .build();
        values[side] = Hushlink.solve(network, objective).value().orElse(0);
      }
      assertEquals(values[0], values[1], 1e-5 * values[0], "seed " + seed);
      assertTrue(values[0] > 0 || seed % 4 > 0, "best finds secrecy with seed " + seed);
    }
  }

  @Test
  void everyKeyAndObjectiveKeepsThePromises() {
    List<String> faults = new ArrayList<>();
    int solves = 0;
    int unfinished = 0;
    for (int seed = 0; seed < 280; seed++) {
      Objective objective = RandomBeamNetworks.OBJECTIVES[seed % 7];
      BeamProperties checked =
          new BeamProperties(new RandomBeamNetworks(seed).any(objective), objective);
      for (String fault : checked.faults) {
        faults.add("seed " + seed + ", " + fault);
      }
      for (Result result : checked.results) {
        solves++;
        unfinished += result.status() == Status.LIMIT_REACHED ? 1 : 0;
      }
    }
    assertEquals(List.of(), faults);
    assertTrue(unfinished <= solves / 200, unfinished + " of " + solves + " did not converge");
  }
}
