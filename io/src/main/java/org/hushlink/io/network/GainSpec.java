package org.hushlink.io.network;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hushlink.io.array.ArrayFiles;
import org.hushlink.io.array.InlineArray;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.Cell;
import org.hushlink.io.table.Table;
import org.jspecify.annotations.Nullable;

/** Where some gains are and how to read them: the value of a {@code gains} key, or a flag. */
final class GainSpec {
  /** The keys that say how to read the numbers. */
  static final List<String> READING_KEYS =
      List.of("scale", "rows", "batchAxis", "missing", "surveyPower");

  private static final List<String> KEYS =
      List.of("file", "variable", "values", "scale", "rows", "batchAxis", "missing", "surveyPower");

  private final Node node;
  private final Node values;
  private final @Nullable FileReference reference;
  private final Map<String, Node> reading = new HashMap<>();

  /** Takes lists of numbers, FILE[:variable] or a mapping; {@code flags} override its keys. */
  GainSpec(Node node, Path folder, Map<String, Node> flags) {
    this.node = node;
    if (node.isMapping()) {
      node.allowKeys(KEYS);
      Optional<Node> inline = node.find("values");
      if (inline.isPresent() == node.find("file").isPresent()) {
        throw node.fault("gains needs either a file or values, as in {file: H.mat, variable: H}");
      }
      values = inline.orElse(node);
      reference = inline.isPresent() ? null : named(node, folder);
      for (String key : READING_KEYS) {
        node.find(key).ifPresent(value -> reading.put(key, value));
      }
    } else {
      values = node;
      boolean inline = node.isList() || Cell.parse(node.text()).kind().isValue();
      reference = inline ? null : FileReference.parse(node, folder);
    }
    reading.putAll(flags);
  }

  private static FileReference named(Node mapping, Path folder) {
    FileReference reference = FileReference.parse(mapping.get("file"), folder);
    Optional<Node> variable = mapping.find("variable");
    return variable.isPresent()
        ? new FileReference(reference.file(), variable.get().text())
        : reference;
  }

  Node node() {
    return node;
  }

  Optional<Path> file() {
    return reference == null ? Optional.empty() : Optional.of(reference.file());
  }

  /** Opens the numbers; {@code name} is what messages call them if they stand in the document. */
  NumericArray open(String name, Table.Fit fit) {
    return reference == null
        ? InlineArray.read(values, values.position() + ": " + name)
        : ArrayFiles.open(reference.file(), reference.variable(), fit);
  }

  Optional<Node> find(String key) {
    return Optional.ofNullable(reading.get(key));
  }

  /** Returns whether a key with two choices was set to the second. */
  boolean is(String key, String usual, String other) {
    Node value = reading.get(key);
    return value != null && value.choice(List.of(usual, other)).equals(other);
  }

  boolean batchLast(boolean byDefault) {
    return reading.containsKey("batchAxis") ? is("batchAxis", "first", "last") : byDefault;
  }
}
