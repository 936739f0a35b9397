package org.hushlink.io.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SizeLimits;
import org.jspecify.annotations.Nullable;

/** The values of one HDF5 dataset, streamed whether it is contiguous or chunked. */
final class Hdf5Values implements Closeable {
  private static final List<String> REAL_NAMES = List.of("r", "re", "real");
  private static final List<String> IMAGINARY_NAMES = List.of("i", "im", "imag");
  private static final int SMALLEST_SLICE = 4 << 20;
  private static final int LARGEST_SLICE = 32 << 20;

  private final Dataset dataset;
  private final Bytes bytes;
  private final long start;

  Hdf5Values(Path path, HdfFile file, Dataset dataset, String label) throws IOException {
    this.dataset = dataset;
    double size = NumericArray.size(dataset.getDimensions()) * dataset.getDataType().getSize();
    if (size > 0 && dataset.isEmpty()) {
      throw neverWritten(label);
    }
    if (dataset instanceof ContiguousDataset contiguous) {
      start = file.getUserBlockSize() + contiguous.getDataAddress();
      if (size > 0 && (start < 0 || (double) start + size > (double) Files.size(path))) {
        throw new EOFException();
      }
      bytes = Bytes.of(FileChannel.open(path));
    } else {
      long stored = Math.min(dataset.getStorageInBytes(), Files.size(path));
      SizeLimits.checkExpansion(label, (double) stored, size);
      start = 0;
      bytes = new UnpackedBytes(slices(dataset, (long) size, label), (long) size);
    }
  }

  static boolean isNumeric(DataType type) {
    if (type instanceof CompoundDataType pair) {
      CompoundDataMember real = member(pair, REAL_NAMES);
      CompoundDataMember imaginary = member(pair, IMAGINARY_NAMES);
      return real != null
          && imaginary != null
          && element(real.getDataType()) != null
          && element(imaginary.getDataType()) != null;
    }
    return element(type) != null;
  }

  Values real() throws IOException {
    return dataset.getDataType() instanceof CompoundDataType pair
        ? values(member(pair, REAL_NAMES))
        : values(dataset.getDataType(), 0);
  }

  @Nullable Values imaginary() throws IOException {
    return dataset.getDataType() instanceof CompoundDataType pair
        ? values(member(pair, IMAGINARY_NAMES))
        : null;
  }

  Sparse.Part part(Values values) {
    return new Sparse.Part(values, dataset.getSize());
  }

  private Values values(@Nullable CompoundDataMember member) throws IOException {
    if (member == null) {
      throw new IOException("a complex array lacks a part");
    }
    return values(member.getDataType(), member.getOffset());
  }

  private Values values(DataType type, int offset) throws IOException {
    ElementType element = element(type);
    int stride = dataset.getDataType().getSize();
    if (element == null || offset < 0 || offset + element.bytes() > stride || stride > 1024) {
      throw new IOException("an array declares an impossible type");
    }
    return new Values.Binary(
        bytes, start + offset, element, ((OrderedDataType) base(type)).getByteOrder(), stride);
  }

  /** h5py stores booleans as an enumeration. */
  private static DataType base(DataType type) {
    return type instanceof EnumDataType choices ? choices.getBaseType() : type;
  }

  private static @Nullable ElementType element(DataType type) {
    if (base(type) instanceof FixedPoint integer) {
      return ElementType.of(integer.isSigned() ? 'i' : 'u', integer.getSize());
    }
    return type instanceof FloatingPoint ? ElementType.of('f', type.getSize()) : null;
  }

  private static @Nullable CompoundDataMember member(CompoundDataType type, List<String> names) {
    for (CompoundDataMember member : type.getMembers()) {
      if (names.contains(member.getName().toLowerCase(Locale.ROOT))) {
        return member;
      }
    }
    return null;
  }

  /** Cuts along the first axis, at whole chunks where they fit, so that each is unpacked once. */
  private static SlicedStream slices(Dataset dataset, long size, String label) {
    DatasetBase raw = (DatasetBase) dataset;
    if (size == 0 || !(dataset instanceof ChunkedDataset chunked)) {
      return new SlicedStream((int) size, size) {
        @Override
        ByteBuffer slice(long position, int length) throws IOException {
          return Hdf5.guard(raw::getDataBuffer);
        }
      };
    }
    int[] shape = dataset.getDimensions();
    int[] chunk = chunked.getChunkDimensions();
    long rowBytes = size / shape[0];
    SizeLimits.checkMemory(label, NumericArray.size(chunk) * dataset.getDataType().getSize());
    SizeLimits.checkMemory(label, (double) rowBytes);
    checkWritten(chunked, new int[shape.length], 0, label);
    long rows = chunk[0] * Math.max(1, SMALLEST_SLICE / (rowBytes * chunk[0]));
    rows = Math.max(1, Math.min(rows, LARGEST_SLICE / rowBytes));
    return new SlicedStream((int) (rows * rowBytes), size) {
      @Override
      ByteBuffer slice(long position, int length) throws IOException {
        long[] offset = new long[shape.length];
        offset[0] = position / rowBytes;
        int[] extent = shape.clone();
        extent[0] = (int) (length / rowBytes);
        return Hdf5.guard(() -> raw.getSliceDataBuffer(offset, extent));
      }
    };
  }

  /** jHDF reads a chunk that was never written as zeros, whatever the fill value. */
  private static void checkWritten(ChunkedDataset dataset, int[] offset, int axis, String label) {
    if (axis == 0
        && (dataset.getFillValue() == null
            || (dataset.getFillValue() instanceof Number fill && fill.doubleValue() == 0))) {
      return;
    }
    if (axis == offset.length) {
      try {
        dataset.getRawChunkBuffer(offset);
        return;
      } catch (HdfException e) {
        throw neverWritten(label);
      }
    }
    int step = Math.max(1, dataset.getChunkDimensions()[axis]);
    for (long at = 0; at < dataset.getDimensions()[axis]; at += step) {
      offset[axis] = (int) at;
      checkWritten(dataset, offset, axis + 1, label);
    }
  }

  private static BadInputException neverWritten(String label) {
    return new BadInputException(
        label + ": it declares values that were never written; fill the dataset and save it again");
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
