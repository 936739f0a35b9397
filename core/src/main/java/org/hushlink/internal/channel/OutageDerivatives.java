package org.hushlink.internal.channel;

import java.util.Arrays;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * The first and second derivatives of one link's exact effective interference, from the nodes of
 * its {@link OutageIntegral}.
 *
 * <p>In units of the nominal interference, y = (k − noise − Σ c_j)/δ, and F(c, k) = ε defines k(c).
 * The integrand's logarithm has the derivatives s/δ + r_j in c_j, with r_j = s/(1 − c_j s), and
 * −s/δ − s/(1 + ks) in k. Since r_j r_l = (r_j − r_l)/(c_j − c_l), the M² mixed derivatives follow
 * from M integrals, and a link's Hessian costs O(M²) whatever the number of nodes.
 */
final class OutageDerivatives {
  /** Interferers this close, relatively, take the limit of the difference quotient. */
  private static final double NEARLY_EQUAL = 1e-5;

  /** The interferers, which the owner fills in. */
  final double[] c;

  // The integrals of f times r_j, r_j², r_j s/δ, and r_j times the derivative in k.
  private final double[] pole;
  private final double[] poleSquared;
  private final double[] poleByShift;
  private final double[] poleByK;

  // The same without r_j: s/δ, its square, its product with the derivative in k; F_k and F_kk.
  private double shift;
  private double shiftSquared;
  private double shiftByK;
  private double slopeInK;
  private double curvatureInK;
  private double nodeScale;

  OutageDerivatives(int links) {
    c = new double[links];
    pole = new double[links];
    poleSquared = new double[links];
    poleByShift = new double[links];
    poleByK = new double[links];
  }

  /** Takes every integral that the derivatives need. */
  void integrate(OutageIntegral integral, double delta) {
    clear();
    nodeScale = 1 / integral.nodeReal[0];
    for (int n = 0; n < integral.nodes; n++) {
      addNode(integral, n, integral.k, delta);
    }
    if (integral.residue() != 0) {
      addCrossedPole(integral, delta);
    }
  }

  /** Takes the same integrals as sums of residues. */
  void sum(OutageResidues residues, double delta) {
    clear();
    nodeScale = 0;
    for (int m = 0; m < c.length; m++) {
      nodeScale = Math.max(nodeScale, 2 * c[m]);
      if (residues.terms[m] != 0) {
        addResidue(residues, m, delta);
      }
    }
  }

  private void clear() {
    Arrays.fill(pole, 0);
    Arrays.fill(poleSquared, 0);
    Arrays.fill(poleByShift, 0);
    Arrays.fill(poleByK, 0);
    shift = 0;
    shiftSquared = 0;
    shiftByK = 0;
    slopeInK = 0;
    curvatureInK = 0;
  }

  /** At s = 1/c_m, r_j is 1/(c_m − c_j); for j = m the pole is of higher order instead. */
  private void addResidue(OutageResidues residues, int m, double delta) {
    double term = residues.terms[m];
    double s = residues.inverse[m];
    double own = 1 / (c[m] + residues.k);
    double byShift = s / delta;
    double byK = -byShift - own;
    shift += term * byShift;
    shiftSquared += term * byShift * byShift;
    shiftByK += term * byShift * byK;
    slopeInK += term * byK;
    curvatureInK += term * (byK * byK + own * own);
    // The first two derivatives of ln T_m in c_m.
    double first = residues.y * s * s + s - own;
    double second = -2 * residues.y * s * s * s - s * s + own * own;
    double[] gaps = residues.inverseGaps[m];
    for (int j = 0; j < c.length; j++) {
      double part = term * gaps[j];
      pole[j] += part;
      poleSquared[j] += part * gaps[j];
      poleByShift[j] += part * byShift;
      poleByK[j] += part * byK;
      first += j == m ? 0 : s - gaps[j];
      second += j == m ? 0 : gaps[j] * gaps[j] - s * s;
    }
    pole[m] += term * first;
    poleSquared[m] += 0.5 * term * (first * first + second);
    poleByShift[m] += term * byShift * (first - s);
    poleByK[m] += term * (first * byK + byShift * s + own * own);
  }

