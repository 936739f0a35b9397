package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import org.hushlink.internal.channel.Interference;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.Problem;

/**
 * A plane below the exact formula's K on a box: its tangent at a centre, times a factor below 1.
 * That K is neither known to be concave nor convex, so the factor needs an argument of its own.
 *
 * <p>The outage probability at an interference L is E (1 − e^(−z))⁺, where δz = (1 + Σ c_j (1 +
 * δχ_j))/L − 1. It falls with L, so K ≥ L wherever it is at least as high as at the centre. Keeping
 * only the draws with z > 0 at the centre lowers it elsewhere. So it is enough that E e^(−Δz) ≤ 1,
 * over those draws and weighted by e^(−z).
 *
 * <p>That law is log-concave, so a positive sum of its χ_j is less spread than an exponential with
 * the same mean. Let μ⁺ and μ⁻ be the means of the rising and the falling terms of Σ Δ(c_j/L) χ_j.
 * By Cauchy and Schwarz it is then enough that
 *
 * <pre>E Δz ≥ μ⁺ − ½ ln(1 + 2μ⁺) − μ⁻ − ½ ln(1 − 2μ⁻).</pre>
 *
 * The tangent is intercept × (1 + Σ c_j (1 + δ E χ_j)), which gives the means, and for L = factor ×
 * tangent, E Δz is (1/factor − 1)/(δ × intercept).
 */
final class OutageTangent {
  /** Far above the relative error of the quadrature in K. */
  static final double VALUE_ERROR = 1e-10;

  /** The same for its slopes. */
  static final double SLOPE_ERROR = 1e-6;

  private static final int REFINEMENTS = 3;

  final double[] slope;
  double constant;

  private final Problem problem;
  private final double delta;

  OutageTangent(Problem problem, double delta) {
    this.problem = problem;
    this.delta = delta;
    slope = new double[Kernels.padded(problem.links + 1)];
  }

  /**
   * Fits the plane of one link, given K at the centre.
   *
   * @return whether there is one that is above a given height at the centre
   */
  boolean fit(Interference user, Box box, int link, double[] centre, double height) {
    Arrays.fill(slope, 0);
    user.addGradient(link, 1, slope);
    double value = user.value[link];
    double assumed = height / value;
    // Each factor holds if it is above the one assumed in finding it, and may be assumed next.
    for (int round = 0; round < REFINEMENTS; round++) {
      double factor = factor(user, box, link, centre, assumed);
      if (!(assumed > 0 && factor >= assumed)) {
        return false;
      }
      assumed = round + 1 < REFINEMENTS ? Rounding.down(factor) : factor;
    }
    constant = value * (1 - VALUE_ERROR);
    for (int j = 0; j < problem.links; j++) {
      constant -= slope[j] * (centre[j] + SLOPE_ERROR * box.width(j));
      slope[j] *= assumed;
    }
    constant *= assumed;
    return true;
  }

  /** Returns the factor that suffices for every plane from assumed × the tangent up to it. */
  private double factor(Interference user, Box box, int link, double[] centre, double assumed) {
    double intercept = user.intercept(link);
    double value = user.value[link];
    double lowest = intercept + box.least(slope);
    double highest = intercept + box.most(slope);
    double rising = 0;
    double falling = 0;
    for (int j = 0; j < problem.links; j++) {
      double mean = ((1 + SLOPE_ERROR) * slope[j] / intercept - problem.cross[link][j]) / delta;
      double own = slope[j] * box.width(j);
      double most = box.high[j] / (assumed * (lowest + own));
      double least = box.low[j] / (Rounding.up(highest) - own);
      rising += Math.abs(mean) * Math.max(0, most - centre[j] / value);
      falling += Math.abs(mean) * Math.max(0, centre[j] / value - least);
    }
    double spread =
        rising - falling - 0.5 * (Elementary.log1p(2 * rising) + Elementary.log1p(-2 * falling));
    return Rounding.down(1 / (1 + (1 + SLOPE_ERROR) * delta * intercept * spread));
  }
}
