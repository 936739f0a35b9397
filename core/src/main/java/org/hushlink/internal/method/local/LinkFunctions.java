package org.hushlink.internal.method.local;

import java.util.Arrays;
import org.hushlink.internal.certificate.DualCertificate;
import org.hushlink.internal.channel.Curvature;
import org.hushlink.internal.channel.Interference;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;

/**
 * The rows of a program: functions that each depend on one link's power p, its K, its J at one
 * eavesdropper, and perhaps one epigraph variable t. {@link LinkFormulas} fills in their partial
 * derivatives at the {@link #point}; this class applies the chain rule, without forming a Jacobian.
 */
final class LinkFunctions {
  static final int NO_EPIGRAPH = -1;

  final Point point;
  final int[] link;

  /** Or {@link DualCertificate#NO_EAVESDROPPER}. */
  final int[] eavesdropper;

  final int[] epigraph;

  /** Whether the row is a floor on the link's own rate. */
  final boolean[] isRateFloor;

  /** e^rate − 1, for the rate that a margin row asks for. */
  final double[] threshold;

  /** The parts of a margin row's need that come from the rate and from the leak; they sum to 1. */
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
  final double[] dKJ;
  final double[] dTT;
  final double[] dTP;
  final double[] dTJ;
  int count;

  private final int links;
  private final double[] atUser;

  /** One for each eavesdropper, after a first that takes the zeros of rows without one. */
  private final double[][] atEavesdropper;

  private final Curvature[] eavesdropperCurvature;
  private final Curvature userCurvature;
  private final double[] column;

  LinkFunctions(Problem problem, int capacity) {
    point = new Point(problem);
    links = problem.links;
    link = new int[capacity];
    eavesdropper = new int[capacity];
    epigraph = new int[capacity];
    isRateFloor = new boolean[capacity];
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
    dKJ = new double[capacity];
    dTT = new double[capacity];
    dTP = new double[capacity];
    dTJ = new double[capacity];
    atUser = new double[Kernels.padded(links)];
    atEavesdropper = new double[problem.eavesdroppers.length + 1][links];
    eavesdropperCurvature = new Curvature[atEavesdropper.length];
    Arrays.setAll(eavesdropperCurvature, e -> new Curvature(links));
    userCurvature = new Curvature(links);
    column = new double[Kernels.padded(links)];
  }

  /** Appends a row in which the epigraph variable, if any, appears as a plain −t. */
  int add(int ofLink, int ofEavesdropper, int epigraphVariable, double ofThreshold) {
    int k = count++;
    link[k] = ofLink;
    eavesdropper[k] = ofEavesdropper;
    epigraph[k] = epigraphVariable;
    threshold[k] = ofThreshold;
    isRateFloor[k] = false;
    dT[k] = -1;
    dKJ[k] = 0;
    dTT[k] = 0;
    dTP[k] = 0;
    dTJ[k] = 0;
    return k;
  }

  /** Adds a margin row to a certificate, for a threshold that may be another than its own. */
  void addTo(DualCertificate certificate, int k, double multiplier, double claimed) {
    certificate.addFloor(link[k], eavesdropper[k], multiplier, rateShare[k], leakShare[k], claimed);
  }

  /** Sets out[k] to row k's change along a step, for the first rows. */
  void multiply(int rows, double[] step, double[] out) {
    if (rows == 0) {
      return;
    }
    point.user().multiply(step, atUser);
    for (int e = 0; e < point.eavesdroppers.length; e++) {
      point.eavesdroppers[e].multiply(step, atEavesdropper[e + 1]);
    }
    for (int k = 0; k < rows; k++) {
      int i = link[k];
      double change =
          dP[k] * step[i] + dK[k] * atUser[i] + dJ[k] * atEavesdropper[eavesdropper[k] + 1][i];
      out[k] = epigraph[k] == NO_EPIGRAPH ? change : change + dT[k] * step[epigraph[k]];
    }
  }

