package org.hushlink.cli;

import java.time.Duration;
import java.util.Arrays;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;

/** The flags that say what to solve for and how. */
final class SolverFlags {
  private static final double LONGEST_SECONDS = 1e9;

  private final Flag objective;
  private final Flag method;
  private final Flag tolerance;
  private final Flag timeLimit;

  SolverFlags(Syntax syntax) {
    objective =
        syntax.add(
            "--objective",
            "OBJECTIVE",
            "max-min-secrecy (default), sum-secrecy, proportional-fair, sum-efficiency,"
                + " sum-link-efficiency, max-min-efficiency or min-power; without an eavesdropper"
                + " also sum-rate and max-min-rate.",
            Arrays.stream(Objective.values()).map(Objective::key).toArray(String[]::new));
    method =
        syntax.add(
            "--method",
            "METHOD",
            "newton (default), path-following (the algorithms of Sheng et al.) or global (slow, but"
                + " proves any objective).",
            Arrays.stream(Method.values()).map(Method::key).toArray(String[]::new));
    tolerance =
        syntax.add(
            "--tolerance",
            "REL",
            "The relative gap for newton (1e-6) and global (1e-2); the relative improvement for"
                + " path-following (1e-4).");
    timeLimit =
        syntax.add(
            "--time-limit",
            "SECONDS",
            "Stops each solve after this long, with the best powers found so far.");
  }

  Objective objective() {
    return objective
        .node("the objective", Objective.MAX_MIN_SECRECY.key())
        .choice(Objective.values(), Objective::key);
  }

  Options.Builder options() {
    Method chosen =
        method.node("the method", Method.NEWTON.key()).choice(Method.values(), Method::key);
    Options.Builder options = Options.builder().method(chosen);
    Node gap = tolerance.node("the tolerance");
    if (gap != null) {
      try {
        options.tolerance(Units.fraction(gap));
      } catch (IllegalArgumentException e) {
        throw gap.fault(String.valueOf(e.getMessage()));
      }
    }
    Node limit = timeLimit.node("the limit");
    if (limit != null) {
      double seconds = Units.seconds(limit);
      if (seconds <= 0) {
        throw limit.badValue("it must be a positive number of seconds");
      }
      options.timeLimit(
          Duration.ofNanos((long) Math.ceil(Math.min(seconds, LONGEST_SECONDS) * 1e9)));
    }
    return options;
  }
}
