package org.hushlink.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.FileValues;
import org.hushlink.io.network.NetworkSettings;

/**
 * Puts the numbers of files such as {@code noise: site.mat:noise} in their place. The manifest then
 * notices a change in them, and neither an executor nor {@code plot} needs the files.
 */
final class ValueFiles {
  private static final List<String> POSITIONS = List.of("transmitterPositions", "userPositions");
  private static final List<String> IN_BUDGETS = List.of("coefficients", "links", "limit");

  private final Path folder;
  private boolean found;

  private ValueFiles(Path folder) {
    this.folder = folder;
  }

  /** Returns each of a study's sections that names such a file, with the numbers in its place. */
  static Map<String, Node> inline(Node study, String name, Path folder) {
    Map<String, Node> sections = new LinkedHashMap<>();
    for (String key : List.of("channels", "network", "cases", "sweep")) {
      ValueFiles files = new ValueFiles(folder);
      Object inlined = study.find(key).map(value -> files.inline("", "", value)).orElse(null);
      if (files.found) {
        sections.put(key, StudyJson.node(inlined, name));
      }
    }
    return sections;
  }

  private Object inline(String outer, String key, Node value) {
    boolean numbers =
        NetworkSettings.KEYS.contains(key) || (outer.equals("budgets") && IN_BUDGETS.contains(key));
    if ((numbers || POSITIONS.contains(key)) && FileValues.namesFile(value)) {
      found = true;
      if (!numbers) {
        return FileValues.positions(key, value, folder);
      }
      List<Node> values = FileValues.values(key, value, folder);
      return values.size() == 1 ? values.get(0) : values;
    }
    if (value.isMapping()) {
      Map<String, Object> entries = new LinkedHashMap<>();
      value.entries().forEach((inner, item) -> entries.put(inner, inline(key, inner, item)));
      return entries;
    }
    if (value.isList() && !value.holdsPlainNumbers()) {
      List<Object> items = new ArrayList<>();
      value
          .items()
          .forEach(
              item ->
                  items.add(item.isMapping() || item.isList() ? inline(outer, key, item) : item));
      return items;
    }
    return value;
  }
}
