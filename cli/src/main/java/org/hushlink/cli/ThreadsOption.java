package org.hushlink.cli;

import org.hushlink.io.document.Node;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that every command with parallel work shares. */
final class ThreadsOption {
  private static final int MOST = 1024;

  private static final String NAME = "--threads";
  private static final String HELP =
      "Threads to work on; all cores by default. Results do not depend on it.";

  @Option(names = NAME, paramLabel = "N", description = HELP)
  @Nullable String threads;

  /** Adds the flag to a command that has no annotations. */
  static Flag addTo(Syntax syntax) {
    return syntax.add(NAME, "N", HELP);
  }

  int count() {
    return count(threads);
  }

  static int count(@Nullable String given) {
    return given == null
        ? Runtime.getRuntime().availableProcessors()
        : (int) Node.of(NAME, "the count", given).integer(1, MOST);
  }
}
