package org.hushlink.internal.optim.ipm;

import org.hushlink.internal.linalg.Cholesky;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * The linearised optimality conditions at an {@link Iterate}, reduced to one matrix over the
 * variables. It is kept in the program's variables, not the coordinates, which saves scaling it.
 */
final class NewtonSystem {
  /** The diagonal entry that holds a fixed variable still. */
  private static final double RIGID = 1e150;

  private final Iterate at;
  private final Pairs pairs;
  private final SymmetricMatrix matrix;
  private final Cholesky cholesky;
  private final double[] diagonal;
  private final double[] direction;
  private final double[] weights;

  int threads = 1;

  /** What the last matrix needed along its diagonal to be positive definite. */
  double shift;

  NewtonSystem(Iterate at, int maxVariables) {
    this.at = at;
    pairs = at.pairs;
    matrix = new SymmetricMatrix(maxVariables);
    cholesky = new Cholesky(maxVariables);
    diagonal = new double[Kernels.padded(maxVariables)];
    direction = new double[diagonal.length];
    weights = new double[at.values.length];
  }

  /** Forms and factors the matrix, and returns whether that succeeded. */
  boolean factor() {
    matrix.clear(at.variables, threads);
    at.program.addNewtonMatrix(pairs.multiplier, pairs.stiffness, matrix);
    double tried = 0;
    for (int attempt = 0; attempt < 40; attempt++) {
      setDiagonal(tried);
      if (cholesky.factor(matrix, diagonal)) {
        shift = tried;
        return true;
      }
      double first = shift > 0 ? shift / 4 : Math.min(0.1 * at.error() / at.variables, 1e-2);
      tried = attempt == 0 ? Math.max(first, 1e-14) : 5 * tried;
    }
    return false;
  }

  private void setDiagonal(double added) {
    for (int j = 0; j < at.variables; j++) {
      double bend = at.coordinates.isLogarithmic(j) ? at.slope[j] : 0;
      double entry = pairs.stiffness[at.low(j)] + pairs.stiffness[at.high(j)] - bend + added;
      double scale = at.inverseStretch[j];
      diagonal[j] = scale > 0 ? entry * scale * scale : RIGID;
    }
  }

  /** Solves for the gaps' steps that give each pair its pull. */
  void solve() {
    int constraints = at.constraints;
    double[] gapStep = pairs.gapStep;
    System.arraycopy(at.gradient, 0, direction, 0, direction.length);
    for (int k = 0; k < constraints; k++) {
      weights[k] = pairs.pull[k] - pairs.stiffness[k] * (at.values[k] - pairs.gap[k]);
    }
    at.program.addTransposed(weights, direction);
    for (int j = 0; j < at.variables; j++) {
      direction[j] += (pairs.pull[at.low(j)] - pairs.pull[at.high(j)]) * at.inverseStretch[j];
    }
    cholesky.solve(direction);
    at.program.multiply(direction, gapStep);
    for (int k = 0; k < constraints; k++) {
      gapStep[k] += at.values[k] - pairs.gap[k];
    }
    for (int j = 0; j < at.variables; j++) {
      double move = direction[j] * at.inverseStretch[j];
      gapStep[at.low(j)] = move;
      gapStep[at.high(j)] = -move;
    }
  }

  /** Shortens a step so that no logarithmic coordinate moves further than this. */
  double capped(double length, double furthest) {
    double capped = length;
    for (int j = 0; j < at.variables; j++) {
      double move = Math.abs(pairs.gapStep[at.low(j)]);
      if (capped * move > furthest && at.coordinates.isLogarithmic(j)) {
        capped = furthest / move;
      }
    }
    return capped;
  }
}
