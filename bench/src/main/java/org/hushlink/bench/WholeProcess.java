package org.hushlink.bench;

import java.io.IOException;
import java.util.List;
import org.hushlink.solve.Objective;

/** Times the command line from launch to exit: batches from NPY to NPZ, and one small network. */
public final class WholeProcess {
  private static final int ROUNDS = 4;
  private static final double PEER_SECONDS = 3;

  private WholeProcess() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String example = Solver.ROOT.resolve("examples/two-links.yaml").toString();
    double[] ours = new double[11];
    double[] scipy = new double[ours.length];
    for (int run = 0; run < ours.length; run++) {
      ours[run] = NpyBatch.seconds(List.of(NpyBatch.LAUNCHER, "solve", example), "");
      scipy[run] = NpyBatch.seconds(List.of("/usr/bin/python3", "-c", "import scipy.optimize"), "");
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
    batch(10, (int) Timing.scaled(400_000));
    batch(100, (int) Timing.scaled(3000));
  }

  private static Workload workload(int links, int count) {
    return Workload.paper(Objective.MAX_MIN_SECRECY, Workload.Knowledge.PERFECT, links, count);
  }

  private static void batch(int links, int count) throws IOException, InterruptedException {
    Workload sample = workload(links, count / 20 + 1);
    double peer = Double.POSITIVE_INFINITY;
    double one = peer;
    double two = peer;
    try (NpyBatch batch = new NpyBatch(workload(links, count), "results.npz")) {
      for (int round = 0; round < ROUNDS; round++) {
        List<Solver.Attempt> made = Solver.NLOPT.run(sample, 0, Timing.scaled(PEER_SECONDS));
        peer = Math.min(peer, made.stream().mapToDouble(a -> a.seconds).average().orElseThrow());
        one = Math.min(one, batch.solve(1, "") / count);
        two = Math.min(two, batch.solve(2, "") / count);
      }
    }
    Timing.row(
        Timing.digits(count) + " of " + links + " links",
        Timing.duration(peer),
        Timing.duration(one),
        Timing.digits(peer / one),
        Timing.duration(two),
        Timing.digits(one / two));
  }
}
