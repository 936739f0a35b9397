package org.hushlink.io.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The real or the imaginary parts of an array, in the order in which they are stored. */
interface Values {
  /** Copies {@code count} values, from index {@code first} on, to {@code target[offset]} on. */
  void read(long first, int count, double[] target, int offset) throws IOException;

  /** Returns values held in memory. */
  static Values of(double[] all) {
    return (first, count, target, offset) ->
        System.arraycopy(all, (int) first, target, offset, count);
  }

  /** Values of one type that stand {@code stride} bytes apart, from byte {@code start} on. */
  final class Binary implements Values {
    private static final int BUFFER = 1 << 18;
    private static final int SMALL = 1 << 16;

    private final Bytes bytes;
    private final long start;
    private final ElementType type;
    private final int stride;
    private ByteBuffer buffer;

    Binary(Bytes bytes, long start, ElementType type, ByteOrder order, int stride) {
      this.bytes = bytes;
      this.start = start;
      this.type = type;
      this.stride = stride;
      buffer = ByteBuffer.allocate(0).order(order);
    }

    @Override
    public synchronized void read(long first, int count, double[] target, int offset)
        throws IOException {
      int most = Math.max(1, BUFFER / stride);
      for (int done = 0; done < count; done += most) {
        int now = Math.min(most, count - done);
        fill(start + (first + done) * stride, (now - 1) * stride + type.bytes());
        if (type == ElementType.FLOAT64 && stride == Double.BYTES) {
          buffer.asDoubleBuffer().get(target, offset + done, now);
        } else {
          for (int k = 0; k < now; k++) {
            target[offset + done + k] = type.get(buffer, k * stride);
          }
        }
      }
    }

    private void fill(long position, int length) throws IOException {
      if (buffer.capacity() < length) {
        // A direct buffer saves a copy, but is dear to make for each small cell of a cell array.
        ByteBuffer larger =
            length < SMALL ? ByteBuffer.allocate(length) : ByteBuffer.allocateDirect(2 * length);
        buffer = larger.order(buffer.order());
      }
      bytes.read(position, buffer.clear().limit(length));
      buffer.flip();
    }
  }
}
