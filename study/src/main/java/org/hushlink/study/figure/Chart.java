package org.hushlink.study.figure;

import static org.hushlink.study.figure.Lettering.ROW;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hushlink.study.figure.Appearance.Intervals;
import org.hushlink.study.figure.Appearance.Legend;
import org.hushlink.study.figure.Figure.Joining;
import org.hushlink.study.figure.Figure.Line;
import org.hushlink.study.figure.Figure.Point;

/** Lays a figure out in points, and paints it. From the top: note, plot, x labels and legend. */
final class Chart {
  private static final double MARGIN = 6;
  private static final double PLOT_HEIGHT = 160;
  private static final double SMALLEST_PLOT = 30;
  private static final int GRID = 0xE2E2E2;
  private static final int WHITE = 0xFFFFFF;

  private final Figure figure;
  private final double width;
  private final Scale xScale;
  private final Scale yScale;
  private final LegendBox legend;
  private final List<String> note;
  private final List<String> xTitle;
  private final List<String> yTitle;
  private final List<List<String>> xLabels;
  private final Rectangle2D plot;
  private final double height;

  Chart(Figure figure) {
    this.figure = figure;
    Appearance look = figure.appearance();
    width = look.width() / look.zoom();
    xScale = Scale.of(figure.x(), figure.points().stream().mapToDouble(Point::x).toArray());
    yScale = Scale.of(figure.y(), heights(figure));
    boolean below = look.legend() == Legend.BELOW;
    legend = new LegendBox(figure.named(), below ? width - 2 * MARGIN : 0.7 * width, below);
    note = Lettering.wrap(figure.note(), width - 2 * MARGIN);
    xTitle = Lettering.wrap(figure.x().title(), 0.8 * width);

    double top = MARGIN + note.size() * ROW;
    double titles = xTitle.size() * ROW + (below ? legend.height() : 0) + 13;
    double asked = look.height() / look.zoom() - top - titles;
    double usual = PLOT_HEIGHT * Math.sqrt(width / Appearance.COLUMN);
    double tall = Math.max(SMALLEST_PLOT, Double.isNaN(asked) ? usual : asked - ROW);
    yTitle = Lettering.wrap(figure.y().title(), tall + 2 * MARGIN);
    double left = (yTitle.size() + 1) * ROW + Lettering.widest(yScale.labels());
    List<String> ticks = xScale.labels();
    boolean words = !figure.x().categories().isEmpty();
    double overhang = words || ticks.isEmpty() ? 0 : Lettering.width(ticks.get(ticks.size() - 1));
    double wide = Math.max(SMALLEST_PLOT, width - left - Math.max(MARGIN, overhang / 2 + 2));
    double slot = words ? wide / ticks.size() - 3 : width;
    xLabels = ticks.stream().map(label -> Lettering.wrap(label, slot)).toList();
    double labels = labelRows() * ROW;

    tall = Double.isNaN(asked) ? tall : Math.max(SMALLEST_PLOT, asked - labels);
    if (look.map()) {
      double aspect = (yScale.high() - yScale.low()) / (xScale.high() - xScale.low());
      tall = Math.min(wide * aspect, Double.isNaN(asked) ? 2 * wide : tall);
      wide = tall / aspect;
    }
    plot = new Rectangle2D.Double(left, top, wide, tall);
    double needed = plot.getMaxY() + labels + titles;
    height =
        Double.isNaN(asked) ? Math.ceil(needed) : Math.max(needed, look.height() / look.zoom());
  }

  /** An interval below zero, of a quantity that cannot be negative, is cut off at zero. */
  private static double[] heights(Figure figure) {
    List<Point> points = figure.points();
    boolean intervals = figure.appearance().intervals() != Intervals.NONE;
    boolean negative = points.stream().anyMatch(point -> point.y() < 0);
    return points.stream()
        .flatMapToDouble(
            p -> intervals ? DoubleStream.of(p.y(), p.low(), p.high()) : DoubleStream.of(p.y()))
        .filter(Double::isFinite)
        .map(y -> negative ? y : Math.max(0, y))
        .toArray();
  }

