package org.hushlink.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.NetworkSettings;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.network.Overrides;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.Beamforming;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The network file, and the flags that override it or stand in for it. */
final class NetworkFlags {
  private static final List<String> PER_LINK =
      List.of(
          "noise",
          "maxPower",
          "minPower",
          "minSecrecyRate",
          "amplifierEfficiency",
          "circuitPower",
          "servedBy",
          "weights",
          "minRate",
          "minSinr",
          "selfInterference");

  private final PositionalParamSpec file =
      PositionalParamSpec.builder()
          .index("0")
          .arity("0..1")
          .paramLabel("NETWORK")
          .type(Path.class)
          .description(
              "A network in YAML or JSON, a batch in a .jsonl file, or - for such a batch on"
                  + " standard input.")
          .build();
  private final Flag gains;
  private final Flag eavesdroppers;
  private final Flag channels;
  private final Flag eavesdropperChannels;
  private final Flag budgets;
  private final Flag links;
  private final Flag eavesdropperNodes;

  /** The flags by the keys that they override. */
  private final Map<String, Flag> reading = new LinkedHashMap<>();

  private final Map<String, Flag> settings = new LinkedHashMap<>();

  NetworkFlags(Syntax syntax) {
    syntax.spec().addPositional(file);
    gains =
        syntax.add(
            "--gains",
            "FILE[:VAR]",
            "Users' gains from a MAT, HDF5, NumPy, CSV or xlsx file. Three axes make a batch.");
    eavesdroppers =
        syntax.add(
            Syntax.option(
                    "--eavesdropper",
                    "FILE[:VAR]",
                    "An eavesdropper's gains, from a file or as a list. Repeat it for several, or"
                        + " give a matrix with a row for each.")
                .type(String[].class));
    addReading(syntax);
    links =
        syntax.add(
            "--links",
            "TX:RX,...",
            "Picks links from a node-to-node survey, as in 1:2,5:7, or as 'A>B,C>D' if the names"
                + " hold colons.");
    eavesdropperNodes =
        syntax.add(
            Syntax.option(
                    "--eavesdropper-node",
                    "NODE",
                    "An eavesdropper at a node of the survey; repeat it for several.")
                .type(String[].class)
                .splitRegex(",")
                .hideParamSyntax(true));
    addPowers(syntax);
    addDemands(syntax);
    budgets =
        syntax.add(
            OptionSpec.builder("--budgets", "--budget")
                .paramLabel("BUDGET")
                .description(
                    "A limit on several links, as in '{links: [1, 3], limit: 30 mW}' or"
                        + " '{coefficients: [0.05, 0.01], limit: 1 mW}'; repeat it for several.")
                .type(String[].class));
    addUncertainty(syntax);
    channels =
        syntax.add(
            "--channels",
            "FILE[:VAR]",
            "In place of --gains: complex channels, users x transmitters x antennas. Four axes"
                + " make a batch.");
    eavesdropperChannels =
        syntax.add(
            Syntax.option(
                    "--eavesdropper-channels",
                    "FILE[:VAR]",
                    "An eavesdropper's complex channels: its antennas x transmitters, and x"
                        + " antennas with --channels. Repeat it for several.")
                .type(String[].class));
    addBeams(syntax);
    syntax.group(gains, "%nNetwork flags, which override the file or replace it:%n");
  }

  private void addReading(Syntax syntax) {
    reading.put(
        "scale",
        syntax.add(
            "--scale",
            "SCALE",
            "What the gains are: power (default), amplitude, db, loss-db or dbm.",
            "power",
            "amplitude",
            "db",
            "loss-db",
            "dbm"));
    reading.put(
        "rows",
        syntax.add(
            "--rows",
            "ROWS",
            "What a row of gains is: receivers (default) or transmitters.",
            "receivers",
            "transmitters"));
    reading.put(
        "batchAxis",
        syntax.add(
            "--batch-axis",
            "AXIS",
            "first or last; by default last in MAT files and first elsewhere. With rows, each row"
                + " of a table is one network.",
            "first",
            "last",
            "rows"));
    reading.put(
        "missing",
        syntax.add(
            "--missing",
            "RULE",
            "What an empty or NaN gain is: error (default), or zero for a path that is not heard.",
            "error",
            "zero"));
    reading.put(
        "surveyPower",
        syntax.add(
            "--survey-power", "POWER", "The power at which a survey's levels in dBm were sent."));
  }

  private void addPowers(Syntax syntax) {
    settings.put(
        "noise",
        syntax.add(
            "--noise",
            "POWER",
            "Noise at the users, as in -90dBm. A bare number is watts. This and other per-link"
                + " flags take one value, a list such as 1mW,2mW, or FILE:VAR."));
    settings.put(
        "eavesdropperNoise",
        syntax.add(
            "--eavesdropper-noise",
            "POWER",
            "Noise at every eavesdropper; by default the users'."));
    settings.put(
        "maxPower", syntax.add("--max-power", "POWER", "The most that a transmitter may send."));
    settings.put(
        "minPower",
        syntax.add("--min-power", "POWER", "The least that a link must transmit; 0 by default."));
    settings.put(
        "totalPower",
        syntax.add("--total-power", "POWER", "The most that all links together may transmit."));
    settings.put(
        "minSecrecyRate",
        syntax.add(
            "--min-secrecy-rate",
            "RATE",
            "A link's secrecy floor in bit/s/Hz; 0, the default, means none."));
    settings.put(
        "amplifierEfficiency",
        syntax.add(
            "--amplifier-efficiency",
            "SHARE",
            "The share of an amplifier's power that is radiated; 1 by default."));
    settings.put(
        "circuitPower",
        syntax.add(
            "--circuit-power",
            "POWER",
            "What a link consumes beside its amplifier. The efficiency objectives need it."));
  }

