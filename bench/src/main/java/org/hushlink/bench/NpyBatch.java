package org.hushlink.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A workload's gains in NPY files, and the command that solves them. Closing deletes the files. */
final class NpyBatch implements AutoCloseable {
  static final String LAUNCHER = Solver.ROOT.resolve("hushlink").toString();

  private static final Path GAINS = Solver.BUILT.resolve("gains.npy");
  private static final Path EAVESDROPPER = Solver.BUILT.resolve("eavesdropper.npy");

  private final Path results;

  /** Writes the files. The results' format follows the name's ending. */
  NpyBatch(Workload workload, String resultsName) throws IOException {
    results = Solver.BUILT.resolve(resultsName);
    String row = workload.count() + ", " + workload.links();
    try (DoubleFile users = DoubleFile.npy(GAINS, row + ", " + workload.links());
        DoubleFile eavesdropper = DoubleFile.npy(EAVESDROPPER, row)) {
      workload.writeGains(users, eavesdropper);
    }
  }

  /** Returns the time from launch to exit of {@code hushlink solve}. */
  double solve(int threads, String javaOptions) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(LAUNCHER, "solve", "--threads", "" + threads));
    command.addAll(List.of("--gains", GAINS.toString(), "--eavesdropper", EAVESDROPPER.toString()));
    command.addAll(List.of("--noise", "1", "--max-power", "" + Workload.MAX_POWER));
    command.addAll(List.of("--out", results.toString()));
    return seconds(command, javaOptions);
  }

  String resultsText() throws IOException {
    return Files.readString(results);
  }

  static double seconds(List<String> command, String javaOptions)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(Solver.log());
    builder.environment().put("JAVA_OPTS", javaOptions);
    long started = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException("failed: " + String.join(" ", command) + "; see " + Solver.LOG);
    }
    return Timing.since(started);
  }

  @Override
  public void close() throws IOException {
    for (Path file : List.of(GAINS, EAVESDROPPER, results)) {
      Files.deleteIfExists(file);
    }
  }
}
