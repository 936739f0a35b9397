package org.hushlink.io.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.ComplexArray;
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
          "gainError",
          "servedBy",
          "weights",
          "minRate",
          "minSinr",
          "selfInterference",
          "budgets",
          "bandwidth",
          "beamforming",
          "artificialNoise");

  /** The keys that hold for every eavesdropper. */
  static final List<String> EAVESDROPPER_KEYS =
      List.of("eavesdropperNoise", "leakProbability", "cancelsInterference");

  /** The keys that {@link #with(Node)} reads. The last three hold for every eavesdropper. */
  public static final List<String> KEYS =
      Stream.concat(NETWORK_KEYS.stream(), EAVESDROPPER_KEYS.stream()).toList();

  /** The keys inside {@code gainError}. */
  public static final List<String> GAIN_ERROR_KEYS =
      List.of("delta", "outageProbability", "formula");

  private static final NetworkSettings NONE = new NetworkSettings(Map.of(), Path.of(""));

  private final Map<String, Setting> settings;
  private final Path folder;
  private final List<Map.Entry<String, Setting>> entries;
  private final @Nullable Setting bandwidth;
  private final List<ValueFile> valueFiles = new ArrayList<>(0);

  private NetworkSettings(Map<String, Setting> settings, Path folder) {
    this.settings = settings;
    this.folder = folder;
    entries = List.copyOf(settings.entrySet());
    bandwidth = settings.get("bandwidth");
    for (Setting setting : settings.values()) {
      valueFiles.addAll(setting.files());
    }
  }

  /** Returns settings with nothing set. */
  public static NetworkSettings none() {
    return NONE;
  }

  /** Makes the values that are set from now on look for their files in a folder. */
  public NetworkSettings relativeTo(Path folder) {
    return new NetworkSettings(settings, folder);
  }

  /** Lays a mapping's {@link #KEYS} over these settings. Other keys are the caller's to check. */
  public NetworkSettings with(Node mapping) {
    Map<String, Setting> changed = new HashMap<>(settings);
    for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
      if (KEYS.contains(entry.getKey())) {
        put(changed, entry.getKey(), entry.getValue());
      }
    }
    return new NetworkSettings(changed, folder);
  }

  /** Sets one of {@link #KEYS} or {@link #GAIN_ERROR_KEYS}. A null value unsets it. */
  public NetworkSettings with(String key, Node value) {
    Map<String, Setting> changed = new HashMap<>(settings);
    put(changed, key, value);
    return new NetworkSettings(changed, folder);
  }

  /** Lays other settings over these. */
  public NetworkSettings with(NetworkSettings overrides) {
    Map<String, Setting> changed = new HashMap<>(settings);
    changed.putAll(overrides.settings);
    return new NetworkSettings(changed, folder);
  }

  /** Returns each link's transmitter, counted from 0, if that is set. */
  public Optional<int[]> servedBy() {
    return Optional.ofNullable(settings.get("servedBy")).map(NetworkSettings::indices);
  }

  /** Returns the files that values were read from. */
  public List<Path> files() {
    return valueFiles.isEmpty() ? List.of() : valueFiles.stream().map(ValueFile::file).toList();
  }

  /** Returns sentences on the values that were read from files. */
  public List<String> assumptions() {
    return valueFiles.stream().map(ValueFile::assumption).sorted().toList();
  }

  /** Puts the labelled values of files in the order of the transmitters' or the users' labels. */
  NetworkSettings arrangedBy(List<List<String>> labels) {
    if (valueFiles.isEmpty() || labels.isEmpty()) {
      return this;
    }
    Map<String, Setting> changed = new HashMap<>(settings);
    changed.replaceAll((key, setting) -> setting.arrangedBy(labels));
    return new NetworkSettings(changed, folder);
  }

  /** Sets everything but the eavesdroppers. May throw {@link InvalidNetworkException}. */
  public Network.Builder applyTo(Network.Builder builder) {
    for (Map.Entry<String, Setting> entry : entries) {
      Setting value = entry.getValue();
      switch (entry.getKey()) {
        case "noise" -> builder.noiseWatts(value.numbers(bandwidth));
        case "maxPower" -> builder.maxPowerWatts(value.numbers());
        case "minPower" -> builder.minPowerWatts(value.numbers());
        case "totalPower" -> builder.totalPowerWatts(value.number());
        case "minSecrecyRate" -> builder.minSecrecyRate(value.numbers(bandwidth));
        case "amplifierEfficiency" -> builder.amplifierEfficiency(value.numbers());
        case "circuitPower" -> builder.circuitPowerWatts(value.numbers());
        case "servedBy" -> builder.servedBy(indices(value));
        case "weights" -> builder.weights(value.numbers());
        case "minRate" -> builder.minRate(value.numbers(bandwidth));
        case "minSinr" -> builder.minSinr(value.numbers());
        case "selfInterference" -> builder.selfInterference(value.numbers());
        case "budgets" -> builder.budgets(value.budgets());
        case "bandwidth" -> builder.bandwidthHertz(value.number());
        case "beamforming" -> builder.beamforming(Setting.BEAMFORMING.get((int) value.number()));
        case "artificialNoise" -> builder.artificialNoise(value.number() != 0);
        case "delta", "outageProbability", "formula" -> builder.gainError(gainError());
        default -> {} // The rest are the eavesdroppers'.
      }
    }
    return builder;
  }

  /** Returns an eavesdropper with these gains. May throw {@link InvalidNetworkException}. */
  public Eavesdropper eavesdropper(double[] gains) {
    Setting leak = settings.get("leakProbability");
    return withCancellation(
        leak == null
            ? Eavesdropper.known(gains, eavesdropperNoise())
            : Eavesdropper.rayleigh(gains, eavesdropperNoise(), leak.number()));
  }

  /** Returns an eavesdropper with known channels. May throw {@link InvalidNetworkException}. */
  public Eavesdropper eavesdropper(ComplexArray channels) {
    if (settings.containsKey("leakProbability")) {
      throw new InvalidNetworkException(
          "leakProbability",
          "an eavesdropper with channels is known exactly, so it has no leakProbability; for"
              + " Rayleigh fading give its mean gains in place of the channels");
    }
    return withCancellation(Eavesdropper.array(channels, eavesdropperNoise()));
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
    return setting == null ? null : setting.node();
  }

  private static int[] indices(Setting setting) {
    return Arrays.stream(setting.numbers()).mapToInt(number -> (int) number).toArray();
  }

  private Eavesdropper withCancellation(Eavesdropper eavesdropper) {
    Setting cancels = settings.get("cancelsInterference");
    return cancels != null && cancels.number() != 0
        ? eavesdropper.withCancellation()
        : eavesdropper;
  }

  private double eavesdropperNoise() {
    Setting own = settings.get("eavesdropperNoise");
    Setting setting = own != null ? own : settings.get("noise");
    if (setting == null) {
      throw new InvalidNetworkException(
          "noise", "noise is missing: give one power for all links, or one for each");
    }
    double[] noise = setting.numbers(bandwidth);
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
    GainError error = GainError.of(delta.number(), outage.number());
    boolean paper = formula != null && formula.number() == Setting.FORMULAS.indexOf("paper");
    return paper ? error.withFormula(GainError.Formula.PAPER) : error;
  }

  private void put(Map<String, Setting> changed, String key, Node value) {
    if (!key.equals("gainError")) {
      if (value.isNull()) {
        changed.remove(key);
      } else {
        changed.put(key, new Setting(key, value, folder));
      }
    } else if (value.isNull()) {
      GAIN_ERROR_KEYS.forEach(changed::remove);
    } else if (value.isMapping() && !value.entries().isEmpty()) {
      value.allowKeys(GAIN_ERROR_KEYS).entries().forEach((part, node) -> put(changed, part, node));
    } else {
      throw value.badValue("write it as {delta: 0.1, outageProbability: 0.1}");
    }
  }
}
