package org.hushlink.io.array;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.hushlink.io.array.NumericArray.Order;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SizeLimits;

/**
 * Lists a level 5 MAT file, as MATLAB's -v6 and -v7 write it. Values stay in the file until they
 * are read, so that a batch streams and a false size is found before memory is taken.
 */
final class Mat5 {
  static final int HEADER = 128;

  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int CHAR = 4;
  private static final int SPARSE = 5;
  private static final int LAST_NUMERIC = 15;
  private static final int OPAQUE = 17;
  private static final int LOGICAL_FLAG = 0x200;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int MAX_DEPTH = 32;

  private final Bytes file;
  private final ByteOrder order;
  private final String source;
  private final List<Variable> variables = new ArrayList<>();

  /** Makes an array of a matrix element. */
  private interface Content {
    NumericArray of(MatElement matrix) throws IOException;
  }

  private Mat5(Bytes file, ByteOrder order, String source) {
    this.file = file;
    this.order = order;
    this.source = source;
  }

  static List<Variable> list(Bytes file, long size, ByteOrder order, String source)
      throws IOException {
    Mat5 mat = new Mat5(file, order, source);
    for (long position = HEADER; position < size; ) {
      MatElement top = MatElement.at(file, order, position, size);
      if (top.type() == MatElement.COMPRESSED) {
        try (Bytes unpacked = mat.unpack(top)) {
          mat.add(top, MatElement.at(unpacked, order, 0, Long.MAX_VALUE), "", 0);
        }
      } else {
        mat.add(top, top, "", 0);
      }
      position = top.next();
    }
    return mat.variables;
  }

  private Bytes unpack(MatElement packed) throws IOException {
    try (InputStream head = inflate(packed)) {
      byte[] tag = head.readNBytes(8);
      if (tag.length < 8) {
        throw new EOFException();
      }
      long length = Integer.toUnsignedLong(ByteBuffer.wrap(tag).order(order).getInt(4));
      return new UnpackedBytes(inflate(packed), 8 + length);
    }
  }

  private InputStream inflate(MatElement packed) {
    return new InflaterInputStream(
        new SlicedStream(1 << 16, packed.length()) {
          @Override
          ByteBuffer slice(long position, int length) throws IOException {
            return file.read(packed.start() + position, length, order);
          }
        });
  }

  /** Lists a variable, or under its {@code path} a field of a struct. */
  private void add(MatElement top, MatElement matrix, String path, int depth) throws IOException {
    Container.checkCount(variables);
    if (matrix.type() != MatElement.MATRIX || depth > MAX_DEPTH) {
      throw new IOException("it holds something other than a variable");
    }
    if (matrix.length() == 0) {
      variables.add(Variable.other(path, "empty"));
      return;
    }
    MatElement flagElement = matrix.first();
    int flags = flags(flagElement);
    int kind = flags & 0xFF;
    MatElement second = matrix.after(flagElement);
    // An object has no dimensions before its name.
    MatElement nameElement = kind == OPAQUE ? second : matrix.after(second);
    String name = depth == 0 ? nameElement.text() : path;
    if (name.isEmpty()) {
      return; // MATLAB keeps the workspace of its objects in a variable without a name.
    }
    int[] shape = kind == OPAQUE ? new int[0] : shape(second);
    try {
      SizeLimits.checkExpansion(
          source + ":" + name, (double) top.length(), (double) matrix.length());
    } catch (BadInputException e) {
      variables.add(Variable.refused(name, e));
      return;
    }
    if (kind >= SPARSE && kind <= LAST_NUMERIC) {
      variables.add(
          Variable.numeric(
              name,
              shape,
              label -> open(top, matrix, in -> numbers(label, in, nameElement, flags, shape))));
    } else if (kind == CELL) {
      Variable listed = cells(name, matrix, nameElement, shape);
      Variable.Opener opener =
          label ->
              open(top, matrix, in -> cells(name, in, nameElement, shape).opener().open(label));
      variables.add(new Variable(name, listed.description(), false, true, opener));
    } else if (kind == STRUCT && NumericArray.size(shape) == 1) {
      addFields(top, matrix, nameElement, name, depth);
    } else {
      variables.add(Variable.other(name, describe(kind)));
    }
  }

  private static int[] shape(MatElement dimensions) throws IOException {
    int[] shape = dimensions.integers();
    boolean valid = shape.length >= 2 && shape.length <= MAX_DEPTH;
    for (int length : shape) {
      valid &= length >= 0;
    }
    if (!valid) {
      throw new IOException("a variable declares an impossible shape");
    }
    return shape;
  }

