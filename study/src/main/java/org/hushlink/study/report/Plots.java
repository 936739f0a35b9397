package org.hushlink.study.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.plan.Axis;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Sweep;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.Interval;

/**
 * Arranges cells into figures. Along x runs the first swept key, or else the cases. There is a line
 * for each case, method and value of the further keys, split over figures if there are too many.
 */
public final class Plots {
  private static final int MAX_CATEGORIES = 6;

  private final Plan plan;
  private final Sweep sweep;
  private final List<Treatment> cells;
  private final boolean casesAlongX;
  private final long methods;

  /** Plots some of a study's cells. */
  public Plots(Plan plan, Predicate<Treatment> shown) {
    this.plan = plan;
    sweep = plan.sweep();
    cells =
        plan.cells().stream()
            .filter(shown)
            .sorted(Comparator.comparing(this::furtherPoint).thenComparing(Treatment::methodIndex))
            .toList();
    casesAlongX = sweep.axes().isEmpty();
    methods = cells.stream().map(Treatment::methodIndex).distinct().count();
  }

  /** Returns the figures of a quantity, without any that would be empty. */
  public List<Figure> of(Quantity quantity) {
    List<Figure> figures = new ArrayList<>();
    if (casesAlongX) {
      for (List<Treatment> page : split(cells, cell -> cell.caseIndex() / MAX_CATEGORIES)) {
        addFigures(figures, quantity, split(page, Treatment::methodIndex));
      }
    } else {
      addFigures(figures, quantity, split(cells, cell -> cell.index() / sweep.pointsPerLine()));
    }
    figures.removeIf(Figure::isEmpty);
    return figures;
  }

  private void addFigures(List<Figure> figures, Quantity quantity, List<List<Treatment>> lines) {
    int cases = plan.cases().size();
    int size =
        Stream.of(lines.size(), cases * (int) methods, cases)
            .filter(count -> count > 1 && count <= Figure.MAX_LINES)
            .findFirst()
            .orElse(Figure.MAX_LINES);
    for (int from = 0; from < lines.size(); from += size) {
      figures.add(figure(quantity, lines.subList(from, Math.min(lines.size(), from + size))));
    }
  }

  private Figure figure(Quantity quantity, List<List<Treatment>> lines) {
    List<Treatment> heads = lines.stream().map(line -> line.get(0)).toList();
    List<Integer> groups = heads.stream().map(this::group).distinct().toList();
    List<Integer> variants = heads.stream().map(Treatment::methodIndex).distinct().toList();
    List<Figure.Line> drawn = new ArrayList<>();
    for (List<Treatment> line : lines) {
      List<Figure.Point> points = new ArrayList<>();
      for (Treatment cell : line) {
        Interval y = quantity.at(cell);
        double x = casesAlongX ? points.size() : sweep.steps(cell.point()).get(0).position();
        points.add(new Figure.Point(x, y.estimate(), y.low(), y.high()));
      }
      Treatment head = line.get(0);
      // A method keeps its look from figure to figure, whichever others are shown.
      int method =
          plan.methods().size() <= Figure.MAX_LINES
              ? head.methodIndex()
              : variants.indexOf(head.methodIndex());
      if (groups.size() == 1 || casesAlongX) {
        drawn.add(new Figure.Line(name(head), method, 0, points));
      } else if (variants.size() == 1 || !sweep.axes().get(0).numeric()) {
        // Points at words are not joined, so dashes could not tell methods apart.
        drawn.add(new Figure.Line(name(head), drawn.size(), 0, points));
      } else {
        drawn.add(new Figure.Line(name(head), groups.indexOf(group(head)), method, points));
      }
    }
    if (casesAlongX) {
      return new Figure(
          "", quantity.title(), lines.get(0).stream().map(Treatment::caseName).toList(), drawn);
    }
    Axis axis = sweep.axes().get(0);
    List<String> words = axis.steps().stream().map(Axis.Step::label).toList();
    return new Figure(axis.title(), quantity.title(), axis.numeric() ? List.of() : words, drawn);
  }

  private int group(Treatment cell) {
    return furtherPoint(cell) * plan.cases().size() + cell.caseIndex();
  }

  private int furtherPoint(Treatment cell) {
    return cell.point() / sweep.pointsPerLine();
  }

  private String name(Treatment cell) {
    String caseName = !casesAlongX && plan.cases().size() > 1 ? cell.caseName() : "";
    String further = sweep.describe(cell.point(), 1);
    String method = methods > 1 || (caseName + further).isEmpty() ? cell.method().name() : "";
    return Stream.of(caseName, method, further)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static List<List<Treatment>> split(List<Treatment> cells, ToIntFunction<Treatment> key) {
    Map<Integer, List<Treatment>> parts = new LinkedHashMap<>();
    for (Treatment cell : cells) {
      parts.computeIfAbsent(key.applyAsInt(cell), unused -> new ArrayList<>()).add(cell);
    }
    return List.copyOf(parts.values());
  }
}
