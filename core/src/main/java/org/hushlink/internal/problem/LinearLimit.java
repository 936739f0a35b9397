package org.hushlink.internal.problem;

/**
 * One sparse row of the power constraints: Σ shares[k] × power of links[k] ≤ 1. The arrays are for
 * reading only.
 */
public final class LinearLimit {
  /** Which of the network's limits this is; see {@link PowerConstraints}. */
  public final int limit;

  /** In rising order. */
  public final int[] links;

  /** All positive. */
  public final double[] shares;

  LinearLimit(int limit, int[] links, double[] shares) {
    this.limit = limit;
    this.links = links;
    this.shares = shares;
  }

  /** Returns the share of the limit that these powers use. */
  public double use(double[] powers) {
    double sum = 0;
    for (int k = 0; k < links.length; k++) {
      sum += shares[k] * powers[links[k]];
    }
    return sum;
  }

  /** Adds a multiple of the row to a vector over the powers. */
  public void addTo(double[] out, double factor) {
    for (int k = 0; k < links.length; k++) {
      out[links[k]] += factor * shares[k];
    }
  }

  /** Returns the most that may be used if the limit is to hold in watts, in any order of adding. */
  double allowed() {
    return 1 - 4e-16 * (links.length + 4);
  }
}
