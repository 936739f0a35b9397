package org.hushlink.study.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.text.Numbers;
import org.hushlink.study.channel.Antennas;
import org.hushlink.study.channel.ChannelModel;
import org.hushlink.study.channel.Fading;
import org.hushlink.study.channel.RayleighModel;

/** A channel model's keys, gathered in layers: {@code channels}, a case, a sweep point. */
final class ModelSettings {
  static final int MAX_LINKS = 10_000;

  private static final int MAX_EAVESDROPPERS = 64;
  private static final int MAX_ANTENNAS = 256;
  private static final int MAX_EAVESDROPPER_ANTENNAS = 64;
  private static final long MAX_CHANNELS = 1 << 28;

  private static final List<String> SHARED_KEYS =
      List.of(
          "eavesdroppers",
          "directGain",
          "fading",
          "ricianFactor",
          "nakagamiM",
          "antennas",
          "eavesdropperAntennas");

  private static final List<String> LINK_KEYS = List.of("links", "transmitters", "servedBy");

  private static final Map<String, List<List<String>>> KEYS_BY_MODEL =
      Map.of(
          "rayleigh",
          List.of(LINK_KEYS, SHARED_KEYS, List.of("crossGain", "eavesdropperGain")),
          "geometric",
          List.of(LINK_KEYS, SHARED_KEYS, GeometrySettings.SCATTERED_KEYS, GeometrySettings.KEYS),
          "multi-cell",
          List.of(GeometrySettings.CELL_KEYS, SHARED_KEYS, GeometrySettings.KEYS));

  private final Node channels;
  private final String model;
  private final Map<String, Node> values;

  /** The keys that some case or sweep point has read; all layers share the set. */
  private final Set<String> used;

  private ModelSettings(Node channels, String model, Map<String, Node> values, Set<String> used) {
    this.channels = channels;
    this.model = model;
    this.values = values;
    this.used = used;
  }

  /** Reads a study's {@code channels}, and notes in {@code used} each key that has an effect. */
  static ModelSettings read(Node channels, Set<String> used) {
    Optional<Node> model = channels.find("model");
    if (model.isEmpty()) {
      throw channels.fault(
          "channels has no model; add model: rayleigh, geometric or multi-cell, or name a file with"
              + " gains: {file: H.npy}");
    }
    String name = model.get().choice(List.of("rayleigh", "geometric", "multi-cell"));
    ModelSettings bare = new ModelSettings(channels, name, Map.of(), used);
    channels.allowKeys(Stream.concat(Stream.of("model"), bare.keys().stream()).toList());
    return bare.with(channels.entries());
  }

  /** Returns the keys that a case or a sweep may change. */
  List<String> keys() {
    return KEYS_BY_MODEL.getOrDefault(model, List.of()).stream().flatMap(List::stream).toList();
  }

  /** Lays those of the entries that are this model's over these settings. */
  ModelSettings with(Map<String, Node> entries) {
    Node servedBy = entries.get("servedBy");
    if (servedBy != null && !keys().contains("servedBy")) {
      throw servedBy.fault("in multi-cell, each user is served by its own cell; remove servedBy");
    }
    Map<String, Node> changed = new HashMap<>(values);
    changed.putAll(entries);
    changed.keySet().retainAll(keys());
    return new ModelSettings(channels, model, changed, used);
  }

  ChannelModel build() {
    ChannelModel built =
        switch (model) {
          case "geometric" -> new GeometrySettings(this).scattered();
          case "multi-cell" -> new GeometrySettings(this).cells();
          default -> rayleigh();
        };
    if ((long) built.links() * built.transmitters() * built.antennas().transmit() > MAX_CHANNELS) {
      throw required("antennas", "8")
          .badValue("users x transmitters x antennas may be " + MAX_CHANNELS + " at most");
    }
    return built;
  }

  private RayleighModel rayleigh() {
    double overheard = find("eavesdropperGain").map(Units::ratio).orElse(1.0);
    return new RayleighModel(
        servedBy(Optional.empty(), Optional.empty()),
        directGain(),
        find("crossGain").map(Units::ratio).orElse(1.0),
        eavesdroppers().stream()
            .map(own -> find(own, "gain").map(Units::ratio).orElse(overheard))
            .toList(),
        fading(),
        antennas());
  }

