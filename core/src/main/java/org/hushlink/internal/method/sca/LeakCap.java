package org.hushlink.internal.method.sca;

/**
 * The trust region of (76): the eavesdropper's SINR x stays at most X = e^(α − ½) − 1. It is
 * linear: 1 − r/X ≥ 0, or for known gains the same times the interference J/J̄.
 */
final class LeakCap implements Bound {
  private final ExpansionPoint iterate;
  private final int link;
  private final boolean known;

  /** The variable to which x is proportional: p for known gains, else r. */
  private final int signal;

  /** x̄/X. */
  private double used;

  LeakCap(ExpansionPoint iterate, int link) {
    this.iterate = iterate;
    this.link = link;
    known = !iterate.variables.hasLeakSinr;
    signal = known ? link : iterate.variables.leakSinr(link);
  }

  @Override
  public int[] support() {
    return known ? iterate.variables.powersAnd() : new int[] {signal};
  }

  @Override
  public void anchor() {
    used =
        iterate.eavesdropper.sinr[link]
            / (Math.exp(ConsumptionBound.alpha(iterate, link) - 0.5) - 1);
  }

  @Override
  public double value(double[] v) {
    return (known ? iterate.eavesdropper.interference(link, v) : 1) - used * v[signal];
  }

  @Override
  public void addGradient(double[] v, double weight, double[] out) {
    if (known) {
      iterate.eavesdropper.addInterferenceGradient(link, weight, out);
    }
    out[signal] -= weight * used;
  }
}
