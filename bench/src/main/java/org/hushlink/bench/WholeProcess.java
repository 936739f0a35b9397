package org.hushlink.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.solve.Objective;

/** Times the command line from launch to exit: batches from NPY to NPZ, and one small network. */
public final class WholeProcess {
  private static final String LAUNCHER = Solver.ROOT.resolve("hushlink").toString();
  private static final Path GAINS = Solver.BUILT.resolve("gains.npy");
  private static final Path TAP = Solver.BUILT.resolve("eavesdropper.npy");
  private static final Path RESULTS = Solver.BUILT.resolve("results.npz");

  private WholeProcess() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String example = Solver.ROOT.resolve("examples/two-links.yaml").toString();
    double[] ours = new double[15];
    double[] scipy = new double[ours.length];
    for (int run = 0; run < ours.length; run++) {
      ours[run] = seconds(List.of(LAUNCHER, "solve", example));
      scipy[run] = seconds(List.of("/usr/bin/python3", "-c", "import scipy.optimize"));
    }
    Timing.header("Cold start", "Median of " + ours.length);
    Timing.row("hushlink solve", Timing.duration(Timing.median(ours)));
    Timing.row("import scipy.optimize", Timing.duration(Timing.median(scipy)));
    Timing.header(
        "Batch",
        "NLopt, a network",
        "One thread, a network",
        "NLopt / ours",
        "Two threads, a network",
        "Speed-up");
    batch(10, 400_000);
    batch(100, 3000);
  }

  private static void batch(int links, int count) throws IOException, InterruptedException {
    Workload sample =
        new Workload(Objective.MAX_MIN_SECRECY, Workload.Knowledge.PERFECT, links, count / 20);
    try (DoubleFile gains = DoubleFile.npy(GAINS, count + ", " + links + ", " + links);
        DoubleFile tap = DoubleFile.npy(TAP, count + ", " + links)) {
      for (int k = 0; k < count; k++) {
        double[][] rows = sample.gains(k);
        for (int i = 0; i <= links; i++) {
          (i < links ? gains : tap).write(rows[i]);
        }
      }
    }
    double peer = Double.POSITIVE_INFINITY;
    double one = peer;
    double two = peer;
    for (int round = 0; round < Timing.ROUNDS; round++) {
      List<Solver.Attempt> made = Solver.NLOPT.run(sample, 15);
      peer = Math.min(peer, made.stream().mapToDouble(a -> a.seconds).average().orElseThrow());
      one = Math.min(one, seconds(solveBatch(1)) / count);
      two = Math.min(two, seconds(solveBatch(2)) / count);
    }
    Timing.row(
        Timing.digits(count) + " of " + links + " links",
        Timing.duration(peer),
        Timing.duration(one),
        Timing.digits(peer / one),
        Timing.duration(two),
        Timing.digits(one / two));
    for (Path file : List.of(GAINS, TAP, RESULTS)) {
      Files.delete(file);
    }
  }

  private static List<String> solveBatch(int threads) {
    List<String> command = new ArrayList<>(List.of(LAUNCHER, "solve", "--threads", "" + threads));
    command.addAll(List.of("--gains", GAINS.toString(), "--eavesdropper", TAP.toString()));
    command.addAll(List.of("--noise", "1", "--max-power", "" + Workload.MAX_POWER));
    command.addAll(List.of("--out", RESULTS.toString()));
    return command;
  }

  private static double seconds(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    long started = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException("failed: " + String.join(" ", command));
    }
    return Timing.since(started);
  }
}