  /** The pole at s = −1/k moves with k, at the rate s². The one at 0 has no derivatives. */
  private void addCrossedPole(OutageIntegral integral, double delta) {
    double term = integral.residue();
    double s = -1 / integral.k;
    double byShift = s / delta;
    double byK = integral.residueSlope(delta);
    double squares = 0;
    for (int j = 0; j < c.length; j++) {
      double r = s / (1 - c[j] * s);
      pole[j] += term * r;
      poleSquared[j] += term * r * r;
      poleByShift[j] += term * r * byShift;
      poleByK[j] += term * r * (byK + r);
      squares += c[j] * r * c[j] * r;
    }
    shift += term * byShift;
    shiftSquared += term * byShift * byShift;
    shiftByK += term * byShift * (byK + s);
    slopeInK += term * byK;
    curvatureInK += term * (byK * (byK + 2 * s) + s * s * squares);
  }

  private void addNode(OutageIntegral integral, int n, double k, double delta) {
    double re = integral.nodeReal[n];
    double im = integral.nodeImaginary[n];
    double termRe = integral.termReal[n];
    double termIm = integral.termImaginary[n];
    double norm = re * re + im * im;
    double inverse = 1 / (1 + 2 * k * re + k * k * norm);
    double ownRe = (re + k * norm) * inverse;
    double ownIm = im * inverse;
    double inKRe = -re / delta - ownRe;
    double inKIm = -im / delta - ownIm;
    double byShiftRe = (termRe * re - termIm * im) / delta;
    double byShiftIm = (termRe * im + termIm * re) / delta;
    double byKRe = termRe * inKRe - termIm * inKIm;
    double byKIm = termRe * inKIm + termIm * inKRe;
    shift += byShiftIm;
    shiftSquared += (byShiftRe * im + byShiftIm * re) / delta;
    shiftByK += byShiftRe * inKIm + byShiftIm * inKRe;
    slopeInK += byKIm;
    curvatureInK += byKRe * inKIm + byKIm * inKRe;
    curvatureInK += termRe * 2 * ownRe * ownIm + termIm * (ownRe * ownRe - ownIm * ownIm);
    for (int j = 0; j < c.length; j++) {
      double a = 1 - c[j] * re;
      double b = c[j] * im;
      double scale = 1 / (a * a + b * b);
      double poleRe = (re - c[j] * norm) * scale;
      double poleIm = im * scale;
      pole[j] += termRe * poleIm + termIm * poleRe;
      poleSquared[j] += termRe * 2 * poleRe * poleIm + termIm * (poleRe * poleRe - poleIm * poleIm);
      poleByShift[j] += byShiftRe * poleIm + byShiftIm * poleRe;
      poleByK[j] += byKRe * poleIm + byKIm * poleRe;
    }
  }

  /** Returns ∂k/∂c_j. */
  double slope(int j) {
    return -(shift + pole[j]) / slopeInK;
  }

  /** Returns ∂k/∂noise. */
  double noiseSlope() {
    return -shift / slopeInK;
  }

  /**
   * Does for the exact outage what {@link FadingInterference#addHessian} describes.
   *
   * @param gains ∂c_j/∂p_j times the nominal interference
   * @param weight the Hessian's weight over the nominal interference
   */
  double addHessian(double[] gains, double weight, double[] partner, SymmetricMatrix matrix) {
    double factor = -weight / slopeInK;
    for (int j = 0; j < c.length; j++) {
      partner[j] = factor * gains[j] * (shiftByK + poleByK[j]);
      double[] out = matrix.upperRow(j);
      double rowFactor = factor * gains[j];
      double common = shiftSquared + poleByShift[j];
      out[j] += rowFactor * gains[j] * (common + poleByShift[j] + 2 * poleSquared[j]);
      for (int l = j + 1; l < c.length; l++) {
        double apart = c[j] - c[l];
        double mixed =
            Math.abs(apart) > NEARLY_EQUAL * Math.abs(nodeScale - c[j])
                ? (pole[j] - pole[l]) / apart
                : 0.5 * (poleSquared[j] + poleSquared[l]);
        out[l] += rowFactor * gains[l] * (common + poleByShift[l] + mixed);
      }
    }
    return factor * curvatureInK;
  }
}