  private static String describe(int kind) {
    return switch (kind) {
      case CELL -> "a cell array";
      case STRUCT -> "an array of structs";
      case CHAR -> "text";
      default -> "a MATLAB object";
    };
  }

  private void addFields(
      MatElement top, MatElement matrix, MatElement nameElement, String name, int depth)
      throws IOException {
    MatElement widthElement = matrix.after(nameElement);
    int width = widthElement.length() < 4 ? 0 : widthElement.integers()[0];
    MatElement last = matrix.after(widthElement);
    String names = last.text();
    for (int at = 0; width > 0 && width <= names.length() - at; at += width) {
      String field = names.substring(at, at + width).split("\0", 2)[0];
      last = matrix.after(last);
      add(top, last, name + "." + field, depth + 1);
    }
  }

  private static int flags(MatElement element) throws IOException {
    return element.length() < 4 ? 0 : element.integers()[0];
  }

  /** Reads an element that was listed, unpacking its variable anew if that is compressed. */
  private NumericArray open(MatElement top, MatElement listed, Content content) throws IOException {
    Bytes bytes = top.type() == MatElement.COMPRESSED ? unpack(top) : file;
    try {
      return content.of(listed.in(bytes)).owning(bytes);
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  private static NumericArray numbers(
      String label, MatElement matrix, MatElement name, int flags, int[] shape) throws IOException {
    MatElement first = matrix.after(name);
    return (flags & 0xFF) == SPARSE
        ? sparse(label, matrix, first, flags, shape)
        : dense(label, matrix, first, flags, shape);
  }

  private static Variable cells(
      String name, MatElement matrix, MatElement nameElement, int[] shape) {
    return Cells.variable(
        name,
        shape,
        (label, count) -> {
          if (count > matrix.length() / 8) {
            throw new EOFException();
          }
          MatElement buffered = matrix.in(new BufferedBytes(matrix.bytes(), matrix.end()));
          long[] positions = new long[count];
          MatElement last = nameElement;
          for (int index = 0; index < count; index++) {
            positions[index] = last.next();
            last = buffered.after(last);
          }
          return index ->
              cell(MatElement.at(buffered.bytes(), matrix.order(), positions[index], matrix.end()));
        });
  }

  private static Variable cell(MatElement matrix) throws IOException {
    if (matrix.type() != MatElement.MATRIX) {
      throw new IOException("a cell holds something other than an array");
    }
    if (matrix.length() == 0) {
      return Variable.other("", "empty");
    }
    MatElement flagElement = matrix.first();
    int flags = flags(flagElement);
    if ((flags & 0xFF) < SPARSE || (flags & 0xFF) > LAST_NUMERIC) {
      return Variable.other("", describe(flags & 0xFF));
    }
    MatElement dimensions = matrix.after(flagElement);
    int[] shape = shape(dimensions);
    return Variable.numeric(
        "", shape, label -> numbers(label, matrix, matrix.after(dimensions), flags, shape));
  }

  private static NumericArray dense(
      String label, MatElement matrix, MatElement real, int flags, int[] shape) throws IOException {
    Values reals = whole(real, shape);
    Values imaginaries = (flags & COMPLEX_FLAG) == 0 ? null : whole(matrix.after(real), shape);
    return new NumericArray(label, shape, Order.MATLAB, reals, imaginaries);
  }

  private static Values whole(MatElement element, int[] shape) throws IOException {
    Sparse.Part part = element.numbers();
    if ((double) part.length() != NumericArray.size(shape)) {
      throw new IOException(
          "a variable declares the shape "
              + NumericArray.describe(shape)
              + " but holds "
              + part.length()
              + " values");
    }
    return part.values();
  }

  private static NumericArray sparse(
      String label, MatElement matrix, MatElement rows, int flags, int[] shape) throws IOException {
    MatElement starts = matrix.after(rows);
    MatElement real = matrix.after(starts);
    // MATLAB tags the bytes of a logical sparse matrix as doubles.
    boolean bytes = (flags & LOGICAL_FLAG) != 0 && real.length() <= rows.numbers().length();
    return Sparse.dense(
        label,
        shape,
        rows.numbers(),
        starts.numbers(),
        bytes ? real.numbers(ElementType.UINT8) : real.numbers(),
        (flags & COMPLEX_FLAG) == 0 ? null : matrix.after(real).numbers());
  }
}
