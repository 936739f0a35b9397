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

/** Turns figures into files. The same figure gives the same bytes. */
public final class Images {
  private static final double PIXELS_PER_INCH = 300;
  private static final double PIXELS_PER_POINT = PIXELS_PER_INCH / 72;

  static {
    // Nothing here needs a display, and a stale DISPLAY must not end a study at its last step.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private Images() {}

  /** Returns a PNG image with 300 pixels to the inch. */
  public static byte[] png(Figure figure) throws IOException {
    Chart chart = layOut(figure);
    BufferedImage image =
        new BufferedImage(
            (int) (Chart.WIDTH * PIXELS_PER_POINT),
            (int) (chart.height() * PIXELS_PER_POINT),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    chart.paint(g);
    g.dispose();
    return encode(image);
  }

  /** The file states its resolution, so that a document places it one column wide. */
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
  public static byte[] pdf(Figure figure) throws IOException {
    Chart chart = layOut(figure);
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, Chart.WIDTH, chart.height());
      chart.paint(g);
      g.dispose();
      PDPage page = new PDPage(new PDRectangle(Chart.WIDTH, chart.height()));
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

  private static Chart layOut(Figure figure) throws IOException {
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
