package org.hushlink;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;

/** Seeded networks of every kind, for the tests and the soak. */
public final class RandomNetworks {
  /** What is known of the channels. */
  public enum Knowledge {
    PERFECT,
    PARTIAL,
    ROBUST_PAPER,
    ROBUST_EXACT
  }

  /** How the gains are drawn. */
  public enum Scale {
    /** Rayleigh gains near 1 and powers in milliwatts, as in the paper. */
    PAPER,
    /** Nodes in a square, with path loss and shadowing: gains near 1e-9. */
    FIELD,
    /** Gains spread over 14 decades, some of them zero. */
    EXTREME
  }

  private final SplittableRandom random;

  public RandomNetworks(long seed) {
    random = new SplittableRandom(seed);
  }

  public SplittableRandom random() {
    return random;
  }

  /** A network of the kind that the paper covers, with this floor on every link. */
  public Network plain(int links, Scale scale, Knowledge knowledge, double floor) {
    return builder(links, scale, knowledge, 1).minSecrecyRate(floor).build();
  }

  /** Adds any of: none or several eavesdroppers, a total limit, minimum powers, uneven floors. */
  public Network general(int links, Scale scale, Knowledge knowledge, double floor) {
    Network base = builder(links, scale, knowledge, random.nextInt(4)).build();
    Network.Builder builder = base.toBuilder();
    double most = 0;
    double least = 0;
    double[] minPower = new double[links];
    boolean hasMinimum = random.nextInt(3) == 0;
    for (int j = 0; j < links; j++) {
      double share = random.nextInt(20) == 0 ? 1 : logUniform(1e-5, 0.1);
      minPower[j] = hasMinimum ? share * base.maxPowerWatts(j) : 0;
      least += minPower[j];
      most += base.maxPowerWatts(j);
    }
    if (random.nextBoolean()) {
      builder.totalPowerWatts(least + (most - least) * logUniform(0.01, 1));
    }
    boolean uneven = random.nextBoolean();
    double[] floors = each(links, () -> uneven ? floor * random.nextInt(3) : floor);
    floors[random.nextInt(links)] = floor;
    return builder.minPowerWatts(minPower).minSecrecyRate(floors).build();
  }

  private Network.Builder builder(int links, Scale scale, Knowledge knowledge, int eavesdroppers) {
    double[][] all =
        switch (scale) {
          case PAPER -> paperGains(links, eavesdroppers);
          case FIELD -> fieldGains(links, eavesdroppers);
          case EXTREME -> extremeGains(links, eavesdroppers);
        };
    double noise = scale == Scale.PAPER ? 1e-3 : 1e-13;
    Network.Builder builder =
        Network.builder(java.util.Arrays.copyOf(all, links)).amplifierEfficiency(0.4);
    if (scale == Scale.PAPER) {
      builder.noiseWatts(noise).maxPowerWatts(0.01 * random.nextInt(1, 6)).circuitPowerWatts(5e-3);
    } else {
      builder
          .noiseWatts(each(links, () -> noise * logUniform(0.5, 2)))
          .maxPowerWatts(each(links, () -> logUniform(0.01, 1)))
          .circuitPowerWatts(each(links, () -> logUniform(0.005, 0.2)));
    }
    for (int e = 0; e < eavesdroppers; e++) {
      boolean known = knowledge == Knowledge.PERFECT || (e > 0 && random.nextBoolean());
      builder.eavesdropper(
          known
              ? Eavesdropper.known(all[links + e], noise)
              : Eavesdropper.rayleigh(all[links + e], noise, pick(0.01, 0.1, 0.4, 0.9)));
    }
    if (knowledge == Knowledge.ROBUST_PAPER || knowledge == Knowledge.ROBUST_EXACT) {
      GainError error = GainError.of(pick(0.02, 0.1, 0.3), pick(0.01, 0.1, 0.3));
      boolean paper = knowledge == Knowledge.ROBUST_PAPER;
      builder.gainError(paper ? error.withFormula(GainError.Formula.PAPER) : error);
    }
    return builder;
  }

  private double[][] paperGains(int links, int eavesdroppers) {
    double cross = pick(0.001, 0.01, 0.05, 0.3);
    double overheard = pick(0.01, 0.1, 0.1, 0.5);
    double[][] gains = new double[links + eavesdroppers][links];
    for (int i = 0; i < gains.length; i++) {
      for (int j = 0; j < links; j++) {
        gains[i][j] = exponential() * (i == j ? 1 : i < links ? cross : overheard);
      }
    }
    return gains;
  }

  private double[][] fieldGains(int links, int eavesdroppers) {
    double side = logUniform(100, 600) * Math.sqrt(links);
    double[] x = each(links + eavesdroppers, () -> side * random.nextDouble());
    double[] y = each(links + eavesdroppers, () -> side * random.nextDouble());
    double[][] gains = new double[links + eavesdroppers][links];
    for (int i = 0; i < gains.length; i++) {
      double angle = 2 * Math.PI * random.nextDouble();
      double reach = logUniform(5, 60);
      for (int j = 0; j < links; j++) {
        double dx = x[i] + reach * Math.cos(angle) - x[j];
        double dy = y[i] + reach * Math.sin(angle) - y[j];
        double shadowing = Math.pow(10, 0.6 * random.nextGaussian());
        gains[i][j] = 1e-4 * Math.pow(1 + Math.hypot(dx, dy), -3.5) * shadowing * exponential();
      }
    }
    return gains;
  }

  private double[][] extremeGains(int links, int eavesdroppers) {
    double[][] gains = new double[links + eavesdroppers][links];
    for (int i = 0; i < gains.length; i++) {
      for (int j = 0; j < links; j++) {
        double gain = i == j ? logUniform(1e-13, 1e-4) : logUniform(1e-18, 1e-8);
        gains[i][j] = random.nextInt(i == j ? 200 : 5) == 0 ? 0 : gain;
      }
    }
    return gains;
  }

  public double logUniform(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  public double exponential() {
    return -Math.log(1 - random.nextDouble());
  }

  public double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public static double[] each(int count, DoubleSupplier value) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = value.getAsDouble();
    }
    return values;
  }
}
