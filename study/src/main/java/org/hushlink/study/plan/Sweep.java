package org.hushlink.study.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.SafeText;
import org.hushlink.io.text.Spelling;

/**
 * Every combination of the swept values. Points count from 0 with the first axis changing fastest,
 * so a line of a figure is a run of consecutive points. Without axes there is one point.
 */
public record Sweep(List<Axis> axes) {

  /** Returns the number of points, or the largest int if there are more. */
  public int points() {
    double points = 1;
    for (Axis axis : axes) {
      points *= axis.steps().size();
    }
    return (int) points;
  }

  /** Returns the number of points along the first axis. */
  public int pointsPerLine() {
    return axes.isEmpty() ? 1 : axes.get(0).steps().size();
  }

  /** Returns each axis's value at a point. */
  public List<Axis.Step> steps(int point) {
    List<Axis.Step> steps = new ArrayList<>();
    int rest = point;
    for (Axis axis : axes) {
      steps.add(axis.steps().get(rest % axis.steps().size()));
      rest /= axis.steps().size();
    }
    return steps;
  }

  /** Returns each swept key with its value at a point, as written and in the study's order. */
  public Map<String, String> labels(int point) {
    Map<String, String> values = new LinkedHashMap<>();
    List<Axis.Step> steps = steps(point);
    for (int a = 0; a < steps.size(); a++) {
      values.put(axes.get(a).key(), steps.get(a).label());
    }
    return Collections.unmodifiableMap(values);
  }

  /** Returns the place of a point's value on one axis. */
  public int stepIndex(int point, int axis) {
    return point / stride(axis) % axes.get(axis).steps().size();
  }

  /** Returns the point that differs from another only in having an axis's first value. */
  public int atFirstStep(int point, int axis) {
    return point - stepIndex(point, axis) * stride(axis);
  }

  private int stride(int axis) {
    return new Sweep(axes.subList(0, axis)).points();
  }

  /** Returns a point's values in words, from one axis on, such as "maxPower 20 mW". */
  public String describe(int point, int firstAxis) {
    return describe(point, axis -> axis >= firstAxis);
  }

  /** Returns a point's values on some axes in words. */
  public String describe(int point, IntPredicate shown) {
    StringJoiner words = new StringJoiner(", ");
    List<Axis.Step> steps = steps(point);
    for (int a = 0; a < axes.size(); a++) {
      if (shown.test(a)) {
        words.add(axes.get(a).key() + " " + steps.get(a).label());
      }
    }
    return words.toString();
  }

  static Sweep read(Optional<Node> sweep, List<String> keys) {
    List<Axis> axes = new ArrayList<>();
    sweep.ifPresent(mapping -> collect(mapping, keys, axes));
    return new Sweep(List.copyOf(axes));
  }

  /** Keys may stand alone, or inside their section as in gainError.delta or a nested mapping. */
  private static void collect(Node mapping, List<String> keys, List<Axis> axes) {
    for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
      Node values = entry.getValue();
      if (values.isMapping() && entry.getKey().matches("network|channels|gainError")) {
        collect(values, keys, axes);
        continue;
      }
      String key = entry.getKey().replaceFirst("^(network\\.|channels\\.)?(gainError\\.)?", "");
      if (!keys.contains(key)) {
        throw values.fault(
            SafeText.quote(entry.getKey()) + " cannot be swept; " + Spelling.advice(key, keys));
      }
      if (axes.stream().anyMatch(axis -> axis.key().equals(key))) {
        throw values.fault(key + " is swept twice; keep one list");
      }
      axes.add(Axis.read(key, values));
    }
  }
}
