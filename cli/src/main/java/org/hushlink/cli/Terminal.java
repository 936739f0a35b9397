package org.hushlink.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.hushlink.io.text.SafeText;

/** The standard streams, and a status line that is drawn only where a person watches. */
final class Terminal {
  /** Work that ends sooner than this shows no status at all. */
  private static final long FIRST_DRAW_NANOS = 500_000_000;

  private static final long REDRAW_NANOS = 100_000_000;
  private static final int STATUS_WIDTH = 79;

  private final InputStream in;
  private final OutputStream results;
  private final PrintWriter out;
  private final PrintWriter err;
  private final BooleanSupplier screen;
  private long nextDraw = System.nanoTime() + FIRST_DRAW_NANOS;
  private int drawn;

  Terminal(InputStream in, OutputStream out, OutputStream err, BooleanSupplier screen) {
    this.in = in;
    this.screen = screen;
    results = new BufferedOutputStream(new BelowStatus(out), 1 << 16);
    this.out = new PrintWriter(new OutputStreamWriter(results, UTF_8), true);
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
  }

  /** Java can only ask about standard input and output, so Linux is asked about standard error. */
  @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 then draw into pipes, outside Linux.
  static boolean isErrorAScreen() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  InputStream in() {
    return in;
  }

  /** Returns standard output as bytes. Unlike {@link #out}, it reports a failed write. */
  OutputStream results() {
    return results;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    clearStatus();
    return err;
  }

  void print(String text) throws IOException {
    results.write(text.getBytes(UTF_8));
  }

  void warn(String text) {
    err().println("warning: " + SafeText.terminal(text));
  }

  void error(String text) {
    err().println("error: " + SafeText.terminal(text));
  }

  void flush() throws IOException {
    out.flush();
    results.flush();
  }

  /** Starts a bar for {@code total} steps. */
  ProgressBar progress(String label, long total) {
    return new ProgressBar(this, label, () -> total);
  }

  /** Returns whether the status line should be drawn now. */
  synchronized boolean isStatusDue() {
    long now = System.nanoTime();
    if (now - nextDraw < 0) {
      return false;
    }
    boolean watched = screen.getAsBoolean();
    nextDraw = now + (watched ? REDRAW_NANOS : Long.MAX_VALUE / 2);
    return watched;
  }

  synchronized void status(String text) {
    String line = text.substring(0, Math.min(text.length(), STATUS_WIDTH));
    err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    err.flush();
    drawn = Math.max(drawn, line.length());
  }

  synchronized void clearStatus() {
    if (drawn > 0) {
      // Two more cells cover the ^C that the terminal echoes.
      err.print("\r" + " ".repeat(Math.min(drawn + 2, STATUS_WIDTH)) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  /** Keeps results from landing on the status line. */
  private final class BelowStatus extends OutputStream {
    private final OutputStream target;

    BelowStatus(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      clearStatus();
      try {
        target.write(bytes, offset, length);
      } catch (IOException e) {
        throw new IOException("cannot write to standard output: " + e.getMessage(), e);
      }
    }
  }
}
