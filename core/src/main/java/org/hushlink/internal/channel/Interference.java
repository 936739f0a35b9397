package org.hushlink.internal.channel;

import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * The effective interference V_i that each link meets on one {@link Channel}, at one vector of
 * powers: K_i at its user, or J_i at an eavesdropper. A link's SINR there is its received power
 * over V_i. V_i includes the noise, is in units of it, and never falls when a power rises.
 *
 * <p>It is a workspace for one thread. Derivatives are those at the last {@link #update}, and are
 * worked out when first needed. Vectors over the powers are padded; entries past the links are
 * neither used nor changed.
 */
public abstract class Interference {
  /** V_i. */
  public final double[] value;

  final int links;
  final int width;
  Channel channel;

  Interference(Channel channel) {
    this.channel = channel;
    links = channel.links;
    width = Kernels.padded(links + 1);
    value = new double[width];
  }

  boolean suits(Channel other) {
    return other.kind == channel.kind && other.links == links;
  }

  /** Takes up a channel that suits it, and keeps no trace of the last. */
  void bind(Channel next) {
    channel = next;
  }

  /** Computes V at these powers. */
  public abstract void update(double[] powers);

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

  /** Returns the relative error of a tangent plane, beyond that of adding up its terms. */
  public double roundingError() {
    return 0;
  }

  /** Adds this side's terms; see {@link Curvature}. It may move some of them into the user's. */
  public abstract void addCurvature(
      Curvature terms, Interference user, Curvature userTerms, SymmetricMatrix matrix);
}
