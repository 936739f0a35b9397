package org.hushlink.cli.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hushlink.network.ComplexArray;
import org.jspecify.annotations.Nullable;

/**
 * The numbers and sentences that answer a call. Several threads may fill it, each its own networks.
 *
 * <p>In memory it is the number of its notes, the count of networks, 1 for a batch, the links, the
 * antennas, the address of each {@link Field} and of the end, and then the fields, each network
 * after network.
 */
@SuppressWarnings("EnumOrdinal") // Python learns the order of the fields from this same jar.
final class Reply {
  /**
   * A sentence or a name.
   *
   * @param network counted from 0, or -1 if it speaks of the whole call
   */
  record Note(String kind, int network, String text) {}

  private static final int ADDRESSES = 5;

  private final int count;
  private final boolean batch;
  private final int links;
  private final boolean needsDetails;
  private final AtomicReferenceArray<double @Nullable []> columns =
      new AtomicReferenceArray<>(Field.ALL.size());
  private final Map<Integer, ComplexArray> noiseBeams = new ConcurrentHashMap<>();
  private final List<Note> notes = new ArrayList<>();
  private volatile int antennas;

  Reply(int count, boolean batch, int links, boolean needsDetails) {
    this.needsDetails = needsDetails;
    this.count = count;
    this.batch = batch;
    this.links = links;
  }

  int count() {
    return count;
  }

  boolean isBatch() {
    return batch;
  }

  int links() {
    return links;
  }

  /** Returns whether the caller could not get the details later by repeating the call. */
  boolean needsDetails() {
    return needsDetails;
  }

  int antennas() {
    return antennas;
  }

  /** Returns a field's numbers for all networks, which are NaN until they are set. */
  double[] column(Field field, int width) {
    double[] column = columns.get(field.ordinal());
    return column != null ? column : newColumn(field, width);
  }

  private synchronized double[] newColumn(Field field, int width) {
    double[] column = columns.get(field.ordinal());
    if (column == null) {
      if ((long) count * width > Integer.MAX_VALUE - 8) {
        throw new OutOfMemoryError(field.key());
      }
      column = new double[count * width];
      Arrays.fill(column, Double.NaN);
      columns.set(field.ordinal(), column);
    }
    return column;
  }

  /** Returns a field's numbers, or null if the reply does not have it. */
  double @Nullable [] find(Field field) {
    return columns.get(field.ordinal());
  }

  void put(Field field, int network, double value) {
    column(field, 1)[network] = value;
  }

  /** Sets the first of a network's {@code width} numbers. */
  void put(Field field, int network, int width, double[] values) {
    System.arraycopy(values, 0, column(field, width), network * width, values.length);
  }

  /** Sets a list of at most {@code most} indices. */
  void putIndices(Field field, int network, int most, List<Integer> indices) {
    int width = batch ? most : indices.size();
    double[] column = column(field, Math.max(1, width));
    for (int k = 0; k < indices.size(); k++) {
      column[network * width + k] = indices.get(k);
    }
  }

  void putBeams(int network, int antennaCount, @Nullable ComplexArray beams) {
    antennas = antennaCount;
    double[] column = column(Field.BEAMS, 2 * links * antennaCount);
    if (beams != null) {
      spread(beams, column, network, antennaCount);
    }
  }

  /** Their count is known only when all networks are done, so they wait for {@link #finish}. */
  void putNoiseBeams(int network, ComplexArray beams) {
    noiseBeams.put(network, beams);
  }

  synchronized void note(String kind, int network, String text) {
    notes.add(new Note(kind, network, text));
  }

  synchronized List<Note> notes() {
    return notes;
  }

  /** Gives every network as many noise beams as the one with most, by adding beams of no power. */
  void finish() {
    int most = 0;
    for (ComplexArray beams : noiseBeams.values()) {
      most = Math.max(most, beams.shape()[1]);
    }
    double[] beams = find(Field.BEAMS);
    if (most == 0 || beams == null) {
      return;
    }
    int width = 2 * links * most * antennas;
    double[] column = column(Field.NOISE_BEAMS, width);
    for (int network = 0; network < count; network++) {
      if (!Double.isNaN(beams[network * 2 * links * antennas])) {
        Arrays.fill(column, network * width, (network + 1) * width, 0);
      }
      ComplexArray noise = noiseBeams.get(network);
      if (noise != null) {
        spread(noise, column, network, most * antennas);
      }
    }
  }

  /** Interleaves real and imaginary parts, with room for {@code room} pairs for each link. */
  private void spread(ComplexArray values, double[] column, int network, int room) {
    double[] real = values.realParts();
    double[] imaginary = values.imagParts();
    int each = real.length / links;
    for (int k = 0; k < real.length; k++) {
      int place = 2 * ((network * links + k / each) * room + k % each);
      column[place] = real[k];
      column[place + 1] = imaginary[k];
    }
  }

  /** Returns how many doubles {@link #writeTo} writes. */
  long size() {
    long size = ADDRESSES + 1L + Field.ALL.size();
    for (int field = 0; field < columns.length(); field++) {
      double[] column = columns.get(field);
      size += column == null ? 0 : column.length;
    }
    return size;
  }

  void writeTo(Memory memory, long notesNumber) {
    double[] header = new double[ADDRESSES + columns.length() + 1];
    header[0] = (double) notesNumber;
    header[1] = count;
    header[2] = batch ? 1 : 0;
    header[3] = links;
    header[4] = antennas;
    long address = header.length;
    for (int field = 0; field < columns.length(); field++) {
      header[ADDRESSES + field] = (double) address;
      double[] column = columns.get(field);
      if (column != null) {
        memory.write(address, column);
        address += column.length;
      }
    }
    header[header.length - 1] = (double) address;
    memory.write(0, header);
  }
}
