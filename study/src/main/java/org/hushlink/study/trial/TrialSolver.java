package org.hushlink.study.trial;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.hushlink.Hushlink;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.study.channel.Gains;
import org.hushlink.study.method.PowerAllocator;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Scenario;
import org.hushlink.study.plan.StudyMethod;
import org.hushlink.study.plan.Treatment;
import org.jspecify.annotations.Nullable;

/**
 * Solves trials. A warm start only ever comes from the previous sweep point of the same trial, case
 * and method, so a trial depends on nothing but the plan and its number.
 */
public final class TrialSolver {
  private final Plan plan;
  private final @Nullable Duration cutOff;

  /** Prepares to solve a plan's trials, on any number of threads. */
  public TrialSolver(Plan plan) {
    this(plan, null);
  }

  private TrialSolver(Plan plan, @Nullable Duration cutOff) {
    this.plan = plan;
    this.cutOff = cutOff;
  }

  /**
   * Starts every solve of the first trial and stops it at once, so that a request that a method
   * refuses is reported before anything is written.
   */
  public static void rehearse(Plan plan) {
    try (Ranges ranges = new Ranges(plan)) {
      new TrialSolver(plan, Duration.ofNanos(1)).solve(ranges.from(1, 1), trial -> {});
    }
  }

  /**
   * Hands over each trial of a range in order.
   *
   * @throws CancellationException if the thread is interrupted, which cuts solves short
   */
  public void solve(TrialRange range, Consumer<Trial> sink) {
    for (long trial = range.first(); trial <= range.last(); trial++) {
      List<Gains> channels = range.channels(plan, trial);
      TrialRow[] outcomes = new TrialRow[plan.cells().size()];
      Result[] previous = new Result[plan.methods().size()];
      for (int s = 0; s < channels.size(); s++) {
        Scenario scenario = plan.scenarios().get(s);
        if (scenario.point() % plan.sweep().pointsPerLine() == 0) {
          previous = new Result[previous.length];
        }
        Network network = scenario.network(channels.get(s), trial);
        for (int m = 0; m < previous.length; m++) {
          Treatment cell = plan.cell(scenario.caseIndex(), m, scenario.point());
          try {
            outcomes[cell.index()] =
                cell.method().solves()
                    ? solve(network, cell, previous)
                    : judge(network, cell, range, trial);
          } catch (InvalidNetworkException e) {
            throw scenario.explain(e, trial);
          }
          if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the study was interrupted");
          }
        }
      }
      sink.accept(new Trial(trial, List.of(outcomes)));
    }
  }

  /** Judges one cell whose powers come from no solver. */
  private TrialRow judge(Network network, Treatment cell, TrialRange range, long trial) {
    Judge judge = new Judge(network, plan.objective());
    return switch (cell.method().kind()) {
      case FULL_POWER -> judge.score(Baselines.fullPower(network), 0);
      case FILE -> {
        int scenario = cell.caseIndex() * plan.sweep().points() + cell.point();
        yield judge.check(range.powers(cell.methodIndex(), trial, scenario));
      }
      case CLASS, FUNCTION -> {
        PowerAllocator allocator = plan.ownMethods().allocator(cell.method());
        // The user's code cannot be cut short, so a rehearsal leaves it alone.
        yield cutOff == null ? judge.call(allocator) : judge.check(null);
      }
      default -> throw new IllegalArgumentException("a solver: " + cell.method().name());
    };
  }

  /** Solves one cell, and leaves its result in {@code previous} for the next sweep point. */
  private TrialRow solve(Network network, Treatment cell, Result[] previous) {
    StudyMethod method = cell.method();
    Options.Builder options = method.options();
    Result earlier = previous[cell.methodIndex()];
    if (method.warmStart() && earlier != null) {
      options.warmStart(earlier);
    }
    if (cutOff != null) {
      options.timeLimit(cutOff);
    }
    Network seen =
        method.isBaseline() ? network.toBuilder().eavesdroppers(List.of()).build() : network;
    Result result = Hushlink.solve(seen, plan.objective(), options.build());
    previous[cell.methodIndex()] = result;
    // What cannot be done without an eavesdropper cannot be done with one, so such a status holds.
    return method.isBaseline() && result.status().hasAllocation()
        ? new Judge(network, plan.objective()).score(result.powersWatts(), result.iterations())
        : TrialRow.of(network, result);
  }
}
