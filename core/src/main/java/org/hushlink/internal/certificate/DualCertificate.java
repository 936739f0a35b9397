package org.hushlink.internal.certificate;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.LinearLimit;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.internal.problem.Problem;

/**
 * A Lagrangian dual bound: one linear inequality that all powers with certain rates must meet.
 * Valid only where the user gains are known.
 *
 * <p>A link has the secrecy rate ln(1 + k) against an eavesdropper exactly when A ≥ K, with A = h /
 * (k/p + (1 + k) g/J); a floor on its own rate is the case g = 0. For any a + b = 1, Cauchy-Schwarz
 * gives A ≤ h (a² p/k + b² J/((1 + k) g)). J is concave, so it lies below its tangent plane, and K
 * is affine. So each floor gives a linear inequality in the powers, and so does any sum of floors
 * and power constraints with multipliers ≥ 0. Nothing here trusts the solver: whatever multipliers
 * and shares it hands over, the inequality is true. Rounding is counted against the proof.
 */
public final class DualCertificate {
  /** Stands for the eavesdropper of a floor that has none. */
  public static final int NO_EAVESDROPPER = -1;

  private static final int FEW_REPAIRS = 3;
  private static final int MAX_REPAIRS = 30;

  private final int links;
  private final double[] userWeights;
  private final double[][] eavesdropperWeights;

  /** What each link's floors add to the slope in its own power. */
  private final double[] ownSlope;

  /** The inequality is: constant + Σ slope[j] p_j ≥ 0. */
  private final double[] slope;

  private final double[] burden;
  private final boolean[] filled;
  private double[] rowMultipliers = {};
  private double constant;
  private double rounding;

  @SuppressWarnings("NullAway.Init") // Every use follows a begin.
  private Point point;

  /** Makes room for problems of this shape. */
  public DualCertificate(int links, int eavesdroppers) {
    this.links = links;
    userWeights = new double[links];
    eavesdropperWeights = new double[eavesdroppers][links];
    slope = new double[Kernels.padded(links)];
    ownSlope = new double[slope.length];
    burden = new double[slope.length];
    filled = new boolean[links];
  }

  /** Starts an empty sum, with the tangent planes at a point, which must then stay where it is. */
  public void begin(Point tangency) {
    point = tangency;
    Arrays.fill(userWeights, 0);
    Arrays.fill(ownSlope, 0);
    double planes = 0;
    for (int e = 0; e < eavesdropperWeights.length; e++) {
      Arrays.fill(eavesdropperWeights[e], 0);
      planes = Math.max(planes, tangency.eavesdroppers[e].roundingError());
    }
    int rows = tangency.problem().constraints.rows.length;
    rowMultipliers = rows == 0 && rowMultipliers.length == 0 ? rowMultipliers : new double[rows];
    // Thresholds come from expm1, and each sum has a term for every link, eavesdropper and row.
    rounding =
        1e-14
            + Elementary.EXPM1_ERROR
            + planes
            + 2.3e-16 * (links + eavesdropperWeights.length + rows);
  }

  /**
   * Adds one floor.
   *
   * @param multiplier that of the constraint ln(A/K) ≥ 0
   * @param a the Cauchy-Schwarz share of the rate, and b that of the leak
   * @param threshold k
   */
  public void addFloor(
      int link, int eavesdropper, double multiplier, double a, double b, double threshold) {
    Problem problem = point.problem();
    double weight = multiplier / point.user().value[link];
    double scaled = weight * problem.direct[link];
    if (!(weight > 0 && a >= 0 && b >= 0 && a + b >= 1 - 1e-15)) {
      return;
    }
    userWeights[link] += weight;
    ownSlope[link] += a > 0 ? scaled * a * a / threshold : 0;
    if (b > 0) {
      eavesdropperWeights[eavesdropper][link] +=
          scaled * b * b / ((1 + threshold) * problem.overheard[eavesdropper][link]);
    }
  }

  /** Returns the relative allowance for rounding that the last sum counted against itself. */
  public double rounding() {
    return rounding;
  }

  /** Suggests the multiplier of one row of the power constraints. */
  public void addRow(int row, double multiplier) {
    rowMultipliers[row] = multiplier > 0 ? multiplier : 0;
  }

  /** Returns a link's weight in the sum, on the scale of the multipliers. */
  public double weight(int link) {
    return userWeights[link] * point.user().value[link];
  }

  /** After a refutation, returns what each of the network's power limits contributes to it. */
  public double[] limitMultipliers() {
    PowerConstraints constraints = point.problem().constraints;
    double[] byLimit = new double[constraints.limits()];
    for (int r = 0; r < rowMultipliers.length; r++) {
      byLimit[constraints.rows[r].limit] += rowMultipliers[r];
    }
    for (int j = 0; j < links; j++) {
      if (slope[j] > 0) {
        constraints.creditUpperBound(j, slope[j], byLimit);
      }
    }
    return byLimit;
  }

