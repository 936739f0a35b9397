package org.hushlink.internal.method.local;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.RateModel;

/**
 * The two functions from which every program is built, with their partial derivatives.
 *
 * <p>The <em>secrecy</em> of a link against a tap is s = ln(1 + hp/K) − ln(1 + gp/J).
 *
 * <p>Its <em>headroom</em> for a rate r is ln(h / (K E)), with the need E = k/p + (1 + k) g/J and k
 * = eʳ − 1. It is the logarithm of how many times its present interference the user could bear and
 * still have s ≥ r, so it is positive exactly when s > r. Constraints use it rather than s − r,
 * because it has no unit, is nearly linear in log powers, and does not flatten out at p = 0, where
 * every s is 0 and a solver would come to rest.
 */
final class RowFormulas {
  private final RateModel model;
  private final Rows rows;

  RowFormulas(RateModel model, Rows rows) {
    this.model = model;
    this.rows = rows;
  }

  /** Returns row k's headroom at its threshold, and fills in the derivatives in p, K and J. */
  double headroom(int k) {
    int i = rows.link[k];
    double threshold = rows.threshold[k];
    double perP = threshold > 0 ? 1 / model.powers[i] : 0;
    double perK = 1 / model.user.level[i];
    double perJ = 1 / model.taps[rows.tap[k]].level[i];
    double forRate = threshold * perP;
    double forLeak = (1 + threshold) * model.tapGain[rows.tap[k]][i] * perJ;
    double perNeed = 1 / (forRate + forLeak);
    double rateShare = forRate * perNeed;
    double leakShare = forLeak * perNeed;
    double dP = rateShare * perP;
    double dJ = leakShare * perJ;
    rows.rateShare[k] = rateShare;
    rows.leakShare[k] = leakShare;
    rows.dP[k] = dP;
    rows.dK[k] = -perK;
    rows.dJ[k] = dJ;
    rows.dPP[k] = dP * (dP - 2 * perP);
    rows.dKK[k] = perK * perK;
    rows.dJJ[k] = dJ * (dJ - 2 * perJ);
    rows.dPK[k] = 0;
    rows.dPJ[k] = dP * dJ;
    return Elementary.log(model.direct[i] * perK * perNeed);
  }

  /**
   * After {@link #headroom}, adds the derivatives that arise when the rate asked for is r = t ×
   * cost, where t is the row's extra variable and the cost rises with p at this slope.
   */
  void followLevel(int k, double t, double cost, double costSlope) {
    double perThreshold = 1 / rows.threshold[k];
    double excess = rows.rateShare[k] * perThreshold;
    double dR = -1 - excess;
    double dRR = excess * (1 + excess);
    double dRP = rows.dP[k] * perThreshold * rows.leakShare[k];
    double dRJ = -excess * rows.dJ[k];
    double rateSlope = t * costSlope;
    rows.dT[k] = dR * cost;
    rows.dTT[k] = dRR * cost * cost;
    rows.dTP[k] = (dRP + dRR * rateSlope) * cost + dR * costSlope;
    rows.dTJ[k] = dRJ * cost;
    rows.dP[k] += dR * rateSlope;
    rows.dPP[k] += (2 * dRP + dRR * rateSlope) * rateSlope;
    rows.dPJ[k] += dRJ * rateSlope;
  }

  /** Returns row k's secrecy in nats times a scale, and fills in the derivatives. */
  double secrecy(int k, double scale) {
    int i = rows.link[k];
    double p = model.powers[i];
    double h = model.direct[i];
    double g = model.tapGain[rows.tap[k]][i];
    double perK = 1 / model.user.level[i];
    double perJ = 1 / model.taps[rows.tap[k]].level[i];
    double perUser = 1 / (model.user.level[i] + h * p);
    double perTap = 1 / (model.taps[rows.tap[k]].level[i] + g * p);
    double sinr = h * p * perK;
    double leakSinr = g * p * perJ;
    double gain = h * perUser;
    double loss = g * perTap;
    rows.dP[k] = scale * (gain - loss);
    rows.dK[k] = -scale * sinr * perUser;
    rows.dJ[k] = scale * leakSinr * perTap;
    rows.dPP[k] = scale * (loss - gain) * (loss + gain);
    rows.dKK[k] = -rows.dK[k] * (perK + perUser);
    rows.dJJ[k] = -rows.dJ[k] * (perJ + perTap);
    rows.dPK[k] = -scale * gain * perUser;
    rows.dPJ[k] = scale * loss * perTap;
    return scale * RateModel.secrecy(sinr, leakSinr);
  }
}
