package org.hushlink.study.figure;

/**
 * A figure's size and furniture. Lengths are points, 72 to the inch.
 *
 * @param height NaN to suit the width
 * @param map whether a unit is as long on one axis as on the other
 */
public record Appearance(
    double width, double height, double fontSize, Legend legend, Intervals intervals, boolean map) {
  /** One column of a journal: 3.5 inches. */
  public static final double COLUMN = 252;

  /** The size of the lettering unless another is asked for. */
  public static final double FONT_SIZE = 8;

  /** Where the legend stands. Below the plot, it can hide nothing. */
  public enum Legend {
    BELOW,
    UPPER_LEFT,
    UPPER_RIGHT,
    LOWER_LEFT,
    LOWER_RIGHT,
    NONE;

    boolean left() {
      return this == UPPER_LEFT || this == LOWER_LEFT;
    }

    boolean upper() {
      return this == UPPER_LEFT || this == UPPER_RIGHT;
    }
  }

  /** How intervals are shown. */
  public enum Intervals {
    BARS,
    BAND,
    NONE
  }

  /** Returns how much larger than its layout, which has 8-point lettering, the figure is drawn. */
  double zoom() {
    return fontSize / FONT_SIZE;
  }
}
