package org.hushlink.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable; it can be shared between threads if its observer can. */
public final class Options {
  private static final Options DEFAULTS = builder().build();

  private final Method method;
  private final double tolerance;
  private final @Nullable Duration timeLimit;
  private final @Nullable Result warmStart;
  private final @Nullable Consumer<Progress> observer;
  private final int threads;

  private Options(Builder builder) {
    method = builder.method;
    tolerance = Double.isNaN(builder.tolerance) ? method.defaultTolerance() : builder.tolerance;
    timeLimit = builder.timeLimit;
    warmStart = builder.warmStart;
    observer = builder.observer;
    threads = builder.threads;
  }

  /** Returns the options of a plain solve: {@link Method#NEWTON}, on the calling thread. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the algorithm. */
  public Method method() {
    return method;
  }

  /** Returns the relative tolerance that was set, or else the method's own. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the time after which a solve stops, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the earlier result to start from, if there is one. */
  public Optional<Result> warmStart() {
    return Optional.ofNullable(warmStart);
  }

  /** Returns who is told of each iteration, if anyone. */
  public Optional<Consumer<Progress>> observer() {
    return Optional.ofNullable(observer);
  }

  /** Returns the most threads that one solve may use. */
  public int threads() {
    return threads;
  }

  /** Collects options. */
  public static final class Builder {
    private Method method = Method.NEWTON;
    private double tolerance = Double.NaN;
    private @Nullable Duration timeLimit;
    private @Nullable Result warmStart;
    private @Nullable Consumer<Progress> observer;
    private int threads = 1;

    private Builder() {}

    /** Sets the algorithm; {@link Method#NEWTON} by default. */
    public Builder method(Method method) {
      this.method = method;
      return this;
    }

    /**
     * Sets the relative tolerance, from 1e-9 up to but not including 1. By default it is 1e-6 for
     * newton, 1e-4 for path-following and 1e-2 for global.
     */
    public Builder tolerance(double relative) {
      if (!(relative >= 1e-9 && relative < 1)) {
        throw new IllegalArgumentException(
            "tolerance is "
                + relative
                + ": it must be at least 1e-9 and below 1; write 1% as 0.01");
      }
      tolerance = relative;
      return this;
    }

    /** Stops a solve after this long. Interrupting the solving thread stops it in the same way. */
    public Builder timeLimit(Duration limit) {
      if (limit.isNegative() || limit.isZero()) {
        throw new IllegalArgumentException("the time limit is " + limit + ": it must be positive");
      }
      timeLimit = limit;
      return this;
    }

    /**
     * Starts newton from the result of a similar network. A result without an allocation, or with
     * another number of links or another objective, is ignored.
     */
    public Builder warmStart(Result earlier) {
      warmStart = earlier;
      return this;
    }

    /** Reports each iteration, on the solving thread. The global method reports now and then. */
    public Builder observer(Consumer<Progress> observer) {
      this.observer = observer;
      return this;
    }

    /** Lets one large solve use this many threads; 1 by default. The result is the same. */
    public Builder threads(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("threads is " + count + ": it must be at least 1");
      }
      threads = count;
      return this;
    }

    /** Returns the options. */
    public Options build() {
      return new Options(this);
    }
  }
}
