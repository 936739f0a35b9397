package org.hushlink.io.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hushlink.io.array.ArrayFiles;
import org.hushlink.io.array.ComplexParts;
import org.hushlink.io.array.InlineArray;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.Cell;
import org.hushlink.io.table.Table;
import org.jspecify.annotations.Nullable;

/** Where some gains or channels are and how to read them: the value of their key, or a flag. */
final class GainSpec {
  /** The keys that say how to read gains. */
  static final List<String> READING_KEYS =
      List.of("scale", "rows", "batchAxis", "missing", "surveyPower");

  /** The keys that say how to read complex channels. */
  static final List<String> CHANNEL_READING_KEYS = List.of("axes", "batchAxis", "missing");

  private static final List<String> PLACE_KEYS =
      List.of("file", "variable", "values", "real", "imag");

  /** Numbers in the document, or else in a file. */
  private record Part(Node values, @Nullable FileReference reference) {}

  private final Node node;

  /** The whole array, or its real and its imaginary part. */
  private final List<Part> parts = new ArrayList<>(1);

  private final Map<String, Node> reading = new HashMap<>();

  private GainSpec(Node node, Path folder, List<String> readingKeys, Map<String, Node> flags) {
    this.node = node;
    if (node.isMapping()) {
      node.allowKeys(Stream.concat(PLACE_KEYS.stream(), readingKeys.stream()).toList());
      if (Stream.of("file", "values", "real").filter(key -> node.find(key).isPresent()).count() != 1
          || (node.find("imag").isPresent() && node.find("real").isEmpty())) {
        throw node.fault(
            node.name()
                + " needs either a file or values, as in {file: H.mat, variable: H}; complex values"
                + " are {real: [...], imag: [...]}");
      }
      for (String key : List.of("file", "values", "real", "imag")) {
        node.find(key)
            .ifPresent(value -> parts.add(part(key.equals("file") ? node : value, folder)));
      }
      for (String key : readingKeys) {
        node.find(key).ifPresent(value -> reading.put(key, value));
      }
    } else {
      parts.add(part(node, folder));
    }
    reading.putAll(flags);
  }

  /** Takes lists of numbers, FILE[:variable] or a mapping; {@code flags} override its keys. */
  static GainSpec ofGains(Node node, Path folder, Map<String, Node> flags) {
    return new GainSpec(node, folder, READING_KEYS, flags);
  }

  /** Takes complex channels, written as gains are. */
  static GainSpec ofChannels(Node node, Path folder, Map<String, Node> flags) {
    return new GainSpec(node, folder, CHANNEL_READING_KEYS, flags);
  }

  private static Part part(Node value, Path folder) {
    boolean inline =
        value.isList()
            || InlineArray.isComplexPair(value)
            || (!value.isMapping() && Cell.parse(value.text()).kind().isValue());
    return new Part(value, inline ? null : FileReference.of(value, folder));
  }

  Node node() {
    return node;
  }

  /** Returns the files that hold the numbers; none if they stand in the document. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(0);
    for (Part part : parts) {
      if (part.reference() != null) {
        files.add(part.reference().file());
      }
    }
    return files;
  }

  /** Returns " from" and the file, or nothing if the numbers stand in the document. */
  String from(NumericArray array) {
    return files().isEmpty() ? "" : " from " + array.origin();
  }

  /** Opens the numbers; {@code name} is what messages call them if they stand in the document. */
  NumericArray open(String name, Table.Fit fit) {
    NumericArray first = open(parts.get(0), name, fit);
    if (parts.size() == 1) {
      return first;
    }
    NumericArray second = null;
    try {
      second = open(parts.get(1), name, fit);
      return ComplexParts.join(first, second);
    } catch (RuntimeException e) {
      first.close();
      if (second != null) {
        second.close();
      }
      throw e;
    }
  }

  private NumericArray open(Part part, String name, Table.Fit fit) {
    FileReference reference = part.reference();
    String position = (parts.size() == 1 ? part.values() : node).position();
    return reference == null
        ? InlineArray.read(part.values(), position + ": " + name)
        : ArrayFiles.open(reference.file(), reference.variable(), fit);
  }

  Optional<Node> find(String key) {
    return Optional.ofNullable(reading.get(key));
  }

  /** Returns a key as the document has it, whatever the flags say. */
  Optional<Node> ownKey(String key) {
    return node.isMapping() ? node.find(key) : Optional.empty();
  }

  /** Returns whether a key with two choices was set to the second. */
  boolean is(String key, String usual, String other) {
    Node value = reading.get(key);
    return value != null && value.choice(List.of(usual, other)).equals(other);
  }

  boolean missingIsZero() {
    return is("missing", "error", "zero");
  }

  boolean batchLast(boolean byDefault) {
    return batchAxis().map(axis -> axis.equals("last")).orElse(byDefault);
  }

  /** Returns whether each row of a table is a whole network. */
  boolean batchInRows() {
    return batchAxis().filter(axis -> axis.equals("rows")).isPresent();
  }

  private Optional<String> batchAxis() {
    return find("batchAxis").map(axis -> axis.choice(List.of("first", "last", "rows")));
  }
}
