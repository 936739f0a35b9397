package org.hushlink.bench;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of doubles in the machine's byte order, which C and NumPy read as it is. */
final class DoubleFile implements Closeable {
  private final OutputStream out;

  DoubleFile(Path file) throws IOException {
    out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20);
  }

  /** Starts an NPY file of a shape such as "3, 2". */
  static DoubleFile npy(Path file, String shape) throws IOException {
    char order = ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN) ? '<' : '>';
    String header =
        "{'descr': '" + order + "f8', 'fortran_order': False, 'shape': (" + shape + ")}";
    DoubleFile npy = new DoubleFile(file);
    npy.out.write(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, 118, 0});
    npy.out.write(String.format("%-117s\n", header).getBytes(StandardCharsets.US_ASCII));
    return npy;
  }

  static DoubleBuffer read(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file))
        .order(ByteOrder.nativeOrder())
        .asDoubleBuffer();
  }

  void write(double... values) throws IOException {
    byte[] bytes = new byte[Double.BYTES * values.length];
    ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer().put(values);
    out.write(bytes);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
