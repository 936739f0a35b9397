package org.hushlink.study.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.Spelling;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.figure.LineStyle;
import org.hushlink.study.plan.Axis;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Scenario;
import org.hushlink.study.plan.StudyMethod;
import org.hushlink.study.plan.Treatment;

/** The cells that a figure shows, and what its legend makes of them. */
record Selection(Plan plan, FigureOptions options, List<Treatment> cells) {
  static final List<String> KEYS = List.of("cases", "methods", "at");

  /** Reads which cases, methods and swept values a figure asks for. The default is all. */
  static Selection read(Plan plan, Node keys) {
    List<String> methodNames = plan.methods().stream().map(StudyMethod::name).toList();
    List<String> cases = names(keys.find("cases"), plan.cases());
    List<String> methods = names(keys.find("methods"), methodNames);
    List<Treatment> cells = new ArrayList<>(plan.cells());
    cells.removeIf(
        cell -> !cases.contains(cell.caseName()) || !methods.contains(cell.method().name()));
    List<Axis> axes = plan.sweep().axes();
    Optional<Node> at = keys.find("at");
    if (at.isPresent() && axes.isEmpty()) {
      throw at.get().fault("at picks swept values, and this study has no sweep; remove it");
    }
    at.ifPresent(values -> values.allowKeys(axes.stream().map(Axis::key).toList()));
    for (int a = 0; a < axes.size(); a++) {
      int axis = a;
      at.flatMap(values -> values.find(axes.get(axis).key()))
          .map(axes.get(axis)::indexOf)
          .ifPresent(
              step -> cells.removeIf(cell -> plan.sweep().stepIndex(cell.point(), axis) != step));
    }
    keys.find("labels")
        .ifPresent(
            labels ->
                labels.allowKeys(
                    Stream.concat(plan.cases().stream(), methodNames.stream()).toList()));
    cells.sort(
        Comparator.<Treatment>comparingInt(cell -> methods.indexOf(cell.method().name()))
            .thenComparingInt(cell -> cases.indexOf(cell.caseName())));
    return new Selection(plan, new FigureOptions(keys), List.copyOf(cells));
  }

  private static List<String> names(Optional<Node> listed, List<String> known) {
    if (listed.isEmpty()) {
      return known;
    }
    if (listed.get().size() == 0) {
      throw listed.get().badValue("name at least one, or remove the key to show all");
    }
    for (Node name : listed.get().items()) {
      if (!known.contains(name.text())) {
        throw name.badValue(Spelling.advice(name.text(), known));
      }
    }
    return listed.get().items().stream().map(Node::text).toList();
  }

  Selection of(List<Treatment> some) {
    return new Selection(plan, options, some);
  }

  /** Returns the cells at one sweep point: the last, as far as the figure does not say. */
  Selection atOnePoint() {
    int last = cells.stream().mapToInt(Treatment::point).max().orElseThrow();
    return of(cells.stream().filter(cell -> cell.point() == last).toList());
  }

  List<Scenario> scenarios() {
    return cells.stream().map(plan::scenario).toList();
  }

  /** Returns the cells in groups that one figure can tell apart. */
  List<Selection> pages() {
    return IntStream.iterate(0, from -> from < cells.size(), from -> from + Figure.MAX_LINES)
        .mapToObj(from -> of(cells.subList(from, Math.min(cells.size(), from + Figure.MAX_LINES))))
        .toList();
  }

  /** Returns the name of a cell's line: what sets it apart, given further words on its sweep. */
  String name(Treatment cell, String further) {
    String caseName =
        distinct(Treatment::caseIndex).size() > 1 ? options.label(cell.caseName()) : "";
    boolean method = distinct(Treatment::methodIndex).size() > 1 || (caseName + further).isEmpty();
    return joined(", ", caseName, method ? options.label(cell.method().name()) : "", further);
  }

  /** Returns the case and the swept values that all cells share, where the study has others. */
  String shared() {
    Treatment first = cells.get(0);
    boolean oneCase = plan.cases().size() > 1 && distinct(Treatment::caseIndex).size() == 1;
    return joined(
        ", ",
        oneCase ? options.label(first.caseName()) : "",
        plan.sweep().describe(first.point(), axis -> !varies(axis)));
  }

  /** Returns whether the cells differ along one of the sweep's axes. */
  boolean varies(int axis) {
    return distinct(cell -> plan.sweep().stepIndex(cell.point(), axis)).size() > 1;
  }

  /** Returns the look of a cell's line, where each cell stands for one line of a figure. */
  LineStyle style(Treatment cell, boolean joined) {
    List<Integer> groups = distinct(Treatment::scenario);
    List<Integer> methods = distinct(Treatment::methodIndex);
    // A method keeps its look from figure to figure, whichever others are shown.
    int method =
        plan.methods().size() <= Figure.MAX_LINES
            ? cell.methodIndex()
            : methods.indexOf(cell.methodIndex());
    if (groups.size() == 1) {
      return LineStyle.of(method);
    }
    // Points that are not joined have no dashes to tell methods apart.
    return methods.size() == 1 || !joined
        ? LineStyle.of(cells.indexOf(cell))
        : LineStyle.of(groups.indexOf(cell.scenario()), method);
  }

  <T> List<T> distinct(Function<Treatment, T> property) {
    return cells.stream().map(property).distinct().toList();
  }

  static String joined(String separator, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
  }

  static String draws(long count) {
    return String.format(Locale.ROOT, count == 1 ? "%,d draw" : "%,d draws", count);
  }
}
