package org.hushlink.internal.linalg;

import java.util.Arrays;

/** The preconditioned conjugate gradient method for A x = b, with A symmetric. */
public final class ConjugateGradients {
  /** A linear map between padded vectors. */
  public interface Operator {
    /** Sets out to the image of x. */
    void apply(double[] x, double[] out);
  }

  /** How a solve ended. */
  public enum Convergence {
    REACHED,
    /** A is not positive definite. */
    NEGATIVE_CURVATURE,
    ITERATION_LIMIT
  }

  private final double[] residual;
  private final double[] preconditioned;
  private final double[] direction;
  private final double[] product;

  /** Makes room for vectors of this padded length. */
  public ConjugateGradients(int length) {
    residual = new double[length];
    preconditioned = new double[length];
    direction = new double[length];
    product = new double[length];
  }

  /**
   * Replaces b by x.
   *
   * @param weights the solve ends once Σ weights × |residual| is within the tolerance
   */
  public Convergence solve(
      Operator matrix,
      Operator preconditioner,
      double[] b,
      double[] weights,
      double tolerance,
      int maxIterations) {
    int length = residual.length;
    System.arraycopy(b, 0, residual, 0, length);
    Arrays.fill(b, 0);
    Arrays.fill(direction, 0);
    double lastEnergy = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < maxIterations; iteration++) {
      preconditioner.apply(residual, preconditioned);
      double energy = Kernels.dot(residual, preconditioned, length);
      if (!(energy > 0)) {
        return Convergence.REACHED;
      }
      double kept = energy / lastEnergy;
      for (int j = 0; j < length; j++) {
        direction[j] = preconditioned[j] + kept * direction[j];
      }
      lastEnergy = energy;
      matrix.apply(direction, product);
      double curvature = Kernels.dot(direction, product, length);
      if (!(curvature > 0)) {
        return Convergence.NEGATIVE_CURVATURE;
      }
      double step = energy / curvature;
      double left = 0;
      for (int j = 0; j < length; j++) {
        b[j] += step * direction[j];
        residual[j] -= step * product[j];
        left += weights[j] * Math.abs(residual[j]);
      }
      if (left <= tolerance) {
        return Convergence.REACHED;
      }
    }
    return Convergence.ITERATION_LIMIT;
  }
}
