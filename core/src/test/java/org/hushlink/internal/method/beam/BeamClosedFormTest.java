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
import org.hushlink.solve.Sensitivity;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;

/** Beams against answers that are known by other means. */
class BeamClosedFormTest {
  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  /** Returns I + P/σ² × HᴴH as the real symmetric matrix that acts on (Re v, Im v). */
  private static double[][] pencil(ComplexArray channels, double watts) {
    int n = channels.shape()[2];
    double[][] matrix = new double[2 * n][2 * n];
    for (int a = 0; a < channels.shape()[0]; a++) {
      double[] real = new double[2 * n];
      double[] imag = new double[2 * n];
      for (int k = 0; k < n; k++) {
        real[k] = channels.real(a, 0, k);
        real[n + k] = -channels.imag(a, 0, k);
        imag[k] = channels.imag(a, 0, k);
        imag[n + k] = channels.real(a, 0, k);
      }
      for (int i = 0; i < 2 * n; i++) {
        for (int j = 0; j < 2 * n; j++) {
          matrix[i][j] += watts / NOISE * (real[i] * real[j] + imag[i] * imag[j]);
        }
      }
    }
    for (int i = 0; i < 2 * n; i++) {
      matrix[i][i] += 1;
    }
    return matrix;
  }

  /** Bisects for the least λ at which λB − A is positive definite. */
  private static double capacity(ComplexArray user, ComplexArray eavesdropper, double watts) {
    double[][] a = pencil(user, watts);
    double[][] b = pencil(eavesdropper, watts);
    double low = 1;
    double high = 1e6;
    for (int step = 0; step < 60; step++) {
      double middle = Math.sqrt(low * high);
      double[][] m = new double[a.length][a.length];
      boolean definite = true;
      for (int i = 0; i < m.length && definite; i++) {
        for (int j = 0; j < m.length; j++) {
          m[i][j] = middle * b[i][j] - a[i][j];
        }
        for (int k = 0; k < i; k++) {
          double multiple = m[i][k] / m[k][k];
          for (int j = k; j < m.length; j++) {
            m[i][j] -= multiple * m[k][j];
          }
        }
        definite = m[i][i] > 0;
      }
      low = definite ? low : middle;
      high = definite ? middle : high;
    }
    return log2(low);
  }

  private static Network wiretap(ComplexArray user, ComplexArray heard) {
    return RandomBeamNetworks.builder(user).eavesdropper(Eavesdropper.array(heard, NOISE)).build();
  }

  @Test
  void oneLinkReachesTheLargestGeneralisedEigenvalue() {
    RandomBeamNetworks draws = new RandomBeamNetworks(1);
    int exposed = 0;
    for (int k = 0; k < 60; k++) {
      ComplexArray user = draws.normal(1, 1, 1, 2 + k % 5);
      ComplexArray heard = draws.normal(1, 1 + k % 6, 1, 2 + k % 5);
      Network network = wiretap(user, heard).toBuilder().artificialNoise(k % 4 == 0).build();
      Result result = Hushlink.solve(network, Objective.MAX_MIN_SECRECY);
      double capacity = capacity(user, heard, MAX_POWER);
      exposed += capacity == 0 ? 1 : 0;
      assertEquals(capacity > 0 ? Status.OPTIMAL : Status.NO_SECRECY, result.status());
      assertEquals(capacity, result.value().orElse(0), 1e-8);
    }
    assertTrue(exposed > 0 && exposed < 30, "both outcomes occur");
  }

  @Test
  void oneLinksPowerAndEfficiencyFollowFromItsCapacity() {
    RandomBeamNetworks draws = new RandomBeamNetworks(2);
    ComplexArray user = draws.normal(1, 1, 1, 4);
    ComplexArray heard = draws.normal(1, 2, 1, 4);
    Network network = wiretap(user, heard);
    Result least =
        Hushlink.solve(network.toBuilder().minSecrecyRate(1.5).build(), Objective.MIN_POWER);
    assertEquals(Status.OPTIMAL, least.status());
    assertEquals(1.5, capacity(user, heard, least.value().orElseThrow()), 1e-6);
    double best = 0;
    for (double watts = 1e-4; watts < MAX_POWER; watts *= 1.01) {
      best = Math.max(best, capacity(user, heard, watts) / (watts / 0.4 + 0.005));
    }
    Result efficient = Hushlink.solve(network, Objective.SUM_EFFICIENCY);
    assertEquals(Status.OPTIMAL, efficient.status());
    assertEquals(best, efficient.value().orElseThrow(), 1e-4 * best);
    assertTrue(efficient.bound().orElseThrow() >= best);
  }

  @Test
  void oneAntennaIsTheNetworkOfGains() {
    for (int seed = 0; seed < 28; seed++) {
      RandomBeamNetworks draws = new RandomBeamNetworks(seed);
      Objective objective = RandomBeamNetworks.OBJECTIVES[seed % 7];
      double[] real = draws.normal(0.05, 3, 3, 1).realParts();
      double[] imag = draws.normal(0.05, 3, 3, 1).imagParts();
      double[][] gains = new double[3][3];
      for (int k = 0; k < 9; k++) {
        real[k] += k % 4 == 0 ? 1 : 0;
        gains[k / 3][k % 3] = real[k] * real[k] + imag[k] * imag[k];
      }
      List<Eavesdropper> eavesdroppers =
          List.of(
              draws.rayleigh(0.05, 3),
              draws.array(0.05, 2, 3, 1),
              Eavesdropper.known(new double[] {0.02, 0.1, 0.05}, NOISE));
      Network.Builder plain = Network.builder(gains).noiseWatts(NOISE).maxPowerWatts(MAX_POWER);
      plain.amplifierEfficiency(0.4).circuitPowerWatts(0.005);
      Network.Builder complex =
          RandomBeamNetworks.builder(ComplexArray.of(new int[] {3, 3, 1}, real, imag));
      Result expected =
          Hushlink.solve(
              plain.eavesdroppers(eavesdroppers).minSecrecyRate(0.05).build(), objective);
      Network network = complex.eavesdroppers(eavesdroppers).minSecrecyRate(0.05).build();
      Result result = Hushlink.solve(network, objective);
      double value = expected.value().orElseThrow();
      assertEquals(expected.status(), result.status());
      assertEquals(value, result.value().orElseThrow(), 2e-6 * value);
      assertEquals(
          value, Hushlink.evaluate(network, expected.powersWatts()).value(objective), 1e-9 * value);
    }
  }

