package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.solve.Objective;

/**
 * What an allocation must achieve to be of interest.
 *
 * <p>Every objective is a score to maximise: the sum of the rates over the sum of the links' costs,
 * the least rate over cost, or minus the total cost. A link's cost is slope × power + fixed, and
 * rates are in nats. Whether a score reaches the level is then linear in rates and powers, which is
 * Dinkelbach's form of a ratio.
 */
final class Cutoff {
  /** As in the newton method, a rate of at most this many nats counts as no secrecy. */
  static final double NO_SECRECY = 2e-12;

  /** The level stays this far inside the tolerance, so that rounding cannot carry it outside. */
  private static final double USED_TOLERANCE = 0.999;

  /** How the links' rates and costs combine. */
  enum Shape {
    SUM,
    WORST_LINK,
    COST
  }

  final Shape shape;
  final double[] slope;
  final double[] fixed;
  final double fixedSum;

  /** Allocations that score less may be dropped. It never falls. */
  double level;

  /** The rate that every link must have, beside its floor. */
  double leastRate;

  final double tolerance;

  Cutoff(Objective objective, RateModel.Region limits, double tolerance) {
    this.tolerance = tolerance;
    int links = limits.lower.length;
    shape =
        switch (objective) {
          case SUM_SECRECY,
              SUM_RATE,
              MAX_MIN_RATE,
              PROPORTIONAL_FAIR,
              SUM_LINK_EFFICIENCY,
              SUM_EFFICIENCY ->
              Shape.SUM;
          case MAX_MIN_SECRECY, MAX_MIN_EFFICIENCY -> Shape.WORST_LINK;
          case MIN_POWER -> Shape.COST;
        };
    slope =
        switch (objective) {
          case SUM_EFFICIENCY, MAX_MIN_EFFICIENCY -> limits.amplifierWatts.clone();
          case SUM_SECRECY,
              SUM_RATE,
              MAX_MIN_RATE,
              PROPORTIONAL_FAIR,
              SUM_LINK_EFFICIENCY,
              MAX_MIN_SECRECY ->
              new double[links];
          case MIN_POWER -> limits.unitWatts.clone();
        };
    fixed = new double[links];
    Arrays.setAll(
        fixed,
        link ->
            switch (objective) {
              case SUM_EFFICIENCY, MAX_MIN_EFFICIENCY -> limits.circuitWatts[link];
              case SUM_SECRECY, SUM_RATE, MAX_MIN_RATE, PROPORTIONAL_FAIR, SUM_LINK_EFFICIENCY ->
                  1.0 / links;
              case MAX_MIN_SECRECY -> 1;
              case MIN_POWER -> 0;
            });
    fixedSum = Arrays.stream(fixed).sum();
    level = shape == Shape.COST ? -2 * Arrays.stream(slope).sum() : 0;
    leastRate = shape == Shape.WORST_LINK && !limits.hasFloors() ? NO_SECRECY : 0;
  }

  /** From now on, asks for more than this value of the objective, by the tolerance. */
  void beat(double value) {
    double score = scoreOf(value);
    level = Math.max(level, score + USED_TOLERANCE * tolerance * Math.abs(score));
    leastRate = shape == Shape.WORST_LINK && value == 0 ? NO_SECRECY : 0;
  }

  /** Returns the distance from the level that is too small to matter, given a bound above it. */
  double precision(double bound) {
    return tolerance * Math.abs(level == 0 ? bound : level);
  }

  /** Returns the score that stands for a value in the objective's unit. */
  double scoreOf(double value) {
    return shape == Shape.COST ? -value : value * Elementary.LN_2;
  }

  /** Returns the value in the objective's unit that a score stands for. */
  double valueOf(double score) {
    return shape == Shape.COST ? Math.abs(score) : score / Elementary.LN_2;
  }

  double cost(int link, double power) {
    return slope[link] * power + fixed[link];
  }
}
