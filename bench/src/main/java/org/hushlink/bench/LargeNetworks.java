package org.hushlink.bench;

import org.hushlink.Hushlink;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/** Times max-min-secrecy on the largest networks, against one AᵀDA and Cholesky of 1,000 rows. */
public final class LargeNetworks {
  private static final int NETWORKS = 3;

  private LargeNetworks() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    solve(workload(200), 1);
    double unit = new KernelRate(1000).leastSeconds(4);
    System.out.println("One 1,000 x 1,000 product and Cholesky: " + Timing.duration(unit));
    Timing.header("Links", "Steps", "One thread", "Over that product", "Two threads");
    for (int links : new int[] {1000, 2000}) {
      Totals one = solve(workload(links), 1);
      Totals two = solve(workload(links), 2);
      Timing.row(
          links,
          Timing.digits(one.steps / NETWORKS),
          Timing.duration(one.seconds / NETWORKS),
          Timing.digits(one.seconds / NETWORKS / unit),
          Timing.duration(two.seconds / NETWORKS));
    }
  }

  private record Totals(double seconds, double steps) {}

  private static Workload workload(int links) {
    return new Workload(Objective.MAX_MIN_SECRECY, Workload.Knowledge.PERFECT, links, NETWORKS);
  }

  private static Totals solve(Workload workload, int threads) {
    Options options = Options.builder().threads(threads).build();
    double seconds = 0;
    double steps = 0;
    for (int k = 0; k < workload.count(); k++) {
      Network network = workload.network(workload.gains(k));
      double least = Double.POSITIVE_INFINITY;
      for (int round = 0; round < Timing.ROUNDS; round++) {
        long started = System.nanoTime();
        Result result = Hushlink.solve(network, workload.objective(), options);
        least = Math.min(least, Timing.since(started));
        steps += (double) result.iterations() / Timing.ROUNDS;
        if (result.status() != Status.OPTIMAL) {
          throw new IllegalStateException("network " + k + " was not proved: " + result);
        }
      }
      seconds += least;
    }
    return new Totals(seconds, steps);
  }
}