  private void addDemands(Syntax syntax) {
    settings.put(
        "servedBy",
        syntax.add(
            "--served-by",
            "TX,...",
            "Each link's transmitter, as in 1,1,2; the gains are then users x transmitters."));
    settings.put(
        "weights",
        syntax.add(
            "--weights", "W,...", "Each link's weight in the objective; 0 makes it a jammer."));
    settings.put(
        "minRate", syntax.add("--min-rate", "RATE", "A floor on a link's own rate in bit/s/Hz."));
    settings.put(
        "minSinr", syntax.add("--min-sinr", "SINR", "A floor on a link's SINR, as in 3dB."));
    settings.put(
        "selfInterference",
        syntax.add(
            "--self-interference",
            "GAIN",
            "The gain from a link's own power into its interference."));
    settings.put(
        "bandwidth",
        syntax.add(
            "--bandwidth",
            "HERTZ",
            "As in 5MHz. Allows noise in dBm/Hz and floors in bit/s, and adds bit/s to results."));
  }

  private void addBeams(Syntax syntax) {
    reading.put(
        "axes",
        syntax.add(
            "--axes",
            "AXIS,...",
            "The axes of --channels in order, from batch, users, transmitters and antennas."));
    reading.put(
        "eavesdropperAxes",
        syntax.add(
            "--eavesdropper-axes",
            "AXIS,...",
            "The same for an eavesdropper, with own-antennas in place of users."));
    settings.put(
        "beamforming",
        syntax.add(
            "--beamforming",
            "BEAMS",
            "best (default), or the fixed directions mrt, zf or rzf.",
            Arrays.stream(Beamforming.values()).map(Beamforming::key).toArray(String[]::new)));
    settings.put(
        "artificialNoise",
        syntax.addSwitch(
            "--artificial-noise", "Lets the transmitters send noise beside the data."));
  }

  private void addUncertainty(Syntax syntax) {
    settings.put(
        "cancelsInterference",
        syntax.addSwitch(
            "--cancels-interference", "The eavesdroppers remove all other links' signals."));
    settings.put(
        "leakProbability",
        syntax.add(
            "--leak-probability",
            "P",
            "Makes the eavesdroppers' gains Rayleigh means: how often one may hear more than the"
                + " leak rate."));
    settings.put(
        "delta",
        syntax.add(
            "--gain-error",
            "DELTA",
            "The mean relative error of the users' gains; needs --outage-probability."));
    settings.put(
        "outageProbability",
        syntax.add(
            "--outage-probability",
            "P",
            "How often a user may fall short of its rate under gain error."));
    settings.put(
        "formula",
        syntax.add("--outage-formula", "FORMULA", "exact (default) or paper.", "exact", "paper"));
  }

  /** Opens the networks and prints any warning about how they were read. */
  NetworkSource open(Terminal terminal) {
    Path path = file.getValue();
    if (path != null && !Files.exists(path) && path.toString().matches("(?i)dB[mW]?|[munp]?W")) {
      throw new BadInputException(
          "the unit "
              + path
              + " stands alone; write a value without a space, as in -90dBm, or quote it");
    }
    NetworkSource source =
        path != null && path.toString().equals("-")
            ? NetworkSource.open(terminal.in(), overrides())
            : NetworkSource.open(path, overrides());
    source.onWarning(terminal::warn);
    return source;
  }

  private Overrides overrides() {
    NetworkSettings chosen = NetworkSettings.none();
    for (Map.Entry<String, Node> entry : given(settings).entrySet()) {
      Node value = entry.getValue();
      chosen =
          chosen.with(entry.getKey(), PER_LINK.contains(entry.getKey()) ? value.asList() : value);
    }
    List<Node> limits = budgets.nodes("budgets");
    if (!limits.isEmpty()) {
      chosen = chosen.with("budgets", budgetList(limits));
    }
    Node pairs = links.node("links");
    return new Overrides(
        chosen,
        gains.node("gains"),
        channels.node("channels"),
        pairs == null ? null : pairs.asList(),
        eavesdroppers.nodes("gains").stream().map(NetworkFlags::listOrFile).toList(),
        eavesdropperChannels.nodes("channels"),
        eavesdropperNodes.nodes("node"),
        given(reading));
  }

  /** Each flag holds one budget or a list of them, written as in a network file. */
  private static Node budgetList(List<Node> flags) {
    List<Node> all = new ArrayList<>();
    for (Node flag : flags) {
      all.addAll(Documents.parseYaml(flag.text(), flag.position()).items());
    }
    return Node.list(flags.get(0).position(), "budgets", all);
  }

  private static Node listOrFile(Node gains) {
    return gains.text().matches("[-+.,;\\[\\]\\deE dB]+") && gains.text().matches(".*\\d.*[,; ].*")
        ? gains.asList()
        : gains;
  }

  private static Map<String, Node> given(Map<String, Flag> flags) {
    Map<String, Node> values = new HashMap<>();
    for (Map.Entry<String, Flag> entry : flags.entrySet()) {
      Node value = entry.getValue().node(entry.getKey());
      if (value != null) {
        values.put(entry.getKey(), value);
      }
    }
    return values;
  }
}
