package org.hushlink.io.array;

import static org.hushlink.io.array.Hdf5Storage.skip;
import static org.hushlink.io.array.Hdf5Storage.take;
import static org.hushlink.io.array.Hdf5Storage.unsigned;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Walks an HDF5 B-tree of version 2, without holding its records. */
final class Hdf5Tree {
  /** A node's signature, version and type. */
  private static final int PREFIX = 6;

  private static final int CHECKSUM = 4;
  private static final int MAX_DEPTH = 16;

  /** Takes one record of an index. */
  interface Visitor {
    void visit(ByteBuffer entry) throws IOException;
  }

  private final Hdf5Storage storage;
  private final int recordBytes;
  private final int depth;
  private final long root;
  private final long rootRecords;
  private final int countBytes;

  /** By depth, the size of a pointer to a child: its address, its records and all below it. */
  private final int[] pointerBytes;

  private long unread;

  Hdf5Tree(Hdf5Storage storage, long address) throws IOException {
    this.storage = storage;
    ByteBuffer header =
        storage.checked(address, 18L + storage.addressBytes() + storage.lengthBytes(), "BTHD");
    long room = unsigned(skip(header, 2), 4) - PREFIX - CHECKSUM;
    recordBytes = (int) unsigned(header, 2);
    depth = (int) unsigned(header, 2);
    root = storage.address(skip(header, 2));
    rootRecords = unsigned(header, 2);
    unread = storage.size();
    if (recordBytes == 0 || depth > MAX_DEPTH) {
      throw new IOException("one of its indexes declares a false size");
    }
    // Each count is as wide as the largest that it could hold.
    long mostBelow = room / recordBytes;
    countBytes = width(mostBelow);
    pointerBytes = new int[depth + 1];
    for (int level = 1; level <= depth; level++) {
      int pointer = storage.addressBytes() + countBytes + (level > 1 ? width(mostBelow) : 0);
      long most = (room - pointer) / (recordBytes + pointer);
      mostBelow = (most + 1) * mostBelow + most;
      pointerBytes[level] = pointer;
    }
  }

  private static int width(long most) {
    return (Long.SIZE - 1 - Long.numberOfLeadingZeros(most)) / Byte.SIZE + 1;
  }

  void forEach(Visitor visitor) throws IOException {
    if (root != Hdf5Storage.UNDEFINED) {
      walk(root, depth, rootRecords, visitor);
    }
  }

  private void walk(long address, int level, long records, Visitor visitor) throws IOException {
    long length = PREFIX + records * recordBytes + (records + 1) * pointerBytes[level];
    unread -= length;
    if (unread < 0) {
      throw new IOException("one of its indexes runs in a circle");
    }
    ByteBuffer node = skip(storage.checked(address, length, level == 0 ? "BTLF" : "BTIN"), 2);
    for (long k = 0; k < records; k++) {
      visitor.visit(take(node, recordBytes));
    }
    for (long k = 0; level > 0 && k <= records; k++) {
      ByteBuffer pointer = take(node, pointerBytes[level]);
      walk(storage.address(pointer), level - 1, unsigned(pointer, countBytes), visitor);
    }
  }
}
