package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import org.hushlink.RandomNetworks;
import org.junit.jupiter.api.Test;

/** A cut for one link must hold on a grid over the link's whole range, however wide that is. */
class LinkCutsTest {
  private static final int STEPS = 24;

  @Test
  void noRateIsAboveAnEnvelopePlane() {
    int cuts = 0;
    for (int seed = 0; seed < 1000; seed++) {
      cuts += checkEnvelope(seed) ? 1 : 0;
    }
    assertThat(cuts).isGreaterThan(900);
  }

  @Test
  void noPointThatMeetsARisingDemandIsCutOff() {
    int cuts = 0;
    for (int seed = 0; seed < 1000; seed++) {
      cuts += checkDemand(seed) ? 1 : 0;
    }
    assertThat(cuts).isGreaterThan(900);
  }

  static boolean checkEnvelope(int seed) {
    RandomNetworks random = new RandomNetworks(seed);
    LinkRange range = range(random);
    Envelope cut = new Envelope();
    double signal = between(range.signalLow, range.signalHigh, random.random().nextDouble());
    double user = between(range.userLow, range.userHigh, random.random().nextDouble());
    double eavesdropper =
        between(range.eavesdropperLow, range.eavesdropperHigh, random.random().nextDouble());
    if (!cut.separate(range, signal, user, eavesdropper, range.highestRate() + 1e-3, 0)) {
      return false;
    }
    double excess = Double.NEGATIVE_INFINITY;
    for (int n = 0; n < 3 * STEPS * STEPS; n++) {
      double p = between(range.signalLow, range.signalHigh, n % STEPS / (STEPS - 1.0));
      double j =
          between(
              range.eavesdropperLow, range.eavesdropperHigh, (n / STEPS) % STEPS / (STEPS - 1.0));
      double k = between(range.userLow, range.userHigh, (n / (STEPS * STEPS)) % 3 / 2.0);
      double rate = Math.log1p(p / k) - Math.log1p(p / j);
      double plane =
          cut.constant + cut.signalSlope * p - cut.userSlope * k + cut.eavesdropperSlope * j;
      excess = Math.max(excess, (range.optional ? Math.max(0, rate) : rate) - plane);
    }
    assertThat(excess).as("seed %d", seed).isNotPositive();
    return true;
  }

  static boolean checkDemand(int seed) {
    RandomNetworks random = new RandomNetworks(seed);
    LinkRange range = range(random);
    double base = random.logUniform(1e-6, 5);
    double rise = random.logUniform(1e-3, 20) / range.signalHigh;
    RisingDemand cut = new RisingDemand();
    cut.demand(base, rise);
    double signal = between(range.signalLow, range.signalHigh, random.random().nextDouble());
    double user = mostInterference(signal, range.eavesdropperHigh, base + rise * signal);
    if (!cut.separate(
        range, signal, user * (1 + random.logUniform(1e-5, 1)), range.eavesdropperHigh, 0)) {
      return false;
    }
    double excess = Double.NEGATIVE_INFINITY;
    for (int n = 0; n < STEPS * STEPS; n++) {
      double p = between(range.signalLow, range.signalHigh, n % STEPS / (STEPS - 1.0));
      p = n < STEPS * STEPS / 2 ? p : signal + 0.05 * (p - signal);
      double j = range.eavesdropperHigh * Math.pow(random.logUniform(0.1, 10), n % 5);
      double plane = cut.constant + cut.signalSlope * p + cut.eavesdropperSlope * j;
      excess = Math.max(excess, mostInterference(p, j, base + rise * p) / plane - 1);
      assertThat(plane).as("seed %d", seed).isNotNegative();
    }
    assertThat(excess).as("seed %d", seed).isLessThan(1e-13);
    return true;
  }

  /** Solves ln(1 + P/K) − ln(1 + P/J) = rate for K. */
  private static double mostInterference(double signal, double eavesdropper, double rate) {
    return signal / Math.expm1(rate + Math.log1p(signal / eavesdropper));
  }

  private static LinkRange range(RandomNetworks random) {
    LinkRange range = new LinkRange();
    range.signalHigh = random.logUniform(1e-2, 1e7);
    range.signalLow = range.signalHigh * random.pick(0, 1e-3, 0.3, 0.99);
    range.userLow = random.logUniform(1, 1e3);
    range.userHigh = range.userLow * (1 + random.logUniform(1e-3, 1e4));
    range.eavesdropperLow = range.userLow * random.logUniform(0.1, 1e3);
    range.eavesdropperHigh = range.eavesdropperLow * (1 + random.logUniform(1e-3, 1e4));
    range.optional = random.random().nextBoolean();
    return range;
  }

  /** The steps are finest at the low end, where the rate bends most. */
  private static double between(double low, double high, double share) {
    return Math.min(high, low + (high - low) * Math.pow(share, 4));
  }
}
