package org.hushlink.internal.problem.objective;

/** The weighted sum of each link's secrecy rate over its own consumed power. */
final class SumLinkEfficiency extends SumObjective {
  @Override
  public void utility(double secrecy, double consumedWatts, Utility out) {
    double perWatt = 1 / consumedWatts;
    out.value = secrecy * perWatt;
    out.dS = perWatt;
    out.dC = -out.value * perWatt;
    out.dSC = -perWatt * perWatt;
    out.dCC = -2 * out.dC * perWatt;
  }

  @Override
  public boolean countsConsumption() {
    return true;
  }
}
