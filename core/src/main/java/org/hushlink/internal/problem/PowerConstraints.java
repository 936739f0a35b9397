package org.hushlink.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hushlink.network.Budget;
import org.hushlink.network.Network;

/**
 * The powers that a network allows: lower ≤ p ≤ upper, and every one of the {@link #rows}. A power
 * is a share of its link's maxPower. Immutable; the arrays are for reading only.
 *
 * <p>The network's limits are numbered: first each transmitter's maxPower, then totalPower, then
 * the budgets.
 */
public final class PowerConstraints {
  private static final LinearLimit[] NO_ROWS = {};

  /** The watts that a power of 1 stands for. */
  public final double[] unitWatts;

  public final double[] lower;

  /** At most 1; less where a shared limit leaves a link less than its maxPower. */
  public final double[] upper;

  /** The shared limits that cut something from the box. */
  public final LinearLimit[] rows;

  private final Network network;

  /** All shared limits, also those that the box implies. */
  private final List<LinearLimit> declared;

  /** Scales a network's limits. */
  public PowerConstraints(Network network) {
    this.network = network;
    int links = network.links();
    unitWatts = new double[links];
    lower = new double[links];
    upper = new double[links];
    for (int j = 0; j < links; j++) {
      unitWatts[j] = network.maxPowerWatts(j);
      lower[j] = network.minPowerWatts(j) / unitWatts[j];
      upper[j] = 1;
    }
    boolean shares =
        network.sharesTransmitters()
            || network.totalPowerWatts().isPresent()
            || !network.budgets().isEmpty();
    declared = shares ? declaredRows() : List.of();
    for (LinearLimit row : declared) {
      double spare = spare(row);
      for (int k = 0; k < row.links.length; k++) {
        int j = row.links[k];
        upper[j] = Math.min(upper[j], lower[j] + spare / row.shares[k]);
      }
    }
    rows = shares ? declared.stream().filter(this::cuts).toArray(LinearLimit[]::new) : NO_ROWS;
  }

  private List<LinearLimit> declaredRows() {
    List<LinearLimit> all = new ArrayList<>();
    int transmitters = network.transmitters();
    for (int t = 0; network.sharesTransmitters() && t < transmitters; t++) {
      int transmitter = t;
      double watts = network.transmitterMaxPowerWatts(t);
      LinearLimit row = row(t, j -> network.servedBy(j) == transmitter ? 1 : 0, watts);
      if (row.links.length > 1) {
        all.add(row);
      }
    }
    network.totalPowerWatts().ifPresent(watts -> all.add(row(transmitters, j -> 1, watts)));
    for (int b = 0; b < network.budgets().size(); b++) {
      Budget budget = network.budgets().get(b);
      all.add(row(transmitters + 1 + b, budget::coefficient, budget.limitWatts()));
    }
    return all;
  }

  private LinearLimit row(int limit, IntToDoubleFunction coefficient, double watts) {
    IntToDoubleFunction share = j -> coefficient.applyAsDouble(j) * unitWatts[j] / watts;
    int[] links =
        IntStream.range(0, lower.length).filter(j -> share.applyAsDouble(j) > 0).toArray();
    return new LinearLimit(limit, links, Arrays.stream(links).mapToDouble(share).toArray());
  }

  private double spare(LinearLimit row) {
    return Math.max(0, row.allowed() - row.use(lower));
  }

  private boolean cuts(LinearLimit row) {
    return row.links.length > 1 && spare(row) > 0 && row.use(upper) > row.allowed();
  }

  /** Returns how many limits the network has, set or not. */
  public int limits() {
    return network.transmitters() + 1 + network.budgets().size();
  }

  /**
   * Credits the multiplier of a link's upper bound to the limit that sets that bound, as the
   * objective's slope in the limit's logarithm.
   */
  public void creditUpperBound(int link, double multiplier, double[] byLimit) {
    for (LinearLimit row : upper[link] < 1 ? declared : List.<LinearLimit>of()) {
      int k = Arrays.binarySearch(row.links, link);
      if (k >= 0 && upper[link] == lower[link] + spare(row) / row.shares[k]) {
        byLimit[row.limit] += multiplier / row.shares[k];
        return;
      }
    }
    byLimit[network.servedBy(link)] += multiplier;
  }

  /** Returns the largest share of an upper bound or of a row that powers use. */
  public double use(double[] powers) {
    double most = 0;
    for (int j = 0; j < upper.length; j++) {
      if (powers[j] > most * upper[j]) {
        most = powers[j] / upper[j];
      }
    }
    for (LinearLimit row : rows) {
      most = Math.max(most, row.use(powers));
    }
    return most;
  }

  /** Returns whether powers keep every row. */
  public boolean keepsRows(double[] powers) {
    for (LinearLimit row : rows) {
      if (row.use(powers) > 1) {
        return false;
      }
    }
    return true;
  }

  /** Moves powers into the region: clips them, then shrinks those of each broken row. */
  public void project(double[] powers) {
    for (int j = 0; j < lower.length; j++) {
      powers[j] = powers[j] > upper[j] ? upper[j] : powers[j] > lower[j] ? powers[j] : lower[j];
    }
    for (LinearLimit row : rows) {
      double used = row.use(powers);
      if (used > row.allowed()) {
        double factor = spare(row) / (used - row.use(lower));
        for (int j : row.links) {
          powers[j] = lower[j] + factor * (powers[j] - lower[j]);
        }
      }
    }
  }
}
