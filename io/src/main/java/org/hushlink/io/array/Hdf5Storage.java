package org.hushlink.io.array;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.jhdf.HdfFile;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.storage.HdfBackingStorage;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.hushlink.io.text.BadInputException;

/** An open HDF5 file as bytes at addresses, with the fields that its structures share. */
final class Hdf5Storage implements Closeable {
  /** The address of something that was never written. */
  static final long UNDEFINED = -1;

  /** No header, node or page is this large. */
  private static final int LARGEST_BLOCK = 16 << 20;

  private final HdfFile file;
  private final Bytes bytes;
  private final long base;
  private final long size;

  /** Work on the file's structures, whose damage shows as any unchecked exception. */
  interface Call<T> {
    T run() throws IOException;
  }

  private Hdf5Storage(HdfFile file) {
    this.file = file;
    bytes = Bytes.of(backing().getFileChannel());
    base = file.getUserBlockSize();
    size = file.size();
  }

  static Hdf5Storage open(Path path) throws IOException {
    Hdf5Storage storage = guard(() -> new Hdf5Storage(new HdfFile(path)));
    if (storage.backing().getSuperblock().getEndOfFileAddress() > storage.size) {
      storage.close();
      throw new EOFException();
    }
    return storage;
  }

  static <T> T guard(Call<T> call) throws IOException {
    try {
      return call.run();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      String detail =
          e instanceof RuntimeException && e.getMessage() != null
              ? e.getMessage()
              : "it declares false sizes";
      throw new IOException("HDF5 that is cut short, false or of an unknown kind: " + detail, e);
    }
  }

  HdfBackingStorage backing() {
    return file.getHdfBackingStorage();
  }

  long root() {
    return file.getAddress();
  }

  long size() {
    return size;
  }

  /** Returns the whole file, in which {@link #position} finds an address. */
  Bytes bytes() {
    return bytes;
  }

  /** Returns where some bytes begin in the file, which must hold them all. */
  long position(long address, double length) throws EOFException {
    if (address < 0 || length < 0 || (double) base + (double) address + length > (double) size) {
      throw new EOFException();
    }
    return base + address;
  }

  ByteBuffer read(long address, long length) throws IOException {
    long position = position(address, (double) length);
    if (length > LARGEST_BLOCK) {
      throw new IOException("one of its headers declares a false size");
    }
    return bytes.read(position, (int) length, LITTLE_ENDIAN);
  }

  /**
   * Reads {@code length} bytes that begin with a signature and are followed by their checksum, and
   * returns them with the signature consumed.
   */
  ByteBuffer checked(long address, long length, String signature) throws IOException {
    ByteBuffer block = read(address, length + Integer.BYTES);
    int end = (int) length;
    if (ChecksumUtils.checksum(block.slice(0, end).order(LITTLE_ENDIAN)) != block.getInt(end)) {
      throw new IOException("the checksum of one of its headers is wrong");
    }
    return signed(block.limit(end), signature);
  }

  static ByteBuffer signed(ByteBuffer block, String signature) throws IOException {
    for (int k = 0; k < signature.length(); k++) {
      if (block.get() != signature.charAt(k)) {
        throw new IOException("a block lacks its signature " + signature);
      }
    }
    return block;
  }

  int addressBytes() {
    return backing().getSizeOfOffsets();
  }

  int lengthBytes() {
    return backing().getSizeOfLengths();
  }

  long address(ByteBuffer block) {
    long address = unsigned(block, addressBytes());
    return address == -1L >>> (Long.SIZE - Byte.SIZE * addressBytes()) ? UNDEFINED : address;
  }

  long length(ByteBuffer block) {
    return unsigned(block, lengthBytes());
  }

  static long unsigned(ByteBuffer block, int bytes) {
    long value = 0;
    for (int k = 0; k < bytes; k++) {
      value |= Byte.toUnsignedLong(block.get()) << (Byte.SIZE * k);
    }
    return value;
  }

  static int unsignedByte(ByteBuffer block) {
    return Byte.toUnsignedInt(block.get());
  }

  static ByteBuffer skip(ByteBuffer block, int bytes) {
    return block.position(block.position() + bytes);
  }

  /** Consumes some bytes, and returns them as a buffer of their own. */
  static ByteBuffer take(ByteBuffer block, int bytes) {
    ByteBuffer part = block.slice(block.position(), bytes).order(LITTLE_ENDIAN);
    skip(block, bytes);
    return part;
  }

  @Override
  public void close() {
    file.close();
  }
}
