package org.hushlink.internal.method.local;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.internal.problem.Problem;

/**
 * Makes a good start from a rough one. In a sweep, every link chooses its own power in closed form,
 * as if the interference would stay as it is. That costs a fraction of a Newton step and is nearly
 * right where links are weakly coupled. Nothing depends on it being right.
 */
final class BestResponse {
  /** A start stays clear of the limits, since an interior method crawls along them. */
  private static final double TOP = 0.9;

  private static final double ABOVE_FLOOR = 1.35;
  private static final double ABOVE_WEAKEST = 1.65;

  private final Problem problem;
  private final PowerConstraints limits;
  private final Point point;

  /** A link's SINR for each unit of its power, at its user and at its best eavesdropper. */
  private final double[] useful;

  private final double[] leaking;
  private final double[] floorThreshold;
  private final double[] next;
  private final double[] weights;
  private final double[] harm;
  private final double[] help;

  BestResponse(Problem problem, Point point) {
    this.problem = problem;
    this.point = point;
    limits = problem.constraints;
    useful = new double[problem.links];
    leaking = new double[problem.links];
    floorThreshold = new double[problem.links];
    next = new double[problem.links];
    weights = new double[problem.links];
    harm = new double[Kernels.padded(problem.links)];
    help = new double[harm.length];
  }

  /** Sets each power to where its amplifier consumes this multiple of its circuit power. */
  static void setThrifty(Problem problem, double[] powers, double multiple) {
    PowerConstraints limits = problem.constraints;
    for (int j = 0; j < problem.links; j++) {
      double matching = problem.consumedWatts(j, 0) / problem.amplifierWatts(j);
      powers[j] =
          Math.min(0.5, problem.weights[j] > 0 ? multiple * matching / limits.upper[j] : 0.01)
              * limits.upper[j];
    }
    limits.project(powers);
  }

  /**
   * For max-min-secrecy: the weakest link does the best that it can, and the others spend a little
   * more than it takes to match it. Leaves the powers alone if some link would have no secrecy.
   */
  void balance(double[] powers) {
    loadFloors();
    if (!look(powers)) {
      return;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < problem.links; i++) {
      if (problem.weights[i] > 0) {
        double rate = Elementary.log1p(threshold(i, TOP * limits.upper[i]));
        least = Math.min(least, rate / problem.weights[i]);
      }
    }
    double common = Elementary.expm1(least);
    for (int i = 0; i < problem.links; i++) {
      double weight = problem.weights[i];
      double threshold = weight == 1 ? common : Elementary.expm1(weight * least);
      next[i] = weight > 0 ? needed(i, threshold * ABOVE_WEAKEST) : powers[i];
    }
    limits.project(next);
    if (look(next)) {
      System.arraycopy(next, 0, powers, 0, problem.links);
    }
  }

  /** For the sums: each link pays for what its power does to the others, and for its energy. */
  void price(double[] powers, boolean perWatt) {
    loadFloors();
    for (int sweep = 0; sweep < 2; sweep++) {
      look(powers);
      double energyPrice = perWatt ? sumEfficiency(powers) : 0;
      priceInterference(powers);
      for (int j = 0; j < problem.links; j++) {
        double price = harm[j] - help[j] + energyPrice * problem.amplifierWatts(j);
        // Help from jamming fades as a power grows, which a price cannot tell.
        double chosen = best(j, Math.max(price, (price + help[j]) / 3));
        powers[j] = Math.max(chosen, 0.05 * powers[j]);
      }
      limits.project(powers);
    }
  }

  /**
   * Returns whether every link has secrecy at these powers, and none could raise another's
   * interference by half at the power that it would choose alone. That interference counts as at
   * most three times the noise, or many loud interferers would excuse each other.
   *
   * @param efficiency the bit/J/Hz that a watt must earn, or 0 if power is free
   */
  boolean isWeaklyCoupled(double[] powers, double efficiency) {
    boolean weak = look(powers);
    for (int j = 0; j < problem.links; j++) {
      double price = efficiency * Elementary.LN_2 * problem.amplifierWatts(j);
      next[j] =
          Math.max(
              powers[j],
              Math.min(limits.upper[j], problem.weights[j] / price - 1 / problem.direct[j]));
    }
    for (int i = 0; weak && i < problem.links; i++) {
      double bearable =
          0.5 * Math.min(point.user().value[i], 3 * problem.users.quietInterference());
      for (int j = 0; j < problem.links; j++) {
        weak &= problem.cross[i][j] * next[j] <= bearable;
      }
    }
    return weak && isMostlySignal(powers);
  }

