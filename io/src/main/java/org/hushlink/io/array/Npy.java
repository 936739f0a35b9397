package org.hushlink.io.array;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hushlink.io.array.NumericArray.Order;
import org.hushlink.io.text.SizeLimits;

/** Reads NumPy's .npy files, versions 1 to 3, and the .npz archives that hold them. */
final class Npy {
  static final String MAGIC = "\u0093NUMPY";

  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("descr['\"]\\s*:\\s*(?:\\[|['\"]([<>|=]?)([a-zA-Z?])(\\d{0,9})[^'\"]*['\"])");
  private static final Pattern FORTRAN = Pattern.compile("fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE = Pattern.compile("shape['\"]\\s*:\\s*\\(([^)]{0,800})\\)");

  /** Supplies the bytes of one .npy, when its values are wanted. */
  interface Source {
    Bytes open(String label) throws IOException;
  }

  private Npy() {}

  /** Lists the arrays of an .npz file. */
  static List<Variable> archive(ZipFile zip) throws IOException {
    List<Variable> variables = new ArrayList<>();
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName();
      if (name.endsWith(".npy")) {
        Source source =
            label -> {
              SizeLimits.checkExpansion(
                  label, (double) entry.getCompressedSize(), (double) entry.getSize());
              return unpack(zip, entry);
            };
        try (Bytes head = unpack(zip, entry)) {
          variables.add(
              variable(name.substring(0, name.length() - 4), head, entry.getSize(), source));
        }
        Container.checkCount(variables);
      }
    }
    return variables;
  }

  private static Bytes unpack(ZipFile zip, ZipEntry entry) throws IOException {
    InputStream checked =
        new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
          @Override
          public int read() throws IOException {
            return verified(super.read());
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            return verified(super.read(bytes, offset, length));
          }

          private int verified(int read) throws IOException {
            if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
              throw new IOException("its checksum is wrong");
            }
            return read;
          }
        };
    return new UnpackedBytes(checked, entry.getSize());
  }

  /** Reads the header of an .npy of {@code size} bytes. */
  static Variable variable(String name, Bytes head, long size, Source source) throws IOException {
    ByteBuffer start = head.read(0, 12, LITTLE_ENDIAN);
    int version = start.get(6);
    int length = version == 1 ? Short.toUnsignedInt(start.getShort(8)) : start.getInt(8);
    if (!ISO_8859_1.decode(start).toString().startsWith(MAGIC)
        || version < 1
        || version > 3
        || length < 0
        || length > LONGEST_HEADER) {
      throw new IOException("it does not start as an .npy file does");
    }
    int headerStart = version == 1 ? 10 : 12;
    String header = ISO_8859_1.decode(head.read(headerStart, length, LITTLE_ENDIAN)).toString();
    Matcher type = field(TYPE, header);
    if (type.group(2) == null) {
      return Variable.other(name, "an array of records");
    }
    char kind = type.group(2).charAt(0);
    int bytes = type.group(3).isEmpty() ? 1 : Integer.parseInt(type.group(3));
    boolean complex = kind == 'c';
    ElementType element =
        complex
            ? ElementType.of('f', bytes % 2 == 0 ? bytes / 2 : 0)
            : ElementType.of(kind == 'b' || kind == '?' ? 'u' : kind, bytes);
    if (element == null) {
      return Variable.other(name, unsupported(kind, bytes));
    }
    int[] shape = shape(field(SHAPE, header).group(1));
    Order order = field(FORTRAN, header).group(1).equals("True") ? Order.FORTRAN : Order.C;
    ByteOrder endian = type.group(1).equals(">") ? BIG_ENDIAN : LITTLE_ENDIAN;
    long data = (long) headerStart + length;
    return Variable.numeric(
        name,
        shape,
        label -> {
          double declared = NumericArray.size(shape) * bytes;
          if (declared > (double) (size - data)) {
            throw new EOFException();
          }
          if (declared < (double) (size - data)) {
            throw new IOException("more data follow the one array that its header declares");
          }
          Bytes all = source.open(label);
          Values real = new Values.Binary(all, data, element, endian, bytes);
          Values imaginary =
              complex ? new Values.Binary(all, data + bytes / 2, element, endian, bytes) : null;
          return new NumericArray(label, shape, order, real, imaginary).owning(all);
        });
  }

  private static Matcher field(Pattern pattern, String header) throws IOException {
    Matcher matcher = pattern.matcher(header);
    if (!matcher.find()) {
      throw new IOException("its header lacks a valid descr, fortran_order or shape");
    }
    return matcher;
  }

  private static int[] shape(String tuple) throws IOException {
    // Python 2 wrote long integers with an L.
    String lengths = tuple.replace("L", "").replace(" ", "");
    String[] parts = lengths.isEmpty() ? new String[0] : lengths.split(",", 0);
    int[] shape = new int[parts.length];
    for (int axis = 0; axis < shape.length; axis++) {
      try {
        shape[axis] = Integer.parseInt(parts[axis]);
      } catch (NumberFormatException e) {
        shape[axis] = -1;
      }
      if (shape[axis] < 0) {
        throw new IOException("its header declares the impossible shape (" + tuple + ")");
      }
    }
    return shape;
  }

  private static String unsupported(char kind, int bytes) {
    return switch (kind) {
      case 'O' -> "an array of pickled Python objects, which are never loaded";
      case 'S', 'U', 'a' -> "text";
      case 'f', 'c' -> "an array of long doubles, whose layout differs between machines";
      default -> "an array of NumPy type " + kind + bytes;
    };
  }
}
