package org.hushlink.internal.method.bnb;

/**
 * A part of the search space: the allocations at which some quantities lie in given ranges. For
 * each link these are its power, its secrecy rate in nats, the sum of the interference that its
 * user receives at the stated gains and, if the objective has one, its {@link NonlinearUtility}.
 * Units are the problem's.
 */
final class Box {
  final int links;
  final double[] low;
  final double[] high;

  /** No allocation in the box scores more, if it reaches the {@link Cutoff}. */
  double bound = Double.POSITIVE_INFINITY;

  int depth;

  Box(int links, int quantities) {
    this.links = links;
    low = new double[quantities];
    high = new double[quantities];
  }

  /** Returns the index of a link's rate. That of its power is the link itself. */
  int rate(int link) {
    return links + link;
  }

  /** Returns the index of the interference that a link receives. */
  int received(int link) {
    return 2 * links + link;
  }

  /** Returns the index of a link's term in a sum, which is its rate unless there is a utility. */
  int utility(int link) {
    return low.length > 3 * links ? 3 * links + link : rate(link);
  }

  double width(int quantity) {
    return high[quantity] - low[quantity];
  }

  /** Raises a lower limit, and returns whether anything is left. NaN changes nothing. */
  boolean atLeast(int quantity, double value) {
    if (value > low[quantity]) {
      low[quantity] = value;
    }
    return low[quantity] <= high[quantity];
  }

  /** Lowers an upper limit, and returns whether anything is left. NaN changes nothing. */
  boolean atMost(int quantity, double value) {
    if (value < high[quantity]) {
      high[quantity] = value;
    }
    return low[quantity] <= high[quantity];
  }

  /** Lowers the bound. NaN changes nothing. */
  void boundBy(double score) {
    if (score < bound) {
      bound = score;
    }
  }

  /** Returns the least of Σ weights[j] p_j over the ranges of the powers, for weights ≥ 0. */
  double least(double[] weights) {
    return weigh(weights, low) * (1 - links * 0x1p-53);
  }

  /** Returns the most of the same. */
  double most(double[] weights) {
    return weigh(weights, high) * (1 + links * 0x1p-52);
  }

  private double weigh(double[] weights, double[] powers) {
    double sum = 0;
    for (int j = 0; j < links; j++) {
      sum += weights[j] * powers[j];
    }
    return sum;
  }

  Box copy() {
    Box copy = new Box(links, low.length);
    System.arraycopy(low, 0, copy.low, 0, low.length);
    System.arraycopy(high, 0, copy.high, 0, high.length);
    copy.bound = bound;
    copy.depth = depth;
    return copy;
  }
}
