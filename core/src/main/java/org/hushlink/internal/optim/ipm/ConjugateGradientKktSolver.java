package org.hushlink.internal.optim.ipm;

import java.util.Arrays;
import org.hushlink.internal.linalg.Cholesky;
import org.hushlink.internal.linalg.ConjugateGradients;
import org.hushlink.internal.linalg.DenseMatrix;
import org.hushlink.internal.linalg.ImplicitMatrix;
import org.hushlink.internal.linalg.Kernels;

/**
 * Solves the KKT system by conjugate gradients, without forming its matrix: O(n²) an iteration.
 *
 * <p>The barrier makes the rows of binding constraints stiffer than the rest by many decades. So
 * the preconditioner is D + Vᵀ V, where V holds the stiffest rows exactly and D is the diagonal of
 * everything else; the Woodbury identity inverts it.
 */
final class ConjugateGradientKktSolver implements KktSolver {
  private static final int EXACT_ROWS = 32;
  private static final int MAX_ITERATIONS = 150;

  /** The residual that is left, as a share of the iterate's error. */
  private static final double ROUGH = 1e-2;

  /** Near the end it is this share of the error for one variable, as certificates need. */
  private static final double FINE = 1e-2;

  private final ImplicitMatrix matrix;
  private final ConjugateGradients iteration;
  private final double[][] stiffRows;
  private final DenseMatrix capacitance = new DenseMatrix(EXACT_ROWS);
  private final Cholesky capacitanceFactor = new Cholesky(EXACT_ROWS);
  private final double[] along = new double[EXACT_ROWS];
  private final double[] otherStiffness;
  private final double[] ownDiagonal;
  private final double[] added;
  private final double[] inverseDiagonal;
  private final double[] scaled;
  private final double[] weights;
  private int variables;
  private int stiffCount;
  private double tolerance;
  private boolean struggled;

  ConjugateGradientKktSolver(int maxVariables, int maxConstraints) {
    int width = Kernels.padded(maxVariables);
    matrix = new ImplicitMatrix(maxVariables);
    iteration = new ConjugateGradients(width);
    stiffRows = new double[EXACT_ROWS][width];
    otherStiffness = new double[maxConstraints];
    ownDiagonal = new double[width];
    added = new double[width];
    inverseDiagonal = new double[width];
    scaled = new double[width];
    weights = new double[width];
  }

  /** Returns whether a solve since the last assembly ran out of iterations. */
  boolean struggled() {
    return struggled;
  }

  @Override
  public void assemble(Iterate at, double[] stiffness, int threads) {
    variables = at.variables;
    struggled = false;
    tolerance = Math.min(1, at.error()) * (at.error() > 1e-5 ? ROUGH : FINE / variables);
    Arrays.fill(weights, 0);
    for (int j = 0; j < variables; j++) {
      weights[j] = at.inverseStretch[j] > 0 ? 1 / at.inverseStretch[j] : 0;
    }
    System.arraycopy(stiffness, 0, otherStiffness, 0, at.constraints);
    takeStiffestRows(at);
    matrix.clear(variables);
    at.program.addNewtonMatrix(at.pairs.multiplier, otherStiffness, matrix);
    matrix.diagonal(ownDiagonal);
  }

  private void takeStiffestRows(Iterate at) {
    double[] unit = new double[at.constraints];
    stiffCount = Math.min(EXACT_ROWS, at.constraints);
    for (int r = 0; r < stiffCount; r++) {
      int stiffest = 0;
      for (int k = 1; k < at.constraints; k++) {
        stiffest = otherStiffness[k] > otherStiffness[stiffest] ? k : stiffest;
      }
      unit[stiffest] = Math.sqrt(otherStiffness[stiffest]);
      Arrays.fill(stiffRows[r], 0);
      at.program.addTransposed(unit, stiffRows[r]);
      unit[stiffest] = 0;
      otherStiffness[stiffest] = 0;
    }
  }

  @Override
  public boolean factor(double[] diagonal) {
    Arrays.fill(added, 0);
    Arrays.fill(inverseDiagonal, 0);
    for (int j = 0; j < variables; j++) {
      added[j] = diagonal[j];
      double stiff = 0;
      for (int r = 0; r < stiffCount; r++) {
        stiff += stiffRows[r][j] * stiffRows[r][j];
      }
      double rest = ownDiagonal[j] + added[j];
      if (!(rest + stiff > 0)) {
        return false;
      }
      // An entry that is tiny beside the stiff rows' would be lost in Woodbury's subtraction.
      inverseDiagonal[j] = 1 / Math.max(Math.abs(rest), 1e-11 * stiff);
    }
    capacitance.clear(stiffCount, 1);
    for (int r = 0; r < stiffCount; r++) {
      scale(stiffRows[r], scaled);
      Kernels.multiply(stiffRows, r, stiffCount, scaled, capacitance.upperRow(r), variables);
    }
    Arrays.fill(along, 1);
    return capacitanceFactor.factor(capacitance, along);
  }

  @Override
  public boolean solve(double[] b) {
    ConjugateGradients.Convergence convergence =
        iteration.solve(this::multiply, this::precondition, b, weights, tolerance, MAX_ITERATIONS);
    struggled |= convergence == ConjugateGradients.Convergence.ITERATION_LIMIT;
    return convergence != ConjugateGradients.Convergence.NEGATIVE_CURVATURE;
  }

  private void multiply(double[] x, double[] out) {
    matrix.multiply(x, out);
    for (int j = 0; j < variables; j++) {
      out[j] += added[j] * x[j];
    }
    Kernels.multiply(stiffRows, 0, stiffCount, x, along, variables);
    Kernels.forWidth(out.length).addCombination(stiffRows, along, stiffCount, out, out.length);
  }

  private void precondition(double[] residual, double[] out) {
    scale(residual, out);
    Arrays.fill(along, 0);
    Kernels.multiply(stiffRows, 0, stiffCount, out, along, variables);
    capacitanceFactor.solve(along);
    Arrays.fill(scaled, 0);
    Kernels.forWidth(out.length).addCombination(stiffRows, along, stiffCount, scaled, out.length);
    for (int j = 0; j < variables; j++) {
      out[j] -= inverseDiagonal[j] * scaled[j];
    }
  }

  private void scale(double[] vector, double[] out) {
    for (int j = 0; j < out.length; j++) {
      out[j] = inverseDiagonal[j] * vector[j];
    }
  }
}
