package org.hushlink.study.figure;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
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
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.hushlink.io.text.SafeText;

/**
 * Text as outlines, so that a PDF needs no font. The face is the Liberation Sans inside PDFBox,
 * which is the same on every machine; text that it cannot show falls back on the system's fonts. An
 * underscore after a Greek letter starts a subscript.
 */
final class Lettering {
  /** The size in points at which charts are laid out. */
  static final double SIZE = Appearance.FONT_SIZE;

  /** The height of a line of text. */
  static final double ROW = 1.3 * SIZE;

  /** How far below the middle of a line its letters stand. */
  static final double BASELINE = 0.35 * SIZE;

  private static final String FACE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Outlines are taken at a large size and scaled down, which keeps hinting out of them. */
  private static final float DESIGN_SIZE = 200;

  private static final Pattern SUBSCRIPT = Pattern.compile("(?<=\\p{IsGreek})_(\\p{Alnum}+)");
  private static final int LONGEST = 200;
  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, (int) DESIGN_SIZE);
  private static final Font BUNDLED = load();

  /** A piece of text that is set one way. */
  record Span(String text, boolean subscript) {}

  private Lettering() {}

  /** Returns text without the characters that XML forbids or that have no shape. */
  static String printable(String text) {
    return SafeText.terminal(text).replaceAll("[\\p{Cs}\\x{fffe}\\x{ffff}]", "\ufffd");
  }

  static List<Span> spans(String given) {
    String text = printable(given);
    List<Span> spans = new ArrayList<>();
    Matcher subscript = SUBSCRIPT.matcher(text);
    int done = 0;
    while (subscript.find()) {
      spans.add(new Span(text.substring(done, subscript.start()), false));
      spans.add(new Span(subscript.group(1), true));
      done = subscript.end();
    }
    spans.add(new Span(text.substring(done), false));
    return spans;
  }

  private static Font fontFor(String text) {
    return BUNDLED.canDisplayUpTo(text) < 0 ? BUNDLED : SYSTEM;
  }

  /** Returns the characters of a text that would be drawn as boxes. */
  static IntStream missing(String text) {
    Font font = fontFor(text);
    return text.codePoints().filter(letter -> !font.canDisplay(letter));
  }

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
      Font font = fontFor(printable(text));
      for (Span span : spans(text)) {
        if (span.subscript()) {
          append(span.text(), font.deriveFont(0.72f * DESIGN_SIZE), 0.2 * DESIGN_SIZE);
        } else {
          append(span.text(), font, 0);
        }
      }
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

  static double widest(List<String> texts) {
    return texts.stream().mapToDouble(Lettering::width).max().orElse(0);
  }

  /** Returns text centred on y, with a share of its width (0, 0.5 or 1) to the left of x. */
  static Shape outline(String text, double x, double y, double align) {
    Outline outline = new Outline(text);
    AffineTransform place = AffineTransform.getTranslateInstance(x, y + BASELINE);
    place.scale(SIZE / DESIGN_SIZE, SIZE / DESIGN_SIZE);
    place.translate(-align * outline.advance, 0);
    return place.createTransformedShape(outline.shape);
  }

  /** Breaks text into lines that fit a width, between words where it can. No text gives none. */
  static List<String> wrap(String text, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.length() > LONGEST ? text.substring(0, LONGEST) + "\u2026" : text;
    while (!rest.isEmpty()) {
      int cut = rest.length();
      if (width(rest) > width) {
        int fits = rest.offsetByCodePoints(0, 1);
        while (fits < rest.length()
            && width(rest.substring(0, rest.offsetByCodePoints(fits, 1))) <= width) {
          fits = rest.offsetByCodePoints(fits, 1);
        }
        int space = rest.lastIndexOf(' ', fits);
        int word = Math.max(space, rest.lastIndexOf('-', fits - 1) + 1);
        cut = word > 0 ? word : fits;
      }
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut).stripLeading();
    }
    return lines;
  }
}
