package org.hushlink.io.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A stream of known size that is fetched one slice at a time. */
abstract class SlicedStream extends InputStream {
  private final int sliceBytes;
  private final long size;
  private long fetched;
  private ByteBuffer current = ByteBuffer.allocate(0);

  SlicedStream(int sliceBytes, long size) {
    this.sliceBytes = sliceBytes;
    this.size = size;
  }

  /** Returns the bytes at a position, which is a multiple of the slice size. */
  abstract ByteBuffer slice(long position, int length) throws IOException;

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!current.hasRemaining()) {
      if (fetched == size) {
        return -1;
      }
      int wanted = (int) Math.min(sliceBytes, size - fetched);
      current = slice(fetched, wanted);
      fetched += wanted;
    }
    int count = Math.min(length, current.remaining());
    current.get(target, offset, count);
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(one[0]);
  }
}
