package org.hushlink.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.SimulatedLink;
import org.hushlink.solve.SimulatedLink.Frequency;

/** Draws gains as a network describes them, forms each SINR from its definition, and counts. */
public final class FadingSimulation {
  /** A channel that is known exactly meets its rate exactly; rounding must not count against it. */
  private static final double ROUNDING = 1e-10;

  private static final double NORMAL_97_5 = 1.959963984540054;

  private final Network network;
  private final double[] watts;
  private final SplittableRandom random;
  private final double[] neededSinr;
  private final double[] allowedSinr;
  private final double[] received;
  private final double[] afterwards;

  /** The gain from each transmitter in one draw, which all its links share. */
  private final double[] faded;

  /** The SINRs at each array, whose channels never change; empty for other eavesdroppers. */
  private final double[][] combined;

  private final boolean[] leaked;
  private final long[] outages;
  private final long[][] leaks;
  private final long[] leaksToAny;

  private FadingSimulation(Network network, double[] watts, List<LinkRates> promised, long seed) {
    this.network = network;
    this.watts = watts;
    random = new SplittableRandom(seed);
    int links = network.links();
    neededSinr = new double[links];
    allowedSinr = new double[links];
    for (int i = 0; i < links; i++) {
      neededSinr[i] = Math.expm1(promised.get(i).rate() * Math.log(2)) * (1 - ROUNDING);
      allowedSinr[i] = Math.expm1(promised.get(i).leakRate() * Math.log(2)) * (1 + ROUNDING);
    }
    received = new double[links];
    afterwards = new double[links];
    faded = new double[network.transmitters()];
    combined = new double[network.eavesdroppers().size()][0];
    for (int e = 0; e < combined.length; e++) {
      Eavesdropper eavesdropper = network.eavesdroppers().get(e);
      if (eavesdropper.channels().isPresent() && !eavesdropper.cancelsInterference()) {
        combined[e] = LinearCombiner.sinrs(network, eavesdropper, watts);
      }
    }
    leaked = new boolean[links];
    outages = new long[links];
    leaks = new long[network.eavesdroppers().size()][links];
    leaksToAny = new long[links];
  }

  /** Returns how often each link's promised rate and leak rate failed over this many draws. */
  public static List<SimulatedLink> run(
      Network network, double[] watts, List<LinkRates> promised, long draws, long seed) {
    FadingSimulation simulation = new FadingSimulation(network, watts, promised, seed);
    for (long draw = 0; draw < draws; draw++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the simulation was interrupted");
      }
      simulation.drawUsers();
      simulation.drawEavesdroppers();
    }
    List<SimulatedLink> links = new ArrayList<>();
    for (int i = 0; i < network.links(); i++) {
      links.add(simulation.summary(i, draws));
    }
    return List.copyOf(links);
  }

  private void drawUsers() {
    double delta = network.gainError().map(GainError::delta).orElse(0.0);
    for (int i = 0; i < watts.length; i++) {
      double signal = 0;
      double disturbance = network.noiseWatts(i);
      for (int j = 0; j < watts.length; j++) {
        double power = network.gain(i, network.servedBy(j)) * watts[j] * error(delta);
        signal += j == i ? power : 0;
        disturbance += j == i ? 0 : power;
      }
      if (network.selfInterference(i) > 0) {
        disturbance += network.selfInterference(i) * watts[i] * error(delta);
      }
      outages[i] += signal / disturbance < neededSinr[i] ? 1 : 0;
    }
  }

  private double error(double delta) {
    return delta > 0 ? 1 + delta * exponential() : 1;
  }

  private void drawEavesdroppers() {
    for (int e = 0; e < leaks.length; e++) {
      double[] sinr = combined[e].length > 0 ? combined[e] : draw(network.eavesdroppers().get(e));
      for (int i = 0; i < watts.length; i++) {
        if (sinr[i] > allowedSinr[i]) {
          leaks[e][i]++;
          leaked[i] = true;
        }
      }
    }
    for (int i = 0; i < watts.length; i++) {
      leaksToAny[i] += leaked[i] ? 1 : 0;
      leaked[i] = false;
    }
  }

  /** Returns each link's SINR at an eavesdropper with one antenna. */
  private double[] draw(Eavesdropper eavesdropper) {
    boolean fades = eavesdropper.leakProbability().isPresent();
    double kept = eavesdropper.cancelsInterference() ? 0 : 1;
    for (int t = faded.length - 1; t >= 0; t--) {
      faded[t] = eavesdropper.gain(t) * (fades ? exponential() : 1);
    }
    double sum = 0;
    for (int j = watts.length - 1; j >= 0; j--) {
      received[j] = faded[network.servedBy(j)] * watts[j];
      afterwards[j] = sum;
      sum += received[j];
    }
    double before = 0;
    for (int i = 0; i < watts.length; i++) {
      double own = received[i];
      received[i] = own / (eavesdropper.noiseWatts() + kept * (before + afterwards[i]));
      before += own;
    }
    return received;
  }

  private double exponential() {
    return -Math.log(1 - random.nextDouble());
  }

  private SimulatedLink summary(int link, long draws) {
    List<Frequency> each = new ArrayList<>();
    long most = 0;
    for (long[] counts : leaks) {
      each.add(wilson(counts[link], draws));
      most = Math.max(most, counts[link]);
    }
    return new Link(
        wilson(outages[link], draws),
        wilson(most, draws),
        List.copyOf(each),
        wilson(leaksToAny[link], draws));
  }

  private static Frequency wilson(long count, long draws) {
    double share = (double) count / draws;
    double pad = NORMAL_97_5 * NORMAL_97_5 / draws;
    double centre = (share + pad / 2) / (1 + pad);
    double half = Math.sqrt(pad * share * (1 - share) + pad * pad / 4) / (1 + pad);
    return new Interval(share, count == 0 ? 0 : centre - half, count == draws ? 1 : centre + half);
  }

  private record Interval(double estimate, double low, double high) implements Frequency {}

  private record Link(
      Frequency outage, Frequency leak, List<Frequency> leakByEavesdropper, Frequency leakToAny)
      implements SimulatedLink {}
}
