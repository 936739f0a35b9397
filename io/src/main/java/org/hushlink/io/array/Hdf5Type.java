package org.hushlink.io.array;

import static org.hushlink.io.array.Hdf5Storage.skip;
import static org.hushlink.io.array.Hdf5Storage.take;
import static org.hushlink.io.array.Hdf5Storage.unsigned;
import static org.hushlink.io.array.Hdf5Storage.unsignedByte;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The type of an HDF5 dataset's elements.
 *
 * @param bytes the size of one element
 * @param real null unless the elements are numbers
 * @param imaginary null unless they are complex
 */
record Hdf5Type(int typeClass, int bytes, @Nullable Field real, @Nullable Field imaginary) {
  private static final int INTEGER = 0;
  private static final int FLOAT = 1;
  private static final int STRING = 3;
  private static final int OPAQUE = 5;
  private static final int COMPOUND = 6;
  private static final int REFERENCE = 7;
  private static final int ENUMERATION = 8;
  private static final int COMPLEX = 11;
  private static final int LARGEST = 1024;
  private static final List<String> REAL_NAMES = List.of("r", "re", "real");
  private static final List<String> IMAGINARY_NAMES = List.of("i", "im", "imag");

  /** A number within an element. */
  record Field(ElementType type, ByteOrder order, int offset) {
    Field at(int place) {
      return new Field(type, order, place);
    }
  }

  /** Reads a datatype message. */
  static Hdf5Type parse(ByteBuffer message) {
    int classAndVersion = unsignedByte(message);
    int typeClass = classAndVersion & 0xF;
    int bits = (int) unsigned(message, 3);
    int bytes = message.getInt();
    if (bytes < 1 || bytes > LARGEST) {
      return new Hdf5Type(typeClass, bytes, null, null);
    }
    return switch (typeClass) {
      case INTEGER, FLOAT ->
          new Hdf5Type(typeClass, bytes, number(typeClass, bits, bytes, message), null);
      // h5py stores booleans as an enumeration.
      case ENUMERATION -> checked(typeClass, bytes, parse(message).real(), null);
      case COMPOUND -> compound(classAndVersion >> 4, bits & 0xFFFF, bytes, message);
      case COMPLEX -> {
        // The other forms are polar and exponential.
        Field part = (bits & 6) == 0 ? parse(message).real() : null;
        yield checked(typeClass, bytes, part, part == null ? null : part.at(bytes / 2));
      }
      default -> new Hdf5Type(typeClass, bytes, null, null);
    };
  }

  /** Takes only integers that fill their bytes, and IEEE 754 numbers, which bfloat16 is not. */
  private static @Nullable Field number(int typeClass, int bits, int bytes, ByteBuffer message) {
    ByteBuffer properties = take(message, typeClass == FLOAT ? 12 : 4);
    boolean plain = properties.getShort(0) == 0 && properties.getShort(2) == Byte.SIZE * bytes;
    if (typeClass == FLOAT) {
      plain &= properties.getInt(8) == (bytes == 2 ? 15 : bytes == 4 ? 127 : 1023);
    }
    ElementType type =
        ElementType.of(typeClass == FLOAT ? 'f' : (bits & 8) == 0 ? 'u' : 'i', bytes);
    ByteOrder order = (bits & 1) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    return plain && type != null ? new Field(type, order, 0) : null;
  }

  private static Hdf5Type compound(int version, int members, int bytes, ByteBuffer message) {
    Field real = null;
    Field imaginary = null;
    for (int member = 0; member < members && (real == null || imaginary == null); member++) {
      int start = message.position();
      String name = Hdf5Object.text(message).toLowerCase(Locale.ROOT);
      skip(message, version < 3 ? (start - message.position()) & 7 : 0);
      int offset = (int) unsigned(message, version < 3 ? 4 : bytes < 256 ? 1 : 2);
      boolean scalar = version > 1 || take(message, 28).get() == 0;
      Hdf5Type type = parse(message);
      Field field = type.real();
      if (!scalar || field == null || type.typeClass() > FLOAT) {
        break;
      }
      real = REAL_NAMES.contains(name) ? field.at(offset) : real;
      imaginary = IMAGINARY_NAMES.contains(name) ? field.at(offset) : imaginary;
    }
    return checked(COMPOUND, bytes, imaginary == null ? null : real, imaginary);
  }

  private static Hdf5Type checked(
      int typeClass, int bytes, @Nullable Field real, @Nullable Field imaginary) {
    return real != null && fits(real, bytes) && (imaginary == null || fits(imaginary, bytes))
        ? new Hdf5Type(typeClass, bytes, real, imaginary)
        : new Hdf5Type(typeClass, bytes, null, null);
  }

  private static boolean fits(Field field, int bytes) {
    return field.offset() >= 0 && field.offset() <= bytes - field.type().bytes();
  }

  boolean isReference() {
    return typeClass == REFERENCE && bytes == Long.BYTES;
  }

  /** Says what elements are that are not numbers. */
  String describe() {
    return switch (typeClass) {
      case STRING -> "text";
      case OPAQUE -> "opaque bytes";
      case INTEGER, FLOAT -> "an array of numbers in an unusual format";
      default -> "text, records or references";
    };
  }
}
