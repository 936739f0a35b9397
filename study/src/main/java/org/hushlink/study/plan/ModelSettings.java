package org.hushlink.study.plan;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.study.channel.ChannelModel;
import org.hushlink.study.channel.GeometricModel;
import org.hushlink.study.channel.GeometricModel.Placement;
import org.hushlink.study.channel.RayleighModel;

/** A channel model's keys, gathered in layers: {@code channels}, a case, a sweep point. */
final class ModelSettings {
  private static final int MAX_LINKS = 2000;
  private static final int MAX_EAVESDROPPERS = 64;

  private static final List<String> RAYLEIGH_KEYS =
      List.of("links", "eavesdroppers", "directGain", "crossGain", "eavesdropperGain");

  private static final List<String> GEOMETRIC_KEYS =
      List.of(
          "links",
          "eavesdroppers",
          "area",
          "linkDistance",
          "pathLossExponent",
          "referenceLoss",
          "shadowing",
          "fading",
          "eavesdropperPosition",
          "eavesdropperDistance");

  private final Node channels;
  private final boolean geometric;
  private final Map<String, Node> values;

  private ModelSettings(Node channels, boolean geometric, Map<String, Node> values) {
    this.channels = channels;
    this.geometric = geometric;
    this.values = values;
  }

  static ModelSettings read(Node channels) {
    Optional<Node> model = channels.find("model");
    if (model.isEmpty()) {
      throw channels.fault(
          "channels has no model; add model: rayleigh or model: geometric, or name a file with"
              + " gains: {file: H.npy}");
    }
    String name = model.get().choice(List.of("rayleigh", "geometric"));
    ModelSettings bare = new ModelSettings(channels, name.equals("geometric"), Map.of());
    channels.allowKeys(Stream.concat(Stream.of("model"), bare.keys().stream()).toList());
    return bare.with(channels.entries());
  }

  /** Returns the keys that a case or a sweep may change. */
  List<String> keys() {
    return geometric ? GEOMETRIC_KEYS : RAYLEIGH_KEYS;
  }

  /** Lays those of the entries that are this model's over these settings. */
  ModelSettings with(Map<String, Node> entries) {
    Map<String, Node> changed = new HashMap<>(values);
    changed.putAll(entries);
    changed.keySet().retainAll(keys());
    return new ModelSettings(channels, geometric, changed);
  }

  ChannelModel build() {
    int links = (int) required("links", "10").integer(1, MAX_LINKS);
    if (geometric) {
      return geometric(links);
    }
    double overheard = find("eavesdropperGain").map(Units::ratio).orElse(1.0);
    return new RayleighModel(
        links,
        find("directGain").map(Units::ratio).orElse(1.0),
        find("crossGain").map(Units::ratio).orElse(1.0),
        eavesdroppers().stream()
            .map(own -> find(own, "gain").map(Units::ratio).orElse(overheard))
            .toList());
  }

  /** Returns each eavesdropper's own keys. Given only as a count, they have none. */
  List<Map<String, Node>> eavesdroppers() {
    Node given = find("eavesdroppers").orElse(null);
    if (given == null || !(given.isList() || given.isMapping())) {
      return Collections.nCopies(
          given == null ? 1 : (int) given.integer(0, MAX_EAVESDROPPERS), Map.of());
    }
    List<String> keys =
        geometric
            ? List.of("position", "distance", "noise", "leakProbability")
            : List.of("gain", "noise", "leakProbability");
    return given.items().stream().map(entry -> entry.allowKeys(keys).entries()).toList();
  }

  private GeometricModel geometric(int links) {
    Node distance = required("linkDistance", "[10 m, 50 m]");
    List<Double> limits = distance.items().stream().map(StudyValues::metres).toList();
    if (limits.isEmpty() || limits.size() > 2 || limits.get(0) > limits.get(limits.size() - 1)) {
      throw distance.badValue("write one length, or the shortest and longest as [10 m, 50 m]");
    }
    GeometricModel.Propagation propagation =
        new GeometricModel.Propagation(
            find("pathLossExponent").map(ModelSettings::exponent).orElse(3.5),
            find("referenceLoss").map(value -> StudyValues.decibels(value, 300)).orElse(40.0),
            find("shadowing").map(value -> StudyValues.decibels(value, 30)).orElse(0.0),
            find("fading").map(ModelSettings::fades).orElse(true));
    return new GeometricModel(
        links,
        StudyValues.metres(required("area", "500 m, the side of the square")),
        limits.get(0),
        limits.get(limits.size() - 1),
        propagation,
        eavesdroppers().stream().map(this::placement).toList());
  }

  private Placement placement(Map<String, Node> own) {
    return placement(find(own, "position"), find(own, "distance"))
        .or(() -> placement(find("eavesdropperPosition"), find("eavesdropperDistance")))
        .orElse(new GeometricModel.Anywhere());
  }

  private static Optional<Placement> placement(Optional<Node> position, Optional<Node> distance) {
    if (position.isPresent() && distance.isPresent()) {
      throw distance.get().badValue("that eavesdropper has a position too; keep one of the two");
    }
    return position
        .map(ModelSettings::point)
        .or(() -> distance.map(radius -> new GeometricModel.Ring(StudyValues.metres(radius))));
  }

  private static Placement point(Node position) {
    List<Node> parts = position.items();
    if (parts.size() != 2) {
      throw position.badValue("write a position as [250 m, 100 m], from a corner of the area");
    }
    return new GeometricModel.Point(
        StudyValues.coordinate(parts.get(0)), StudyValues.coordinate(parts.get(1)));
  }

  private static double exponent(Node value) {
    if (value.number() < 0 || value.number() > 10) {
      throw value.badValue("it must be from 0 to 10; free space has 2");
    }
    return value.number();
  }

  private static boolean fades(Node value) {
    return value.choice(List.of("rayleigh", "none")).equals("rayleigh");
  }

  private Optional<Node> find(String key) {
    return find(values, key);
  }

  private static Optional<Node> find(Map<String, Node> entries, String key) {
    return Optional.ofNullable(entries.get(key)).filter(value -> !value.isNull());
  }

  private Node required(String key, String example) {
    return find(key)
        .orElseThrow(
            () ->
                channels.fault("channels has no " + key + "; add it, as " + key + ": " + example));
  }
}
