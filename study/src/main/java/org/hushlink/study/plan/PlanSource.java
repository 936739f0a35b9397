package org.hushlink.study.plan;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hushlink.io.document.Node;
import org.hushlink.study.channel.ChannelFile;
import org.jspecify.annotations.Nullable;

/**
 * All that another machine needs to make the same {@link Plan}.
 *
 * @param overrides keys that replace the document's, such as the trials of a flag
 * @param name what messages call the study
 * @param folder what the study's file names are relative to
 * @param channelFile null if the channels are drawn
 */
public record PlanSource(
    Node document,
    Map<String, Node> overrides,
    String name,
    String folder,
    @Nullable ChannelFile channelFile)
    implements Serializable {

  /** Returns the value of a key at the top of the study, unless it is absent or null. */
  public Optional<Node> find(String key) {
    Node override = overrides.get(key);
    return override == null
        ? document.find(key)
        : Optional.of(override).filter(value -> !value.isNull());
  }

  /** Returns the value of a key that the study must have. */
  public Node get(String key) {
    return find(key).orElseGet(() -> document.get(key));
  }

  /** Returns the keys at the top of the study, as overridden. */
  public Map<String, Node> entries() {
    Map<String, Node> all = new LinkedHashMap<>(document.entries());
    all.putAll(overrides);
    all.values().removeIf(Node::isNull);
    return all;
  }

  /** Returns the same study with another value for one key; a null node removes it. */
  public PlanSource with(String key, Node value) {
    Map<String, Node> changed = new LinkedHashMap<>(overrides);
    changed.put(key, value);
    return new PlanSource(document, changed, name, folder, channelFile);
  }
}
