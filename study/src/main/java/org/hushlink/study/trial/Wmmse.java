package org.hushlink.study.trial;

import java.util.Arrays;
import java.util.List;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.study.trial.SharedLimits.Constraint;

/**
 * The weighted sum rate by weighted minimum mean square error (Shi, Razaviyayn, Luo and He, 2011),
 * from full power. It is blind to eavesdroppers, floors and gain error.
 *
 * <p>With single antennas the receivers and their weights have closed forms. With signal S and
 * interference and noise K at each user, link i's next amplitude is then √p × w h/K over its price:
 * Σ w S/(K (K + S)) × gain over all users, plus the multipliers of the limits that it counts in.
 */
final class Wmmse {
  /** It has converged when a step gains less than this share of the sum rate. */
  static final double TOLERANCE = 1e-6;

  private static final int MAX_STEPS = 10_000;
  private static final int MAX_DUAL_SWEEPS = 30;
  private static final int BISECTIONS = 50;

  private final Network network;
  private final SharedLimits limits;
  private final double tolerance;
  private final double[] powers;
  private final double[] pull;
  private final double[] price;
  private final double[] multipliers;
  private double sumRate;
  private int steps;

  Wmmse(Network network, double tolerance) {
    if (network.channels().isPresent()) {
      throw new InvalidNetworkException(
          "methods",
          "wmmse is for single antennas and forms no beams; use ignore-eavesdropper with antennas");
    }
    this.network = network;
    this.tolerance = tolerance;
    limits = new SharedLimits(network);
    powers = Baselines.fullPower(network);
    pull = new double[powers.length];
    price = new double[powers.length];
    multipliers = new double[limits.constraints().size()];
  }

  /** Takes a step, unless it has converged or the thread is interrupted. */
  boolean step() {
    double before = sumRate;
    updateReceivers();
    boolean converged = sumRate - before <= tolerance * sumRate;
    if (converged || steps == MAX_STEPS || Thread.currentThread().isInterrupted()) {
      return false;
    }
    updateMultipliers();
    Arrays.setAll(powers, i -> reply(i, 0));
    limits.fit(powers);
    steps++;
    return true;
  }

  /** Returns the current powers, which the next step overwrites. */
  double[] powers() {
    return powers;
  }

  int steps() {
    return steps;
  }

  private void updateReceivers() {
    sumRate = 0;
    Arrays.fill(price, 0);
    double[] heard = new double[powers.length];
    for (int i = 0; i < powers.length; i++) {
      double noise = network.noiseWatts(i) + network.selfInterference(i) * powers[i];
      for (int j = 0; j < powers.length; j++) {
        heard[j] = network.gain(i, network.servedBy(j));
        noise += j == i ? 0 : heard[j] * powers[j];
      }
      double weight = network.weight(i);
      double signal = heard[i] * powers[i];
      sumRate += weight * StrictMath.log1p(signal / noise);
      pull[i] = weight * Math.sqrt(powers[i]) * heard[i] / noise;
      heard[i] += network.selfInterference(i);
      double harm = weight * signal / (noise * (noise + signal));
      for (int j = 0; j < powers.length; j++) {
        price[j] += harm * heard[j];
      }
    }
  }

  /** Returns a link's best power at its price and a surcharge. */
  private double reply(int link, double surcharge) {
    double amplitude = pull[link] == 0 ? 0 : pull[link] / Math.max(0, price[link] + surcharge);
    double power = Math.min(network.maxPowerWatts(link), amplitude * amplitude);
    return Math.max(network.minPowerWatts(link), power);
  }

  /** Adds the limits' multipliers to the prices, by ascent in one multiplier at a time. */
  private void updateMultipliers() {
    List<Constraint> constraints = limits.constraints();
    for (int c = 0; c < multipliers.length; c++) {
      charge(constraints.get(c), multipliers[c]);
    }
    boolean settled = false;
    for (int sweep = 0; sweep < MAX_DUAL_SWEEPS && !settled; sweep++) {
      settled = true;
      for (int c = 0; c < multipliers.length; c++) {
        double before = multipliers[c];
        charge(constraints.get(c), -before);
        multipliers[c] = multiplier(constraints.get(c));
        charge(constraints.get(c), multipliers[c]);
        settled &= Math.abs(multipliers[c] - before) <= 1e-9 * before;
      }
    }
  }

  private void charge(Constraint constraint, double multiplier) {
    for (int k = 0; k < constraint.links().length; k++) {
      price[constraint.links()[k]] += multiplier * constraint.coefficients()[k];
    }
  }

  /** Returns the least multiplier at which the replies keep a limit. */
  private double multiplier(Constraint constraint) {
    if (load(constraint, 0) <= constraint.limit()) {
      return 0;
    }
    // Above their minima, the replies at this multiplier take no more than the room that is left.
    double room = constraint.limit();
    double demand = 0;
    for (int k = 0; k < constraint.links().length; k++) {
      int link = constraint.links()[k];
      room -= constraint.coefficients()[k] * network.minPowerWatts(link);
      demand += pull[link] * pull[link] / constraint.coefficients()[k];
    }
    double low = 0;
    double high = Math.sqrt(demand / Math.max(room, 1e-12 * constraint.limit()));
    for (int round = 0; round < BISECTIONS; round++) {
      double middle = (low + high) / 2;
      if (load(constraint, middle) > constraint.limit()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private double load(Constraint constraint, double multiplier) {
    double load = 0;
    for (int k = 0; k < constraint.links().length; k++) {
      double coefficient = constraint.coefficients()[k];
      load += coefficient * reply(constraint.links()[k], multiplier * coefficient);
    }
    return load;
  }
}
