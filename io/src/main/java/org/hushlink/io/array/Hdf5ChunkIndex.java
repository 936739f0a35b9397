package org.hushlink.io.array;

import static org.hushlink.io.array.Hdf5Storage.UNDEFINED;
import static org.hushlink.io.array.Hdf5Storage.take;
import static org.hushlink.io.array.Hdf5Storage.unsigned;
import static org.hushlink.io.array.Hdf5Storage.unsignedByte;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.hushlink.io.text.SizeLimits;

/**
 * Where the chunks of an HDF5 dataset lie, from any of the format's six kinds of index. Here they
 * are numbered with the last axis running fastest. jHDF's own indexes misplace the chunks of a
 * dataset that can grow, and stop at the first paged block.
 */
final class Hdf5ChunkIndex {
  private static final int SINGLE = 1;
  private static final int IMPLICIT = 2;
  private static final int FIXED_ARRAY = 3;
  private static final int EXTENSIBLE_ARRAY = 4;
  private static final int TREE = 5;
  private static final int BYTES_PER_CHUNK = 16;
  private static final int RAW_EDGES_FLAG = 1;
  private static final int FILTERED_SINGLE_FLAG = 2;

  private final Hdf5Storage storage;
  private final int[] shape;
  private final long[] maxShape;
  private final String label;
  private final int[] chunk;
  private final int[] grid;
  private final long[] place;
  private long[] positions = new long[0];
  private int[] sizes = new int[0];
  private int[] masks = new int[0];
  private int chunkBytes;
  private boolean rawEdges;
  private int written;
  private long storedBytes;
  private long unread;

  /** Takes the dataset's shape, and the shape that it may grow to, with -1 for no limit. */
  Hdf5ChunkIndex(Hdf5Storage storage, int[] shape, long[] maxShape, String label) {
    this.storage = storage;
    this.shape = shape;
    this.maxShape = maxShape;
    this.label = label;
    chunk = new int[shape.length];
    grid = new int[shape.length];
    place = new long[shape.length];
    unread = storage.size();
  }

  /** Reads the index that the rest of a layout message describes. */
  void read(ByteBuffer layout, int version, int oldAxes, int elementBytes) throws IOException {
    int flags = version > 3 ? layout.get() : 0;
    rawEdges = (flags & RAW_EDGES_FLAG) != 0;
    if (shape.length == 0 || (version < 3 ? oldAxes : unsignedByte(layout)) != shape.length + 1) {
      throw new IOException("a dataset and its chunks differ in their axes");
    }
    if (version <= 3) {
      long address = storage.address(layout);
      readChunkShape(layout, 4, elementBytes);
      if (allocate(address)) {
        readOldTree(address, Integer.MAX_VALUE);
      }
      return;
    }
    readChunkShape(layout, layout.get(), elementBytes);
    int kind = layout.get();
    // The arrays and the tree repeat their parameters in their own headers.
    ByteBuffer parameters =
        take(
            layout,
            switch (kind) {
              case SINGLE -> (flags & FILTERED_SINGLE_FLAG) == 0 ? 0 : storage.lengthBytes() + 4;
              case IMPLICIT -> 0;
              case FIXED_ARRAY -> 1;
              case EXTENSIBLE_ARRAY -> 5;
              case TREE -> 6;
              default -> throw new IOException("its chunks have an index of unknown kind " + kind);
            });
    long address = storage.address(layout);
    if (!allocate(address)) {
      return;
    }
    switch (kind) {
      case SINGLE -> put(address, parameters);
      case IMPLICIT -> readImplicit(address);
      case FIXED_ARRAY -> new Hdf5ChunkArrays(storage, this::putListed).readFixed(address);
      case EXTENSIBLE_ARRAY ->
          new Hdf5ChunkArrays(storage, this::putListed).readExtensible(address);
      default -> new Hdf5Tree(storage, address).forEach(this::putRecord);
    }
  }

  private void readChunkShape(ByteBuffer layout, int width, int elementBytes) throws IOException {
    for (int axis = 0; axis < chunk.length; axis++) {
      chunk[axis] = Math.toIntExact(unsigned(layout, width));
      if (chunk[axis] < 1) {
        throw new IOException("its chunks declare an impossible shape");
      }
      grid[axis] = (shape[axis] - 1) / chunk[axis] + 1;
    }
    if (unsigned(layout, width) != elementBytes) {
      throw new IOException("a dataset and its chunks differ in their type");
    }
    SizeLimits.checkMemory(label, 2 * NumericArray.size(chunk) * elementBytes);
    chunkBytes = (int) (NumericArray.size(chunk) * elementBytes);
  }

  /** Returns false if no chunk was ever written. */
  private boolean allocate(long indexAddress) {
    if (indexAddress == UNDEFINED) {
      return false;
    }
    SizeLimits.checkMemory(label, NumericArray.size(grid) * BYTES_PER_CHUNK);
    int count = (int) NumericArray.size(grid);
    positions = new long[count];
    sizes = new int[count];
    masks = new int[count];
    return true;
  }

