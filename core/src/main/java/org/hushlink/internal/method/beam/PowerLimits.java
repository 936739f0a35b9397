package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.internal.problem.LinearLimit;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.network.Network;

/**
 * A network's {@link PowerConstraints} as rows over the links' watts. A power is a squared norm of
 * the variables here, so even one link's own limits are rows, not bounds.
 */
final class PowerLimits {
  /** Σ perWatt × watts is at most 1, or for a minPower at least 1. */
  static final class Limit {
    final int[] links;
    final double[] perWatt;
    final boolean isMinimum;

    /** Its number among the network's limits, or −1 for a bound on one link. */
    private final int number;

    private Limit(int[] links, double[] perWatt, boolean isMinimum, int number) {
      this.links = links;
      this.perWatt = perWatt;
      this.isMinimum = isMinimum;
      this.number = number;
    }

    /** Returns 1 if the slack rises with the powers, and −1 if it falls. */
    double sign() {
      return isMinimum ? 1 : -1;
    }

    /** Returns the same limit, further out by a factor. */
    Limit loosened(double factor) {
      double[] scaled = ComplexVectors.scaled(perWatt, isMinimum ? factor : 1 / factor);
      return new Limit(links, scaled, isMinimum, number);
    }

    /** Returns the share by which the limit is kept. */
    double slack(double[] watts) {
      double used = 0;
      for (int k = 0; k < links.length; k++) {
        used += perWatt[k] * watts[links[k]];
      }
      return sign() * (used - 1);
    }
  }

  final List<Limit> rows = new ArrayList<>();
  private final Network network;
  private final PowerConstraints constraints;

  PowerLimits(Network network) {
    this.network = network;
    constraints = new PowerConstraints(network);
    boolean[] implied = new boolean[network.links()];
    for (LinearLimit row : constraints.rows) {
      double spare = 1 - row.use(constraints.lower);
      double[] perWatt = new double[row.links.length];
      for (int k = 0; k < perWatt.length; k++) {
        int j = row.links[k];
        perWatt[k] = row.shares[k] / constraints.unitWatts[j];
        double most = constraints.lower[j] + spare / row.shares[k];
        implied[j] |= most <= constraints.upper[j] * (1 + 1e-12);
      }
      rows.add(new Limit(row.links, perWatt, false, row.limit));
    }
    for (int j = 0; j < implied.length; j++) {
      if (!implied[j] && most(j) > 0) {
        rows.add(new Limit(new int[] {j}, new double[] {1 / most(j)}, false, -1));
      }
      if (least(j) > 0) {
        rows.add(new Limit(new int[] {j}, new double[] {1 / least(j)}, true, -1));
      }
    }
  }

  double least(int link) {
    return network.minPowerWatts(link);
  }

  /** Returns the most watts that a link can have, if the others keep to their least. */
  double most(int link) {
    return Math.max(least(link), constraints.upper[link] * constraints.unitWatts[link]);
  }

  /** Returns watts that share every limit out evenly, and use this much of it. */
  double[] evenWatts(double share) {
    double[] watts = new double[network.links()];
    Arrays.setAll(watts, this::most);
    double[] full = project(watts);
    Arrays.setAll(watts, j -> least(j) + share * (full[j] - least(j)));
    return watts;
  }

  /** Returns watts within the limits that are near to these. */
  double[] project(double[] watts) {
    double[] powers = new double[watts.length];
    Arrays.setAll(powers, j -> watts[j] / constraints.unitWatts[j]);
    constraints.project(powers);
    for (int j = 0; j < powers.length; j++) {
      double scaled = powers[j] * constraints.unitWatts[j];
      powers[j] = powers[j] > constraints.lower[j] ? Math.max(scaled, least(j)) : least(j);
    }
    return powers;
  }

  /** Adds the rows' multipliers to those of the network's limits that they stand for. */
  void credit(double[] multipliers, double[] byLimit) {
    for (int k = 0; k < multipliers.length; k++) {
      Limit row = rows.get(k);
      if (row.number >= 0) {
        byLimit[row.number] += multipliers[k];
      } else if (!row.isMinimum) {
        int link = row.links[0];
        constraints.creditUpperBound(link, multipliers[k] / constraints.upper[link], byLimit);
      }
    }
  }
}
