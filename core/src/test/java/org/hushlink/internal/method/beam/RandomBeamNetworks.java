package org.hushlink.internal.method.beam;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntBinaryOperator;
import org.hushlink.network.Budget;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/** Seeded networks with channels: plain ones, and ones that use every key. */
final class RandomBeamNetworks {
  static final double NOISE = 1e-3;
  static final double MAX_POWER = 0.02;
  static final Objective[] OBJECTIVES = {
    Objective.MAX_MIN_SECRECY,
    Objective.MIN_POWER,
    Objective.SUM_SECRECY,
    Objective.SUM_EFFICIENCY,
    Objective.MAX_MIN_EFFICIENCY,
    Objective.PROPORTIONAL_FAIR,
    Objective.SUM_LINK_EFFICIENCY
  };

  final SplittableRandom random;

  RandomBeamNetworks(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns complex normal entries of this mean gain. */
  ComplexArray normal(double gain, int... shape) {
    return faded(gain, (row, column) -> 0, shape);
  }

  /** Does the same with a loss in dB for each pair of the first two indices. */
  private ComplexArray faded(double gain, IntBinaryOperator lossDecibels, int... shape) {
    int size = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    int run = size / (shape[0] * shape[1]);
    double[] real = new double[size];
    double[] imag = new double[size];
    double deviation = 0;
    for (int k = 0; k < size; k++) {
      if (k % run == 0) {
        int loss = lossDecibels.applyAsInt(k / run / shape[1], k / run % shape[1]);
        deviation = Math.sqrt(gain * Math.pow(10, -0.1 * loss) / 2);
      }
      real[k] = deviation * random.nextGaussian();
      imag[k] = deviation * random.nextGaussian();
    }
    return ComplexArray.of(shape, real, imag);
  }

  static Network.Builder builder(ComplexArray channels) {
    return Network.builder(channels)
        .noiseWatts(NOISE)
        .maxPowerWatts(MAX_POWER)
        .amplifierEfficiency(0.4)
        .circuitPowerWatts(0.005);
  }

  /** Returns links with a transmitter each. */
  Network.Builder pairs(int links, int antennas) {
    return builder(normal(1, links, links, antennas));
  }

  /** Returns links that share one transmitter. */
  Network.Builder downlink(int links, int antennas) {
    return builder(normal(1, links, 1, antennas)).servedBy(new int[links]);
  }

  Eavesdropper array(double gain, int itsAntennas, int transmitters, int antennas) {
    return Eavesdropper.array(normal(gain, itsAntennas, transmitters, antennas), NOISE);
  }

  Eavesdropper rayleigh(double gain, int transmitters) {
    double[] means = each(transmitters, () -> gain * (0.2 + random.nextDouble()));
    return Eavesdropper.rayleigh(means, NOISE, 0.1);
  }

  /** Returns a network with any mix of keys, that the objective applies to. */
  Network any(Objective objective) {
    int links = 1 + random.nextInt(4);
    int antennas = 1 + random.nextInt(5);
    int transmitters = chance(0.5) ? links : 1 + random.nextInt(links);
    int[] servedBy = new int[links];
    Arrays.setAll(servedBy, i -> i % transmitters);
    double scale = chance(0.5) ? 1 : Math.pow(10, random.nextDouble(-12, 0));
    double gain = scale * (chance(0.6) ? 1 : Math.pow(10, random.nextDouble(-3, 6)));
    int spread = chance(0.6) ? 1 : 50;
    IntBinaryOperator loss = (row, column) -> random.nextInt(spread);
    ComplexArray channels = faded(gain, loss, links, transmitters, antennas);
    if (links > 1 && chance(0.08)) {
      channels = withRow(channels, 1, channels);
    }
    double[] most =
        each(transmitters, () -> MAX_POWER * (chance(0.5) ? 1 : random.nextDouble(0.1, 3)));
    Network.Builder builder =
        builder(channels).servedBy(servedBy).noiseWatts(NOISE * scale).maxPowerWatts(most);
    for (int count = random.nextInt(4); count > 0; count--) {
      Eavesdropper eavesdropper;
      if (chance(0.3)) {
        double[] means =
            each(transmitters, () -> 0.1 * gain * Math.pow(10, -0.1 * loss.applyAsInt(0, 0)));
        eavesdropper = Eavesdropper.rayleigh(means, NOISE * scale, random.nextDouble(0.01, 0.3));
      } else {
        ComplexArray heard = faded(0.4 * gain, loss, 1 + random.nextInt(3), transmitters, antennas);
        heard = chance(0.05) ? withRow(heard, 0, channels) : heard;
        eavesdropper = Eavesdropper.array(heard, NOISE * scale);
      }
      builder.eavesdropper(chance(0.15) ? eavesdropper.withCancellation() : eavesdropper);
    }
    if (chance(0.4)) {
      double[] weights = each(links, () -> chance(0.25) ? 0 : random.nextDouble(0.2, 3));
      weights[random.nextInt(links)] = 1;
      builder.weights(weights);
    }
    addLimits(builder, links, Arrays.stream(most).min().orElseThrow(), transmitters == links);
    double rate = Math.min(1, gain / scale);
    if (objective == Objective.MIN_POWER || chance(0.3)) {
      double[] floors = each(links, () -> chance(0.3) ? 0 : rate * random.nextDouble(0.5));
      floors[0] = 0.1 * rate;
      builder.minSecrecyRate(floors);
    }
    if (chance(0.2)) {
      builder.minRate(each(links, () -> chance(0.5) ? 0 : rate * random.nextDouble(1.5)));
    }
    if (chance(0.15)) {
      builder.selfInterference(0.01 * gain);
    }
    return builder.artificialNoise(chance(0.35)).build();
  }

  private void addLimits(Network.Builder builder, int links, double watts, boolean mayPin) {
    if (mayPin && chance(0.05)) {
      builder.maxPowerWatts(watts).minPowerWatts(watts);
      return;
    }
    if (chance(0.15)) {
      builder.minPowerWatts(each(links, () -> chance(0.5) ? 0 : random.nextDouble(0.05) * watts));
    }
    if (chance(0.2)) {
      builder.totalPowerWatts(watts * random.nextDouble(0.3, 2));
    }
    if (chance(0.2)) {
      builder.budget(
          Budget.of(each(links, () -> chance(0.3) ? 0 : random.nextDouble()), 0.3 * watts));
    }
  }

  /** Returns channels with one receiver's made the same as the first of some others: a tie. */
  private static ComplexArray withRow(ComplexArray channels, int row, ComplexArray source) {
    int length = channels.shape()[1] * channels.shape()[2];
    double[] real = channels.realParts();
    double[] imag = channels.imagParts();
    System.arraycopy(source.realParts(), 0, real, row * length, length);
    System.arraycopy(source.imagParts(), 0, imag, row * length, length);
    return ComplexArray.of(channels.shape(), real, imag);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private static double[] each(int count, DoubleSupplier value) {
    double[] values = new double[count];
    Arrays.setAll(values, k -> value.getAsDouble());
    return values;
  }
}
