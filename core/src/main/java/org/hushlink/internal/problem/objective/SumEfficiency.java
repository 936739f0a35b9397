package org.hushlink.internal.problem.objective;

/** The weighted sum of the secrecy rates, over the power that the whole network consumes. */
final class SumEfficiency extends SumSecrecy {

  @Override
  public boolean dividesByConsumption() {
    return true;
  }

  @Override
  public boolean countsConsumption() {
    return true;
  }
}
