package org.hushlink.internal.method.beam;

import java.util.Arrays;
import java.util.List;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.objective.WorstLinkObjective;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.hushlink.network.Network;
import org.hushlink.solve.Status;

/**
 * Bounds, refutations and beams from {@link UplinkDuality}, for one set of multipliers on the power
 * limits. They merge the limits into one, which any beams within them keep. Secrecy is at most the
 * user's rate, so the bounds hold with eavesdroppers too. Without any, and with the optimum's own
 * multipliers, they are tight.
 */
final class DualSearch {
  private final BeamSolve solve;
  private final Network network;
  private final List<PowerLimits.Limit> limits;
  private final double[] weights;

  /** The merged limit is Σ prices × watts ≤ allowance. */
  private final double[] prices;

  private double allowance;

  /** Merges the limits, given a multiplier for each of the {@link PowerLimits}. */
  DualSearch(BeamSolve solve, double[] multipliers) {
    this.solve = solve;
    network = solve.network;
    limits = solve.limits.rows;
    weights = multipliers.clone();
    prices = new double[network.links()];
  }

  /** Merges the upper limits with equal weights, or for least power with none. */
  static DualSearch plain(BeamSolve solve, boolean pricesLimits) {
    List<PowerLimits.Limit> limits = solve.limits.rows;
    double[] weights = new double[limits.size()];
    Arrays.setAll(weights, k -> pricesLimits && !limits.get(k).isMinimum ? 1 : 0);
    return new DualSearch(solve, weights);
  }

  /** Returns whether the objective is one that duality bounds: least power, or the least rate. */
  static boolean bounds(BeamSolve solve) {
    return solve.function.isMinimised()
        || (solve.function instanceof WorstLinkObjective && !solve.function.countsConsumption());
  }

  /** Prices the limits on top of a common price for each watt, and keeps every price positive. */
  private void merge(double perWatt) {
    Arrays.fill(prices, perWatt);
    allowance = 0;
    double least = 1e-13 * Arrays.stream(weights).sum();
    for (int k = 0; k < weights.length; k++) {
      if (!limits.get(k).isMinimum) {
        charge(limits.get(k), weights[k] + least);
      }
    }
    for (int k = 0; k < weights.length; k++) {
      PowerLimits.Limit limit = limits.get(k);
      if (limit.isMinimum) {
        charge(
            limit, -Math.min(weights[k], (1 - 1e-9) * prices[limit.links[0]] / limit.perWatt[0]));
      }
    }
  }

  private void charge(PowerLimits.Limit limit, double weight) {
    allowance += weight;
    for (int n = 0; n < limit.links.length; n++) {
      prices[limit.links[n]] += weight * limit.perWatt[n];
    }
  }

  /** Returns the SINRs that the floors ask for, and a least rate over weight in nats. */
  private double[] targets(double level) {
    double[] targets = new double[prices.length];
    for (int i = 0; i < targets.length; i++) {
      double floor = Math.max(network.minSecrecyRate(i), network.minRate(i)) * Elementary.LN_2;
      targets[i] = Math.expm1(Math.max(floor, level * network.weight(i)));
    }
    return targets;
  }

  /** A link that nothing can reach is a matter for {@link LinkBounds}. */
  private boolean isDegenerate() {
    for (int i = 0; i < prices.length; i++) {
      boolean unheard = ComplexVectors.squaredNorm(solve.channels.direct(i)) == 0;
      if (!(prices[i] > 0) || (unheard && (solve.hasFloor(i) || solve.needSecrecy[i]))) {
        return true;
      }
    }
    return false;
  }

  /** Tries to prove that the floors cannot be met. */
  void refuteFloors() {
    merge(0);
    if (!isDegenerate() && solve.hasFloors()) {
      meetFloors(new UplinkDuality(solve.channels, prices, allowance, solve.monitor));
    }
  }

  private boolean meetFloors(UplinkDuality duality) {
    if (duality.minimize(targets(0))) {
      return true;
    }
    if (duality.isRefuted()) {
      solve.refute(Status.INFEASIBLE, multipliers(duality.multipliers(), 1).ofRefutation());
    }
    return false;
  }

  /**
   * Bounds the objective.
   *
   * @param offersBeams whether the beams of the merged problem may be the answer
   */
  void run(boolean offersBeams) {
    if (solve.function.isMinimised()) {
      leastPower(offersBeams);
    } else {
      leastRate(offersBeams);
    }
  }

