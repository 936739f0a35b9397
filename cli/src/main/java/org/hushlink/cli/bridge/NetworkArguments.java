package org.hushlink.cli.bridge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hushlink.io.document.MemoryArray;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.Channels;
import org.hushlink.io.network.NetworkSettings;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.network.Overrides;
import org.hushlink.io.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** A call's network arguments, as the document and the flags that the command line would have. */
final class NetworkArguments {
  private static final List<String> READING_KEYS =
      List.of("scale", "rows", "batchAxis", "missing", "surveyPower", "axes", "eavesdropperAxes");

  /** Flags that are no keys. The gain error's parts are named as its flags are. */
  private static final List<String> FLAGS =
      List.of(
          "eavesdropper",
          "eavesdropperChannels",
          "eavesdropperNode",
          "outageProbability",
          "outageFormula");

  static final List<String> KEYS =
      Stream.of(Channels.KEYS, NetworkSettings.KEYS, READING_KEYS, FLAGS, List.of("network"))
          .flatMap(List::stream)
          .toList();

  private static final List<String> EAVESDROPPER_KEYS =
      List.of("gains", "channels", "node", "noise", "leakProbability", "cancelsInterference");

  /** Settings for all eavesdroppers, and the key by which one of them has its own. */
  private static final Map<String, String> COMMON =
      Map.of(
          "eavesdropperNoise", "noise",
          "leakProbability", "leakProbability",
          "cancelsInterference", "cancelsInterference");

  private final CallArguments arguments;
  private final Language language;
  private final Path folder;
  private final @Nullable Path file;
  private final Node document;
  private final Overrides overrides;

  NetworkArguments(CallArguments arguments, Language language, Path folder) {
    this.arguments = arguments;
    this.language = language;
    this.folder = folder;
    List<Map<String, Object>> eavesdroppers = eavesdroppers();
    NetworkSettings settings = settings(eavesdroppers);
    Map<String, Object> content = new HashMap<>();
    for (String key : List.of("gains", "channels")) {
      Object value = arguments.value(key);
      if (value != null) {
        content.put(key, value);
      }
    }
    if (!eavesdroppers.isEmpty()) {
      content.put("eavesdroppers", eavesdroppers);
    }
    Object whole = arguments.value("network");
    if (whole == null && !content.containsKey("gains") && !content.containsKey("channels")) {
      throw new BadInputException("there is no network: give gains, or channels for beams");
    }
    if (whole != null && !content.isEmpty()) {
      throw new BadInputException(
          "a network file holds its own gains and eavesdroppers; give either the file or those");
    }
    file = whole instanceof String name ? folder.resolve(name) : null;
    document = CallArguments.node("the network", whole == null ? content : whole);
    overrides =
        new Overrides(
            settings,
            null,
            null,
            arguments.list("links"),
            List.of(),
            List.of(),
            List.of(),
            arguments.nodes(READING_KEYS));
  }

  /** Reads the arrays anew, so it sees whatever numbers the caller has put in their place. */
  NetworkSource open() {
    return file != null
        ? NetworkSource.open(file, overrides)
        : NetworkSource.open(document, folder, overrides);
  }

  /** Returns whether the network is written as files are, and so has their names and indices. */
  boolean isWrittenAsFile() {
    return arguments.has("network");
  }

  private List<Map<String, Object>> eavesdroppers() {
    List<Map<String, Object>> entries = new ArrayList<>();
    addEavesdroppers(arguments.value("eavesdroppers"), entries);
    addEavesdroppers(arguments.value("eavesdropper"), entries);
    Object channels = arguments.value("eavesdropperChannels");
    if (channels != null) {
      entries.add(new LinkedHashMap<>(Map.of("channels", channels)));
    }
    Node nodes = arguments.list("eavesdropperNode");
    for (Node node : nodes == null ? List.<Node>of() : nodes.items()) {
      entries.add(new LinkedHashMap<>(Map.of("node", node.text())));
    }
    return entries;
  }

  private void addEavesdroppers(@Nullable Object all, List<Map<String, Object>> entries) {
    for (Object given : CallArguments.items(all)) {
      if (given instanceof Map<?, ?> mapping) {
        entries.add(new CallArguments(mapping, EAVESDROPPER_KEYS).toMap());
      } else if (given instanceof List<?> && language == Language.MATLAB) {
        addEavesdroppers(given, entries);
      } else if (given != null && !CallArguments.isEmptyInMatlab(given)) {
        entries.add(new LinkedHashMap<>(Map.of(areChannels(given) ? "channels" : "gains", given)));
      }
    }
  }

  /** Beside the users' channels, a bare array is channels too unless it looks like mean gains. */
  private boolean areChannels(Object given) {
    return arguments.has("channels")
        && given instanceof MemoryArray array
        && (array.imaginary().isPresent() || array.shape().length > 2);
  }

  private NetworkSettings settings(List<Map<String, Object>> eavesdroppers) {
    NetworkSettings settings = NetworkSettings.none().relativeTo(folder);
    for (String key : NetworkSettings.KEYS) {
      Object value = arguments.value(key);
      String own = COMMON.get(key);
      if (value == null) {
        continue;
      }
      if (own != null && eavesdroppers.stream().anyMatch(entry -> entry.containsKey(own))) {
        // A flag overrides what an eavesdropper has, but an argument only fills what it lacks.
        eavesdroppers.forEach(entry -> entry.putIfAbsent(own, value));
      } else if (key.equals("gainError") && !(value instanceof Map)) {
        settings = settings.with("delta", CallArguments.node(key, value));
      } else {
        settings = settings.with(key, setting(key, value));
      }
    }
    for (Map.Entry<String, Node> part :
        arguments.nodes(List.of("outageProbability", "outageFormula")).entrySet()) {
      String key = part.getKey().equals("outageFormula") ? "formula" : part.getKey();
      settings = settings.with(key, part.getValue());
    }
    return settings;
  }

  private Node setting(String key, Object value) {
    Node given = arguments.list(key);
    if (value instanceof Map<?, ?> parts && key.equals("gainError")) {
      return CallArguments.node(
          key, new CallArguments(parts, NetworkSettings.GAIN_ERROR_KEYS).toMap());
    }
    if (key.equals("budgets")) {
      return CallArguments.node(
          key, CallArguments.items(value).stream().map(this::budget).toList());
    }
    if (key.equals("servedBy") && !(value instanceof Map) && given != null) {
      return CallArguments.node(key, countedFromOne(given));
    }
    return given != null ? given : CallArguments.node(key, value);
  }

  private Object budget(Object given) {
    if (!(given instanceof Map<?, ?> mapping)) {
      return given;
    }
    CallArguments budget = new CallArguments(mapping, List.of("coefficients", "links", "limit"));
    Map<String, Object> entries = budget.toMap();
    Node links = budget.list("links");
    if (links != null) {
      entries.put("links", countedFromOne(links));
    }
    return entries;
  }

  private double[] countedFromOne(Node indices) {
    int first = language.firstIndex();
    return indices.items().stream()
        .mapToDouble(index -> index.integer(first, 9999 + first) + 1 - first)
        .toArray();
  }
}
