package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import org.hushlink.internal.channel.Interference;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.Problem;
import org.hushlink.network.GainError;

/**
 * For each link, a plane constant + Σ slope[j] p_j that is nowhere in a box above the effective
 * interference K at its user. With known gains it is K itself. Under gain error its distance from K
 * falls with the square of the box's width.
 */
final class UserPlanes {
  final double[][] slope;
  final double[] constant;

  /** K is at least this in the box. */
  final double[] least;

  /** The plane is at most this in the box. */
  final double[] most;

  private final Problem problem;
  private final Interference user;
  private final int links;
  private final double delta;
  private final double target;
  private final boolean exact;
  private final double[] point;
  private final OutageTangent tangent;
  private final OutageTails tails;

  UserPlanes(Problem problem) {
    this.problem = problem;
    user = problem.users.attach(null);
    links = problem.links;
    GainError error = problem.network.gainError().orElse(GainError.of(0, 0.5));
    delta = error.delta();
    target = 1 - delta * Elementary.log1p(-error.outageProbability());
    exact = error.formula() == GainError.Formula.EXACT;
    slope = problem.knowsUserGains() ? problem.cross : new double[links][links];
    constant = new double[links];
    Arrays.fill(constant, 1);
    least = new double[links];
    most = new double[links];
    point = new double[Kernels.padded(links + 1)];
    tangent = new OutageTangent(problem, delta);
    tails = new OutageTails(exact ? links : 0, delta, error.outageProbability());
  }

  /** Fits the planes to a box. */
  void fit(Box box) {
    if (problem.knowsUserGains()) {
      for (int i = 0; i < links; i++) {
        least[i] = Rounding.down(1 + box.low[box.received(i)]);
        most[i] = Rounding.up(1 + box.high[box.received(i)]);
      }
      return;
    }
    double error = exact ? OutageTangent.VALUE_ERROR : Rounding.SHARE + user.roundingError();
    valuesAt(box.low, 1 - error, least);
    valuesAt(box.high, 1 + error, most);
    for (int i = 0; i < links; i++) {
      least[i] = Math.max(least[i], Rounding.down((1 + box.low[box.received(i)]) / target));
      fitSecants(box, i);
    }
    if (exact) {
      Arrays.setAll(point, j -> j < links ? 0.5 * (box.low[j] + box.high[j]) : 0);
      user.update(point);
    }
    for (int i = 0; i < links; i++) {
      if (exact) {
        tryExactPlanes(box, i);
      }
      narrowRange(box, i);
    }
  }

  /** Returns the height of a link's plane. */
  double at(int link, double[] powers) {
    double sum = constant[link];
    for (int j = 0; j < links; j++) {
      sum += slope[link][j] * powers[j];
    }
    return sum;
  }

  private void valuesAt(double[] corner, double factor, double[] out) {
    System.arraycopy(corner, 0, point, 0, links);
    user.update(point);
    for (int i = 0; i < links; i++) {
      out[i] = factor * user.value[i];
    }
  }

  /**
   * Under either formula, target × K ≥ 1 + Σ c_j + δ K Σ ln(1 + u_j) with u_j = c_j/K. Over the
   * range of u_j its logarithm is above a secant, which makes the inequality linear. Solve it for
   * K.
   */
  private void fitSecants(Box box, int link) {
    double[] gains = problem.cross[link];
    double quietest = 1 + box.least(gains);
    double weight = target;
    for (int j = 0; j < links; j++) {
      double lowest = Math.max(least[link], (quietest + gains[j] * box.width(j)) / target);
      double from = Rounding.down(gains[j] * box.low[j] / most[link]);
      double rise = (Rounding.up(gains[j] * box.high[j] / lowest) - from) / (1 + from);
      double secant = (rise > 0 ? Elementary.log1p(rise) / rise : 1) / (1 + from);
      slope[link][j] = gains[j] * (1 + delta * secant);
      weight -= from > 0 ? delta * (Elementary.log1p(from) - secant * from) : 0;
    }
    constant[link] = (1 - Rounding.SHARE * target / weight) / weight;
    for (int j = 0; j < links; j++) {
      slope[link][j] *= constant[link];
    }
  }

  /** Takes a plane that holds only for the exact K instead, if it is higher at the centre. */
  private void tryExactPlanes(Box box, int link) {
    if (tails.fit(problem.cross[link], point, at(link, point))) {
      constant[link] = tails.constant;
      System.arraycopy(tails.slope, 0, slope[link], 0, links);
    }
    if (tangent.fit(user, box, link, point, at(link, point))) {
      constant[link] = tangent.constant;
      System.arraycopy(tangent.slope, 0, slope[link], 0, links);
    }
  }

  /**
   * Bounds the plane over the box: it is a multiple of the received sum, whose range the box holds,
   * plus a small remainder.
   */
  private void narrowRange(Box box, int link) {
    double[] gains = problem.cross[link];
    double stated = box.most(gains);
    double multiple = stated > 0 ? box.most(slope[link]) / stated : 0;
    double low = constant[link] + multiple * box.low[box.received(link)];
    double high = constant[link] + multiple * box.high[box.received(link)];
    for (int j = 0; j < links; j++) {
      double rest = slope[link][j] - multiple * gains[j];
      low += rest * (rest > 0 ? box.low[j] : box.high[j]);
      high += rest * (rest > 0 ? box.high[j] : box.low[j]);
    }
    double lost = Rounding.SHARE * (Math.abs(constant[link]) + multiple * stated);
    least[link] = Math.max(least[link], low - lost);
    most[link] = Math.max(least[link], Math.min(most[link], high + lost));
  }
}
