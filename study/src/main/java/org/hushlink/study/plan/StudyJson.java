package org.hushlink.study.plan;

import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, arrays, nodes and single values as JSON, which is how they become nodes. */
public final class StudyJson {
  private static final int MAX_DEPTH = 32;

  private StudyJson() {}

  /** Returns a value as if it had been read from a document that messages call {@code source}. */
  public static Node node(@Nullable Object value, String source) {
    return Documents.parseJson(text(value), source, 0);
  }

  /** Returns a value as JSON on one line. */
  public static String text(@Nullable Object value) {
    return text(value, 0);
  }

  private static String text(@Nullable Object value, int depth) {
    if (depth > MAX_DEPTH) {
      throw new BadInputException(
          "the study is nested over "
              + MAX_DEPTH
              + " levels deep; does a map or list hold itself?");
    }
    if (value == null) {
      return "null";
    }
    if (value instanceof Node node) {
      if (node.isMapping() || node.isList()) {
        return text(node.isMapping() ? node.entries() : node.items(), depth);
      }
      return node.isNull() ? "null" : single(node.text());
    }
    if (value instanceof Map<?, ?> map) {
      StringJoiner entries = new StringJoiner(", ", "{", "}");
      map.forEach((key, item) -> entries.add(quoted("" + key) + ": " + text(item, depth + 1)));
      return entries.toString();
    }
    StringJoiner items = new StringJoiner(", ", "[", "]");
    if (value instanceof Iterable<?> list && !(value instanceof Path)) {
      list.forEach(item -> items.add(text(item, depth + 1)));
    } else if (value.getClass().isArray()) {
      for (int k = 0; k < Array.getLength(value); k++) {
        items.add(text(Array.get(value, k), depth + 1));
      }
    } else {
      boolean finite = value instanceof Double number && Double.isFinite(number);
      return single(finite ? Numbers.text((Double) value) : value.toString());
    }
    return items.toString();
  }

  /** A number goes without quotes only if it reads back as the same text. */
  private static String single(String text) {
    double number = Numbers.isPlain(text) ? Numbers.parse(text).orElse(Double.NaN) : Double.NaN;
    return Double.isFinite(number) && Numbers.text(number).equals(text) ? text : quoted(text);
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
