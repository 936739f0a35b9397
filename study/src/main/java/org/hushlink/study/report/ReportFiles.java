package org.hushlink.study.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** The folder that a report goes to, on whatever file system. */
public interface ReportFiles {
  /** Writes a file whole or not at all. */
  void write(String name, byte[] content) throws IOException;

  /** Writes a text file. */
  default void writeText(String name, String text) throws IOException {
    write(name, text.getBytes(UTF_8));
  }
}
