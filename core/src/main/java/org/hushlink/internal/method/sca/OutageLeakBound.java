package org.hushlink.internal.method.sca;

/** −a^(κ) of {@code dc6}, where a^(κ) is the tangent above ln(1 + r). */
final class OutageLeakBound implements Bound {
  private final Receivers tap;
  private final int link;
  private final int leakSinr;

  OutageLeakBound(ExpansionPoint iterate, int link) {
    tap = iterate.tap;
    this.link = link;
    leakSinr = iterate.variables.leakSinr(link);
  }

  @Override
  public int[] support() {
    return new int[] {leakSinr};
  }

  @Override
  public double value(double[] v) {
    return -tap.rate[link] - tap.slope(link) * (v[leakSinr] - 1);
  }

  @Override
  public void addGradient(double[] v, double weight, double[] out) {
    out[leakSinr] -= weight * tap.slope(link);
  }
}
