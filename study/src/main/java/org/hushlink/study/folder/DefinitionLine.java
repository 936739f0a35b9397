package org.hushlink.study.folder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a value of the manifest back into maps, lists and text. The manifest has no quotes, so a
 * name that holds commas or brackets is told from its surroundings by what may follow it.
 */
final class DefinitionLine {
  private static final Pattern KEY = Pattern.compile("([\\w.-]+): ");
  private static final Pattern CASE_NAME =
      Pattern.compile("(.*?): (?=\\{\\}|\\{[\\w-]+: |null[,}])");
  private static final Pattern WORD = Pattern.compile("(.*?)(?=, |[\\]}]|$)");

  /** Text that the user chooses ends where the next key or the next method begins. */
  private static final Pattern FREE_TEXT =
      Pattern.compile(
          "((?>\\{[^{}]*\\}|.){0,500}?)(?=, (?:method|name|tolerance|timeLimit|warmStart|powers|per|class|function"
              + "|file|variable|scale|sheet|batchAxis|rows|unit): |\\}+(?:, |\\]|$))");

  private static final List<String> FREE_KEYS = List.of("name", "file", "variable", "function");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(00[01789][0-9a-f]|20[26][0-9a-f])");
  private static final int MAX_DEPTH = 32;

  private final String text;
  private int at;

  private DefinitionLine(String text) {
    this.text = text;
  }

  /**
   * Returns the value of one of the manifest's keys.
   *
   * @throws IllegalArgumentException if the text is not one that a study wrote
   */
  static @Nullable Object parse(String key, String text) {
    DefinitionLine line = new DefinitionLine(text);
    Object value = line.value(key, 0);
    if (line.at < text.length()) {
      throw new IllegalArgumentException("text is left over");
    }
    return value;
  }

  private @Nullable Object value(String key, int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("nested too deeply");
    }
    if (FREE_KEYS.contains(key)) {
      return take(FREE_TEXT);
    }
    if (skip("{")) {
      Map<String, @Nullable Object> entries = new LinkedHashMap<>();
      boolean cases = depth == 0 && key.equals("cases");
      while (!ends("}", entries.isEmpty())) {
        String name = take(cases ? CASE_NAME : KEY);
        entries.put(name, value(cases ? "" : name, depth + 1));
      }
      return entries;
    }
    if (skip("[")) {
      List<@Nullable Object> items = new ArrayList<>();
      while (!ends("]", items.isEmpty())) {
        items.add(value("", depth + 1));
      }
      return items;
    }
    String word = take(WORD);
    return word.equals("null") ? null : word;
  }

  private boolean ends(String bracket, boolean first) {
    if (skip(bracket)) {
      return true;
    }
    if (!first && !skip(", ")) {
      throw new IllegalArgumentException("a comma is missing");
    }
    return false;
  }

  private boolean skip(String token) {
    boolean there = text.startsWith(token, at);
    at += there ? token.length() : 0;
    return there;
  }

  private String take(Pattern pattern) {
    Matcher match = pattern.matcher(text).region(at, text.length());
    if (!match.lookingAt()) {
      throw new IllegalArgumentException("unexpected text");
    }
    at = match.end();
    return ESCAPE
        .matcher(match.group(1))
        .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
  }
}
