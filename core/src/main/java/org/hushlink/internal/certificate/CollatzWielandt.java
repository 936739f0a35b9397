package org.hushlink.internal.certificate;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;

/**
 * The Collatz-Wielandt bound on the least rate over weight, where there is no eavesdropper: if the
 * powers p exhaust some limit, then no powers give every link more than the greatest of p's rates
 * over weight.
 *
 * <p>Suppose that q raised every SINR, and let α be the least q_i/p_i. Interference rises with each
 * power and less than in proportion to all, under gain error too; so α ≤ 1 would leave that link
 * with no more than its SINR at p. So q exceeds p on every link, and breaks the exhausted limit.
 */
public final class CollatzWielandt {
  private CollatzWielandt() {}

  /**
   * Returns the bound in nats.
   *
   * @param point where exactly the links of positive weight transmit
   */
  public static double bound(Point point) {
    Problem problem = point.problem();
    // Powers that stop short of every limit by a factor would have SINRs at most that much higher.
    double rounding = 1e-14 + 1e-15 * problem.links + point.user().roundingError();
    double scale = (1 + rounding) / Math.min(1, problem.constraints.use(point.powers));
    double highestSinr = 0;
    double bound = 0;
    for (int i = 0; i < problem.links; i++) {
      double sinr = scale * point.sinr(i);
      if (problem.weights[i] == 1) {
        highestSinr = sinr > highestSinr ? sinr : highestSinr;
      } else if (problem.weights[i] > 0) {
        bound = Math.max(bound, Elementary.log1p(sinr) / problem.weights[i]);
      }
    }
    return Math.max(bound, Elementary.log1p(highestSinr)) * (1 + 2 * Elementary.LOG_ERROR);
  }
}
