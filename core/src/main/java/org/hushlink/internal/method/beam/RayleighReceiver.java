package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;

/**
 * A Rayleigh eavesdropper, and the SINR that it exceeds with its leak probability ε. Its channel g
 * has independent complex normal entries. Scale the beams by the root of the mean gain over the
 * noise, and let a be the link's beam, B = Σ v vᴴ over all other streams, and W = (I + xB)⁻¹. The
 * SINR exceeds γ where gᴴ(a aᴴ − γB)g > γ. That form has one positive eigenvalue, γ/x, so
 *
 * <pre>γ = x aᴴWa,   where   x + ln det(I + xB) + ln(aᴴW²a / aᴴWa) = −ln ε.</pre>
 *
 * This is exact for any beams. Where each transmitter's beams are orthogonal, they fade
 * independently: then Wa = a, and it is the equation of single antennas.
 */
final class RayleighReceiver implements Receiver {
  private static final int MAX_ITERATIONS = 200;

  private final ScaledChannels channels;
  private final Network network;
  private final boolean cancels;
  private final double target;

  /** For each transmitter, the mean gain over the noise. */
  private final double[] gains;

  /** For each transmitter, the spectrum of its streams, apart from its spread noise. */
  private final Spectrum[] spectra;

  private final double[] spreadWatts;
  private final Leak[] leaks;
  private Beams beams = Beams.of(new double[0][]);

  RayleighReceiver(ScaledChannels channels, Eavesdropper eavesdropper) {
    this.channels = channels;
    network = channels.network;
    cancels = eavesdropper.cancelsInterference();
    target = -Math.log(eavesdropper.leakProbability().orElseThrow());
    gains = new double[network.transmitters()];
    Arrays.setAll(gains, t -> eavesdropper.gain(t) / eavesdropper.noiseWatts());
    spectra = new Spectrum[gains.length];
    spreadWatts = new double[gains.length];
    leaks = new Leak[network.links()];
  }

  @Override
  public void listen(Beams next) {
    beams = next;
    Arrays.fill(spreadWatts, 0);
    for (int s = beams.links; s < beams.streams() && !cancels; s++) {
      spreadWatts[transmitter(s)] += isSpread(s) ? ComplexVectors.squaredNorm(beams.vectors[s]) : 0;
    }
    for (int t = 0; t < gains.length && gains.length > 1; t++) {
      spectra[t] = spectrum(t, -1);
    }
    Arrays.setAll(leaks, Leak::new);
  }

  private int transmitter(int stream) {
    return network.servedBy(beams.owners[stream]);
  }

  private boolean isSpread(int stream) {
    return channels.isSpread(transmitter(stream), beams.vectors[stream]);
  }

  private Spectrum spectrum(int t, int without) {
    List<double[]> interfering = new ArrayList<>();
    for (int s = 0; s < beams.streams() && !cancels; s++) {
      if (s != without && transmitter(s) == t && !isSpread(s)) {
        interfering.add(beams.vectors[s]);
      }
    }
    return new Spectrum(interfering);
  }

  @Override
  public double sinr(int link) {
    return leaks[link].perWatt() * ComplexVectors.squaredNorm(beams.vectors[link]);
  }

  @Override
  public double[][] sensitiveDirections(int stream) {
    return new double[0][];
  }

  @Override
  public Derivatives derivatives(BeamVariables variables) {
    return new LeakDerivatives(variables);
  }

  /** The equation of one link, solved. */
  private final class Leak {
    private final int source;

    /** The other streams of the link's own transmitter. */
    private final Spectrum siblings;

    /** The unit beam's squared components along the siblings, and outside them. */
    private final double[] shares;

    private final double outsideShare;
    private double x;

    /** aᴴWa and aᴴW²a for the unit beam. */
    private double first;

    private double second;

    /** The slope of the equation in ln x. */
    private double slope;

