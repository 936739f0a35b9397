package org.hushlink.study.figure;

import java.awt.Shape;
import java.awt.geom.Path2D;

/**
 * The look of one line. Lines differ in marker or dashes, so colour is never needed to tell them
 * apart. Open markers let lines that coincide all show.
 *
 * @param colour its place in the palette, as {@code dash} is among the dashes; 0 is black and solid
 * @param size the marker's, 1 being usual
 */
public record LineStyle(int colour, int dash, Marker marker, boolean filled, double size) {
  /** A thin grey line without markers, for what only guides the eye. */
  public static final LineStyle GUIDE = new LineStyle(7, 0, Marker.NONE, false, 1);

  /** How much of a line's colour its band has. */
  static final double BAND_OPACITY = 0.13;

  /** Okabe and Ito's colours for colour-blind readers, less yellow, then three dark ones. */
  private static final int[] COLOURS = {
    0x000000, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x777777, 0x882255,
    0x332288
  };

  private static final float[][] DASHES = {
    {},
    {5, 2},
    {1, 1.6f},
    {6, 1.6f, 1, 1.6f},
    {2.6f, 2.6f},
    {9, 2},
    {6, 1.5f, 1, 1.5f, 1, 1.5f},
    {1, 3.5f},
    {9, 2, 3, 2},
    {3, 1}
  };

  /** A polygon whose corners lie alternately on two circles. */
  public enum Marker {
    CIRCLE(32, 0, 2.3, 2.3),
    SQUARE(4, 45, 2.9, 2.9),
    TRIANGLE(3, 90, 3.1, 3.1),
    DIAMOND(4, 90, 3, 2.4),
    TRIANGLE_DOWN(3, 270, 3.1, 3.1),
    STAR(10, 90, 3.4, 1.5),
    TRIANGLE_LEFT(3, 180, 3.1, 3.1),
    TRIANGLE_RIGHT(3, 0, 3.1, 3.1),
    CROSS(8, 45, 3.5, 1.2),
    PLUS(8, 0, 3.5, 1.2),
    NONE(0, 0, 0, 0);

    private final int corners;
    final int degrees;
    private final double outer;
    private final double inner;

    Marker(int corners, int degrees, double outer, double inner) {
      this.corners = corners;
      this.degrees = degrees;
      this.outer = outer;
      this.inner = inner;
    }
  }

  /** Returns one of {@link Figure#MAX_LINES} looks that differ in every way. */
  public static LineStyle of(int index) {
    return new LineStyle(index, index, Marker.values()[index], false, 1);
  }

  /** Returns the colour and marker of a group, with the dashes and filling of one of its lines. */
  public static LineStyle of(int group, int variant) {
    boolean filled = variant % 2 == 1;
    return new LineStyle(group, variant, Marker.values()[group], filled, filled ? 0.6 : 1);
  }

  int rgb() {
    return COLOURS[colour];
  }

  float[] dashes() {
    return DASHES[dash];
  }

  double width() {
    return marker == Marker.NONE ? 0.5 : 0.9;
  }

  void drawLine(Canvas canvas, Shape line) {
    canvas.stroke(line, rgb(), width(), dashes());
  }

  void drawInterval(Canvas canvas, double x, double from, double to) {
    Path2D bar = new Path2D.Double();
    bar.moveTo(x, from);
    bar.lineTo(x, to);
    for (double end : new double[] {from, to}) {
      bar.moveTo(x - 1.8, end);
      bar.lineTo(x + 1.8, end);
    }
    canvas.stroke(bar, rgb(), 0.45);
  }

  void drawMarker(Canvas canvas, double x, double y) {
    if (marker == Marker.NONE) {
      return;
    }
    Path2D outline = new Path2D.Double();
    for (int k = 0; k < marker.corners; k++) {
      double angle = Math.toRadians(marker.degrees + 360.0 * k / marker.corners);
      double radius = (k % 2 == 0 ? marker.outer : marker.inner) * size;
      double cornerX = x + radius * StrictMath.cos(angle);
      double cornerY = y - radius * StrictMath.sin(angle);
      if (k == 0) {
        outline.moveTo(cornerX, cornerY);
      } else {
        outline.lineTo(cornerX, cornerY);
      }
    }
    outline.closePath();
    if (filled) {
      canvas.fill(outline, rgb(), 1);
    }
    canvas.stroke(outline, rgb(), 0.6);
  }
}
