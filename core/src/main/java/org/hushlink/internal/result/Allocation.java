package org.hushlink.internal.result;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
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

  /** Keeps each link's watts, and its SINRs at its user and at its best eavesdropper. */
  public Allocation(Network network, double[] watts, double[] sinr, double[] leakSinr) {
    this.network = network;
    this.watts = watts;
    this.sinr = sinr;
    this.leakSinr = leakSinr;
    secrecyRates = new double[watts.length];
    for (int i = 0; i < watts.length; i++) {
      boolean secret = sinr[i] > leakSinr[i] * (1 + Point.LEAST_ADVANTAGE);
      secrecyRates[i] = secret ? Point.secrecy(sinr[i], leakSinr[i]) / Elementary.LN_2 : 0;
    }
  }

  /**
   * Evaluates powers in watts, within the limits or not, on the caller's point. Keeps the array.
   */
  public static Allocation ofWatts(Problem problem, double[] watts, Point point) {
    double[] sinr = new double[watts.length];
    double[] leakSinr = new double[watts.length];
    for (int j = 0; j < watts.length; j++) {
      sinr[j] = watts[j] / problem.constraints.unitWatts[j];
    }
    problem.evaluate(sinr, point);
    for (int i = 0; i < watts.length; i++) {
      sinr[i] = point.sinr(i);
      leakSinr[i] = point.leakSinr(i);
    }
    return new Allocation(problem.network, watts, sinr, leakSinr);
  }

  /** Does the same for powers in the problem's units, after moving them into the power region. */
  public static Allocation ofPowers(Problem problem, double[] powers, Point point) {
    double[] watts = Arrays.copyOf(powers, problem.links);
    PowerConstraints constraints = problem.constraints;
    constraints.project(watts);
    for (int j = 0; j < watts.length; j++) {
      double least = problem.network.minPowerWatts(j);
      double scaled = watts[j] * constraints.unitWatts[j];
      watts[j] = watts[j] > constraints.lower[j] && scaled > least ? scaled : least;
    }
    return ofWatts(problem, watts, point);
  }

  /** Writes the powers in a problem's units. */
  public void copyPowers(double[] out) {
    for (int j = 0; j < watts.length; j++) {
      out[j] = watts[j] / network.maxPowerWatts(j);
    }
  }

  /** Returns whether every link reaches its floors. */
  public boolean meetsFloors() {
    for (int i = 0; i < watts.length; i++) {
      double least = network.minRate(i);
      if (!(secrecyRates[i] >= network.minSecrecyRate(i)) || (least > 0 && !(rate(i) >= least))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a user's own rate in bit/s/Hz. */
  public double rate(int link) {
    return Elementary.log1p(sinr[link]) / Elementary.LN_2;
  }

  /** Returns the watts that a link consumes. */
  public double consumedWatts(int link) {
    return ObjectiveFunction.consumedWatts(network, link, watts[link]);
  }

  /** Returns a link's secrecy rate per consumed watt; 0 without secrecy. */
  public double efficiency(int link) {
    return secrecyRates[link] > 0 ? secrecyRates[link] / consumedWatts(link) : 0;
  }

  /** Returns an objective's value in its unit. */
  public double value(Objective objective) {
    return ObjectiveFunction.of(objective).value(network, watts, secrecyRates);
  }
}
