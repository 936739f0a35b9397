package org.hushlink.internal.method.bnb;

import org.hushlink.internal.linalg.Elementary;

/**
 * Cuts for a link that must have a rate of t = base + rise × P, as an efficiency asks of it:
 *
 * <pre>K ≤ constant + signalSlope P + eavesdropperSlope J.</pre>
 *
 * <p>That rate needs K ≤ θ² P/(eᵗ − 1) + (1 − θ)² J/eᵗ for every θ. Choosing θ at each P so that J
 * has the fixed slope c leaves K ≤ P g(t) + c J, where g = ((1 − √(c eᵗ))⁺)²/(eᵗ − 1). It remains
 * to find a line above P g(t). Since g is convex, its secants turn that into parabolas. Unlike an
 * {@link Envelope}, such a cut loses nothing when K or J has a wide range.
 */
final class RisingDemand {
  private static final int CHORDS = 6;
  private static final int MAX_HALVINGS = 10;

  /** The line may be higher than it must by this share of the point's violation. */
  private static final double LOOSENESS = 0.1;

  double constant;
  double signalSlope;
  double eavesdropperSlope;

  private double base;
  private double rise;

  /** The most of P g − signalSlope P that has been seen, and how far above it a bound may stay. */
  private double reached;

  private double slack;

  /** Sets the demand for the next cuts. Both terms must be positive. */
  void demand(double atSilence, double perSignal) {
    base = atSilence;
    rise = perSignal;
  }

  /**
   * Looks for a cut near a point.
   *
   * @return whether the point misses its demand by more than a share of K
   */
  boolean separate(
      LinkRange range, double atSignal, double atUser, double atEavesdropper, double share) {
    double low = range.signalLow;
    double high = range.signalHigh;
    double signal = LinkRange.clamp(atSignal, low, high);
    double k = Elementary.expm1(base + rise * signal);
    double bySignal = k / signal;
    double byEavesdropper = (1 + k) / atEavesdropper;
    double allowed = 1 / (bySignal + byEavesdropper);
    if (!(atUser > allowed * (1 + share * Math.min(1, k)))) {
      return false;
    }
    double leaked = byEavesdropper * allowed;
    eavesdropperSlope = leaked * leaked / (1 + k);
    double here = factor(signal);
    double tangent = here * (1 - rise * signal * (leaked / (1 - leaked) + 1 + 1 / k));
    signalSlope = slopeOfHull(low, signal, high, tangent);
    reached = signal * (here - signalSlope);
    slack = LOOSENESS * (atUser - allowed);
    constant =
        Math.max(
            highest(low, factor(low), signal, here, MAX_HALVINGS),
            highest(signal, here, high, factor(high), MAX_HALVINGS));
    return true;
  }

  /** P g is concave and then convex, so its hull follows it and then a chord to the far end. */
  private double slopeOfHull(double low, double signal, double high, double tangent) {
    double end = high * factor(high);
    double own = high > signal ? (end - signal * factor(signal)) / (high - signal) : tangent;
    double steepest = own;
    for (int n = 0; n < CHORDS && low < signal; n++) {
      double from = low + (signal - low) * n * n / (CHORDS * CHORDS);
      steepest = Math.min(steepest, (end - from * factor(from)) / (high - from));
    }
    return steepest < own ? steepest : Math.max(own, tangent);
  }

  /** Returns an upper bound on P (g − signalSlope) between two signals, given g at both. */
  private double highest(double from, double atFrom, double to, double atTo, int halvings) {
    double fall = atFrom > atTo && to > from ? (atFrom - atTo) / (to - from) : 0;
    double start = Math.max(atFrom, atTo) - signalSlope;
    double peak = fall > 0 ? 0.5 * (from + start / fall) : start > 0 ? to : from;
    peak = LinkRange.clamp(peak, from, to);
    double bound = peak * (start - fall * (peak - from));
    if (halvings == 0 || !(bound > reached + slack)) {
      return bound + Rounding.SHARE * to * (atFrom + Math.abs(signalSlope));
    }
    double offset = base / rise;
    double middle = LinkRange.clamp(Math.sqrt((from + offset) * (to + offset)) - offset, from, to);
    double atMiddle = factor(middle);
    reached = Math.max(reached, middle * (atMiddle - signalSlope));
    return Math.max(
        highest(from, atFrom, middle, atMiddle, halvings - 1),
        highest(middle, atMiddle, to, atTo, halvings - 1));
  }

  /** Returns g, rounded up. */
  private double factor(double signal) {
    double k = LinkRange.sinrFor(Math.min(700, base + rise * signal));
    double theta = Math.max(0, 1 - Rounding.down(Math.sqrt(eavesdropperSlope * (1 + k))));
    return theta * theta / k;
  }
}
