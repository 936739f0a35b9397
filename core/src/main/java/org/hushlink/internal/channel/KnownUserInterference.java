package org.hushlink.internal.channel;

import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

/** Users with known gains: K_i = 1 + Σ cross[i][j] p_j. */
final class KnownUserInterference extends Interference {
  KnownUserInterference(Channel channel) {
    super(channel);
  }

  @Override
  public void update(double[] powers) {
    multiply(powers, value);
    for (int i = 0; i < links; i++) {
      value[i] += 1;
    }
  }

  @Override
  public void multiply(double[] step, double[] out) {
    Kernels.multiply(channel.gains, 0, links, step, out, links);
  }

  @Override
  public void addTransposed(double[] weights, double[] out) {
    int padded = Kernels.padded(links);
    Kernels.forWidth(padded).addCombination(channel.gains, weights, links, out, padded);
  }

  @Override
  public void addGradient(int link, double factor, double[] out) {
    Kernels.addScaled(channel.gains[link], factor, out, links);
  }

  @Override
  public void addCurvature(
      Curvature terms, Interference user, Curvature userTerms, SymmetricMatrix matrix) {
    matrix.addGram(channel.gains, terms.square, terms.own);
  }
}
