package org.hushlink.internal.method.local;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.problem.Curvature;
import org.hushlink.internal.problem.RateModel;

/**
 * Functions that each depend on one link's power p, its K, its J at one tap, and perhaps one extra
 * variable t. {@link RowFormulas} fills in their partial derivatives; this class applies the chain
 * rule through the model, without ever forming a Jacobian.
 */
final class Rows {
  static final int NO_EXTRA = -1;

  final int[] link;
  final int[] tap;
  final int[] extra;

  /** e^rate − 1, for the secrecy rate that a headroom row asks for. */
  final double[] threshold;

  /**
   * The parts of a headroom row's need that come from the rate and from the leak; they sum to 1.
   */
  final double[] rateShare;

  final double[] leakShare;

  final double[] dP;
  final double[] dK;
  final double[] dJ;
  final double[] dT;
  final double[] dPP;
  final double[] dKK;
  final double[] dJJ;
  final double[] dPK;
  final double[] dPJ;
  final double[] dTT;
  final double[] dTP;
  final double[] dTJ;
  int count;

  private final RateModel model;
  private final double[] atUser;
  private final double[][] atTap;
  private final double[] column;

  Rows(RateModel model, int capacity) {
    this.model = model;
    link = new int[capacity];
    tap = new int[capacity];
    extra = new int[capacity];
    threshold = new double[capacity];
    rateShare = new double[capacity];
    leakShare = new double[capacity];
    dP = new double[capacity];
    dK = new double[capacity];
    dJ = new double[capacity];
    dT = new double[capacity];
    dPP = new double[capacity];
    dKK = new double[capacity];
    dJJ = new double[capacity];
    dPK = new double[capacity];
    dPJ = new double[capacity];
    dTT = new double[capacity];
    dTP = new double[capacity];
    dTJ = new double[capacity];
    atUser = new double[Kernels.padded(model.links)];
    atTap = new double[model.taps.length][model.links];
    column = new double[Kernels.padded(model.links)];
  }

  /** Appends a row in which the extra variable, if any, appears as a plain −t. */
  void add(int ofLink, int ofTap, int extraVariable, double ofThreshold) {
    int k = count++;
    link[k] = ofLink;
    tap[k] = ofTap;
    extra[k] = extraVariable;
    threshold[k] = ofThreshold;
    dT[k] = -1;
    dTT[k] = 0;
    dTP[k] = 0;
    dTJ[k] = 0;
  }

  /** Sets out[k] to row k's change along a step, for the first rows. */
  void multiply(int rows, double[] step, double[] out) {
    model.user.multiply(step, atUser);
    for (int e = 0; e < atTap.length; e++) {
      model.taps[e].multiply(step, atTap[e]);
    }
    for (int k = 0; k < rows; k++) {
      int i = link[k];
      double change = dP[k] * step[i] + dK[k] * atUser[i] + dJ[k] * atTap[tap[k]][i];
      out[k] = extra[k] == NO_EXTRA ? change : change + dT[k] * step[extra[k]];
    }
  }

  /** Adds the weighted gradients of a range of rows to out. */
  void addTransposed(int from, int to, double[] weights, double[] out) {
    clearSides();
    for (int k = from; k < to; k++) {
      int i = link[k];
      double weight = weights[k];
      out[i] += weight * dP[k];
      atUser[i] += weight * dK[k];
      atTap[tap[k]][i] += weight * dJ[k];
      if (extra[k] != NO_EXTRA) {
        out[extra[k]] += weight * dT[k];
      }
    }
    addSides(out);
  }

  /** Gathers stiffness × ∇row ∇rowᵀ − multiplier × ∇²row for one row, as far as the powers go. */
  void gatherCurvature(int k, double multiplier, double stiffness, SymmetricMatrix matrix) {
    int i = link[k];
    Curvature user = model.userCurvature;
    Curvature side = model.tapCurvature[tap[k]];
    double byP = stiffness * dP[k];
    double byK = stiffness * dK[k];
    matrix.upperRow(i)[i] += byP * dP[k] - multiplier * dPP[k];
    user.hessian[i] -= multiplier * dK[k];
    user.square[i] += byK * dK[k] - multiplier * dKK[k];
    user.own[i] += byP * dK[k] - multiplier * dPK[k];
    side.hessian[i] -= multiplier * dJ[k];
    side.square[i] += stiffness * dJ[k] * dJ[k] - multiplier * dJJ[k];
    side.own[i] += byP * dJ[k] - multiplier * dPJ[k];
    side.mixed[i] += byK * dJ[k];
  }

  /** Adds the same terms for the extra variable that a range of rows shares. */
  void addExtraColumn(
      int from, int to, double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    clearSides();
    Arrays.fill(column, 0);
    double corner = 0;
    for (int k = from; k < to; k++) {
      int i = link[k];
      double byT = stiffness[k] * dT[k];
      corner += byT * dT[k] - multipliers[k] * dTT[k];
      column[i] += byT * dP[k] - multipliers[k] * dTP[k];
      atUser[i] += byT * dK[k];
      atTap[tap[k]][i] += byT * dJ[k] - multipliers[k] * dTJ[k];
    }
    if (link[from] == link[to - 1]) {
      addSidesOf(link[from], column);
    } else {
      addSides(column);
    }
    int t = extra[from];
    for (int j = 0; j < model.links; j++) {
      matrix.upperRow(j)[t] += column[j];
    }
    matrix.upperRow(t)[t] += corner;
  }

  private void clearSides() {
    Arrays.fill(atUser, 0);
    for (double[] weights : atTap) {
      Arrays.fill(weights, 0);
    }
  }

  private void addSides(double[] out) {
    for (int e = 0; e < atTap.length; e++) {
      model.taps[e].addTransposed(atTap[e], out);
    }
    model.user.addTransposed(atUser, out);
  }

  private void addSidesOf(int i, double[] out) {
    for (int e = 0; e < atTap.length; e++) {
      model.taps[e].addGradient(i, atTap[e][i], out);
    }
    model.user.addGradient(i, atUser[i], out);
  }
}