    Leak(int link) {
      source = network.servedBy(link);
      siblings = spectrum(source, link);
      double[] unit = ComplexVectors.withPower(beams.vectors[link], 1);
      shares = new double[siblings.powers.length];
      Arrays.setAll(shares, k -> ComplexVectors.squaredInner(siblings.directions[k], unit));
      boolean silent = ComplexVectors.squaredNorm(unit) == 0;
      outsideShare = silent ? 1 : ComplexVectors.squaredNorm(siblings.outside(unit));
      solve();
    }

    /** Returns the SINR for each watt of the link's data. */
    double perWatt() {
      return x * first * gains[source];
    }

    private Spectrum heardFrom(int t) {
      return t == source ? siblings : spectra[t];
    }

    /** Newton's method in ln x, within a bracket; the equation lies between x and x (1 + tr B). */
    private void solve() {
      double total = 1;
      for (int t = 0; t < gains.length; t++) {
        total += gains[t] * spreadWatts[t];
        for (double power : heardFrom(t).powers) {
          total += gains[t] * power;
        }
      }
      double low = target / total;
      double high = target;
      double next = low;
      boolean last = false;
      for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        x = next;
        double excess = equation() - target;
        if (last) {
          return;
        }
        low = excess < 0 ? x : low;
        high = excess < 0 ? high : x;
        double step = -excess / slope;
        last = Math.abs(step) < 1e-8 || high <= low * (1 + 1e-15);
        next = Math.abs(step) < 1 ? x * Math.exp(step) : x * (step > 0 ? 2 * step : 0.3);
        next = Math.abs(step) < 1e-8 || (next > low && next < high) ? next : Math.sqrt(low * high);
      }
    }

