package org.hushlink;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.network.Budget;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/**
 * Solves seeded networks of every kind and checks what must hold for all. Usage: Soak FROM TO
 * [global], where the last word also sets the global method against the small networks' answers.
 */
public final class Soak {
  private static final int OBJECTIVES = 7;
  private static final Options GLOBAL =
      Options.builder().method(Method.GLOBAL).timeLimit(Duration.ofMillis(200)).build();

  private Soak() {}

  /** One network and what is asked of it; both follow from the seed alone. */
  record Case(long seed, Network network, Objective objective, String label) {
    static Case ofThePapersKinds(long seed) {
      RandomNetworks networks = new RandomNetworks(seed);
      SplittableRandom random = networks.random();
      boolean general = random.nextInt(3) == 0;
      Objective objective = List.of(Objective.values()).get(random.nextInt(general ? 5 : 3));
      Knowledge knowledge = List.of(Knowledge.values()).get(random.nextInt(general ? 4 : 3));
      Scale scale = List.of(Scale.values()).get(random.nextInt(5) / 2);
      int links = (int) networks.logUniform(1, 31);
      int floorOdds = objective == Objective.MAX_MIN_SECRECY ? 1 : 4;
      boolean floors = objective == Objective.MIN_POWER || random.nextInt(5) < floorOdds;
      double floor = floors ? networks.pick(0.001, 0.02, 0.1, 0.5) : 0;
      Network network =
          general
              ? networks.general(links, scale, knowledge, floor)
              : networks.plain(links, scale, knowledge, floor);
      String label = objective.key() + " " + knowledge + " " + scale + (general ? " general" : "");
      return new Case(seed, network, objective, label + " links " + links + " floor " + floor);
    }

    static Case of(long seed) {
      RandomNetworks networks = new RandomNetworks(seed);
      SplittableRandom random = networks.random();
      Objective objective = List.of(Objective.values()).get(random.nextInt(OBJECTIVES));
      Knowledge knowledge =
          List.of(Knowledge.values()).get((int) networks.pick(0, 0, 0, 1, 1, 2, 3));
      int links = (int) networks.logUniform(1, 31);
      int floorOdds = objective == Objective.MAX_MIN_SECRECY ? 1 : 3;
      boolean floors = objective == Objective.MIN_POWER || random.nextInt(5) < floorOdds;
      double floor = floors ? networks.pick(0.001, 0.02, 0.1, 0.5) : 0;
      boolean hard = seed % 2 == 0;
      boolean atTheEdge = hard && floors && random.nextInt(4) > 0;
      String label = objective.key() + " " + knowledge + " links " + links;
      Network network;
      if (hard) {
        HardNetworks.Family family = List.of(HardNetworks.Family.values()).get(random.nextInt(5));
        network = new HardNetworks(networks).draw(family, links, knowledge);
        network = network.toBuilder().minSecrecyRate(atTheEdge ? 0 : floor).build();
        label += " " + family;
      } else {
        Scale scale = List.of(Scale.values()).get(random.nextInt(5) / 2);
        network =
            random.nextBoolean()
                ? networks.general(links, scale, knowledge, floor)
                : networks.plain(links, scale, knowledge, floor);
        label += " " + scale;
      }
      if (random.nextInt(3) == 0) {
        network = new WiderNetworks(networks).widen(network);
        label += " wider";
      }
      if (atTheEdge) {
        network = new HardNetworks(networks).withFloorsAtTheEdge(network);
      }
      return new Case(seed, network, objective, label + (atTheEdge ? " edge" : " floor " + floor));
    }
  }

