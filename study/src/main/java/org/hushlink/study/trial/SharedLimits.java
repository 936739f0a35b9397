package org.hushlink.study.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hushlink.network.Budget;
import org.hushlink.network.Network;

/** The limits that tie links together: shared transmitters, budgets and the total power. */
final class SharedLimits {
  /** Σ coefficient × power ≤ limit, over the links whose coefficient is positive. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or written to.
  record Constraint(int[] links, double[] coefficients, double limit) {
    double load(double[] powers) {
      double load = 0;
      for (int k = 0; k < links.length; k++) {
        load += coefficients[k] * powers[links[k]];
      }
      return load;
    }
  }

  private final double[] least;
  private final List<Constraint> constraints = new ArrayList<>();

  SharedLimits(Network network) {
    int links = network.links();
    least = IntStream.range(0, links).mapToDouble(network::minPowerWatts).toArray();
    for (int t = 0; network.sharesTransmitters() && t < network.transmitters(); t++) {
      int own = t;
      int[] served = IntStream.range(0, links).filter(i -> network.servedBy(i) == own).toArray();
      addSum(served, network.transmitterMaxPowerWatts(t));
    }
    for (Budget budget : network.budgets()) {
      int[] counted = IntStream.range(0, links).filter(i -> budget.coefficient(i) > 0).toArray();
      double[] coefficients = Arrays.stream(counted).mapToDouble(budget::coefficient).toArray();
      constraints.add(new Constraint(counted, coefficients, budget.limitWatts()));
    }
    network
        .totalPowerWatts()
        .ifPresent(total -> addSum(IntStream.range(0, links).toArray(), total));
  }

  private void addSum(int[] links, double limit) {
    double[] ones = new double[links.length];
    Arrays.fill(ones, 1);
    constraints.add(new Constraint(links, ones, limit));
  }

  List<Constraint> constraints() {
    return constraints;
  }

  /**
   * Lowers powers until they keep every limit. Under each limit in turn, its links keep their
   * minimum and the same share of what they have above it.
   */
  double[] fit(double[] powers) {
    for (Constraint constraint : constraints) {
      double load = constraint.load(powers);
      if (load > constraint.limit()) {
        double base = constraint.load(least);
        // Stays under the limit by more than adding up the powers can round.
        double spare = constraint.limit() * (1 - 4 * powers.length * Math.ulp(1.0)) - base;
        for (int i : constraint.links()) {
          powers[i] =
              spare > 0 ? least[i] + (powers[i] - least[i]) * (spare / (load - base)) : least[i];
        }
      }
    }
    return powers;
  }
}
