package org.hushlink.io.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The lines of a text, whatever ends them, with a limit on their length. */
public final class Lines implements Closeable {
  private final TextInput text;
  private final String source;
  private final int longest;
  private final char[] buffer = new char[1 << 16];
  private int start;
  private int end;
  private boolean afterReturn;
  private long number;

  /** Reads lines of up to {@code longest} characters from a text called {@code source}. */
  public Lines(TextInput text, String source, int longest) {
    this.text = text;
    this.source = source;
    this.longest = longest;
  }

  /** Opens a text file. */
  public static Lines open(Path file, int longest) throws IOException {
    return new Lines(TextInput.open(file), file.toString(), longest);
  }

  /** Returns the next line, or null after the last. */
  public @Nullable String next() throws IOException {
    StringBuilder head = null;
    while (start < end || fill()) {
      if (afterReturn && buffer[start] == '\n') {
        start++;
      }
      afterReturn = false;
      int stop = start;
      while (stop < end && buffer[stop] != '\n' && buffer[stop] != '\r') {
        stop++;
      }
      String piece = new String(buffer, start, stop - start);
      if (stop < end) {
        afterReturn = buffer[stop] == '\r';
        start = stop + 1;
        number++;
        return head == null ? piece : head.append(piece).toString();
      }
      start = end;
      head = head == null ? new StringBuilder(piece) : head.append(piece);
      checkLength(head.length());
    }
    if (head == null || head.isEmpty()) {
      return null;
    }
    number++;
    return head.toString();
  }

  private void checkLength(int length) {
    String position = source + ", line " + (number + 1);
    if (length > longest) {
      throw new BadInputException(
          position + ": it is over " + (longest >> 20) + " MB long, which is the limit for a line");
    }
    SizeLimits.checkMemory(position, 2.0 * length);
  }

  private boolean fill() throws IOException {
    start = 0;
    end = Math.max(text.read(buffer, 0, buffer.length), 0);
    return end > 0;
  }

  /** Returns the number of the line last returned, counted from 1. */
  public long number() {
    return number;
  }

  /** Returns whether more text is waiting. */
  public boolean ready() {
    return end - start > (afterReturn ? 1 : 0) || text.ready();
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
