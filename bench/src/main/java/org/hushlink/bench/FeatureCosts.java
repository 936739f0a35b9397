package org.hushlink.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hushlink.Hushlink;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;

/** What a warm start saves, and what the exact outage costs, each beside the plain solve. */
public final class FeatureCosts {
  private static final double SECONDS = 3;

  private FeatureCosts() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    Timing.header("After a 1% change", "Links", "Cold", "Warm", "Warm / cold");
    for (int links : new int[] {10, 100}) {
      for (Objective objective : Workload.OBJECTIVES) {
        warmStart(new Workload(objective, Workload.Knowledge.PERFECT, links, 3000 / links));
      }
    }
    Timing.header("Gain error", "Links", "Paper's formula", "Exact", "Exact / paper's");
    for (Objective objective : Workload.OBJECTIVES) {
      exactOutage(new Workload(objective, Workload.Knowledge.ROBUST, 10, 100));
    }
  }

  private static void warmStart(Workload workload) {
    SplittableRandom random = new SplittableRandom(1);
    Objective objective = workload.objective();
    List<Runnable> cold = new ArrayList<>();
    List<Runnable> warm = new ArrayList<>();
    for (int k = 0; k < workload.count(); k++) {
      double[][] gains = workload.gains(k);
      Options options =
          Options.builder().warmStart(Hushlink.solve(workload.network(gains), objective)).build();
      for (double[] row : gains) {
        for (int j = 0; j < row.length; j++) {
          row[j] *= random.nextBoolean() ? 1.01 : 0.99;
        }
      }
      Network changed = workload.network(gains);
      cold.add(() -> Hushlink.solve(changed, objective));
      warm.add(() -> Hushlink.solve(changed, objective, options));
    }
    compare(workload, cold, warm);
  }

  private static void exactOutage(Workload workload) {
    GainError error = Workload.GAIN_ERROR.withFormula(GainError.Formula.EXACT);
    List<Runnable> paper = new ArrayList<>();
    List<Runnable> exact = new ArrayList<>();
    for (Network network : workload.networks()) {
      Network twin = network.toBuilder().gainError(error).build();
      paper.add(() -> Hushlink.solve(network, workload.objective()));
      exact.add(() -> Hushlink.solve(twin, workload.objective()));
    }
    compare(workload, paper, exact);
  }

  /** Alternates passes over the two lists, and compares their fastest passes. */
  private static void compare(Workload workload, List<Runnable> plain, List<Runnable> other) {
    double first = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    for (long end = Timing.after(SECONDS); System.nanoTime() < end; ) {
      first = Math.min(first, Timing.seconds(() -> plain.forEach(Runnable::run)));
      second = Math.min(second, Timing.seconds(() -> other.forEach(Runnable::run)));
    }
    Timing.row(
        workload.name(),
        workload.links(),
        Timing.duration(first / plain.size()),
        Timing.duration(second / other.size()),
        Timing.digits(second / first));
  }
}
