package org.hushlink.internal.channel;

/**
 * The probability of an {@link OutageIntegral} by partial fractions, which is far cheaper for a few
 * interferers of distinct strengths:
 *
 * <pre>F = Σ_m T_m,   T_m = e^(−y/c_m) c_m/(c_m + k) Π_{l≠m} c_m/(c_m − c_l).</pre>
 *
 * The terms alternate in sign, so it measures their cancellation, and says when to use the
 * integral.
 */
final class OutageResidues {
  /** With more interferers the terms nearly always cancel. */
  static final int MOST_LINKS = 24;

  /** The most by which rounding may be magnified in a first derivative. */
  private static final double MOST_CANCELLATION = 2e4;

  /** A term whose exponent is below minus this adds nothing, whatever its product. */
  private static final double VANISHING = 200;

  final int links;

  /** T_m; 0 for an interferer too weak to count. */
  final double[] terms;

  /** 1/(c_m − c_l), with 0 for l = m. */
  final double[][] inverseGaps;

  final double[] inverse;
  double k;
  double y;

  private final double[] products;
  private final double[] crowding;
  private double[] c = {};

  OutageResidues(int links) {
    this.links = links;
    terms = new double[links];
    inverseGaps = new double[links][links];
    inverse = new double[links];
    products = new double[links];
    crowding = new double[links];
  }

  /** Takes up interferers, for values of y from this one on. */
  void load(double[] interferers, double leastY) {
    c = interferers;
    for (int m = 0; m < links; m++) {
      double[] gaps = inverseGaps[m];
      double own = c[m];
      double product = own * VANISHING > leastY ? 1 : 0;
      double crowd = 1;
      for (int l = 0; product != 0 && l < links; l++) {
        gaps[l] = l == m ? 0 : 1 / (own - c[l]);
        double ratio = own * gaps[l];
        product *= l == m ? 1 : ratio;
        crowd += l == m ? 0 : Math.abs(ratio - 1);
      }
      products[m] = product;
      crowding[m] = crowd;
      inverse[m] = product == 0 ? 0 : 1 / own;
    }
  }

  /** Returns F at these values, or NaN if cancellation would spoil it. */
  double probability(double newK, double newY) {
    k = newK;
    y = newY;
    double sum = 0;
    double size = 0;
    for (int m = 0; m < links; m++) {
      terms[m] = products[m] == 0 ? 0 : products[m] * Math.exp(-y * inverse[m]) * c[m] / (c[m] + k);
      sum += terms[m];
      size += Math.abs(terms[m]) * crowding[m];
    }
    return sum > 1e-30 && size <= MOST_CANCELLATION * sum ? sum : Double.NaN;
  }

  /** Returns −dF/dy where k rises by delta for each unit of y. */
  double fall(double delta) {
    double sum = 0;
    for (int m = 0; m < links; m++) {
      sum += terms[m] * (inverse[m] + delta / (c[m] + k));
    }
    return sum;
  }
}
