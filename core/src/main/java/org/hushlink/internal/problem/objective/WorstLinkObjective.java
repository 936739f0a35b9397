package org.hushlink.internal.problem.objective;

import org.hushlink.internal.problem.Problem;
import org.hushlink.network.Network;

/**
 * The least of s/(w × cost) over the links of positive weight w, where s is the secrecy rate. The
 * cost is the link's consumed watts if the objective {@linkplain #countsConsumption counts} them,
 * and otherwise 1. Its program maximises an epigraph variable t under the floors s ≥ t w cost.
 */
public abstract non-sealed class WorstLinkObjective extends ObjectiveFunction {
  @Override
  public final double value(Network network, double[] watts, double[] secrecyRates) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < watts.length; i++) {
      if (network.weight(i) > 0) {
        double cost = countsConsumption() ? consumedWatts(network, i, watts[i]) : 1;
        double term = secrecyRates[i] > 0 ? secrecyRates[i] / (network.weight(i) * cost) : 0;
        least = term < least ? term : least;
      }
    }
    return least;
  }

  @Override
  public final boolean needsSecrecyEverywhere() {
    return true;
  }

  /** Returns w × cost at zero power. */
  public final double fixedCost(Problem problem, int link) {
    return problem.weights[link] * (countsConsumption() ? problem.consumedWatts(link, 0) : 1);
  }

  /** Returns the slope of w × cost in the link's power. */
  public final double costSlope(Problem problem, int link) {
    return countsConsumption() ? problem.weights[link] * problem.amplifierWatts(link) : 0;
  }
}
