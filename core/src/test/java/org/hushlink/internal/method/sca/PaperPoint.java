package org.hushlink.internal.method.sca;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;

/**
 * A point (p, R, r) and the paper's functions at it, as printed: in watts, and with none of the
 * rearrangements that the solver's classes make. A bound takes the iterate as its argument "bar".
 */
final class PaperPoint {
  final double[] p;
  final double[] sinr;
  final double[] leakSinr;
  private final Network network;
  private final Eavesdropper eavesdropper;

  /** The point that a step's variables v stand for. */
  PaperPoint(Network network, ExpansionPoint iterate, double[] v) {
    this.network = network;
    eavesdropper = network.eavesdroppers().get(0);
    Variables variables = iterate.variables;
    p = new double[network.links()];
    sinr = new double[p.length];
    leakSinr = new double[p.length];
    for (int i = 0; i < p.length; i++) {
      p[i] = network.maxPowerWatts(i) * iterate.powers[i] * v[i];
    }
    for (int i = 0; i < p.length; i++) {
      sinr[i] =
          variables.hasSinr
              ? iterate.users.sinr[i] * v[variables.sinr(i)]
              : network.gain(i, i) * p[i] / atUser(i);
      leakSinr[i] =
          variables.hasLeakSinr
              ? iterate.eavesdropper.sinr[i] * v[variables.leakSinr(i)]
              : eavesdropper.gain(i) * p[i] / atTap(i);
    }
  }

  double sumOverOthers(int i, IntToDoubleFunction term) {
    return IntStream.range(0, p.length).filter(j -> j != i).mapToDouble(term).sum();
  }

  double atUser(int i) {
    return network.noiseWatts(i) + sumOverOthers(i, j -> network.gain(i, j) * p[j]);
  }

  double atTap(int i) {
    return eavesdropper.noiseWatts() + sumOverOthers(i, j -> eavesdropper.gain(j) * p[j]);
  }

  double rate(int i) {
    return Math.log1p(sinr[i]);
  }

  double leakRate(int i) {
    return Math.log1p(leakSinr[i]);
  }

  /** π_i. */
  double consumed(int i) {
    return p[i] / network.amplifierEfficiency(i) + network.circuitPowerWatts(i);
  }

  /** π. */
  double consumed() {
    return IntStream.range(0, p.length).mapToDouble(this::consumed).sum();
  }

  /** The bracket of (8), or of A^(κ) where the user's gains are random. */
  private double rateChange(PaperPoint bar, int i) {
    return network.gainError().isPresent()
        ? 1 - bar.sinr[i] / sinr[i]
        : 2 - bar.p[i] / p[i] - atUser(i) / bar.atUser(i);
  }

  /** What stands for the eavesdropper's SINR in (10), or r itself in (29). */
  private double leakSinrBound(PaperPoint bar, int i) {
    return eavesdropper.leakProbability().isPresent()
        ? leakSinr[i]
        : 0.5 * eavesdropper.gain(i) * (p[i] * p[i] / bar.p[i] + bar.p[i]) / atTap(i);
  }

  /** (8) and A^(κ). */
  double rateBound(PaperPoint bar, int i) {
    return bar.rate(i) + bar.sinr[i] / (1 + bar.sinr[i]) * rateChange(bar, i);
  }

  /** (10) and (29). */
  double leakBound(PaperPoint bar, int i) {
    return bar.leakRate(i) + (leakSinrBound(bar, i) - bar.leakSinr[i]) / (1 + bar.leakSinr[i]);
  }

  /** (14), (22) and Ã, for the consumption t and its value at the iterate. */
  double ratePerWattBound(PaperPoint bar, int i, double t, double tBar) {
    return 2 * bar.rate(i) / tBar
        + bar.sinr[i] / (tBar * (1 + bar.sinr[i])) * rateChange(bar, i)
        - bar.rate(i) / (tBar * tBar) * t;
  }

