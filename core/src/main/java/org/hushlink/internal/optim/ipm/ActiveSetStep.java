package org.hushlink.internal.optim.ipm;

import java.util.Arrays;

/**
 * Active-set Newton steps, for a start that is nearly optimal. It takes the whole step, across the
 * boundary if need be, and then puts each pair back on gap × multiplier = barrier, as binding or as
 * free. It converges quadratically, and from far away not at all.
 */
final class ActiveSetStep {
  /** A pair binds when multiplier / gap is above this, over the number of variables. */
  private static final double BINDING = 0.1;

  private final Iterate at;
  private final ComplementarityPairs pairs;
  private final KktSystem system;

  ActiveSetStep(Iterate at, KktSystem system) {
    this.at = at;
    this.system = system;
    pairs = at.pairs;
  }

  /** Returns what {@link #resume} needs. */
  WarmStart save() {
    double[] binding = new double[pairs.count];
    for (int k = 0; k < binding.length; k++) {
      binding[k] = binds(k) ? pairs.multiplier[k] : 0;
    }
    return new WarmStart(Arrays.copyOf(at.point, at.variables), binding);
  }

  /** Makes the pairs that bound before bind again, and returns whether the program is defined. */
  boolean resume(WarmStart earlier) {
    double barrier = 1e-8 / at.shares;
    for (int k = 0; k < pairs.count; k++) {
      boolean free = earlier.values[k] == 0;
      project(k, free && k >= at.constraints ? pairs.gap[k] : 0, earlier.values[k], barrier);
    }
    for (int k = 0; k < at.constraints; k++) {
      pairs.multiplier[k] = earlier.values[k];
    }
    return land(barrier);
  }

  /** Takes one step with the factored system, and returns whether the program is defined there. */
  boolean take() {
    double error = at.error();
    double barrier =
        Math.max(1e-12, Math.min(0.1 * pairs.products, 0.01 * error * error)) / at.shares;
    pairs.aim(barrier, 0);
    system.solve();
    pairs.completeStep();
    double length = system.capped(1, 1);
    for (int k = 0; k < pairs.count; k++) {
      double gap = pairs.gap[k] + length * pairs.gapStep[k];
      project(k, gap, pairs.multiplier[k] + length * pairs.multiplierStep[k], barrier);
    }
    return land(barrier);
  }

  /** Moves each variable to where its nearer bound's gap says, and frees slacks to follow. */
  private boolean land(double barrier) {
    for (int j = 0; j < at.variables; j++) {
      double span = at.coordinates.span[j];
      if (span > 0) {
        int low = at.low(j);
        int near = pairs.gap[low] < pairs.gap[at.high(j)] ? low : at.high(j);
        pairs.gap[near] = Math.min(pairs.gap[near], 0.5 * span);
        pairs.gap[low + at.high(j) - near] = span - pairs.gap[near];
        at.point[j] = at.coordinates.value(j, pairs.gap[low]);
      }
    }
    boolean defined = at.evaluate();
    for (int k = 0; k < at.constraints; k++) {
      if (!binds(k)) {
        project(k, at.values[k], pairs.multiplier[k], barrier);
      }
    }
    return defined;
  }

  private boolean binds(int k) {
    return pairs.multiplier[k] * at.variables > BINDING * pairs.gap[k];
  }

  /** Keeps multiplier − rate × gap, while their product becomes the barrier's. */
  private void project(int k, double gap, double multiplier, double barrier) {
    double rate = BINDING / at.variables;
    double excess = multiplier - rate * gap;
    double product = rate * barrier * pairs.share[k];
    double larger = 0.5 * (Math.abs(excess) + Math.sqrt(excess * excess + 4 * product));
    double smaller = product / larger;
    pairs.multiplier[k] = excess > 0 ? larger : smaller;
    pairs.gap[k] = (excess > 0 ? smaller : larger) * at.variables * (1 / BINDING);
  }
}