  public static void main(String[] arguments) {
    Map<Status, Integer> counts = new TreeMap<>();
    long from = Long.parseLong(arguments[0]);
    List<String> faults = run(from, Long.parseLong(arguments[1]), arguments.length > 2, counts);
    faults.forEach(System.out::println);
    System.out.println(counts);
    int total = counts.values().stream().mapToInt(Integer::intValue).sum();
    System.out.println(
        "soak: " + (total - faults.size()) + " passed, " + faults.size() + " failed");
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  static List<String> run(long from, long to, boolean global, Map<Status, Integer> counts) {
    List<String> faults = new ArrayList<>();
    for (long seed = from; seed < to; seed++) {
      Case next = Case.of(seed);
      Network network = next.network();
      Result result = Hushlink.solve(network, next.objective());
      counts.merge(result.status(), 1, Integer::sum);
      String fault = fault(network, result);
      if (fault.isEmpty() && (result.bound().isPresent() || !result.status().hasAllocation())) {
        Objective other = seed % 4 < 2 ? Objective.PROPORTIONAL_FAIR : Objective.MAX_MIN_EFFICIENCY;
        Objective rival = other == next.objective() ? Objective.MAX_MIN_SECRECY : other;
        fault = contradiction(network, result, Hushlink.solve(network, rival));
      }
      if (fault.isEmpty()
          && global
          && (network.links() <= 5 || result.status() == Status.NOT_FOUND)) {
        Result proved = Hushlink.solve(network, next.objective(), GLOBAL);
        fault = contradiction(network, result, proved) + contradiction(network, proved, result);
      }
      if (!fault.isEmpty()) {
        faults.add("seed " + seed + " " + next.label() + ": " + fault);
      }
    }
    return faults;
  }

  /** Returns how another result's powers disprove what a result claims. */
  private static String contradiction(Network network, Result claim, Result other) {
    if (!other.status().hasAllocation()) {
      return "";
    }
    double value = Hushlink.evaluate(network, other.powersWatts()).value(claim.objective());
    double sign = claim.objective() == Objective.MIN_POWER ? -1 : 1;
    boolean disproved =
        switch (claim.status()) {
          case INFEASIBLE -> true;
          case NO_SECRECY -> value > 1e-10;
          case NOT_FOUND -> claim.method() == Method.NEWTON && value > 0;
          case OPTIMAL, LOCALLY_OPTIMAL, LIMIT_REACHED ->
              sign * (value - claim.bound().orElse(Double.NaN)) > 1e-9 * value + 1e-13;
        };
    return disproved
        ? claim + " within " + claim.bound() + ", but " + other.method() + " reaches " + value
        : "";
  }

  static String fault(Network network, Result result) {
    boolean known = network.gainError().isEmpty();
    Objective objective = result.objective();
    boolean convex =
        objective == Objective.MAX_MIN_SECRECY
            || objective == Objective.MIN_POWER
            || (objective == Objective.PROPORTIONAL_FAIR && network.eavesdroppers().isEmpty());
    Status status = result.status();
    if (status == Status.LIMIT_REACHED
        || (known && status == Status.NOT_FOUND)
        || (known && convex && status == Status.LOCALLY_OPTIMAL)) {
      return status.key();
    }
    if (!status.hasAllocation()) {
      return status != Status.NOT_FOUND && result.limitingLinks().isEmpty() ? "no culprit" : "";
    }
    double value = result.value().orElse(Double.NaN);
    double again = Hushlink.evaluate(network, result.powersWatts()).value(objective);
    if (!(Math.abs(value - again) <= 1e-7 * value + 1e-13)) {
      return "reports " + value + " but the powers give " + again;
    }
    double sign = objective == Objective.MIN_POWER ? -1 : 1;
    double gap = sign * (result.bound().orElse(Double.NaN) - value);
    if (gap < -1e-12 * value || (status == Status.OPTIMAL && !(gap <= 1e-6 * value))) {
      return "value " + value + " and bound " + result.bound();
    }
    return convex && Double.isNaN(gap) && value > 0 ? "no bound" : brokenLimit(network, result);
  }

  private static String brokenLimit(Network network, Result result) {
    double[] watts = result.powersWatts();
    double[] rates = result.secrecyRates();
    double[] sent = new double[network.transmitters()];
    double total = 0;
    for (int i = 0; i < watts.length; i++) {
      total += watts[i];
      sent[network.servedBy(i)] += watts[i];
      if (!(watts[i] >= network.minPowerWatts(i)
          && sent[network.servedBy(i)] <= network.maxPowerWatts(i))) {
        return "link " + i + " transmits " + watts[i];
      }
      if (!(rates[i] >= network.minSecrecyRate(i)
          && result.links().get(i).rate() >= network.minRate(i))) {
        return "link " + i + " misses its floor";
      }
    }
    for (Budget budget : network.budgets()) {
      double used =
          IntStream.range(0, watts.length).mapToDouble(j -> budget.coefficient(j) * watts[j]).sum();
      if (used > budget.limitWatts() * (1 + 1e-14)) {
        return "a budget comes to " + used;
      }
    }
    return total > network.totalPowerWatts().orElse(total) * (1 + 1e-14) ? "total " + total : "";
  }
}
