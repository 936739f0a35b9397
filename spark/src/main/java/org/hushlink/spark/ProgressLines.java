package org.hushlink.spark;

import java.io.PrintStream;
import org.hushlink.study.report.Digits;
import org.hushlink.study.run.Ledger;

/** Writes a line on a study's progress now and then, since a driver's output is usually a log. */
final class ProgressLines implements Ledger.Observer {
  private static final long PAUSE_NANOS = 10_000_000_000L;

  private final PrintStream log;
  private long due = System.nanoTime();

  ProgressLines(PrintStream log) {
    this.log = log;
  }

  @Override
  public void progress(long done, long total) {
    if (System.nanoTime() - due >= 0) {
      log.println("hushlink: " + Digits.count(done) + " of " + Digits.count(total) + " done");
      due = System.nanoTime() + PAUSE_NANOS;
    }
  }
}
