package org.hushlink.cli;

import java.util.Locale;
import java.util.function.LongSupplier;

/** Shows how much of a long job is done and how long the rest will take. Thread-safe. */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 24;

  private final Terminal terminal;
  private final String label;
  private final LongSupplier counter;
  private final long start = System.nanoTime();
  private long total = -1;
  private long done;
  private long skipped;

  /** The counter gives the total, or 0 if none is known. It is asked only if the bar is drawn. */
  ProgressBar(Terminal terminal, String label, LongSupplier counter) {
    this.terminal = terminal;
    this.label = label;
    this.counter = counter;
  }

  /** Counts steps that an earlier run did, which say nothing about the pace of this one. */
  synchronized void skip(long steps) {
    skipped += steps;
    advance(steps);
  }

  synchronized void advance(long steps) {
    done += steps;
    if (!terminal.isStatusDue()) {
      return;
    }
    total = total < 0 ? counter.getAsLong() : total;
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    if (total == 0) {
      terminal.status(label + " " + done + " done in " + clock(seconds));
      return;
    }
    double share = Math.min(1, (double) done / (double) total);
    double left = seconds * (double) Math.max(0, total - done) / (double) (done - skipped);
    int filled = (int) (share * WIDTH);
    terminal.status(
        String.format(
            Locale.ROOT,
            "%s [%s%s] %,d of %,d%s",
            label,
            "#".repeat(filled),
            "-".repeat(WIDTH - filled),
            done,
            total,
            done == skipped ? "" : ", " + clock(left) + " left"));
  }

  static String clock(double seconds) {
    long whole = Math.round(seconds);
    return whole < 3600
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }

  @Override
  public void close() {
    terminal.clearStatus();
  }
}
