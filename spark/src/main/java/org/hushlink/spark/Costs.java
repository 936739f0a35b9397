package org.hushlink.spark;

import java.util.Optional;
import org.hushlink.study.report.Digits;

/** What this driver's tasks have cost. It sizes the next ones, and tells if the cluster paid. */
final class Costs {
  private long tasks;
  private long trials;
  private long solvingNanos;
  private long firstSent;
  private long lastReceived;
  private boolean started;

  /** Starts the clock, unless it is running. */
  void start() {
    if (!started) {
      firstSent = System.nanoTime();
      started = true;
    }
  }

  void add(RangeTask.Solved task) {
    tasks++;
    trials += task.last() - task.first() + 1;
    solvingNanos += task.nanos();
    lastReceived = System.nanoTime();
  }

  /** Returns how many trials one core solves in a time; none before the first task is back. */
  double trialsIn(double nanos) {
    return trials * nanos / Math.max(1, solvingNanos);
  }

  /** Returns a line for the log, if any task ran. All that a core did not solve in is overhead. */
  Optional<String> describe(int cores) {
    if (tasks == 0) {
      return Optional.empty();
    }
    double elapsed = (double) (lastReceived - firstSent);
    double overhead = Math.max(0, elapsed * cores - (double) solvingNanos);
    return Optional.of(
        "hushlink: tasks: "
            + Digits.count(tasks)
            + "; cores: "
            + cores
            + "; elapsed: "
            + Digits.fixed(elapsed / 1e9, 1)
            + " s; solving: "
            + Digits.of(solvingNanos / 1e6 / trials)
            + " ms a trial; overhead and idling: "
            + Digits.fixed(overhead / 1e6 / tasks, 0)
            + " ms a task");
  }
}
