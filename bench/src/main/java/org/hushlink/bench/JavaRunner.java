package org.hushlink.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;

/** Warms one Java solver up, then times it as the peers' main.c times a compiled one. */
public final class JavaRunner {
  private static final double WARM_UP_SECONDS = 4;

  private final Workload workload;
  private final Solver solver;
  private final Options options;
  private long iterations;

  private JavaRunner(Solver solver, Workload workload) {
    this.solver = solver;
    this.workload = workload;
    options =
        Options.builder()
            .method(solver == Solver.PATH_FOLLOWING ? Method.PATH_FOLLOWING : Method.NEWTON)
            .build();
  }

  /** Takes the solver, the workload's arguments, the file to write, and the seconds to spend. */
  public static void main(String[] arguments) throws IOException {
    Workload workload = Workload.parse(List.of(arguments).subList(1, 5));
    JavaRunner runner = new JavaRunner(Solver.valueOf(arguments[0]), workload);
    List<Network> networks = workload.networks();
    long warm = Timing.after(WARM_UP_SECONDS);
    for (int k = 0; System.nanoTime() < warm; k++) {
      runner.solve(networks.get(k % networks.size()));
    }
    long end = Timing.after(Double.parseDouble(arguments[6]));
    try (DoubleFile out = new DoubleFile(Path.of(arguments[5]))) {
      for (int k = 0; k < networks.size() && System.nanoTime() < end; k++) {
        long started = System.nanoTime();
        double[] powers = runner.solve(networks.get(k));
        out.write(Timing.since(started), (double) runner.iterations);
        if (powers.length == 0) {
          powers = new double[workload.links()];
          Arrays.fill(powers, Double.NaN);
        }
        out.write(powers);
      }
    }
  }

  private double[] solve(Network network) {
    if (solver == Solver.HIPPARCHUS) {
      return new HipparchusPeer(network, workload.objective()).solve();
    }
    Result result = Hushlink.solve(network, workload.objective(), options);
    iterations = result.iterations();
    return result.powersWatts();
  }
}
