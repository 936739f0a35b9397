package org.hushlink.internal.channel;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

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
class FadingInterference extends NonlinearInterference {
  /** The error after a relative step this small is below rounding. */
  private static final double LAST_STEP = 2e-4;

  double spread;
  private double steady;
  private double target;

  /** An eavesdropper has one row of gains for all links, each of which leaves out its own. */
  private final boolean sharesRow;

  /** 1/D for each link. */
  private final double[] inverseSlope;

  /** Each link's first Newton step from 0. */
  private final double[] leftmost;

  /** Each root over that step, which changes little between updates. */
  private final double[] rootRatio;

  /** 1 + steady Σ c_j. */
  private final double[] linear;

  private final int[] unsettled;

  FadingInterference(Channel channel) {
    super(channel);
    sharesRow = channel.kind == Channel.Kind.RAYLEIGH_EAVESDROPPER;
    inverseSlope = new double[links];
    rootRatio = new double[links];
    leftmost = new double[links];
    linear = new double[links];
    unsettled = new int[links];
  }

  @Override
  void bind(Channel next) {
    super.bind(next);
    steady = sharesRow ? 0 : 1;
    spread = sharesRow ? 1 : next.delta;
    target =
        sharesRow ? -Math.log(next.probability) : 1 - spread * Elementary.log1p(-next.probability);
    Arrays.fill(rootRatio, 1);
  }

  /** Returns the mean gains that a link meets. */
  final double[] gains(int link) {
    return channel.gains[sharesRow ? 0 : link];
  }

  /** All links take each step together, so that the processor can overlap their work. */
  @Override
  void evaluate() {
    for (int i = 0; i < links; i++) {
      double total = received(i);
      linear[i] = 1 + steady * total;
      leftmost[i] = target / (linear[i] + spread * total);
      unsettled[i] = i;
    }
    int count = links;
    for (int iteration = 0; iteration < 100 && count > 0; iteration++) {
      int left = 0;
      for (int k = 0; k < count; k++) {
        int i = unsettled[k];
        unsettled[left] = i;
        left += Math.abs(step(i)) <= LAST_STEP ? 0 : 1;
      }
      count = left;
    }
    for (int i = 0; i < links; i++) {
      value[i] = 1 / (leftmost[i] * rootRatio[i]);
    }
  }

  /** Returns the sum of one link's c_j. */
  final double received(int link) {
    double[] row = gains(link);
    double own = powers[link];
    powers[link] = sharesRow ? 0 : own;
    double sum = Kernels.dot(row, powers, Kernels.padded(links));
    powers[link] = own;
    return sum;
  }

  /**
   * Moves one root, and returns the relative Newton step. The equation is concave and rising, so
   * Newton's method climbs to the root from the left. Near the root, two more terms of the inverse
   * series make each step of fourth order.
   */
  private double step(int link) {
    double[] row = gains(link);
    double own = powers[link];
    powers[link] = sharesRow ? 0 : own;
    double x = leftmost[link] * rootRatio[link];
    // One logarithm serves the whole sum: excess is Π(1 + c_j x) − 1.
    double excess = 0;
    double shares = 0;
    double squares = 0;
    double cubes = 0;
    for (int j = 0; j < links; j++) {
      double term = row[j] * powers[j] * x;
      double share = term / (1 + term);
      excess = excess * (1 + term) + term;
      shares += share;
      squares += share * share;
      cubes += share * share * share;
    }
    powers[link] = own;
    double perSlope = 1 / (linear[link] * x + spread * shares);
    double step = (target - linear[link] * x - spread * Elementary.log1p(excess)) * perSlope;
    double second = 0.5 * spread * squares * perSlope;
    double third = 2 * second * second - spread * cubes * perSlope * (1 / 3.0);
    double rise = Math.abs(step) < 0.5 ? step * (1 + step * (second + step * third)) : step;
    double ratio = rootRatio[link] + rootRatio[link] * rise;
    // Overflow can only happen right of the root, and ends here too.
    rootRatio[link] = ratio > 1 ? ratio : 1;
    return step;
  }

  @Override
  void differentiate(int link, double[] gradient) {
    double x = 1 / value[link];
    double[] row = gains(link);
    for (int j = 0; j < links; j++) {
      gradient[j] = row[j] * (steady + spread / (1 + row[j] * powers[j] * x));
    }
    gradient[link] = sharesRow ? 0 : gradient[link];
    inverseSlope[link] = value[link] / (1 + Kernels.dot(gradient, powers, width));
    Kernels.scale(gradient, inverseSlope[link], gradient, width);
  }

  @Override
  public double intercept(int link) {
    gradients();
    return inverseSlope[link];
  }

  /** An error in the logarithm moves the root by at most the target over the equation's slope. */
  @Override
  public final double roundingError() {
    return Elementary.LOG_ERROR * (2 + target);
  }

  @Override
  double addHessian(int link, double weight, double[] partner, SymmetricMatrix matrix) {
    double x = 1 / value[link];
    double factor = -weight * spread * x * inverseSlope[link];
    double[] row = gains(link);
    double square = 0;
    for (int j = 0; j < links; j++) {
      double slope = sharesRow && j == link ? 0 : row[j] / (1 + row[j] * powers[j] * x);
      double share = slope * powers[j] * x;
      diagonal[j] += factor * slope * slope;
      partner[j] = -factor * slope * share;
      square += share * share;
    }
    return factor * square;
  }
}
