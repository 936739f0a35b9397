package org.hushlink.internal.problem;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.network.GainError;

/**
 * A side whose gains are random, in closed form. With c_j the mean power received from link j, V =
 * 1/x solves
 *
 * <pre>(1 + steady Σ c_j) x + spread Σ ln(1 + c_j x) = target.</pre>
 *
 * A Rayleigh eavesdropper has steady = 0, spread = 1 and target = −ln(leak probability). The
 * paper's gain error has steady = 1, spread = δ and target = 1 − δ ln(1 − ε). Either way V is
 * concave in p. With q_j = 1/(1 + c_j x) and D the equation's slope in ln x, ∂V/∂c_j = (steady +
 * spread q_j)/D, and the Hessian is −(spread x/D) Σ q_j² v_j v_jᵀ with v_j = e_j − c_j x ∇V.
 */
class FadingInterference extends Interference {
  /** The error after a relative step this small is below rounding. */
  private static final double LAST_STEP = 2e-4;

  /** Row i holds the mean gains that link i meets; its entry i is ignored. */
  final double[][] gains;

  final double[][] gradients;

  /** The c_j of the link in hand. */
  final double[] received;

  /** Those of the last update. */
  final double[] powers;

  double spread;
  private double steady;
  private double target;

  /** 1/D for each link. */
  private final double[] inverseSlope;

  /** Each root over its first Newton step from 0, which changes little between updates. */
  private final double[] rootRatio;

  private final double[] diagonal;

  FadingInterference(double[][] gains, int variables) {
    super(gains.length, variables);
    this.gains = gains;
    gradients = new double[links][width];
    powers = new double[links];
    inverseSlope = new double[links];
    rootRatio = new double[links];
    received = new double[links];
    diagonal = new double[links];
  }

  final void describeRayleigh(double leakProbability) {
    steady = 0;
    spread = 1;
    target = -Math.log(leakProbability);
  }

  void describe(GainError error) {
    steady = 1;
    spread = error.delta();
    target = 1 - spread * Elementary.log1p(-error.outageProbability());
  }

  @Override
  void reload() {
    Arrays.fill(rootRatio, 1);
    powers[0] = Double.NaN;
  }

  @Override
  public final void update(double[] next) {
    if (isAt(next)) {
      return;
    }
    System.arraycopy(next, 0, powers, 0, links);
    for (int i = 0; i < links; i++) {
      level[i] = solve(i, receive(i));
    }
  }

  /** A solve often comes back to the same powers, at most rounded by a trip through watts. */
  private boolean isAt(double[] next) {
    for (int j = 0; j < links; j++) {
      if (!(Math.abs(next[j] - powers[j]) <= 5e-16 * powers[j])) {
        return false;
      }
    }
    return true;
  }

  /** Fills in the c_j of one link and returns their sum. */
  private double receive(int link) {
    double[] row = gains[link];
    double own = powers[link];
    powers[link] = 0;
    double sum = 0;
    for (int j = 0; j < links; j++) {
      received[j] = row[j] * powers[j];
      sum += received[j];
    }
    powers[link] = own;
    return sum;
  }

  /**
   * Returns V. The equation is concave and rising, so Newton's method climbs to the root from the
   * left. Near the root, two more terms of the inverse series make each step of fourth order.
   */
  double solve(int link, double total) {
    double linear = 1 + steady * total;
    double leftmost = target / (linear + spread * total);
    double x = leftmost * rootRatio[link];
    for (int iteration = 0; iteration < 100; iteration++) {
      // One logarithm serves the whole sum: excess is Π(1 + c_j x) − 1.
      double excess = 0;
      double shares = 0;
      double squares = 0;
      double cubes = 0;
      for (int j = 0; j < links; j++) {
        double term = received[j] * x;
        double share = term / (1 + term);
        excess = excess * (1 + term) + term;
        shares += share;
        squares += share * share;
        cubes += share * share * share;
      }
      double perSlope = 1 / (linear * x + spread * shares);
      double step = (target - linear * x - spread * Elementary.log1p(excess)) * perSlope;
      double second = 0.5 * spread * squares * perSlope;
      double third = 2 * second * second - spread * cubes * perSlope * (1 / 3.0);
      x += x * (Math.abs(step) < 0.5 ? step * (1 + step * (second + step * third)) : step);
      if (Math.abs(step) <= LAST_STEP) {
        break;
      }
      // Overflow can only happen right of the root, and ends here too.
      x = x > leftmost ? x : leftmost;
    }
    rootRatio[link] = x / leftmost;
    return 1 / x;
  }

  @Override
  public final void differentiate() {
    for (int i = 0; i < links; i++) {
      differentiate(i);
    }
  }

  void differentiate(int link) {
    double x = 1 / level[link];
    double[] row = gains[link];
    double[] gradient = gradients[link];
    for (int j = 0; j < links; j++) {
      gradient[j] = row[j] * (steady + spread / (1 + row[j] * powers[j] * x));
    }
    gradient[link] = 0;
    inverseSlope[link] = level[link] / (1 + dot(gradient, powers));
    Kernels.scale(gradient, inverseSlope[link], gradient, Kernels.padded(links));
  }

  @Override
  public double intercept(int link) {
    return inverseSlope[link];
  }

  @Override
  public final double quietLevel() {
    return 1 / target;
  }

  @Override
  public final void multiply(double[] step, double[] out) {
    for (int i = 0; i < links; i++) {
      out[i] = dot(gradients[i], step);
    }
  }

  @Override
  public final void addTransposed(double[] weights, double[] out) {
    int padded = Kernels.padded(links);
    Kernels.forWidth(padded).addCombination(gradients, weights, links, out, padded);
  }

  @Override
  public final void addGradient(int link, double factor, double[] out) {
    double[] gradient = gradients[link];
    for (int j = 0; j < links; j++) {
      out[j] += factor * gradient[j];
    }
  }

  @Override
  final void addCurvature(
      Curvature terms, Interference user, Curvature userTerms, SymmetricMatrix matrix) {
    Arrays.fill(diagonal, 0);
    for (int i = 0; i < links; i++) {
      double[] partner = matrix.addPair(gradients[i]);
      Arrays.fill(partner, links, matrix.width(), 0);
      double square = terms.square[i] + addHessian(i, terms.hessian[i], partner, matrix);
      addGradient(i, 0.5 * square, partner);
      if (terms.mixed[i] != 0) {
        user.addGradient(i, terms.mixed[i], partner);
      }
      partner[i] += terms.own[i];
    }
    for (int j = 0; j < links; j++) {
      matrix.upperRow(j)[j] += diagonal[j];
    }
  }

  /**
   * Splits weight × ∇²V into a ∇V ∇Vᵀ + ∇V uᵀ + u ∇Vᵀ + a remainder. Returns a, sets partner to u,
   * and sees to it that the remainder reaches the matrix.
   */
  double addHessian(int link, double weight, double[] partner, SymmetricMatrix matrix) {
    double x = 1 / level[link];
    double factor = -weight * spread * x * inverseSlope[link];
    double[] row = gains[link];
    double square = 0;
    for (int j = 0; j < links; j++) {
      double slope = j == link ? 0 : row[j] / (1 + row[j] * powers[j] * x);
      double share = slope * powers[j] * x;
      diagonal[j] += factor * slope * slope;
      partner[j] = -factor * slope * share;
      square += share * share;
    }
    return factor * square;
  }

  private double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < links; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
