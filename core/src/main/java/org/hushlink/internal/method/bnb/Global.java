package org.hushlink.internal.method.bnb;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.hushlink.internal.method.local.Newton;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Monitor;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Status;

/** The global method: the newton method's answer, then a {@link Search} for better or a proof. */
public final class Global {
  private static final long MEMORY_CAP = 256L << 20;

  /** A small heap lowers the cap, so that several solves can run side by side. */
  private static final int HEAP_SHARES = 8;

  /** The boxes that {@link #decide} may examine in a network of up to {@link #SMALL} links. */
  private static final int DECIDING_BOXES = 5000;

  /** Beyond so many links a box costs about their cube, and the boxes are fewer to match. */
  private static final double SMALL = 10;

  /** Once it has powers, it looks for a better local optimum in so many boxes more. */
  private static final int IMPROVING_BOXES = 30;

  private static final double DECIDING_TOLERANCE = 1e-3;

  private Global() {}

  /**
   * Solves a problem. The monitor counts the boxes that are examined.
   *
   * @throws org.hushlink.network.InvalidNetworkException if the objective is beyond the relaxation
   */
  public static Answer solve(
      Problem problem, Objective objective, Options options, Monitor monitor) {
    Answer start = Newton.solve(problem, objective, forNewton(options), monitor.silent());
    return settle(start, problem, objective, options.tolerance(), monitor, memory());
  }

  /**
   * Goes on from a local search that found no powers, for a number of boxes that depends on the
   * links alone. The monitor counts them.
   *
   * @return a local optimum, a refutation, or the answer that was given
   */
  public static Answer decide(
      Answer failed, Problem problem, Objective objective, double tolerance, Monitor monitor) {
    long boxes = (long) (DECIDING_BOXES * Math.pow(Math.min(1, SMALL / problem.links), 3));
    if (boxes == 0 || monitor.mustStop() || !Cutoff.covers(ObjectiveFunction.of(objective))) {
      return failed;
    }
    Monitor inner = monitor.silent();
    Search search =
        new Search(SearchSpace.plain(problem), objective, DECIDING_TOLERANCE, inner, memory());
    long[] last = {boxes};
    boolean proved =
        search.run(
            () -> {
              if (search.candidates.value() > 0) {
                last[0] = Math.min(last[0], inner.iterations() + IMPROVING_BOXES);
              }
              return inner.iterations() >= last[0];
            });
    monitor.count(inner.iterations());
    if (search.candidates.best() == null) {
      return proved ? refutation(failed, problem, inner, memory()) : failed;
    }
    double value = search.candidates.value();
    Status status = inner.hasStopped() ? Status.LIMIT_REACHED : Status.LOCALLY_OPTIMAL;
    boolean close = Math.abs(search.bound() - value) <= tolerance * value;
    monitor.report("search", value, search.bound());
    return search.candidates.answer(close ? Status.OPTIMAL : status, search.bound());
  }

  private static long memory() {
    return Math.min(MEMORY_CAP, Runtime.getRuntime().maxMemory() / HEAP_SHARES);
  }

  private static Options forNewton(Options options) {
    Options.Builder builder =
        Options.builder()
            .tolerance(Math.min(options.tolerance(), Options.defaults().tolerance()))
            .threads(options.threads());
    options.warmStart().ifPresent(builder::warmStart);
    return builder.build();
  }

  /** Goes on from any answer, holding at most so many bytes of boxes and relaxation. */
  static Answer settle(
      Answer start,
      Problem problem,
      Objective objective,
      double tolerance,
      Monitor monitor,
      long bytes) {
    Status status = start.status();
    Allocation first = start.allocation();
    if (status == Status.OPTIMAL || status == Status.INFEASIBLE || status == Status.NO_SECRECY) {
      monitor.report("search", first == null ? Double.NaN : first.value(objective), start.bound());
      return start;
    }
    Search plain = new Search(SearchSpace.plain(problem), objective, tolerance, monitor, bytes);
    plain.candidates.offer(start);
    plain.assume(start.bound());
    // The first box settles many a network, so it is always examined in plain coordinates.
    boolean changes = SearchSpace.favoursHomogeneous(problem, objective);
    BooleanSupplier due = () -> changes && monitor.iterations() > 0 && plain.candidates.value() > 0;
    boolean proved = plain.run(due);
    Search search = plain;
    if (!proved && due.getAsBoolean()) {
      SearchSpace space = SearchSpace.homogeneous(problem, objective, plain.candidates.value());
      search = new Search(space, objective, tolerance, monitor, bytes);
      search.candidates.offer(plain.candidates.answer(Status.LIMIT_REACHED, Double.NaN));
      search.assume(plain);
      proved = search.run(() -> false);
    }
    if (search.candidates.best() != null) {
      return search.candidates.answer(
          proved ? Status.OPTIMAL : Status.LIMIT_REACHED, search.bound());
    }
    return proved
        ? refutation(start, problem, monitor, bytes)
        : new Answer(Status.NOT_FOUND, null, Double.NaN, start.diagnosis(), null);
  }

  /** Finding the culprits takes further searches, which wait until someone asks. */
  private static Answer refutation(Answer failed, Problem problem, Monitor monitor, long bytes) {
    Supplier<Monitor> timeLeft = monitor.remainder();
    long boxes = monitor.iterations();
    return new Answer(
        problem.hasFloors() ? Status.INFEASIBLE : Status.NO_SECRECY,
        null,
        Double.NaN,
        () -> new Culprits(problem, timeLeft.get(), boxes, bytes).filter(failed.limitingLinks()),
        null);
  }
}
