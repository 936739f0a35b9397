package org.hushlink.study.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Text as outlines, so that a PDF needs no font. The face is the Liberation Sans inside PDFBox,
 * which is the same on every machine; text that it cannot show falls back on the system's fonts.
 */
final class Lettering {
  /** The size in points, for a figure printed one column wide. */
  static final double SIZE = 8;

  private static final String FACE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Outlines are taken at a large size and scaled down, which keeps hinting out of them. */
  private static final float DESIGN_SIZE = 200;

  private static final int LONGEST = 200;
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, (int) DESIGN_SIZE);
  private static final Font BUNDLED = load();

  private Lettering() {}

  private static Font load() {
    try (InputStream face = PDDocument.class.getResourceAsStream(FACE)) {
      return face == null
          ? SYSTEM
          : Font.createFont(Font.TRUETYPE_FONT, face).deriveFont(DESIGN_SIZE);
    } catch (IOException | FontFormatException e) {
      return SYSTEM;
    }
  }

  private static TextLayout layout(String text) {
    return new TextLayout(
        text.isEmpty() ? " " : text, BUNDLED.canDisplayUpTo(text) < 0 ? BUNDLED : SYSTEM, CONTEXT);
  }

  static double width(String text) {
    return layout(text).getAdvance() * SIZE / DESIGN_SIZE;
  }

  /** Draws text centred on y, with a share of its width (0, 0.5 or 1) to the left of x. */
  static void draw(Graphics2D g, String text, double x, double y, double align) {
    AffineTransform place =
        AffineTransform.getTranslateInstance(x - align * width(text), y + 0.35 * SIZE);
    place.scale(SIZE / DESIGN_SIZE, SIZE / DESIGN_SIZE);
    g.setColor(Color.BLACK);
    g.fill(layout(text).getOutline(place));
  }

  /** Breaks text into lines that fit a width, between words where it can. */
  static List<String> wrap(String text, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.length() > LONGEST ? text.substring(0, LONGEST) + "\u2026" : text;
    while (rest.length() > 1 && width(rest) > width) {
      int fits = 1;
      while (width(rest.substring(0, fits + 1)) <= width) {
        fits++;
      }
      int space = rest.lastIndexOf(' ', fits);
      int cut = space > 0 ? space : fits;
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut).stripLeading();
    }
    lines.add(rest);
    return lines;
  }
}
