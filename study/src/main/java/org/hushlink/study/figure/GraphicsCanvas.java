package org.hushlink.study.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/** Paints with Java 2D, for PNG and PDF. Text becomes outlines. */
record GraphicsCanvas(Graphics2D g) implements Canvas {
  @Override
  public void stroke(Shape shape, int colour, double width, float... dashes) {
    g.setColor(new Color(colour));
    float[] pattern = dashes.length == 0 ? null : dashes;
    g.setStroke(
        new BasicStroke(
            (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0));
    g.draw(shape);
  }

  @Override
  public void fill(Shape shape, int colour, double opacity) {
    g.setColor(new Color(colour | (int) Math.round(255 * opacity) << 24, true));
    g.fill(shape);
  }

  @Override
  public void text(String text, double x, double y, double align) {
    fill(Lettering.outline(text, x, y, align), 0, 1);
  }

  @Override
  public void upwardText(String text, double x, double y) {
    AffineTransform turn = AffineTransform.getQuadrantRotateInstance(-1, x, y);
    fill(turn.createTransformedShape(Lettering.outline(text, x, y, 0.5)), 0, 1);
  }

  @Override
  public void clipped(Rectangle2D area, Runnable painting) {
    Shape before = g.getClip();
    g.clip(area);
    painting.run();
    g.setClip(before);
  }
}
