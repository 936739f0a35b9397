package org.hushlink.internal.method.local.sweep;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;

/**
 * Confines a move in a large network to the links that it affects much. The rates of the rest are
 * taken to be linear in the powers, and so become a price on each link that responds. A move that
 * succeeds must still be checked on the whole network.
 */
final class Neighbourhood {
  /** A link is near if a responding link at full power could add this share to its interference. */
  private static final double NEAR = 0.5;

  /** It is also near if their jamming could take this many nats from its leak. */
  private static final double NEAR_LEAK = 0.01;

  private final AffineModel model;
  private final CoordinateAscent ascent;
  private final RunningSums sums;
  private final double[] harm;
  private final double[] help;
  private final double[] farHarm;
  private final double[] heard;
  private boolean priced;
  private int[] responding = {};
  private int count;

  Neighbourhood(AffineModel model, CoordinateAscent ascent) {
    this.model = model;
    this.ascent = ascent;
    sums = ascent.sums;
    harm = new double[Kernels.padded(model.links)];
    farHarm = new double[harm.length];
    help = new double[model.links];
    heard = new double[model.links];
  }

  /** Notes that the next move starts from other powers than the last. */
  void forgetPrices() {
    priced = false;
  }

  /** Leaves only these links and those near them active, until the sums are refreshed or copied. */
  void enter(int[] links, int howMany) {
    if (!priced) {
      ascent.copyPrices(harm, help);
      priced = true;
    }
    responding = links;
    count = howMany;
    double jamming = listen();
    System.arraycopy(harm, 0, farHarm, 0, harm.length);
    double farHelp = 0;
    int near = 0;
    for (int k = 0; k < sums.count; k++) {
      int i = sums.active[k];
      double leakShare = help[i] * sums.jamming;
      if (heard[i] > NEAR * sums.interference[i] || leakShare * jamming > NEAR_LEAK) {
        sums.active[near++] = i;
        farHarm[i] = 0;
      } else {
        farHelp += help[i];
      }
    }
    sums.count = near;
    for (int k = 0; k < count; k++) {
      int j = responding[k];
      ascent.externality[j] =
          Kernels.dot(model.column(j), farHarm, farHarm.length) - model.jamming[j] * farHelp;
    }
  }

  /** Finds the most that each user can hear of one of the links, and returns their share of J. */
  private double listen() {
    Arrays.fill(heard, 0);
    double jamming = 0;
    for (int k = 0; k < count; k++) {
      int j = responding[k];
      double[] column = model.column(j);
      double most = Math.max(sums.powers[j], ascent.selfish(j));
      for (int i = 0; i < heard.length; i++) {
        heard[i] = Math.max(heard[i], most * column[i]);
      }
      heard[j] = Double.POSITIVE_INFINITY;
      jamming += model.jamming[j] * most;
    }
    return jamming / sums.jamming;
  }

  /**
   * Returns what the powers in hand take from the far links, up to a constant; 0 outside a move.
   */
  double externalCost() {
    double cost = 0;
    for (int k = 0; k < count; k++) {
      cost += ascent.externality[responding[k]] * sums.powers[responding[k]];
    }
    return cost;
  }

  /** Ends the move. */
  void leave() {
    for (int k = 0; k < count; k++) {
      ascent.externality[responding[k]] = 0;
    }
    count = 0;
  }
}