  /** Returns whether, over all links, signals outweigh both interference and leaks by far. */
  private boolean isMostlySignal(double[] powers) {
    double quiet = problem.users.quietInterference();
    double signal = 0;
    double interference = 0;
    double leaked = 0;
    for (int i = 0; i < problem.links; i++) {
      signal += useful[i] * powers[i];
      leaked += leaking[i] * powers[i];
      interference += 1 - quiet / point.user().value[i];
    }
    return signal >= 3 * (interference + leaked);
  }

  private double sumEfficiency(double[] powers) {
    double secrecy = 0;
    double cost = 0;
    for (int i = 0; i < problem.links; i++) {
      secrecy +=
          useful[i] > leaking[i]
              ? problem.weights[i] * Elementary.log1p(threshold(i, powers[i]))
              : 0;
      cost += problem.consumedWatts(i, powers[i]);
    }
    return secrecy / cost;
  }

  /** Finds how fast each power lowers the others' rates, and how fast it lowers their leaks. */
  private void priceInterference(double[] powers) {
    Arrays.fill(harm, 0);
    Arrays.fill(help, 0);
    for (int i = 0; i < problem.links; i++) {
      double sinr = useful[i] > leaking[i] ? useful[i] * powers[i] : 0;
      weights[i] = problem.weights[i] * sinr / ((1 + sinr) * point.user().value[i]);
    }
    point.user().addTransposed(weights, harm);
    for (int e = 0; e < point.eavesdroppers.length; e++) {
      double[] interference = point.eavesdroppers[e].value;
      for (int i = 0; i < problem.links; i++) {
        boolean counts =
            useful[i] > leaking[i] && problem.overheard[e][i] / interference[i] == leaking[i];
        double sinr = counts ? leaking[i] * powers[i] : 0;
        weights[i] = problem.weights[i] * sinr / ((1 + sinr) * interference[i]);
      }
      point.eavesdroppers[e].addTransposed(weights, help);
    }
  }

  private void loadFloors() {
    for (int i = 0; i < problem.links; i++) {
      floorThreshold[i] =
          problem.secrecyFloor[i] > 0 ? ABOVE_FLOOR * Elementary.expm1(problem.secrecyFloor[i]) : 0;
    }
  }

  /** Moves the model to these powers, and returns whether every link could have secrecy there. */
  private boolean look(double[] powers) {
    problem.evaluate(powers, point);
    boolean secret = true;
    for (int i = 0; i < problem.links; i++) {
      useful[i] = problem.direct[i] / point.user().value[i];
      leaking[i] = point.leakPerPower(i);
      secret &= useful[i] > leaking[i] || problem.weights[i] == 0;
    }
    return secret;
  }

  /** Returns e^secrecy − 1 for a link at a power. */
  private double threshold(int i, double power) {
    return (useful[i] - leaking[i]) * power / (1 + leaking[i] * power);
  }

  /** Returns the least power that reaches a threshold and the floor, or else the most allowed. */
  private double needed(int i, double threshold) {
    double asked = threshold > floorThreshold[i] ? threshold : floorThreshold[i];
    double margin = useful[i] - (1 + asked) * leaking[i];
    double most = TOP * limits.upper[i];
    double forSecrecy = asked == 0 ? 0 : asked < margin * most ? asked / margin : most;
    double forRate = problem.sinrFloor[i] > 0 ? ABOVE_FLOOR * problem.sinrFloor[i] / useful[i] : 0;
    return Math.max(forSecrecy, Math.min(forRate, most));
  }

  /** Returns the power, at or above the floor's, that maximises secrecy − price × power. */
  private double best(int i, double price) {
    double sum = useful[i] + leaking[i];
    double excess = problem.weights[i] * (useful[i] - leaking[i]) / (price + 1e-100) - 1;
    double power =
        excess > 0
            ? 2 * excess / (sum + Math.sqrt(sum * sum + 4 * useful[i] * leaking[i] * excess))
            : 0;
    power = Math.min(power, TOP * limits.upper[i]);
    return problem.hasFloor(i) ? Math.max(power, needed(i, 0)) : power;
  }
}
