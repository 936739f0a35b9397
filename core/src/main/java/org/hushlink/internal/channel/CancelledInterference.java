package org.hushlink.internal.channel;

import java.util.Arrays;
import org.hushlink.internal.linalg.SymmetricMatrix;

/** An eavesdropper that removes the other links, and so meets its noise alone: J = 1. */
final class CancelledInterference extends Interference {
  CancelledInterference(Channel channel) {
    super(channel);
    Arrays.fill(value, 1);
  }

  @Override
  public void update(double[] powers) {}

  @Override
  public void multiply(double[] step, double[] out) {
    Arrays.fill(out, 0, links, 0);
  }

  @Override
  public void addTransposed(double[] weights, double[] out) {}

  @Override
  public void addGradient(int link, double factor, double[] out) {}

  @Override
  public void addCurvature(
      Curvature terms, Interference user, Curvature userTerms, SymmetricMatrix matrix) {}
}
