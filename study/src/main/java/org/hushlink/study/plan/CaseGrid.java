package org.hushlink.study.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.Channels;
import org.hushlink.io.network.NetworkSettings;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.channel.ChannelFile;

/**
 * A study's cases at its sweep points. A case's keys override {@code network} and {@code channels},
 * and swept values override both.
 */
record CaseGrid(List<String> cases, Sweep sweep, List<Scenario> scenarios) {
  /** A trial's rows are held in memory together. */
  private static final int MAX_ROWS_PER_TRIAL = 10_000;

  private static final String ONLY_CASE = "default";

  /** What makes a model read a key that it may pass over. */
  private static final Map<String, String> NEEDS =
      Map.of(
          "ricianFactor", "with fading: rician",
          "nakagamiM", "with fading: nakagami",
          "frequency", "with pathLoss: itu-1411",
          "antennaHeight", "with pathLoss: itu-1411",
          "pathLossExponent", "with pathLoss: log-distance",
          "referenceLoss", "with pathLoss: log-distance",
          "linkDistance", "without userPositions");

  static CaseGrid read(PlanSource source, int methods) {
    Node study = source.document();
    Node channels = source.get("channels");
    Map<String, Node> networkKeys = readNetwork(source.get("network"));
    Set<String> used = new HashSet<>();
    ChannelFile file = source.channelFile();
    ModelSettings model =
        file == null ? ModelSettings.read(channels, used).with(networkKeys) : null;
    Set<String> keys = new LinkedHashSet<>(NetworkSettings.KEYS);
    keys.addAll(List.of("objective", ScenarioSettings.BUDGET_LIMIT));
    keys.addAll(model == null ? List.of() : model.keys());

    Map<String, Node> shared = new LinkedHashMap<>(channels.entries());
    shared.putAll(networkKeys);
    source.find("objective").ifPresent(objective -> shared.put("objective", objective));
    Map<String, Map<String, Node>> cases = readCases(source.find("cases"), List.copyOf(keys));
    Sweep sweep = Sweep.read(source.find("sweep"), sweepable(List.copyOf(keys)));
    if ((long) cases.size() * methods * sweep.points() > MAX_ROWS_PER_TRIAL) {
      throw study.fault(
          "cases, methods and sweep points multiply to over "
              + MAX_ROWS_PER_TRIAL
              + " solves a trial; split the study, and keep the seed to keep the draws");
    }

    List<String> names = List.copyOf(cases.keySet());
    List<Map<String, Node>> changes = List.copyOf(cases.values());
    NetworkSettings network = NetworkSettings.none().with(source.get("network"));
    List<Map<String, Node>> recorded =
        file == null ? List.of() : file.eavesdroppers().stream().map(Node::entries).toList();
    List<Scenario> scenarios = new ArrayList<>();
    for (int c = 0; c < names.size(); c++) {
      for (int point = 0; point < sweep.points(); point++) {
        Map<String, Node> swept = swept(sweep, point, shared, changes, c);
        String label =
            source.name()
                + (names.size() > 1 ? ", case " + SafeText.quote(names.get(c)) : "")
                + (sweep.axes().isEmpty() ? "" : ", " + sweep.describe(point, 0));
        ModelSettings changed = model == null ? null : model.with(changes.get(c)).with(swept);
        scenarios.add(
            new ScenarioSettings(shared, List.of(changes.get(c), swept))
                .build(
                    c,
                    point,
                    label,
                    network,
                    changed == null ? recorded : changed.eavesdroppers(),
                    changed == null ? null : changed.build()));
      }
    }
    CaseGrid grid = new CaseGrid(names, sweep, List.copyOf(scenarios));
    if (model != null) {
      refuseIdleKeys(shared, used);
      changes.forEach(own -> refuseIdleKeys(own, used));
      grid.refuseIdleAxes(model.keys());
    }
    return grid;
  }

  private static Map<String, Node> swept(
      Sweep sweep, int point, Map<String, Node> shared, List<Map<String, Node>> cases, int own) {
    Map<String, Node> swept = new LinkedHashMap<>();
    for (int a = 0; a < sweep.axes().size(); a++) {
      String key = sweep.axes().get(a).key();
      // A key that only some cases have sets them apart, so the others do not gain it.
      if (has(shared, cases.get(own), key)
          || cases.stream().noneMatch(other -> has(shared, other, key))) {
        swept.put(key, sweep.steps(point).get(a).node());
      }
    }
    return swept;
  }

  /** A key that no case reads would let the reader believe in a model that was not drawn. */
  private static void refuseIdleKeys(Map<String, Node> keys, Set<String> used) {
    keys.forEach(
        (key, value) -> {
          if (NEEDS.containsKey(key) && !used.contains(key) && !value.isNull()) {
            throw value.badValue(
                "it has an effect only " + NEEDS.get(key) + "; mend that, or remove it");
          }
        });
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
                    + " changes nothing, since it "
                    + (NEEDS.containsKey(axis.key())
                        ? "has an effect only " + NEEDS.get(axis.key())
                        : "reaches only eavesdroppers without a value of their own")
                    + "; mend that, or remove the sweep");
      }
      stride *= steps;
    }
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
    scalars.removeAll(List.of("gainError", "transmitterPositions", "userPositions"));
    scalars.addAll(NetworkSettings.GAIN_ERROR_KEYS);
    return scalars;
  }

  /** Returns whether a case has a key, of its own or from the study. */
  private static boolean has(Map<String, Node> shared, Map<String, Node> changes, String key) {
    String outer = NetworkSettings.GAIN_ERROR_KEYS.contains(key) ? "gainError" : key;
    outer = key.equals(ScenarioSettings.BUDGET_LIMIT) ? "budgets" : outer;
    Node value = changes.getOrDefault(outer, shared.get(outer));
    return value != null && !value.isNull();
  }
}