  /** (17), (23) and (38), with α raised where the leak needs it. */
  double leakPerWattBound(PaperPoint bar, int i, double t, double tBar) {
    double alpha = 1 + Math.max(Math.log(2), bar.leakRate(i));
    return 2 * (alpha - bar.leakRate(i)) / tBar
        + (bar.leakSinr[i] - leakSinrBound(bar, i)) / ((1 + bar.leakSinr[i]) * tBar)
        - (alpha - bar.leakRate(i)) / (tBar * tBar) * t
        - alpha / t;
  }

  /** x_ij of (31). */
  private double jamming(int i, int j) {
    return leakSinr[i] * eavesdropper.gain(j) * p[j] / (eavesdropper.gain(i) * p[i]);
  }

  /** The left side of (28b), or of (34b) with a bound for each p_i ln(1 + x_ij). */
  private double leakOutage(int i, IntToDoubleFunction term) {
    return p[i] * eavesdropper.gain(i) * Math.log(eavesdropper.leakProbability().orElseThrow())
        + leakSinr[i] * eavesdropper.noiseWatts()
        + eavesdropper.gain(i) * sumOverOthers(i, term);
  }

  /** (28b). */
  double leakOutage(int i) {
    return leakOutage(i, j -> p[i] * Math.log1p(jamming(i, j)));
  }

  /** (34b), with Λ. */
  double leakOutageBound(PaperPoint bar, int i) {
    return leakOutage(
        i,
        j -> {
          double x = bar.jamming(i, j);
          double y = x / (x + 1);
          double root = Math.sqrt(2 / bar.p[i]);
          double base = root * p[i] + bar.leakSinr[i] * bar.p[j] / (root * leakSinr[i] * p[j]);
          return (Math.log1p(x) + 2 * y) * p[i]
              - 0.5 * y * base * base
              - 0.5 * y * bar.p[i] * (leakSinr[i] / bar.leakSinr[i] + p[j] / bar.p[j] - 2.5);
        });
  }

  /** λ_ij of (31), over y_ij. */
  double lambdaOverY(PaperPoint bar, int i, int j) {
    double x = bar.jamming(i, j);
    return Math.log1p(x) / (x / (x + 1))
        + (2 - bar.leakSinr[i] * bar.p[j] / (leakSinr[i] * p[j]) - p[i] / bar.p[i]);
  }

  /** The left side of (45b), given R p_j and p_i ln(1 + ·) or bounds on them. */
  private double rateOutage(int i, IntToDoubleFunction product, IntToDoubleFunction logarithm) {
    GainError error = network.gainError().orElseThrow();
    double own = network.gain(i, i);
    return p[i] * own * (error.delta() * Math.log1p(-error.outageProbability()) - 1)
        + network.noiseWatts(i) * sinr[i]
        + sumOverOthers(i, j -> network.gain(i, j) * product.applyAsDouble(j))
        + error.delta() * own * sumOverOthers(i, logarithm);
  }

  private double interferenceLog(int i, int j) {
    return Math.log1p(network.gain(i, j) * sinr[i] * p[j] / (network.gain(i, i) * p[i]));
  }

  /** (45b). */
  double rateOutage(int i) {
    return rateOutage(i, j -> sinr[i] * p[j], j -> p[i] * interferenceLog(i, j));
  }

  /** (50b), with Φ and the Υ that has no unit. */
  double rateOutageBound(PaperPoint bar, int i) {
    double growth = sinr[i] / bar.sinr[i];
    IntToDoubleFunction upsilon =
        j -> 0.5 * bar.sinr[i] * bar.p[j] * (growth * growth + Math.pow(p[j] / bar.p[j], 2));
    return rateOutage(
        i,
        upsilon,
        j -> {
          double atBar = bar.sinr[i] * bar.p[j] / bar.p[i];
          return p[i] * bar.interferenceLog(i, j)
              + (upsilon.applyAsDouble(j) - atBar * p[i])
                  / (network.gain(i, i) / network.gain(i, j) + atBar);
        });
  }
}