  /** Adds the weighted gradients of a range of rows to out. */
  void addTransposed(int from, int to, double[] weights, double[] out) {
    if (from == to) {
      return;
    }
    clearSides();
    for (int k = from; k < to; k++) {
      int i = link[k];
      double weight = weights[k];
      out[i] += weight * dP[k];
      atUser[i] += weight * dK[k];
      atEavesdropper[eavesdropper[k] + 1][i] += weight * dJ[k];
      if (epigraph[k] != NO_EPIGRAPH) {
        out[epigraph[k]] += weight * dT[k];
      }
    }
    addSides(out);
  }

  /** Gathers stiffness × ∇row ∇rowᵀ − multiplier × ∇²row for one row, as far as the powers go. */
  void gatherCurvature(int k, double multiplier, double stiffness, SymmetricMatrix matrix) {
    int i = link[k];
    Curvature user = userCurvature;
    Curvature side = eavesdropperCurvature[eavesdropper[k] + 1];
    double byP = stiffness * dP[k];
    double byK = stiffness * dK[k];
    matrix.addDiagonal(i, byP * dP[k] - multiplier * dPP[k]);
    user.hessian[i] -= multiplier * dK[k];
    user.square[i] += byK * dK[k] - multiplier * dKK[k];
    user.own[i] += byP * dK[k] - multiplier * dPK[k];
    side.hessian[i] -= multiplier * dJ[k];
    side.square[i] += stiffness * dJ[k] * dJ[k] - multiplier * dJJ[k];
    side.own[i] += byP * dJ[k] - multiplier * dPJ[k];
    side.mixed[i] += byK * dJ[k] - multiplier * dKJ[k];
  }

  /** Adds the gathered curvature to the matrix, and clears it for the next time. */
  void flushCurvature(SymmetricMatrix matrix) {
    Interference user = point.user();
    for (int e = 0; e < point.eavesdroppers.length; e++) {
      point.eavesdroppers[e].addCurvature(
          eavesdropperCurvature[e + 1], user, userCurvature, matrix);
      eavesdropperCurvature[e + 1].clear();
    }
    user.addCurvature(userCurvature, user, userCurvature, matrix);
    userCurvature.clear();
  }

  /** Adds the same terms for the epigraph variable that a range of rows shares. */
  void addEpigraphColumn(
      int from, int to, double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    clearSides();
    Arrays.fill(column, 0);
    double corner = 0;
    boolean oneLink = true;
    for (int k = from; k < to; k++) {
      int i = link[k];
      double byT = stiffness[k] * dT[k];
      oneLink &= i == link[from];
      corner += byT * dT[k] - multipliers[k] * dTT[k];
      column[i] += byT * dP[k] - multipliers[k] * dTP[k];
      atUser[i] += byT * dK[k];
      atEavesdropper[eavesdropper[k] + 1][i] += byT * dJ[k] - multipliers[k] * dTJ[k];
    }
    if (oneLink) {
      addSidesOf(link[from], column);
    } else {
      addSides(column);
    }
    matrix.addColumn(epigraph[from], column, links);
    matrix.addDiagonal(epigraph[from], corner);
  }

  private void clearSides() {
    Arrays.fill(atUser, 0);
    for (double[] weights : atEavesdropper) {
      Arrays.fill(weights, 0);
    }
  }

  private void addSides(double[] out) {
    for (int e = 0; e < point.eavesdroppers.length; e++) {
      point.eavesdroppers[e].addTransposed(atEavesdropper[e + 1], out);
    }
    point.user().addTransposed(atUser, out);
  }

  private void addSidesOf(int i, double[] out) {
    for (int e = 0; e < point.eavesdroppers.length; e++) {
      point.eavesdroppers[e].addGradient(i, atEavesdropper[e + 1][i], out);
    }
    point.user().addGradient(i, atUser[i], out);
  }
}
