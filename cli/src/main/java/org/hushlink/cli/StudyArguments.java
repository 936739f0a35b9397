package org.hushlink.cli;

import java.nio.file.Path;
import org.hushlink.io.document.Node;
import org.hushlink.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study file, and the flag that changes its number of trials. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StudyArguments {
  private static final long MOST_TRIALS = 1_000_000_000_000L;

  @Parameters(paramLabel = "STUDY", description = "A study file in YAML or JSON.")
  Path file;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "In place of the study's trials or, if it has that key, its feasibleTrials.")
  @Nullable String trials;

  Study read() {
    if (trials == null) {
      return Study.read(file);
    }
    long count = Node.of("--trials", "the count", trials).integer(1, MOST_TRIALS);
    return Study.read(file).withTrials(count);
  }
}
