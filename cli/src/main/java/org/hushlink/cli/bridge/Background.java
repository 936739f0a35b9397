package org.hushlink.cli.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Work on another thread, which leaves the caller free to notice Ctrl-C and to stop it. */
final class Background<T> {
  /** A solver keeps its workspace with the thread, so threads are kept from call to call. */
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "hushlink-call");
            thread.setDaemon(true);
            thread.setContextClassLoader(Background.class.getClassLoader());
            return thread;
          });

  private final CountDownLatch ended = new CountDownLatch(1);
  private @Nullable Thread thread;
  private boolean stopped;
  private volatile @Nullable T result;
  private volatile @Nullable Throwable thrown;

  private Background() {}

  static <T> Background<T> start(Callable<T> work) {
    Background<T> background = new Background<>();
    THREADS.execute(() -> background.run(work));
    return background;
  }

  /** Runs the same work on this thread and others, and returns only when all have left it. */
  static void together(int threads, Runnable work) throws InterruptedException {
    List<Background<Object>> others = new ArrayList<>();
    try {
      while (others.size() < threads - 1) {
        others.add(start(Executors.callable(work)));
      }
      work.run();
      for (Background<Object> other : others) {
        other.ended.await();
        if (other.thrown instanceof Error error) {
          throw error;
        }
        if (other.thrown instanceof RuntimeException exception) {
          throw exception;
        }
      }
    } finally {
      others.forEach(Background::stop);
      boolean interrupted = Thread.interrupted();
      for (Background<Object> other : others) {
        other.ended.await();
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void run(Callable<T> work) {
    try {
      enter(Thread.currentThread());
      result = work.call();
    } catch (Exception | Error e) {
      thrown = e;
    } finally {
      enter(null);
      ended.countDown();
    }
  }

  private synchronized void enter(@Nullable Thread current) {
    thread = current;
    if (stopped && current != null) {
      current.interrupt();
    }
  }

  /** Interrupts the work, once. */
  synchronized void stop() {
    if (!stopped && thread != null) {
      thread.interrupt();
    }
    stopped = true;
  }

  /** Returns whether the work has ended within this time. */
  boolean waitFor(long milliseconds) {
    try {
      return ended.await(milliseconds, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      // JPype passes Ctrl-C on like this, and Python learns of it when this call returns.
      return false;
    }
  }

  /** Returns what the work returned, or null if it threw. */
  @Nullable T result() {
    return result;
  }

  @Nullable Throwable thrown() {
    return thrown;
  }
}
