package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.hushlink.RandomNetworks;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.junit.jupiter.api.Test;

/** The bounds allow for the model's numerical errors. Those must stay under a tenth of that. */
class MarginsTest {
  @Test
  void theClosedFormRootsAreWithinRounding() {
    RandomNetworks random = new RandomNetworks(1);
    for (int draw = 0; draw < 200; draw++) {
      int links = 2 + draw % 12;
      double[] row = RandomNetworks.each(links, () -> random.logUniform(1e-3, 1e7));
      double[][] gains = new double[links][];
      Arrays.fill(gains, row);
      double delta = random.logUniform(0.01, 1);
      double chance = random.logUniform(1e-5, 0.99);
      Problem problem =
          Problem.of(
              Network.builder(gains)
                  .noiseWatts(1)
                  .maxPowerWatts(1)
                  .eavesdropper(Eavesdropper.rayleigh(row, 1, chance))
                  .gainError(GainError.of(delta, chance).withFormula(GainError.Formula.PAPER))
                  .build());
      Point point = new Point(problem);
      // A point starts each root from its last one, so the powers jump as those of boxes do.
      for (int move = 0; move < 3; move++) {
        double[] powers = RandomNetworks.each(links, () -> random.pick(0, 1e-6, 0.01, 0.99, 1));
        problem.evaluate(powers, point);
        double[] received = new double[links - 1];
        Arrays.setAll(received, j -> row[j + 1] * powers[j + 1]);
        double user = root(received, 1, delta, 1 - delta * Math.log1p(-chance));
        double eavesdropper = root(received, 0, 1, -Math.log(chance));
        assertThat(point.user().value[0]).isCloseTo(user, withinPercentage(10 * Rounding.SHARE));
        assertThat(point.eavesdroppers[0].value[0])
            .isCloseTo(eavesdropper, withinPercentage(10 * Rounding.SHARE));
      }
    }
  }

  /** Bisects (1 + steady Σ c)/V + spread Σ ln(1 + c/V) = target for V. */
  private static double root(double[] received, double steady, double spread, double target) {
    double low = 1e-3;
    double high = 1e12;
    for (int step = 0; step < 64; step++) {
      double interference = Math.sqrt(low * high);
      double sum = 1 / interference;
      for (double c : received) {
        sum += steady * c / interference + spread * Math.log1p(c / interference);
      }
      if (sum > target) {
        low = interference;
      } else {
        high = interference;
      }
    }
    return low;
  }

  @Test
  void theExactInterferenceAndItsSlopesAreWithinTheirMargins() {
    RandomNetworks random = new RandomNetworks(1);
    for (int draw = 0; draw < 200; draw++) {
      double delta = random.logUniform(0.01, 1);
      double outage = random.logUniform(1e-5, 0.1);
      double loud = random.logUniform(10, 1e6);
      double quiet = loud * random.logUniform(1e-3, 0.7);
      double[] row = {0, loud, quiet};
      Problem problem =
          UserPlanesTest.problem(new double[][] {row, row, row}, GainError.of(delta, outage));
      Point point = problem.at(new double[] {1, 1, 1});
      double[] slope = new double[point.powers.length];
      point.user().addGradient(0, 1, slope);
      assertThat(point.user().value[0])
          .isCloseTo(
              interference(loud, quiet, delta, outage),
              withinPercentage(10 * OutageTangent.VALUE_ERROR));
      double above = interference(1.0001 * loud, quiet, delta, outage);
      double below = interference(0.9999 * loud, quiet, delta, outage);
      assertThat(slope[1])
          .isCloseTo((above - below) / 2e-4, withinPercentage(10 * OutageTangent.SLOPE_ERROR));
    }
  }

  /** Bisects the outage probability of two unequal interferers, by partial fractions. */
  private static double interference(double loud, double quiet, double delta, double outage) {
    double low = 1 + loud + quiet;
    double high = 100 * low;
    for (int step = 0; step < 70; step++) {
      double interference = 0.5 * (low + high);
      double y = (1 - (1 + loud + quiet) / interference) / delta;
      double a = loud / interference;
      double b = quiet / interference;
      double tails = a * a / (1 + a) * Math.exp(-y / a) - b * b / (1 + b) * Math.exp(-y / b);
      if (tails / (a - b) > outage) {
        low = interference;
      } else {
        high = interference;
      }
    }
    return low;
  }
}
