package org.hushlink.study.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.Channels;
import org.hushlink.io.network.NetworkSettings;
import org.hushlink.io.text.SafeText;

/**
 * A study's cases at its sweep points. A case's keys override {@code network} and {@code channels},
 * and swept values override both.
 */
record CaseGrid(List<String> cases, Sweep sweep, List<Scenario> scenarios) {
  /** A trial's rows are held in memory together. */
  private static final int MAX_ROWS_PER_TRIAL = 10_000;

  private static final String ONLY_CASE = "default";

  static CaseGrid read(PlanSource source, int methods) {
    Node study = source.document();
    Node channels = study.get("channels");
    ModelSettings model = source.channelFile() == null ? ModelSettings.read(channels) : null;
    List<String> keys = new ArrayList<>(NetworkSettings.KEYS);
    keys.addAll(model == null ? List.of() : model.keys());

    Map<String, Node> shared = new LinkedHashMap<>(channels.entries());
    shared.putAll(readNetwork(study.get("network")));
    Map<String, Map<String, Node>> cases = readCases(study.find("cases"), keys);
    Sweep sweep = Sweep.read(study.find("sweep"), sweepable(keys));
    if ((long) cases.size() * methods * sweep.points() > MAX_ROWS_PER_TRIAL) {
      throw study.fault(
          "cases, methods and sweep points multiply to over "
              + MAX_ROWS_PER_TRIAL
              + " solves a trial; split the study, and keep the seed to keep the draws");
    }

    List<String> names = List.copyOf(cases.keySet());
    List<Map<String, Node>> changes = List.copyOf(cases.values());
    NetworkSettings network = NetworkSettings.none().with(study.get("network"));
    List<Scenario> scenarios = new ArrayList<>();
    for (int c = 0; c < names.size(); c++) {
      for (int point = 0; point < sweep.points(); point++) {
        Map<String, Node> swept = new LinkedHashMap<>();
        for (int a = 0; a < sweep.axes().size(); a++) {
          String key = sweep.axes().get(a).key();
          // A key that only some cases have sets them apart, so the others do not gain it.
          if (has(shared, changes.get(c), key)
              || changes.stream().noneMatch(other -> has(shared, other, key))) {
            swept.put(key, sweep.steps(point).get(a).node());
          }
        }
        String label =
            source.name()
                + (names.size() > 1 ? ", case " + SafeText.quote(names.get(c)) : "")
                + (sweep.axes().isEmpty() ? "" : ", " + sweep.describe(point, 0));
        List<Map<String, Node>> layers = List.of(changes.get(c), swept);
        ModelSettings changed = model == null ? null : model.with(changes.get(c)).with(swept);
        List<Map<String, Node>> entries =
            changed == null ? listed(channels) : changed.eavesdroppers();
        scenarios.add(
            new Scenario(
                c,
                point,
                label,
                overlay(network, layers),
                entries.stream().map(own -> overlay(withOwn(network, own), layers)).toList(),
                changed == null ? null : changed.build()));
      }
    }
    CaseGrid grid = new CaseGrid(names, sweep, List.copyOf(scenarios));
    if (model != null) {
      grid.refuseIdleAxes(model.keys());
    }
    return grid;
  }

  private static Map<String, Node> readNetwork(Node network) {
    for (String key : Channels.KEYS) {
      Optional<Node> misplaced = network.find(key);
      if (misplaced.isPresent()) {
        throw misplaced
            .get()
            .fault("in a study, " + key + " belongs under channels; move it there");
      }
    }
    return network.allowKeys(NetworkSettings.KEYS).entries();
  }

  /**
   * A swept key that leaves every model as it is would give level lines that look like a result.
   */
  private void refuseIdleAxes(List<String> modelKeys) {
    int stride = 1;
    for (Axis axis : sweep.axes()) {
      int steps = axis.steps().size();
      boolean idle = steps > 1 && modelKeys.contains(axis.key());
      for (int s = 0; idle && s < scenarios.size(); s++) {
        Scenario atFirstStep = scenarios.get(s - s / stride % steps * stride);
        idle = Objects.equals(scenarios.get(s).model(), atFirstStep.model());
      }
      if (idle) {
        throw axis.steps()
            .get(0)
            .node()
            .fault(
                "sweeping "
                    + axis.key()
                    + " changes nothing, since it reaches only eavesdroppers without their own gain or place; remove theirs, or the sweep");
      }
      stride *= steps;
    }
  }

  private static List<Map<String, Node>> listed(Node channels) {
    return channels.find("eavesdroppers").map(Node::items).orElse(List.of()).stream()
        .map(Node::entries)
        .toList();
  }

  private static NetworkSettings withOwn(NetworkSettings network, Map<String, Node> eavesdropper) {
    Node noise = eavesdropper.get("noise");
    Node leak = eavesdropper.get("leakProbability");
    NetworkSettings settings = noise == null ? network : network.with("eavesdropperNoise", noise);
    return leak == null ? settings : settings.with("leakProbability", leak);
  }

  private static NetworkSettings overlay(NetworkSettings base, List<Map<String, Node>> layers) {
    NetworkSettings settings = base;
    for (Map<String, Node> layer : layers) {
      for (Map.Entry<String, Node> entry : layer.entrySet()) {
        String key = entry.getKey();
        if (NetworkSettings.KEYS.contains(key) || NetworkSettings.GAIN_ERROR_KEYS.contains(key)) {
          settings = settings.with(key, entry.getValue());
        }
      }
    }
    return settings;
  }

  private static Map<String, Map<String, Node>> readCases(Optional<Node> cases, List<String> keys) {
    Map<String, Map<String, Node>> all = new LinkedHashMap<>();
    for (Map.Entry<String, Node> entry : cases.map(Node::entries).orElse(Map.of()).entrySet()) {
      Node changes = entry.getValue();
      all.put(entry.getKey(), changes.isNull() ? Map.of() : changes.allowKeys(keys).entries());
    }
    return all.isEmpty() ? Map.of(ONLY_CASE, Map.of()) : all;
  }

  private static List<String> sweepable(List<String> keys) {
    List<String> scalars = new ArrayList<>(keys);
    scalars.removeAll(List.of("gainError", "eavesdropperPosition"));
    scalars.addAll(NetworkSettings.GAIN_ERROR_KEYS);
    return scalars;
  }

  /** Returns whether a case has a key, of its own or from the study. */
  private static boolean has(Map<String, Node> shared, Map<String, Node> changes, String key) {
    String outer = NetworkSettings.GAIN_ERROR_KEYS.contains(key) ? "gainError" : key;
    Node value = changes.getOrDefault(outer, shared.get(outer));
    return value != null && !value.isNull();
  }
}
