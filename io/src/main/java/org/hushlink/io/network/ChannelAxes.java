package org.hushlink.io.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Node;

/**
 * One reading of an array of complex channels: what each of its axes stands for. An axis that is
 * left out has length 1.
 *
 * @param order the array's axes, first to last
 * @param flat whether all axes but the batch are run together in the rows of a table
 */
record ChannelAxes(List<Role> order, Map<Role, Integer> lengths, boolean flat) {
  /** What an axis can stand for. The receivers are the users, or one eavesdropper's antennas. */
  enum Role {
    BATCH,
    RECEIVERS,
    TRANSMITTERS,
    ANTENNAS;

    /** Returns the word for this in the key {@code axes}. */
    String key(boolean eavesdropper) {
      return switch (this) {
        case BATCH -> "batch";
        case RECEIVERS -> eavesdropper ? "own-antennas" : "users";
        case TRANSMITTERS -> "transmitters";
        case ANTENNAS -> "antennas";
      };
    }
  }

  /** The axes of one network's channels, in the library's order. */
  static final List<Role> USUAL = List.of(Role.RECEIVERS, Role.TRANSMITTERS, Role.ANTENNAS);

  static ChannelAxes of(List<Role> order, int[] shape) {
    Map<Role, Integer> lengths = new EnumMap<>(Role.class);
    for (int k = 0; k < shape.length; k++) {
      lengths.put(order.get(k), shape[k]);
    }
    return new ChannelAxes(List.copyOf(order), lengths, false);
  }

  /** Returns every reading of a shape that keeps the usual order, with a batch first or last. */
  static List<ChannelAxes> readings(int[] shape, boolean batchLast) {
    List<Role> all = new ArrayList<>(USUAL);
    all.add(batchLast ? all.size() : 0, Role.BATCH);
    List<ChannelAxes> readings = new ArrayList<>();
    for (int subset = 0; subset < 1 << all.size(); subset++) {
      List<Role> order = new ArrayList<>();
      for (int k = 0; k < all.size(); k++) {
        if ((subset >> k & 1) == 1) {
          order.add(all.get(k));
        }
      }
      if (order.size() == shape.length) {
        readings.add(of(order, shape));
      }
    }
    return readings;
  }

  /** Returns the reading that the user wrote. */
  static ChannelAxes stated(Node axes, NumericArray array, boolean eavesdropper) {
    List<Role> order = new ArrayList<>();
    for (Node name : (axes.isList() ? axes : axes.asList()).items()) {
      Role role = name.choice(Role.values(), choice -> choice.key(eavesdropper));
      if (order.contains(role)) {
        throw name.badValue("name each axis once");
      }
      order.add(role);
    }
    int batch = order.indexOf(Role.BATCH);
    if (batch > 0 && batch < order.size() - 1) {
      throw axes.fault("a batch runs along the first or the last axis; save the array so");
    }
    int[] shape = array.shape();
    int named = order.size();
    // MATLAB drops a last axis of length 1, and gives a list two axes.
    if (shape.length > named) {
      shape = withoutOnes(shape);
    }
    if (shape.length > named || (shape.length < named && !array.batchesLast())) {
      throw array.badShape("axes (" + axes.position() + ") names " + named + "; name each of them");
    }
    int[] padded = Arrays.copyOf(shape, named);
    Arrays.fill(padded, shape.length, named, 1);
    return of(order, padded);
  }

  /** Returns the reading of a table with one network in each row, if its width allows that. */
  static Optional<ChannelAxes> inRows(int[] shape, int receivers, int transmitters, int antennas) {
    if (shape.length != 2 || (long) receivers * transmitters * antennas != shape[1]) {
      return Optional.empty();
    }
    ChannelAxes axes =
        of(List.of(Role.values()), new int[] {shape[0], receivers, transmitters, antennas});
    return Optional.of(new ChannelAxes(axes.order, axes.lengths, true));
  }

  static int[] withoutOnes(int... shape) {
    return Arrays.stream(shape).filter(length -> length != 1).toArray();
  }

  boolean has(Role role) {
    return lengths.containsKey(role);
  }

  int length(Role role) {
    return lengths.getOrDefault(role, 1);
  }

  /** Returns the axes that are longer than 1. Readings with the same of these give the same. */
  List<Role> essentials() {
    return order.stream().filter(role -> length(role) > 1).toList();
  }

  /** Returns the number of values in one network, as a double so that it cannot overflow. */
  double size() {
    return (double) length(Role.RECEIVERS) * length(Role.TRANSMITTERS) * length(Role.ANTENNAS);
  }

  /** Splits the array into networks, whose axes stay in the array's order. */
  Stack split(NumericArray array) {
    int[] item =
        flat
            ? new int[] {(int) size()}
            : order.stream().filter(role -> role != Role.BATCH).mapToInt(this::length).toArray();
    return new Stack(array, length(Role.BATCH), item, order.indexOf(Role.BATCH) > 0);
  }

  /** Returns, for each value in the library's order, its index in an item of {@link #split}. */
  int[] indices() {
    int[] steps = new int[USUAL.size()];
    int size = 1;
    for (int k = order.size() - 1; k >= 0; k--) {
      if (order.get(k) != Role.BATCH) {
        steps[USUAL.indexOf(order.get(k))] = size;
        size *= length(order.get(k));
      }
    }
    int antennas = length(Role.ANTENNAS);
    int transmitters = length(Role.TRANSMITTERS);
    int[] indices = new int[size];
    for (int k = 0; k < size; k++) {
      int path = k / antennas;
      indices[k] =
          path / transmitters * steps[0] + path % transmitters * steps[1] + k % antennas * steps[2];
    }
    return indices;
  }

  /** Returns words such as "4 users x 1 transmitter x 8 antennas". */
  String describe(boolean eavesdropper) {
    List<String> words = new ArrayList<>();
    for (Role role : order.isEmpty() ? USUAL : order) {
      int length = length(role);
      String plural = role == Role.BATCH ? "networks" : role.key(eavesdropper).replace('-', ' ');
      words.add(length + " " + (length == 1 ? plural.substring(0, plural.length() - 1) : plural));
    }
    return String.join(" x ", words) + (flat ? ", one network in each row" : "");
  }

  /** Returns how to ask for this reading, in a file and with a flag. */
  String request(boolean eavesdropper) {
    List<String> keys = order.stream().map(role -> role.key(eavesdropper)).toList();
    return "axes: "
        + keys
        + (eavesdropper ? " (--eavesdropper-axes " : " (--axes ")
        + String.join(",", keys)
        + ")";
  }
}
