package org.hushlink.study.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hushlink.study.figure.Figure.Line;
import org.hushlink.study.figure.Figure.Point;

/**
 * Lays a figure out in points, one journal column (3.5 inches) wide, with the legend below the plot
 * where it can hide nothing.
 */
final class Chart {
  static final int WIDTH = 252;

  private static final double PLOT_HEIGHT = 160;
  private static final double MARGIN = 6;
  private static final double ROW = 1.3 * Lettering.SIZE;
  private static final double SAMPLE = 28;
  private static final Color GRID = new Color(0xE2E2E2);

  private final Figure figure;
  private final Scale xScale;
  private final Scale yScale;
  private final Rectangle2D plot;
  private final List<List<String>> xLabels;
  private final List<List<String>> names;
  private final int legendColumns;
  private final double legendTop;

  Chart(Figure figure) {
    this.figure = figure;
    xScale =
        figure.categories().isEmpty()
            ? Scale.swept(figure.points().stream().mapToDouble(Point::x).toArray())
            : Scale.categories(figure.categories());
    yScale = yScale(figure.points());
    double left = 2 * ROW + widest(yScale.ticks().stream().map(Scale.Tick::label).toList());
    plot = new Rectangle2D.Double(left, MARGIN, WIDTH - left - MARGIN, PLOT_HEIGHT);
    double slot = figure.categories().isEmpty() ? WIDTH : plot.getWidth() / xScale.ticks().size();
    xLabels = xScale.ticks().stream().map(tick -> Lettering.wrap(tick.label(), slot - 3)).toList();
    names =
        figure.lines().stream()
            .map(line -> Lettering.wrap(line.name(), WIDTH - 2 * MARGIN - SAMPLE))
            .toList();
    legendColumns = names.size() > 1 && 2 * legendColumnWidth() <= WIDTH - MARGIN ? 2 : 1;
    int labelRows = xLabels.stream().mapToInt(List::size).max().orElse(1);
    legendTop = plot.getMaxY() + (labelRows + (figure.xTitle().isEmpty() ? 0 : 1)) * ROW + 10;
  }

  /** An interval below zero, of a quantity that cannot be negative, is cut off at zero. */
  private static Scale yScale(List<Point> points) {
    DoubleSummaryStatistics range =
        points.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.y(), point.low(), point.high()))
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean negative = points.stream().anyMatch(point -> point.y() < 0);
    return Scale.covering(negative ? range.getMin() : Math.max(0, range.getMin()), range.getMax());
  }

  int height() {
    int rows = names.stream().mapToInt(List::size).sum();
    return (int) Math.ceil(legendTop + Math.ceil((double) rows / legendColumns) * ROW + 3);
  }

  void paint(Graphics2D g) {
    g.setColor(Color.WHITE);
    g.fill(new Rectangle2D.Double(0, 0, WIDTH, height()));
    paintAxes(g);
    for (int k = 0; k < figure.lines().size(); k++) {
      paintLine(g, k);
    }
    paintLegend(g);
  }

  private void paintAxes(Graphics2D g) {
    g.setStroke(new BasicStroke(0.5f));
    for (Scale.Tick tick : yScale.ticks()) {
      double y = y(tick.value());
      g.setColor(GRID);
      g.draw(new Line2D.Double(plot.getMinX(), y, plot.getMaxX(), y));
      Lettering.draw(g, tick.label(), plot.getMinX() - 4, y, 1);
      g.draw(new Line2D.Double(plot.getMinX() - 2, y, plot.getMinX(), y));
    }
    for (int k = 0; k < xLabels.size(); k++) {
      double x = x(xScale.ticks().get(k).value());
      for (int row = 0; row < xLabels.get(k).size(); row++) {
        Lettering.draw(g, xLabels.get(k).get(row), x, plot.getMaxY() + 8 + row * ROW, 0.5);
      }
      g.draw(new Line2D.Double(x, plot.getMaxY(), x, plot.getMaxY() + 2));
    }
    g.draw(plot);
    Lettering.draw(g, figure.xTitle(), plot.getCenterX(), legendTop - ROW, 0.5);
    AffineTransform upright = g.getTransform();
    g.rotate(-Math.PI / 2);
    Lettering.draw(g, figure.yTitle(), -plot.getCenterY(), 0.7 * ROW, 0.5);
    g.setTransform(upright);
  }

  private void paintLine(Graphics2D g, int index) {
    Line line = figure.lines().get(index);
    LineStyle pen = LineStyle.of(figure, line);
    List<Point> points = line.points().stream().sorted(Comparator.comparing(Point::x)).toList();
    int count = figure.lines().size();
    // Within a category the lines stand side by side.
    double shift = figure.categories().isEmpty() ? 0 : (index - (count - 1) / 2.0) * 0.6 / count;
    if (figure.categories().isEmpty()) {
      pen.drawLine(g, path(points));
    }
    for (Point point : points) {
      if (Double.isFinite(point.low())) {
        double low = Math.min(y(point.low()), plot.getMaxY());
        pen.drawInterval(g, x(point.x() + shift), low, y(point.high()));
      }
      if (Double.isFinite(point.y())) {
        pen.drawMarker(g, x(point.x() + shift), y(point.y()));
      }
    }
  }

  private Path2D path(List<Point> points) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (Point point : points) {
      boolean present = Double.isFinite(point.y());
      if (present && joined) {
        path.lineTo(x(point.x()), y(point.y()));
      } else if (present) {
        path.moveTo(x(point.x()), y(point.y()));
      }
      joined = present;
    }
    return path;
  }

  private void paintLegend(Graphics2D g) {
    int perColumn = (names.size() + legendColumns - 1) / legendColumns;
    double columnWidth = Math.min(legendColumnWidth() + 6, (WIDTH - MARGIN) / legendColumns);
    double spare = WIDTH - legendColumns * columnWidth;
    double left = Math.max(MARGIN, Math.min(spare, (spare + plot.getMinX()) / 2));
    double y = 0;
    for (int k = 0; k < names.size(); k++) {
      int column = k / perColumn;
      double x = left + column * columnWidth;
      y = k % perColumn == 0 ? legendTop + ROW / 2 : y;
      LineStyle pen = LineStyle.of(figure, figure.lines().get(k));
      if (figure.categories().isEmpty()) {
        pen.drawLine(g, new Line2D.Double(x, y, x + SAMPLE - 4, y));
      }
      pen.drawMarker(g, x + SAMPLE / 2 - 2, y);
      for (String text : names.get(k)) {
        Lettering.draw(g, text, x + SAMPLE, y, 0);
        y += ROW;
      }
    }
  }

  private double legendColumnWidth() {
    return SAMPLE + widest(names.stream().flatMap(List::stream).toList()) + 4;
  }

  private static double widest(List<String> texts) {
    return texts.stream().mapToDouble(Lettering::width).max().orElse(0);
  }

  private double x(double value) {
    return plot.getMinX() + xScale.share(value) * plot.getWidth();
  }

  private double y(double value) {
    return plot.getMaxY() - yScale.share(value) * plot.getHeight();
  }
}
