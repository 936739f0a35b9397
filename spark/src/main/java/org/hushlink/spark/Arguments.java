package org.hushlink.spark;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.plan.Plan;

/** What follows the jar on the spark-submit line. */
record Arguments(String study, Optional<String> out, Optional<Node> trials, double taskSeconds) {
  static final String USAGE =
      """
      Usage: spark-submit [Spark's options] hushlink-spark.jar STUDY [--out DIR] [--trials N] [--task-time TIME]
      Runs a study on Spark's executors, or resumes it.
        STUDY             A study file on the driver's machine.
        --out DIR         A folder on any file system that Spark can reach; out/NAME by default.
        --trials N        In place of the study's trials or, if it has that key, its feasibleTrials.
        --task-time TIME  About how long each task runs; 10s by default. Results do not depend on it.
      """;

  static Arguments parse(String... words) {
    String study = null;
    String out = null;
    Node trials = null;
    double taskSeconds = 10;
    Deque<String> rest = new ArrayDeque<>(List.of(words));
    while (!rest.isEmpty()) {
      String word = rest.remove();
      switch (word.split("=", 2)[0]) {
        case "--out" -> out = value(word, rest);
        case "--trials" -> trials = Node.of("--trials", "the count", value(word, rest));
        case "--task-time" -> taskSeconds = seconds(value(word, rest));
        default -> {
          if (word.startsWith("-") || study != null) {
            throw misuse("unexpected argument " + SafeText.quote(word));
          }
          study = word;
        }
      }
    }
    if (study == null) {
      throw misuse("the study file is missing");
    }
    return new Arguments(study, Optional.ofNullable(out), Optional.ofNullable(trials), taskSeconds);
  }

  /** Reads the study. */
  Plan plan() {
    Plan plan = Plan.read(Path.of(study));
    return trials.map(plan::withTrials).orElse(plan);
  }

  /** Returns the study's folder. */
  String folder(Plan plan) {
    return out.orElseGet(() -> plan.defaultFolder().toString());
  }

  private static String value(String option, Deque<String> rest) {
    String value = option.contains("=") ? option.split("=", 2)[1] : rest.poll();
    if (value == null || value.isEmpty()) {
      throw misuse(option + " needs a value");
    }
    return value;
  }

  private static double seconds(String text) {
    Node time = Node.of("--task-time", "the time", text);
    if (Units.seconds(time) <= 0) {
      throw time.badValue("it must be positive, such as 10s");
    }
    return Units.seconds(time);
  }

  private static BadInputException misuse(String fault) {
    return new BadInputException(fault + "; after the jar, write STUDY --out DIR, or see --help");
  }
}
