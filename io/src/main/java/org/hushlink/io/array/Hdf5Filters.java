package org.hushlink.io.array;

import io.jhdf.filter.BitShuffleFilter;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.Lz4Filter;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.hushlink.io.text.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Undoes the filters of an HDF5 dataset's chunks. jHDF ignores Fletcher32 and a chunk's mask, and
 * unpacks without a limit, so only its shuffles and LZ4 are used.
 */
final class Hdf5Filters {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER32 = 3;
  private static final int LZF = 32000;
  private static final int LZ4 = 32004;
  private static final int BITSHUFFLE = 32008;
  private static final List<Integer> KNOWN =
      List.of(DEFLATE, SHUFFLE, FLETCHER32, LZF, LZ4, BITSHUFFLE);
  private static final Map<Integer, String> OTHERS =
      Map.of(4, "szip", 5, "n-bit", 6, "scale-offset", 32001, "Blosc", 32015, "Zstandard");
  private static final int FLETCHER_MODULUS = 65535;

  /** A chunk that is packed twice may be this much larger in between than in the end. */
  private static final int SLACK = 64;

  private final List<FilterInfo> filters;

  /** Takes a filter pipeline message, if the dataset has one. */
  Hdf5Filters(@Nullable ByteBuffer message, String label) {
    filters =
        message == null ? List.of() : new FilterPipelineMessage(message, new BitSet()).getFilters();
    for (FilterInfo filter : filters) {
      if (!KNOWN.contains(filter.getId())) {
        throw new BadInputException(
            label
                + ": it is packed with the filter "
                + OTHERS.getOrDefault(filter.getId(), "number " + filter.getId())
                + ", which is not supported; save it with gzip, LZF or no compression");
      }
    }
  }

  /** Returns a chunk of {@code size} bytes. The mask has a bit for each filter that was skipped. */
  byte[] decode(byte[] stored, int mask, int size) throws IOException {
    byte[] data = stored;
    for (int k = filters.size() - 1; k >= 0; k--) {
      if ((mask >>> k & 1) == 0) {
        int[] settings = filters.get(k).getData();
        int most = k == 0 ? size : size + SLACK;
        data =
            switch (filters.get(k).getId()) {
              case DEFLATE -> inflate(data, most);
              case SHUFFLE -> unshuffle(data, settings);
              case FLETCHER32 -> verified(data);
              case LZF -> unpackLzf(data, most);
              case LZ4 -> new Lz4Filter().decode(data, settings);
              default -> new BitShuffleFilter().decode(data, settings);
            };
      }
    }
    if (data.length != size) {
      throw new IOException("a chunk unpacks to another size than it declares");
    }
    return data;
  }

  private static byte[] unshuffle(byte[] data, int[] settings) throws IOException {
    if (settings[0] < 1 || settings[0] > data.length) {
      throw new IOException("its shuffle filter declares a false size");
    }
    return new ByteShuffleFilter().decode(data, settings);
  }

  private static byte[] inflate(byte[] packed, int most) throws IOException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed);
      byte[] data = new byte[most];
      int length = inflater.inflate(data);
      // With the output full, the stream's own checksum may still be unread.
      if (inflater.inflate(new byte[1]) > 0 || !inflater.finished()) {
        throw new IOException("a chunk unpacks to another size than it declares");
      }
      return length == most ? data : Arrays.copyOf(data, length);
    } catch (DataFormatException e) {
      throw new IOException("a chunk cannot be unpacked: " + e.getMessage(), e);
    } finally {
      inflater.end();
    }
  }

  /** LZF is a series of literal runs, and of copies from the output so far. */
  private static byte[] unpackLzf(byte[] packed, int most) throws IOException {
    byte[] data = new byte[most];
    int length = 0;
    try {
      for (int at = 0; at < packed.length; ) {
        int control = Byte.toUnsignedInt(packed[at++]);
        int run = control >> 5;
        if (run == 0) {
          System.arraycopy(packed, at, data, length, control + 1);
          at += control + 1;
          length += control + 1;
        } else {
          run += 2 + (run == 7 ? Byte.toUnsignedInt(packed[at++]) : 0);
          int distance = ((control & 0x1F) << 8) + Byte.toUnsignedInt(packed[at++]) + 1;
          for (int end = length + run; length < end; length++) {
            data[length] = data[length - distance];
          }
        }
      }
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("a chunk is not valid LZF", e);
    }
    return length == most ? data : Arrays.copyOf(data, length);
  }

  /** Checks and removes the Fletcher32 checksum, which HDF5 takes over big-endian words. */
  private static byte[] verified(byte[] data) throws IOException {
    int length = data.length - Integer.BYTES;
    long sum = 0;
    long sumOfSums = 0;
    for (int at = 0; at < length; at += 2) {
      int low = at + 1 < length ? Byte.toUnsignedInt(data[at + 1]) : 0;
      sum += Byte.toUnsignedInt(data[at]) << 8 | low;
      sumOfSums += sum;
      if (at % (1 << 16) == 0) {
        sum %= FLETCHER_MODULUS;
        sumOfSums %= FLETCHER_MODULUS;
      }
    }
    int stored = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
    if ((sum - (stored & 0xFFFF)) % FLETCHER_MODULUS != 0
        || (sumOfSums - (stored >>> 16)) % FLETCHER_MODULUS != 0) {
      throw new IOException("the Fletcher32 checksum of a chunk is wrong");
    }
    return Arrays.copyOf(data, length);
  }
}