  /** Two users of unit channels with the inner product ρ = 0.6, on three antennas. */
  private static Network.Builder twoUsers() {
    double[] real = {1, 0, 0, 0, 0.8, 0};
    double[] imag = {0, 0, 0, 0.6, 0, 0};
    return RandomBeamNetworks.builder(ComplexArray.of(new int[] {2, 1, 3}, real, imag))
        .servedBy(0, 0);
  }

  @Test
  void eachRuleHasItsTextbookSinr() {
    double snr = MAX_POWER / 2 / NOISE;
    double mmse = snr * (1 - 0.36 * snr / (1 + snr));
    double[] sinrs = {mmse, snr / (1 + 0.36 * snr), 0.64 * snr, mmse};
    Beamforming[] rules = {Beamforming.BEST, Beamforming.MRT, Beamforming.ZF, Beamforming.RZF};
    for (int k = 0; k < rules.length; k++) {
      Network network = twoUsers().beamforming(rules[k]).build();
      Result result = Hushlink.solve(network, Objective.MAX_MIN_RATE);
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(log2(1 + sinrs[k]), result.value().orElseThrow(), 1e-5);
      assertEquals(k == 0 ? 0 : 1, result.warnings().size(), "fixed directions are pointed out");
      Network floored = network.toBuilder().minSinr(0.999 * sinrs[k]).build();
      double watts = Hushlink.solve(floored, Objective.MIN_POWER).value().orElseThrow();
      assertEquals(0.997 * MAX_POWER, watts, 0.0025 * MAX_POWER);
    }
  }

  @Test
  void aUserReceivesTheSumWithNoConjugate() {
    ComplexArray channel =
        ComplexArray.of(new int[] {1, 1, 2}, new double[] {1, 0}, new double[] {0, 1});
    Network network = RandomBeamNetworks.builder(channel).build();
    ComplexArray matched =
        ComplexArray.of(new int[] {1, 2}, new double[] {0.1, 0}, new double[] {0, -0.1});
    ComplexArray same =
        ComplexArray.of(new int[] {1, 2}, new double[] {0.1, 0}, new double[] {0, 0.1});
    assertEquals(log2(41), Hushlink.evaluate(network, matched, null).links().get(0).rate(), 1e-12);
    assertEquals(0, Hushlink.evaluate(network, same, null).links().get(0).rate(), 1e-12);
  }

  @Test
  void floorsJustPastTheOptimumAreRefutedAndThoseJustShortAreMet() {
    for (int seed = 0; seed < 20; seed++) {
      RandomBeamNetworks draws = new RandomBeamNetworks(seed);
      Network network = (seed % 2 == 0 ? draws.pairs(3, 2) : draws.downlink(4, 3)).build();
      Result best = Hushlink.solve(network, Objective.MAX_MIN_RATE);
      assertEquals(Status.OPTIMAL, best.status());
      double rate = best.value().orElseThrow();
      Network within = network.toBuilder().minRate(0.999 * rate).build();
      assertEquals(Status.OPTIMAL, Hushlink.solve(within, Objective.MIN_POWER).status());
      Network beyond = network.toBuilder().minSecrecyRate(1.001 * rate).build();
      Result refuted = Hushlink.solve(beyond, Objective.MIN_POWER);
      assertEquals(Status.INFEASIBLE, refuted.status());
      assertEquals(rate, refuted.highestCommonFloor().orElseThrow(), 1e-4 * rate);
    }
  }

  @Test
  void sensitivitiesAreTheValuesSlopeInThePowerLimits() {
    for (int seed = 0; seed < 12; seed++) {
      RandomBeamNetworks draws = new RandomBeamNetworks(seed);
      int transmitters = seed % 2 == 0 ? 3 : 1;
      Network.Builder builder = transmitters == 3 ? draws.pairs(3, 4) : draws.downlink(3, 4);
      if (seed % 3 > 0) {
        builder.eavesdropper(draws.array(0.2, 1, transmitters, 4));
      }
      builder.beamforming(seed < 8 ? Beamforming.BEST : Beamforming.ZF);
      Result result = Hushlink.solve(builder.build(), Objective.MAX_MIN_SECRECY);
      Network raised = builder.maxPowerWatts(MAX_POWER * Math.pow(10, 0.002)).build();
      double gained =
          Hushlink.solve(raised, Objective.MAX_MIN_SECRECY).value().orElseThrow()
              - result.value().orElseThrow();
      double slope = result.sensitivities().stream().mapToDouble(Sensitivity::gainPerDecibel).sum();
      assertEquals(gained / 0.02, slope, 0.01 * slope, "seed " + seed);
    }
  }
}
