package org.hushlink.io.array;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/** Bytes that can be read at any position. */
interface Bytes extends Closeable {
  /** Fills the buffer, or throws {@link EOFException}. */
  void read(long position, ByteBuffer target) throws IOException;

  /** Returns a few bytes in a new buffer. */
  default ByteBuffer read(long position, int length, ByteOrder order) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length).order(order);
    read(position, buffer);
    return buffer.flip();
  }

  /** Returns the bytes from a position on. Closing them leaves these open. */
  default Bytes from(long start) {
    Bytes whole = this;
    return new Bytes() {
      @Override
      public void read(long position, ByteBuffer target) throws IOException {
        whole.read(start + position, target);
      }

      @Override
      public void close() {}
    };
  }

  /** Returns bytes held in memory. */
  static Bytes of(ByteBuffer content) {
    return new Bytes() {
      @Override
      public void read(long position, ByteBuffer target) throws IOException {
        if (position < 0 || position + target.remaining() > content.limit()) {
          throw new EOFException();
        }
        target.put(content.slice((int) position, target.remaining()));
      }

      @Override
      public void close() {}
    };
  }

  /** Returns a file's bytes. Closing them closes the channel. */
  static Bytes of(FileChannel channel) {
    return new Bytes() {
      @Override
      public void read(long position, ByteBuffer target) throws IOException {
        long shift = position - target.position();
        while (target.hasRemaining()) {
          if (channel.read(target, shift + target.position()) < 0) {
            throw new EOFException();
          }
        }
      }

      @Override
      public void close() throws IOException {
        channel.close();
      }
    };
  }
}
