package org.hushlink.study.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hushlink.io.text.Numbers;
import org.hushlink.study.figure.Appearance.Intervals;
import org.hushlink.study.figure.Appearance.Legend;
import org.hushlink.study.figure.Figure.Joining;
import org.hushlink.study.figure.Figure.Line;
import org.hushlink.study.figure.Figure.Point;
import org.hushlink.study.figure.LineStyle.Marker;

/** A figure as pgfplots source that holds its own data. */
final class Pgfplots {
  /** LaTeX makes its own \@nodocument do nothing once a document has begun. */
  private static final String OPENING =
      """
      % Compile this file alone, or \\input it in a document that loads pgfplots.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\hushlinkend{}
      \\else
        \\documentclass{article}
        \\usepackage{pgfplots}
        \\ifdefined\\pdfpagewidth\\else
          \\def\\pdfpagewidth{\\pagewidth} \\def\\pdfpageheight{\\pageheight}
        \\fi
        \\begin{document}
        \\def\\hushlinkend{\\egroup \\pdfpagewidth=\\wd0 \\pdfpageheight=\\ht0
          \\hoffset=-1in \\voffset=-1in \\shipout\\box0 \\end{document}}
        \\setbox0=\\hbox\\bgroup
      \\fi%
      \\begin{tikzpicture}
      \\pgfplotsset{compat=1.9}
      """;

  private final Figure figure;
  private final Chart chart;
  private final StringBuilder tex = new StringBuilder(OPENING);

  private Pgfplots(Figure figure, Chart chart) {
    this.figure = figure;
    this.chart = chart;
  }

  static String of(Figure figure, Chart chart) {
    Pgfplots source = new Pgfplots(figure, chart);
    figure.lines().stream()
        .map(line -> colour(line) + "}{HTML}{" + String.format("%06X", line.style().rgb()))
        .distinct()
        .forEach(colour -> source.tex.append("\\definecolor{").append(colour).append("}\n"));
    source.tex.append("\\begin{axis}[\n  ");
    source.tex.append(String.join(",\n  ", source.axisOptions())).append("]\n");
    figure.lines().forEach(source::band);
    figure.lines().forEach(source::plot);
    return source.tex + "\\end{axis}\n\\end{tikzpicture}%\n\\hushlinkend%\n";
  }

  private List<String> axisOptions() {
    double size = figure.appearance().fontSize();
    List<String> options = new ArrayList<>();
    options.add("scale only axis");
    options.add("width=" + length(chart.plot().getWidth()));
    options.add("height=" + length(chart.plot().getHeight()));
    options.add("font=\\fontsize{%s}{%s}\\selectfont".formatted(round(size), round(1.2 * size)));
    options.addAll(axis("x", figure.x(), chart.xScale(), chart.plot().getWidth()));
    options.addAll(axis("y", figure.y(), chart.yScale(), chart.plot().getHeight()));
    options.add(figure.x().swept() ? "ymajorgrids" : "grid=major");
    options.add("grid style={black!12}");
    options.add("unbounded coords=jump");
    if (!figure.note().isEmpty()) {
      options.add("title={" + TexText.of(figure.note()) + "}");
      String wide = length(chart.plot().getWidth());
      options.add("title style={yshift=-1ex, align=flush center, text width=" + wide + "}");
    }
    options.add("legend cell align=left, legend image post style={mark indices={}}");
    Legend place = figure.appearance().legend();
    if (place == Legend.BELOW) {
      options.add("legend columns=" + Math.max(1, chart.legendColumns()));
      options.add(
          "legend style={draw=none, at={(0.5,0)}, anchor=north, yshift=-%s}"
              .formatted(length(chart.titleDepth())));
    } else if (place != Legend.NONE) {
      options.add(
          "legend pos=" + (place.upper() ? "north" : "south") + (place.left() ? " west" : " east"));
    }
    return options;
  }

  private List<String> axis(String name, FigureAxis axis, Scale scale, double extent) {
    List<String> options = new ArrayList<>();
    options.add(name + "label={" + TexText.of(axis.title()) + "}");
    if (scale.logarithmic()) {
      options.add(name + "mode=log");
    }
    options.add(name + "min=" + number(scale.low()) + ", " + name + "max=" + number(scale.high()));
    options.add(name + "tick={" + joined(scale.ticks(), tick -> number(tick.value())) + "}");
    String labels = joined(scale.labels(), label -> "{" + TexText.of(label) + "}");
    options.add(name + "ticklabels={" + labels + "}, scaled " + name + " ticks=false");
    if (!axis.categories().isEmpty()) {
      String slot = length(extent / axis.categories().size());
      options.add(
          name + "ticklabel style={align=flush center, inner xsep=0pt, text width=" + slot + "}");
    }
    return options;
  }

