package org.hushlink.study.trial;

import java.util.stream.IntStream;
import org.hushlink.network.Network;
import org.hushlink.study.channel.Draws;

/** Allocations that know nothing of the channels. Both keep every power limit. */
final class Baselines {
  private Baselines() {}

  /** Returns every link's maximum, lowered as far as the shared limits demand. */
  static double[] fullPower(Network network) {
    return new SharedLimits(network)
        .fit(IntStream.range(0, network.links()).mapToDouble(network::maxPowerWatts).toArray());
  }

  /** Returns powers that are uniform over each link's range, and then lowered likewise. */
  static double[] randomPower(Network network, long seed, long trial) {
    Draws draws = new Draws(seed, trial);
    double[] powers = new double[network.links()];
    for (int i = 0; i < powers.length; i++) {
      double least = network.minPowerWatts(i);
      powers[i] = least + (network.maxPowerWatts(i) - least) * draws.powerShare(i);
    }
    return new SharedLimits(network).fit(powers);
  }
}
