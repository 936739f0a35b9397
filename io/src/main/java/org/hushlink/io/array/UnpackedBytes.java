package org.hushlink.io.array;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives random access to a stream, which is unpacked only as far as it is read: the start into
 * memory, the rest into a temporary file.
 */
final class UnpackedBytes implements Bytes {
  private static final int IN_MEMORY = 4 << 20;
  private static final int STEP = 1 << 16;

  private final InputStream stream;
  private final byte[] step = new byte[STEP];
  private byte[] head = new byte[0];
  private @Nullable FileChannel tail;
  private long size;
  private long unpacked;

  /** Takes a stream of at most {@code size} bytes. Octave declares a few too many for some text. */
  UnpackedBytes(InputStream stream, long size) {
    this.stream = stream;
    this.size = size;
  }

  @Override
  public synchronized void read(long position, ByteBuffer target) throws IOException {
    long end = position + target.remaining();
    // The last step is taken early, since padding may follow the last value.
    while (end <= size && unpacked < size && (unpacked < end || size - unpacked < STEP)) {
      unpack();
    }
    if (position < 0 || end > size) {
      throw new EOFException();
    }
    long at = position;
    if (at < head.length) {
      int count = (int) (Math.min(end, head.length) - at);
      target.put(head, (int) at, count);
      at += count;
    }
    if (tail != null && target.hasRemaining()) {
      Bytes.of(tail).read(at - head.length, target);
    }
  }

  private void unpack() throws IOException {
    int wanted = (int) Math.min(STEP, size - unpacked);
    int count = stream.readNBytes(step, 0, wanted);
    if (count < wanted) {
      size = unpacked + count;
    }
    if (unpacked < IN_MEMORY) {
      head = Arrays.copyOf(head, head.length + count);
      System.arraycopy(step, 0, head, (int) unpacked, count);
    } else {
      spill(ByteBuffer.wrap(step, 0, count));
    }
    unpacked += count;
    // Reading past the end makes the stream verify its checksum.
    if (unpacked == size && stream.read() >= 0) {
      throw new IOException("it unpacks to more than it declares");
    }
  }

  /** A failure here is the system's, not the input's, so it is not an IOException. */
  private void spill(ByteBuffer bytes) {
    try {
      if (tail == null) {
        tail =
            FileChannel.open(
                Files.createTempFile("hushlink", ".unpacked"), READ, WRITE, DELETE_ON_CLOSE);
      }
      while (bytes.hasRemaining()) {
        tail.write(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          new IOException("cannot unpack into the temporary folder: " + e.getMessage(), e));
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try (stream) {
      if (tail != null) {
        tail.close();
      }
    }
  }
}
