package org.hushlink.internal.method.bnb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.LinearLimit;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/**
 * The coordinates in which a search works: the powers themselves, or homogeneous ones.
 *
 * <p>Where interference drowns the noise, scaling all powers alike hardly changes a rate. The near
 * optima then lie along a ray of several decades, which boxes of powers would have to cover piece
 * by piece. But every SINR stays the same if the noise is scaled with the powers. So powers p are
 * written as q/n, where some q_j is at its upper limit and n ≥ 1 multiplies all noise. The ray is
 * then a range of n alone, which need not be split while the noise is faint. To the users, n − 1 is
 * one more interferer, and it is searched as the power of one more link, of weight 0.
 */
final class SearchSpace {
  /**
   * Homogeneous coordinates pay if a typical user can receive this much more interference than
   * noise. Below that the ray is short, and their many first boxes cost more than they save.
   */
  private static final double LOUD = 200;

  /** Beyond so many links, a search cannot afford to start from a box for each. */
  private static final int MOST_LINKS = 64;

  /** Well inside what a network's gains may be. */
  private static final double MOST_NOISE = 1e25;

  /** The problem that was posed. */
  final Problem original;

  /** What boxes are made of. Its eavesdroppers are not used; see {@link EavesdropperBounds}. */
  final Problem problem;

  /** The limits that a box does not hold, each as Σ row[j] q_j ≤ the row's last entry. */
  final List<double[]> limits = new ArrayList<>();

  /** The n − 1 that a power of 1 in the last link stands for; 0 in plain coordinates. */
  final double noiseUnit;

  private SearchSpace(Problem original, double noiseUnit) {
    this.original = original;
    this.noiseUnit = noiseUnit;
    problem = isHomogeneous() ? withNoiseLink(original, noiseUnit) : original;
    for (LinearLimit limit : original.constraints.rows) {
      double[] row = new double[problem.links + 1];
      limit.addTo(row, 1);
      addLimit(row, 1);
    }
    for (int j = 0; isHomogeneous() && j < original.links; j++) {
      if (original.constraints.lower[j] > 0) {
        double[] row = new double[problem.links + 1];
        row[j] = -1;
        addLimit(row, -original.constraints.lower[j]);
      }
    }
  }

  /** Returns the powers themselves. */
  static SearchSpace plain(Problem problem) {
    return new SearchSpace(problem, 0);
  }

  /**
   * Returns homogeneous coordinates that hold every allocation of at least a positive value. The
   * problem must be {@linkplain #isScaleFree scale-free}.
   */
  static SearchSpace homogeneous(Problem problem, Objective objective, double value) {
    // No rate is above h/n nats, so beyond some n the value is out of reach.
    ObjectiveFunction function = ObjectiveFunction.of(objective);
    double[] rates = new double[problem.links];
    for (double noise = 2; noise < MOST_NOISE; noise *= 2) {
      for (int i = 0; i < problem.links; i++) {
        rates[i] = Math.log1p(problem.direct[i] / noise) / Elementary.LN_2;
      }
      if (function.value(problem.network, new double[problem.links], rates) < 0.999 * value) {
        return new SearchSpace(problem, noise);
      }
    }
    return plain(problem);
  }

  /** Returns whether the value depends on the rates alone, and K is linear in noise and powers. */
  static boolean isScaleFree(Problem problem, Objective objective) {
    ObjectiveFunction function = ObjectiveFunction.of(objective);
    return problem.knowsUserGains() && !function.isMinimised() && !function.countsConsumption();
  }

  /** Returns whether homogeneous coordinates are allowed, and likely to shorten a search. */
  static boolean favoursHomogeneous(Problem problem, Objective objective) {
    if (problem.links > MOST_LINKS || !isScaleFree(problem, objective)) {
      return false;
    }
    double logSum = 0;
    for (double[] gains : problem.cross) {
      double received = 0;
      for (int j = 0; j < problem.links; j++) {
        received += gains[j] * problem.constraints.upper[j];
      }
      logSum += Math.log1p(received);
    }
    return logSum > problem.links * Math.log(LOUD);
  }

  private static Problem withNoiseLink(Problem original, double noiseUnit) {
    int links = original.links;
    double[][] gains = new double[links + 1][links + 1];
    double[] echoes = new double[links + 1];
    double[] floors = new double[links + 1];
    double[] rateFloors = new double[links + 1];
    for (int i = 0; i < links; i++) {
      System.arraycopy(original.cross[i], 0, gains[i], 0, links);
      gains[i][i] = original.direct[i];
      gains[i][links] = noiseUnit;
      echoes[i] = original.cross[i][i];
      floors[i] = original.network.minSecrecyRate(i);
      rateFloors[i] = original.network.minRate(i);
    }
    return Problem.of(
        Network.builder(gains)
            .noiseWatts(1)
            .maxPowerWatts(1)
            .selfInterference(echoes)
            .weights(Arrays.copyOf(original.weights, links + 1))
            .minSecrecyRate(floors)
            .minRate(rateFloors)
            .build());
  }

  /** Adds row · p ≤ most, which is row · q ≤ most × n. */
  private void addLimit(double[] row, double most) {
    row[original.links] = -most * noiseUnit;
    row[problem.links] = most;
    limits.add(row);
  }

  boolean isHomogeneous() {
    return noiseUnit > 0;
  }

  /** Writes the powers that the first entries of a point stand for, and returns its n. */
  double toPowers(double[] point, double[] powers) {
    double noise = isHomogeneous() ? 1 + noiseUnit * point[original.links] : 1;
    for (int j = 0; j < original.links; j++) {
      powers[j] = point[j] / noise;
    }
    return noise;
  }

  /** Divides the box of everything into boxes that hold each allocation of positive value. */
  List<Box> roots(Box everything) {
    if (!isHomogeneous()) {
      return List.of(everything);
    }
    if (original.eavesdroppers.length == 0 && limits.isEmpty()) {
      // Then less noise is allowed, and lowers no rate.
      everything.high[original.links] = 0;
    }
    System.arraycopy(original.constraints.upper, 0, everything.high, 0, original.links);
    List<Box> roots = new ArrayList<>();
    for (int j = 0; j < original.links; j++) {
      if (everything.high[j] > 0) {
        Box root = everything.copy();
        root.low[j] = root.high[j];
        roots.add(root);
      }
    }
    return roots;
  }
}
