package org.hushlink.internal.result;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hushlink.solve.Options;
import org.hushlink.solve.Progress;
import org.jspecify.annotations.Nullable;

/** Counts one solve's iterations, tells its observer of them, and says when it must stop. */
public final class Monitor {
  private static final Duration FOREVER = Duration.ofDays(365L * 100);

  private final @Nullable Consumer<Progress> observer;
  private final boolean timed;
  private final long deadline;
  private long iterations;
  private boolean stopped;

  /** Starts the clock. */
  public Monitor(Options options) {
    observer = options.observer().orElse(null);
    Duration limit = options.timeLimit().orElse(FOREVER);
    timed = limit.compareTo(FOREVER) < 0;
    deadline = timed ? System.nanoTime() + limit.toNanos() : 0;
  }

  private Monitor(Monitor parent) {
    observer = null;
    timed = parent.timed;
    deadline = parent.deadline;
  }

  /** Returns a monitor for an inner solve: the same deadline, its own count, and no observer. */
  public Monitor silent() {
    return new Monitor(this);
  }

  /** Returns a source of monitors for later work, each with the time that is left as of now. */
  public Supplier<Monitor> remainder() {
    Options.Builder left = Options.builder();
    if (timed) {
      left.timeLimit(Duration.ofNanos(Math.max(1, deadline - System.nanoTime())));
    }
    return () -> new Monitor(left.build());
  }

  /** Returns whether time is up or the thread was interrupted; the interrupt stays set. */
  public boolean mustStop() {
    stopped |=
        Thread.currentThread().isInterrupted() || (timed && System.nanoTime() - deadline >= 0);
    return stopped;
  }

  /** Returns whether {@link #mustStop} has ever said so. */
  public boolean hasStopped() {
    return stopped;
  }

  /** Counts iterations. */
  public void count(long more) {
    iterations += more;
  }

  /** Returns the iterations counted. */
  public long iterations() {
    return iterations;
  }

  /** Returns whether anyone listens, so that a report is worth preparing. */
  public boolean isObserved() {
    return observer != null;
  }

  /** Tells the observer where the solve stands; NaN stands for no value or no bound. */
  public void report(String stage, double value, double bound) {
    if (observer != null) {
      observer.accept(new Snapshot(stage, iterations, optional(value), optional(bound)));
    }
  }

  static OptionalDouble optional(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private record Snapshot(String stage, long iteration, OptionalDouble value, OptionalDouble bound)
      implements Progress {}
}
