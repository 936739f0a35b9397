package org.hushlink.internal.channel;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

/** A side whose V_i are not affine, and so have a gradient of their own at every point. */
abstract class NonlinearInterference extends Interference {
  /** Those of the last update. */
  final double[] powers;

  /** Where {@link #addHessian} may gather terms on the diagonal. */
  final double[] diagonal;

  private double[][] gradients = {};
  private boolean differentiated;

  NonlinearInterference(Channel channel) {
    super(channel);
    powers = new double[width];
    diagonal = new double[links];
  }

  /** Computes V at {@link #powers}. */
  abstract void evaluate();

  /** Sets the gradient of one V_i. */
  abstract void differentiate(int link, double[] gradient);

  /**
   * Splits weight × ∇²V into a ∇V ∇Vᵀ + ∇V uᵀ + u ∇Vᵀ + a remainder. Returns a, sets partner to u,
   * and sees to it that the remainder reaches the matrix.
   */
  abstract double addHessian(int link, double weight, double[] partner, SymmetricMatrix matrix);

  @Override
  void bind(Channel next) {
    super.bind(next);
    powers[0] = Double.NaN;
  }

  @Override
  public final void update(double[] next) {
    if (!Arrays.equals(next, 0, links, powers, 0, links)) {
      System.arraycopy(next, 0, powers, 0, links);
      differentiated = false;
      evaluate();
    }
  }

  /** Returns the Jacobian, a row for each link. */
  final double[][] gradients() {
    if (!differentiated) {
      gradients = gradients.length == 0 ? new double[links][width] : gradients;
      for (int i = 0; i < links; i++) {
        differentiate(i, gradients[i]);
      }
      differentiated = true;
    }
    return gradients;
  }

  @Override
  public final void multiply(double[] step, double[] out) {
    Kernels.multiply(gradients(), 0, links, step, out, links);
  }

  @Override
  public final void addTransposed(double[] weights, double[] out) {
    int padded = Kernels.padded(links);
    Kernels.forWidth(padded).addCombination(gradients(), weights, links, out, padded);
  }

  @Override
  public final void addGradient(int link, double factor, double[] out) {
    Kernels.addScaled(gradients()[link], factor, out, links);
  }

  @Override
  public final void addCurvature(
      Curvature terms, Interference user, Curvature userTerms, SymmetricMatrix matrix) {
    double[][] rows = gradients();
    Arrays.fill(diagonal, 0);
    for (int i = 0; i < links; i++) {
      if (terms.isZero(i)) {
        continue;
      }
      double[] partner = matrix.addPair(rows[i]);
      Arrays.fill(partner, links, matrix.width(), 0);
      double square = terms.square[i] + addHessian(i, terms.hessian[i], partner, matrix);
      Kernels.addScaled(rows[i], 0.5 * square, partner, links);
      if (terms.mixed[i] != 0) {
        user.addGradient(i, terms.mixed[i], partner);
      }
      partner[i] += terms.own[i];
    }
    for (int j = 0; j < links; j++) {
      matrix.addDiagonal(j, diagonal[j]);
    }
  }
}
