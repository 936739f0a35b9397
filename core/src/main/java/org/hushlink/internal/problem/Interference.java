package org.hushlink.internal.problem;

import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * The effective interference V_i(p) that each link meets on one side: K_i at its user, or J_i at
 * one eavesdropper. A link's SINR there is its received power over V_i, and V_i does not depend on
 * p_i. Everything is in units of that receiver's noise. V_i never falls when a power rises.
 *
 * <p>Call {@link #update}, then {@link #differentiate} before anything that needs a derivative.
 * Vectors over the powers are padded; entries past the links are neither used nor changed.
 */
public abstract class Interference {
  /** V_i at the last update. */
  public final double[] level;

  final int links;

  /** The length of a row: room for the powers and for the variables that a program adds. */
  final int width;

  Interference(int links, int variables) {
    this.links = links;
    width = Kernels.padded(variables);
    level = new double[width];
  }

  /** Forgets the last network, after the gains that this side was built on have been rewritten. */
  void reload() {}

  /** Computes the levels at these powers. */
  public abstract void update(double[] powers);

  /** Prepares the derivatives at the last update. */
  public void differentiate() {}

  /** Sets out[i] to ∇V_i · step. */
  public abstract void multiply(double[] step, double[] out);

  /** Adds Σ weights[i] ∇V_i to out. */
  public abstract void addTransposed(double[] weights, double[] out);

  /** Adds factor × ∇V_link to out. */
  public abstract void addGradient(int link, double factor, double[] out);

  /** Returns the value at zero power of V_link's tangent plane, free of cancellation. */
  public double intercept(int link) {
    return 1;
  }

  /** Returns the level when nobody transmits, which is the least there is. */
  public double quietLevel() {
    return 1;
  }

  /** Adds this side's terms; see {@link Curvature}. It may move some of them into the user's. */
  abstract void addCurvature(
      Curvature terms, Interference user, Curvature userTerms, SymmetricMatrix matrix);
}