  /** Walks a B-tree of version 1, whose keys are a chunk's size, filter mask and first element. */
  private void readOldTree(long address, int parentLevel) throws IOException {
    ByteBuffer head = Hdf5Storage.signed(storage.read(address, 8), "TREE\1");
    int level = unsignedByte(head);
    int keyBytes = 8 + Long.BYTES * (shape.length + 1);
    long length = unsigned(head, 2) * (keyBytes + storage.addressBytes());
    unread -= length + 8;
    if (level >= parentLevel || unread < 0) {
      throw new IOException("the index of its chunks runs in a circle");
    }
    ByteBuffer node = storage.read(address + 8 + 2L * storage.addressBytes(), length);
    while (node.hasRemaining()) {
      ByteBuffer key = take(node, keyBytes);
      long child = storage.address(node);
      if (level > 0) {
        readOldTree(child, level);
        continue;
      }
      ByteBuffer sizeAndMask = take(key, 8);
      for (int axis = 0; axis < place.length; axis++) {
        long first = key.getLong();
        place[axis] = first % chunk[axis] == 0 ? first / chunk[axis] : -1;
      }
      put(child, sizeAndMask);
    }
  }

  /** Every chunk of the largest shape has its place, one after the other. */
  private void readImplicit(long address) throws IOException {
    for (int number = 0; number < count(); number++) {
      locate(number, place);
      long listed = 0;
      for (int axis = 0; axis < place.length; axis++) {
        listed = Math.multiplyExact(listed, maxChunks(axis)) + place[axis];
      }
      put(address + Math.multiplyExact(listed, chunkBytes), ByteBuffer.allocate(0));
    }
  }

  private long maxChunks(int axis) {
    return (maxShape[axis] - 1) / chunk[axis] + 1;
  }

  /** An array lists the chunks of the largest shape, with an unlimited axis as the slowest. */
  private void putListed(long listed, ByteBuffer entry) throws IOException {
    long address = storage.address(entry);
    if (address == UNDEFINED) {
      return;
    }
    int slowest = 0;
    for (int axis = 0; axis < place.length; axis++) {
      slowest = maxShape[axis] < 0 ? axis : slowest;
    }
    long rest = listed;
    for (int axis = place.length - 1; axis >= 0; axis--) {
      if (axis != slowest) {
        place[axis] = rest % maxChunks(axis);
        rest /= maxChunks(axis);
      }
    }
    place[slowest] = rest;
    put(address, entry);
  }

  private void putRecord(ByteBuffer entry) throws IOException {
    long address = storage.address(entry);
    ByteBuffer sizeAndMask = take(entry, entry.remaining() - Long.BYTES * place.length);
    for (int axis = 0; axis < place.length; axis++) {
      place[axis] = entry.getLong();
    }
    put(address, sizeAndMask);
  }

  /** Notes the chunk at {@link #place}. Without filters, it may have neither size nor mask. */
  private void put(long address, ByteBuffer sizeAndMask) throws IOException {
    boolean filtered = sizeAndMask.hasRemaining();
    long size = filtered ? unsigned(sizeAndMask, sizeAndMask.remaining() - 4) : chunkBytes;
    int mask = filtered ? sizeAndMask.getInt() : 0;
    int number = 0;
    for (int axis = 0; axis < place.length; axis++) {
      if (place[axis] < 0 || place[axis] >= grid[axis]) {
        throw new IOException("a chunk lies outside its dataset");
      }
      number = number * grid[axis] + (int) place[axis];
      mask = rawEdges && (place[axis] + 1) * chunk[axis] > shape[axis] ? -1 : mask;
    }
    if (sizes[number] != 0 || size < 1 || size > 2L * chunkBytes + 1024) {
      throw new IOException("a chunk is listed twice, or with a false size");
    }
    positions[number] = storage.position(address, (double) size);
    sizes[number] = (int) size;
    masks[number] = mask;
    storedBytes += size;
    written++;
  }

  /** Puts a chunk's place along each axis, counted in chunks, into {@code target}. */
  void locate(int number, long[] target) {
    int rest = number;
    for (int axis = grid.length - 1; axis >= 0; axis--) {
      target[axis] = rest % grid[axis];
      rest /= grid[axis];
    }
  }

  int[] chunkShape() {
    return chunk.clone();
  }

  int chunkBytes() {
    return chunkBytes;
  }

  int count() {
    return sizes.length;
  }

  int written() {
    return written;
  }

  long storedBytes() {
    return storedBytes;
  }

  /** Returns where a chunk begins in the file. */
  long position(int number) {
    return positions[number];
  }

  /** Returns a chunk's size in the file; 0 if it was never written. */
  int size(int number) {
    return sizes[number];
  }

  /** Returns a bit for each filter that was skipped for a chunk. */
  int mask(int number) {
    return masks[number];
  }
}
