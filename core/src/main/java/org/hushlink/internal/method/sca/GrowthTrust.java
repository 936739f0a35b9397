package org.hushlink.internal.method.sca;

/** The second line of the trust region (32): 2.5 − r_i/r̄_i − p_j/p̄_j ≥ 0. */
final class GrowthTrust implements Bound {
  private final int jammer;
  private final int leakSinr;

  GrowthTrust(Variables variables, int link, int jammer) {
    this.jammer = jammer;
    leakSinr = variables.leakSinr(link);
  }

  @Override
  public int[] support() {
    return new int[] {jammer, leakSinr};
  }

  @Override
  public double value(double[] v) {
    return 2.5 - v[leakSinr] - v[jammer];
  }

  @Override
  public void addGradient(double[] v, double weight, double[] out) {
    out[jammer] -= weight;
    out[leakSinr] -= weight;
  }
}
