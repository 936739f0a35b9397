package org.hushlink.io.array;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.hushlink.io.text.SizeLimits;

/**
 * A chunked HDF5 dataset as if it were contiguous. Chunks are unpacked into their places as far as
 * the reader has come along the first axis, so each is unpacked once whatever its shape.
 */
final class Hdf5Chunks implements Bytes {
  private final Hdf5Storage storage;
  private final Hdf5ChunkIndex index;
  private final Hdf5Filters filters;
  private final int[] shape;
  private final int[] chunk;

  /** The bytes from one element to the next along each axis, in the dataset and in a chunk. */
  private final long[] steps;

  private final int[] chunkSteps;
  private final long[] place;
  private final long size;
  private final Scratch unpacked;
  private int next;

  Hdf5Chunks(
      Hdf5Storage storage,
      Hdf5ChunkIndex index,
      Hdf5Filters filters,
      int[] shape,
      int elementBytes,
      String label) {
    double declared = NumericArray.size(shape) * elementBytes;
    double inChunks = (double) index.written() * index.chunkBytes();
    double stored = (double) Math.min(index.storedBytes(), storage.size());
    SizeLimits.checkExpansion(label, stored, Math.max(declared, inChunks / 8));
    this.storage = storage;
    this.index = index;
    this.filters = filters;
    this.shape = shape;
    chunk = index.chunkShape();
    steps = new long[shape.length];
    chunkSteps = new int[shape.length];
    place = new long[shape.length];
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      boolean last = axis == shape.length - 1;
      steps[axis] = last ? elementBytes : steps[axis + 1] * shape[axis + 1];
      chunkSteps[axis] = last ? elementBytes : chunkSteps[axis + 1] * chunk[axis + 1];
    }
    size = steps[0] * shape[0];
    unpacked = new Scratch(size);
  }

  @Override
  public synchronized void read(long position, ByteBuffer target) throws IOException {
    long end = position + target.remaining();
    if (position < 0 || end > size) {
      throw new EOFException();
    }
    for (; next < index.count(); next++) {
      index.locate(next, place);
      if (place[0] * chunk[0] * steps[0] >= end) {
        break;
      }
      if (index.size(next) > 0) {
        byte[] stored = new byte[index.size(next)];
        storage.bytes().read(index.position(next), ByteBuffer.wrap(stored));
        byte[] data =
            Hdf5Storage.guard(() -> filters.decode(stored, index.mask(next), index.chunkBytes()));
        scatter(data, 0, 0, 0);
      }
    }
    unpacked.read(position, target);
  }

  /** Copies the part of the chunk at {@link #place} that lies within the dataset. */
  private void scatter(byte[] data, int axis, int from, long to) {
    long first = place[axis] * chunk[axis];
    int count = (int) Math.min(chunk[axis], shape[axis] - first);
    long start = to + first * steps[axis];
    if (axis == shape.length - 1) {
      unpacked.write(start, data, from, count * chunkSteps[axis]);
      return;
    }
    for (int k = 0; k < count; k++) {
      scatter(data, axis + 1, from + k * chunkSteps[axis], start + k * steps[axis]);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    unpacked.close();
  }
}
