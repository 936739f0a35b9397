package org.hushlink.cli.bridge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hushlink.io.document.MemoryArray;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.hushlink.io.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Named values of a call, under the keys that files use, however the caller spelled them. */
final class CallArguments {
  /** Folding a name is slow, and a loop brings the same ones again and again. */
  private static final Map<String, String> SPELLINGS = new ConcurrentHashMap<>();

  private static final int MOST_SPELLINGS = 1000;

  /** These stay arrays. Any other becomes a number or lists, as it would be in a file. */
  private static final Set<String> ARRAYS =
      Set.of(
          "gains",
          "channels",
          "eavesdropper",
          "eavesdroppers",
          "eavesdropperChannels",
          "powers",
          "beams",
          "noiseBeams");

  private final Map<String, Object> values = new LinkedHashMap<>();

  /** Takes a decoded mapping, drops its nulls, and refuses any name that is not {@code known}. */
  CallArguments(Map<?, ?> given, Collection<String> known) {
    given.forEach(
        (name, value) -> {
          String key = key(String.valueOf(name), known);
          Object plain = ARRAYS.contains(key) && !isEmptyInMatlab(value) ? value : plain(value);
          if (plain != null && values.put(key, plain) != null) {
            throw new BadInputException(key + " is given twice; keep one");
          }
        });
  }

  private static String key(String name, Collection<String> known) {
    String remembered = SPELLINGS.getOrDefault(name, name);
    if (known.contains(remembered)) {
      return remembered;
    }
    for (String key : known) {
      if (Spelling.same(name, key)) {
        if (SPELLINGS.size() < MOST_SPELLINGS) {
          SPELLINGS.put(name, key);
        }
        return key;
      }
    }
    throw new BadInputException(
        "unknown argument " + SafeText.quote(name) + "; " + Spelling.advice(name, known));
  }

  /** Returns whether a value is [], by which MATLAB says that there is none. */
  static boolean isEmptyInMatlab(@Nullable Object value) {
    return value instanceof MemoryArray array
        && array.isMatlabOrder()
        && Shapes.size(array.shape()) == 0;
  }

  /** Turns MATLAB's scalars and vectors, which are arrays like any other, into numbers. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Map<?, ?> mapping) {
      Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
      mapping.forEach((key, item) -> entries.put(key, plain(item)));
      return entries;
    }
    if (value instanceof List<?> list) {
      List<@Nullable Object> items = new ArrayList<>();
      list.forEach(item -> items.add(plain(item)));
      return items;
    }
    if (!(value instanceof MemoryArray array)) {
      return value;
    }
    if (isEmptyInMatlab(array)) {
      return null;
    }
    int[] shape = Shapes.squeezed(array.shape());
    if (shape.length > 1 || array.imaginary().isPresent()) {
      return array;
    }
    double[] numbers = new double[(int) Shapes.size(shape)];
    array.real().read(0, numbers.length, numbers, 0);
    return numbers.length == 1 ? (Object) numbers[0] : numbers;
  }

  /** Returns a value as a part of a document. */
  static Node node(String name, @Nullable Object value) {
    return Node.ofValue(Language.SOURCE + name, name, value);
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  @Nullable Object value(String key) {
    return values.get(key);
  }

  @Nullable Node node(String key) {
    return has(key) ? node(key, values.get(key)) : null;
  }

  /** Returns a value, or a default if it is absent. */
  Node nodeOr(String key, String byDefault) {
    return node(key, values.getOrDefault(key, byDefault));
  }

  /** Returns a value, split at its commas like a flag's if it is text. */
  @Nullable Node list(String key) {
    Node node = node(key);
    boolean joined =
        values.get(key) instanceof String text
            && (text.contains(",") || text.contains(";") || text.startsWith("["));
    return node != null && joined ? node.asList() : node;
  }

  /** Returns those of some keys that have values. */
  Map<String, Node> nodes(Collection<String> keys) {
    Map<String, Node> nodes = new HashMap<>();
    for (String key : keys) {
      if (has(key)) {
        nodes.put(key, node(key, values.get(key)));
      }
    }
    return nodes;
  }

  Map<String, Object> toMap() {
    return new LinkedHashMap<>(values);
  }

  /** Returns a list's items. Anything else counts as a list of one, and null as none. */
  static List<?> items(@Nullable Object value) {
    return value == null ? List.of() : value instanceof List<?> list ? list : List.of(value);
  }
}
