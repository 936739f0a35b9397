package org.hushlink.io.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.text.Numbers;
import org.hushlink.network.Beamforming;
import org.hushlink.network.Budget;
import org.hushlink.network.InvalidNetworkException;
import org.jspecify.annotations.Nullable;

/** One key of a network as it was written, and its numbers without their units. */
final class Setting {
  static final List<String> FORMULAS = List.of("exact", "paper");
  static final List<Beamforming> BEAMFORMING = List.of(Beamforming.values());

  private static final int MAX_BUDGETS = 1000;
  private static final List<String> BUDGET_KEYS = List.of("coefficients", "links", "limit");

  private final String key;
  private final Node node;
  private final Path folder;
  private final List<List<String>> labels;
  private final List<ValueFile> files = new ArrayList<>(0);
  private final List<Budget> budgets = new ArrayList<>(0);
  private final double[] numbers;

  /** Marks the noises in W/Hz and the rates in bit/s, which wait for a bandwidth. */
  private boolean @Nullable [] needsBandwidth;

  /** Reads a value; a file that it names is looked for in {@code folder}. */
  Setting(String key, Node node, Path folder) {
    this(key, node, folder, List.of());
  }

  private Setting(String key, Node node, Path folder, List<List<String>> labels) {
    this.key = key;
    this.node = node;
    this.folder = folder;
    this.labels = labels;
    numbers =
        switch (key) {
          case "noise" -> noise(items(node));
          case "eavesdropperNoise" -> noise(List.of(single(node)));
          case "maxPower", "minPower", "circuitPower" -> each(items(node), Units::watts);
          case "minSecrecyRate", "minRate" ->
              spectral(items(node), Units::bitsPerSecond, Units::rate);
          case "minSinr" -> each(items(node), Units::sinr);
          case "selfInterference" -> each(items(node), Units::ratio);
          case "amplifierEfficiency" -> each(items(node), Units::fraction);
          case "weights" -> each(items(node), Node::number);
          case "servedBy" -> each(items(node), Setting::index);
          case "totalPower" -> new double[] {Units.watts(single(node))};
          case "bandwidth" -> new double[] {Units.hertz(single(node))};
          case "leakProbability", "outageProbability", "delta" ->
              new double[] {Units.fraction(single(node))};
          case "formula" -> new double[] {FORMULAS.indexOf(node.choice(FORMULAS))};
          case "beamforming" ->
              new double[] {
                BEAMFORMING.indexOf(node.choice(Beamforming.values(), Beamforming::key))
              };
          case "artificialNoise", "cancelsInterference" -> new double[] {Units.flag(node) ? 1 : 0};
          case "budgets" -> readBudgets();
          default -> throw new IllegalArgumentException("not a network setting: " + key);
        };
  }

  /** Reads the files again, so that their labels can follow the transmitters' or the users'. */
  Setting arrangedBy(List<List<String>> both) {
    List<List<String>> own = key.equals("maxPower") ? both : List.of(both.get(1), both.get(0));
    return files.isEmpty() ? this : new Setting(key, node, folder, own);
  }

  Node node() {
    return node;
  }

  List<ValueFile> files() {
    return files;
  }

  List<Budget> budgets() {
    return budgets;
  }

  /** Returns the numbers, which the caller must not change. */
  double[] numbers() {
    return numbers;
  }

  double number() {
    return numbers[0];
  }

  /** Returns noises in watts or rates in bit/s/Hz, for a bandwidth if there is one. */
  double[] numbers(@Nullable Setting bandwidth) {
    if (needsBandwidth == null) {
      return numbers;
    }
    boolean rate = key.endsWith("Rate");
    if (bandwidth == null) {
      throw new InvalidNetworkException(
          key,
          (rate ? key + " is in bit/s" : "the noise is a density")
              + ", which needs a bandwidth; add bandwidth (--bandwidth), such as 5 MHz");
    }
    double[] converted = numbers.clone();
    for (int i = 0; i < converted.length; i++) {
      if (needsBandwidth[i]) {
        converted[i] = rate ? numbers[i] / bandwidth.number() : numbers[i] * bandwidth.number();
      }
    }
    return converted;
  }

  private List<Node> items(Node value) {
    if (FileReference.isWritten(value)) {
      ValueFile file = ValueFile.read(key, value, folder, labels);
      files.add(file);
      return file.values();
    }
    List<Node> items = value.items();
    if (items.isEmpty()) {
      throw value.badValue("it needs one value for all links, or one for each");
    }
    return items;
  }

  private Node single(Node value) {
    List<Node> items = FileReference.isWritten(value) ? items(value) : List.of(value);
    if (items.size() > 1) {
      throw value.badValue("it holds " + Numbers.count(items.size(), "value") + "; give one");
    }
    return items.get(0);
  }

  private static double[] each(List<Node> items, ToDoubleFunction<Node> unit) {
    double[] values = new double[items.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = unit.applyAsDouble(items.get(i));
    }
    return values;
  }

  /** Reads values in a unit that needs the bandwidth, or else in the plain one. */
  private double[] spectral(
      List<Node> items, Function<Node, OptionalDouble> withBand, ToDoubleFunction<Node> plain) {
    double[] values = new double[items.size()];
    for (int i = 0; i < values.length; i++) {
      Node item = items.get(i);
      OptionalDouble value = item.isNumber() ? OptionalDouble.empty() : withBand.apply(item);
      if (value.isPresent()) {
        needsBandwidth = needsBandwidth == null ? new boolean[values.length] : needsBandwidth;
        needsBandwidth[i] = true;
      }
      values[i] = value.isPresent() ? value.getAsDouble() : plain.applyAsDouble(item);
    }
    return values;
  }

  private double[] noise(List<Node> items) {
    double[] values = spectral(items, Units::wattsPerHertz, Units::watts);
    for (int i = 0; i < values.length; i++) {
      if (values[i] == 0) {
        throw items.get(i).badValue("a noise must be a positive power, such as -90 dBm");
      }
    }
    return values;
  }

  /** Files count links and transmitters from 1, and the library from 0. */
  private static int index(Node number) {
    if (number.number() == 0) {
      throw number.badValue("links and transmitters count from 1 here; add 1 to each");
    }
    return (int) number.integer(1, Channels.MAX_LINKS) - 1;
  }

  private double[] readBudgets() {
    if (node.size() > MAX_BUDGETS) {
      throw node.fault("there are " + node.size() + " budgets, but the limit is " + MAX_BUDGETS);
    }
    for (Node entry : node.items()) {
      try {
        budgets.add(budget(entry));
      } catch (InvalidNetworkException e) {
        throw entry.fault(String.valueOf(e.getMessage()));
      }
    }
    return new double[0];
  }

  private Budget budget(Node entry) {
    if (!entry.isMapping()
        || entry.allowKeys(BUDGET_KEYS).find("links").isPresent()
            == entry.find("coefficients").isPresent()) {
      throw entry.badValue(
          "write a budget as {links: [1, 3], limit: 30 mW} or as {coefficients: [0.05, 0.01],"
              + " limit: 1 mW}");
    }
    double limit = Units.watts(single(entry.get("limit")));
    return entry.find("links").isPresent()
        ? Budget.ofLinks(
            items(entry.get("links")).stream().mapToInt(Setting::index).toArray(), limit)
        : Budget.of(each(items(entry.get("coefficients")), Units::ratio), limit);
  }
}
