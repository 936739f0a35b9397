package org.hushlink.internal.problem;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/** Powers and what they achieve, in the caller's units. The arrays are for reading only. */
public final class Allocation {
  public final Network network;
  public final double[] watts;
  public final double[] sinr;
  public final double[] leakSinr;

  /** In bit/s/Hz, never negative. */
  public final double[] secrecyRates;

  private Allocation(RateModel model, double[] watts) {
    network = model.network();
    this.watts = watts;
    sinr = new double[watts.length];
    leakSinr = new double[watts.length];
    secrecyRates = new double[watts.length];
    for (int i = 0; i < watts.length; i++) {
      sinr[i] = model.sinr(i);
      leakSinr[i] = model.leakSinr(i);
      boolean secret = sinr[i] > leakSinr[i] * (1 + RateModel.LEAST_ADVANTAGE);
      secrecyRates[i] = secret ? RateModel.secrecy(sinr[i], leakSinr[i]) / Elementary.LN_2 : 0;
    }
  }

  /**
   * Evaluates powers in watts, within the limits or not. It keeps the array and moves the model.
   */
  public static Allocation ofWatts(RateModel model, double[] watts) {
    for (int j = 0; j < model.links; j++) {
      model.powers[j] = watts[j] / model.limits.unitWatts[j];
    }
    model.update(model.powers);
    return new Allocation(model, watts);
  }

  /** Evaluates powers in the model's units, after moving them into the power region. */
  public static Allocation ofPowers(RateModel model, double[] powers) {
    double[] watts = new double[model.links];
    System.arraycopy(powers, 0, watts, 0, watts.length);
    PowerConstraints limits = model.limits;
    limits.project(watts);
    for (int j = 0; j < watts.length; j++) {
      double least = model.network().minPowerWatts(j);
      double scaled = watts[j] * limits.unitWatts[j];
      watts[j] = watts[j] > limits.lower[j] && scaled > least ? scaled : least;
    }
    return ofWatts(model, watts);
  }

  /** Returns whether every link reaches its floor. */
  public boolean meetsFloors() {
    for (int i = 0; i < watts.length; i++) {
      if (!(secrecyRates[i] >= network.minSecrecyRate(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the watts that a link consumes. */
  public double consumedWatts(int link) {
    return watts[link] / network.amplifierEfficiency(link) + network.circuitPowerWatts(link);
  }

  /** Returns a link's secrecy rate per consumed watt; 0 without secrecy. */
  public double efficiency(int link) {
    return secrecyRates[link] > 0 ? secrecyRates[link] / consumedWatts(link) : 0;
  }

  /** Returns an objective's value in its unit. */
  public double value(Objective objective) {
    return switch (objective) {
      case MAX_MIN_SECRECY -> least(false);
      case MAX_MIN_EFFICIENCY -> least(true);
      case SUM_SECRECY, SUM_RATE, MAX_MIN_RATE, PROPORTIONAL_FAIR, SUM_LINK_EFFICIENCY ->
          sum(secrecyRates);
      case SUM_EFFICIENCY -> sumEfficiency();
      case MIN_POWER -> sum(watts);
    };
  }

  private double least(boolean perWatt) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < watts.length; i++) {
      least = Math.min(least, perWatt ? efficiency(i) : secrecyRates[i]);
    }
    return least;
  }

  private double sumEfficiency() {
    double consumed = 0;
    for (int i = 0; i < watts.length; i++) {
      consumed += consumedWatts(i);
    }
    return consumed > 0 ? sum(secrecyRates) / consumed : 0;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
