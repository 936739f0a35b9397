package org.hushlink.internal.channel;

import java.util.Arrays;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * An eavesdropper with several antennas, behind the best linear (MMSE) combiner for each link.
 *
 * <p>With signatures a_j and g_i = ‖a_i‖², J_i is the least of g_i (‖u‖² + Σ_{j≠i} p_j |uᴴa_j|²)
 * over the combiners with uᴴa_i = 1. So J_i is concave, and any u gives a plane above it. The best
 * u is a multiple of R_i⁻¹a_i, where R_i = I + Σ_{j≠i} p_j a_j a_jᴴ. J_i is summed from that form,
 * in which nothing cancels and an error in u counts only to second order.
 *
 * <p>Taking link i back out of one shared covariance would cancel at high SINR. Instead the links
 * are halved again and again, so that all R_i come from M log M additions.
 */
final class ArrayInterference extends NonlinearInterference {
  private final int antennas;
  private final CovarianceFactor[] factors;
  private final double[] combiner;

  /** z[i][j] = u_iᴴa_j, with 0 for j = i. */
  private final double[][] responseReal;

  private final double[][] responseImag;
  private final double[] noiseGain;

  /** Q = AᴴR⁻¹A for the covariance R of all links, once a Hessian has needed it. */
  private double[][] gramReal = {};

  private double[][] gramImag = {};
  private boolean hasGram;

  ArrayInterference(Channel channel) {
    super(channel);
    antennas = channel.signatures[0].length / 2;
    factors = new CovarianceFactor[34 - Integer.numberOfLeadingZeros(links)];
    Arrays.setAll(factors, depth -> new CovarianceFactor(antennas));
    combiner = new double[2 * antennas];
    responseReal = new double[links][links];
    responseImag = new double[links][links];
    noiseGain = new double[links];
  }

  @Override
  boolean suits(Channel other) {
    return super.suits(other) && other.signatures[0].length == 2 * antennas;
  }

  @Override
  void evaluate() {
    hasGram = false;
    factors[0].setIdentity();
    combineEach(0, links, 0);
  }

  /** Serves a range of links, given the factor of all links outside it at this depth. */
  private void combineEach(int from, int to, int depth) {
    if (to - from == 1) {
      combine(from, factors[depth]);
      return;
    }
    int middle = (from + to) >>> 1;
    factors[depth + 1].copy(factors[depth]);
    include(middle, to, factors[depth + 1]);
    combineEach(from, middle, depth + 1);
    include(from, middle, factors[depth]);
    combineEach(middle, to, depth);
  }

  private void include(int from, int to, CovarianceFactor factor) {
    for (int j = from; j < to; j++) {
      factor.add(channel.signatures[j], powers[j]);
    }
  }

  private void combine(int link, CovarianceFactor others) {
    double gain = channel.gains[0][link];
    double[] real = responseReal[link];
    double[] imag = responseImag[link];
    System.arraycopy(channel.signatures[link], 0, combiner, 0, combiner.length);
    others.whiten(combiner);
    others.whitenTransposed(combiner);
    for (int j = 0; j < links; j++) {
      real[j] = innerReal(combiner, channel.signatures[j]);
      imag[j] = innerImag(combiner, channel.signatures[j]);
    }
    double scale = real[link] > 0 ? 1 / Math.hypot(real[link], imag[link]) : 0;
    real[link] = 0;
    imag[link] = 0;
    noiseGain[link] = scale > 0 ? gain * scale * innerReal(combiner, combiner) * scale : 1;
    double heard = 0;
    for (int j = 0; j < links; j++) {
      real[j] *= scale;
      imag[j] *= scale;
      heard += powers[j] * (real[j] * real[j] + imag[j] * imag[j]);
    }
    value[link] = noiseGain[link] + gain * heard;
  }

  @Override
  void differentiate(int link, double[] gradient) {
    double gain = channel.gains[0][link];
    double[] real = responseReal[link];
    double[] imag = responseImag[link];
    // A response that nulls a loud link is the small difference of large terms. Adding its
    // rounding error keeps the plane above J however far that link's power rises.
    double error = rounding(link);
    for (int j = 0; j < links; j++) {
      double response = Math.sqrt(gain * (real[j] * real[j] + imag[j] * imag[j]));
      double most = j == link || gain == 0 ? 0 : response + error * Math.sqrt(channel.gains[0][j]);
      gradient[j] = most * most;
    }
  }

  private double rounding(int link) {
    return 2.3e-16 * (antennas + 1) * Math.sqrt(noiseGain[link]);
  }

  @Override
  public double intercept(int link) {
    return noiseGain[link];
  }

  /** The combiner's own response is 1 only up to rounding. */
  @Override
  public double roundingError() {
    double most = 0;
    for (int i = 0; i < links; i++) {
      most = Math.max(most, 2 * rounding(i));
    }
    return most;
  }

  /** ∂²J_i/∂p_j∂p_l = 2 g_i (Q_ii |z_j|² |z_l|² − Re(z_j Q_jl conj z_l)). */
  @Override
  double addHessian(int link, double weight, double[] partner, SymmetricMatrix matrix) {
    Arrays.fill(partner, 0, links, 0);
    double gain = channel.gains[0][link];
    if (gain == 0 || weight == 0) {
      return 0;
    }
    prepareGram();
    double[] real = responseReal[link];
    double[] imag = responseImag[link];
    for (int j = 0; j < links; j++) {
      double a = -2 * weight * gain * real[j];
      double b = -2 * weight * gain * imag[j];
      double[] out = matrix.upperRow(j);
      double[] qReal = gramReal[j];
      double[] qImag = gramImag[j];
      for (int l = j; l < links; l++) {
        out[l] += (a * qReal[l] - b * qImag[l]) * real[l] + (a * qImag[l] + b * qReal[l]) * imag[l];
      }
    }
    return 2 * weight * gramReal[link][link] / gain;
  }

  private void prepareGram() {
    if (hasGram) {
      return;
    }
    if (gramReal.length == 0) {
      gramReal = new double[links][links];
      gramImag = new double[links][links];
    }
    factors[0].setIdentity();
    include(0, links, factors[0]);
    double[][] whitened = new double[links][];
    for (int l = 0; l < links; l++) {
      whitened[l] = channel.signatures[l].clone();
      factors[0].whiten(whitened[l]);
      for (int j = 0; j <= l; j++) {
        gramReal[j][l] = innerReal(whitened[j], whitened[l]);
        gramImag[j][l] = innerImag(whitened[j], whitened[l]);
      }
    }
    hasGram = true;
  }

  private static double innerReal(double[] x, double[] y) {
    double sum = 0;
    for (int n = 0; n < x.length; n++) {
      sum += x[n] * y[n];
    }
    return sum;
  }

  private static double innerImag(double[] x, double[] y) {
    double sum = 0;
    for (int n = 0; n < x.length; n += 2) {
      sum += x[n] * y[n + 1] - x[n + 1] * y[n];
    }
    return sum;
  }
}
