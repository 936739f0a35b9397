package org.hushlink.io.array;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hushlink.io.array.Hdf5Storage.UNDEFINED;
import static org.hushlink.io.array.Hdf5Storage.skip;
import static org.hushlink.io.array.Hdf5Storage.take;
import static org.hushlink.io.array.Hdf5Storage.unsigned;
import static org.hushlink.io.array.Hdf5Storage.unsignedByte;

import io.jhdf.FractalHeap;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.SymbolTableEntry;
import io.jhdf.btree.BTreeV1;
import io.jhdf.object.message.LinkMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The header of an HDF5 group or dataset. Its messages are parsed only when they are asked for.
 * jHDF parses them all, and a group's children too, so one opaque attribute or virtual neighbour
 * would put a plain dataset out of reach.
 */
final class Hdf5Object {
  static final int DATASPACE = 1;
  static final int DATATYPE = 3;
  static final int FILL_VALUE = 5;
  static final int EXTERNAL_FILES = 7;
  static final int LAYOUT = 8;
  static final int FILTERS = 11;

  private static final int LINK_INFO = 2;
  private static final int LINK = 6;
  private static final int ATTRIBUTE = 12;
  private static final int CONTINUATION = 16;
  private static final int SYMBOL_TABLE = 17;
  private static final int ATTRIBUTE_INFO = 21;
  private static final int SHARED_FLAG = 2;
  private static final int SOFT_LINK_ENTRY = 2;
  private static final int MAX_MESSAGES = 1 << 16;

  private record Message(int type, int flags, ByteBuffer content) {
    ByteBuffer data() {
      return content.duplicate().order(LITTLE_ENDIAN);
    }
  }

  private final Hdf5Storage storage;
  private final long address;
  private final List<Message> messages = new ArrayList<>();
  private @Nullable Map<String, ByteBuffer> attributes;

  Hdf5Object(Hdf5Storage storage, long address) throws IOException {
    this.storage = storage;
    this.address = address;
    ByteBuffer prefix = storage.read(address, 16);
    boolean old = prefix.get(0) == 1;
    int flags = old ? 0 : prefix.get(5);
    Deque<ByteBuffer> blocks = new ArrayDeque<>();
    blocks.add(old ? storage.read(address + 16, prefix.getInt(8)) : firstBlock(flags));
    Set<Long> seen = new HashSet<>();
    // A new header may give each message its creation order.
    int prefixBytes = old ? 8 : (flags & 4) == 0 ? 4 : 6;
    while (!blocks.isEmpty()) {
      ByteBuffer block = blocks.remove();
      while (block.remaining() >= prefixBytes) {
        ByteBuffer head = take(block, prefixBytes);
        int type = (int) unsigned(head, old ? 2 : 1);
        ByteBuffer content = take(block, (int) unsigned(head, 2));
        if (type == CONTINUATION) {
          long next = storage.address(content);
          long length = storage.length(content);
          if (!seen.add(next)) {
            throw new IOException("one of its headers runs in a circle");
          }
          blocks.add(old ? storage.read(next, length) : storage.checked(next, length - 4, "OCHK"));
        } else if (type != 0) {
          messages.add(new Message(type, head.get(), content));
        }
        if (messages.size() > MAX_MESSAGES) {
          throw new IOException("one of its headers is endless");
        }
      }
    }
  }

  /** The flags say whether times and attribute limits precede the size, and how wide that is. */
  private ByteBuffer firstBlock(int flags) throws IOException {
    int sizeAt = 6 + ((flags & 0x20) == 0 ? 0 : 16) + ((flags & 0x10) == 0 ? 0 : 4);
    int width = 1 << (flags & 3);
    long size = unsigned(storage.read(address + sizeAt, width), width);
    return storage.checked(address, sizeAt + width + size, "OHDR").position(sizeAt + width);
  }

  long address() {
    return address;
  }

  boolean isDataset() {
    return !all(LAYOUT).isEmpty();
  }

  private List<Message> all(int type) {
    return messages.stream().filter(message -> message.type() == type).toList();
  }

