package org.hushlink.io.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a network but its gains, gathered in layers: a file and then flags, or a study's
 * network and then a case. Units are read once, so applying the settings is cheap. Immutable.
 */
public final class NetworkSettings {
  /** The keys that stand at the top of a network file. */
  static final List<String> NETWORK_KEYS =
      List.of(
          "noise",
          "maxPower",
          "minPower",
          "totalPower",
          "minSecrecyRate",
          "amplifierEfficiency",
          "circuitPower",
          "gainError");

  /** The keys that {@link #with(Node)} reads. The last two hold for every eavesdropper. */
  public static final List<String> KEYS =
      Stream.concat(NETWORK_KEYS.stream(), Stream.of("eavesdropperNoise", "leakProbability"))
          .toList();

  /** The keys inside {@code gainError}. */
  public static final List<String> GAIN_ERROR_KEYS =
      List.of("delta", "outageProbability", "formula");

  private static final List<String> FORMULAS = List.of("exact", "paper");
  private static final NetworkSettings NONE = new NetworkSettings(Map.of());

  /** One key's value as written, and its numbers without units. */
  private static final class Setting {
    final Node node;
    final double[] numbers;

    Setting(Node node, double... numbers) {
      this.node = node;
      this.numbers = numbers;
    }
  }

  private final Map<String, Setting> settings;
  private final double @Nullable [] noise;
  private final double @Nullable [] maxPower;
  private final double @Nullable [] minPower;
  private final double @Nullable [] totalPower;
  private final double @Nullable [] minSecrecyRate;
  private final double @Nullable [] amplifierEfficiency;
  private final double @Nullable [] circuitPower;
  private final double @Nullable [] eavesdropperNoise;
  private final double @Nullable [] leakProbability;
  private final boolean hasGainError;

  private NetworkSettings(Map<String, Setting> settings) {
    this.settings = settings;
    noise = numbers(settings, "noise");
    maxPower = numbers(settings, "maxPower");
    minPower = numbers(settings, "minPower");
    totalPower = numbers(settings, "totalPower");
    minSecrecyRate = numbers(settings, "minSecrecyRate");
    amplifierEfficiency = numbers(settings, "amplifierEfficiency");
    circuitPower = numbers(settings, "circuitPower");
    eavesdropperNoise = numbers(settings, "eavesdropperNoise");
    leakProbability = numbers(settings, "leakProbability");
    hasGainError =
        settings.containsKey("delta")
            || settings.containsKey("outageProbability")
            || settings.containsKey("formula");
  }

  /** Returns settings with nothing set. */
  public static NetworkSettings none() {
    return NONE;
  }

