package org.hushlink.internal.method.local;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.objective.SumObjective;

/**
 * The two functions from which every program is built, with their partial derivatives.
 *
 * <p>The <em>secrecy rate</em> of a link against an eavesdropper is s = ln(1 + hp/K) − ln(1 +
 * gp/J).
 *
 * <p>Its <em>SINR margin</em> for a rate r is ln(h / (K E)), with the need E = k/p + (1 + k) g/J
 * and k = eʳ − 1. It is the logarithm of how many times its present interference the user could
 * bear and still have s ≥ r, so it is positive exactly when s > r. Constraints use it rather than s
 * − r, because it has no unit, is nearly linear in log powers, and does not flatten out at p = 0,
 * where every s is 0 and a solver would come to rest.
 */
final class LinkFormulas {
  private final LinkFunctions rows;
  private final Point point;

  LinkFormulas(LinkFunctions rows) {
    this.rows = rows;
    point = rows.point;
  }

  /** Returns row k's margin at its threshold, and fills in the derivatives in p, K and J. */
  double margin(int k) {
    int i = rows.link[k];
    int e = rows.eavesdropper[k];
    double threshold = rows.threshold[k];
    double perP = threshold > 0 ? 1 / point.powers[i] : 0;
    double perK = 1 / point.user().value[i];
    double perJ = e < 0 ? 0 : 1 / point.eavesdroppers[e].value[i];
    double forRate = threshold * perP;
    double forLeak = e < 0 ? 0 : (1 + threshold) * point.problem().overheard[e][i] * perJ;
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
    return Elementary.log(point.problem().direct[i] * perK * perNeed);
  }

  /**
   * After {@link #margin}, adds the derivatives that arise when the rate asked for is r = t × cost,
   * where t is the row's epigraph variable and the cost rises with p at this slope.
   */
  void followEpigraph(int k, double t, double cost, double costSlope) {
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

  /** Returns row k's secrecy rate in nats, and fills in the derivatives of that times a scale. */
  double secrecy(int k, double scale) {
    int i = rows.link[k];
    int e = rows.eavesdropper[k];
    double p = point.powers[i];
    double h = point.problem().direct[i];
    double g = e < 0 ? 0 : point.problem().overheard[e][i];
    double atUser = point.user().value[i];
    double atEavesdropper = e < 0 ? 1 : point.eavesdroppers[e].value[i];
    double perK = 1 / atUser;
    double perJ = 1 / atEavesdropper;
    double perReceived = 1 / (atUser + h * p);
    double perOverheard = 1 / (atEavesdropper + g * p);
    double sinr = h * p * perK;
    double leakSinr = g * p * perJ;
    double gain = h * perReceived;
    double loss = g * perOverheard;
    rows.dP[k] = scale * (gain - loss);
    rows.dK[k] = -scale * sinr * perReceived;
    rows.dJ[k] = scale * leakSinr * perOverheard;
    rows.dPP[k] = scale * (loss - gain) * (loss + gain);
    rows.dKK[k] = -rows.dK[k] * (perK + perReceived);
    rows.dJJ[k] = -rows.dJ[k] * (perJ + perOverheard);
    rows.dPK[k] = -scale * gain * perReceived;
    rows.dPJ[k] = scale * loss * perOverheard;
    return Point.secrecy(sinr, leakSinr);
  }

  /**
   * After {@link #secrecy} with a scale of 1, turns the derivatives into those of scale × U(s, c),
   * where the consumption c rises with p at this slope.
   */
  void applyUtility(int k, SumObjective.Utility u, double consumptionSlope, double scale) {
    double first = scale * u.dS;
    double second = scale * u.dSS;
    double mixed = scale * u.dSC * consumptionSlope;
    double byP = second * rows.dP[k] + mixed;
    double ownCurvature = scale * u.dCC * consumptionSlope * consumptionSlope;
    rows.dPP[k] = first * rows.dPP[k] + (byP + mixed) * rows.dP[k] + ownCurvature;
    rows.dPK[k] = first * rows.dPK[k] + byP * rows.dK[k];
    rows.dPJ[k] = first * rows.dPJ[k] + byP * rows.dJ[k];
    rows.dKK[k] = first * rows.dKK[k] + second * rows.dK[k] * rows.dK[k];
    rows.dJJ[k] = first * rows.dJJ[k] + second * rows.dJ[k] * rows.dJ[k];
    rows.dKJ[k] = second * rows.dK[k] * rows.dJ[k];
    rows.dP[k] = first * rows.dP[k] + scale * u.dC * consumptionSlope;
    rows.dK[k] *= first;
    rows.dJ[k] *= first;
  }
}
