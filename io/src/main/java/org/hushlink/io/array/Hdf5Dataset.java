package org.hushlink.io.array;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.hushlink.io.array.Hdf5Storage.skip;
import static org.hushlink.io.array.Hdf5Storage.take;
import static org.hushlink.io.array.Hdf5Storage.unsigned;
import static org.hushlink.io.array.Hdf5Storage.unsignedByte;

import io.jhdf.object.message.DataSpace;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.hushlink.io.array.NumericArray.Order;
import org.hushlink.io.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** One HDF5 dataset, whose values are streamed whether they are contiguous or chunked. */
final class Hdf5Dataset {
  private static final int COMPACT = 0;
  private static final int CONTIGUOUS = 1;
  private static final int CHUNKED = 2;
  private static final int NULL_DATASPACE = 2;

  private final Hdf5Storage storage;
  private final Hdf5Object header;
  private final Hdf5Type type;
  private final DataSpace space;

  Hdf5Dataset(Hdf5Storage storage, Hdf5Object header) throws IOException {
    this.storage = storage;
    this.header = header;
    type = Hdf5Type.parse(header.get(Hdf5Object.DATATYPE));
    space =
        DataSpace.readDataSpace(
            header.get(Hdf5Object.DATASPACE), storage.backing().getSuperblock());
  }

  Hdf5Type type() {
    return type;
  }

  /** Returns the lengths of the axes, as stored or in MATLAB's reverse order. */
  int[] shape(boolean reversed) throws IOException {
    int[] stored = space.getType() == NULL_DATASPACE ? new int[] {0} : space.getDimensions();
    int[] shape = new int[stored.length];
    for (int axis = 0; axis < shape.length; axis++) {
      shape[axis] = stored[reversed ? shape.length - 1 - axis : axis];
      if (shape[axis] < 0) {
        throw new IOException("a dataset declares an impossible shape");
      }
    }
    return shape;
  }

  /** Says what this is if it cannot be read as numbers, and else returns null. */
  @Nullable String obstacle() throws IOException {
    if (type.real() == null) {
      return type.describe();
    }
    if (header.find(Hdf5Object.EXTERNAL_FILES) != null) {
      return "stored in other files, which are not opened";
    }
    return layoutClass(header.get(Hdf5Object.LAYOUT)) > CHUNKED
        ? "a virtual dataset, whose sources are not opened"
        : null;
  }

  private static int layoutClass(ByteBuffer layout) {
    return layout.get(layout.get(0) < 3 ? 2 : 1);
  }

  NumericArray open(String label, boolean reversed) throws IOException {
    Hdf5Type.Field real = type.real();
    if (real == null || obstacle() != null) {
      throw new IOException("it holds " + obstacle() + " where numbers belong");
    }
    Hdf5Type.Field imaginary = type.imaginary();
    Bytes bytes = bytes(label);
    return new NumericArray(
            label,
            shape(reversed),
            reversed ? Order.MATLAB : Order.C,
            values(bytes, real),
            imaginary == null ? null : values(bytes, imaginary))
        .owning(bytes);
  }

  private Values values(Bytes bytes, Hdf5Type.Field field) {
    return new Values.Binary(bytes, field.offset(), field.type(), field.order(), type.bytes());
  }

  /** Returns the text of a dataset that holds one short string. */
  String text(String label) throws IOException {
    try (Bytes bytes = bytes(label)) {
      return Hdf5Object.text(bytes.read(0, Math.min(type.bytes(), 100), LITTLE_ENDIAN));
    }
  }

  /** Returns the elements, with the last axis running fastest. */
  Bytes bytes(String label) throws IOException {
    int[] shape = shape(false);
    double size = NumericArray.size(shape) * type.bytes();
    if (size == 0) {
      return Bytes.of(ByteBuffer.allocate(0));
    }
    ByteBuffer layout = header.get(Hdf5Object.LAYOUT);
    int layoutClass = layoutClass(layout);
    int version = layout.get();
    // Before version 3, every layout lists a size for each axis and one for the element.
    int axes = version < 3 ? unsignedByte(layout) : 0;
    skip(layout, version < 3 ? 6 : 1);
    if (layoutClass == COMPACT) {
      int length = (int) unsigned(skip(layout, 4 * axes), version < 3 ? 4 : 2);
      if (length < size) {
        throw new EOFException();
      }
      return Bytes.of(take(layout, length));
    }
    if (layoutClass == CONTIGUOUS) {
      long address = storage.address(layout);
      if (address == Hdf5Storage.UNDEFINED) {
        throw neverWritten(label);
      }
      if (version >= 3 && (double) storage.length(layout) != size) {
        throw new EOFException();
      }
      return storage.bytes().from(storage.position(address, size));
    }
    Hdf5ChunkIndex index = new Hdf5ChunkIndex(storage, shape, space.getMaxSizes(), label);
    index.read(layout, version, axes, type.bytes());
    if (index.written() == 0 || (index.written() < index.count() && !fillsWithZeros())) {
      throw neverWritten(label);
    }
    Hdf5Filters filters = new Hdf5Filters(header.find(Hdf5Object.FILTERS), label);
    return new Hdf5Chunks(storage, index, filters, shape, type.bytes(), label);
  }

  /** Returns whether the chunks that were never written stand for zeros. */
  private boolean fillsWithZeros() throws IOException {
    ByteBuffer fill = header.find(Hdf5Object.FILL_VALUE);
    if (fill == null) {
      return true;
    }
    boolean defined = fill.get() < 3 ? skip(fill, 2).get() != 0 : (fill.get() & 0x20) != 0;
    for (int left = defined ? fill.getInt() : 0; left > 0; left--) {
      if (fill.get() != 0) {
        return false;
      }
    }
    return true;
  }

  private static BadInputException neverWritten(String label) {
    return new BadInputException(
        label + ": it declares values that were never written; fill the dataset and save it again");
  }
}
