package org.hushlink.internal.problem.objective;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.Problem;

/**
 * The weighted geometric mean of the secrecy rates. Without an eavesdropper, its logarithm is
 * concave in log powers.
 */
final class ProportionalFair extends SumObjective {
  @Override
  public void utility(double secrecy, double consumedWatts, Utility out) {
    out.value = Elementary.log(secrecy);
    out.dS = 1 / secrecy;
    out.dSS = -out.dS * out.dS;
  }

  @Override
  public boolean isLogarithmic() {
    return true;
  }

  @Override
  public boolean isProvable(Problem problem) {
    return problem.eavesdroppers.length == 0;
  }
}
