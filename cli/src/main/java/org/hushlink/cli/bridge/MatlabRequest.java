package org.hushlink.cli.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.io.document.MemoryArray;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;

/**
 * Decodes a call that MATLAB saved, uncompressed, as one cell of the operation, the working folder
 * and the arguments. Interpreted code would take far longer to encode it than {@code save} does.
 */
final class MatlabRequest {
  private static final int HEADER_BYTES = 128;
  private static final int LAST_NUMERIC_CLASS = 15;

  /** An element of the MAT format: the type of its data, and the data. */
  private record Element(int type, ByteBuffer data) {
    double number(int index) {
      return switch (type) {
        case 1 -> data.get(index);
        case 2 -> Byte.toUnsignedInt(data.get(index));
        case 3 -> data.getShort(2 * index);
        case 4 -> data.getChar(2 * index);
        case 5 -> data.getInt(4 * index);
        case 6 -> (double) Integer.toUnsignedLong(data.getInt(4 * index));
        case 7 -> data.getFloat(4 * index);
        case 9 -> data.getDouble(8 * index);
        case 12, 13 -> (double) data.getLong(8 * index);
        default -> throw new IllegalStateException("a number has the MAT type " + type);
      };
    }

    MemoryArray.Part part() {
      return (first, count, target, offset) -> {
        for (int k = 0; k < count; k++) {
          target[offset + k] = number((int) first + k);
        }
      };
    }

    String text() {
      Charset charset =
          switch (type) {
            case 4, MatValue.UTF16 -> UTF_16LE;
            case 18 -> Charset.forName("UTF-32LE");
            case 1 -> ISO_8859_1;
            default -> UTF_8;
          };
      return charset.decode(data.duplicate()).toString();
    }
  }

  private MatlabRequest() {}

  /** Returns the mapping that {@link Request} takes. */
  static Map<String, Object> read(byte[] file) {
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(HEADER_BYTES);
    List<?> parts = CallArguments.items(value(next(bytes).data()));
    List<?> given = parts.subList(2, parts.size());
    return Map.of("operation", parts.get(0), "folder", parts.get(1), "arguments", named(given));
  }

  /** Names the network and the eavesdroppers that come before the first name. */
  private static Map<String, Object> named(List<?> given) {
    Map<String, Object> named = new LinkedHashMap<>();
    int next = 0;
    if (!given.isEmpty() && given.get(0) instanceof String first) {
      if (first.matches("(?is).*\\.(yaml|yml|json|jsonl)")) {
        named.put("network", given.get(next++));
      }
    } else if (!given.isEmpty()) {
      named.put("gains", given.get(next++));
      while (next < given.size() && !(given.get(next) instanceof String)) {
        next++;
      }
      if (next > 1) {
        named.put("eavesdropper", given.subList(1, next));
      }
    }
    for (; next < given.size(); next += 2) {
      if (!(given.get(next) instanceof String name)) {
        throw new BadInputException(
            "argument " + (next + 1) + " must be a name such as 'noise', with its value after it");
      }
      if (next + 1 == given.size()) {
        throw new BadInputException(SafeText.quote(name) + " has no value after it");
      }
      if (named.put(name, given.get(next + 1)) != null) {
        throw new BadInputException(SafeText.quote(name) + " is given twice; keep one");
      }
    }
    return named;
  }

  private static Element next(ByteBuffer bytes) {
    int tag = bytes.getInt();
    boolean isShort = tag >>> 16 != 0;
    int size = isShort ? tag >>> 16 : bytes.getInt();
    // Octave may count more bytes for text outside ASCII than it writes.
    size = Math.min(size, bytes.remaining());
    ByteBuffer data = bytes.slice(bytes.position(), size).order(ByteOrder.LITTLE_ENDIAN);
    int padded = isShort ? 4 : (size + 7) / 8 * 8;
    bytes.position(Math.min(bytes.limit(), bytes.position() + padded));
    return new Element(tag & 0xffff, data);
  }

  private static Object value(ByteBuffer matrix) {
    if (!matrix.hasRemaining()) {
      return new MemoryArray(new int[2], true, (first, count, target, offset) -> {}, null);
    }
    int flags = next(matrix).data().getInt();
    int kind = flags & 0xff;
    if (kind == MatValue.SPARSE_CLASS) {
      throw new BadInputException("an argument is a sparse matrix; give full() of it");
    }
    if (kind == MatValue.OBJECT_CLASS || kind > LAST_NUMERIC_CLASS) {
      throw new BadInputException("an argument is an object; give numbers, text, cells or structs");
    }
    ByteBuffer lengths = next(matrix).data();
    int[] shape = new int[lengths.remaining() / Integer.BYTES];
    lengths.asIntBuffer().get(shape);
    int size = (int) Shapes.size(shape);
    next(matrix); // The name.
    if (kind == MatValue.CELL_CLASS) {
      List<Object> items = new ArrayList<>();
      while (items.size() < size) {
        items.add(value(next(matrix).data()));
      }
      return items;
    }
    if (kind == MatValue.STRUCT_CLASS) {
      List<Object> structs = structs(matrix, size);
      return size == 1 ? structs.get(0) : structs;
    }
    Element real = next(matrix);
    if (kind == MatValue.CHAR_CLASS) {
      if (shape[0] > 1) {
        throw new BadInputException("an argument is text of several rows; give cellstr() of it");
      }
      return real.text();
    }
    if ((flags & MatValue.LOGICAL) != 0 && size == 1) {
      return Boolean.toString(real.number(0) != 0);
    }
    boolean complex = (flags & MatValue.COMPLEX) != 0;
    return new MemoryArray(shape, true, real.part(), complex ? next(matrix).part() : null);
  }

  private static List<Object> structs(ByteBuffer matrix, int count) {
    int nameLength = next(matrix).data().getInt();
    String names = next(matrix).text();
    List<Object> structs = new ArrayList<>();
    while (structs.size() < count) {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (int start = 0; start < names.length(); start += nameLength) {
        String name = names.substring(start, start + nameLength).replace("\0", "");
        fields.put(name, value(next(matrix).data()));
      }
      structs.add(fields);
    }
    return structs;
  }
}
