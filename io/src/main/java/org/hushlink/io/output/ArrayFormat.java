package org.hushlink.io.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.hushlink.io.output.ArrayWriter.Variable;

/** The layout of an array file whose shapes are known, so that each variable has its place. */
interface ArrayFormat {
  /** Returns where a variable's first item goes. */
  long start(int variable);

  /** Returns where a complex variable's imaginary parts go; -1 if each follows its real part. */
  default long imaginaryStart(int variable) {
    return -1;
  }

  /** Returns whether matrices are stored column by column. */
  boolean isColumnMajor();

  /** Returns the bytes of one word of a {@linkplain Variable#words variable of words}. */
  byte[] encode(String word, Variable variable);

  /** Notes bytes on their way to the file. It must leave the buffer's position as it is. */
  default void observe(int variable, ByteBuffer bytes) {}

  /** Writes all that surrounds the items, given where each variable ended. */
  void finish(OutputFile file, long[] ends) throws IOException;

  static ByteBuffer buffer(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }
}
