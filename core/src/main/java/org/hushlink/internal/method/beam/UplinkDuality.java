package org.hushlink.internal.method.beam;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The least cost Σ price_j × power_j at which beams reach SINR targets γ, by uplink-downlink
 * duality. Take any multipliers λ ≥ 0. If for every link j the matrix
 *
 * <pre>price_j I + Σ_(i≠j) λ_i a_ij a_ijᴴ − (λ_j/γ_j) a_jj a_jjᴴ</pre>
 *
 * is positive semidefinite, then all beams that reach the targets cost at least Σ λ, with
 * artificial noise or without. The matrix is so exactly when link j's SINR is at most γ_j in an
 * uplink where the users send the powers λ. The best λ meets every target with equality, and its
 * MMSE receivers are the best beams' directions.
 *
 * <p>Each iteration holds the receivers still and solves the uplink's linear system, which is
 * Newton's method on the fixed point.
 */
final class UplinkDuality {
  private static final int MAX_ITERATIONS = 300;

  /** After a relative change this small, the next is below rounding. */
  private static final double SETTLED = 1e-8;

  private final ScaledChannels channels;
  private final Network network;
  private final double[] prices;
  private final double allowance;
  private final Monitor monitor;
  private final int links;
  private final double[][] directions;

  /** What user i gets of a unit beam j. */
  private final double[][] gains;

  /** Each link's uplink SINR for each unit of its own λ. */
  private final double[] uplinkGains;

  /** The factors of the last linear system. */
  private final double[][] system;

  private double[] multipliers;
  private double lowerBound;

  /**
   * Sets the costs.
   *
   * @param prices positive
   * @param allowance a cost that no beams within the power limits exceed
   */
  UplinkDuality(ScaledChannels channels, double[] prices, double allowance, Monitor monitor) {
    this.channels = channels;
    this.prices = prices;
    this.allowance = allowance;
    this.monitor = monitor;
    network = channels.network;
    links = prices.length;
    directions = Directions.maximumRatio(channels);
    gains = new double[links][links];
    uplinkGains = new double[links];
    system = new double[links][links];
    multipliers = new double[links];
  }

  /**
   * Looks for the cheapest beams, from the last multipliers. Every link with a target needs a
   * channel. Returns whether it found directions that reach the targets within the allowance.
   */
  boolean minimize(double[] targets) {
    lowerBound = 0;
    for (int j = 0; j < links; j++) {
      double alone = targets[j] * prices[j] / ComplexVectors.squaredNorm(channels.direct(j));
      multipliers[j] = targets[j] > 0 ? Math.max(alone, multipliers[j]) : 0;
    }
    for (int iteration = 0; iteration < MAX_ITERATIONS && !monitor.mustStop(); iteration++) {
      aimReceivers();
      if (certifies(targets) && isRefuted()) {
        return false;
      }
      double[] next = uplinkPowers(targets);
      if (next == null) {
        rebalance(targets);
      } else if (moveTo(next) < SETTLED) {
        certifyNearby(targets);
        return !isRefuted();
      }
    }
    return false;
  }

  /** Returns the cost that the last {@link #minimize} proved the targets to need. */
  double lowerBound() {
    return lowerBound;
  }

  /** Returns whether the last {@link #minimize} proved the targets to be out of reach. */
  boolean isRefuted() {
    return lowerBound > allowance;
  }

  /** Returns the multipliers of the links' targets. */
  double[] multipliers() {
    return multipliers;
  }

  /**
   * Returns the highest level whose targets the allowance reaches. The targets must rise with the
   * level, and {@link #minimize} must have reached those of level 0.
   */
  double maximize(DoubleFunction<double[]> targets, double ceiling) {
    double level = 0;
    for (int iteration = 0; iteration < MAX_ITERATIONS && !monitor.mustStop(); iteration++) {
      double last = level;
      level = highestLevel(targets, level, ceiling);
      double[] next = uplinkPowers(targets.apply(level));
      if (next == null) {
        break;
      }
      moveTo(next);
      aimReceivers();
      if (level <= last * (1 + 1e-11)) {
        break;
      }
    }
    return level;
  }

  /** The Illinois method on allowance/cost − 1, which is −1 where the directions fall short. */
  private double highestLevel(DoubleFunction<double[]> targets, double reached, double ceiling) {
    double low = reached;
    double high = ceiling;
    double atLow = spare(targets.apply(low));
    double atHigh = spare(targets.apply(high));
    if (atHigh >= 0) {
      return high;
    }
    int lastSide = 0;
    for (int k = 0; k < MAX_ITERATIONS && atLow > 1e-14 && high > low * (1 + 1e-13); k++) {
      double share = atLow > 1e3 || atHigh == -1 ? 0.5 : atLow / (atLow - atHigh);
      double middle = low == 0 ? share * share * high : low * Math.pow(high / low, share);
      double value = spare(targets.apply(middle));
      if (value >= 0) {
        low = middle;
        atLow = value;
        atHigh *= lastSide > 0 && atHigh > -1 ? 0.5 : 1;
      } else {
        high = middle;
        atHigh = value;
        atLow *= lastSide < 0 && share != 0.5 ? 0.5 : 1;
      }
      lastSide = value >= 0 ? 1 : -1;
    }
    return low;
  }