  private int labelRows() {
    return xLabels.stream().mapToInt(List::size).max().orElse(1);
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  Rectangle2D plot() {
    return plot;
  }

  Scale xScale() {
    return xScale;
  }

  Scale yScale() {
    return yScale;
  }

  int legendColumns() {
    return legend.columns();
  }

  /** Returns how far below the plot the x title ends. */
  double titleDepth() {
    return (labelRows() + xTitle.size()) * ROW + 10;
  }

  void paint(Canvas canvas) {
    canvas.fill(new Rectangle2D.Double(0, 0, width, height), WHITE, 1);
    paintAxes(canvas);
    paintTitles(canvas);
    Rectangle2D withEdge =
        new Rectangle2D.Double(
            plot.getX() - 0.5, plot.getY() - 0.5, plot.getWidth() + 1, plot.getHeight() + 1);
    canvas.clipped(
        withEdge,
        () -> {
          figure.lines().forEach(line -> paintIntervals(canvas, line));
          for (Line line : figure.lines()) {
            if (line.joining() != Joining.NONE) {
              line.style().drawLine(canvas, path(figure.drawn(line), line.joining()));
            }
          }
        });
    for (Line line : figure.lines()) {
      List<Point> points = figure.drawn(line);
      for (int index : figure.marked(line)) {
        Point point = points.get(index);
        if (point.present() && withEdge.contains(x(point.x()), y(point.y()))) {
          line.style().drawMarker(canvas, x(point.x()), y(point.y()));
        }
      }
    }
    if (!figure.named().isEmpty()) {
      paintLegend(canvas);
    }
  }

  private void paintAxes(Canvas canvas) {
    for (Scale.Tick tick : yScale.ticks()) {
      double y = y(tick.value());
      canvas.stroke(new Line2D.Double(plot.getMinX(), y, plot.getMaxX(), y), GRID, 0.5);
      canvas.stroke(new Line2D.Double(plot.getMinX() - 2, y, plot.getMinX(), y), 0, 0.5);
      canvas.text(tick.label(), plot.getMinX() - 4, y, 1);
    }
    for (int k = 0; k < xLabels.size(); k++) {
      double x = x(xScale.ticks().get(k).value());
      if (!figure.x().swept()) {
        canvas.stroke(new Line2D.Double(x, plot.getMinY(), x, plot.getMaxY()), GRID, 0.5);
      }
      canvas.stroke(new Line2D.Double(x, plot.getMaxY(), x, plot.getMaxY() + 2), 0, 0.5);
      paintRows(canvas, xLabels.get(k), x, plot.getMaxY() + 8);
    }
    canvas.stroke(plot, 0, 0.5);
  }

  private void paintTitles(Canvas canvas) {
    paintRows(canvas, note, centred(Lettering.widest(note)), MARGIN + 1);
    paintRows(canvas, xTitle, plot.getCenterX(), plot.getMaxY() + 10 + labelRows() * ROW);
    for (int row = 0; row < yTitle.size(); row++) {
      canvas.upwardText(yTitle.get(row), (row + 0.7) * ROW, plot.getCenterY());
    }
  }

  /** Returns the x nearest to the plot's centre about which something so wide fits. */
  private double centred(double extent) {
    return Math.max(extent / 2 + 1, Math.min(plot.getCenterX(), width - MARGIN - extent / 2));
  }

  private static void paintRows(Canvas canvas, List<String> rows, double x, double firstY) {
    for (int row = 0; row < rows.size(); row++) {
      canvas.text(rows.get(row), x, firstY + row * ROW, 0.5);
    }
  }

  private void paintIntervals(Canvas canvas, Line line) {
    if (figure.intervals(line) == Intervals.BAND) {
      for (List<Point> outline : figure.bands(line)) {
        List<Point> inside = outline.stream().map(p -> new Point(p.x(), above(p.y()))).toList();
        canvas.fill(path(inside, Joining.STRAIGHT), line.style().rgb(), LineStyle.BAND_OPACITY);
      }
    } else if (figure.intervals(line) == Intervals.BARS) {
      for (Point point : figure.drawn(line)) {
        if (point.hasInterval()) {
          line.style().drawInterval(canvas, x(point.x()), y(above(point.low())), y(point.high()));
        }
      }
    }
  }

  /** Returns an interval's end, or the foot of the axis if it lies below that. */
  double above(double end) {
    return Math.max(yScale.low(), end);
  }

  private Path2D path(List<Point> points, Joining joining) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (Point point : points) {
      if (point.present() && joined) {
        if (joining == Joining.STEPS) {
          path.lineTo(x(point.x()), path.getCurrentPoint().getY());
        }
        path.lineTo(x(point.x()), y(point.y()));
      } else if (point.present()) {
        path.moveTo(x(point.x()), y(point.y()));
      }
      joined = point.present();
    }
    return path;
  }

  private void paintLegend(Canvas canvas) {
    Legend place = figure.appearance().legend();
    if (place == Legend.BELOW) {
      legend.paint(
          canvas, centred(legend.width()) - legend.width() / 2, plot.getMaxY() + titleDepth());
      return;
    }
    double wide = legend.width() + 8;
    double tall = legend.height() + 4;
    double left = place.left() ? plot.getMinX() + 4 : plot.getMaxX() - 4 - wide;
    double top = place.upper() ? plot.getMinY() + 4 : plot.getMaxY() - 4 - tall;
    Rectangle2D box = new Rectangle2D.Double(left, top, wide, tall);
    canvas.fill(box, WHITE, 1);
    canvas.stroke(box, 0, 0.4);
    legend.paint(canvas, left + 4, top + 2);
  }

  private double x(double value) {
    return plot.getMinX() + xScale.share(xScale.nearby(value)) * plot.getWidth();
  }

  private double y(double value) {
    return plot.getMaxY() - yScale.share(yScale.nearby(value)) * plot.getHeight();
  }
}
