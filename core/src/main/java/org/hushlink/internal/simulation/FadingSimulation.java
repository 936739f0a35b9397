package org.hushlink.internal.simulation;

import java.util.List;
import java.util.SplittableRandom;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.SimulatedLink;

/** Draws gains as a network describes them, forms each SINR from its definition, and counts. */
public final class FadingSimulation {
  private final Network network;
  private final double[] watts;
  private final SplittableRandom random;
  private final double[] received;
  private final double[] afterwards;

  /** The gain from each transmitter in one draw, which all its links share. */
  private final double[] faded;

  /** The SINRs at each array, whose channels never change; empty for other eavesdroppers. */
  private final double[][] combined;

  private final FailureCounts counts;

  private FadingSimulation(Network network, double[] watts, List<LinkRates> promised, long seed) {
    this.network = network;
    this.watts = watts;
    random = new SplittableRandom(seed);
    int links = network.links();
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
    counts = new FailureCounts(promised, combined.length);
  }

  /** Returns how often each link's promised rate and leak rate failed over this many draws. */
  public static List<SimulatedLink> run(
      Network network, double[] watts, List<LinkRates> promised, long draws, long seed) {
    FadingSimulation simulation = new FadingSimulation(network, watts, promised, seed);
    for (long draw = 0; draw < draws; draw++) {
      simulation.drawUsers();
      simulation.drawEavesdroppers();
      simulation.counts.endDraw();
    }
    return simulation.counts.summary();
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
      counts.user(i, signal / disturbance);
    }
  }

  private double error(double delta) {
    return delta > 0 ? 1 + delta * exponential() : 1;
  }

  private void drawEavesdroppers() {
    for (int e = 0; e < combined.length; e++) {
      double[] sinr = combined[e].length > 0 ? combined[e] : draw(network.eavesdroppers().get(e));
      counts.eavesdropper(e, sinr);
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
}
