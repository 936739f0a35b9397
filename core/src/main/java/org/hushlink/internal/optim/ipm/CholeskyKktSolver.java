package org.hushlink.internal.optim.ipm;

import org.hushlink.internal.linalg.Cholesky;
import org.hushlink.internal.linalg.DenseMatrix;

/** Forms and factors the KKT matrix: O(n³), and exact. */
final class CholeskyKktSolver implements KktSolver {
  private final DenseMatrix matrix;
  private final Cholesky cholesky;

  CholeskyKktSolver(int maxVariables) {
    matrix = new DenseMatrix(maxVariables);
    cholesky = new Cholesky(maxVariables);
  }

  @Override
  public void assemble(Iterate at, double[] stiffness, int threads) {
    matrix.clear(at.variables, threads);
    at.program.addNewtonMatrix(at.pairs.multiplier, stiffness, matrix);
  }

  @Override
  public boolean factor(double[] diagonal) {
    return cholesky.factor(matrix, diagonal);
  }

  @Override
  public boolean solve(double[] b) {
    cholesky.solve(b);
    return true;
  }
}
