package org.hushlink.network;

import java.util.Arrays;

/**
 * A linear limit on the links' powers: Σ coefficient × power ≤ limit. The interference at a primary
 * user is one, with the gains to that user as coefficients. Immutable.
 */
public final class Budget {
  private final double[] coefficients;

  /** Whether the links past the last coefficient are simply not in the budget. */
  private final boolean namesLinks;

  private final double limitWatts;

  private Budget(double[] coefficients, boolean namesLinks, double limitWatts) {
    Checks.require("budgets", "a budget's limit", limitWatts, Checks::positiveWatts);
    this.coefficients = coefficients;
    this.namesLinks = namesLinks;
    this.limitWatts = limitWatts;
  }

  /**
   * Returns a budget with a coefficient for each link.
   *
   * @throws InvalidNetworkException if a coefficient is negative or the limit is not positive
   */
  public static Budget of(double[] coefficients, double limitWatts) {
    double[] copy = coefficients.clone();
    for (int j = 0; j < copy.length; j++) {
      if (!(copy[j] >= 0 && copy[j] <= 1e60)) {
        throw Checks.fault(
            "budgets",
            "a budget's coefficient of link " + (j + 1),
            copy[j],
            "it must be a finite linear factor, not negative; convert dB with 10^(dB/10)");
      }
    }
    return new Budget(copy, false, limitWatts);
  }

  /**
   * Returns a limit on the total power of some links, counted from 0.
   *
   * @throws InvalidNetworkException if no link is named, or one is named twice
   */
  public static Budget ofLinks(int[] links, double limitWatts) {
    if (links.length == 0) {
      throw new InvalidNetworkException("budgets", "a budget names no link: name at least one");
    }
    for (int link : links) {
      if (link < 0 || link >= NetworkRules.MAX_LINKS) {
        throw new InvalidNetworkException(
            "budgets", "a budget names link " + (link + 1L) + ": name links of the network");
      }
    }
    double[] coefficients = new double[Arrays.stream(links).max().orElseThrow() + 1];
    for (int link : links) {
      if (coefficients[link] > 0) {
        throw new InvalidNetworkException(
            "budgets", "a budget names link " + (link + 1) + " twice: name each link once");
      }
      coefficients[link] = 1;
    }
    return new Budget(coefficients, true, limitWatts);
  }

  /** Returns the coefficient of a link, counted from 0. */
  public double coefficient(int link) {
    return namesLinks && link >= coefficients.length ? 0 : coefficients[link];
  }

  /** Returns the limit. */
  public double limitWatts() {
    return limitWatts;
  }

  void checkFits(int number, int links) {
    if (namesLinks ? coefficients.length > links : coefficients.length != links) {
      String fault =
          namesLinks
              ? " names link " + coefficients.length + ", but the network has "
              : " has " + Checks.count(coefficients.length, "coefficient") + " for ";
      String fix = namesLinks ? ": name links of the network" : ": give one for each link";
      throw new InvalidNetworkException(
          "budgets", "budget " + number + fault + Checks.count(links, "link") + fix);
    }
  }
}
