package org.hushlink.cli;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.document.Node;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/** A declared flag and, once the arguments are parsed, its value. */
record Flag(OptionSpec option) {
  /** Returns the value in the type that the flag was declared with, or null if it is absent. */
  <T> @Nullable T value(Class<T> type) {
    return type.cast(option.getValue());
  }

  boolean isSet() {
    return Boolean.TRUE.equals(option.getValue());
  }

  /** Returns the value, which messages call {@code name}, or null if it is absent. */
  @Nullable Node node(String name) {
    Object value = option.getValue();
    return value == null ? null : Node.of(option.longestName(), name, value.toString());
  }

  /** Returns the value, or a default if it is absent. */
  Node node(String name, String byDefault) {
    Node given = node(name);
    return given == null ? Node.of(option.longestName(), name, byDefault) : given;
  }

  /** Returns each value of a repeated flag. */
  List<Node> nodes(String name) {
    List<Node> nodes = new ArrayList<>();
    String[] texts = value(String[].class);
    for (String text : texts == null ? new String[0] : texts) {
      nodes.add(Node.of(option.longestName(), name, text));
    }
    return nodes;
  }
}
