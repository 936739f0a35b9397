package org.hushlink.bench;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The contestants. Each runs in a process of its own, on one thread, for a limited time. */
enum Solver {
  NEWTON("newton"),
  NLOPT("NLopt"),
  SCIPY("SciPy"),
  IPOPT("IPOPT"),
  PATH_FOLLOWING("path-following");

  /** The repository, as bench/run gives it. */
  static final Path ROOT = Path.of(System.getProperty("hushlink.root", "."));

  static final Path BUILT = ROOT.resolve("bench/target");

  /** What the contestants write to standard error. */
  static final Path LOG = BUILT.resolve("contestants.log");

  final String label;

  Solver(String label) {
    this.label = label;
  }

  static ProcessBuilder.Redirect log() {
    return ProcessBuilder.Redirect.appendTo(LOG.toFile());
  }

  /** What a solver did with one network. Without an allocation the powers are NaN. */
  static final class Attempt {
    final double seconds;
    final double iterations;
    final double[] powers;

    Attempt(DoubleBuffer numbers, int links) {
      seconds = numbers.get();
      iterations = numbers.get();
      powers = new double[links];
      numbers.get(powers);
    }
  }

  /**
   * Returns the attempts on as many of the first networks as the time allowed. Only Java solvers
   * warm up.
   */
  List<Attempt> run(Workload workload, double warmUpSeconds, double seconds)
      throws IOException, InterruptedException {
    Path input = BUILT.resolve("workload.bin");
    Path output = BUILT.resolve("attempts.bin");
    Files.deleteIfExists(output);
    List<String> command = command(workload, warmUpSeconds, input);
    command.addAll(List.of(output.toString(), "" + seconds));
    Process process = new ProcessBuilder(command).inheritIO().redirectError(log()).start();
    if (process.waitFor() != 0) {
      throw new IOException(label + " failed: " + String.join(" ", command) + "; see " + LOG);
    }
    List<Attempt> attempts = new ArrayList<>();
    for (DoubleBuffer numbers = DoubleFile.read(output); numbers.hasRemaining(); ) {
      attempts.add(new Attempt(numbers, workload.links()));
    }
    return attempts;
  }

  private List<String> command(Workload workload, double warmUpSeconds, Path input)
      throws IOException {
    List<String> command = new ArrayList<>();
    switch (this) {
      case NLOPT -> command.add(BUILT.resolve("nlopt").toString());
      case IPOPT -> command.add(BUILT.resolve("ipopt").toString());
      case SCIPY -> {
        command.addAll(List.of("/usr/bin/python3", "-W", "ignore"));
        command.add(ROOT.resolve("bench/peers/slsqp.py").toString());
        command.add(BUILT.resolve("problem.so").toString());
      }
      default -> {
        command.addAll(
            Contestant.javaCommand(System.getProperty("java.class.path"), JavaRunner.class));
        command.addAll(List.of(name(), "" + warmUpSeconds));
        command.addAll(workload.arguments());
        return command;
      }
    }
    workload.write(input);
    command.add(input.toString());
    return command;
  }
}
