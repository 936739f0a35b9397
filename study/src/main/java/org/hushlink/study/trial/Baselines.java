package org.hushlink.study.trial;

import org.hushlink.network.Network;

/** Allocations that are chosen without regard to secrecy, and judged with it. */
final class Baselines {
  private Baselines() {}

  /**
   * Returns every link's maximum. Under a total limit, each link gets its minimum and the same
   * share of what it could add to that.
   */
  static double[] fullPower(Network network) {
    double least = 0;
    double most = 0;
    for (int i = 0; i < network.links(); i++) {
      least += network.minPowerWatts(i);
      most += network.maxPowerWatts(i);
    }
    double total = network.totalPowerWatts().orElse(most);
    // Stays under the total by more than adding up the powers can round.
    double spare = total * (1 - 4 * network.links() * Math.ulp(1.0)) - least;
    double[] powers = new double[network.links()];
    for (int i = 0; i < powers.length; i++) {
      double low = network.minPowerWatts(i);
      double high = network.maxPowerWatts(i);
      if (total >= most) {
        powers[i] = high;
      } else {
        powers[i] = spare > 0 ? low + (high - low) * (spare / (most - least)) : low;
      }
    }
    return powers;
  }
}
