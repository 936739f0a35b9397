package org.hushlink.io.array;

import static org.hushlink.io.array.Hdf5Storage.UNDEFINED;
import static org.hushlink.io.array.Hdf5Storage.skip;
import static org.hushlink.io.array.Hdf5Storage.take;
import static org.hushlink.io.array.Hdf5Storage.unsignedByte;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Walks the fixed and the extensible arrays in which HDF5 1.10 and later list a dataset's chunks.
 * Both cut a large block into pages, of which a bitmap marks those that were written.
 */
final class Hdf5ChunkArrays {
  private static final int CHECKSUM = 4;
  private static final int MAX_PAGE_BITS = 24;

  /** Takes the entry with some index in the array. */
  interface Visitor {
    void visit(long index, ByteBuffer entry) throws IOException;
  }

  private final Hdf5Storage storage;
  private final Visitor visitor;

  /** Each block begins with its signature, version, client and the address of the header. */
  private final int prefix;

  private int entryBytes;
  private long pageEntries;
  private int offsetBytes;
  private long unread;

  Hdf5ChunkArrays(Hdf5Storage storage, Visitor visitor) {
    this.storage = storage;
    this.visitor = visitor;
    prefix = 6 + storage.addressBytes();
    unread = storage.size();
  }

  void readFixed(long address) throws IOException {
    ByteBuffer header =
        storage.checked(address, 8L + storage.lengthBytes() + storage.addressBytes(), "FAHD");
    setSizes(unsignedByte(skip(header, 2)), unsignedByte(header));
    long count = storage.length(header);
    long block = storage.address(header);
    if (block == UNDEFINED) {
      return;
    }
    if (count <= pageEntries) {
      visit(block(block, count * entryBytes, "FADB"), 0, count);
    } else {
      long bitmapBytes = ((count - 1) / pageEntries + Byte.SIZE) / Byte.SIZE;
      ByteBuffer bitmap = block(block, bitmapBytes, "FADB").slice();
      visitPages(block + prefix + bitmapBytes + CHECKSUM, bitmap, 0, 0, count);
    }
  }

  /**
   * The first entries stand in the index block. The others are in levels, which by turns double the
   * size and the number of their data blocks. The index block points to the data blocks of the
   * first levels, and to a secondary block for each later one.
   */
  void readExtensible(long address) throws IOException {
    int addressBytes = storage.addressBytes();
    ByteBuffer header =
        storage.checked(address, 12L + 6L * storage.lengthBytes() + addressBytes, "EAHD");
    int size = unsignedByte(skip(header, 2));
    int indexBits = unsignedByte(header);
    int ownEntries = unsignedByte(header);
    int leastEntries = unsignedByte(header);
    int leastBlocks = unsignedByte(header);
    setSizes(size, unsignedByte(header));
    offsetBytes = (indexBits + Byte.SIZE - 1) / Byte.SIZE;
    long indexAddress = storage.address(skip(header, 6 * storage.lengthBytes()));
    if (indexAddress == UNDEFINED) {
      return;
    }
    int levels = 1 + indexBits - Integer.numberOfTrailingZeros(leastEntries);
    int ownLevels = 2 * Integer.numberOfTrailingZeros(leastBlocks);
    long pointers = 2L * (leastBlocks - 1) + levels - ownLevels;
    ByteBuffer index =
        block(indexAddress, (long) ownEntries * entryBytes + pointers * addressBytes, "EAIB");
    visit(index, 0, ownEntries);
    long first = ownEntries;
    for (int level = 0; level < levels; level++) {
      long blocks = 1L << (level / 2);
      long entries = (long) leastEntries << ((level + 1) / 2);
      if (level < ownLevels) {
        visitBlocks(index, ByteBuffer.allocate(0), first, blocks, entries);
      } else {
        visitSecondary(storage.address(index), first, blocks, entries);
      }
      first += blocks * entries;
    }
  }

  private void visitSecondary(long address, long first, long blocks, long entries)
      throws IOException {
    if (address != UNDEFINED) {
      long pages = entries > pageEntries ? entries / pageEntries : 0;
      long bitmapBytes = blocks * ((pages + Byte.SIZE - 1) / Byte.SIZE);
      ByteBuffer block =
          block(address, offsetBytes + bitmapBytes + blocks * storage.addressBytes(), "EASB");
      ByteBuffer bitmap = take(skip(block, offsetBytes), (int) bitmapBytes);
      visitBlocks(block, bitmap, first, blocks, entries);
    }
  }

  private void visitBlocks(
      ByteBuffer addresses, ByteBuffer bitmap, long first, long blocks, long entries)
      throws IOException {
    for (long k = 0; k < blocks; k++) {
      long address = storage.address(addresses);
      if (address != UNDEFINED && entries <= pageEntries) {
        ByteBuffer block = block(address, offsetBytes + entries * entryBytes, "EADB");
        visit(skip(block, offsetBytes), first + k * entries, entries);
      } else if (address != UNDEFINED) {
        long pages = address + prefix + offsetBytes + CHECKSUM;
        visitPages(pages, bitmap, k * (entries / pageEntries), first + k * entries, entries);
      }
    }
  }

  private void visitPages(long address, ByteBuffer bitmap, long firstBit, long first, long count)
      throws IOException {
    for (long page = 0; page * pageEntries < count; page++) {
      long bit = firstBit + page;
      if ((bitmap.get((int) (bit / Byte.SIZE)) & (0x80 >> (bit % Byte.SIZE))) != 0) {
        long entries = Math.min(pageEntries, count - page * pageEntries);
        long start = address + page * (pageEntries * entryBytes + CHECKSUM);
        visit(
            storage.checked(start, entries * entryBytes, ""), first + page * pageEntries, entries);
      }
    }
  }

  private void setSizes(int entry, int pageBits) throws IOException {
    if (entry < storage.addressBytes() || pageBits > MAX_PAGE_BITS) {
      throw new IOException("the index of its chunks declares a false size");
    }
    entryBytes = entry;
    pageEntries = 1L << pageBits;
  }

  private ByteBuffer block(long address, long contentBytes, String signature) throws IOException {
    return storage.checked(address, prefix + contentBytes, signature).position(prefix);
  }

  private void visit(ByteBuffer entries, long first, long count) throws IOException {
    unread -= count * entryBytes;
    if (unread < 0) {
      throw new IOException("the index of its chunks runs in a circle");
    }
    for (long k = 0; k < count; k++) {
      visitor.visit(first + k, take(entries, entryBytes));
    }
  }
}
