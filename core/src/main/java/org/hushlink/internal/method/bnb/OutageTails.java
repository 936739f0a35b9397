package org.hushlink.internal.method.bnb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Planes below the exact formula's K that hold at all powers, and so serve boxes of any width.
 *
 * <p>A link is in outage at an interference L when W = 1 + Σ c_j (1 + δχ_j) − L (1 + δχ_0) is
 * positive. Take any half-space A of the errors χ that has probability e × ε. Given A, W is
 * log-concave, so by Grünbaum's inequality it exceeds its mean with probability at least 1/e. The L
 * that makes that mean 0 is thus in outage with probability at least ε:
 *
 * <pre>K ≥ (1 + Σ c_j (1 + δ E[χ_j | A])) / (1 + δ E[χ_0 | A]).</pre>
 *
 * Little is lost, since the inequality is an equality for an exponential tail. Here A says that the
 * errors of the loudest few interferers add up to more than y + v χ_0, which has closed forms.
 */
final class OutageTails {
  private static final int MOST_LOUD = 12;

  /** The best v is near K over the mean c_j of the loud. These are its values over their number. */
  private static final double[] STEEPNESS = {1.15, 1.6, 2.5};

  /** Far above the rounding error of the closed forms. */
  private static final double MARGIN = 1e-9;

  /** K ≥ constant + quiet × Σ c_j + extra × the sum over any so many of the c_j. */
  private record Tail(int loud, double constant, double quiet, double extra) {}

  final double[] slope;
  double constant;

  private final List<Tail> tails = new ArrayList<>();
  private final double[] sorted;
  private final double[] loudest = new double[MOST_LOUD + 1];

  OutageTails(int links, double delta, double outageProbability) {
    slope = new double[links];
    sorted = new double[links];
    double mass = Math.E * outageProbability * (1 + MARGIN);
    for (int loud = 1; loud < links && loud <= MOST_LOUD && mass > 1e-100 && mass < 1; loud++) {
      for (double steepness : STEEPNESS) {
        double v = steepness * loud;
        double y = threshold(loud, v, mass);
        double probability = chance(loud, v, y, false);
        // Weighting by an exponential is the same as counting it twice.
        double loudError = chance(loud + 1, v, y, false) / probability;
        double ownError = chance(loud, v, y, true) / probability;
        double factor = (1 - MARGIN) / (1 + delta * (ownError + MARGIN));
        tails.add(new Tail(loud, factor, factor * (1 + delta), factor * delta * (loudError - 1)));
      }
    }
  }

  /**
   * Finds the plane of a link that is highest at a point.
   *
   * @return whether that is above a given height
   */
  boolean fit(double[] gains, double[] point, double height) {
    int links = sorted.length;
    double all = 0;
    for (int j = 0; j < links; j++) {
      sorted[j] = gains[j] * point[j];
      all += sorted[j];
    }
    Arrays.sort(sorted);
    for (int n = 1; n < links && n <= MOST_LOUD; n++) {
      loudest[n] = loudest[n - 1] + sorted[links - n];
    }
    Tail best = null;
    double highest = height;
    for (Tail tail : tails) {
      double here = tail.constant + tail.quiet * all + tail.extra * loudest[tail.loud];
      if (here > highest) {
        highest = here;
        best = tail;
      }
    }
    if (best == null) {
      return false;
    }
    constant = best.constant;
    for (int j = 0, left = best.loud; j < links; j++) {
      boolean isLoud = left > 0 && gains[j] * point[j] >= sorted[links - best.loud];
      left -= isLoud ? 1 : 0;
      slope[j] = gains[j] * (best.quiet + (isLoud ? best.extra : 0));
    }
    return true;
  }

  /** Returns nearly the highest y at which the half-space has at least a given probability. */
  private static double threshold(int loud, double v, double mass) {
    double low = -50 * v;
    double high = 500;
    for (int step = 0; step < 24; step++) {
      double middle = 0.5 * (low + high);
      if (chance(loud, v, middle, false) >= mass) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Returns the probability that a sum of so many exponentials exceeds y + v χ_0, where χ_0 is one
   * exponential or the sum of two. A Poisson number of the terms is used up in passing y.
   */
  private static double chance(int terms, double v, double y, boolean twice) {
    double start = Math.max(0, -y / v);
    double poisson = Math.exp(-Math.max(0, y));
    double sum = 0;
    for (int used = 0; used < terms; used++) {
      int left = terms - used;
      double fallsShort = Math.exp(-start) * Math.pow(v / (1 + v), left);
      sum += poisson * (1 - fallsShort * (twice ? 1 + start + left / (1 + v) : 1));
      poisson *= Math.max(0, y) / (used + 1);
    }
    return sum;
  }
}
