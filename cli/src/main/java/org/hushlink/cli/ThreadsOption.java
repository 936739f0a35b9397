package org.hushlink.cli;

import org.hushlink.io.document.Node;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that every command with parallel work shares. */
final class ThreadsOption {
  private static final int MOST = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to work on; all cores by default. Results do not depend on it.")
  @Nullable String threads;

  int count() {
    return threads == null
        ? Runtime.getRuntime().availableProcessors()
        : (int) Node.of("--threads", "the count", threads).integer(1, MOST);
  }
}
