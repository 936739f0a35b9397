package org.hushlink.io.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Lays out .npy files without the writer under test. */
public final class NpyBytes {
  private NpyBytes() {}

  /** Returns little-endian doubles under a shape such as "2, 3". */
  public static byte[] doubles(String shape, boolean fortran, double... stored) {
    ByteBuffer data = ByteBuffer.allocate(8 * stored.length).order(ByteOrder.LITTLE_ENDIAN);
    data.asDoubleBuffer().put(stored);
    return of("<f8", shape, fortran, data.array());
  }

  public static byte[] of(String type, String shape, boolean fortran, byte[] data) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(type, fortran ? "True" : "False", shape);
    return ByteBuffer.allocate(10 + header.length() + data.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("\u0093NUMPY\1\0".getBytes(ISO_8859_1))
        .putShort((short) header.length())
        .put(header.getBytes(ISO_8859_1))
        .put(data)
        .array();
  }
}
