package org.hushlink.study.figure;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** What a chart is painted on. Lengths are points from the upper left, and colours 0xRRGGBB. */
interface Canvas {
  /** Draws a line, with dashes and gaps of the given lengths, or none if it is solid. */
  void stroke(Shape shape, int colour, double width, float... dashes);

  void fill(Shape shape, int colour, double opacity);

  /** Writes text centred on y, with a share of its width (0, 0.5 or 1) to the left of x. */
  void text(String text, double x, double y, double align);

  /** Writes text upwards, centred on a point. */
  void upwardText(String text, double x, double y);

  /** Shows only what a painting puts inside an area. */
  void clipped(Rectangle2D area, Runnable painting);
}
