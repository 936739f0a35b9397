package org.hushlink.internal.channel;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;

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

  // Each link keeps its terms, so that derivatives cost nothing until they are asked for.
  private final OutageIntegral[] integrals;
  private final OutageResidues[] residues;
  private final boolean[] usedResidues;
  private final OutageDerivatives[] derivatives;

  /** I for the links that needed the integral, else 0. */
  private final double[] nominal;

  /** How far (K/I − 1)/δ was above the closed form's at the last update. */
  private final double[] lastExcess;

  ExactOutageInterference(Channel channel) {
    super(channel);
    integrals = new OutageIntegral[links];
    Arrays.setAll(integrals, unused -> new OutageIntegral());
    residues = new OutageResidues[links <= OutageResidues.MOST_LINKS ? links : 0];
    Arrays.setAll(residues, unused -> new OutageResidues(links));
    usedResidues = new boolean[links];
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
  void evaluate() {
    super.evaluate();
    for (int i = 0; i < links; i++) {
      value[i] = correct(i, value[i]);
    }
  }

  private double correct(int link, double closedForm) {
    double total = received(link);
    double least = (closedForm / (1 + total) - 1) / spread;
    nominal[link] = least * (1 + total) > 1e-9 * total && total > 0 ? 1 + total : 0;
    if (nominal[link] == 0) {
      return closedForm;
    }
    double[] c = derivatives[link].c;
    double[] row = gains(link);
    double perNominal = 1 / nominal[link];
    for (int j = 0; j < links; j++) {
      c[j] = row[j] * powers[j] * perNominal;
    }
    double guess = least + lastExcess[link];
    double y = residues.length == 0 ? Double.NaN : findMargin(residues[link], c, least, guess);
    usedResidues[link] = !Double.isNaN(y);
    y = usedResidues[link] ? y : findMargin(integrals[link], c, least, guess);
    lastExcess[link] = Math.max(0, y - least);
    return nominal[link] * (1 + spread * y);
  }

  /** Solves ln F(y) = ln ε by partial fractions, or returns NaN if they cannot be trusted. */
  private double findMargin(OutageResidues terms, double[] c, double least, double guess) {
    terms.load(c, least);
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
  private double findMargin(OutageIntegral integral, double[] c, double least, double guess) {
    double low = least * (1 - 1e-6);
    double high = Double.POSITIVE_INFINITY;
    double y = guess;
    double builtAt = y;
    double probability = integral.build(c, 1 + spread * y, y);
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
        probability = integral.build(c, 1 + spread * y, y);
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
    if (usedResidues[link]) {
      derivatives[link].sum(residues[link], spread);
    } else {
      derivatives[link].integrate(integrals[link], spread);
    }
    for (int j = 0; j < links; j++) {
      gradient[j] = gains(link)[j] * derivatives[link].slope(j);
    }
  }

  @Override
  public double intercept(int link) {
    gradients();
    return nominal[link] == 0 ? super.intercept(link) : derivatives[link].noiseSlope();
  }

  @Override
  double addHessian(int link, double weight, double[] partner, SymmetricMatrix matrix) {
    return nominal[link] == 0
        ? super.addHessian(link, weight, partner, matrix)
        : derivatives[link].addHessian(gains(link), weight / nominal[link], partner, matrix);
  }
}
