package org.hushlink.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hushlink.Hushlink;
import org.hushlink.bench.Solver.Attempt;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.Objective;

/** Runs every solver on the nine problems, and prints their times and shortfalls. */
public final class PeerTable {
  /** A value this far below the best, relatively, falls short; it is newton's tolerance. */
  private static final double SHORT = 1e-6;

  /** The peers may miss a floor by this share. Hushlink never misses one. */
  private static final double FLOOR_ALLOWANCE = 1e-6;

  /** The two fastest take turns, and each keeps its best time on each network. */
  private static final List<Solver> RIVALS = List.of(Solver.NEWTON, Solver.NLOPT);

  /** A shared machine's speed drifts. A short budget leaves time for one round only. */
  private static final long ROUNDS = Math.max(1, Math.round(Timing.scaled(3)));

  private final Workload workload;
  private final Map<Solver, double[]> times = new EnumMap<>(Solver.class);
  private final Map<Solver, double[]> values = new EnumMap<>(Solver.class);
  private final List<Attempt> ours;
  private final double[] best;

  private PeerTable(Workload workload) throws IOException, InterruptedException {
    this.workload = workload;
    best = new double[workload.count()];
    ours = run(Solver.NEWTON);
    record(Solver.NEWTON, ours);
    for (Solver peer : Solver.values()) {
      if (peer != Solver.NEWTON) {
        record(peer, run(peer));
      }
    }
    for (int round = 1; round < ROUNDS; round++) {
      for (Solver rival : RIVALS) {
        List<Attempt> again = run(rival);
        double[] least = Objects.requireNonNull(times.get(rival));
        for (int k = 0; k < Math.min(least.length, again.size()); k++) {
          least[k] = Math.min(least[k], again.get(k).seconds);
        }
      }
    }
  }

  private List<Attempt> run(Solver solver) throws IOException, InterruptedException {
    if (solver == Solver.NEWTON) {
      // Every ratio needs newton's time on the same network, so it solves them all.
      return solver.run(workload, Math.max(2, Timing.scaled(4)), 600);
    }
    return solver.run(workload, Timing.scaled(4), Timing.scaled(workload.links() <= 30 ? 3 : 10));
  }

  /** Takes, optionally, a number of links and text that a problem's name must hold. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int[] sizes =
        arguments.length > 0 ? new int[] {Integer.parseInt(arguments[0])} : new int[] {10, 100};
    for (int links : sizes) {
      Timing.header(
          links + " links",
          "Solver",
          "Networks",
          "Median",
          "99th percentile",
          "Time / newton's",
          "Falls short",
          "Mean shortfall",
          "Steps");
      for (Objective objective : Workload.OBJECTIVES) {
        for (Workload.Knowledge knowledge : Workload.KNOWLEDGE) {
          Workload workload =
              Workload.paper(
                  objective, knowledge, links, Math.max(5, (int) Timing.scaled(30_000) / links));
          if (arguments.length < 2 || workload.problem().contains(arguments[1])) {
            new PeerTable(workload).print();
          }
        }
      }
    }
  }

  private void record(Solver solver, List<Attempt> made) {
    double[] reached = new double[made.size()];
    for (int k = 0; k < reached.length; k++) {
      reached[k] = value(workload.network(workload.gains(k)), made.get(k).powers);
      best[k] = Math.max(best[k], reached[k]);
    }
    times.put(solver, made.stream().mapToDouble(attempt -> attempt.seconds).toArray());
    values.put(solver, reached);
  }

  /** Returns what powers achieve, or 0 if there are none or they miss a floor. */
  private double value(Network network, double[] powers) {
    if (!Arrays.stream(powers).allMatch(Double::isFinite)) {
      return 0;
    }
    double[] clipped = Arrays.stream(powers).map(p -> Math.min(p, Workload.MAX_POWER)).toArray();
    Evaluation evaluation = Hushlink.evaluate(network, clipped);
    double least = workload.floor() * (1 - FLOOR_ALLOWANCE);
    boolean meets = evaluation.links().stream().allMatch(link -> link.secrecyRate() >= least);
    return meets ? evaluation.value(workload.objective()) : 0;
  }

  private void print() {
    values.forEach((solver, reached) -> print(solver, reached));
  }

  /**
   * The ratio is of total times, over the networks that this solver got to. A solver that ran once
   * is set against newton's first round.
   */
  private void print(Solver solver, double[] reached) {
    if (reached.length == 0) {
      Timing.row("", solver.label, 0, "", "", "", "", "", "");
      return;
    }
    double[] seconds = Objects.requireNonNull(times.get(solver));
    double[] ourLeast = Objects.requireNonNull(times.get(Solver.NEWTON));
    double ourSeconds = 0;
    double steps = 0;
    double shortfall = 0;
    int shortCount = 0;
    for (int k = 0; k < reached.length; k++) {
      double missed = best[k] > 0 ? 1 - reached[k] / best[k] : 0;
      ourSeconds += RIVALS.contains(solver) ? ourLeast[k] : ours.get(k).seconds;
      steps += ours.get(k).iterations;
      shortfall += missed;
      shortCount += missed > SHORT ? 1 : 0;
    }
    boolean isOurs = solver == Solver.NEWTON;
    Timing.row(
        isOurs ? workload.problem() : "",
        solver.label,
        reached.length,
        Timing.duration(Timing.median(seconds)),
        Timing.duration(Timing.quantile(seconds, 0.99)),
        Timing.digits(Arrays.stream(seconds).sum() / ourSeconds),
        Timing.percent((double) shortCount / reached.length),
        String.format(Locale.ROOT, "%.0e", shortfall / reached.length),
        isOurs ? Timing.digits(steps / reached.length) : "");
  }
}
