package org.hushlink.bench;

import java.util.List;

/** Chooses a table's rows by words that their names must all hold. A number must match whole. */
record RowFilter(List<String> words) {
  static RowFilter of(String[] arguments) {
    return new RowFilter(List.of(String.join(" ", arguments).split("[ ,]+", -1)));
  }

  boolean keeps(String name) {
    List<String> parts = List.of(name.split("[ ,]+", -1));
    return words.stream()
        .allMatch(word -> word.matches("\\d+") ? parts.contains(word) : name.contains(word));
  }
}
