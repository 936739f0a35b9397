package org.hushlink.io.array;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A tagged piece of a level 5 MAT file.
 *
 * @param start where its data begin
 * @param length how many bytes they take
 * @param next where the following element begins
 */
record MatElement(Bytes bytes, ByteOrder order, int type, long start, long length, long next) {
  static final int MATRIX = 14;
  static final int COMPRESSED = 15;

  private static final int LONGEST_HEADER_FIELD = 1 << 20;

  /** Reads the tag at a position; the element must end by {@code limit}. */
  static MatElement at(Bytes bytes, ByteOrder order, long position, long limit) throws IOException {
    ByteBuffer tag = bytes.read(position, 8, order);
    int first = tag.getInt(0);
    // Up to four bytes of data may share the tag, whose upper half then holds their length.
    boolean small = first >>> 16 != 0;
    int type = first & 0xFFFF;
    long length = small ? first >>> 16 : Integer.toUnsignedLong(tag.getInt(4));
    long start = position + (small ? 4 : 8);
    if (start + length > limit || (small && length > 4)) {
      throw new EOFException();
    }
    long padded = type == COMPRESSED ? length : (length + 7) & ~7L;
    return new MatElement(bytes, order, type, start, length, small ? position + 8 : start + padded);
  }

  long end() {
    return start + length;
  }

  /** Returns the first element inside this one. */
  MatElement first() throws IOException {
    return at(bytes, order, start, end());
  }

  /** Returns the element inside this one that follows another. */
  MatElement after(MatElement child) throws IOException {
    return at(bytes, order, child.next, end());
  }

  /** Returns the same element in a stream that was opened again. */
  MatElement in(Bytes reopened) {
    return new MatElement(reopened, order, type, start, length, next);
  }

  String text() throws IOException {
    return UTF_8.decode(content()).toString();
  }

  int[] integers() throws IOException {
    int[] integers = new int[(int) Math.min(length, LONGEST_HEADER_FIELD) / Integer.BYTES];
    content().asIntBuffer().get(integers);
    return integers;
  }

  private ByteBuffer content() throws IOException {
    if (length > LONGEST_HEADER_FIELD) {
      throw new IOException("a variable's header is too long");
    }
    return bytes.read(start, (int) length, order);
  }

  /** Returns the numbers, which MATLAB may store in a smaller type than the variable's class. */
  Sparse.Part numbers() throws IOException {
    return numbers(
        switch (type) {
          case 1 -> ElementType.INT8;
          case 2 -> ElementType.UINT8;
          case 3 -> ElementType.INT16;
          case 4 -> ElementType.UINT16;
          case 5 -> ElementType.INT32;
          case 6 -> ElementType.UINT32;
          case 7 -> ElementType.FLOAT32;
          case 9 -> ElementType.FLOAT64;
          case 12 -> ElementType.INT64;
          case 13 -> ElementType.UINT64;
          default -> throw new IOException("it holds numbers of the unknown type " + type);
        });
  }

  Sparse.Part numbers(ElementType element) {
    Values values = new Values.Binary(bytes, start, element, order, element.bytes());
    return new Sparse.Part(values, length / element.bytes());
  }
}