  /**
   * Returns each link's transmitter, from whichever keys count the links and the transmitters.
   * Without servedBy, each transmitter gets an equal run of the links.
   */
  List<Integer> servedBy(Optional<Node> userPositions, Optional<Node> transmitterPositions) {
    Optional<Node> listed = find("servedBy");
    Optional<Integer> transmitters = count("transmitters", List.of(transmitterPositions));
    int links =
        count("links", List.of(listed, userPositions))
            .or(() -> transmitterPositions.map(Node::size))
            .orElseGet(() -> (int) required("links", "10").integer(1, MAX_LINKS));
    if (listed.isEmpty()) {
      int senders = transmitters.orElse(links);
      if (senders > links) {
        throw find("transmitters")
            .or(() -> transmitterPositions)
            .orElseThrow()
            .badValue("each transmitter needs a link, and there are only " + links);
      }
      return IntStream.range(0, links).mapToObj(i -> i * senders / links).toList();
    }
    List<Integer> servedBy = new ArrayList<>();
    for (Node item : listed.get().items()) {
      servedBy.add((int) item.integer(1, transmitters.orElse(links)) - 1);
    }
    if (Collections.max(servedBy) + 1 < transmitters.orElse(0)) {
      throw listed.get().badValue("it never names transmitter " + transmitters.orElse(0));
    }
    return List.copyOf(servedBy);
  }

  /** Returns the count that a key and some lists agree on, if any of them is given. */
  private Optional<Integer> count(String key, List<Optional<Node>> lists) {
    Optional<Integer> count = find(key).map(value -> (int) value.integer(1, MAX_LINKS));
    for (Node list : lists.stream().flatMap(Optional::stream).toList()) {
      if (list.size() < 1 || list.size() > MAX_LINKS || list.size() != count.orElse(list.size())) {
        String wanted = count.map(n -> "" + n).orElse("1 to " + MAX_LINKS);
        throw list.badValue(
            "it has " + Numbers.count(list.size(), "item") + " for " + wanted + " " + key);
      }
      count = Optional.of(list.size());
    }
    return count;
  }

  double directGain() {
    return find("directGain").map(Units::ratio).orElse(1.0);
  }

  Fading fading() {
    Fading.Kind kind =
        find("fading")
            .map(name -> name.choice(Fading.Kind.values(), Fading.Kind::key))
            .orElse(Fading.Kind.RAYLEIGH);
    return switch (kind) {
      case RAYLEIGH -> Fading.RAYLEIGH;
      case NONE -> Fading.NONE;
      case RICIAN -> new Fading(kind, within(required("ricianFactor", "6 dB"), true, 0));
      case NAKAGAMI -> new Fading(kind, within(required("nakagamiM", "2"), false, 0.5));
    };
  }

  private static double within(Node value, boolean ratio, double least) {
    double shape = ratio ? Units.ratio(value) : value.number();
    if (shape < least || shape > 1e9) {
      throw value.badValue("it must be from " + Numbers.text(least) + " to 1e9");
    }
    return shape;
  }

  Antennas antennas() {
    List<Integer> listening = new ArrayList<>();
    for (Map<String, Node> own : eavesdroppers()) {
      Optional<Node> count = find(own, "antennas").or(() -> find("eavesdropperAntennas"));
      listening.add(count.map(n -> (int) n.integer(1, MAX_EAVESDROPPER_ANTENNAS)).orElse(1));
    }
    return new Antennas(
        find("antennas").map(n -> (int) n.integer(1, MAX_ANTENNAS)).orElse(0),
        List.copyOf(listening));
  }

  /** Returns each eavesdropper's own keys. Given only as a count, they have none. */
  List<Map<String, Node>> eavesdroppers() {
    Node given = find("eavesdroppers").orElse(null);
    if (given == null || !(given.isList() || given.isMapping())) {
      return Collections.nCopies(
          given == null ? 1 : (int) given.integer(0, MAX_EAVESDROPPERS), Map.of());
    }
    List<String> keys =
        new ArrayList<>(
            model.equals("rayleigh") ? List.of("gain") : List.of("position", "distance"));
    keys.addAll(List.of("antennas", "noise", "leakProbability", "cancelsInterference"));
    return given.items().stream().map(entry -> entry.allowKeys(keys).entries()).toList();
  }

  Optional<Node> find(String key) {
    used.add(key);
    return find(values, key);
  }

  static Optional<Node> find(Map<String, Node> entries, String key) {
    return Optional.ofNullable(entries.get(key)).filter(value -> !value.isNull());
  }

  Node required(String key, String example) {
    return find(key)
        .orElseThrow(
            () ->
                channels.fault("channels has no " + key + "; add it, as " + key + ": " + example));
  }
}
