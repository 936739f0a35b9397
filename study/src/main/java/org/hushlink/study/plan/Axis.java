package org.hushlink.study.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.document.Units.Quantity;
import org.hushlink.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One swept key with its values.
 *
 * @param title what it is, with the unit of the positions, for a figure
 * @param numeric false if the values are words
 */
public record Axis(String key, String title, boolean numeric, List<Step> steps) {

  /**
   * One value.
   *
   * @param cell the value in result files: watts, a linear gain, metres or a word
   * @param position the value in the unit that the study file uses; a word's place in the list
   */
  public record Step(Node node, String cell, double position) {
    /** Returns the value as it was written. */
    public String label() {
      return Numbers.tidy(node.text());
    }
  }

  /** What a key means. Without a reader, its values are words. */
  private record Meaning(String title, String unit, @Nullable ToDoubleFunction<Node> reader) {}

  static Axis read(String key, Node values) {
    List<Node> items = values.items();
    if (items.isEmpty() || values.isNull() || values.isMapping()) {
      throw values.badValue("list the values to sweep, such as [10 mW, 20 mW, 30 mW]");
    }
    Meaning meaning = meaning(key);
    ToDoubleFunction<Node> reader = meaning.reader();
    List<Step> steps = new ArrayList<>();
    for (Node item : items) {
      if (item.isList() || item.isMapping() || item.isNull()) {
        throw item.badValue("a sweep takes single values; make a case for anything else");
      }
      double number = reader == null ? steps.size() : reader.applyAsDouble(item);
      String cell =
          reader == null
              ? Numbers.tidy(item.text()).toLowerCase(Locale.ROOT)
              : Numbers.text(number);
      if (steps.stream().anyMatch(step -> step.cell().equals(cell))) {
        throw item.badValue("the sweep already has that value; remove one");
      }
      steps.add(new Step(item, cell, number));
    }
    String unit = reader == null ? "" : sharedUnit(items);
    if (unit.isEmpty()) {
      unit = meaning.unit();
    } else {
      steps.replaceAll(step -> new Step(step.node(), step.cell(), typed(step.node()).number()));
    }
    String title = meaning.title() + (unit.isEmpty() ? "" : " (" + unit + ")");
    return new Axis(key, title, reader != null, List.copyOf(steps));
  }

  private static String sharedUnit(List<Node> items) {
    Quantity first = typed(items.get(0));
    boolean shared =
        items.stream().allMatch(item -> typed(item).lowerCaseUnit().equals(first.lowerCaseUnit()));
    return shared ? first.unit() : "";
  }

  private static Quantity typed(Node item) {
    return Quantity.of(item, "it must be a number");
  }

  private static Meaning meaning(String key) {
    return switch (key) {
      case "noise" -> new Meaning("Noise power", "W", Units::watts);
      case "eavesdropperNoise" -> new Meaning("Eavesdropper noise power", "W", Units::watts);
      case "maxPower" -> new Meaning("Power limit per link", "W", Units::watts);
      case "minPower" -> new Meaning("Minimum power per link", "W", Units::watts);
      case "totalPower" -> new Meaning("Total power limit", "W", Units::watts);
      case "circuitPower" -> new Meaning("Circuit power per link", "W", Units::watts);
      case "minSecrecyRate" -> new Meaning("Secrecy floor", "bit/s/Hz", Units::rate);
      case "amplifierEfficiency" -> new Meaning("Amplifier efficiency", "", Units::fraction);
      case "leakProbability" -> new Meaning("Leak probability", "", Units::fraction);
      case "outageProbability" -> new Meaning("Outage probability", "", Units::fraction);
      case "delta" -> new Meaning("Relative gain error", "", Units::fraction);
      case "formula" -> new Meaning("Outage formula", "", null);
      case "links" -> new Meaning("Number of links", "", Node::number);
      case "eavesdroppers" -> new Meaning("Number of eavesdroppers", "", Node::number);
      case "directGain" -> new Meaning("Mean direct gain", "linear", Units::ratio);
      case "crossGain" -> new Meaning("Mean cross gain", "linear", Units::ratio);
      case "eavesdropperGain" -> new Meaning("Mean eavesdropper gain", "linear", Units::ratio);
      case "area" -> new Meaning("Side of the area", "m", StudyValues::metres);
      case "linkDistance" -> new Meaning("Link distance", "m", StudyValues::metres);
      case "eavesdropperDistance" ->
          new Meaning("Eavesdropper's distance from the centre", "m", StudyValues::metres);
      case "pathLossExponent" -> new Meaning("Path-loss exponent", "", Node::number);
      case "referenceLoss" -> new Meaning("Loss at 1 m", "dB", item -> typed(item).number());
      case "shadowing" -> new Meaning("Shadowing", "dB", item -> typed(item).number());
      case "fading" -> new Meaning("Fading", "", null);
      default -> throw new IllegalArgumentException("cannot be swept: " + key);
    };
  }
}
