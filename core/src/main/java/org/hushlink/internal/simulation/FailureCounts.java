package org.hushlink.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.SimulatedLink;
import org.hushlink.solve.SimulatedLink.Frequency;

/** Counts, draw by draw, how often SINRs break the rates and leak rates that were promised. */
final class FailureCounts {
  /** A channel that is known exactly meets its rate exactly; rounding must not count against it. */
  private static final double ROUNDING = 1e-10;

  private static final double NORMAL_97_5 = 1.959963984540054;

  private final double[] neededSinr;
  private final double[] allowedSinr;
  private final boolean[] leaked;
  private final long[] outages;
  private final long[][] leaks;
  private final long[] leaksToAny;
  private long draws;

  FailureCounts(List<LinkRates> promised, int eavesdroppers) {
    int links = promised.size();
    neededSinr = new double[links];
    allowedSinr = new double[links];
    for (int i = 0; i < links; i++) {
      neededSinr[i] = Math.expm1(promised.get(i).rate() * Math.log(2)) * (1 - ROUNDING);
      allowedSinr[i] = Math.expm1(promised.get(i).leakRate() * Math.log(2)) * (1 + ROUNDING);
    }
    leaked = new boolean[links];
    outages = new long[links];
    leaks = new long[eavesdroppers][links];
    leaksToAny = new long[links];
  }

  /** Counts a link's SINR at its user in this draw. */
  void user(int link, double sinr) {
    outages[link] += sinr < neededSinr[link] ? 1 : 0;
  }

  /** Counts the links' SINRs at one eavesdropper in this draw. */
  void eavesdropper(int e, double[] sinrs) {
    for (int i = 0; i < leaked.length; i++) {
      if (sinrs[i] > allowedSinr[i]) {
        leaks[e][i]++;
        leaked[i] = true;
      }
    }
  }

  /** Ends a draw, and the simulation too if the thread was interrupted. */
  void endDraw() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the simulation was interrupted");
    }
    draws++;
    for (int i = 0; i < leaked.length; i++) {
      leaksToAny[i] += leaked[i] ? 1 : 0;
      leaked[i] = false;
    }
  }

  /** Returns each link's frequencies over the draws so far. */
  List<SimulatedLink> summary() {
    List<SimulatedLink> links = new ArrayList<>();
    for (int i = 0; i < leaked.length; i++) {
      List<Frequency> each = new ArrayList<>();
      long most = 0;
      for (long[] counts : leaks) {
        each.add(wilson(counts[i]));
        most = Math.max(most, counts[i]);
      }
      links.add(
          new Link(wilson(outages[i]), wilson(most), List.copyOf(each), wilson(leaksToAny[i])));
    }
    return List.copyOf(links);
  }

  private Frequency wilson(long count) {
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
