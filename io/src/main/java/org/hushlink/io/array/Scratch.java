package org.hushlink.io.array;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that start as zeros and are written in any order: the first few megabytes in memory, the
 * rest in a temporary file that is mapped. Not thread-safe.
 */
final class Scratch implements Bytes {
  private static final int FIRST_SEGMENT = 4 << 20;
  private static final int SEGMENT = 64 << 20;
  private static final int ZEROS = 1 << 18;

  private final long size;
  private final @Nullable ByteBuffer[] segments;
  private @Nullable FileChannel file;

  Scratch(long size) {
    this.size = size;
    segments = new ByteBuffer[number(size) + 1];
  }

  private static int number(long position) {
    return (int) ((position + SEGMENT - FIRST_SEGMENT) / SEGMENT);
  }

  private static long start(int number) {
    return number == 0 ? 0 : FIRST_SEGMENT + (number - 1L) * SEGMENT;
  }

  void write(long position, byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; ) {
      int number = number(position + done);
      ByteBuffer segment = segment(number);
      int at = (int) (position + done - start(number));
      int count = Math.min(length - done, segment.capacity() - at);
      segment.put(at, bytes, offset + done, count);
      done += count;
    }
  }

  @Override
  public void read(long position, ByteBuffer target) {
    for (long next = position; target.hasRemaining(); ) {
      int number = number(next);
      ByteBuffer segment = segment(number);
      int at = (int) (next - start(number));
      int count = Math.min(target.remaining(), segment.capacity() - at);
      target.put(segment.slice(at, count));
      next += count;
    }
  }

  private ByteBuffer segment(int number) {
    ByteBuffer segment = segments[number];
    if (segment == null) {
      int length = (int) (Math.min(size, start(number + 1)) - start(number));
      segment = number == 0 ? ByteBuffer.allocate(length) : map(start(number) - start(1), length);
      segments[number] = segment;
    }
    return segment;
  }

  /** A failure here is the system's, not the input's, so it is not an IOException. */
  private ByteBuffer map(long position, int length) {
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("hushlink", ".unpacked"), READ, WRITE, DELETE_ON_CLOSE);
      }
      // A full disk fails a write in good order, but would crash an access to the mapping.
      ByteBuffer zeros = ByteBuffer.allocate(ZEROS);
      for (int done = 0; done < length; ) {
        done += file.write(zeros.clear().limit(Math.min(ZEROS, length - done)), position + done);
      }
      return file.map(FileChannel.MapMode.READ_WRITE, position, length);
    } catch (IOException e) {
      throw new UncheckedIOException(
          new IOException("cannot unpack into the temporary folder: " + e.getMessage(), e));
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
