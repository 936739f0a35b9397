package org.hushlink.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines that were written out in full, and counts their bytes. They end at a line without
 * a line break, or at a zero byte, which is what a power cut leaves in place of unwritten data.
 */
final class WholeLines implements Closeable {
  /** Far more than the longest row; a longer line is passed on cut short, and is refused. */
  private static final int LONGEST = 1 << 24;

  private final InputStream in;
  private final byte[] block = new byte[1 << 16];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private int start;
  private int end;
  private long bytes;

  WholeLines(Path path) throws IOException {
    in = Files.newInputStream(path);
  }

  /** Returns the next line without its line break, or null after the last whole one. */
  @Nullable String next() throws IOException {
    line.reset();
    while (line.size() < LONGEST) {
      int at = start;
      while (at < end && block[at] != '\n' && block[at] != 0) {
        at++;
      }
      line.write(block, start, at - start);
      start = at;
      if (at == end) {
        start = 0;
        end = Math.max(0, in.read(block));
        if (end == 0) {
          return null;
        }
      } else if (block[at] == 0) {
        return null;
      } else {
        start++;
        bytes += line.size() + 1;
        break;
      }
    }
    return line.toString(UTF_8);
  }

  /** Returns the length of the lines read so far, with their line breaks. */
  long bytes() {
    return bytes;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
