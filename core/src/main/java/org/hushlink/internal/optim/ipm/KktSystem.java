package org.hushlink.internal.optim.ipm;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The linearised KKT conditions at an {@link Iterate}, reduced to one matrix over the variables. It
 * is kept in the program's variables, not the coordinates, which saves scaling it. Where it is not
 * positive definite, a multiple of the identity is added.
 */
final class KktSystem {
  /** The diagonal entry that holds a fixed variable still. */
  private static final double RIGID = 1e150;

  /** Above this many variables, conjugate gradients are the faster. */
  private static final int MOST_FOR_CHOLESKY = 200;

  /** Where conjugate gradients struggle, Cholesky takes over up to this many variables. */
  private static final int MOST_FOR_FALLBACK = 4100;

  private static final int MAX_REGULARISATIONS = 40;

  /**
   * Near the edge of feasibility the multipliers are huge, and the rounding of rows stiffer than
   * this would drown the Hessian. Such a row is softened by a proximal term on its multiplier (dual
   * regularisation), which leaves the solution as it is.
   */
  private static final double MOST_STIFFNESS = 1e11;

  /** A row must stay this much stiffer than its multiplier is large, or that converges slowly. */
  private static final double STIFFNESS_PER_MULTIPLIER = 1e7;

  /** What is added to each constraint's linearisation; see {@link TrialPoint#addCurvature}. */
  final double[] secondOrder;

  int threads = 1;

  private final Iterate at;
  private final ComplementarityPairs pairs;
  private final int maxVariables;
  private final double[] diagonal;
  private final double[] direction;
  private final double[] weights;
  private final double[] stiffness;
  private @Nullable CholeskyKktSolver direct;
  private @Nullable ConjugateGradientKktSolver iterative;

  @SuppressWarnings("NullAway.Init") // Every use follows a reset.
  private KktSolver solver;

  /** What the last matrix needed along its diagonal to be positive definite. */
  private double regularisation;

  private int attempts;

  KktSystem(Iterate at, int maxVariables) {
    this.at = at;
    this.maxVariables = maxVariables;
    pairs = at.pairs;
    diagonal = new double[Kernels.padded(maxVariables)];
    direction = new double[diagonal.length];
    weights = new double[at.values.length];
    stiffness = new double[at.values.length];
    secondOrder = new double[at.values.length];
  }

  /** Chooses the solver for a new program. */
  void reset(boolean wantsDirect) {
    regularisation = 0;
    if (wantsDirect || at.variables <= MOST_FOR_CHOLESKY) {
      solver = direct();
    } else {
      iterative = new ConjugateGradientKktSolver(maxVariables, weights.length);
      solver = iterative;
    }
  }

  private KktSolver direct() {
    if (direct == null) {
      direct = new CholeskyKktSolver(maxVariables);
    }
    return direct;
  }

  /** Forms and factors the matrix, and returns whether that succeeded. */
  boolean factor() {
    if (iterative != null
        && solver == iterative
        && iterative.struggled()
        && maxVariables <= MOST_FOR_FALLBACK) {
      solver = direct();
    }
    for (int k = 0; k < at.constraints; k++) {
      stiffness[k] = pairs.stiffness[k];
      if (stiffness[k] > MOST_STIFFNESS) {
        double most = Math.max(MOST_STIFFNESS, STIFFNESS_PER_MULTIPLIER * pairs.multiplier[k]);
        stiffness[k] = Math.min(stiffness[k], most);
      }
    }
    solver.assemble(at, stiffness, threads);
    forgetSecondOrder();
    attempts = 0;
    double first =
        regularisation > 0 ? regularisation / 4 : Math.min(0.1 * at.error() / at.variables, 1e-2);
    regularisation = 0;
    return factorWithDiagonal() || regularise(Math.max(first, 1e-14));
  }

  void forgetSecondOrder() {
    Arrays.fill(secondOrder, 0, at.constraints, 0);
  }

  private boolean regularise(double first) {
    for (regularisation = first; attempts++ < MAX_REGULARISATIONS; regularisation *= 5) {
      if (factorWithDiagonal()) {
        return true;
      }
    }
    return false;
  }

  private boolean factorWithDiagonal() {
    for (int j = 0; j < at.variables; j++) {
      double bend = at.coordinates.isLogarithmic(j) ? at.slope[j] : 0;
      double entry = pairs.stiffness[at.low(j)] + pairs.stiffness[at.high(j)] - bend;
      double scale = at.inverseStretch[j];
      diagonal[j] = scale > 0 ? (entry + regularisation) * scale * scale : RIGID;
    }
    return solver.factor(diagonal);
  }

  /** Solves for the gaps' steps that give each pair its pull. */
  void solve() {
    // An iterative solver learns only now whether the matrix is positive definite.
    do {
      setRightSide();
    } while (!solver.solve(direction)
        && regularise(Math.max(5 * regularisation, 0.1 * Math.min(1, at.error()) / at.variables)));
    double[] gapStep = pairs.gapStep;
    at.program.multiply(direction, gapStep);
    for (int k = 0; k < at.constraints; k++) {
      gapStep[k] += infeasibility(k);
      if (stiffness[k] < pairs.stiffness[k]) {
        double kept = stiffness[k] / pairs.stiffness[k];
        double aimed = (pairs.pull[k] - pairs.multiplier[k]) / pairs.stiffness[k];
        gapStep[k] = kept * gapStep[k] + (1 - kept) * aimed;
      }
    }
    for (int j = 0; j < at.variables; j++) {
      double move = direction[j] * at.inverseStretch[j];
      gapStep[at.low(j)] = move;
      gapStep[at.high(j)] = -move;
    }
  }

  private void setRightSide() {
    System.arraycopy(at.gradient, 0, direction, 0, direction.length);
    for (int k = 0; k < at.constraints; k++) {
      double pull = pairs.pull[k];
      if (stiffness[k] < pairs.stiffness[k]) {
        pull += (1 - stiffness[k] / pairs.stiffness[k]) * (pairs.multiplier[k] - pull);
      }
      weights[k] = pull - stiffness[k] * infeasibility(k);
    }
    at.program.addTransposed(weights, direction);
    for (int j = 0; j < at.variables; j++) {
      direction[j] += (pairs.pull[at.low(j)] - pairs.pull[at.high(j)]) * at.inverseStretch[j];
    }
  }

  private double infeasibility(int k) {
    return at.values[k] - pairs.gap[k] + secondOrder[k];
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
