package org.hushlink.internal.problem;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.network.Network;

/**
 * What a network allows and what power costs, in a {@link RateModel}'s units. The power region is
 * lower ≤ p ≤ upper with Σ budgetShare[j] p_j ≤ 1. The arrays are for reading only.
 */
public final class PowerConstraints {
  /** The watts that a power of 1 stands for: each link's maxPower. */
  public final double[] unitWatts;

  public final double[] lower;

  /** At most 1; less where the total limit leaves a link less than its maxPower. */
  public final double[] upper;

  /** All 0 unless {@link #hasBudget}. */
  public final double[] budgetShare;

  /** The secrecy floors in nats; 0 for none. */
  public final double[] floor;

  /** A link consumes amplifierWatts × p + circuitWatts. */
  public final double[] amplifierWatts;

  public final double[] circuitWatts;

  private boolean hasBudget;
  private boolean hasFloors;

  PowerConstraints(int links) {
    unitWatts = new double[links];
    lower = new double[links];
    upper = new double[links];
    budgetShare = new double[links];
    floor = new double[links];
    amplifierWatts = new double[links];
    circuitWatts = new double[links];
  }

  void load(Network network) {
    hasFloors = false;
    for (int j = 0; j < unitWatts.length; j++) {
      unitWatts[j] = network.maxPowerWatts(j);
      lower[j] = network.minPowerWatts(j) / unitWatts[j];
      upper[j] = 1;
      budgetShare[j] = 0;
      floor[j] = network.minSecrecyRate(j) * Elementary.LN_2;
      hasFloors |= floor[j] > 0;
      amplifierWatts[j] = unitWatts[j] / network.amplifierEfficiency(j);
      circuitWatts[j] = network.circuitPowerWatts(j);
    }
    hasBudget = false;
    if (network.totalPowerWatts().isPresent()) {
      loadBudget(network, network.totalPowerWatts().getAsDouble());
    }
  }

  private void loadBudget(Network network, double total) {
    double spare = total;
    for (int j = 0; j < unitWatts.length; j++) {
      spare -= network.minPowerWatts(j);
    }
    spare = Math.max(0, spare - rounding() * total);
    double most = 0;
    for (int j = 0; j < unitWatts.length; j++) {
      upper[j] = Math.min(1, lower[j] + spare / unitWatts[j]);
      most += upper[j] * unitWatts[j];
    }
    hasBudget = spare > 0 && most > total;
    for (int j = 0; hasBudget && j < unitWatts.length; j++) {
      budgetShare[j] = unitWatts[j] / total;
    }
  }

  /** The relative error that a sum of powers may have. */
  private double rounding() {
    return 4e-16 * (lower.length + 2);
  }

  /** Returns whether a total power limit cuts anything from the box of powers. */
  public boolean hasBudget() {
    return hasBudget;
  }

  /** Returns whether any link has a secrecy floor. */
  public boolean hasFloors() {
    return hasFloors;
  }

  /** Returns the watts that a link consumes at a power. */
  public double consumedWatts(int link, double power) {
    return amplifierWatts[link] * power + circuitWatts[link];
  }

  /** Moves powers into the region: clips them, then shrinks them toward their lower limits. */
  public void project(double[] powers) {
    double least = 0;
    double used = 0;
    for (int j = 0; j < lower.length; j++) {
      powers[j] = powers[j] > upper[j] ? upper[j] : powers[j] > lower[j] ? powers[j] : lower[j];
      least += budgetShare[j] * lower[j];
      used += budgetShare[j] * powers[j];
    }
    // Stay a little inside, so that the sum holds in watts too, in any order of adding.
    double allowed = 1 - rounding();
    if (used > allowed) {
      double factor = Math.max(0, (allowed - least) / (used - least));
      for (int j = 0; j < lower.length; j++) {
        powers[j] = lower[j] + factor * (powers[j] - lower[j]);
      }
    }
  }
}
