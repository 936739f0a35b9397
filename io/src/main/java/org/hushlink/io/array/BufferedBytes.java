package org.hushlink.io.array;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Serves many small reads that lie close together from one larger read. */
final class BufferedBytes implements Bytes {
  private static final int BUFFER = 1 << 15;

  private final Bytes bytes;
  private final long end;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER).limit(0);
  private long start;

  /** Never reads ahead past {@code end}. Closing this leaves the bytes open. */
  BufferedBytes(Bytes bytes, long end) {
    this.bytes = bytes;
    this.end = end;
  }

  @Override
  public synchronized void read(long position, ByteBuffer target) throws IOException {
    int length = target.remaining();
    if (length > BUFFER || position + length > end) {
      bytes.read(position, target);
      return;
    }
    if (position < start || position + length > start + buffer.limit()) {
      start = Long.MAX_VALUE; // Until the read has succeeded.
      bytes.read(position, buffer.clear().limit((int) Math.min(BUFFER, end - position)));
      start = position;
    }
    target.put(buffer.array(), (int) (position - start), length);
  }

  @Override
  public void close() {}
}
