package org.hushlink.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.SimulatedLink;
import org.jspecify.annotations.Nullable;

/**
 * Draws a Rayleigh eavesdropper's channel antenna by antenna, forms each SINR from Σ channel ×
 * beam, and counts. It assumes nothing about how the beams lie to each other.
 */
public final class BeamSimulation {
  /**
   * A null is a difference of large amplitudes, which another order of adding changes by about this
   * share of them. That must not count against a channel that is known.
   */
  private static final double AMPLITUDE_ROUNDING = 1e-13;

  private final Network network;
  private final int antennas;

  /** The real and the imaginary parts of each beam: the links' data, and then the noise. */
  private final List<double[][]> beams = new ArrayList<>();

  private final List<Integer> owners = new ArrayList<>();

  private BeamSimulation(Network network, ComplexArray data, @Nullable ComplexArray noise) {
    this.network = network;
    antennas = network.antennas();
    addBeams(data, true);
    if (noise != null) {
      addBeams(noise, false);
    }
  }

  private void addBeams(ComplexArray array, boolean keepsZeros) {
    double[] real = array.realParts();
    double[] imag = array.imagParts();
    for (int from = 0; from < real.length; from += antennas) {
      double[][] beam = {
        Arrays.copyOfRange(real, from, from + antennas),
        Arrays.copyOfRange(imag, from, from + antennas)
      };
      if (keepsZeros || watts(beam) > 0) {
        beams.add(beam);
        owners.add(from / (real.length / network.links()));
      }
    }
  }

  private static double watts(double[][] beam) {
    return Arrays.stream(beam).flatMapToDouble(Arrays::stream).map(part -> part * part).sum();
  }

  /** Returns how often each link's promised rate and leak rate failed over this many draws. */
  public static List<SimulatedLink> run(
      Network network,
      ComplexArray beams,
      @Nullable ComplexArray noiseBeams,
      List<LinkRates> promised,
      long draws,
      long seed) {
    BeamSimulation simulation = new BeamSimulation(network, beams, noiseBeams);
    List<Eavesdropper> eavesdroppers = network.eavesdroppers();
    double[] users = simulation.users();
    double[][] known = new double[eavesdroppers.size()][];
    Arrays.setAll(known, e -> simulation.known(eavesdroppers.get(e)));
    FailureCounts counts = new FailureCounts(promised, known.length);
    SplittableRandom random = new SplittableRandom(seed);
    for (long draw = 0; draw < draws; draw++) {
      for (int i = 0; i < users.length; i++) {
        counts.user(i, users[i]);
      }
      for (int e = 0; e < known.length; e++) {
        counts.eavesdropper(
            e, known[e].length > 0 ? known[e] : simulation.draw(eavesdroppers.get(e), random));
      }
      counts.endDraw();
    }
    return counts.summary();
  }

  /** Returns the users' SINRs, with the benefit of rounding. */
  private double[] users() {
    ComplexArray channels = network.channels().orElseThrow();
    double[][] parts = {channels.realParts(), channels.imagParts()};
    double[] sinrs = new double[network.links()];
    for (int i = 0; i < sinrs.length; i++) {
      double disturbance = network.noiseWatts(i);
      double signal = 0;
      for (int s = 0; s < beams.size(); s++) {
        double[] amplitude = receive(parts, i, s);
        double watts = watts(beams.get(s));
        double rounding = AMPLITUDE_ROUNDING * Math.sqrt(network.gain(i, transmitter(s)) * watts);
        double size = Math.hypot(amplitude[0], amplitude[1]);
        signal += s == i ? Math.pow(size + rounding, 2) : 0;
        disturbance += s == i ? 0 : Math.pow(Math.max(0, size - rounding), 2);
        disturbance += owners.get(s) == i ? network.selfInterference(i) * watts : 0;
      }
      sinrs[i] = signal / disturbance;
    }
    return sinrs;
  }

