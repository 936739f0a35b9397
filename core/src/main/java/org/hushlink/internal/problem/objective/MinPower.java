package org.hushlink.internal.problem.objective;

import org.hushlink.internal.problem.Problem;
import org.hushlink.network.Network;

/** The total transmit power, unweighted. Floors are convex, so this is a convex program. */
public final class MinPower extends ObjectiveFunction {
  MinPower() {}

  @Override
  public double value(Network network, double[] watts, double[] secrecyRates) {
    double sum = 0;
    for (double own : watts) {
      sum += own;
    }
    return sum;
  }

  @Override
  public boolean isMinimised() {
    return true;
  }

  @Override
  public boolean isProvable(Problem problem) {
    return true;
  }
}
