package org.hushlink.internal.method.local;

import java.util.Arrays;
import java.util.List;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.internal.problem.RateModel;

/**
 * One linear inequality that all powers with certain secrecy rates must meet. Valid only where the
 * user gains are known.
 *
 * <p>A link has the rate ln(1 + k) against a tap exactly when A ≥ K, with A = h / (k/p + (1 + k)
 * g/J). For any a + b = 1, Cauchy-Schwarz gives A ≤ h (a² p/k + b² J/((1 + k) g)). J is concave, so
 * it lies below its tangent plane, and K is affine. So each row gives a linear inequality in the
 * powers, and so does any sum of rows with weights ≥ 0. Nothing here trusts the solver: whatever
 * weights and shares it hands over, the inequality is true. Rounding is counted against the proof.
 */
final class TangentProof {
  private static final int MAX_REPAIRS = 3;

  private final RateModel model;
  private final PowerConstraints limits;
  private final double[] userWeights;
  private final double[][] tapWeights;

  /** What each link's rows add to the slope in its own power. */
  private final double[] ownSlope;

  /** The inequality is: constant + Σ slope[j] p_j ≥ 0. */
  private final double[] slope;

  private final double[] burden;
  private final boolean[] marked;
  private final double rounding;
  private double constant;

  TangentProof(RateModel model) {
    this.model = model;
    limits = model.limits;
    userWeights = new double[model.links];
    tapWeights = new double[model.taps.length][model.links];
    slope = new double[Kernels.padded(model.links)];
    ownSlope = new double[slope.length];
    burden = new double[slope.length];
    marked = new boolean[model.links];
    rounding = 1e-14 + 2.3e-16 * (model.links + model.taps.length);
  }

  /** Forgets all rows. */
  void clear() {
    Arrays.fill(userWeights, 0);
    Arrays.fill(ownSlope, 0);
    for (double[] weights : tapWeights) {
      Arrays.fill(weights, 0);
    }
  }

  /**
   * Adds a headroom row, with its multiplier as its weight, for a threshold that may be another.
   */
  void add(Rows rows, int k, double multiplier, double threshold) {
    int i = rows.link[k];
    int e = rows.tap[k];
    double weight = multiplier / model.user.level[i];
    double scaled = weight * model.direct[i];
    double a = rows.rateShare[k];
    double b = rows.leakShare[k];
    if (!(weight > 0 && a >= 0 && b >= 0 && a + b >= 1 - 1e-15)) {
      return;
    }
    userWeights[i] += weight;
    ownSlope[i] += a > 0 ? scaled * a * a / threshold : 0;
    tapWeights[e][i] += b > 0 ? scaled * b * b / ((1 + threshold) * model.tapGain[e][i]) : 0;
  }

  /** Returns the links that have weight in the sum. */
  List<Integer> links() {
    for (int i = 0; i < model.links; i++) {
      marked[i] = userWeights[i] > 0;
    }
    return Solve.listOf(marked);
  }

  /**
   * Returns whether no powers in the region have the rows' rates. The model must have been
   * differentiated.
   *
   * @param surplus the claim is for rates higher by ln(1 + surplus)
   */
  boolean refutes(double surplus) {
    for (int repairs = 0; ; repairs++) {
      sum(surplus);
      double price = limits.hasBudget() ? budgetPrice() : 0;
      double most = constant + price * (1 + rounding);
      double here = most;
      for (int j = 0; j < model.links; j++) {
        slope[j] -= price * limits.budgetShare[j] * (1 - rounding);
        most += slope[j] * (slope[j] > 0 ? limits.upper[j] : limits.lower[j]);
        here += slope[j] * model.powers[j];
      }
      if (most < 0 || !(here < 0) || repairs == MAX_REPAIRS) {
        return most < 0;
      }
      repair();
    }
  }

  /**
   * A link far below its limit magnifies any excess in its own weight by limit/power, while too
   * little weight costs next to nothing. So this takes off twice the excess.
   */
  private void repair() {
    for (int j = 0; j < model.links; j++) {
      if (slope[j] > 0 && ownSlope[j] > 0 && 3 * model.powers[j] < limits.upper[j]) {
        double kept = Math.max(0, 1 - 2 * slope[j] / ownSlope[j]);
        ownSlope[j] *= kept;
        userWeights[j] *= kept;
        for (double[] weights : tapWeights) {
          weights[j] *= kept;
        }
      }
    }
  }

  /**
   * Returns a lower bound on the transmit watts of any powers with the rows' rates.
   *
   * @param reached the watts of some such powers; the multipliers are those of ln(watts)
   */
  double leastWatts(double reached) {
    double best = Double.NEGATIVE_INFINITY;
    for (int repairs = 0; repairs <= MAX_REPAIRS; repairs++) {
      sum(0);
      double least = -constant;
      for (int j = 0; j < model.links; j++) {
        slope[j] -= limits.unitWatts[j] * (1 - rounding) / reached;
        double mostOfUse = Math.min(limits.upper[j], reached / limits.unitWatts[j]);
        least -= slope[j] * (slope[j] > 0 ? mostOfUse : limits.lower[j]);
      }
      best = least > best ? least : best;
      repair();
    }
    return reached * best;
  }

  private void sum(double surplus) {
    double gain = 0;
    double loss = 0;
    System.arraycopy(ownSlope, 0, slope, 0, slope.length);
    for (int e = 0; e < tapWeights.length; e++) {
      model.taps[e].addTransposed(tapWeights[e], slope);
      for (int i = 0; i < model.links; i++) {
        gain += tapWeights[e][i] * model.taps[e].intercept(i);
      }
    }
    Arrays.fill(burden, 0);
    model.user.addTransposed(userWeights, burden);
    double up = 1 + rounding;
    double down = 1 - rounding + surplus;
    for (int j = 0; j < model.links; j++) {
      slope[j] = up * slope[j] - down * burden[j];
      loss += userWeights[j];
    }
    constant = up * gain - down * loss;
  }

  /** Any price ≥ 0 on the total power gives a true bound; filling it greedily finds the best. */
  private double budgetPrice() {
    double room = 1;
    for (int j = 0; j < model.links; j++) {
      room -= limits.budgetShare[j] * limits.lower[j];
      marked[j] = false;
    }
    double price;
    do {
      price = 0;
      int best = -1;
      for (int j = 0; j < model.links; j++) {
        if (!marked[j] && slope[j] > price * limits.budgetShare[j]) {
          price = slope[j] / limits.budgetShare[j];
          best = j;
        }
      }
      if (best < 0) {
        return 0;
      }
      marked[best] = true;
      room -= limits.budgetShare[best] * (limits.upper[best] - limits.lower[best]);
    } while (room > 0);
    return price;
  }
}
