package org.hushlink.study.figure;

import java.util.List;

/**
 * What a chart shows.
 *
 * @param categories the names at x = 0, 1, ...; none if x is a number, and only then are the points
 *     of a line joined
 */
public record Figure(String xTitle, String yTitle, List<String> categories, List<Line> lines) {
  /** More lines than this could not be told apart. */
  public static final int MAX_LINES = 10;

  /**
   * Points that belong together.
   *
   * @param group chooses the colour and the marker's shape
   * @param variant tells the lines of one group apart, by dashes and filled markers
   */
  public record Line(String name, int group, int variant, List<Point> points) {}

  /** A point with its interval. A NaN y leaves a gap, and NaN ends leave the interval out. */
  public record Point(double x, double y, double low, double high) {}

  /** Returns whether there is nothing to draw. */
  public boolean isEmpty() {
    return points().stream().noneMatch(point -> Double.isFinite(point.y()));
  }

  List<Point> points() {
    return lines.stream().flatMap(line -> line.points().stream()).toList();
  }
}
