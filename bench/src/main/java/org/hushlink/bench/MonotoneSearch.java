package org.hushlink.bench;

import java.util.Arrays;
import org.hushlink.network.Network;

/**
 * The baseline: plain branch and bound on a {@link PublishedOptima} efficiency. A box's bound has
 * each link's own power at the top, and the interference and the cost at the bottom. It halves the
 * longest side, and tries the bottom corner as an allocation.
 *
 * <p>Best-first order would need gigabytes at 10 links. So it goes depth first and is given the
 * published value to start from, which spares it both the queue and the hunt for a good allocation.
 * One interference sum serves the bound and the corner, and one logarithm serves all links.
 */
final class MonotoneSearch {
  static final double ABSOLUTE_TOLERANCE = 0.01;

  private static final double LN_2 = Math.log(2);

  private final int links;
  private final double[] direct;
  private final double[][] cross;
  private final double[] low;
  private final double[] high;

  /** The best efficiency known, in bit/J/Hz. */
  double value;

  long boxes;

  MonotoneSearch(PublishedOptima.Instance instance) {
    Network network = instance.network();
    links = network.links();
    direct = new double[links];
    cross = new double[links][links];
    for (int i = 0; i < links; i++) {
      for (int j = 0; j < links; j++) {
        cross[i][j] = i == j ? 0 : network.gain(i, j);
      }
      direct[i] = network.gain(i, i);
    }
    low = new double[links];
    high = new double[links];
    Arrays.fill(high, 1);
    value = instance.value();
  }

  void run() {
    search(0);
  }

  /** The sides start equal, so the longest is always the next in turn. */
  private void search(int side) {
    if (!mayImprove()) {
      return;
    }
    double from = low[side];
    double to = high[side];
    int next = side + 1 < links ? side + 1 : 0;
    high[side] = (from + to) / 2;
    search(next);
    low[side] = high[side];
    high[side] = to;
    search(next);
    low[side] = from;
  }

  private boolean mayImprove() {
    boxes++;
    double hoped = 1;
    double reached = 1;
    double interfered = 1;
    double cost = 1;
    for (int i = 0; i < links; i++) {
      double[] row = cross[i];
      double interference = 1;
      for (int j = 0; j < links; j++) {
        interference += row[j] * low[j];
      }
      interfered *= interference;
      hoped *= interference + direct[i] * high[i];
      reached *= interference + direct[i] * low[i];
      cost += PublishedOptima.POWER_COST * low[i];
    }
    if (Math.log(hoped / interfered) <= (value + ABSOLUTE_TOLERANCE) * LN_2 * cost) {
      return false;
    }
    value = Math.max(value, Math.log(reached / interfered) / (LN_2 * cost));
    return true;
  }
}