  /**
   * Returns whether no powers in the region meet the floors.
   *
   * @param surplus the claim is for rates higher by ln(1 + surplus)
   */
  public boolean refutes(double surplus) {
    double[] upper = point.problem().constraints.upper;
    double last = Double.POSITIVE_INFINITY;
    for (int repairs = 0; ; repairs++) {
      sum(surplus);
      double most = maximise(upper);
      double here = constant;
      for (int j = 0; j < links; j++) {
        here += slope[j] * point.powers[j];
      }
      if (most < 0 || !(here < 0) || isInVain(repairs, most, last)) {
        return most < 0;
      }
      last = most;
      repair();
    }
  }

  /**
   * Returns a lower bound on the transmit watts of any powers that meet the floors and cost no more
   * than those reached.
   *
   * @param reached the watts of some such powers; the multipliers are those of ln(watts)
   */
  public double leastWatts(double reached) {
    PowerConstraints constraints = point.problem().constraints;
    double[] mostOfUse = new double[links];
    double best = Double.NEGATIVE_INFINITY;
    for (int repairs = 0; repairs <= FEW_REPAIRS; repairs++) {
      sum(0);
      for (int j = 0; j < links; j++) {
        slope[j] -= constraints.unitWatts[j] * (1 - rounding) / reached;
        mostOfUse[j] = Math.min(constraints.upper[j], reached / constraints.unitWatts[j]);
      }
      double least = -maximise(mostOfUse);
      best = least > best ? least : best;
      repair();
    }
    return reached * best;
  }

  /**
   * A link far below its limit magnifies any excess in its own weight by limit/power, while too
   * little weight costs next to nothing. So this takes off twice the excess.
   */
  private void repair() {
    double[] upper = point.problem().constraints.upper;
    for (int j = 0; j < links; j++) {
      if (slope[j] > 0 && ownSlope[j] > 0 && 3 * point.powers[j] < upper[j]) {
        double kept = Math.max(0, 1 - 2 * slope[j] / ownSlope[j]);
        ownSlope[j] *= kept;
        userWeights[j] *= kept;
        for (double[] weights : eavesdropperWeights) {
          weights[j] *= kept;
        }
      }
    }
  }

  private static boolean isInVain(int repairs, double excess, double lastExcess) {
    return repairs >= MAX_REPAIRS || (repairs >= FEW_REPAIRS && !(excess < 0.9 * lastExcess));
  }

  private void sum(double surplus) {
    double gain = 0;
    double loss = 0;
    System.arraycopy(ownSlope, 0, slope, 0, slope.length);
    for (int e = 0; e < eavesdropperWeights.length; e++) {
      point.eavesdroppers[e].addTransposed(eavesdropperWeights[e], slope);
      for (int i = 0; i < links; i++) {
        gain += eavesdropperWeights[e][i] * point.eavesdroppers[e].intercept(i);
      }
    }
    Arrays.fill(burden, 0);
    point.user().addTransposed(userWeights, burden);
    double up = 1 + rounding;
    double down = 1 - rounding + surplus;
    for (int j = 0; j < links; j++) {
      slope[j] = up * slope[j] - down * burden[j];
      loss += userWeights[j];
    }
    constant = up * gain - down * loss;
  }

  /** Adds the rows of the power constraints to the inequality, and returns its maximum on a box. */
  private double maximise(double[] upper) {
    PowerConstraints constraints = point.problem().constraints;
    LinearLimit[] rows = constraints.rows;
    if (rows.length > 0) {
      improveRowMultipliers(upper);
    }
    for (int r = 0; r < rows.length; r++) {
      constant += rowMultipliers[r] * (1 + rounding);
      rows[r].addTo(slope, -rowMultipliers[r] * (1 - rounding));
    }
    double most = constant;
    for (int j = 0; j < links; j++) {
      most += slope[j] * (slope[j] > 0 ? upper[j] : constraints.lower[j]);
    }
    return most;
  }

  /** Gives each row in turn its best multiplier. That is the optimum where no two rows overlap. */
  private void improveRowMultipliers(double[] upper) {
    PowerConstraints constraints = point.problem().constraints;
    double[] priced = slope.clone();
    for (int r = 0; r < rowMultipliers.length; r++) {
      constraints.rows[r].addTo(priced, -rowMultipliers[r]);
    }
    for (int r = 0; r < rowMultipliers.length; r++) {
      LinearLimit row = constraints.rows[r];
      row.addTo(priced, rowMultipliers[r]);
      rowMultipliers[r] = knapsackPrice(row, priced, constraints.lower, upper);
      row.addTo(priced, -rowMultipliers[r]);
    }
  }

  /** Fills a row greedily, and returns the worth for each share of the link that exhausts it. */
  private double knapsackPrice(LinearLimit row, double[] worth, double[] lower, double[] upper) {
    double room = 1 - row.use(lower);
    Arrays.fill(filled, 0, row.links.length, false);
    double price;
    do {
      price = 0;
      int best = -1;
      for (int k = 0; k < row.links.length; k++) {
        if (!filled[k] && worth[row.links[k]] > price * row.shares[k]) {
          price = worth[row.links[k]] / row.shares[k];
          best = k;
        }
      }
      if (best < 0) {
        return 0;
      }
      filled[best] = true;
      room -= row.shares[best] * (upper[row.links[best]] - lower[row.links[best]]);
    } while (room > 0);
    return price;
  }
}
