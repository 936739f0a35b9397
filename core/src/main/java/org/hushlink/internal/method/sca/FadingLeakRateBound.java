package org.hushlink.internal.method.sca;

/** −a^(κ) of (29), where a^(κ) is the tangent above ln(1 + r). */
final class FadingLeakRateBound implements Bound {
  private final Receivers eavesdropper;
  private final int link;
  private final int leakSinr;

  FadingLeakRateBound(ExpansionPoint iterate, int link) {
    eavesdropper = iterate.eavesdropper;
    this.link = link;
    leakSinr = iterate.variables.leakSinr(link);
  }

  @Override
  public int[] support() {
    return new int[] {leakSinr};
  }

  @Override
  public double value(double[] v) {
    return -eavesdropper.rate[link] - eavesdropper.slope(link) * (v[leakSinr] - 1);
  }

  @Override
  public void addGradient(double[] v, double weight, double[] out) {
    out[leakSinr] -= weight * eavesdropper.slope(link);
  }
}