  /** Returns a message's content, also if it stands in another header, as a named type's does. */
  @Nullable ByteBuffer find(int type) throws IOException {
    List<Message> found = all(type);
    if (!found.isEmpty() && (found.get(0).flags() & SHARED_FLAG) != 0) {
      ByteBuffer pointer = found.get(0).data();
      int version = pointer.get();
      if (pointer.get() == 1 && version == 3) {
        throw new IOException("it keeps its headers in a shared table, which h5repack undoes");
      }
      skip(pointer, version == 1 ? 6 + storage.lengthBytes() : 0);
      found = new Hdf5Object(storage, storage.address(pointer)).all(type);
    }
    return found.isEmpty() ? null : found.get(0).data();
  }

  ByteBuffer get(int type) throws IOException {
    ByteBuffer content = find(type);
    if (content == null) {
      throw new IOException("a dataset lacks its shape, type or layout");
    }
    return content;
  }

  /** Returns a group's children by name. A soft or external link has no address. */
  Map<String, Long> children() throws IOException {
    Map<String, Long> children = new TreeMap<>();
    ByteBuffer table = find(SYMBOL_TABLE);
    if (table != null) {
      BTreeV1 tree = BTreeV1.createGroupBTree(storage.backing(), storage.address(table));
      ByteBuffer names = new LocalHeap(storage.backing(), storage.address(table)).getDataBuffer();
      for (long node : tree.getChildAddresses()) {
        for (SymbolTableEntry entry :
            new GroupSymbolTableNode(storage.backing(), node).getSymbolTableEntries()) {
          children.put(
              text(names.position(entry.getLinkNameOffset())),
              entry.getCacheType() == SOFT_LINK_ENTRY ? UNDEFINED : entry.getObjectHeaderAddress());
        }
      }
    }
    for (ByteBuffer content : compactAndDense(LINK, LINK_INFO)) {
      LinkMessage link = LinkMessage.fromBuffer(content, storage.backing().getSuperblock());
      boolean hard = link.getLinkType() == LinkMessage.LinkType.HARD;
      children.put(link.getLinkName(), hard ? link.getHardLinkAddress() : UNDEFINED);
    }
    return children;
  }

  Hdf5Object child(String name) throws IOException {
    return new Hdf5Object(storage, children().getOrDefault(name, UNDEFINED));
  }

  /** A few links or attributes are messages of the header; many lie in a heap that it points to. */
  private List<ByteBuffer> compactAndDense(int type, int infoType) throws IOException {
    List<ByteBuffer> contents = new ArrayList<>(all(type).stream().map(Message::data).toList());
    ByteBuffer info = find(infoType);
    if (info != null) {
      boolean links = type == LINK;
      boolean ordered = (skip(info, 1).get() & 1) != 0;
      long heapAddress = storage.address(skip(info, !ordered ? 0 : links ? 8 : 2));
      if (heapAddress != UNDEFINED) {
        FractalHeap heap = new FractalHeap(storage.backing(), heapAddress);
        new Hdf5Tree(storage, storage.address(info))
            .forEach(
                entry -> {
                  ByteBuffer id = links ? take(skip(entry, 4), 7) : take(entry, 8);
                  contents.add(heap.getId(id).slice().order(LITTLE_ENDIAN));
                });
      }
    }
    return contents;
  }

  /** Returns the bytes of an attribute's value, or null if there is no such attribute. */
  @Nullable ByteBuffer attribute(String name) throws IOException {
    if (attributes == null) {
      attributes = new HashMap<>();
      for (ByteBuffer content : compactAndDense(ATTRIBUTE, ATTRIBUTE_INFO)) {
        int version = unsignedByte(content);
        int[] sizes = new int[3];
        skip(content, 1);
        for (int k = 0; k < sizes.length; k++) {
          int size = (int) unsigned(content, 2);
          sizes[k] = version == 1 ? (size + 7) & ~7 : size;
        }
        // The name, the type and the shape precede the value.
        String key = text(take(skip(content, version >= 3 ? 1 : 0), sizes[0]));
        attributes.put(key, skip(content, sizes[1] + sizes[2]).slice());
      }
    }
    ByteBuffer value = attributes.get(name);
    return value == null ? null : value.duplicate().order(LITTLE_ENDIAN);
  }

  /** Consumes text up to its zero byte, or to the buffer's end. */
  static String text(ByteBuffer bytes) {
    int length = 0;
    while (length < bytes.remaining() && bytes.get(bytes.position() + length) != 0) {
      length++;
    }
    String text = UTF_8.decode(take(bytes, length)).toString();
    skip(bytes, bytes.hasRemaining() ? 1 : 0);
    return text;
  }
}