  /** Lays a mapping's {@link #KEYS} over these settings. Other keys are the caller's to check. */
  public NetworkSettings with(Node mapping) {
    Map<String, Setting> changed = new HashMap<>(settings);
    for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
      if (KEYS.contains(entry.getKey())) {
        put(changed, entry.getKey(), entry.getValue());
      }
    }
    return new NetworkSettings(changed);
  }

  /** Sets one of {@link #KEYS} or {@link #GAIN_ERROR_KEYS}. A null value unsets it. */
  public NetworkSettings with(String key, Node value) {
    Map<String, Setting> changed = new HashMap<>(settings);
    put(changed, key, value);
    return new NetworkSettings(changed);
  }

  /** Lays other settings over these. */
  public NetworkSettings with(NetworkSettings overrides) {
    Map<String, Setting> changed = new HashMap<>(settings);
    changed.putAll(overrides.settings);
    return new NetworkSettings(changed);
  }

  /** Sets everything but the eavesdroppers. May throw {@link InvalidNetworkException}. */
  public Network.Builder applyTo(Network.Builder builder) {
    if (noise != null) {
      builder.noiseWatts(noise);
    }
    if (maxPower != null) {
      builder.maxPowerWatts(maxPower);
    }
    if (minPower != null) {
      builder.minPowerWatts(minPower);
    }
    if (totalPower != null) {
      builder.totalPowerWatts(totalPower[0]);
    }
    if (minSecrecyRate != null) {
      builder.minSecrecyRate(minSecrecyRate);
    }
    if (amplifierEfficiency != null) {
      builder.amplifierEfficiency(amplifierEfficiency);
    }
    if (circuitPower != null) {
      builder.circuitPowerWatts(circuitPower);
    }
    return hasGainError ? builder.gainError(gainError()) : builder;
  }

  /** Returns an eavesdropper with these gains. May throw {@link InvalidNetworkException}. */
  public Eavesdropper eavesdropper(double[] gains) {
    double watts = eavesdropperNoise != null ? eavesdropperNoise[0] : commonNoise();
    return leakProbability == null
        ? Eavesdropper.known(gains, watts)
        : Eavesdropper.rayleigh(gains, watts, leakProbability[0]);
  }

  /** Adds the file position or flag of the value at fault, if it is one of these settings. */
  public BadInputException explain(InvalidNetworkException fault) {
    Node node = origin(fault.key());
    String position = node == null ? "" : node.position() + ": ";
    return new BadInputException(position + fault.getMessage(), fault);
  }

  /** Returns where a key was set, if it was. */
  @Nullable Node origin(String key) {
    Setting setting = settings.get(key.equals("gainError") ? "delta" : key);
    return setting == null ? null : setting.node;
  }

  private double commonNoise() {
    if (noise == null) {
      throw new InvalidNetworkException(
          "noise", "noise is missing: give one power for all links, or one for each");
    }
    for (double watts : noise) {
      if (watts != noise[0]) {
        throw new InvalidNetworkException(
            "noise",
            "the users' noise differs from link to link, so the eavesdropper needs a noise of its"
                + " own; add one");
      }
    }
    return noise[0];
  }

  private GainError gainError() {
    Setting delta = settings.get("delta");
    Setting outage = settings.get("outageProbability");
    Setting formula = settings.get("formula");
    if (delta == null || outage == null) {
      throw new InvalidNetworkException(
          delta != null ? "delta" : outage != null ? "outageProbability" : "formula",
          "a gain error needs both delta (--gain-error) and outageProbability"
              + " (--outage-probability); add what is missing");
    }
    GainError error = GainError.of(delta.numbers[0], outage.numbers[0]);
    boolean paper = formula != null && formula.numbers[0] == FORMULAS.indexOf("paper");
    return paper ? error.withFormula(GainError.Formula.PAPER) : error;
  }

  private static void put(Map<String, Setting> settings, String key, Node value) {
    if (!key.equals("gainError")) {
      if (value.isNull()) {
        settings.remove(key);
      } else {
        settings.put(key, new Setting(value, read(key, value)));
      }
    } else if (value.isNull()) {
      GAIN_ERROR_KEYS.forEach(settings::remove);
    } else if (value.isMapping() && !value.entries().isEmpty()) {
      value.allowKeys(GAIN_ERROR_KEYS).entries().forEach((part, node) -> put(settings, part, node));
    } else {
      throw value.badValue("write it as {delta: 0.1, outageProbability: 0.1}");
    }
  }

  private static double[] read(String key, Node value) {
    return switch (key) {
      case "noise" -> perLink(value, NetworkSettings::noiseWatts);
      case "maxPower", "minPower", "circuitPower" -> perLink(value, Units::watts);
      case "minSecrecyRate" -> perLink(value, Units::rate);
      case "amplifierEfficiency" -> perLink(value, Units::fraction);
      case "totalPower" -> new double[] {Units.watts(value)};
      case "eavesdropperNoise" -> new double[] {noiseWatts(value)};
      case "leakProbability", "outageProbability", "delta" -> new double[] {Units.fraction(value)};
      case "formula" -> new double[] {FORMULAS.indexOf(value.choice(FORMULAS))};
      default -> throw new IllegalArgumentException("not a network setting: " + key);
    };
  }

  private static double noiseWatts(Node value) {
    double watts = Units.watts(value);
    if (watts == 0) {
      throw value.badValue("a noise must be a positive power, such as -90 dBm");
    }
    return watts;
  }

  private static double[] perLink(Node value, ToDoubleFunction<Node> unit) {
    List<Node> items = value.items();
    if (items.isEmpty()) {
      throw value.badValue("it needs one value for all links, or one for each");
    }
    double[] numbers = new double[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = unit.applyAsDouble(items.get(i));
    }
    return numbers;
  }

  private static double @Nullable [] numbers(Map<String, Setting> settings, String key) {
    Setting setting = settings.get(key);
    return setting == null ? null : setting.numbers;
  }
}
