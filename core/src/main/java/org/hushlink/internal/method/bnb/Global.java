package org.hushlink.internal.method.bnb;

import java.util.List;
import org.hushlink.internal.method.local.Newton;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Status;

/** The global method: the newton method's answer, then a {@link Search} for better or a proof. */
public final class Global {
  private static final long MEMORY_CAP = 256L << 20;

  /** A small heap lowers the cap, so that several solves can run side by side. */
  private static final int HEAP_SHARES = 8;

  private Global() {}

  /** Solves a network. The monitor counts the boxes that are examined. */
  public static Answer solve(
      Network network, Objective objective, Options options, Monitor monitor) {
    boolean wider = network.sharesTransmitters() || !network.budgets().isEmpty();
    for (int i = 0; i < network.links(); i++) {
      wider |= network.weight(i) != 1 || network.minRate(i) > 0 || network.selfInterference(i) > 0;
    }
    if (wider || objective.compareTo(Objective.MIN_POWER) > 0) {
      throw new InvalidNetworkException("gains", "global does not cover this request yet");
    }
    long bytes = Math.min(MEMORY_CAP, Runtime.getRuntime().maxMemory() / HEAP_SHARES);
    Answer start =
        Newton.solve(Problem.of(network), objective, forNewton(options), monitor.silent());
    return settle(start, network, objective, options.tolerance(), monitor, bytes);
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
      Network network,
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
    Search search = new Search(network, objective, tolerance, monitor, bytes);
    search.candidates.offer(first);
    search.assume(start.bound());
    boolean proved = search.run(() -> false);
    Allocation best = search.candidates.best();
    if (best == null) {
      return proved
          ? LimitingLinks.ofRefutation(network, start.limitingLinks(), monitor, bytes)
          : Answer.none(Status.NOT_FOUND, start.limitingLinks());
    }
    List<Integer> limiting =
        first != null && LimitingLinks.isSameOptimum(first, best, objective)
            ? start.limitingLinks()
            : LimitingLinks.of(best, objective);
    return Answer.of(
        proved ? Status.OPTIMAL : Status.LIMIT_REACHED, best, search.bound(), limiting);
  }
}
