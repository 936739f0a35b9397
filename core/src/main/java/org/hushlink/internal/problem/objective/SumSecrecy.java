package org.hushlink.internal.problem.objective;

/** The weighted sum of the secrecy rates. */
class SumSecrecy extends SumObjective {
  @Override
  public void utility(double secrecy, double consumedWatts, Utility out) {
    out.value = secrecy;
    out.dS = 1;
  }

  @Override
  public boolean isLinear() {
    return true;
  }
}
