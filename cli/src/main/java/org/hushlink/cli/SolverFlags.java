package org.hushlink.cli;

import java.time.Duration;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to solve for and how. */
final class SolverFlags {
  private static final double LONGEST_SECONDS = 1e9;

  @Option(
      names = "--objective",
      paramLabel = "OBJECTIVE",
      completionCandidates = Choices.Objectives.class,
      description =
          "max-min-secrecy (default), sum-secrecy, sum-efficiency, max-min-efficiency or min-power.")
  String objective = Objective.MAX_MIN_SECRECY.key();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      completionCandidates = Choices.Methods.class,
      description =
          "newton (default), path-following (the algorithms of Sheng et al.) or global (slow, but"
              + " proves any objective).")
  String method = Method.NEWTON.key();

  @Option(
      names = "--tolerance",
      paramLabel = "REL",
      description =
          "The relative gap for newton (1e-6) and global (1e-2); the relative improvement for"
              + " path-following (1e-4).")
  @Nullable String tolerance;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stops each solve after this long, with the best powers found so far.")
  @Nullable String timeLimit;

  Objective objective() {
    return Node.of("--objective", "the objective", objective)
        .choice(Objective.values(), Objective::key);
  }

  Options.Builder options() {
    Options.Builder options =
        Options.builder()
            .method(Node.of("--method", "the method", method).choice(Method.values(), Method::key));
    if (tolerance != null) {
      Node node = Node.of("--tolerance", "the tolerance", tolerance);
      try {
        options.tolerance(Units.fraction(node));
      } catch (IllegalArgumentException e) {
        throw node.fault(String.valueOf(e.getMessage()));
      }
    }
    if (timeLimit != null) {
      Node node = Node.of("--time-limit", "the limit", timeLimit);
      double seconds = Units.seconds(node);
      if (seconds <= 0) {
        throw node.badValue("it must be a positive number of seconds");
      }
      options.timeLimit(
          Duration.ofNanos((long) Math.ceil(Math.min(seconds, LONGEST_SECONDS) * 1e9)));
    }
    return options;
  }
}
