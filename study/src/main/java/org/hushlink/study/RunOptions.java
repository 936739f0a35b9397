package org.hushlink.study;

import java.util.function.BiConsumer;

/** How to run a study. None of it changes the results. Immutable. */
public final class RunOptions {
  private final int threads;
  private final BiConsumer<Long, Long> progress;

  private RunOptions(Builder builder) {
    threads = builder.threads;
    progress = builder.progress;
  }

  /** Returns the options of a silent run on all cores. */
  public static RunOptions defaults() {
    return builder().build();
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  int threads() {
    return threads;
  }

  BiConsumer<Long, Long> progress() {
    return progress;
  }

  /** Collects options. */
  public static final class Builder {
    private int threads = Runtime.getRuntime().availableProcessors();
    private BiConsumer<Long, Long> progress = (done, total) -> {};

    private Builder() {}

    /** Sets how many threads solve trials; by default, one for each core. */
    public Builder threads(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("threads is " + count + ": it must be at least 1");
      }
      threads = count;
      return this;
    }

    /**
     * Reports the trials done and their total, on the calling thread. The first call counts those
     * that an earlier run had stored. With {@code feasibleTrials}, only common draws are counted.
     */
    public Builder progress(BiConsumer<Long, Long> doneAndTotal) {
      progress = doneAndTotal;
      return this;
    }

    /** Returns the options. */
    public RunOptions build() {
      return new RunOptions(this);
    }
  }
}
