package org.hushlink.study.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.study.figure.Appearance;
import org.hushlink.study.figure.Appearance.Intervals;
import org.hushlink.study.figure.Appearance.Legend;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.figure.FigureAxis;
import org.hushlink.study.figure.FigureAxis.Spacing;
import org.hushlink.study.plan.Scenario;

/** The keys of a figure that set its look, laid over what its kind would draw. */
record FigureOptions(Node keys) {
  static final List<String> KEYS =
      List.of(
          "xLabel",
          "yLabel",
          "xUnit",
          "yUnit",
          "xLimits",
          "yLimits",
          "xScale",
          "yScale",
          "width",
          "height",
          "fontSize",
          "legend",
          "labels",
          "note");

  /** With more lines, their bands would merge into one smear. */
  private static final int MOST_BANDS = 5;

  /** Refuses any bad value now, and not after the study has run. */
  void check() {
    List.of("x", "y").forEach(name -> axis(name, FigureAxis.of("")));
    appearance(List.of(), false);
    note("");
    keys.find("labels").ifPresent(labels -> labels.entries().values().forEach(Node::text));
  }

  /** Returns the unit that is asked for on an axis, "x" or "y". */
  Optional<DisplayUnit> unit(String axis, String base, List<Scenario> scenarios) {
    return keys.find(axis + "Unit").map(asked -> DisplayUnit.read(asked, base, scenarios));
  }

  /** Returns an axis's label, or the user's, with the unit unless the label ends in one. */
  String title(String axis, String name, String unit) {
    String label = keys.find(axis + "Label").map(Node::text).orElse(name);
    boolean complete =
        unit.isEmpty()
            || label.isEmpty()
            || label.endsWith(unit + ")")
            || label.endsWith(unit + "]");
    return complete ? label : label + " (" + unit + ")";
  }

  /** Returns what the figure calls a case or a method. */
  String label(String name) {
    return keys.find("labels").flatMap(labels -> labels.find(name)).map(Node::text).orElse(name);
  }

  Figure figure(FigureAxis x, FigureAxis y, List<Figure.Line> lines, String note, boolean map) {
    return new Figure(axis("x", x), axis("y", y), lines, note(note), appearance(lines, map));
  }

  private String note(String usual) {
    String given = keys.find("note").map(Node::text).orElse(usual);
    return given.equals("none") || given.equals("false") ? "" : given;
  }

  private FigureAxis axis(String name, FigureAxis usual) {
    Spacing spacing = choice(name + "Scale", Spacing.values()).orElse(usual.spacing());
    boolean log = spacing == Spacing.LOG;
    double[] ends = {log && usual.min() <= 0 ? Double.NaN : usual.min(), usual.max()};
    Optional<Node> limits = keys.find(name + "Limits");
    if (limits.isPresent()) {
      String fix = "write two rising numbers in the axis's unit, as [0, 30]; null fits that end";
      List<Node> given = limits.get().items();
      if (given.size() != 2) {
        throw limits.get().badValue(fix);
      }
      for (int end = 0; end < 2; end++) {
        ends[end] = given.get(end).isNull() ? Double.NaN : limit(given.get(end), log);
      }
      if (ends[1] - ends[0] <= 1e-6 * Math.abs(ends[0])) {
        throw limits.get().badValue(fix);
      }
    }
    if (!usual.categories().isEmpty() && (log || limits.isPresent())) {
      throw keys.fault(
          "the " + name + " axis holds names, so it has no limits or scale; remove them");
    }
    return new FigureAxis(
        usual.title(), usual.categories(), usual.swept(), spacing, ends[0], ends[1]);
  }

  private static double limit(Node value, boolean log) {
    double size = Math.abs(value.number());
    if (size > 1e30 || (size > 0 && size < 1e-30)) {
      throw value.badValue("a limit must be 0, or between 1e-30 and 1e30 in size");
    }
    if (log && value.number() <= 0) {
      throw value.badValue("a logarithmic axis needs positive limits");
    }
    return value.number();
  }

  private Appearance appearance(List<Figure.Line> lines, boolean map) {
    return new Appearance(
        keys.find("width").map(size -> points(size, "in", 108, 1440)).orElse(Appearance.COLUMN),
        keys.find("height").map(size -> points(size, "in", 72, 1440)).orElse(Double.NaN),
        keys.find("fontSize").map(size -> points(size, "pt", 4, 24)).orElse(Appearance.FONT_SIZE),
        choice("legend", Legend.values()).orElse(Legend.BELOW),
        choice("intervals", Intervals.values())
            .orElse(swamped(lines) ? Intervals.NONE : Intervals.BAND),
        map);
  }

  /** Several bands hide their curves if they are many, or wider than the curves lie apart. */
  private static boolean swamped(List<Figure.Line> lines) {
    List<Figure.Point> points =
        lines.stream()
            .filter(line -> line.joining() != Figure.Joining.NONE)
            .flatMap(line -> line.points().stream())
            .filter(point -> Double.isFinite(point.high() - point.low()))
            .toList();
    DoubleSummaryStatistics means =
        points.stream().mapToDouble(Figure.Point::y).summaryStatistics();
    double width =
        points.stream().mapToDouble(point -> point.high() - point.low()).average().orElse(0);
    boolean wide = width > 0 && width > (means.getMax() - means.getMin()) / 2;
    return lines.size() > MOST_BANDS || (lines.size() > 2 && wide);
  }

  private <T extends Enum<T>> Optional<T> choice(String key, T[] choices) {
    return keys.find(key)
        .map(
            word ->
                word.choice(choices, one -> one.name().toLowerCase(Locale.ROOT).replace('_', '-')));
  }

  private static double points(Node value, String plainUnit, int least, int most) {
    int size = plainUnit.equals("in") ? 72 : 1;
    String fix =
        String.format(
            Locale.ROOT,
            "write a length from %.1f to %d %s, with in, cm, mm or pt",
            (double) least / size,
            most / size,
            plainUnit);
    Units.Quantity length = Units.Quantity.of(value, fix);
    double points =
        switch (length.unit().isEmpty() ? plainUnit : length.lowerCaseUnit()) {
          case "in" -> 72 * length.number();
          case "cm" -> 72 / 2.54 * length.number();
          case "mm" -> 72 / 25.4 * length.number();
          case "pt" -> length.number();
          default -> throw value.badValue(fix);
        };
    if (points < least || points > most) {
      throw value.badValue(fix);
    }
    return points;
  }
}
