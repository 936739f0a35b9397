package org.hushlink;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/** Solves seeded networks of every kind and checks what must hold for all. Usage: Soak FROM TO. */
public final class Soak {
  private Soak() {}

  /** One network and what is asked of it; both follow from the seed alone. */
  record Case(long seed, Network network, Objective objective, String label) {
    static Case of(long seed) {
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
  }

  public static void main(String[] arguments) {
    Map<Status, Integer> counts = new TreeMap<>();
    List<String> faults = run(Long.parseLong(arguments[0]), Long.parseLong(arguments[1]), counts);
    faults.forEach(System.out::println);
    System.out.println(counts);
    int total = counts.values().stream().mapToInt(Integer::intValue).sum();
    System.out.println(
        "soak: " + (total - faults.size()) + " passed, " + faults.size() + " failed");
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  static List<String> run(long from, long to, Map<Status, Integer> counts) {
    List<String> faults = new ArrayList<>();
    for (long seed = from; seed < to; seed++) {
      Case next = Case.of(seed);
      Result result = Hushlink.solve(next.network(), next.objective());
      counts.merge(result.status(), 1, Integer::sum);
      String fault = fault(next.network(), result);
      if (!fault.isEmpty()) {
        faults.add("seed " + seed + " " + next.label() + ": " + fault);
      }
    }
    return faults;
  }

  static String fault(Network network, Result result) {
    boolean known = network.gainError().isEmpty();
    Objective objective = result.objective();
    boolean convex = objective == Objective.MAX_MIN_SECRECY || objective == Objective.MIN_POWER;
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
    double total = 0;
    for (int i = 0; i < watts.length; i++) {
      total += watts[i];
      if (!(watts[i] >= network.minPowerWatts(i) && watts[i] <= network.maxPowerWatts(i))) {
        return "link " + i + " transmits " + watts[i];
      }
      if (!(rates[i] >= network.minSecrecyRate(i))) {
        return "link " + i + " misses its floor";
      }
    }
    return total > network.totalPowerWatts().orElse(total) * (1 + 1e-14) ? "total " + total : "";
  }
}
