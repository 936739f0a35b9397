package org.hushlink.study.plan;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Turns maps, lists, arrays, nodes and single values into nodes and into JSON. */
public final class StudyJson {
  private static final int MAX_DEPTH = 32;

  private StudyJson() {}

  /** Returns a value as if it had been read from a document that messages call {@code source}. */
  public static Node node(@Nullable Object value, String source) {
    return Node.ofValue(source, "the document", plain(value, 0));
  }

  /** Returns a value as JSON on one line. */
  public static String text(@Nullable Object value) {
    return json(plain(value, 0));
  }

  /** Returns the same value made of maps, lists, doubles and strings alone. */
  private static @Nullable Object plain(@Nullable Object value, int depth) {
    if (depth > MAX_DEPTH) {
      throw new BadInputException(
          "the study is nested over "
              + MAX_DEPTH
              + " levels deep; does a map or list hold itself?");
    }
    if (value instanceof Node node) {
      if (node.isMapping() || node.isList()) {
        return plain(node.isMapping() ? node.entries() : node.items(), depth);
      }
      return node.isNull() ? null : single(node.text());
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> entries = new LinkedHashMap<>();
      map.forEach((key, item) -> entries.put("" + key, plain(item, depth + 1)));
      return entries;
    }
    List<@Nullable Object> items = new ArrayList<>();
    if (value instanceof Iterable<?> list && !(value instanceof Path)) {
      list.forEach(item -> items.add(plain(item, depth + 1)));
    } else if (value != null && value.getClass().isArray()) {
      for (int k = 0; k < Array.getLength(value); k++) {
        items.add(plain(Array.get(value, k), depth + 1));
      }
    } else {
      boolean finite = value instanceof Double number && Double.isFinite(number);
      return value == null || finite ? value : single(value.toString());
    }
    return items;
  }

  private static String json(@Nullable Object plain) {
    if (plain instanceof Map<?, ?> map) {
      StringJoiner entries = new StringJoiner(", ", "{", "}");
      map.forEach((key, item) -> entries.add(quoted("" + key) + ": " + json(item)));
      return entries.toString();
    }
    if (plain instanceof List<?> list) {
      return list.stream().map(StudyJson::json).toList().toString();
    }
    if (plain instanceof Double number) {
      return Numbers.text(number);
    }
    return plain == null ? "null" : quoted(plain.toString());
  }

  /** Text becomes a number only if that is written the same. */
  private static Object single(String text) {
    double number = Numbers.isPlain(text) ? Numbers.parse(text).orElse(Double.NaN) : Double.NaN;
    return Double.isFinite(number) && Numbers.text(number).equals(text) ? (Object) number : text;
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (Character.isISOControl(c) || Character.isSurrogate(c)) {
        json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
