package org.hushlink.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Status;

/** Times proofs with an eavesdropper, on the draws of {@link PaperChannels} that are feasible. */
final class SecrecyProofs {
  private static final double FLOOR = 0.1;
  private static final double LIMIT_SECONDS = 60;
  private static final double HARD_LIMIT_SECONDS = 3;

  /** Those that every draw here allows. */
  static final List<Objective> OBJECTIVES =
      List.of(
          Objective.MAX_MIN_SECRECY,
          Objective.SUM_EFFICIENCY,
          Objective.MAX_MIN_EFFICIENCY,
          Objective.SUM_SECRECY,
          Objective.MIN_POWER);

  private SecrecyProofs() {}

  /** Lets the JIT compiler see every path before anything is timed. */
  static void warmUp() {
    for (Objective objective : OBJECTIVES) {
      for (PaperChannels channels : PaperChannels.values()) {
        feasibleRuns(objective, channels, 5, 0.1, FLOOR, 30, 1);
      }
    }
  }

  static void print(boolean full) {
    header();
    for (Objective objective : OBJECTIVES) {
      boolean convex = objective == Objective.MAX_MIN_SECRECY || objective == Objective.MIN_POWER;
      for (PaperChannels channels : PaperChannels.values()) {
        // Without gain error, newton proves the convex objectives and there is nothing to search.
        for (int links = 6; links <= 10 && (channels.hasGainError() || !convex); links += 4) {
          row(objective, channels, links, PaperChannels.CROSS_GAIN, FLOOR, 100, LIMIT_SECONDS);
        }
      }
    }
    header();
    int draws = full ? 20 : 5;
    double limit = full ? LIMIT_SECONDS : HARD_LIMIT_SECONDS;
    for (Objective objective : List.of(Objective.SUM_EFFICIENCY, Objective.SUM_SECRECY)) {
      for (int links : List.of(20, 30, 50)) {
        row(objective, PaperChannels.PERFECT, links, PaperChannels.CROSS_GAIN, 0, draws, limit);
      }
      for (int links : List.of(10, 15, 20)) {
        row(objective, PaperChannels.PERFECT, links, 0.1, 0, draws, limit);
      }
    }
  }

  private static void header() {
    Timing.header(
        "Objective",
        "CSI",
        "Links",
        "Cross gain",
        "Floor",
        "Proved",
        "Median time",
        "Longest",
        "Median boxes",
        "Widest gap");
  }

  private static void row(
      Objective objective,
      PaperChannels channels,
      int links,
      double crossGain,
      double floor,
      int draws,
      double limit) {
    List<GlobalRun> runs = feasibleRuns(objective, channels, links, crossGain, floor, draws, limit);
    double widest = runs.stream().mapToDouble(GlobalRun::gap).max().orElseThrow();
    Timing.row(
        objective.key(),
        channels.label(),
        links,
        PaperChannels.decibels(crossGain),
        floor,
        GlobalRun.proved(runs),
        Timing.duration(Timing.median(GlobalRun.seconds(runs))),
        Timing.duration(Timing.quantile(GlobalRun.seconds(runs), 1)),
        Math.round(Timing.median(GlobalRun.boxes(runs))),
        String.format(Locale.ROOT, "%.1f%%", 100 * widest));
  }

  /** Only draws that are proved infeasible are passed over; an undecided one counts as unproved. */
  private static List<GlobalRun> feasibleRuns(
      Objective objective,
      PaperChannels channels,
      int links,
      double crossGain,
      double floor,
      int draws,
      double limit) {
    List<GlobalRun> runs = new ArrayList<>();
    for (int trial = 0; runs.size() < draws; trial++) {
      Network network = channels.draw(links, crossGain, floor, trial);
      GlobalRun run = GlobalRun.of(network, objective, limit);
      if (run.result().status() != Status.INFEASIBLE) {
        runs.add(run);
      }
    }
    return runs;
  }
}
