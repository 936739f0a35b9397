package org.hushlink.study.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a chart shows.
 *
 * @param note a line above the plot, such as which draws it covers; may be empty
 */
public record Figure(
    FigureAxis x, FigureAxis y, List<Line> lines, String note, Appearance appearance) {
  /** More lines than this could not be told apart. */
  public static final int MAX_LINES = 10;

  /** A line with more points has a marker on only a few of them. */
  private static final int MOST_MARKERS = 15;

  private static final int SPARSE_MARKERS = 6;

  /** How the points of a line are joined, in their order. */
  public enum Joining {
    STRAIGHT,
    /** Level up to the next point's x, and then upright. */
    STEPS,
    NONE
  }

  /** Points that belong together. Without a name, the line is not in the legend. */
  public record Line(String name, LineStyle style, Joining joining, List<Point> points) {}

  /** A point with its interval. A NaN y leaves a gap, and NaN ends leave the interval out. */
  public record Point(double x, double y, double low, double high) {
    /** Separates two parts of a line. */
    public static final Point GAP = new Point(Double.NaN, Double.NaN);

    /** Makes a point without an interval. */
    public Point(double x, double y) {
      this(x, y, Double.NaN, Double.NaN);
    }

    boolean present() {
      return Double.isFinite(x) && Double.isFinite(y);
    }

    boolean hasInterval() {
      return present() && low < high;
    }
  }

  /** Returns whether there is nothing to draw. */
  public boolean isEmpty() {
    return lines.stream().flatMap(line -> drawn(line).stream()).noneMatch(Point::present);
  }

  /** Returns how many points have no place on a logarithmic axis. */
  public long pointsOffLogAxes() {
    // Steps that start from zero lose nothing: the first that is drawn stands at its full height.
    return lines.stream()
        .filter(line -> line.joining() != Joining.STEPS)
        .flatMap(line -> line.points().stream())
        .filter(this::offLogAxes)
        .count();
  }

  private boolean offLogAxes(Point point) {
    return (x.isLogarithmic() && point.x() <= 0) || (y.isLogarithmic() && point.y() <= 0);
  }

  /** Returns a line's points where they are drawn. Within a category, lines stand side by side. */
  List<Point> drawn(Line line) {
    double place = lines.indexOf(line) - (lines.size() - 1) / 2.0;
    double shift = x.categories().isEmpty() ? 0 : place * 0.6 / lines.size();
    return line.points().stream()
        .map(p -> offLogAxes(p) ? Point.GAP : new Point(p.x() + shift, p.y(), p.low(), p.high()))
        .toList();
  }

  /** Returns all points that are drawn. */
  List<Point> points() {
    return lines.stream().flatMap(line -> drawn(line).stream()).filter(Point::present).toList();
  }

  /** Returns which of a line's points have a marker. Those of dense lines are staggered. */
  List<Integer> marked(Line line) {
    int count = line.points().size();
    if (line.joining() == Joining.NONE || count <= MOST_MARKERS) {
      return IntStream.range(0, count).boxed().toList();
    }
    double offset = (lines.indexOf(line) + 0.5) / lines.size();
    return IntStream.range(0, SPARSE_MARKERS)
        .mapToObj(k -> (int) ((k + offset) * count / SPARSE_MARKERS))
        .toList();
  }

  /** Returns how a line shows its intervals: a band needs neighbours to be joined to. */
  Appearance.Intervals intervals(Line line) {
    boolean alone = line.joining() == Joining.NONE || line.points().size() == 1;
    return alone && appearance.intervals() == Appearance.Intervals.BAND
        ? Appearance.Intervals.BARS
        : appearance.intervals();
  }

  /** Returns the outline of each unbroken piece of a line's band: out above, and back below. */
  List<List<Point>> bands(Line line) {
    List<List<Point>> outlines = new ArrayList<>();
    List<Point> outline = new ArrayList<>();
    for (Point point : drawn(line)) {
      if (point.present() && !Double.isNaN(point.low())) {
        if (outline.isEmpty()) {
          outlines.add(outline);
        }
        int middle = outline.size() / 2;
        outline.add(middle, new Point(point.x(), point.low()));
        outline.add(middle, new Point(point.x(), point.high()));
      } else {
        outline = new ArrayList<>();
      }
    }
    return outlines;
  }

  /** Returns the lines that the legend names. */
  List<Line> named() {
    return appearance.legend() == Appearance.Legend.NONE
        ? List.of()
        : lines.stream().filter(line -> !line.name().isEmpty()).toList();
  }

  /** Returns every piece of text but the numbers. */
  List<String> texts() {
    List<String> all = new ArrayList<>(List.of(x.title(), y.title(), note));
    all.addAll(x.categories());
    named().forEach(line -> all.add(line.name()));
    return all;
  }
}
