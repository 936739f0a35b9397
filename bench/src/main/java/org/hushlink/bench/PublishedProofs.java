package org.hushlink.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.bench.PublishedOptima.Instance;
import org.hushlink.solve.Objective;

/** Proves the published optima again, and races the {@link MonotoneSearch} on the efficiencies. */
final class PublishedProofs {
  /** The published values are stored as floats. */
  private static final double STORED_PRECISION = 1e-6;

  private static final int ALL = Integer.MAX_VALUE;

  private final PublishedOptima optima;
  private boolean sound = true;

  PublishedProofs(PublishedOptima optima) {
    this.optima = optima;
  }

  /** Returns whether every instance was proved and agrees with its published value. */
  boolean printProofs() throws IOException {
    header();
    prove("efficiency", Objective.SUM_EFFICIENCY, 2, 10, ALL);
    prove("sum rate", Objective.SUM_SECRECY, 2, 14, ALL);
    return sound;
  }

  /** Does the same for the sum rates of 15 to 20 links: the first 40 of each size, or all. */
  boolean printLargeProofs(boolean full) throws IOException {
    header();
    prove("sum rate", Objective.SUM_SECRECY, 15, 20, full ? ALL : 40);
    return sound;
  }

  private static void header() {
    Timing.header(
        "Published set", "Links", "Proved", "Disagree", "Mean time", "Longest", "Mean boxes");
  }

  /** Returns whether the two searches agree. */
  boolean printRace(boolean full) throws IOException {
    Timing.header("Links", "Instances", "Baseline", "Its boxes", "global", "Its boxes", "Ratio");
    race(6, 100);
    race(8, 100);
    race(10, full ? 100 : 20);
    return sound;
  }

  private void prove(String name, Objective objective, int fewestLinks, int mostLinks, int count)
      throws IOException {
    for (int links = fewestLinks; links <= mostLinks; links++) {
      List<GlobalRun> runs = new ArrayList<>();
      int disagreements = 0;
      List<Instance> instances = optima.instances(objective, links);
      for (Instance instance : instances.subList(0, Math.min(count, instances.size()))) {
        GlobalRun run = solve(instance);
        runs.add(run);
        disagreements += agrees(run, instance.value()) ? 0 : 1;
        sound &= run.isProved();
      }
      sound &= disagreements == 0 && !runs.isEmpty();
      Timing.row(
          name,
          links,
          GlobalRun.proved(runs),
          disagreements,
          Timing.duration(mean(GlobalRun.seconds(runs))),
          Timing.duration(Timing.quantile(GlobalRun.seconds(runs), 1)),
          Timing.digits(mean(GlobalRun.boxes(runs))));
    }
  }

  /** Neither solver's value may beat the other's bound. */
  private static boolean agrees(GlobalRun run, double reached) {
    return reached * (1 - STORED_PRECISION) <= run.bound()
        && run.value() * (1 - STORED_PRECISION) <= reached + MonotoneSearch.ABSOLUTE_TOLERANCE;
  }

  private void race(int links, int count) throws IOException {
    List<GlobalRun> runs = new ArrayList<>();
    double seconds = 0;
    double boxes = 0;
    for (Instance instance : optima.instances(Objective.SUM_EFFICIENCY, links).subList(0, count)) {
      double started = GlobalRun.cpuSeconds();
      MonotoneSearch baseline = new MonotoneSearch(instance);
      baseline.run();
      seconds += GlobalRun.cpuSeconds() - started;
      boxes += (double) baseline.boxes;
      GlobalRun run = solve(instance);
      runs.add(run);
      sound &= agrees(run, baseline.value);
    }
    double ours = mean(GlobalRun.seconds(runs));
    Timing.row(
        links,
        count,
        Timing.duration(seconds / count),
        Timing.digits(boxes / count),
        Timing.duration(ours),
        Timing.digits(mean(GlobalRun.boxes(runs))),
        Timing.digits(seconds / count / ours));
  }

  private static GlobalRun solve(Instance instance) {
    return GlobalRun.of(instance.network(), instance.objective(), Double.POSITIVE_INFINITY);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }
}
