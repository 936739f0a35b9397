package org.hushlink.study.trial;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.hushlink.Hushlink;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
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
   * Refuses a stored trial if the user's code now answers it otherwise, and twice the same. A
   * method that draws random numbers cannot be told from a changed one, and passes.
   */
  public static void checkOwnMethods(Plan plan, Trial stored, String folder) {
    for (int m = 0; m < plan.methods().size(); m++) {
      StudyMethod method = plan.methods().get(m);
      if (method.isOwn() && method.kind() != StudyMethod.Kind.FILE) {
        Treatment cell = plan.cell(0, m, 0);
        Judge judge =
            new Judge(new SingleDraw(plan, stored.number()).network(cell), cell.objective());
        PowerAllocator allocator = plan.ownMethods().allocator(method);
        TrialRow now = judge.call(allocator);
        if (!now.agreesWith(stored.outcome(cell)) && now.agreesWith(judge.call(allocator))) {
          throw new BadInputException(
              folder
                  + " holds another study: the method "
                  + SafeText.quote(method.name())
                  + " has changed, for it no longer gives the stored powers of trial "
                  + stored.number()
                  + "; choose another folder, or delete that one");
        }
      }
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
            checkObjective(network, cell);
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

  private static void checkObjective(Network network, Treatment cell) {
    if (!cell.objective().appliesTo(network)) {
      throw new InvalidNetworkException(
          "objective",
          cell.objective().key()
              + " is for networks without an eavesdropper; set eavesdroppers: 0 under channels, or"
              + " ask for "
              + cell.objective().key().replace("rate", "secrecy"));
    }
  }

  /** Judges one cell whose powers come from no solver. */
  private TrialRow judge(Network network, Treatment cell, TrialRange range, long trial) {
    Judge judge = new Judge(network, cell.objective());
    return switch (cell.method().kind()) {
      case FULL_POWER -> judge.score(Baselines.fullPower(network), 0);
      case RANDOM_POWER -> judge.score(Baselines.randomPower(network, plan.seed(), trial), 0);
      case WMMSE -> {
        Wmmse wmmse = new Wmmse(network, cell.method().tolerance().orElse(Wmmse.TOLERANCE));
        boolean moving = cutOff == null;
        while (moving) {
          moving = wmmse.step();
        }
        yield judge.score(wmmse.powers(), wmmse.steps());
      }
      case FILE -> judge.check(range.powers(cell.methodIndex(), trial, cell.scenario()));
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
    if (method.warmStart() && earlier != null && earlier.objective() == cell.objective()) {
      options.warmStart(earlier);
    }
    if (cutOff != null) {
      options.timeLimit(cutOff);
    }
    Result result = solve(network, cell, options.build());
    previous[cell.methodIndex()] = result;
    // What cannot be done without an eavesdropper cannot be done with one, so such a status holds.
    return method.isBaseline() && result.status().hasAllocation()
        ? new Judge(network, cell.objective()).score(result)
        : TrialRow.of(network, result);
  }

  /** Solves the network as a cell's method sees it. */
  static Result solve(Network network, Treatment cell, Options options) {
    Network seen =
        cell.method().isBaseline() ? network.toBuilder().eavesdroppers(List.of()).build() : network;
    return Hushlink.solve(seen, cell.objective(), options);
  }
}
