package org.hushlink.internal.method.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hushlink.Hushlink;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Answer;
import org.hushlink.solve.Options;
import org.hushlink.solve.Progress;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Wherever a search stops, it holds real powers and a true bound; left alone, it repeats. */
class StoppingTest {
  /** Its proof would take far longer than any test. */
  private static final Instance ENDLESS = Instance.crowded(1, 40);

  private static final Instance SMALL = Instance.crowded(2, 8);

  @AfterEach
  void clearTheInterrupt() {
    Thread.interrupted();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 1_000_000, 200_000_000})
  void aTimeLimitLeavesAnAllocationAndABound(long nanoseconds) {
    Result result = ENDLESS.solve(Options.builder().timeLimit(Duration.ofNanos(nanoseconds)));
    checkStopped(ENDLESS, result, newtonValue(ENDLESS));
  }

  @Test
  void anotherThreadCanInterruptASearch() throws Exception {
    CountDownLatch searching = new CountDownLatch(1);
    FutureTask<Result> task =
        new FutureTask<>(
            () -> ENDLESS.solve(Options.builder().observer(unused -> searching.countDown())));
    Thread thread = new Thread(task);
    thread.start();
    searching.await();
    thread.interrupt();
    checkStopped(ENDLESS, task.get(), newtonValue(ENDLESS));
  }

  @Test
  void anInterruptAfterAnyReportKeepsTheBoundTrueAndStaysSet() {
    List<Progress> all = new ArrayList<>();
    double optimum = SMALL.solve(Options.builder().observer(all::add)).value().orElseThrow();
    assertThat(all).hasSizeGreaterThan(10);
    for (int reports = 1; reports < all.size(); reports += 1 + reports / 2) {
      Result result = SMALL.solve(Options.builder().observer(interruptAfter(reports)));
      assertThat(Thread.interrupted()).isTrue();
      if (result.status() != Status.OPTIMAL || reports == 1) {
        checkStopped(SMALL, result, optimum);
      }
    }
  }

  @Test
  void aStoppedSearchNeverClaimsWhatTheFullSearchDenies() {
    for (int seed = 0; seed < 120; seed++) {
      Instance problem = Instance.of(seed, 5);
      Result full = problem.solve(Options.builder());
      Thread.currentThread().interrupt();
      Result stopped = problem.solve(Options.builder());
      assertThat(Thread.interrupted()).isTrue();
      if (!full.status().hasAllocation()) {
        assertThat(stopped.status()).as(problem.label()).isIn(full.status(), Status.NOT_FOUND);
      } else if (stopped.status() != Status.NOT_FOUND) {
        double lead = stopped.bound().orElseThrow() - full.value().orElseThrow();
        assertThat(problem.sign() * lead).as(problem.label()).isNotNegative();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 1_000, 2_000})
  void theMemoryCapLeavesAnAllocationAndABound(long bytesForBoxes) {
    Problem problem = Problem.of(SMALL.network());
    long bytes =
        Relaxation.bytes(SearchSpace.plain(problem), new Cutoff(problem, SMALL.objective(), 1e-3))
            + bytesForBoxes;
    Answer capped = SMALL.searchFromNothing(1e-3, bytes);
    Answer full = SMALL.searchFromNothing(1e-3);
    assertThat(full.status()).isEqualTo(Status.OPTIMAL);
    assertThat(capped.status()).isEqualTo(Status.LIMIT_REACHED);
    assertThat(capped.allocation()).isNotNull();
    assertThat(capped.bound()).isFinite().isGreaterThan(full.bound());
  }

  @Test
  void theReportedGapOnlyClosesAndEndsAtTheResult() {
    List<Progress> reports = new ArrayList<>();
    Result result = SMALL.solve(Options.builder().observer(reports::add));
    assertThat(reports.stream().map(report -> report.value().orElseThrow()))
        .isSorted()
        .endsWith(result.value().orElseThrow());
    assertThat(reports.stream().map(report -> report.bound().orElseThrow()))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(result.bound().orElseThrow());
  }

  @Test
  void resultsAreTheSameOnAnyThreadAndAfterAnyOtherSolve() {
    List<Instance> problems = new ArrayList<>(List.of(SMALL));
    IntStream.range(0, 60).forEach(seed -> problems.add(Instance.of(seed, 5)));
    List<String> first = problems.stream().map(problem -> everyBit(problem, 1)).toList();
    assertThat(problems.parallelStream().map(problem -> everyBit(problem, 2)))
        .containsExactlyElementsOf(first);
  }

  private static String everyBit(Instance problem, int threads) {
    Result result = problem.solve(Options.builder().threads(threads));
    String powers = Arrays.toString(result.powersWatts());
    return List.of(result, result.bound(), result.iterations(), result.limitingLinks(), powers)
        .toString();
  }

  private static Consumer<Progress> interruptAfter(int reports) {
    int[] left = {reports};
    return unused -> {
      if (--left[0] == 0) {
        Thread.currentThread().interrupt();
      }
    };
  }

  private static double newtonValue(Instance problem) {
    return Hushlink.solve(problem.network(), problem.objective()).value().orElseThrow();
  }

  private static void checkStopped(Instance problem, Result result, double reachable) {
    assertThat(result.status()).isEqualTo(Status.LIMIT_REACHED);
    double value = result.value().orElseThrow();
    assertThat(Hushlink.evaluate(problem.network(), result.powersWatts()).value(result.objective()))
        .isEqualTo(value);
    assertThat(result.bound().orElseThrow()).isGreaterThan(value).isGreaterThan(reachable);
  }
}
