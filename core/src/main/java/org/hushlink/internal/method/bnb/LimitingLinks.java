package org.hushlink.internal.method.bnb;

import java.util.List;
import java.util.stream.IntStream;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Status;

/** Names the links that limit an answer which the search, and not the newton method, gave. */
final class LimitingLinks {
  /** Rates and values that differ by less than this share count as equal. */
  private static final double EQUAL = 1e-5;

  /** A proof from fewer links may take this many boxes more than the proof from all. */
  private static final int SPARE_BOXES = 20;

  private LimitingLinks() {}

  static boolean isSameOptimum(Allocation first, Allocation second, Objective objective) {
    double value = first.value(objective);
    return Math.abs(second.value(objective) - value) <= EQUAL * value;
  }

  /** Returns the links that are at their floor, or the worst of a max-min objective. */
  static List<Integer> of(Allocation best, Objective objective) {
    double worst = (1 + EQUAL) * best.value(objective);
    return IntStream.range(0, best.watts.length)
        .filter(
            i ->
                best.secrecyRates[i] < (1 + EQUAL) * best.network.minSecrecyRate(i)
                    || (objective == Objective.MAX_MIN_SECRECY && best.secrecyRates[i] <= worst)
                    || (objective == Objective.MAX_MIN_EFFICIENCY && best.efficiency(i) <= worst))
        .boxed()
        .toList();
  }

  /**
   * Returns the answer for a network that is proved to have no allocation. It names the suspects if
   * their demands alone can be refuted too, and else every link of which something was asked.
   */
  static Answer ofRefutation(Network network, List<Integer> suspects, Monitor monitor, long bytes) {
    List<Integer> all = IntStream.range(0, network.links()).boxed().toList();
    List<Integer> floored = all.stream().filter(i -> network.minSecrecyRate(i) > 0).toList();
    List<Integer> asked = floored.isEmpty() ? all : floored;
    List<Integer> few = suspects.stream().filter(asked::contains).toList();
    boolean fewer = !few.isEmpty() && few.size() < asked.size();
    return Answer.none(
        floored.isEmpty() ? Status.NO_SECRECY : Status.INFEASIBLE,
        fewer && refutes(network, few, monitor, bytes) ? few : asked);
  }

  private static boolean refutes(
      Network network, List<Integer> links, Monitor monitor, long bytes) {
    double[] floors = new double[network.links()];
    for (int i : links) {
      floors[i] = Math.max(network.minSecrecyRate(i), Cutoff.NO_SECRECY / Elementary.LN_2);
    }
    Monitor inner = monitor.silent();
    Network smaller = network.toBuilder().minSecrecyRate(floors).build();
    Search search = new Search(smaller, Objective.MIN_POWER, 0.01, inner, bytes);
    long allowed = monitor.iterations() + SPARE_BOXES;
    return search.run(() -> search.candidates.best() != null || inner.iterations() > allowed)
        && search.candidates.best() == null;
  }
}