    private double equation() {
      double sum = x;
      slope = x;
      for (int t = 0; t < gains.length; t++) {
        for (double power : heardFrom(t).powers) {
          double mean = x * gains[t] * power;
          sum += Math.log1p(mean);
          slope += mean / (1 + mean);
        }
        if (spreadWatts[t] > 0) {
          double mean = x * gains[t] * spreadWatts[t];
          sum += channels.spread[t] * Math.log1p(mean / channels.spread[t]);
          slope += mean / (1 + mean / channels.spread[t]);
        }
      }
      first = outsideShare;
      second = outsideShare;
      double firstFall = 0;
      double secondFall = 0;
      for (int k = 0; k < shares.length; k++) {
        double mean = x * gains[source] * siblings.powers[k];
        double damping = 1 / (1 + mean);
        double once = shares[k] * damping;
        first += once;
        second += once * damping;
        firstFall += once * mean * damping;
        secondFall += 2 * once * damping * mean * damping;
      }
      slope += firstFall / first - secondFall / second;
      return sum + Math.log(second / first);
    }
  }

  /**
   * The gradients are exact. The Hessians take the streams to fade independently, so they are exact
   * where a transmitter's beams are orthogonal, and otherwise approximate.
   */
  private final class LeakDerivatives implements Derivatives {
    private final BeamVariables variables;

    /** For each link, the gradient of ln(SINR / its data's power). */
    private final double[][] logGradients = new double[leaks.length][];

    LeakDerivatives(BeamVariables variables) {
      this.variables = variables;
    }

    @Override
    public void gradient(int link, double[] out) {
      Leak leak = leaks[link];
      double[] logGradient = variables.newVector();
      double rise = leak.second / (leak.first * leak.slope);
      for (int s = 0; s < beams.streams() && !cancels; s++) {
        int t = transmitter(s);
        double x = leak.x * gains[t];
        if (isSpread(s)) {
          double damping = 1 / (1 + x * spreadWatts[t] / channels.spread[t]);
          variables.addPowerGradient(s, -rise * x * damping, logGradient);
        } else if (s != link) {
          double[] damped = leak.heardFrom(t).damped(beams.vectors[s], x, 1);
          variables.addGradient(s, damped, -2 * rise * x, logGradient);
        }
      }
      if (leak.shares.length > 0 && sinr(link) > 0) {
        addOverlap(link, rise, logGradient);
      }
      logGradients[link] = logGradient;
      double sinr = sinr(link);
      Arrays.setAll(out, j -> sinr * logGradient[j]);
      variables.addPowerGradient(link, leak.perWatt(), out);
    }

    /** Adds the gradient of (1 + rise) ln aᴴWa − rise ln aᴴW²a, for the unit beam a. */
    private void addOverlap(int link, double rise, double[] out) {
      Leak leak = leaks[link];
      double x = leak.x * gains[leak.source];
      double[] unit = ComplexVectors.withPower(beams.vectors[link], 1);
      double[] outside = leak.siblings.outside(unit);
      double[] once = leak.siblings.damped(unit, x, 1);
      double[] twice = leak.siblings.damped(unit, x, 2);
      ComplexVectors.add(1, 0, outside, once);
      ComplexVectors.add(1, 0, outside, twice);
      double[] mixed = ComplexVectors.scaled(once, (1 + rise) / leak.first);
      ComplexVectors.add(-rise / leak.second, 0, twice, mixed);
      double[][] basis = {mixed, ComplexVectors.scaled(once, -rise / leak.second)};
      for (int s = 0; s < beams.streams(); s++) {
        if (s != link && transmitter(s) == leak.source && !isSpread(s)) {
          double[] weights = ComplexVectors.inners(new double[][] {once, twice}, beams.vectors[s]);
          variables.addGradient(s, ComplexVectors.combination(basis, weights), -2 * x, out);
        }
      }
      ComplexVectors.add(-1, 0, unit, mixed);
      double length = Math.sqrt(ComplexVectors.squaredNorm(beams.vectors[link]));
      variables.addGradient(link, mixed, 2 / length, out);
    }

    /**
     * With u_j the mean that the n_j directions of path j bring, times x, and q_j = 1/(1 + u_j/n_j)
     * and D = x + Σ u_j q_j, the second differential of ξ = ln x is dξ² + Σ (q_j² (du_j + u_j
     * dξ)²/n_j − q_j d²u_j)/D, where du_j holds x still.
     */
    @Override
    public void addHessian(int link, double weight, SymmetricMatrix matrix) {
      Leak leak = leaks[link];
      variables.bendPower(link, weight * leak.perWatt());
      if (cancels) {
        return;
      }
      double[] means = new double[beams.streams()];
      double[] damping = new double[means.length];
      double slope = leak.x;
      for (int s = 0; s < means.length; s++) {
        double x = leak.x * gains[transmitter(s)];
        double own = s == link ? 0 : x * ComplexVectors.squaredNorm(beams.vectors[s]);
        means[s] = isSpread(s) ? x * spreadWatts[transmitter(s)] / directions(s) : own;
        damping[s] = 1 / (1 + means[s]);
        slope += own * damping[s];
      }
      double scale = weight * sinr(link) / slope;
      double[] cross = variables.newVector();
      double square = weight * sinr(link);
      for (int s = 0; s < means.length; s++) {
        if (s != link) {
          double x = leak.x * gains[transmitter(s)];
          double bend = scale * damping[s] * damping[s] * x;
          variables.bendPower(s, -scale * damping[s] * x);
          addPathSquare(s, bend * x / directions(s), matrix);
          variables.addPowerGradient(s, bend * means[s], cross);
          square += 0.5 * bend * means[s] * ComplexVectors.squaredNorm(beams.vectors[s]);
        }
      }
      variables.addPowerGradient(link, weight * leak.perWatt(), cross);
      double[] logGradient = logGradients[link];
      double[] partner = matrix.addPair(logGradient);
      for (int j = 0; j < cross.length; j++) {
        partner[j] = cross[j] + square * logGradient[j];
      }
    }

    private int directions(int stream) {
      return isSpread(stream) ? channels.spread[transmitter(stream)] : 1;
    }

    /** All the spread noise of a transmitter is one path. */
    private void addPathSquare(int stream, double weight, SymmetricMatrix matrix) {
      variables.addPowerProduct(stream, stream, weight, matrix);
      for (int s = stream + 1; s < beams.streams() && isSpread(stream); s++) {
        if (isSpread(s) && transmitter(s) == transmitter(stream)) {
          variables.addPowerProduct(stream, s, weight, matrix);
        }
      }
    }
  }
}
