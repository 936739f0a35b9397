package org.hushlink.study.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hushlink.io.document.Node;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.figure.Figure.Joining;
import org.hushlink.study.figure.FigureAxis;
import org.hushlink.study.figure.LineStyle;
import org.hushlink.study.plan.Axis;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Sweep;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.Interval;
import org.hushlink.study.stats.Summary;

/**
 * Means along a swept key; without a sweep, along the cases, or else the methods. There is a line
 * for each case, method and value of the further keys, split over figures if there are too many.
 */
final class SweepPlot implements Plot {
  static final List<String> KEYS = List.of("x", "y", "draws", "intervals");

  private static final int MAX_CATEGORIES = 6;

  private final Selection selection;
  private final Plan plan;
  private final Sweep sweep;
  private final FigureOptions options;
  private final Statistic statistic;
  private final int along;
  private final Optional<DisplayUnit> xUnit;

  SweepPlot(Selection selection, Node keys) {
    this.selection = selection;
    plan = selection.plan();
    sweep = plan.sweep();
    options = selection.options();
    statistic = Statistic.read(selection, keys);
    List<String> swept = sweep.axes().stream().map(Axis::key).toList();
    if (swept.isEmpty() && keys.find("x").isPresent()) {
      throw keys.get("x").badValue("x names a swept key, and this study has no sweep; remove it");
    }
    along = keys.find("x").map(key -> swept.indexOf(key.choice(swept))).orElse(0);
    String base = swept.isEmpty() ? "" : sweep.axes().get(along).baseUnit();
    xUnit = options.unit("x", base, selection.scenarios());
  }

  @Override
  public String name() {
    return statistic.name();
  }

  @Override
  public String caption() {
    return statistic.caption();
  }

  @Override
  public List<Figure> figures(Summary summary) {
    List<Figure> figures = new ArrayList<>();
    for (List<Treatment> cells : split(selection.cells(), statistic::figureOf)) {
      Selection shown = selection.of(cells);
      Quantity quantity = statistic.quantity(summary, shown);
      String note = statistic.note(summary, shown);
      if (sweep.axes().isEmpty()) {
        addCategories(figures, shown, quantity, note);
      } else {
        addSweeps(figures, shown, quantity, note);
      }
    }
    figures.removeIf(Figure::isEmpty);
    return figures;
  }

  private void addCategories(
      List<Figure> figures, Selection shown, Quantity quantity, String note) {
    boolean byCase = shown.distinct(Treatment::caseIndex).size() > 1;
    Function<Treatment, String> category =
        byCase ? Treatment::caseName : cell -> cell.method().name();
    List<String> all = shown.distinct(category);
    for (List<Treatment> page :
        split(shown.cells(), cell -> all.indexOf(category.apply(cell)) / MAX_CATEGORIES)) {
      List<String> names = shown.of(page).distinct(category);
      List<Figure.Line> lines = new ArrayList<>();
      for (List<Treatment> line : split(page, cell -> byCase ? cell.methodIndex() : 0)) {
        Treatment head = line.get(0);
        lines.add(
            new Figure.Line(
                byCase ? options.label(head.method().name()) : "",
                LineStyle.of(byCase ? head.methodIndex() % Figure.MAX_LINES : 0),
                Joining.NONE,
                line.stream()
                    .map(cell -> point(names.indexOf(category.apply(cell)), quantity.at(cell)))
                    .toList()));
      }
      FigureAxis x =
          FigureAxis.swept(options.title("x", "", ""), names.stream().map(options::label).toList());
      for (List<Figure.Line> some : split(lines, line -> lines.indexOf(line) / Figure.MAX_LINES)) {
        figures.add(figure(x, quantity, some, Selection.joined("; ", note, shown.shared())));
      }
    }
  }

  private void addSweeps(List<Figure> figures, Selection shown, Quantity quantity, String note) {
    Map<Integer, Integer> starts = new HashMap<>();
    shown.cells().forEach(cell -> starts.put(cell.index(), sweep.atFirstStep(cell.point(), along)));
    List<Treatment> ordered = new ArrayList<>(shown.cells());
    ordered.sort(Comparator.comparing(cell -> starts.getOrDefault(cell.index(), 0)));
    List<List<Treatment>> lines =
        split(ordered, cell -> cell.index() - cell.point() + starts.getOrDefault(cell.index(), 0));
    int cases = shown.distinct(Treatment::caseIndex).size();
    int size =
        Stream.of(lines.size(), cases * shown.distinct(Treatment::methodIndex).size(), cases)
            .filter(count -> count > 1 && count <= Figure.MAX_LINES)
            .findFirst()
            .orElse(Figure.MAX_LINES);
    Axis axis = sweep.axes().get(along);
    FigureAxis x =
        FigureAxis.swept(
            options.title("x", axis.name(), xUnit.map(DisplayUnit::name).orElse(axis.unit())),
            axis.numeric() ? List.of() : axis.steps().stream().map(Axis.Step::label).toList());
    for (int from = 0; from < lines.size(); from += size) {
      List<List<Treatment>> page = lines.subList(from, Math.min(lines.size(), from + size));
      Selection heads = shown.of(page.stream().map(line -> line.get(0)).toList());
      List<Figure.Line> drawn = new ArrayList<>();
      for (List<Treatment> line : page) {
        Treatment head = line.get(0);
        drawn.add(
            new Figure.Line(
                shown.name(head, sweep.describe(head.point(), a -> a != along && shown.varies(a))),
                heads.style(head, axis.numeric()),
                axis.numeric() ? Joining.STRAIGHT : Joining.NONE,
                line.stream()
                    .map(cell -> point(position(cell), quantity.at(cell)))
                    .sorted(Comparator.comparing(Figure.Point::x))
                    .toList()));
      }
      figures.add(figure(x, quantity, drawn, Selection.joined("; ", note, shown.shared())));
    }
  }

  private double position(Treatment cell) {
    Axis.Step step = sweep.steps(cell.point()).get(along);
    return xUnit
        .map(unit -> unit.convert(step.value(), plan.scenario(cell)))
        .orElse(step.position());
  }

  private static Figure.Point point(double x, Interval y) {
    return new Figure.Point(x, y.estimate(), y.low(), y.high());
  }

  private Figure figure(FigureAxis x, Quantity quantity, List<Figure.Line> lines, String note) {
    FigureAxis y = FigureAxis.of(options.title("y", quantity.name(), quantity.unit()));
    return options.figure(x, y, lines, note, false);
  }

  private static <T> List<List<T>> split(List<T> items, Function<T, Integer> key) {
    Map<Integer, List<T>> parts = new LinkedHashMap<>();
    items.forEach(
        item -> parts.computeIfAbsent(key.apply(item), unused -> new ArrayList<>()).add(item));
    return List.copyOf(parts.values());
  }
}
