package org.hushlink.study.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units.Quantity;
import org.hushlink.io.text.Numbers;
import org.hushlink.study.channel.Position;

/**
 * One swept key with its values.
 *
 * @param name what it is, for a figure
 * @param unit that of the positions
 * @param baseUnit that of the values
 * @param numeric false if the values are words or lists
 */
public record Axis(
    String key, String name, String unit, String baseUnit, boolean numeric, List<Step> steps) {
  private static final String POSITION = "eavesdropperPosition";

  /**
   * One value.
   *
   * @param cell the value in result files: watts, a linear gain, metres or a word
   * @param value that as a number; a word's place in the list
   * @param position the same in the unit that the study file uses
   */
  public record Step(Node node, String cell, double value, double position) {
    /** Returns the value as it was written. */
    public String label() {
      return written(node);
    }
  }

  /** Returns what it is, with the unit of the positions. */
  public String title() {
    return name + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  /** Returns whether the cells in result files are single numbers. */
  public boolean hasNumericCells() {
    return numeric && !key.equals(POSITION);
  }

  /** Returns the step that a value stands for, however it is written. */
  public int indexOf(Node value) {
    Step wanted = read(key, Node.list(value.position(), key, List.of(value))).steps.get(0);
    for (int k = 0; k < steps.size(); k++) {
      Step step = steps.get(k);
      boolean close = Math.abs(step.value() - wanted.value()) <= 1e-9 * Math.abs(step.value());
      if (hasNumericCells() ? close : step.cell().equals(wanted.cell())) {
        return k;
      }
    }
    throw value.badValue("the sweep has only " + steps.stream().map(Step::label).toList());
  }

  private static String written(Node value) {
    return value.isList() ? value.toString() : Numbers.tidy(value.text());
  }

  static Axis read(String key, Node values) {
    List<Node> items = values.items();
    if (items.isEmpty() || values.isNull() || values.isMapping()) {
      throw values.badValue("list the values to sweep, such as [10 mW, 20 mW, 30 mW]");
    }
    Axis axis = key.equals(POSITION) ? positions(items) : values(key, items);
    for (Step step : axis.steps) {
      if (axis.steps.stream().filter(other -> other.cell().equals(step.cell())).count() > 1) {
        throw step.node().badValue("the sweep already has that value; remove one");
      }
    }
    return axis;
  }

  private static Axis values(String key, List<Node> items) {
    boolean lists = SweptKey.LISTS.contains(key);
    for (Node item : items) {
      if ((item.isList() && !lists) || item.isMapping() || item.isNull()) {
        throw item.badValue("a sweep takes single values; make a case for anything else");
      }
    }
    SweptKey meaning = SweptKey.of(key, items.get(0));
    ToDoubleFunction<Node> reader = meaning.reader();
    String shared = reader == null ? "" : sharedUnit(items);
    List<Step> steps = new ArrayList<>();
    for (Node item : items) {
      if (!SweptKey.of(key, item).unit().equals(meaning.unit())) {
        throw item.badValue("the first value is of another kind; write them all in one unit");
      }
      double number = reader == null ? steps.size() : reader.applyAsDouble(item);
      String cell = reader == null ? written(item).toLowerCase(Locale.ROOT) : Numbers.text(number);
      steps.add(new Step(item, cell, number, shared.isEmpty() ? number : typed(item).number()));
    }
    String unit = shared.isEmpty() ? meaning.unit() : shared;
    return new Axis(key, meaning.name(), unit, meaning.unit(), reader != null, List.copyOf(steps));
  }

  /** Places along a line are plotted by the coordinate that changes, others by the way walked. */
  private static Axis positions(List<Node> items) {
    List<Position> places = items.stream().map(StudyValues::position).toList();
    Position first = places.get(0);
    boolean alongX = places.stream().allMatch(place -> place.north() == first.north());
    boolean alongY = places.stream().allMatch(place -> place.east() == first.east());
    List<Step> steps = new ArrayList<>();
    double walked = 0;
    for (int k = 0; k < places.size(); k++) {
      Position place = places.get(k);
      walked += place.distanceTo(places.get(Math.max(0, k - 1)));
      double metres = alongX ? place.east() : alongY ? place.north() : walked;
      String cell = "[" + Numbers.text(place.east()) + " " + Numbers.text(place.north()) + "]";
      steps.add(new Step(items.get(k), cell, metres, metres));
    }
    String name = alongX ? "x coordinate" : alongY ? "y coordinate" : "distance along its path";
    return new Axis(POSITION, "Eavesdropper's " + name, "m", "m", true, List.copyOf(steps));
  }

  private static String sharedUnit(List<Node> items) {
    Quantity first = typed(items.get(0));
    boolean shared =
        items.stream().allMatch(item -> typed(item).lowerCaseUnit().equals(first.lowerCaseUnit()));
    return shared ? first.unit() : "";
  }

  static Quantity typed(Node item) {
    return Quantity.of(item, "it must be a number");
  }
}
