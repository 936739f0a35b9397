package org.hushlink.study.figure;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.StringJoiner;
import org.hushlink.io.text.Numbers;

/** Paints as SVG, in which text stays text that a drawing program can edit. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();

  private SvgCanvas() {}

  static String of(Chart chart, double zoom) {
    SvgCanvas canvas = new SvgCanvas();
    chart.paint(canvas);
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%spt" height="%spt" viewBox="0 0 %s %s"
             font-family="Liberation Sans, Arial, Helvetica, sans-serif" font-size="%s"
             stroke-linejoin="round" xml:space="preserve">
        %s</svg>
        """
        .formatted(
            number(chart.width() * zoom),
            number(chart.height() * zoom),
            number(chart.width()),
            number(chart.height()),
            number(Lettering.SIZE),
            canvas.svg);
  }

  @Override
  public void stroke(Shape shape, int colour, double width, float... dashes) {
    StringJoiner pattern = new StringJoiner(" ", " stroke-dasharray=\"", "\"").setEmptyValue("");
    for (float length : dashes) {
      pattern.add(number(length));
    }
    String pen = "fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s";
    path(shape, pen.formatted(colour(colour), number(width), pattern));
  }

  @Override
  public void fill(Shape shape, int colour, double opacity) {
    String seeThrough = opacity < 1 ? " fill-opacity=\"" + number(opacity) + "\"" : "";
    path(shape, "fill=\"" + colour(colour) + "\"" + seeThrough);
  }

  @Override
  public void text(String text, double x, double y, double align) {
    String anchor = align == 0 ? "start" : align == 1 ? "end" : "middle";
    String place = "x=\"%s\" y=\"%s\" text-anchor=\"%s\"";
    text(text, place.formatted(number(x), number(y + Lettering.BASELINE), anchor));
  }

  @Override
  public void upwardText(String text, double x, double y) {
    String place = "transform=\"translate(%s %s) rotate(-90)\" text-anchor=\"middle\"";
    text(text, place.formatted(number(x + Lettering.BASELINE), number(y)));
  }

  private void text(String text, String place) {
    svg.append("<text ").append(place).append('>');
    for (Lettering.Span span : Lettering.spans(text)) {
      String safe = span.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      svg.append(
          span.subscript()
              ? "<tspan baseline-shift=\"sub\" font-size=\"72%\">" + safe + "</tspan>"
              : safe);
    }
    svg.append("</text>\n");
  }

  @Override
  public void clipped(Rectangle2D area, Runnable painting) {
    String id = "clip" + svg.length();
    svg.append("<clipPath id=\"").append(id).append("\">");
    fill(area, 0, 1);
    svg.append("</clipPath>\n<g clip-path=\"url(#").append(id).append(")\">\n");
    painting.run();
    svg.append("</g>\n");
  }

  private void path(Shape shape, String paint) {
    StringBuilder steps = new StringBuilder();
    double[] to = new double[6];
    for (PathIterator path = shape.getPathIterator(null, 0.01); !path.isDone(); path.next()) {
      int step = path.currentSegment(to);
      if (step == PathIterator.SEG_CLOSE) {
        steps.append('Z');
      } else {
        steps.append(step == PathIterator.SEG_MOVETO ? 'M' : 'L');
        steps.append(number(to[0])).append(' ').append(number(to[1]));
      }
    }
    svg.append("<path d=\"").append(steps).append("\" ").append(paint).append("/>\n");
  }

  private static String colour(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour);
  }

  static String number(double value) {
    return Numbers.text(Math.rint(value * 100) / 100);
  }
}
