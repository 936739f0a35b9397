package org.hushlink.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import tools.jackson.core.io.NumberOutput;

/** Text as UTF-8, into which numbers are formatted without a string in between. */
final class Utf8Buffer {
  private static final int LONGEST_NUMBER = 64;

  private byte[] bytes = new byte[1 << 10];
  private int size;

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(size, more)));
    }
  }

  /** Appends an ASCII character. */
  Utf8Buffer add(char character) {
    reserve(1);
    bytes[size++] = (byte) character;
    return this;
  }

  Utf8Buffer add(String text) {
    int length = text.length();
    reserve(length);
    int all = 0;
    for (int k = 0; k < length; k++) {
      char character = text.charAt(k);
      bytes[size + k] = (byte) character;
      all |= character;
    }
    if (all >= 0x80) {
      byte[] encoded = text.getBytes(UTF_8);
      length = encoded.length;
      reserve(length);
      System.arraycopy(encoded, 0, bytes, size, length);
    }
    size += length;
    return this;
  }

  Utf8Buffer addWhole(long value) {
    reserve(LONGEST_NUMBER);
    size = NumberOutput.outputLong(value, bytes, size);
    return this;
  }

  /** Appends the shortest digits that read back as the same number, as in 1.0 and 1.0E-9. */
  Utf8Buffer addDouble(double value) {
    reserve(LONGEST_NUMBER);
    size = NumberOutput.outputDouble(value, bytes, size);
    return this;
  }

  /** Appends a number as {@link org.hushlink.io.text.Numbers#text} writes it, as in 1 and 1e-9. */
  Utf8Buffer addPlain(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return addWhole((long) value);
    }
    int start = size;
    addDouble(value);
    for (int at = Math.max(start + 2, size - 5); at < size; at++) {
      if (bytes[at] == 'E') {
        bytes[at] = 'e';
        if (bytes[at - 2] == '.' && bytes[at - 1] == '0') {
          System.arraycopy(bytes, at, bytes, at - 2, size - at);
          size -= 2;
        }
      }
    }
    return this;
  }

  /** Appends a piece of the text so far once more. */
  void repeat(int from, int to) {
    reserve(to - from);
    System.arraycopy(bytes, from, bytes, size, to - from);
    size += to - from;
  }

  int size() {
    return size;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, UTF_8);
  }
}
