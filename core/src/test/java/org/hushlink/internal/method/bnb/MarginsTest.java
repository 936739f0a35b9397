package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.hushlink.RandomNetworks;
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
      RateModel model =
          new RateModel(
              Network.builder(gains)
                  .noiseWatts(1)
                  .maxPowerWatts(1)
                  .eavesdropper(Eavesdropper.rayleigh(row, 1, chance))
                  .gainError(GainError.of(delta, chance).withFormula(GainError.Formula.PAPER))
                  .build());
      // The model starts each root from its last one, so the powers jump as those of boxes do.
      for (int move = 0; move < 3; move++) {
        double[] powers = RandomNetworks.each(links, () -> random.pick(0, 1e-6, 0.01, 0.99, 1));
        model.update(powers);
        double[] received = new double[links - 1];
        Arrays.setAll(received, j -> row[j + 1] * powers[j + 1]);
        double user = root(received, 1, delta, 1 - delta * Math.log1p(-chance));
        double tap = root(received, 0, 1, -Math.log(chance));
        assertThat(model.user.value[0]).isCloseTo(user, withinPercentage(10 * Rounding.SHARE));
        assertThat(model.taps[0].value[0]).isCloseTo(tap, withinPercentage(10 * Rounding.SHARE));
      }
    }
  }

  /** Bisects (1 + steady Σ c)/V + spread Σ ln(1 + c/V) = target for V. */
  private static double root(double[] received, double steady, double spread, double target) {
    double low = 1e-3;
    double high = 1e12;
    for (int step = 0; step < 64; step++) {
      double level = Math.sqrt(low * high);
      double sum = 1 / level;
      for (double c : received) {
        sum += steady * c / level + spread * Math.log1p(c / level);
      }
      if (sum > target) {
        low = level;
      } else {
        high = level;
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
      RateModel model =
          UserPlanesTest.model(new double[][] {row, row, row}, GainError.of(delta, outage));
      model.update(new double[] {1, 1, 1});
      double[] slope = new double[model.powers.length];
      model.user.addGradient(0, 1, slope);
      assertThat(model.user.value[0])
          .isCloseTo(
              level(loud, quiet, delta, outage), withinPercentage(10 * OutageTangent.LEVEL_ERROR));
      double above = level(1.0001 * loud, quiet, delta, outage);
      double below = level(0.9999 * loud, quiet, delta, outage);
      assertThat(slope[1])
          .isCloseTo((above - below) / 2e-4, withinPercentage(10 * OutageTangent.SLOPE_ERROR));
    }
  }

  /** Bisects the outage probability of two unequal interferers, by partial fractions. */
  private static double level(double loud, double quiet, double delta, double outage) {
    double low = 1 + loud + quiet;
    double high = 100 * low;
    for (int step = 0; step < 70; step++) {
      double level = 0.5 * (low + high);
      double y = (1 - (1 + loud + quiet) / level) / delta;
      double a = loud / level;
      double b = quiet / level;
      double tails = a * a / (1 + a) * Math.exp(-y / a) - b * b / (1 + b) * Math.exp(-y / b);
      if (tails / (a - b) > outage) {
        low = level;
      } else {
        high = level;
      }
    }
    return low;
  }
}
