package org.hushlink.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.hushlink.Hushlink;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;

/** Warms one Java solver up, then times it as the peers' main.c times a compiled one. */
public final class JavaRunner {
  private static final double WARM_UP_SECONDS = 4;

  /** One of Hipparchus' subproblems can take minutes, and cannot be interrupted. */
  private static final double PATIENCE_SECONDS = 15;

  private final Workload workload;
  private final Solver solver;
  private final Options options;
  private final Queue<double[]> attempts = new ConcurrentLinkedQueue<>();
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
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Workload workload = Workload.parse(List.of(arguments).subList(1, 5));
    JavaRunner runner = new JavaRunner(Solver.valueOf(arguments[0]), workload);
    double seconds = Double.parseDouble(arguments[6]);
    FutureTask<Boolean> task = new FutureTask<>(() -> runner.measure(seconds), true);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    try {
      task.get((long) (WARM_UP_SECONDS + seconds + PATIENCE_SECONDS), TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      System.err.println(runner.solver.label + " is stuck on a network, which is left out.");
    } catch (ExecutionException e) {
      throw new IOException(runner.solver.label + " failed", e);
    }
    try (DoubleFile out = new DoubleFile(Path.of(arguments[5]))) {
      for (double[] attempt : runner.attempts) {
        out.write(attempt);
      }
    }
  }

  private void measure(double seconds) {
    List<Network> networks = workload.networks();
    // The fewer networks a slow solver warms up on, the less likely it is to stick before the
    // start.
    int rehearsed = solver == Solver.NEWTON ? networks.size() : 3;
    long warm = Timing.after(WARM_UP_SECONDS);
    for (int k = 0; System.nanoTime() < warm; k++) {
      solve(networks.get(k % rehearsed));
    }
    long end = Timing.after(seconds);
    for (int k = 0; k < networks.size() && System.nanoTime() < end; k++) {
      long started = System.nanoTime();
      double[] powers = solve(networks.get(k));
      double taken = Timing.since(started);
      double[] attempt = new double[2 + workload.links()];
      Arrays.fill(attempt, Double.NaN);
      attempt[0] = taken;
      attempt[1] = (double) iterations;
      System.arraycopy(powers, 0, attempt, 2, powers.length);
      attempts.add(attempt);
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