  /** Returns the SINRs at a known eavesdropper, with the benefit of rounding; none if it fades. */
  private double[] known(Eavesdropper eavesdropper) {
    if (eavesdropper.leakProbability().isPresent()) {
      return new double[0];
    }
    double[][] parts = {new double[network.transmitters()], new double[network.transmitters()]};
    Arrays.setAll(parts[0], t -> Math.sqrt(eavesdropper.gain(t)));
    if (eavesdropper.channels().isPresent()) {
      ComplexArray channels = eavesdropper.channels().get();
      parts = new double[][] {channels.realParts(), channels.imagParts()};
    }
    int count = parts[0].length / (network.transmitters() * antennas);
    double[][] signatures = new double[beams.size()][2 * count];
    for (int s = 0; s < signatures.length; s++) {
      for (int a = 0; a < count; a++) {
        double[] amplitude = receive(parts, a, s);
        signatures[s][2 * a] = amplitude[0] / Math.sqrt(eavesdropper.noiseWatts());
        signatures[s][2 * a + 1] = amplitude[1] / Math.sqrt(eavesdropper.noiseWatts());
      }
    }
    double[] sinrs = new double[network.links()];
    double loudest = 0;
    for (int s = 0; s < signatures.length; s++) {
      loudest = Math.max(loudest, eavesdropper.gain(transmitter(s)) * watts(beams.get(s)));
    }
    double rounding = AMPLITUDE_ROUNDING * Math.sqrt(loudest / eavesdropper.noiseWatts());
    for (int i = 0; i < sinrs.length; i++) {
      double sinr =
          eavesdropper.cancelsInterference()
              ? watts(new double[][] {signatures[i]})
              : LinearCombiner.sinr(signatures, i);
      sinrs[i] = Math.pow(Math.max(0, Math.sqrt(sinr) * (1 - rounding) - rounding), 2);
    }
    return sinrs;
  }

  /** Returns the SINRs at a Rayleigh eavesdropper in one draw of its channel. */
  private double[] draw(Eavesdropper eavesdropper, SplittableRandom random) {
    double[][] channel = new double[2][network.transmitters() * antennas];
    for (int k = 0; k < channel[0].length; k++) {
      double deviation = Math.sqrt(eavesdropper.gain(k / antennas) / 2);
      channel[0][k] = deviation * random.nextGaussian();
      channel[1][k] = deviation * random.nextGaussian();
    }
    double[] received = new double[beams.size()];
    double[] afterwards = new double[received.length + 1];
    for (int s = received.length - 1; s >= 0; s--) {
      double[] amplitude = receive(channel, 0, s);
      received[s] = amplitude[0] * amplitude[0] + amplitude[1] * amplitude[1];
      afterwards[s] = afterwards[s + 1] + received[s];
    }
    double[] sinrs = new double[network.links()];
    double before = 0;
    for (int i = 0; i < sinrs.length; i++) {
      double jamming = eavesdropper.cancelsInterference() ? 0 : before + afterwards[i + 1];
      sinrs[i] = received[i] / (eavesdropper.noiseWatts() + jamming);
      before += received[i];
    }
    return sinrs;
  }

  private int transmitter(int beam) {
    return network.servedBy(owners.get(beam));
  }

  /** Returns Σ channel × beam at one receiver of channels that are receivers × transmitters × N. */
  private double[] receive(double[][] channels, int receiver, int beam) {
    double[][] sent = beams.get(beam);
    int from = (receiver * network.transmitters() + transmitter(beam)) * antennas;
    double real = 0;
    double imag = 0;
    for (int n = 0; n < antennas; n++) {
      real += channels[0][from + n] * sent[0][n] - channels[1][from + n] * sent[1][n];
      imag += channels[0][from + n] * sent[1][n] + channels[1][from + n] * sent[0][n];
    }
    return new double[] {real, imag};
  }
}
