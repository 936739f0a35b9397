package org.hushlink.internal.problem.objective;

import org.hushlink.internal.problem.Problem;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/**
 * All that the solvers know of an {@link Objective}. Each has one of three forms, and every method
 * builds its program from the form, never from the objective's name. Stateless.
 */
public abstract sealed class ObjectiveFunction permits WorstLinkObjective, SumObjective, MinPower {
  /** Returns the class of an objective. */
  public static ObjectiveFunction of(Objective objective) {
    return switch (objective) {
      case MAX_MIN_SECRECY, MAX_MIN_RATE -> new MaxMinSecrecy();
      case MAX_MIN_EFFICIENCY -> new MaxMinEfficiency();
      case SUM_SECRECY, SUM_RATE -> new SumSecrecy();
      case SUM_EFFICIENCY -> new SumEfficiency();
      case SUM_LINK_EFFICIENCY -> new SumLinkEfficiency();
      case PROPORTIONAL_FAIR -> new ProportionalFair();
      case MIN_POWER -> new MinPower();
    };
  }

  /** Returns the value in the objective's unit, given the links' watts and secrecy in bit/s/Hz. */
  public abstract double value(Network network, double[] watts, double[] secrecyRates);

  /** Returns whether less is better. */
  public boolean isMinimised() {
    return false;
  }

  /** Returns whether the value depends on the power that links consume. */
  public boolean countsConsumption() {
    return false;
  }

  /** Returns whether the value is 0 unless every link of positive weight has secrecy. */
  public boolean needsSecrecyEverywhere() {
    return false;
  }

  /**
   * Returns whether every KKT point is a global optimum as long as the users' gains are known, so
   * that a certificate is due.
   */
  public boolean isProvable(Problem problem) {
    return false;
  }

  /** Returns the watts that a link consumes when it transmits so many. */
  public static double consumedWatts(Network network, int link, double watts) {
    return watts / network.amplifierEfficiency(link) + network.circuitPowerWatts(link);
  }
}
