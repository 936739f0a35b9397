package org.hushlink.study.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Paints figures as PNG and PDF. */
final class Images {
  private static final double PIXELS_PER_INCH = 300;
  private static final double PIXELS_PER_POINT = PIXELS_PER_INCH / 72;

  static {
    // Nothing here needs a display, and a stale DISPLAY must not end a study at its last step.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private Images() {}

  /** Returns a PNG image with 300 pixels to the inch. */
  static byte[] png(Figure figure) throws IOException {
    Chart chart = layOut(figure);
    double scale = PIXELS_PER_POINT * figure.appearance().zoom();
    BufferedImage image =
        new BufferedImage(
            (int) (chart.width() * scale + 1e-6),
            (int) (chart.height() * scale + 1e-6),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale(scale, scale);
    chart.paint(new GraphicsCanvas(g));
    g.dispose();
    return encode(image);
  }

  /** The file states its resolution, so that a document places it at its true size. */
  private static byte[] encode(BufferedImage image) throws IOException {
    String pixelsPerMetre = Long.toString(Math.round(PIXELS_PER_INCH / 0.0254));
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    resolution.setAttribute("pixelsPerUnitXAxis", pixelsPerMetre);
    resolution.setAttribute("pixelsPerUnitYAxis", pixelsPerMetre);
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode chunks = new IIOMetadataNode("javax_imageio_png_1.0");
    chunks.appendChild(resolution);

    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(chunks.getNodeName(), chunks);
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  /** Returns a vector PDF that needs no fonts. */
  static byte[] pdf(Figure figure) throws IOException {
    Chart chart = layOut(figure);
    try (PDDocument document = new PDDocument()) {
      double zoom = figure.appearance().zoom();
      PDRectangle size =
          new PDRectangle((float) (chart.width() * zoom), (float) (chart.height() * zoom));
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, size);
      g.scale(zoom, zoom);
      chart.paint(new GraphicsCanvas(g));
      g.dispose();
      PDPage page = new PDPage(size);
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(g.getXFormObject());
      }
      document.setDocumentId(0L); // The default is the time of day.
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION); // PDF 1.4, which any TeX reads.
      return bytes.toByteArray();
    }
  }

  static Chart layOut(Figure figure) throws IOException {
    try {
      return new Chart(figure);
    } catch (LinkageError | InternalError | AWTError e) {
      throw new IOException(
          "the CSV files are complete, but this Java cannot draw figures ("
              + (e.getCause() == null ? e : e.getCause())
              + "); install fontconfig, FreeType and a font, and run the same command again",
          e);
    }
  }
}