  private void leastPower(boolean offersBeams) {
    double most = 0;
    for (int i = 0; i < prices.length; i++) {
      most += solve.limits.most(i);
    }
    // The multipliers are those of the power's logarithm.
    BeamSolve.Candidate best = solve.best();
    double unit = best == null ? most : best.value();
    merge(1 / unit);
    if (isDegenerate()) {
      return;
    }
    UplinkDuality duality =
        new UplinkDuality(solve.channels, prices, allowance + most / unit, solve.monitor);
    if (meetFloors(duality)) {
      double bound = (duality.lowerBound() - allowance) * unit;
      solve.bound(bound > 0 ? bound : Double.NaN);
      if (offersBeams) {
        offer(duality, 0, bound, unit / bound);
      }
    }
  }

  private void leastRate(boolean offersBeams) {
    merge(0);
    if (isDegenerate()) {
      return;
    }
    UplinkDuality duality = new UplinkDuality(solve.channels, prices, allowance, solve.monitor);
    if (!meetFloors(duality)) {
      return;
    }
    double ceiling = Double.POSITIVE_INFINITY;
    for (int i = 0; i < prices.length; i++) {
      double sinr = allowance / prices[i] * ComplexVectors.squaredNorm(solve.channels.direct(i));
      ceiling =
          solve.needSecrecy[i] ? Math.min(ceiling, Math.log1p(sinr) / network.weight(i)) : ceiling;
    }
    double level = duality.maximize(this::targets, ceiling);
    if (offersBeams) {
      offer(duality, level, level / Elementary.LN_2, Double.NaN);
    }
    for (double margin = 0.01 * solve.tolerance; margin < 1 && level > 0; margin *= 20) {
      if (duality.refutes(targets(level * (1 + margin)))) {
        solve.bound(level * (1 + margin) / Elementary.LN_2);
        return;
      }
    }
  }

  /**
   * Offers the merged problem's beams, which are the optimum if they keep every limit.
   *
   * @param scale the slope of the value's logarithm in the cost, or NaN for the least rate's
   */
  private void offer(UplinkDuality duality, double level, double merged, double scale) {
    double[] targets = targets(level);
    for (double margin = 1e-13; margin < 1e-6; margin *= 100) {
      Beams beams = duality.beams(ComplexVectors.scaled(targets, 1 + margin));
      BeamSolve.Candidate candidate = beams == null ? null : solve.evaluate(beams);
      if (candidate != null && solve.gain(merged, candidate.value()) < solve.tolerance) {
        double[] slopes = slopes(duality.multipliers(), candidate.beams(), targets);
        double slope = Double.isNaN(scale) ? 1 / levelSlope(slopes, targets, level) : scale;
        solve.settle(candidate, () -> multipliers(slopes, slope).ofOptimum(candidate.value()));
        return;
      }
      solve.offer(candidate);
      if (candidate != null) {
        return;
      }
    }
  }

  /** Returns the cost's slope in the logarithm of each target: λ times noise and interference. */
  private double[] slopes(double[] multipliers, Beams beams, double[] targets) {
    double[] slopes = new double[targets.length];
    for (int i = 0; i < slopes.length; i++) {
      double signal = ComplexVectors.squaredInner(solve.channels.direct(i), beams.vectors[i]);
      slopes[i] = targets[i] > 0 ? multipliers[i] * signal / targets[i] : 0;
    }
    return slopes;
  }

  /** Returns the cost's slope in the logarithm of the level. */
  private double levelSlope(double[] slopes, double[] targets, double level) {
    double[] floors = targets(0);
    double sum = 0;
    for (int i = 0; i < slopes.length; i++) {
      if (targets[i] > floors[i]) {
        sum += slopes[i] * level * network.weight(i) * (1 + targets[i]) / targets[i];
      }
    }
    return sum;
  }

  private LagrangeMultipliers multipliers(double[] ofLinks, double scale) {
    LagrangeMultipliers multipliers = new LagrangeMultipliers(network);
    for (int i = 0; i < ofLinks.length; i++) {
      multipliers.links[i] = scale * ofLinks[i];
      BeamSolve.Candidate best = solve.best();
      boolean binds = best == null || best.allocation().rate(i) < network.minRate(i) * (1 + 1e-6);
      multipliers.rateFloors[i] = solve.hasRateFloor(i) && binds ? multipliers.links[i] : 0;
    }
    solve.limits.credit(ComplexVectors.scaled(weights, scale), multipliers.limits);
    return multipliers;
  }
}
