package org.hushlink.study.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.trial.Ranges;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialRange;
import org.hushlink.study.trial.TrialSolver;

/**
 * Solves ranges on a pool of threads, a bounded window ahead of the ledger. Ranges grow or shrink
 * to take about the same time, whether a trial takes microseconds or minutes.
 */
public record ThreadEngine(int threads) implements Engine {
  private static final long RANGE_NANOS = 20_000_000;

  /** So many ranges wait for each thread, which keeps it busy behind one slow trial. */
  private static final int RANGES_PER_THREAD = 32;

  private static final long WINDOW_BYTES = 24 << 20;

  private static final String INTERRUPTED = "the study was interrupted; run it again to resume";

  private record Solved(List<Trial> trials, long nanos) {}

  @Override
  public void complete(Ledger ledger) throws IOException {
    Plan plan = ledger.summary().plan();
    TrialSolver solver = new TrialSolver(plan);
    ExecutorService pool = Executors.newFixedThreadPool(threads, ThreadEngine::daemon);
    try (Ranges ranges = new Ranges(plan)) {
      long fitting = WINDOW_BYTES / ranges.bytesPerTrial();
      long window = Math.max(threads, Math.min(fitting, (long) RANGES_PER_THREAD * threads));
      Queue<Future<Solved>> pending = new ArrayDeque<>();
      long next = ledger.summary().trials() + 1;
      int size = 1;
      while (!ledger.summary().complete()) {
        while (pending.size() < window && next <= plan.trials()) {
          TrialRange range = ranges.from(next, size);
          pending.add(pool.submit(() -> solve(solver, range)));
          next = range.last() + 1;
        }
        Solved solved = await(pending.remove());
        ledger.add(solved.trials());
        long timely = RANGE_NANOS * solved.trials().size() / Math.max(1, solved.nanos());
        long fairShare = (ledger.summary().expectedTrials() - next) / window;
        size = (int) Math.max(1, Math.min(timely, Math.min(fitting / window, fairShare)));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Solved solve(TrialSolver solver, TrialRange range) {
    long start = System.nanoTime();
    List<Trial> trials = new ArrayList<>(range.count());
    solver.solve(range, trials::add);
    return new Solved(trials, System.nanoTime() - start);
  }

  private static Solved await(Future<Solved> range) throws InterruptedIOException {
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      return range.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(INTERRUPTED);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof CancellationException) {
        throw new InterruptedIOException(INTERRUPTED);
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "hushlink-study");
    thread.setDaemon(true);
    return thread;
  }
}
