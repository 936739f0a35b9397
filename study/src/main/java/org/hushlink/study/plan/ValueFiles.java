package org.hushlink.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.Channels;
import org.hushlink.io.network.FileValues;
import org.hushlink.io.network.NetworkSettings;
import org.hushlink.study.channel.ChannelFile;

/**
 * Puts the numbers of files such as {@code noise: site.mat:noise} in their place. The manifest then
 * notices a change in them, and neither an executor nor {@code plot} needs the files.
 */
final class ValueFiles {
  private static final List<String> POSITIONS = List.of("transmitterPositions", "userPositions");
  private static final List<String> IN_BUDGETS = List.of("coefficients", "links", "limit");

  private final Node study;
  private final Path folder;
  private boolean found;

  private ValueFiles(Node study, Path folder) {
    this.study = study;
    this.folder = folder;
  }

  /** Returns each of a study's sections that names such a file, with the numbers in its place. */
  static Map<String, Node> inline(Node study, String name, Path folder) {
    Map<String, Node> sections = new LinkedHashMap<>();
    for (String key : List.of("channels", "network", "cases", "sweep")) {
      ValueFiles files = new ValueFiles(study, folder);
      Object inlined = study.find(key).map(value -> files.inline("", "", value)).orElse(null);
      if (files.found) {
        sections.put(key, StudyJson.node(inlined, name));
      }
    }
    return sections;
  }

  private List<Node> values(String key, Node file) {
    Node channels = study.get("channels");
    if (!ChannelFile.isNamedBy(channels)) {
      return FileValues.values(key, file, folder, null);
    }
    Node servedBy = study.get("network").find("servedBy").orElse(null);
    try (Channels labelled = ChannelFile.open(channels, servedBy, folder)) {
      return FileValues.values(key, file, folder, labelled);
    }
  }

  private Object inline(String outer, String key, Node value) {
    boolean numbers =
        NetworkSettings.KEYS.contains(key) || (outer.equals("budgets") && IN_BUDGETS.contains(key));
    if ((numbers || POSITIONS.contains(key)) && FileValues.namesFile(value)) {
      found = true;
      if (!numbers) {
        return FileValues.positions(key, value, folder);
      }
      List<Node> values = values(key, value);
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
