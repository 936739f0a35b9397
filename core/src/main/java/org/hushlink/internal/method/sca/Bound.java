package org.hushlink.internal.method.sca;

import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * A concave function of a step's {@link Variables}, built at the {@link ExpansionPoint}. All but
 * the trust regions lie below one of the problem's functions, and share its value and gradient at
 * the iterate. A function that the paper bounds from above appears with its sign turned.
 */
interface Bound {
  /** Returns the variables on which it depends. */
  int[] support();

  /** Takes its coefficients from the iterate, which has moved. */
  default void anchor() {}

  double value(double[] v);

  /** Adds weight × the gradient to out. */
  void addGradient(double[] v, double weight, double[] out);

  /** Adds −weight × the Hessian to the matrix. */
  default void addCurvature(double[] v, double weight, SymmetricMatrix matrix) {}
}