  private double spare(double[] targets) {
    double[] powers = uplinkPowers(targets);
    return powers == null ? -1 : allowance / sum(powers) - 1;
  }

  /** Returns whether the last multipliers, raised past the allowance, refute these targets. */
  boolean refutes(double[] targets) {
    double total = sum(multipliers);
    if (total > 0) {
      multipliers = ComplexVectors.scaled(multipliers, allowance * (1 + 1e-12) / total);
    }
    minimize(targets);
    return isRefuted();
  }

  /** Returns the least powers that reach the targets in the present directions, if any do. */
  @Nullable Beams beams(double[] targets) {
    if (!factor(targets, false)) {
      return null;
    }
    double[] noise = new double[links];
    Arrays.fill(noise, 1);
    return Beams.of(directions, solve(targets, noise));
  }

  /** Turns each direction into the MMSE receiver of the present uplink. */
  private void aimReceivers() {
    monitor.count(1);
    for (int j = 0; j < links; j++) {
      double[][] users = channels.users[network.servedBy(j)];
      double floor = prices[j] + multipliers[j] * channels.selfInterference(j);
      Covariance interference = new Covariance(users[j].length / 2, floor);
      for (int i = 0; i < links; i++) {
        if (i != j && multipliers[i] > 0) {
          interference.add(users[i], multipliers[i]);
        }
      }
      double[] whitened = interference.whiten(users[j]);
      uplinkGains[j] = ComplexVectors.squaredNorm(whitened);
      if (uplinkGains[j] > 0) {
        directions[j] = ComplexVectors.withPower(interference.filter(whitened), 1);
      }
      for (int i = 0; i < links; i++) {
        gains[i][j] = ComplexVectors.squaredInner(users[i], directions[j]);
      }
    }
  }

  /** Checks the matrices of the present multipliers, and raises the bound if they all pass. */
  private boolean certifies(double[] targets) {
    for (int j = 0; j < links; j++) {
      if (!(multipliers[j] * uplinkGains[j] <= targets[j] * (1 - 1e-14))) {
        return false;
      }
    }
    lowerBound = Math.max(lowerBound, sum(multipliers));
    return true;
  }

  /** The fixed point lies on the edge of what can be proved, so step just inside it. */
  private void certifyNearby(double[] targets) {
    double[] fixedPoint = multipliers;
    for (double shrink = 1e-11; shrink < 1; shrink *= 30) {
      multipliers = ComplexVectors.scaled(fixedPoint, 1 - shrink);
      aimReceivers();
      if (certifies(targets)) {
        return;
      }
    }
  }

  /**
   * Takes a damped step of the normalised fixed point, just past the allowance. It tends to equal
   * ratios of SINR to target: below 1 they refute the targets, and above 1 they give receivers that
   * reach them.
   */
  private void rebalance(double[] targets) {
    for (int j = 0; j < links; j++) {
      double needed = targets[j] > 0 ? targets[j] / uplinkGains[j] : 0;
      multipliers[j] = Math.sqrt(multipliers[j]) * Math.sqrt(needed);
    }
    multipliers = ComplexVectors.scaled(multipliers, allowance * (1 + 1e-12) / sum(multipliers));
  }

  /** Returns the largest relative change of a multiplier. */
  private double moveTo(double[] next) {
    double change = 0;
    for (int j = 0; j < links; j++) {
      change = next[j] > 0 ? Math.max(change, Math.abs(multipliers[j] / next[j] - 1)) : change;
    }
    multipliers = next;
    return change;
  }

  private double @Nullable [] uplinkPowers(double[] targets) {
    return factor(targets, true) ? solve(targets, prices) : null;
  }

  /**
   * Factors the system p_i g_ii − γ_i Σ g_ij p_j = γ_i noise_i, or the uplink's with g transposed.
   * Its pivots are all positive exactly when powers exist, as for any M-matrix.
   */
  private boolean factor(double[] targets, boolean uplink) {
    for (int i = 0; i < links; i++) {
      double[] row = system[i];
      for (int j = 0; j < links; j++) {
        row[j] = -targets[i] * (uplink ? gains[j][i] : gains[i][j]);
      }
      row[i] = targets[i] > 0 ? gains[i][i] - targets[i] * channels.selfInterference(i) : 1;
      for (int k = 0; k < i; k++) {
        double[] above = system[k];
        double multiple = row[k] / above[k];
        row[k] = multiple;
        for (int j = k + 1; j < links; j++) {
          row[j] -= multiple * above[j];
        }
      }
      if (!(row[i] > 0)) {
        return false;
      }
    }
    return true;
  }

  private double[] solve(double[] targets, double[] noise) {
    double[] powers = new double[links];
    for (int i = 0; i < links; i++) {
      powers[i] = targets[i] * noise[i];
      for (int k = 0; k < i; k++) {
        powers[i] -= system[i][k] * powers[k];
      }
    }
    for (int i = links - 1; i >= 0; i--) {
      for (int j = i + 1; j < links; j++) {
        powers[i] -= system[i][j] * powers[j];
      }
      powers[i] /= system[i][i];
    }
    return powers;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
