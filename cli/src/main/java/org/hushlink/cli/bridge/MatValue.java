package org.hushlink.cli.bridge;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A MATLAB value in the level 5 MAT format, which {@code load} reads with no interpreted code. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is allocated whole.
final class MatValue {
  // The format's types of element.
  private static final int INT8 = 1;
  private static final int UINT8 = 2;
  private static final int INT32 = 5;
  private static final int UINT32 = 6;
  private static final int DOUBLE = 9;
  private static final int MATRIX = 14;
  static final int UTF16 = 17;

  // Its classes of array, and their flags.
  static final int CELL_CLASS = 1;
  static final int STRUCT_CLASS = 2;
  static final int OBJECT_CLASS = 3;
  static final int CHAR_CLASS = 4;
  static final int SPARSE_CLASS = 5;
  private static final int DOUBLE_CLASS = 6;
  private static final int UINT8_CLASS = 9;
  static final int LOGICAL = 0x200;
  static final int COMPLEX = 0x800;

  private static final String HEADER = String.format("%-124s", "MATLAB 5.0 MAT-file, Hushlink");
  private static final int NAME_LENGTH = 32;

  private final int flags;
  private final int[] shape;
  private final List<byte[]> elements;
  private final List<MatValue> children;

  private MatValue(int flags, int[] shape, List<byte[]> elements, List<MatValue> children) {
    this.flags = flags;
    this.shape = shape;
    this.elements = elements;
    this.children = children;
  }

  /** Takes the values in column-major order. */
  static MatValue numbers(int[] shape, double[] real, double @Nullable [] imaginary) {
    return imaginary == null
        ? new MatValue(DOUBLE_CLASS, shape, List.of(doubles(real)), List.of())
        : new MatValue(
            DOUBLE_CLASS | COMPLEX, shape, List.of(doubles(real), doubles(imaginary)), List.of());
  }

  static MatValue row(double... values) {
    return numbers(new int[] {1, values.length}, values, null);
  }

  /** Returns a column that is true where a value is 1. */
  static MatValue flags(double[] values) {
    ByteBuffer bytes = element(UINT8, values.length);
    for (double value : values) {
      bytes.put((byte) (value == 1 ? 1 : 0));
    }
    int[] shape = {values.length, 1};
    return new MatValue(UINT8_CLASS | LOGICAL, shape, List.of(bytes.array()), List.of());
  }

  static MatValue text(String text) {
    byte[] units = text.getBytes(UTF_16LE);
    int[] shape = {text.isEmpty() ? 0 : 1, text.length()};
    byte[] bytes = element(UTF16, units.length).put(units).array();
    return new MatValue(CHAR_CLASS, shape, List.of(bytes), List.of());
  }

  static MatValue cell(int[] shape, List<MatValue> items) {
    return new MatValue(CELL_CLASS, shape, List.of(), items);
  }

  static MatValue struct(Map<String, MatValue> fields) {
    return structs(List.copyOf(fields.keySet()), List.copyOf(fields.values()));
  }

  /** Returns a column of structs, from the values of the first, then of the second, and so on. */
  static MatValue structs(List<String> names, List<MatValue> values) {
    // The length of a name stands in the format's short form of element.
    ByteBuffer length = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
    length.putInt(4 << 16 | INT32).putInt(NAME_LENGTH);
    ByteBuffer all = element(INT8, NAME_LENGTH * names.size());
    names.forEach(name -> all.put(Arrays.copyOf(name.getBytes(US_ASCII), NAME_LENGTH)));
    int[] shape = {names.isEmpty() ? 1 : values.size() / names.size(), 1};
    return new MatValue(STRUCT_CLASS, shape, List.of(length.array(), all.array()), values);
  }

  /** Writes a file of these variables. */
  static void write(Map<String, MatValue> variables, OutputStream out) throws IOException {
    out.write(HEADER.getBytes(US_ASCII));
    out.write(new byte[] {0, 1, 'I', 'M'});
    for (Map.Entry<String, MatValue> variable : variables.entrySet()) {
      List<byte[]> parts = new ArrayList<>();
      variable.getValue().addTo(parts, variable.getKey());
      for (byte[] part : parts) {
        out.write(part);
      }
    }
  }

  /** Appends this value's bytes, and returns how many they are. */
  private long addTo(List<byte[]> parts, String name) {
    ByteBuffer tag = element(MATRIX, 0);
    ByteBuffer lengths = element(INT32, Integer.BYTES * shape.length);
    Arrays.stream(shape).forEach(lengths::putInt);
    List<byte[]> own = new ArrayList<>();
    own.add(element(UINT32, 8).putInt(flags).array());
    own.add(lengths.array());
    own.add(element(INT8, name.length()).put(name.getBytes(US_ASCII)).array());
    own.addAll(elements);
    parts.add(tag.array());
    parts.addAll(own);
    long size = own.stream().mapToLong(part -> part.length).sum();
    for (MatValue child : children) {
      size += child.addTo(parts, "");
    }
    tag.putInt(4, checkedSize(size));
    return size + 8;
  }

  private static byte[] doubles(double[] values) {
    ByteBuffer bytes = element(DOUBLE, checkedSize((long) Double.BYTES * values.length));
    bytes.asDoubleBuffer().put(values);
    return bytes.array();
  }

  private static int checkedSize(long bytes) {
    if (bytes > Integer.MAX_VALUE - 32) {
      throw new OutOfMemoryError("a variable of a MAT file ends at 2 GB");
    }
    return (int) bytes;
  }

  /** Returns an element with its tag written and its data, padded to 8 bytes, still to come. */
  private static ByteBuffer element(int type, int size) {
    ByteBuffer bytes = ByteBuffer.allocate(8 + (size + 7) / 8 * 8);
    return bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(type).putInt(size);
  }
}
