package org.hushlink.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.network.NetworkSource.Chunk;
import org.hushlink.io.output.ResultSink.Pending;

/**
 * Works through a batch in bounded memory. One thread reads chunks, a pool works on them, and the
 * caller writes what comes out in input order. Chunks grow until each takes a few milliseconds.
 */
final class Pipeline {
  private static final double CHUNK_NANOS = 10e6;
  private static final int LARGEST_CHUNK = 4096;

  /** The others may run this far ahead of a thread that is held up by a slow network. */
  private static final int CHUNKS_PER_THREAD = 64;

  private static final int KILOBYTES_PER_THREAD = 4 << 10;
  private static final long TICK_MILLIS = 100;

  /** After Ctrl-C, work that does not heed the interrupt is given up after this many ticks. */
  private static final int GRACE_TICKS = 20;

  private static final Done END = new Done(List.of(), 0, true, 0);

  /** Turns a chunk into work. It is called on the reading thread, in input order. */
  interface Planner {
    Work plan(Chunk chunk, long firstNumber);
  }

  /** The work on one chunk, done on any thread. */
  interface Work {
    /** Adds what is to be written, and returns the number of networks done before any stop. */
    int run(List<Pending> output);
  }

  private record Done(List<Pending> output, int count, boolean last, int kilobytes) {}

  private final NetworkSource source;
  private final Terminal terminal;
  private final StopSignal stop;
  private final ExecutorService pool;
  private final BlockingQueue<Future<Done>> queue;
  private final int budget;
  private final int threads;
  private final Semaphore memory;
  private volatile int chunkSize = 1;

  Pipeline(NetworkSource source, int threads, Main main) {
    this.source = source;
    this.threads = threads;
    terminal = main.terminal();
    stop = main.stopSignal();
    pool = Executors.newFixedThreadPool(threads, task -> daemon(task, "hushlink-work"));
    queue = new ArrayBlockingQueue<>(CHUNKS_PER_THREAD * threads);
    budget = KILOBYTES_PER_THREAD * threads;
    memory = new Semaphore(budget);
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs the batch, and returns false if Ctrl-C stopped it early. */
  boolean run(String label, Planner planner) throws IOException, InterruptedException {
    Thread reader = daemon(() -> read(planner), "hushlink-read");
    stop.onStop(this::interrupt);
    reader.start();
    try (ProgressBar bar = new ProgressBar(terminal, label, () -> source.count().orElse(0))) {
      for (Done done = take(bar); ; done = take(bar)) {
        for (Pending pending : done.output()) {
          pending.write();
        }
        terminal.flush();
        memory.release(done.kilobytes());
        bar.advance(done.count());
        if (done.last()) {
          return !stop.isRaised();
        }
      }
    } finally {
      interrupt();
      reader.interrupt();
    }
  }

  private void interrupt() {
    for (Runnable waiting : pool.shutdownNow()) {
      ((Future<?>) waiting).cancel(false);
    }
  }

  private void read(Planner planner) {
    try {
      Future<Done> end;
      try {
        submitAll(planner);
        end = CompletableFuture.completedFuture(END);
      } catch (RuntimeException | Error e) {
        end = CompletableFuture.failedFuture(e);
      }
      queue.put(end);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // The writer has left.
    }
  }

  private void submitAll(Planner planner) throws InterruptedException {
    long number = 1;
    for (Chunk chunk = source.next(1); chunk != null; chunk = source.next(chunkSize)) {
      // However large the networks, each thread gets one to work on and one more is read ahead.
      int kilobytes = (int) Math.min(chunk.bytes() >> 10, budget / threads);
      int size = chunk.size();
      memory.acquire(kilobytes);
      Work work = planner.plan(chunk, number);
      queue.put(pool.submit(() -> timed(work, size, kilobytes)));
      number += size;
    }
  }

  private Done timed(Work work, int size, int kilobytes) {
    long start = System.nanoTime();
    List<Pending> output = new ArrayList<>();
    int count = work.run(output);
    double fitting = size * CHUNK_NANOS / (double) (System.nanoTime() - start + 1);
    chunkSize = (int) Math.max(1, Math.min(fitting, Math.min(8 * size, LARGEST_CHUNK)));
    return new Done(output, count, count < size, kilobytes);
  }

  private Done take(ProgressBar bar) throws InterruptedException {
    Future<Done> next = null;
    for (int late = 0; late < GRACE_TICKS; late += stop.isRaised() ? 1 : 0) {
      try {
        next = next != null ? next : queue.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
        if (next != null) {
          return next.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        }
        if (stop.isRaised()) {
          return END;
        }
      } catch (TimeoutException e) {
        bar.advance(0);
      } catch (CancellationException e) {
        return END;
      } catch (ExecutionException e) {
        return failed(e);
      }
    }
    return END;
  }

  private Done failed(ExecutionException e) {
    if (stop.isRaised()) {
      return END;
    }
    if (e.getCause() instanceof Error error) {
      throw error;
    }
    throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
  }
}
