package org.hushlink.internal.channel;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Users under gain error, with the true outage probability. K is the interference at which the true
 * gains leave the SINR below (stated gain × power)/K with the allowed probability.
 *
 * <p>While K is at most the nominal interference I = 1 + Σ c_j, the paper's closed form is exact
 * and is used. Above, it is too low, and is the left end of a search on the {@link OutageIntegral}.
 */
final class ExactOutageInterference extends FadingInterference {
  /** The probability is matched to this relative error before one last Newton step. */
  private static final double CLOSE = 1e-7;

  private final OutageIntegral integral = new OutageIntegral();
  private final @Nullable OutageResidues residues;
  private final OutageDerivatives[] derivatives;

  /** I for the links that needed the integral, else 0. */
  private final double[] nominal;

  /** How far (K/I − 1)/δ was above the closed form's at the last update. */
  private final double[] lastExcess;

  ExactOutageInterference(Channel channel) {
    super(channel);
    residues = links <= OutageResidues.MOST_LINKS ? new OutageResidues(links) : null;
    derivatives = new OutageDerivatives[links];
    Arrays.setAll(derivatives, unused -> new OutageDerivatives(links));
    nominal = new double[links];
    lastExcess = new double[links];
  }

  @Override
  void bind(Channel next) {
    super.bind(next);
    Arrays.fill(lastExcess, 0);
  }

  @Override
  double solve(int link, double total) {
    double closedForm = super.solve(link, total);
    double least = (closedForm / (1 + total) - 1) / spread;
    nominal[link] = least * (1 + total) > 1e-9 * total && total > 0 ? 1 + total : 0;
    if (nominal[link] == 0) {
      return closedForm;
    }
    for (int j = 0; j < links; j++) {
      received[j] /= nominal[link];
    }
    double guess = least + lastExcess[link];
    double y = residues == null ? Double.NaN : findMargin(residues, least, guess);
    if (residues == null || Double.isNaN(y)) {
      y = findMargin(least, guess);
      derivatives[link].integrate(integral, received, 1 + spread * y, spread);
    } else {
      derivatives[link].sum(residues, received, spread);
    }
    lastExcess[link] = Math.max(0, y - least);
    return nominal[link] * (1 + spread * y);
  }

  /** Solves ln F(y) = ln ε by partial fractions, or returns NaN if they cannot be trusted. */
  private double findMargin(OutageResidues terms, double least, double guess) {
    terms.load(received, least);
    double y = guess;
    for (int iteration = 0; iteration < 12 && y >= 0.5 * least; iteration++) {
      double probability = terms.probability(1 + spread * y, y);
      double miss = Elementary.log(probability / channel.probability);
      double next = y + miss * probability / terms.fall(spread);
      if (Math.abs(miss) < 1e-3 * CLOSE) {
        return next;
      }
      y = next;
    }
    return Double.NaN;
  }

  /** Solves ln F(y) = ln ε by Newton's method, guarded by a bracket, and leaves the nodes there. */
  private double findMargin(double least, double guess) {
    double low = least * (1 - 1e-6);
    double high = Double.POSITIVE_INFINITY;
    double y = guess;
    double builtAt = y;
    double probability = integral.build(received, 1 + spread * y, y);
    for (int iteration = 0; iteration < 100; iteration++) {
      double miss = probability > 0 ? Math.log(probability / channel.probability) : -1e3;
      low = miss > 0 ? y : low;
      high = miss > 0 ? high : y;
      double next = y + miss * probability / integral.fall(spread);
      boolean last = Math.abs(miss) < CLOSE;
      if (!last && !(next > low && next < high)) {
        next = high < Double.POSITIVE_INFINITY ? 0.5 * (low + high) : 2 * y;
      }
      y = Math.max(next, 0.5 * least);
      if (Math.abs(y - builtAt) <= 0.1 * Math.min(builtAt, 1 / integral.width)) {
        integral.move(1 + spread * y, y);
        probability = integral.probability();
      } else {
        builtAt = y;
        probability = integral.build(received, 1 + spread * y, y);
      }
      if (last) {
        break;
      }
    }
    return y;
  }

  @Override
  void differentiate(int link, double[] gradient) {
    if (nominal[link] == 0) {
      super.differentiate(link, gradient);
      return;
    }
    for (int j = 0; j < links; j++) {
      gradient[j] = gains(link)[j] * derivatives[link].slope(j);
    }
  }

  @Override
  public double intercept(int link) {
    return nominal[link] == 0 ? super.intercept(link) : derivatives[link].noiseSlope();
  }

  @Override
  double addHessian(int link, double weight, double[] partner, SymmetricMatrix matrix) {
    return nominal[link] == 0
        ? super.addHessian(link, weight, partner, matrix)
        : derivatives[link].addHessian(gains(link), weight / nominal[link], partner, matrix);
  }
}
