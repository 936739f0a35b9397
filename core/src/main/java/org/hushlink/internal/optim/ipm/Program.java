package org.hushlink.internal.optim.ipm;

import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * A smooth program: maximise f(v) subject to c(v) ≥ 0 and finite bounds on every variable. It need
 * not be convex. The solver's tolerances are absolute in f, so f should be scaled to about 1.
 *
 * <p>The Jacobian A of c is never asked for, only products with it, so a program can use whatever
 * structure it has. All derivatives are at the point of the last {@link #evaluate} call, and are
 * asked for only after {@link #differentiate}. Vectors over the variables are {@linkplain
 * org.hushlink.internal.linalg.Kernels#padded padded} with zeros, and must stay so.
 */
public interface Program {
  /** Returns the number of variables. */
  int variables();

  /** Returns the number of constraints c, not counting bounds. */
  int constraints();

  /** Returns a variable's lower bound. */
  double lower(int variable);

  /**
   * Returns a variable's upper bound; if that is not above the lower one, the variable is fixed.
   */
  double upper(int variable);

  /**
   * Returns the scale on which a variable moves: the solver steps in ln(v + offset), where lower +
   * offset must be positive. An infinite offset asks for plain steps in v.
   */
  double offset(int variable);

  /** Fills in c(v) and returns f(v), or NaN where the program is not defined. */
  double evaluate(double[] v, double[] constraints);

  /** Prepares the derivatives, and sets the gradient of f for each variable. */
  void differentiate(double[] gradient);

  /** Sets out to A × step. */
  void multiply(double[] step, double[] out);

  /** Adds Aᵀ × weights to out. */
  void addTransposed(double[] weights, double[] out);

  /** Adds −∇²f − Σ multipliers[k] ∇²c_k + Aᵀ diag(stiffness) A to the matrix. */
  void addNewtonMatrix(double[] multipliers, double[] stiffness, SymmetricMatrix matrix);
}
