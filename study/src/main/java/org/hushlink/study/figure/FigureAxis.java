package org.hushlink.study.figure;

import java.util.List;

/**
 * What is asked of one axis of a figure.
 *
 * @param categories the names at 0, 1, ...; none if the axis holds numbers
 * @param swept whether the ticks stand at the points, where there is room
 * @param min NaN to fit the points, as for {@code max}
 */
public record FigureAxis(
    String title, List<String> categories, boolean swept, Spacing spacing, double min, double max) {

  /** How numbers are spaced along an axis. */
  public enum Spacing {
    /** Linear, but for swept values that go by decades. */
    AUTO,
    LINEAR,
    LOG
  }

  /** Returns an axis of numbers that fits the points. */
  public static FigureAxis of(String title) {
    return new FigureAxis(title, List.of(), false, Spacing.AUTO, Double.NaN, Double.NaN);
  }

  /** Returns an axis of swept numbers, or of the categories if there are any. */
  public static FigureAxis swept(String title, List<String> categories) {
    return new FigureAxis(title, categories, true, Spacing.AUTO, Double.NaN, Double.NaN);
  }

  /** Returns an axis of counts that fits the points. */
  public static FigureAxis counting(String title, boolean logarithmic) {
    Spacing spacing = logarithmic ? Spacing.LOG : Spacing.AUTO;
    return new FigureAxis(title, List.of(), false, spacing, Double.NaN, Double.NaN);
  }

  /** Returns this axis between other limits. */
  public FigureAxis between(double least, double most) {
    return new FigureAxis(title, categories, swept, spacing, least, most);
  }

  boolean isLogarithmic() {
    return spacing == Spacing.LOG;
  }
}
