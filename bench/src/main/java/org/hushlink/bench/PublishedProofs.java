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

  private final PublishedOptima optima;
  private boolean sound = true;

  PublishedProofs(PublishedOptima optima) {
    this.optima = optima;
  }

  /** Returns whether every instance was proved and agrees with its published value. */
  boolean printProofs(boolean full) throws IOException {
    Timing.header(
        "Published set", "Links", "Proved", "Disagree", "Mean time", "Longest", "Mean boxes");
    prove("efficiency", Objective.SUM_EFFICIENCY, 10);
    prove("sum rate", Objective.SUM_SECRECY, full ? 20 : 14);
    return sound;
  }

  /** Returns whether the two searches agree. */
  boolean printRace(boolean full) throws IOException {
    Timing.header("Links", "Instances", "Baseline", "Its boxes", "global", "Its boxes", "Ratio");
    race(6, 100);
    race(8, 100);
    race(10, full ? 100 : 20);
    return sound;
  }

  private void prove(String name, Objective objective, int mostLinks) throws IOException {
    for (int links = 2; links <= mostLinks; links++) {
      List<GlobalRun> runs = new ArrayList<>();
      int disagreements = 0;
      for (Instance instance : optima.instances(objective, links)) {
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
