package org.hushlink.study.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.figure.Images;

/** The folder that a report goes to, on whatever file system. */
public interface ReportFiles {
  /** Writes a file whole or not at all. */
  void write(String name, byte[] content) throws IOException;

  /** Writes a text file. */
  default void writeText(String name, String text) throws IOException {
    write(name, text.getBytes(UTF_8));
  }

  /** Writes a figure as PNG and as PDF, and adds it to a page. */
  default void writeFigure(String name, Figure figure, String caption, Html page)
      throws IOException {
    byte[] png = Images.png(figure);
    write("figure-" + name + ".png", png);
    write("figure-" + name + ".pdf", Images.pdf(figure));
    page.figure(png, caption, "figure-" + name + ".pdf");
  }
}
