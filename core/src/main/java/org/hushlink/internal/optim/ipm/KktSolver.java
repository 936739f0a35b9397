package org.hushlink.internal.optim.ipm;

/**
 * Solves the reduced KKT system (H + Aᵀ S A + diagonal) x = b, where H is the Hessian of the
 * Lagrangian.
 */
interface KktSolver {
  /**
   * Takes H + Aᵀ S A from the program at an iterate, for this stiffness S, on up to this many
   * threads.
   */
  void assemble(Iterate at, double[] stiffness, int threads);

  /** Prepares for solves with this diagonal, or returns false if that is not positive definite. */
  boolean factor(double[] diagonal);

  /** Replaces b by x, or returns false on finding that the matrix is not positive definite. */
  boolean solve(double[] b);
}
