package org.hushlink.internal.certificate;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.internal.problem.Problem;

/**
 * A dual bound on the weighted geometric mean of the rates, where the users' gains are known and
 * there is no eavesdropper.
 *
 * <p>In the log powers x, ln SINR is concave, and so is ln ln(1 + SINR); a row of the power
 * constraints, 1 − Σ share × eˣ, is concave too. So the Lagrangian lies below its tangent plane,
 * for any multipliers ≥ 0. The plane is maximised over a box that holds every better point: to beat
 * the point in hand, a link needs some least rate even if all others had their best.
 */
public final class LogConcaveCertificate {
  private LogConcaveCertificate() {}

  /**
   * Returns a bound in nats.
   *
   * @param point where every link of positive weight or with a floor transmits, and all others are
   *     at their lower limit
   * @param floorMultipliers for each link, that of ln(SINR / its least SINR) ≥ 0
   * @param rowMultipliers for each row of the power constraints
   * @param reached the geometric mean, in nats, of some feasible powers
   */
  public static double bound(
      Point point, double[] floorMultipliers, double[] rowMultipliers, double reached) {
    Problem problem = point.problem();
    PowerConstraints constraints = problem.constraints;
    int links = problem.links;
    double weights = Arrays.stream(problem.weights).sum();
    double lagrangian = 0;
    double size = 1;
    double bestMean = 0;
    double[] bySinr = new double[links];
    double[] byInterference = new double[links];
    for (int i = 0; i < links; i++) {
      double sinr = point.sinr(i);
      if (problem.weights[i] > 0) {
        double share = problem.weights[i] / weights;
        double rate = Math.log1p(sinr);
        lagrangian += share * Math.log(rate);
        size += share * Math.abs(Math.log(rate));
        bySinr[i] = share * sinr / ((1 + sinr) * rate);
        bestMean += share * Math.log(Math.log1p(problem.bestSinr(i)));
      }
      if (problem.hasFloor(i)) {
        lagrangian += floorMultipliers[i] * Math.log(sinr / leastSinr(problem, i));
        bySinr[i] += floorMultipliers[i];
      }
      byInterference[i] = bySinr[i] / point.user().value[i];
    }
    double[] price = new double[Kernels.padded(links)];
    point.user().addTransposed(byInterference, price);
    for (int r = 0; r < rowMultipliers.length; r++) {
      lagrangian += rowMultipliers[r] * (1 - constraints.rows[r].use(point.powers));
      constraints.rows[r].addTo(price, rowMultipliers[r]);
      size += rowMultipliers[r];
    }
    double shortfall = Math.log(reached) - bestMean - 1e-9;
    for (int j = 0; j < links; j++) {
      double paid = price[j] * point.powers[j];
      if (bySinr[j] == 0) {
        // Such a link only does harm, so the bound for its least power holds for all.
        lagrangian += point.powers[j] <= constraints.lower[j] ? 0 : Double.POSITIVE_INFINITY;
        continue;
      }
      double slope = bySinr[j] - paid;
      double end =
          slope > 0
              ? Math.log(constraints.upper[j])
              : leastLogPower(problem, j, shortfall * weights / problem.weights[j]);
      double move = end - Math.log(point.powers[j]);
      lagrangian += slope * move;
      size += (bySinr[j] + paid) * (1 + Math.abs(move));
    }
    return Math.max(reached, Math.exp(lagrangian + size * 2.3e-16 * (links + 50)));
  }

  private static double leastSinr(Problem problem, int link) {
    return Math.max(problem.sinrFloor[link], Math.expm1(problem.secrecyFloor[link]));
  }

  /** Uses SINR ≥ rate, given the logarithm of the share of its best rate that the link needs. */
  private static double leastLogPower(Problem problem, int link, double logShare) {
    double logSinr = Math.log(leastSinr(problem, link));
    if (problem.weights[link] > 0) {
      logSinr = Math.max(logSinr, logShare + Math.log(Math.log1p(problem.bestSinr(link))));
    }
    return Math.max(
        Math.log(problem.constraints.lower[link]), logSinr - Math.log(problem.direct[link]) - 1e-9);
  }
}
