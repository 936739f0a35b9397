package org.hushlink.internal.method.bnb;

import java.util.Arrays;

/**
 * Finds planes that lie above a link's rate on a whole {@link LinkRange} and come close to its
 * concave envelope at a given point:
 *
 * <pre>rate ≤ constant + signalSlope P − userSlope K + eavesdropperSlope J.</pre>
 *
 * <p>Any slopes in P and J give a true plane, since the rate is convex in K: lift the plane until
 * it clears the rate at both ends of K's range. The best slopes are the prices of a four-row linear
 * program, which mixes points of the range so as to get the most rate while using no more of P and
 * J, and no less of K, than the given point. Each lift yields two more points to mix.
 */
final class Envelope {
  private static final int MAX_LIFTS = 12;
  private static final int SIZE = 4;

  /** A plane will do once it is above the envelope by less than this share of the overclaim. */
  private static final double DEEP = 0.3;

  double constant;
  double signalSlope;
  double userSlope;
  double eavesdropperSlope;

  // The mixture. Coordinates are P, K and J as shares of the way from worst to best, and then 1.
  private final double[][] inverse = new double[SIZE][SIZE];
  private final double[] weight = new double[SIZE];
  private final double[] rate = new double[SIZE];
  private final double[] price = new double[SIZE];
  private final double[] column = new double[SIZE];
  private final double[] entering = new double[SIZE];

  private LinkRange range = new LinkRange();
  private double signal;
  private double user;
  private double eavesdropper;
  private double eavesdropperWidth;

  /** The height of the lowest plane so far at the point. */
  private double height;

  /**
   * Looks for a plane that is below a claimed rate at a point by more than a margin.
   *
   * @return whether one was found
   */
  boolean separate(
      LinkRange link,
      double atSignal,
      double atUser,
      double atEavesdropper,
      double claimed,
      double margin) {
    range = link;
    signal = LinkRange.clamp(atSignal, link.signalLow, link.signalHigh);
    user = LinkRange.clamp(atUser, link.userLow, link.userHigh);
    eavesdropper = LinkRange.clamp(atEavesdropper, link.eavesdropperLow, link.eavesdropperHigh);
    eavesdropperWidth = link.isOverheard() ? link.eavesdropperHigh - link.eavesdropperLow : 0;
    double own = link.rate(signal, user, eavesdropper);
    if (!(claimed > own + margin)) {
      return false;
    }
    height = Double.POSITIVE_INFINITY;
    startMixture();
    offer(signal, user, eavesdropper, own);
    double a = 1 / (user + signal) - 1 / (eavesdropper + signal);
    double c = signal / (eavesdropper * (eavesdropper + signal));
    for (int lifts = 0; lifts < MAX_LIFTS; lifts++) {
      lift(a > 0 ? a : 0, eavesdropperWidth > 0 && c > 0 ? c : 0);
      double mixed = mixedRate();
      if (mixed >= claimed - margin || height - mixed <= DEEP * (claimed - mixed)) {
        break;
      }
      a = share(price[0], link.signalHigh - link.signalLow);
      c = share(price[2], eavesdropperWidth);
    }
    return height < claimed - margin;
  }

  private void lift(double a, double c) {
    double quiet = range.maximise(range.userLow, a, c);
    offer(range.bestSignal, range.userLow, range.bestEavesdropper, range.bestRate);
    double loud = range.maximise(range.userHigh, a, c);
    offer(range.bestSignal, range.userHigh, range.bestEavesdropper, range.bestRate);
    double b = share(Math.max(0, quiet - loud), range.userHigh - range.userLow);
    double paid = c > 0 ? c * range.eavesdropperLow : 0;
    double here =
        quiet + a * signal - b * (user - range.userLow) + (c > 0 ? c * eavesdropper - paid : 0);
    if (here < height) {
      height = here;
      signalSlope = a;
      userSlope = b;
      eavesdropperSlope = c;
      constant = quiet + b * range.userLow - paid;
      constant += Rounding.SHARE * (Math.abs(quiet) + b * range.userHigh + paid);
    }
  }

  /** Starts with all weight on the worst corner, and the whole of the point unused. */
  private void startMixture() {
    locate(signal, user, eavesdropper);
    for (int r = 0; r < SIZE; r++) {
      Arrays.fill(inverse[r], 0);
      inverse[r][r] = 1;
      weight[r] = column[r];
      rate[r] = 0;
      price[r] = 0;
    }
    rate[3] = range.rate(range.signalLow, range.userHigh, range.eavesdropperLow);
    price[3] = rate[3];
  }

  private void locate(double atSignal, double atUser, double atEavesdropper) {
    column[0] = share(atSignal - range.signalLow, range.signalHigh - range.signalLow);
    column[1] = share(range.userHigh - atUser, range.userHigh - range.userLow);
    column[2] = share(atEavesdropper - range.eavesdropperLow, eavesdropperWidth);
    column[3] = 1;
  }

  /** Takes a point into the mixture if that helps, and then leaves unused what has no worth. */
  private void offer(double atSignal, double atUser, double atEavesdropper, double itsRate) {
    locate(atSignal, atUser, atEavesdropper);
    if (itsRate <= dot(price, column)) {
      return;
    }
    enter(itsRate);
    for (int d = 0; d < SIZE - 1; d++) {
      if (price[d] < -1e-12) {
        Arrays.fill(column, 0);
        column[d] = 1;
        enter(0);
      }
    }
  }

  private void enter(double itsRate) {
    int leaving = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int r = 0; r < SIZE; r++) {
      entering[r] = dot(inverse[r], column);
      if (entering[r] > 1e-9 && weight[r] < step * entering[r]) {
        step = weight[r] / entering[r];
        leaving = r;
      }
    }
    if (leaving < 0) {
      return;
    }
    double[] pivotRow = inverse[leaving];
    double gain = itsRate - dot(price, column);
    double scale = 1 / entering[leaving];
    for (int d = 0; d < SIZE; d++) {
      pivotRow[d] *= scale;
      price[d] += gain * pivotRow[d];
    }
    for (int r = 0; r < SIZE; r++) {
      for (int d = 0; r != leaving && d < SIZE; d++) {
        inverse[r][d] -= entering[r] * pivotRow[d];
      }
      weight[r] -= step * entering[r];
    }
    weight[leaving] = step;
    rate[leaving] = itsRate;
  }

  private double mixedRate() {
    return dot(weight, rate);
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
