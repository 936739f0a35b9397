package org.hushlink.internal.method.bnb;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.Point;

/**
 * One link's secrecy over ranges of the three things that it depends on:
 *
 * <pre>F(P, K, J) = ln(1 + P/K) − ln(1 + P/J).</pre>
 *
 * P is the signal at the user and K the effective interference there. J is the least effective
 * interference at any eavesdropper, scaled to the user's gain, and infinite if none hears the link.
 * F is convex and falling in K, concave and rising in J, and where positive concave and rising in
 * P.
 */
final class LinkRange {
  private static final int MAX_STEPS = 200;

  double signalLow;
  double signalHigh;
  double userLow;
  double userHigh;
  double eavesdropperLow;
  double eavesdropperHigh;

  /** Whether the link may go without secrecy, so that it counts as max(F, 0). */
  boolean optional;

  // Where the last search found its maximum, and the rate there.
  double bestSignal;
  double bestEavesdropper;
  double bestRate;

  private double best;
  private double user;
  private double signalPrice;
  private double eavesdropperPrice;

  boolean isOverheard() {
    return eavesdropperHigh < Double.POSITIVE_INFINITY;
  }

  /** Returns the rate that the link counts for. */
  double rate(double signal, double atUser, double atEavesdropper) {
    return optional && atEavesdropper <= atUser
        ? 0
        : Point.secrecy(signal / atUser, signal / atEavesdropper);
  }

  /** Returns the highest rate in the ranges, rounded up. */
  double highestRate() {
    double rate = Point.secrecy(signalHigh / userLow, signalHigh / eavesdropperHigh);
    return Math.max(0, rate + roundingOf(rate));
  }

  private double roundingOf(double rate) {
    return Rounding.SHARE * (Math.abs(rate) + Math.min(1, signalHigh / userLow));
  }

  /**
   * Returns the global maximum of rate − a P − c (J − its least) at one K, rounded up, for prices a
   * and c ≥ 0. It lies on an edge, where it solves a quadratic, or at the one inner local maximum.
   */
  double maximise(double atUser, double a, double c) {
    user = atUser;
    signalPrice = a;
    eavesdropperPrice = c;
    best = Double.NEGATIVE_INFINITY;
    consider(signalFor(eavesdropperHigh), eavesdropperHigh);
    if (c > 0) {
      consider(signalFor(eavesdropperLow), eavesdropperLow);
      considerSide(signalLow);
      considerSide(signalHigh);
      if (!considerInside()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    if (optional && -a * signalLow > best) {
      consider(signalLow, eavesdropperLow);
    }
    double spent = a * bestSignal + (c > 0 ? c * bestEavesdropper : 0);
    return best + roundingOf(bestRate) + Rounding.SHARE * spent;
  }

  /** Solves (K + P)(J + P) = (J − K)/a for the best P at one J. */
  private double signalFor(double eavesdropper) {
    if (eavesdropper <= user) {
      return signalLow;
    }
    if (signalPrice == 0) {
      return signalHigh;
    }
    double ratio = user / eavesdropper;
    double lead = (1 - ratio) / signalPrice;
    double root = Math.sqrt((1 - ratio) * (1 - ratio) + 4 * lead / eavesdropper);
    return clamp(2 * (lead - user) / (1 + ratio + root), signalLow, signalHigh);
  }

  /** Solves J (J + P) = P/c for the best J at one P. The ends are covered by the other edges. */
  private void considerSide(double signal) {
    double eavesdropper =
        2 / (eavesdropperPrice * (1 + Math.sqrt(1 + 4 / (eavesdropperPrice * signal))));
    if (eavesdropper > eavesdropperLow && eavesdropper < eavesdropperHigh) {
      consider(signal, eavesdropper);
    }
  }

  /**
   * With w = 1/(J + P), the slopes vanish where w/(a + w) − c/(c + w) − K w = 0. That is concave in
   * w. Its first root is the local maximum, and Newton's method climbs to it from the left.
   *
   * @return false if the search did not end
   */
  private boolean considerInside() {
    double w = 1 / (signalHigh + eavesdropperHigh);
    for (int step = 0; step < MAX_STEPS; step++) {
      double total = 1 / (signalPrice + w);
      double eavesdropper = 1 / (eavesdropperPrice + w);
      double miss = w * (user - total) + eavesdropperPrice * eavesdropper;
      double slope =
          signalPrice * total * total + eavesdropperPrice * eavesdropper * eavesdropper - user;
      if (!(slope > 0) || w * (signalLow + eavesdropperLow) > 1 || (step == 0 && miss <= 0)) {
        return true;
      }
      if (miss <= 1e-9 * w * slope) {
        eavesdropper = clamp(eavesdropper, eavesdropperLow, eavesdropperHigh);
        consider(signalFor(eavesdropper), eavesdropper);
        return true;
      }
      w += miss / slope;
    }
    return false;
  }

  private void consider(double signal, double eavesdropper) {
    double rate = rate(signal, user, eavesdropper);
    double net =
        rate
            - signalPrice * signal
            - (eavesdropperPrice > 0 ? eavesdropperPrice * (eavesdropper - eavesdropperLow) : 0);
    if (net > best || Double.isNaN(net)) {
      best = net;
      bestSignal = signal;
      bestEavesdropper = eavesdropper;
      bestRate = rate;
    }
  }

  /** Returns the SINR k that gives a rate without leak, rounded down. */
  static double sinrFor(double rate) {
    return Rounding.down(Elementary.expm1(rate));
  }

  static double clamp(double value, double least, double most) {
    return value > most ? most : value > least ? value : least;
  }
}
