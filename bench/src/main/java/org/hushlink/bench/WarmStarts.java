package org.hushlink.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hushlink.Hushlink;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;

/** What a warm start saves, beside the plain solve. */
public final class WarmStarts {
  private static final double SECONDS = 3;

  private WarmStarts() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    Timing.header("After a 1% change", "Links", "Cold", "Warm", "Warm / cold");
    for (int links : new int[] {10, 100}) {
      for (Objective objective : Workload.OBJECTIVES) {
        warmStart(Workload.paper(objective, Workload.Knowledge.PERFECT, links, 30_000 / links));
      }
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

  /** Alternates passes over the two lists, and compares their fastest passes. */
  private static void compare(Workload workload, List<Runnable> plain, List<Runnable> other) {
    double first = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    for (long end = Timing.after(Timing.scaled(SECONDS)); System.nanoTime() < end; ) {
      first = Math.min(first, Timing.seconds(() -> plain.forEach(Runnable::run)));
      second = Math.min(second, Timing.seconds(() -> other.forEach(Runnable::run)));
    }
    Timing.row(
        workload.problem(),
        workload.links(),
        Timing.duration(first / plain.size()),
        Timing.duration(second / other.size()),
        Timing.digits(second / first));
  }
}
