package org.hushlink.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/**
 * The process behind a {@link JavaSide}. It calls only what the last release had, and so runs on
 * either version's classes.
 */
public final class JavaWorker {
  private final Workload workload;
  private final Options options;
  private final List<Network> networks;
  private double valueSum;
  private long proved;

  /** Makes the JIT compiler keep work whose result is not reported. */
  @SuppressWarnings("UnusedVariable")
  private volatile Object kept = "";

  private JavaWorker(Workload workload, Method method) {
    this.workload = workload;
    options = Options.builder().method(method).build();
    networks = workload.networks();
  }

  /** Answers requests on standard input until it ends. Each is a verb, seconds and arguments. */
  public static void main(String[] arguments) throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    JavaWorker worker = null;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      List<String> words = List.of(line.split(" ", -1));
      double seconds = Double.parseDouble(words.get(1));
      if (worker == null || words.get(0).equals("load")) {
        Workload workload = Workload.parse(words.subList(3, words.size()));
        worker = new JavaWorker(workload, Method.valueOf(words.get(2)));
        System.out.println(worker.warmUp(seconds));
      } else {
        System.out.println(
            words.get(0).equals("solve") ? worker.solve(seconds) : worker.build(seconds));
      }
    }
  }

  /** Counts CPU time, so that a busy machine does not leave the code half compiled. */
  private long warmUp(double seconds) {
    long solved = 0;
    for (double end = cpuSeconds() + seconds; cpuSeconds() < end; solved++) {
      solve(networks.get((int) (solved % networks.size())));
    }
    return solved;
  }

  private String solve(double leastSeconds) {
    valueSum = 0;
    proved = 0;
    double solved = 0;
    double started = cpuSeconds();
    double taken;
    do {
      for (Network network : networks) {
        solve(network);
      }
      solved += networks.size();
      taken = cpuSeconds() - started;
    } while (taken < leastSeconds);
    return taken / solved + " " + valueSum / solved + " " + proved / solved;
  }

  private void solve(Network network) {
    Result result = Hushlink.solve(network, workload.objective(), options);
    Status status = result.status();
    valueSum += result.value().orElse(0);
    if (status == Status.OPTIMAL || status == Status.INFEASIBLE || status == Status.NO_SECRECY) {
      proved++;
    }
    kept = result.powersWatts();
  }

  /** Builds for twice the time, and reports the second half. */
  private String build(double leastSeconds) {
    double[][] gains = workload.gains(0);
    double each = 0;
    for (int half = 0; half < 2; half++) {
      long built = 0;
      double started = cpuSeconds();
      for (long end = Timing.after(leastSeconds); built == 0 || System.nanoTime() < end; built++) {
        kept = workload.network(gains);
      }
      each = (cpuSeconds() - started) / built;
    }
    return "" + each;
  }

  /** This thread's CPU time, and the pauses in which other threads collected its garbage. */
  private static double cpuSeconds() {
    double seconds = 1e-9 * ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      seconds += 1e-3 * collector.getCollectionTime();
    }
    return seconds;
  }
}
