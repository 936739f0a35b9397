package org.hushlink;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hushlink.network.Budget;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;

/** Adds the keys beyond the paper's to a random network, one at a time or mixed. */
public final class WiderNetworks {
  /** What can be added. */
  public enum Feature {
    WEIGHTS,
    JAMMER,
    RATE_FLOORS,
    BUDGETS,
    SELF_INTERFERENCE,
    ARRAY,
    CANCELLER,
    SHARED_TRANSMITTER
  }

  private final RandomNetworks random;

  public WiderNetworks(RandomNetworks random) {
    this.random = random;
  }

  /** Adds one feature, or each with even odds. */
  public Network widen(Network network) {
    int only = random.random().nextInt(2 * Feature.values().length);
    Network wider = network;
    for (Feature feature : Feature.values()) {
      if (only < Feature.values().length
          ? List.of(Feature.values()).indexOf(feature) == only
          : random.random().nextBoolean()) {
        wider = add(wider, feature);
      }
    }
    return wider;
  }

  public Network add(Network network, Feature feature) {
    int links = network.links();
    Network.Builder builder = network.toBuilder();
    double[] values = new double[links];
    switch (feature) {
      case WEIGHTS -> builder.weights(RandomNetworks.each(links, () -> random.logUniform(0.2, 5)));
      case JAMMER -> {
        Arrays.setAll(values, i -> i == 0 || (i < links - 1 && coin()) ? network.weight(i) : 0);
        builder.weights(values);
        double[] floors = new double[links];
        Arrays.setAll(floors, i -> values[i] > 0 ? network.minSecrecyRate(i) : 0);
        floors[0] =
            IntStream.range(0, links).mapToDouble(network::minSecrecyRate).max().orElseThrow();
        builder.minSecrecyRate(floors);
      }
      case RATE_FLOORS ->
          builder.minRate(RandomNetworks.each(links, () -> random.pick(0, 0, 0.01, 0.2, 1)));
      case BUDGETS -> {
        for (int b = random.random().nextInt(3); b >= 0; b--) {
          builder.budget(budget(network));
        }
      }
      case SELF_INTERFERENCE -> {
        Arrays.setAll(
            values, i -> network.gain(i, network.servedBy(i)) * random.logUniform(1e-4, 0.3));
        builder.selfInterference(values);
      }
      case ARRAY -> builder.eavesdropper(array(network));
      case CANCELLER -> {
        double[] gains = overheard(network, 0.01);
        double noise = network.noiseWatts(0);
        builder.eavesdropper(
            (coin() ? Eavesdropper.known(gains, noise) : Eavesdropper.rayleigh(gains, noise, 0.1))
                .withCancellation());
      }
      case SHARED_TRANSMITTER -> share(network, builder);
    }
    return builder.build();
  }

  /** Puts the last links on the first ones' transmitters, whose paths must then be known. */
  private void share(Network network, Network.Builder builder) {
    if (network.gainError().isPresent()) {
      return;
    }
    int used = Math.max(1, network.links() - 1 - network.links() / 4);
    builder
        .servedBy(IntStream.range(0, network.links()).map(i -> i % used).toArray())
        .minPowerWatts(0);
    builder.eavesdroppers(
        network.eavesdroppers().stream()
            .map(e -> e.leakProbability().isPresent() ? e.withCancellation() : e)
            .toList());
  }

  private Budget budget(Network network) {
    double[] coefficients =
        RandomNetworks.each(network.links(), () -> random.pick(0, 1, random.exponential()));
    coefficients[0] = 1;
    double least = 0;
    double most = 0;
    for (int j = 0; j < coefficients.length; j++) {
      least += coefficients[j] * network.minPowerWatts(j);
      most += coefficients[j] * network.maxPowerWatts(j);
    }
    return Budget.of(coefficients, least + (most - least) * random.logUniform(0.01, 1));
  }

  private double[] overheard(Network network, double share) {
    double[] gains = new double[network.transmitters()];
    Arrays.setAll(gains, t -> network.gain(t, t) * share * random.exponential());
    return gains;
  }

  private Eavesdropper array(Network network) {
    int antennas = random.random().nextInt(2, 5);
    double[] means = overheard(network, random.pick(0.003, 0.05));
    double[][] parts = new double[2][antennas * means.length];
    for (double[] part : parts) {
      Arrays.setAll(
          part, k -> Math.sqrt(means[k % means.length] / 2) * random.random().nextGaussian());
    }
    return Eavesdropper.array(
        ComplexArray.of(new int[] {antennas, means.length}, parts[0], parts[1]),
        network.noiseWatts(0));
  }

  private boolean coin() {
    return random.random().nextBoolean();
  }
}
