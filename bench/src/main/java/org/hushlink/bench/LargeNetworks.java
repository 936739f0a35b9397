package org.hushlink.bench;

import java.io.IOException;
import java.util.regex.Pattern;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;

/**
 * Proves max-min-secrecy on weak links with an eavesdropper, on one thread in a 4 GB heap, at one
 * size and at ten times that: by the whole command from an NPY file, and by a warm library.
 */
public final class LargeNetworks {
  private static final Pattern PROVED = Pattern.compile("\"status\": ?\"optimal\"");

  private record Times(double command, double library) {}

  private LargeNetworks() {}

  /** Takes, optionally, the smaller number of links; it is 1,000 by default. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int links = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    Timing.header("Links", "Whole command", "Warm library");
    try (JavaSide library = new JavaSide()) {
      Times small = measure(library, links, 3, 3);
      Times large = measure(library, 10 * links, 2, 0);
      Timing.row(
          "ratio (target 150)",
          Timing.digits(large.command / small.command),
          Timing.digits(large.library / small.library));
    }
  }

  private static Times measure(JavaSide library, int links, int rounds, double warmUpSeconds)
      throws IOException, InterruptedException {
    Workload workload =
        Workload.paper(Objective.MAX_MIN_SECRECY, Workload.Knowledge.PERFECT, links, 1);
    double command = Double.POSITIVE_INFINITY;
    boolean proved = true;
    try (NpyBatch batch = new NpyBatch(workload, "results.jsonl")) {
      for (int round = 0; round < rounds; round++) {
        command = Math.min(command, batch.solve(1, "-Xmx4g"));
        proved &= PROVED.matcher(batch.resultsText()).find();
      }
    }
    library.load(workload, Method.NEWTON, Timing.scaled(warmUpSeconds));
    library.awaitWarm();
    Side.alternate(Timing.scaled(3), library);
    if (!proved || library.provedShare < 1) {
      throw new IllegalStateException("the network of " + links + " links was not proved");
    }
    Timing.row(Timing.digits(links), Timing.duration(command), Timing.duration(library.seconds));
    return new Times(command, library.seconds);
  }
}
