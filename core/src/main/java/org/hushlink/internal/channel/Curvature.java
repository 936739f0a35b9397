package org.hushlink.internal.channel;

import java.util.Arrays;

/**
 * The weights with which one side's interference V enters a Newton matrix. With e_i the unit vector
 * of link i's power and K the user's side, the matrix gains, summed over links,
 *
 * <pre>
 * hessian ∇²V + square ∇V ∇Vᵀ + own (∇V e_iᵀ + e_i ∇Vᵀ) + mixed (∇V ∇Kᵀ + ∇K ∇Vᵀ).
 * </pre>
 *
 * Any function of a link's p_i, K_i and J_i has this form. Gathering all such functions here first
 * means that a whole Newton matrix costs one matrix product for each side, at most.
 */
public final class Curvature {
  public final double[] hessian;
  public final double[] square;
  public final double[] own;

  /** Stays zero on the user's side. */
  public final double[] mixed;

  /** Starts with no terms. */
  public Curvature(int links) {
    hessian = new double[links];
    square = new double[links];
    own = new double[links];
    mixed = new double[links];
  }

  boolean isZero(int link) {
    return hessian[link] == 0 && square[link] == 0 && own[link] == 0 && mixed[link] == 0;
  }

  /** Forgets all terms. */
  public void clear() {
    Arrays.fill(hessian, 0);
    Arrays.fill(square, 0);
    Arrays.fill(own, 0);
    Arrays.fill(mixed, 0);
  }
}
