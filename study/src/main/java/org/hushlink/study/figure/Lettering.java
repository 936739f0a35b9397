package org.hushlink.study.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Text as outlines, so that a PDF needs no font. The face is the Liberation Sans inside PDFBox,
 * which is the same on every machine; text that it cannot show falls back on the system's fonts. An
 * underscore after a Greek letter starts a subscript.
 */
final class Lettering {
  /** The size in points, for a figure printed one column wide. */
  static final double SIZE = 8;

  private static final String FACE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Outlines are taken at a large size and scaled down, which keeps hinting out of them. */
  private static final float DESIGN_SIZE = 200;

  private static final Pattern SUBSCRIPT = Pattern.compile("(?<=\\p{IsGreek})_(\\p{Alnum}+)");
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

  /** Letters at the design size, from the origin on, and how far they advance. */
  private static final class Outline {
    final Path2D shape = new Path2D.Double();
    double advance;

    Outline(String text) {
      Font font = BUNDLED.canDisplayUpTo(text) < 0 ? BUNDLED : SYSTEM;
      Matcher subscript = SUBSCRIPT.matcher(text);
      int done = 0;
      while (subscript.find()) {
        append(text.substring(done, subscript.start()), font, 0);
        append(subscript.group(1), font.deriveFont(0.72f * DESIGN_SIZE), 0.2 * DESIGN_SIZE);
        done = subscript.end();
      }
      append(text.substring(done), font, 0);
    }

    private void append(String text, Font font, double drop) {
      if (!text.isEmpty()) {
        TextLayout run = new TextLayout(text, font, CONTEXT);
        shape.append(run.getOutline(AffineTransform.getTranslateInstance(advance, drop)), false);
        advance += run.getAdvance();
      }
    }
  }

  static double width(String text) {
    return new Outline(text).advance * SIZE / DESIGN_SIZE;
  }

  /** Draws text centred on y, with a share of its width (0, 0.5 or 1) to the left of x. */
  static void draw(Graphics2D g, String text, double x, double y, double align) {
    Outline outline = new Outline(text);
    AffineTransform place = AffineTransform.getTranslateInstance(x, y + 0.35 * SIZE);
    place.scale(SIZE / DESIGN_SIZE, SIZE / DESIGN_SIZE);
    place.translate(-align * outline.advance, 0);
    g.setColor(Color.BLACK);
    g.fill(place.createTransformedShape(outline.shape));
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