  private void band(Line line) {
    if (figure.intervals(line) != Intervals.BAND) {
      return;
    }
    for (List<Point> outline : figure.bands(line)) {
      tex.append("\\addplot[draw=none, fill=").append(colour(line)).append(", fill opacity=");
      tex.append(LineStyle.BAND_OPACITY).append(", forget plot] table {\n  x y\n");
      outline.forEach(p -> tex.append(row(new Point(p.x(), chart.above(p.y())))).append('\n'));
      tex.append("} -- cycle;\n");
    }
  }

  private void plot(Line line) {
    boolean named = figure.named().contains(line);
    List<Point> points = figure.drawn(line);
    if (points.stream().noneMatch(Point::present)) {
      // pgfplots drops an empty plot, and would give its name to the next one.
      return;
    }
    boolean bars =
        figure.intervals(line) == Intervals.BARS && points.stream().anyMatch(Point::hasInterval);
    tex.append("\\addplot[").append(style(line)).append(named ? "" : ", forget plot");
    if (bars) {
      tex.append(",\n  error bars/.cd, y dir=both, y explicit, error bar style={solid, thin}]\n");
      tex.append("  table[y error minus=below, y error plus=above] {\n  x y below above\n");
    } else {
      tex.append("] table {\n  x y\n");
    }
    for (Point point : points) {
      tex.append(row(point));
      if (bars) {
        double below = point.hasInterval() ? Math.max(0, point.y() - chart.above(point.low())) : 0;
        double above = point.hasInterval() ? point.high() - point.y() : 0;
        tex.append(' ').append(number(below)).append(' ').append(number(above));
      }
      tex.append('\n');
    }
    tex.append("};\n");
    if (named) {
      tex.append("\\addlegendentry{{").append(TexText.of(line.name())).append("}}\n");
    }
  }

  private String style(Line line) {
    LineStyle style = line.style();
    StringJoiner options = new StringJoiner(", ");
    options.add(colour(line)).add("line width=" + length(style.width()));
    if (line.joining() != Joining.STRAIGHT) {
      options.add(line.joining() == Joining.STEPS ? "const plot" : "only marks");
    }
    StringJoiner dashes = new StringJoiner(" ", "dash pattern=", "").setEmptyValue("solid");
    for (int k = 0; k < style.dashes().length; k++) {
      dashes.add((k % 2 == 0 ? "on " : "off ") + length(style.dashes()[k]));
    }
    options.add(dashes.toString()).add("mark=" + mark(style.marker(), style.filled()));
    boolean triangle = style.marker().name().startsWith("TRIANGLE");
    double radius = style.marker() == Marker.CIRCLE || style.marker() == Marker.SQUARE ? 2.1 : 2.9;
    options.add("mark size=" + length(radius * style.size()));
    String turned = triangle ? ", rotate=" + (style.marker().degrees - 90) : "";
    options.add("mark options={solid, line width=" + length(0.6) + turned + "}");
    List<Integer> marked = figure.marked(line);
    if (marked.size() < line.points().size()) {
      options.add("mark indices={" + joined(marked, index -> "" + (index + 1)) + "}");
    }
    return options.toString();
  }

  private static String mark(Marker marker, boolean filled) {
    String solid = filled ? "*" : "";
    return switch (marker) {
      case CIRCLE -> filled ? "*" : "o";
      case TRIANGLE, TRIANGLE_DOWN, TRIANGLE_LEFT, TRIANGLE_RIGHT -> "triangle" + solid;
      case SQUARE, DIAMOND -> marker.name().toLowerCase(Locale.ROOT) + solid;
      case STAR -> "star";
      case CROSS -> "x";
      case PLUS -> "+";
      case NONE -> "none";
    };
  }

  private String row(Point point) {
    return point.present()
        ? "  "
            + number(chart.xScale().nearby(point.x()))
            + " "
            + number(chart.yScale().nearby(point.y()))
        : "  nan nan";
  }

  private static String colour(Line line) {
    return "hushlink" + line.style().colour();
  }

  private String length(double points) {
    return round(points * figure.appearance().zoom()) + "bp";
  }

  private static String round(double value) {
    return SvgCanvas.number(value);
  }

  private static String number(double value) {
    return Numbers.text(Scale.rounded(value, 9).doubleValue());
  }

  private static <T> String joined(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining(","));
  }
}
