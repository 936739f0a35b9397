package org.hushlink.internal.problem.objective;

import org.hushlink.network.Network;

/**
 * A function of Σ w U(s, c) over the links of positive weight w. The utility U rises with the
 * link's secrecy rate s, and may depend on its consumed watts c. The value is that sum, perhaps
 * divided by the whole network's consumption; or, for a logarithmic utility, e to the weighted
 * mean. Its program maximises the logarithm of the value.
 */
public abstract non-sealed class SumObjective extends ObjectiveFunction {
  /** U with its partial derivatives. Those that an objective does not set are 0. */
  public static final class Utility {
    public double value;
    public double dS;
    public double dC;
    public double dSS;
    public double dSC;
    public double dCC;
  }

  /**
   * Fills in U(s, c), always the same fields. A change of the unit of s must only scale the value.
   */
  public abstract void utility(double secrecy, double consumedWatts, Utility out);

  /** Returns whether U is s itself. */
  public boolean isLinear() {
    return false;
  }

  /** Returns whether U is a logarithm, so that the value is a weighted geometric mean. */
  public boolean isLogarithmic() {
    return false;
  }

  /** Returns whether the sum is divided by what all links consume, whatever their weight. */
  public boolean dividesByConsumption() {
    return false;
  }

  @Override
  public final boolean needsSecrecyEverywhere() {
    return isLogarithmic();
  }

  @Override
  public final double value(Network network, double[] watts, double[] secrecyRates) {
    Utility utility = new Utility();
    double sum = 0;
    double weights = 0;
    double consumed = 0;
    for (int i = 0; i < watts.length; i++) {
      double own = countsConsumption() ? consumedWatts(network, i, watts[i]) : 0;
      consumed += own;
      if (network.weight(i) > 0 && (secrecyRates[i] > 0 || isLogarithmic())) {
        utility(secrecyRates[i], own, utility);
        sum += network.weight(i) * utility.value;
        weights += network.weight(i);
      }
    }
    if (isLogarithmic()) {
      return Math.exp(sum / weights);
    }
    return dividesByConsumption() && sum > 0 ? sum / consumed : sum;
  }
}
