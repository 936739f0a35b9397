package org.hushlink.internal.channel;

import java.util.Arrays;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * An eavesdropper with known gains g: J_i = 1 + Σ_{j≠i} g_j p_j.
 *
 * <p>All links share one sum, so every product here costs O(M) and the curvature has low rank.
 * Taking a link's own term back out of the sum would cancel badly when it dominates, which at most
 * one link can: the loudest is left out of the shared sum and handled on its own.
 */
final class KnownEavesdropperInterference extends Interference {
  private final double[] loudestGradient;
  private final double[] combined;
  private double[] gains;
  private int loudest;

  KnownEavesdropperInterference(Channel channel) {
    super(channel);
    gains = channel.gains[0];
    loudestGradient = new double[width];
    combined = new double[width];
  }

  @Override
  void bind(Channel next) {
    super.bind(next);
    gains = next.gains[0];
  }

  @Override
  public void update(double[] powers) {
    double most = -1;
    for (int j = 0; j < links; j++) {
      if (gains[j] * powers[j] > most) {
        most = gains[j] * powers[j];
        loudest = j;
      }
    }
    sumOfOthers(powers, 1, value);
  }

  @Override
  public void multiply(double[] step, double[] out) {
    sumOfOthers(step, 0, out);
  }

  private void sumOfOthers(double[] powers, double noise, double[] out) {
    double rest = noise;
    for (int j = 0; j < links; j++) {
      rest += j == loudest ? 0 : gains[j] * powers[j];
    }
    double all = rest + gains[loudest] * powers[loudest];
    for (int i = 0; i < links; i++) {
      out[i] = all - gains[i] * powers[i];
    }
    out[loudest] = rest;
  }

  /** Sums the weights before and after each link, since any one of them may dwarf the others. */
  @Override
  public void addTransposed(double[] weights, double[] out) {
    double before = 0;
    double after = 0;
    for (int j = 0, last = links - 1; j < links; j++, last--) {
      out[j] += gains[j] * before;
      out[last] += gains[last] * after;
      before += weights[j];
      after += weights[last];
    }
  }

  @Override
  public void addGradient(int link, double factor, double[] out) {
    for (int j = 0; j < links; j++) {
      out[j] += j == link ? 0 : factor * gains[j];
    }
  }

  @Override
  public void addCurvature(
      Curvature terms, Interference user, Curvature userTerms, SymmetricMatrix matrix) {
    addLoudest(terms, user, matrix);
    // For the rest, ∇J_i = g − g_i e_i: the parts in g form one pair, those in e_i are cheap.
    double squares = 0;
    for (int i = 0; i < links; i++) {
      squares += terms.square[i];
    }
    Arrays.fill(combined, 0);
    for (int i = 0; i < links; i++) {
      double gain = gains[i];
      combined[i] = gain * (0.5 * squares - terms.square[i]) + terms.own[i];
      matrix.addDiagonal(i, gain * (gain * terms.square[i] - 2 * terms.own[i]));
      userTerms.own[i] -= gain * terms.mixed[i];
    }
    user.addTransposed(terms.mixed, combined);
    double[] partner = matrix.addPair(gains);
    System.arraycopy(combined, 0, partner, 0, links);
    Arrays.fill(partner, links, matrix.width(), 0);
  }

  private void addLoudest(Curvature terms, Interference user, SymmetricMatrix matrix) {
    System.arraycopy(gains, 0, loudestGradient, 0, links);
    loudestGradient[loudest] = 0;
    double[] partner = matrix.addPair(loudestGradient);
    double half = 0.5 * terms.square[loudest];
    Arrays.fill(partner, links, matrix.width(), 0);
    for (int j = 0; j < links; j++) {
      partner[j] = half * loudestGradient[j];
    }
    user.addGradient(loudest, terms.mixed[loudest], partner);
    partner[loudest] += terms.own[loudest];
    terms.square[loudest] = 0;
    terms.mixed[loudest] = 0;
    terms.own[loudest] = 0;
  }
}
