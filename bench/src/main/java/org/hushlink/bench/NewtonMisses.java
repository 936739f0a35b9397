package org.hushlink.bench;

import java.util.List;
import java.util.Locale;
import org.hushlink.Hushlink;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;

/** Counts how often, and by how much, the newton method stays below a proved optimum. */
final class NewtonMisses {
  /** Proofs are this tight, so no larger miss can go unseen. */
  private static final double TOLERANCE = 1e-3;

  private static final double LIMIT_SECONDS = 60;

  /** A family of {@link PaperChannels} networks. */
  private record Setting(PaperChannels channels, int links, double crossGain, double floor) {}

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting(PaperChannels.PERFECT, 10, PaperChannels.CROSS_GAIN, 0.1),
          new Setting(PaperChannels.PARTIAL, 10, PaperChannels.CROSS_GAIN, 0.1),
          new Setting(PaperChannels.ROBUST_PAPER, 10, PaperChannels.CROSS_GAIN, 0.1),
          new Setting(PaperChannels.PERFECT, 10, PaperChannels.CROSS_GAIN, 0),
          new Setting(PaperChannels.PERFECT, 6, 0.1, 0.1),
          new Setting(PaperChannels.PERFECT, 8, 0.1, 0),
          new Setting(PaperChannels.PERFECT, 8, 1, 0));

  private NewtonMisses() {}

  /** Returns whether newton stayed within every bound. */
  static boolean print(boolean full) {
    Timing.header(
        "Objective",
        "CSI",
        "Links",
        "Cross gain",
        "Floor",
        "Proved to 0.1%",
        "newton is short by over 0.1%",
        "by over 1%",
        "Mean shortfall",
        "Worst");
    boolean sound = true;
    for (Objective objective :
        List.of(Objective.SUM_EFFICIENCY, Objective.SUM_SECRECY, Objective.MAX_MIN_EFFICIENCY)) {
      for (Setting setting : SETTINGS) {
        // Max-min serves every link, as floors do, and at strong cross gains hardly any draw can.
        if (setting.floor > 0 || objective != Objective.MAX_MIN_EFFICIENCY) {
          sound &= row(objective, setting, full ? 1000 : 100);
        }
      }
    }
    return sound;
  }

  private static boolean row(Objective objective, Setting setting, int draws) {
    Tally tally = new Tally();
    for (int trial = 0; tally.draws < draws; trial++) {
      Network network =
          setting.channels.draw(setting.links, setting.crossGain, setting.floor, trial);
      GlobalRun run = GlobalRun.of(network, objective, TOLERANCE, LIMIT_SECONDS);
      if (run.value() > 0) {
        tally.add(run, Hushlink.solve(network, objective));
      }
    }
    Timing.row(
        objective.key(),
        setting.channels.label(),
        setting.links,
        PaperChannels.decibels(setting.crossGain),
        setting.floor,
        tally.proved + " of " + draws,
        tally.misses,
        tally.wideMisses,
        String.format(Locale.ROOT, "%.3f%%", 100 * tally.total / draws),
        String.format(Locale.ROOT, "%.2f%%", 100 * tally.worst));
    return tally.sound;
  }

  private static final class Tally {
    int draws;
    int proved;
    int misses;
    int wideMisses;
    double total;
    double worst;
    boolean sound = true;

    void add(GlobalRun run, Result newton) {
      double value = newton.value().orElse(0);
      double shortfall = Math.max(0, 1 - value / run.value());
      draws++;
      proved += run.isProved() ? 1 : 0;
      misses += shortfall > TOLERANCE ? 1 : 0;
      wideMisses += shortfall > 0.01 ? 1 : 0;
      total += shortfall;
      worst = Math.max(worst, shortfall);
      sound &= value <= run.bound();
    }
  }
}
