package org.hushlink.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.NetworkSettings;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.network.Overrides;
import org.hushlink.io.text.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override a network file or stand in for it. */
final class NetworkFlags {
  static final String HEADING = "%nNetwork flags, which override the file or replace it:%n";
  static final String FILE =
      "A network in YAML or JSON, a batch in a .jsonl file, or - for such a batch on standard input.";

  @Option(
      names = "--gains",
      paramLabel = "FILE[:VAR]",
      description =
          "Users' gains from a MAT, HDF5, NumPy, CSV or xlsx file. Three axes make a batch.")
  @Nullable String gains;

  @Option(
      names = "--eavesdropper",
      paramLabel = "FILE[:VAR]",
      description = "An eavesdropper's gains; repeat it for several.")
  List<String> eavesdroppers = new ArrayList<>();

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      completionCandidates = Choices.Scales.class,
      description = "What the gains are: power (default), amplitude, db, loss-db or dbm.")
  @Nullable String scale;

  @Option(
      names = "--rows",
      paramLabel = "ROWS",
      completionCandidates = Choices.Rows.class,
      description = "What a row of gains is: receivers (default) or transmitters.")
  @Nullable String rows;

  @Option(
      names = "--batch-axis",
      paramLabel = "AXIS",
      completionCandidates = Choices.Axes.class,
      description = "first or last; by default last in MAT files and first elsewhere.")
  @Nullable String batchAxis;

  @Option(
      names = "--missing",
      paramLabel = "RULE",
      completionCandidates = Choices.MissingRules.class,
      description =
          "What an empty or NaN gain is: error (default), or zero for a path that is not"
              + " heard.")
  @Nullable String missing;

  @Option(
      names = "--links",
      paramLabel = "TX:RX,...",
      description = "Picks links from a node-to-node survey, as in 1:2,5:7.")
  @Nullable String links;

  @Option(
      names = "--eavesdropper-node",
      paramLabel = "NODE",
      split = ",",
      description = "An eavesdropper at a node of the survey; repeat it for several.")
  List<String> eavesdropperNodes = new ArrayList<>();

  @Option(
      names = "--survey-power",
      paramLabel = "POWER",
      description = "The power at which a survey's levels in dBm were sent.")
  @Nullable String surveyPower;

  @Option(
      names = "--noise",
      paramLabel = "POWER",
      description =
          "Noise at the users, as in -90dBm. A bare number is watts. This and other"
              + " per-link flags take one value or a list: 1mW,2mW.")
  @Nullable String noise;

  @Option(
      names = "--eavesdropper-noise",
      paramLabel = "POWER",
      description = "Noise at every eavesdropper; by default the users'.")
  @Nullable String eavesdropperNoise;

  @Option(
      names = "--max-power",
      paramLabel = "POWER",
      description = "The most that a link may transmit.")
  @Nullable String maxPower;

  @Option(
      names = "--min-power",
      paramLabel = "POWER",
      description = "The least that a link must transmit; 0 by default.")
  @Nullable String minPower;

  @Option(
      names = "--total-power",
      paramLabel = "POWER",
      description = "The most that all links together may transmit.")
  @Nullable String totalPower;

  @Option(
      names = "--min-secrecy-rate",
      paramLabel = "RATE",
      description = "A link's secrecy floor in bit/s/Hz; 0, the default, means none.")
  @Nullable String minSecrecyRate;

  @Option(
      names = "--amplifier-efficiency",
      paramLabel = "SHARE",
      description = "The share of an amplifier's power that is radiated; 1 by default.")
  @Nullable String amplifierEfficiency;

  @Option(
      names = "--circuit-power",
      paramLabel = "POWER",
      description = "What a link consumes beside its amplifier. The efficiency objectives need it.")
  @Nullable String circuitPower;

  @Option(
      names = "--leak-probability",
      paramLabel = "P",
      description =
          "Makes the eavesdroppers' gains Rayleigh means: how often one may hear more than"
              + " the leak rate.")
  @Nullable String leakProbability;

  @Option(
      names = "--gain-error",
      paramLabel = "DELTA",
      description = "The mean relative error of the users' gains; needs --outage-probability.")
  @Nullable String delta;

  @Option(
      names = "--outage-probability",
      paramLabel = "P",
      description = "How often a user may fall short of its rate under gain error.")
  @Nullable String outageProbability;

  @Option(
      names = "--outage-formula",
      paramLabel = "FORMULA",
      completionCandidates = Choices.Formulas.class,
      description = "exact (default) or paper.")
  @Nullable String formula;

  /** Opens the networks and prints any warning about how they were read. */
  NetworkSource open(@Nullable Path file, Terminal terminal) {
    if (file != null && !Files.exists(file) && file.toString().matches("(?i)dB[mW]?|[munp]?W")) {
      throw new BadInputException(
          "the unit "
              + file
              + " stands alone; write a value without a space, as in -90dBm, or quote it");
    }
    NetworkSource source =
        file != null && file.toString().equals("-")
            ? NetworkSource.open(terminal.in(), overrides())
            : NetworkSource.open(file, overrides());
    source.warnings().forEach(terminal::warn);
    return source;
  }

  private Overrides overrides() {
    Map<String, Node> reading = new HashMap<>();
    put(reading, "--scale", "scale", scale);
    put(reading, "--rows", "rows", rows);
    put(reading, "--batch-axis", "batchAxis", batchAxis);
    put(reading, "--missing", "missing", missing);
    put(reading, "--survey-power", "surveyPower", surveyPower);
    return new Overrides(
        settings(),
        gains == null ? null : Node.of("--gains", "gains", gains),
        links == null ? null : Node.of("--links", "links", links).asList(),
        nodes("--eavesdropper", "gains", eavesdroppers),
        nodes("--eavesdropper-node", "node", eavesdropperNodes),
        reading);
  }

  private NetworkSettings settings() {
    Map<String, Node> perLink = new HashMap<>();
    put(perLink, "--noise", "noise", noise);
    put(perLink, "--max-power", "maxPower", maxPower);
    put(perLink, "--min-power", "minPower", minPower);
    put(perLink, "--min-secrecy-rate", "minSecrecyRate", minSecrecyRate);
    put(perLink, "--amplifier-efficiency", "amplifierEfficiency", amplifierEfficiency);
    put(perLink, "--circuit-power", "circuitPower", circuitPower);
    Map<String, Node> all = new HashMap<>();
    perLink.forEach((key, value) -> all.put(key, value.asList()));
    put(all, "--total-power", "totalPower", totalPower);
    put(all, "--eavesdropper-noise", "eavesdropperNoise", eavesdropperNoise);
    put(all, "--leak-probability", "leakProbability", leakProbability);
    put(all, "--gain-error", "delta", delta);
    put(all, "--outage-probability", "outageProbability", outageProbability);
    put(all, "--outage-formula", "formula", formula);
    NetworkSettings settings = NetworkSettings.none();
    for (Map.Entry<String, Node> entry : all.entrySet()) {
      settings = settings.with(entry.getKey(), entry.getValue());
    }
    return settings;
  }

  private static void put(
      Map<String, Node> values, String flag, String key, @Nullable String text) {
    if (text != null) {
      values.put(key, Node.of(flag, key, text));
    }
  }

  private static List<Node> nodes(String flag, String name, List<String> texts) {
    List<Node> nodes = new ArrayList<>();
    for (String text : texts) {
      nodes.add(Node.of(flag, name, text));
    }
    return nodes;
  }
}
