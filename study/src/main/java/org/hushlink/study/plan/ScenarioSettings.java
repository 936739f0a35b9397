package org.hushlink.study.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.network.NetworkSettings;
import org.hushlink.solve.Objective;
import org.hushlink.study.channel.ChannelModel;
import org.hushlink.study.plan.Scenario.EavesdropperSettings;
import org.jspecify.annotations.Nullable;

/**
 * The keys in force in one case at one sweep point.
 *
 * @param shared those of the whole study
 * @param changes those of the case, and then the swept ones
 */
record ScenarioSettings(Map<String, Node> shared, List<Map<String, Node>> changes) {
  /** The key that sets the limit of every budget, so that a sweep can. */
  static final String BUDGET_LIMIT = "budgetLimit";

  /** Returns the scenario, given what the study says of each eavesdropper. */
  Scenario build(
      int caseIndex,
      int point,
      String label,
      NetworkSettings network,
      List<Map<String, Node>> listed,
      @Nullable ChannelModel model) {
    List<EavesdropperSettings> eavesdroppers = new ArrayList<>();
    for (Map<String, Node> own : listed) {
      Optional<Node> leak = find("leakProbability", own);
      int antennas = model == null ? 1 : model.antennas().eavesdroppers().get(eavesdroppers.size());
      if (leak.isPresent() && antennas > 1) {
        throw leak.get()
            .badValue(
                "it is for an eavesdropper with one antenna, and one here has "
                    + antennas
                    + "; remove it, or the antennas");
      }
      eavesdroppers.add(
          new EavesdropperSettings(
              overlay(withOwn(network, own)), model != null && leak.isPresent()));
    }
    return new Scenario(
        caseIndex,
        point,
        label,
        objective(find("objective", Map.of())),
        find("bandwidth", Map.of()).map(Units::hertz).orElse(Double.NaN),
        find("weights", Map.of()).isPresent(),
        withBudgetLimit(overlay(network)),
        List.copyOf(eavesdroppers),
        model);
  }

  static Objective objective(Optional<Node> name) {
    return name.map(word -> word.choice(Objective.values(), Objective::key))
        .orElse(Objective.MAX_MIN_SECRECY);
  }

  /** Returns a key's value, with an eavesdropper's own keys between the study's and the case's. */
  private Optional<Node> find(String key, Map<String, Node> own) {
    Node value = own.getOrDefault(key, shared.get(key));
    for (Map<String, Node> layer : changes) {
      value = layer.getOrDefault(key, value);
    }
    return Optional.ofNullable(value).filter(found -> !found.isNull());
  }

  private NetworkSettings withBudgetLimit(NetworkSettings settings) {
    Optional<Node> limit = find(BUDGET_LIMIT, Map.of());
    if (limit.isEmpty()) {
      return settings;
    }
    Node budgets =
        find("budgets", Map.of())
            .orElseThrow(
                () -> limit.get().fault("there are no budgets to give this limit; add one"));
    List<Map<String, Node>> changed = new ArrayList<>();
    for (Node budget : budgets.items()) {
      Map<String, Node> keys = new LinkedHashMap<>(budget.entries());
      keys.put("limit", limit.get());
      changed.add(keys);
    }
    return settings.with("budgets", StudyJson.node(changed, limit.get().position()));
  }

  private static NetworkSettings withOwn(NetworkSettings network, Map<String, Node> eavesdropper) {
    NetworkSettings settings = network;
    for (String key : List.of("noise", "leakProbability", "cancelsInterference")) {
      Node value = eavesdropper.get(key);
      if (value != null) {
        settings = settings.with(key.equals("noise") ? "eavesdropperNoise" : key, value);
      }
    }
    return settings;
  }

  private NetworkSettings overlay(NetworkSettings base) {
    NetworkSettings settings = base;
    for (Map<String, Node> layer : changes) {
      for (Map.Entry<String, Node> entry : layer.entrySet()) {
        String key = entry.getKey();
        if (NetworkSettings.KEYS.contains(key) || NetworkSettings.GAIN_ERROR_KEYS.contains(key)) {
          settings = settings.with(key, entry.getValue());
        }
      }
    }
    return settings;
  }
}
