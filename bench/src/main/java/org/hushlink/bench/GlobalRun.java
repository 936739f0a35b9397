package org.hushlink.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/** One solve by the global method, and the CPU time that its thread took. */
record GlobalRun(Result result, double seconds) {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** Solves a network to 1%. */
  static GlobalRun of(Network network, Objective objective, double limitSeconds) {
    return of(network, objective, 0.01, limitSeconds);
  }

  /** Solves a network. The limit is on CPU time too, so that other load changes no outcome. */
  static GlobalRun of(Network network, Objective objective, double tolerance, double limitSeconds) {
    double started = cpuSeconds();
    Options options =
        Options.builder()
            .method(Method.GLOBAL)
            .tolerance(tolerance)
            .observer(
                progress -> {
                  if (cpuSeconds() - started > limitSeconds) {
                    Thread.currentThread().interrupt();
                  }
                })
            .build();
    Result result = Hushlink.solve(network, objective, options);
    Thread.interrupted();
    return new GlobalRun(result, cpuSeconds() - started);
  }

  static double cpuSeconds() {
    return 1e-9 * THREADS.getCurrentThreadCpuTime();
  }

  boolean isProved() {
    return result.status() == Status.OPTIMAL;
  }

  double value() {
    return result.value().orElse(Double.NaN);
  }

  double bound() {
    return result.bound().orElse(Double.NaN);
  }

  /** Returns the distance from value to bound over the value; infinite without a value. */
  double gap() {
    return value() > 0 ? Math.abs(bound() / value() - 1) : Double.POSITIVE_INFINITY;
  }

  static double[] seconds(List<GlobalRun> runs) {
    return runs.stream().mapToDouble(run -> run.seconds).toArray();
  }

  static double[] boxes(List<GlobalRun> runs) {
    return runs.stream().mapToDouble(run -> (double) run.result.iterations()).toArray();
  }

  /** Returns "proved of all". */
  static String proved(List<GlobalRun> runs) {
    return runs.stream().filter(GlobalRun::isProved).count() + " of " + runs.size();
  }
}
