package org.hushlink.io.array;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open file and the variables in it. Closing it closes {@code file}. */
record Container(List<Variable> variables, Closeable file) implements Closeable {
  /** Listing stops here, so that a file of countless tiny entries is refused quickly. */
  static final int MAX_VARIABLES = 10_000;

  static void checkCount(List<Variable> variables) throws IOException {
    if (variables.size() > MAX_VARIABLES) {
      throw new IOException("it lists more than " + MAX_VARIABLES + " variables");
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
