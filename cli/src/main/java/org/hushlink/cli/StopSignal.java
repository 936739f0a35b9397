package org.hushlink.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Lets a command end in good order on Ctrl-C or SIGTERM. The JVM's shutdown is held until the
 * command has written what it has, and then ends with the command's own exit code.
 */
final class StopSignal {
  private static final int PATIENCE_SECONDS = 30;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean raised;
  private volatile int exitCode;
  private @Nullable Thread hook;

  /** Sets what the signal does. A command calls it once. */
  void onStop(Runnable action) {
    hook = new Thread(() -> stop(action), "hushlink-stop");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Makes the signal interrupt the calling thread, until the returned span is closed. */
  Interruption interruptThisThread() {
    Interruption span = new Interruption();
    onStop(span::interrupt);
    return span;
  }

  /**
   * A span of work to interrupt. An interrupt that came later would close the files being written.
   */
  static final class Interruption implements AutoCloseable {
    private @Nullable Thread thread = Thread.currentThread();

    private synchronized void interrupt() {
      if (thread != null) {
        thread.interrupt();
      }
    }

    @Override
    public synchronized void close() {
      thread = null;
      Thread.interrupted();
    }
  }

  boolean isRaised() {
    return raised;
  }

  private void stop(Runnable action) {
    raised = true;
    action.run();
    try {
      if (finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(exitCode);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Says that the command is over and its output flushed. */
  void finish(int code) {
    exitCode = code;
    try {
      if (hook != null) {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    } catch (IllegalStateException shuttingDown) {
      finished.countDown();
    }
  }
}
