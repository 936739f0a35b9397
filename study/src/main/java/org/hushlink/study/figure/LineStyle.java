package org.hushlink.study.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;

/**
 * The look of one line. No two lines of a figure share both marker and dashes, so colour is never
 * needed to tell them apart. Markers are open, so that lines that coincide all show, but for those
 * of every second variant.
 */
record LineStyle(int group, int dash, boolean filled) {
  /** Okabe and Ito's colours for colour-blind readers, less yellow, then three dark ones. */
  private static final int[] COLOURS = {
    0x000000, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x777777, 0x882255,
    0x332288
  };

  private static final float[][] DASHES = {
    {1, 0},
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

  /** A marker as a polygon whose corners lie alternately on two circles. */
  private record Marker(int corners, double degrees, double outer, double inner) {}

  private static final Marker[] MARKERS = {
    new Marker(32, 0, 2.3, 2.3), // circle
    new Marker(4, 45, 2.9, 2.9), // square
    new Marker(3, 90, 3.1, 3.1), // triangle
    new Marker(4, 90, 3, 2.4), // diamond
    new Marker(3, 270, 3.1, 3.1),
    new Marker(10, 90, 3.4, 1.5), // star
    new Marker(3, 180, 3.1, 3.1),
    new Marker(3, 0, 3.1, 3.1),
    new Marker(8, 45, 3.5, 1.2), // cross
    new Marker(8, 0, 3.5, 1.2) // plus
  };

  static LineStyle of(Figure figure, Figure.Line line) {
    boolean variants = figure.lines().stream().anyMatch(other -> other.variant() > 0);
    return new LineStyle(
        line.group(), variants ? line.variant() : line.group(), line.variant() % 2 == 1);
  }

  void drawLine(Graphics2D g, Shape line) {
    g.setColor(new Color(COLOURS[group]));
    float[] dashes = dash == 0 ? null : DASHES[dash];
    g.setStroke(new BasicStroke(0.9f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    g.draw(line);
  }

  void drawInterval(Graphics2D g, double x, double from, double to) {
    Path2D bar = new Path2D.Double();
    bar.moveTo(x, from);
    bar.lineTo(x, to);
    for (double end : new double[] {from, to}) {
      bar.moveTo(x - 1.8, end);
      bar.lineTo(x + 1.8, end);
    }
    g.setColor(new Color(COLOURS[group]));
    g.setStroke(new BasicStroke(0.45f));
    g.draw(bar);
  }

  void drawMarker(Graphics2D g, double x, double y) {
    Marker marker = MARKERS[group];
    Path2D outline = new Path2D.Double();
    for (int k = 0; k < marker.corners(); k++) {
      double angle = Math.toRadians(marker.degrees() + 360.0 * k / marker.corners());
      double radius = (k % 2 == 0 ? marker.outer() : marker.inner()) * (filled ? 0.6 : 1);
      double cornerX = x + radius * Math.cos(angle);
      double cornerY = y - radius * Math.sin(angle);
      if (k == 0) {
        outline.moveTo(cornerX, cornerY);
      } else {
        outline.lineTo(cornerX, cornerY);
      }
    }
    outline.closePath();
    g.setColor(new Color(COLOURS[group]));
    if (filled) {
      g.fill(outline);
    }
    g.setStroke(new BasicStroke(0.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    g.draw(outline);
  }
}
