package org.hushlink.io.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.zip.CRC32;
import org.hushlink.io.output.ArrayWriter.Variable;

/**
 * An .npy file, or an .npz archive of them. The archive is an uncompressed Zip64 file, laid out
 * here because the JDK's writer cannot fill several entries at once.
 */
final class NumpyFormat implements ArrayFormat {
  private static final int ALIGNMENT = 64;
  private static final short ZIP64_VERSION = 45;
  private static final short UTF8_NAMES = 0x800;
  private static final short FIRST_OF_1980 = 0x21;
  private static final int IN_ZIP64_FIELD = -1;
  private static final int LOCAL_HEADER = 50;

  private final boolean archive;
  private final List<Entry> entries = new ArrayList<>();
  private long end;

  private static final class Entry {
    final byte[] name;
    final byte[] header;
    final long offset;
    final long size;
    final CRC32 checksum = new CRC32();

    Entry(Variable variable, OptionalLong count, long offset) {
      this.offset = offset;
      name = (variable.name() + ".npy").getBytes(UTF_8);
      header = header(variable, count);
      long numberBytes = variable.complex() ? 16 : 8;
      long itemBytes =
          variable.isWords() ? 4L * variable.longestWord() : numberBytes * variable.size();
      size = header.length + count.orElse(1) * itemBytes;
      checksum.update(header);
    }
  }

  NumpyFormat(List<Variable> variables, OptionalLong count, boolean archive) {
    this.archive = archive;
    for (Variable variable : variables) {
      Entry entry = new Entry(variable, count, end);
      entries.add(entry);
      end = contentStart(entry) + entry.size;
    }
  }

  private static byte[] header(Variable variable, OptionalLong count) {
    StringBuilder shape = new StringBuilder();
    count.ifPresent(length -> shape.append(length).append(", "));
    variable.shape().forEach(length -> shape.append(length).append(", "));
    String type =
        variable.isWords() ? "<U" + variable.longestWord() : variable.complex() ? "<c16" : "<f8";
    String text = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
    int total = (10 + text.length() + ALIGNMENT) / ALIGNMENT * ALIGNMENT;
    return ArrayFormat.buffer(total)
        .put("\u0093NUMPY\1\0".getBytes(ISO_8859_1))
        .putShort((short) (total - 10))
        .put((text + " ".repeat(total - 11 - text.length()) + "\n").getBytes(ISO_8859_1))
        .array();
  }

  private long contentStart(Entry entry) {
    return archive ? entry.offset + LOCAL_HEADER + entry.name.length : 0;
  }

  @Override
  public long start(int variable) {
    return contentStart(entries.get(variable)) + entries.get(variable).header.length;
  }

  @Override
  public boolean isColumnMajor() {
    return false;
  }

  @Override
  public byte[] encode(String word, Variable variable) {
    return Arrays.copyOf(word.getBytes(Charset.forName("UTF-32LE")), 4 * variable.longestWord());
  }

  @Override
  public void observe(int variable, ByteBuffer bytes) {
    entries.get(variable).checksum.update(bytes.duplicate());
  }

  @Override
  public void finish(OutputFile file, long[] ends) throws IOException {
    long position = end;
    for (Entry entry : entries) {
      file.write(ByteBuffer.wrap(entry.header), contentStart(entry));
      if (archive) {
        file.write(localHeader(entry), entry.offset);
        ByteBuffer listing = directoryEntry(entry);
        file.write(listing, position);
        position += listing.limit();
      }
    }
    if (archive) {
      file.write(directoryEnd(position), position);
    }
  }

  private static ByteBuffer localHeader(Entry entry) {
    ByteBuffer bytes = ArrayFormat.buffer(LOCAL_HEADER + entry.name.length).putInt(0x04034b50);
    describe(entry, bytes).putShort((short) 20).put(entry.name);
    return bytes
        .putShort((short) 1)
        .putShort((short) 16)
        .putLong(entry.size)
        .putLong(entry.size)
        .flip();
  }

  private static ByteBuffer directoryEntry(Entry entry) {
    ByteBuffer bytes = ArrayFormat.buffer(74 + entry.name.length).putInt(0x02014b50);
    describe(entry, bytes.putShort(ZIP64_VERSION)).putShort((short) 28);
    // No comment, disk 0 and no attributes.
    bytes.put(new byte[10]).putInt(IN_ZIP64_FIELD).put(entry.name);
    bytes.putShort((short) 1).putShort((short) 24);
    return bytes.putLong(entry.size).putLong(entry.size).putLong(entry.offset).flip();
  }

  /** Writes the fields that both headers share: stored, at midnight, with its sizes elsewhere. */
  private static ByteBuffer describe(Entry entry, ByteBuffer bytes) {
    bytes.putShort(ZIP64_VERSION).putShort(UTF8_NAMES).putInt(0).putShort(FIRST_OF_1980);
    bytes.putInt((int) entry.checksum.getValue()).putInt(IN_ZIP64_FIELD).putInt(IN_ZIP64_FIELD);
    return bytes.putShort((short) entry.name.length);
  }

  /** Writes the Zip64 end record, its locator, and the classic end record. */
  private ByteBuffer directoryEnd(long position) {
    int count = entries.size();
    ByteBuffer bytes = ArrayFormat.buffer(98).putInt(0x06064b50).putLong(44);
    bytes.putShort(ZIP64_VERSION).putShort(ZIP64_VERSION).putLong(0);
    bytes.putLong(count).putLong(count).putLong(position - end).putLong(end);
    bytes.putInt(0x07064b50).putInt(0).putLong(position).putInt(1);
    bytes.putInt(0x06054b50).putInt(0).putShort((short) count).putShort((short) count);
    bytes.putInt((int) (position - end)).putInt((int) Math.min(end, 0xFFFFFFFFL));
    return bytes.putShort((short) 0).flip();
  }
}
