package org.hushlink.internal.method.local;

import org.hushlink.internal.certificate.CollatzWielandt;
import org.hushlink.internal.channel.Channel;
import org.hushlink.internal.linalg.AndersonAcceleration;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.LinearLimit;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Answer;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The first rung for max-min rates without an eavesdropper: the normalised fixed point. Every link
 * takes the power that would give it the common rate under the present interference, and all are
 * scaled to exhaust the tightest limit. The least and the greatest rate then bracket the optimum.
 *
 * <p>This is the power method for a Perron vector, and crawls where clusters of links have nearly
 * the same spectral radius. So once it slows down, {@link AndersonAcceleration} takes over.
 */
final class FixedPoint {
  /** With this many sweeps and one for each link, Newton's method would have been as fast. */
  private static final int MAX_SWEEPS = 60;

  private static final int ANDERSON_DEPTH = 10;

  /** An extrapolation that widens the bracket this much rests on steps that no longer apply. */
  private static final double SETBACK = 5;

  private final Solve solve;
  private final Problem problem;
  private final Point point;
  private final double[] powers;
  private final double[] next;
  private final boolean isWeighted;

  private FixedPoint(Solve solve) {
    this.solve = solve;
    problem = solve.problem;
    point = solve.workspace.scratch;
    powers = solve.powers;
    next = new double[problem.links];
    boolean weighted = false;
    for (double weight : problem.weights) {
      weighted |= weight != 1;
    }
    isWeighted = weighted;
  }

  /**
   * Given a problem without an eavesdropper, returns a proved answer, or null if the problem is not
   * of this kind or the bracket stays open.
   */
  static @Nullable Answer run(Solve solve) {
    Problem problem = solve.problem;
    boolean suits = !problem.hasFloors() && problem.users.kind != Channel.Kind.EXACT_OUTAGE;
    for (int i = 0; i < problem.links; i++) {
      suits &= problem.constraints.lower[i] == 0;
      suits &= problem.weights[i] == 0 || problem.direct[i] * problem.constraints.upper[i] > 1e-100;
    }
    return suits ? new FixedPoint(solve).iterate() : null;
  }

  private @Nullable Answer iterate() {
    boolean warm = solve.takeEarlierPowers();
    for (int i = 0; i < powers.length; i++) {
      double start = warm && powers[i] > 0 ? powers[i] : 1 / problem.direct[i];
      powers[i] = problem.weights[i] > 0 ? start : 0;
    }
    normalise(powers);
    AndersonAcceleration accelerator = null;
    double lastSpread = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MAX_SWEEPS + powers.length && !solve.monitor.mustStop(); sweep++) {
      double spread = sweep();
      solve.countIteration("optimise", powers);
      if (!(spread > 0.9 * solve.tolerance)) {
        return answer();
      }
      if (accelerator == null && sweep > 1 && spread > 0.4 * lastSpread) {
        accelerator = new AndersonAcceleration(powers.length, ANDERSON_DEPTH);
      } else if (accelerator != null && spread > SETBACK * lastSpread) {
        accelerator.restart();
      }
      lastSpread = spread;
      if (accelerator == null) {
        System.arraycopy(next, 0, powers, 0, next.length);
      } else {
        extrapolate(accelerator);
      }
    }
    return null;
  }

  /** Works in log powers, which span many decades. */
  private void extrapolate(AndersonAcceleration accelerator) {
    for (int i = 0; i < powers.length; i++) {
      powers[i] = problem.weights[i] > 0 ? Elementary.log(powers[i]) : 0;
      next[i] = problem.weights[i] > 0 ? Elementary.log(next[i]) : 0;
    }
    accelerator.advance(powers, next);
    for (int i = 0; i < powers.length; i++) {
      double step = Math.max(-2, Math.min(2, powers[i] - next[i]));
      powers[i] = problem.weights[i] > 0 ? Math.exp(next[i] + step) : 0;
    }
    normalise(powers);
  }

  /** Finds the next powers, and returns a bound on the present rates' relative spread. */
  private double sweep() {
    problem.evaluate(powers, point);
    double[] interference = point.user().value;
    for (int i = 0; i < powers.length; i++) {
      next[i] = interference[i] / problem.direct[i];
    }
    if (isWeighted) {
      double common = commonRate();
      for (int i = 0; i < powers.length; i++) {
        double weight = problem.weights[i];
        next[i] = weight > 0 ? Elementary.expm1(weight * common) * next[i] : 0;
      }
    }
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < powers.length; i++) {
      double surplus = powers[i] / next[i];
      // A link of weight 0 has no surplus, and NaN fails both tests.
      least = surplus < least ? surplus : least;
      most = surplus > most ? surplus : most;
    }
    normalise(next);
    return most / least - 1;
  }

  /** Returns the rate over weight at which the links would just exhaust a limit, to first order. */
  private double commonRate() {
    double common = Double.POSITIVE_INFINITY;
    for (int i = 0; i < powers.length; i++) {
      if (problem.weights[i] > 0) {
        double most = point.sinrPerPower(i) * problem.constraints.upper[i];
        common = Math.min(common, Elementary.log1p(most) / problem.weights[i]);
      }
    }
    for (LinearLimit row : problem.constraints.rows) {
      common = Math.min(common, rateThatFills(row, common));
    }
    return common;
  }

  /** The use of a row is convex in the rate, so Newton's method descends to the root from above. */
  private double rateThatFills(LinearLimit row, double above) {
    double rate = above;
    for (int step = 0; step < 50; step++) {
      double use = 0;
      double slope = 0;
      for (int k = 0; k < row.links.length; k++) {
        int i = row.links[k];
        double sinr = Elementary.expm1(problem.weights[i] * rate);
        double share = problem.weights[i] > 0 ? row.shares[k] / point.sinrPerPower(i) : 0;
        use += share * sinr;
        slope += share * problem.weights[i] * (1 + sinr);
      }
      if (use <= 1 + 1e-12) {
        break;
      }
      rate -= (use - 1) / slope;
    }
    return rate;
  }

  private void normalise(double[] values) {
    double use = problem.constraints.use(values);
    for (int i = 0; i < values.length; i++) {
      values[i] /= use;
    }
  }

  private @Nullable Answer answer() {
    double bound = CollatzWielandt.bound(point) / Elementary.LN_2;
    double value = solve.incumbent.offer(powers);
    Network network = problem.network;
    double[] reached = powers;
    return solve.isProvedBy(bound)
        ? solve.answer(
            true,
            bound,
            () -> AdjointSweeps.multipliers(Problem.of(network).at(reached)).ofOptimum(value))
        : null;
  }
}
