package org.hushlink.internal.method.bnb;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.internal.problem.objective.WorstLinkObjective;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Diagnosis;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Budget;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/**
 * Names what is to blame where a search, and no multiplier, gave the answer.
 *
 * <p>A refutation is explained by a deletion filter: a demand or a budget is let go, and is cleared
 * if a short search refutes the rest without it. What is named at the end is thus infeasible on its
 * own.
 */
final class Culprits {
  /** A constraint binds if it is met to within this share. */
  private static final double TIGHT = 1e-5;

  /** A proof from fewer constraints may take this many boxes more than the proof from all. */
  private static final int SPARE_BOXES = 20;

  /** Rate floors and budgets are let go one by one if there are at most so many. */
  private static final int MOST_SINGLY = 12;

  private final Network network;
  private final Monitor monitor;
  private final long boxes;
  private final long bytes;

  // What is still blamed: links for their secrecy, links for their own rate, and budgets.
  private final Set<Integer> secrecy = new TreeSet<>();
  private final Set<Integer> rateFloors = new TreeSet<>();
  private final Set<Integer> budgets = new TreeSet<>();

  /** Starts by blaming everything in a problem that was refuted with so many boxes. */
  Culprits(Problem problem, Monitor monitor, long boxes, long bytes) {
    network = problem.network;
    this.monitor = monitor;
    this.boxes = boxes;
    this.bytes = bytes;
    IntPredicate asked =
        i -> problem.hasFloors() ? problem.secrecyFloor[i] > 0 : problem.weights[i] > 0;
    secrecy.addAll(those(problem.links, asked));
    rateFloors.addAll(those(problem.links, i -> problem.sinrFloor[i] > 0));
    budgets.addAll(those(network.budgets().size(), b -> true));
  }

  /** Returns the constraints that bind at an allocation from which no climb converged. */
  static Diagnosis binding(Allocation best, Objective objective) {
    Network network = best.network;
    ObjectiveFunction function = ObjectiveFunction.of(objective);
    double worst = function instanceof WorstLinkObjective ? best.value(objective) : 0;
    IntPredicate atRateFloor = i -> best.rate(i) < (1 + TIGHT) * network.minRate(i);
    IntPredicate limits =
        i -> {
          double cost = function.countsConsumption() ? best.consumedWatts(i) : 1;
          double least = Math.max(network.minSecrecyRate(i), worst * network.weight(i) * cost);
          return atRateFloor.test(i) || best.secrecyRates[i] < (1 + TIGHT) * least;
        };
    IntPredicate spent =
        b -> {
          Budget budget = network.budgets().get(b);
          IntStream all = IntStream.range(0, network.links());
          double used = all.mapToDouble(j -> budget.coefficient(j) * best.watts[j]).sum();
          return used > (1 - TIGHT) * budget.limitWatts();
        };
    return new Diagnosis(
        those(network.links(), limits),
        those(network.links(), atRateFloor),
        those(network.budgets().size(), spent),
        List.of());
  }

  /** Clears what it can, trying first whether the suspects of a failed local search suffice. */
  Diagnosis filter(List<Integer> suspects) {
    List<Integer> others = those(network.links(), i -> !suspects.contains(i));
    if (!suspects.isEmpty()) {
      letGo(secrecy, others);
      letGo(rateFloors, others);
    }
    for (Set<Integer> blamed : List.of(budgets, rateFloors)) {
      letGo(blamed, List.copyOf(blamed));
      if (blamed.size() > 1 && blamed.size() <= MOST_SINGLY) {
        List.copyOf(blamed).forEach(one -> letGo(blamed, List.of(one)));
      }
    }
    letGo(secrecy, List.copyOf(secrecy));
    Set<Integer> links = new LinkedHashSet<>(suspects);
    links.addAll(others);
    links.removeIf(i -> !secrecy.contains(i) && !rateFloors.contains(i));
    return new Diagnosis(
        List.copyOf(links),
        links.stream().filter(rateFloors::contains).toList(),
        List.copyOf(budgets),
        List.of());
  }

  private void letGo(Set<Integer> blamed, List<Integer> some) {
    List<Integer> before = List.copyOf(blamed);
    if (blamed.removeAll(some) && !isRefuted()) {
      blamed.addAll(before);
    }
  }

  private boolean isRefuted() {
    if ((secrecy.isEmpty() && rateFloors.isEmpty()) || monitor.mustStop()) {
      return false;
    }
    double[] floors = new double[network.links()];
    double[] rates = new double[network.links()];
    double any = Cutoff.NO_SECRECY / Elementary.LN_2;
    secrecy.forEach(
        i -> floors[i] = network.minSecrecyRate(i) > 0 ? network.minSecrecyRate(i) : any);
    rateFloors.forEach(i -> rates[i] = network.minRate(i));
    Network rest =
        network.toBuilder()
            .minSecrecyRate(floors)
            .minRate(rates)
            .minSinr(0)
            .budgets(budgets.stream().map(network.budgets()::get).toList())
            .build();
    Monitor inner = monitor.silent();
    Search search =
        new Search(SearchSpace.plain(Problem.of(rest)), Objective.MIN_POWER, 0.01, inner, bytes);
    BooleanSupplier found = () -> search.candidates.best() != null;
    return search.run(() -> found.getAsBoolean() || inner.iterations() > boxes + SPARE_BOXES)
        && !found.getAsBoolean();
  }

  private static List<Integer> those(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).boxed().toList();
  }
}
