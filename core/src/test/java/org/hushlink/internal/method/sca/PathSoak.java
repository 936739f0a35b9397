package org.hushlink.internal.method.sca;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.hushlink.Hushlink;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/**
 * Solves seeded networks by path-following and by newton, checks what must hold for all, and
 * compares the values. Usage: PathSoak FROM TO LEAST_LINKS MOST_LINKS.
 */
public final class PathSoak {
  static final Options PATH_FOLLOWING = Options.builder().method(Method.PATH_FOLLOWING).build();

  static final List<Objective> OBJECTIVES =
      List.of(Objective.MAX_MIN_SECRECY, Objective.SUM_EFFICIENCY, Objective.MAX_MIN_EFFICIENCY);

  static final List<Knowledge> KNOWLEDGE =
      List.of(Knowledge.PERFECT, Knowledge.PARTIAL, Knowledge.ROBUST_PAPER);

  final List<String> faults = new ArrayList<>();
  final Map<Status, Integer> statuses = new TreeMap<>();

  /** The value over newton's, for each scale and objective. */
  private final Map<String, List<Double>> ratios = new TreeMap<>();

  public static void main(String[] arguments) {
    int[] numbers = Arrays.stream(arguments).mapToInt(Integer::parseInt).toArray();
    PathSoak soak = new PathSoak();
    for (int seed = numbers[0]; seed < numbers[1]; seed++) {
      soak.run(seed, numbers[2], numbers[3]);
    }
    soak.faults.forEach(System.out::println);
    soak.ratios.forEach(PathSoak::print);
    System.out.println(soak.statuses + ", " + soak.faults.size() + " failed");
    System.exit(soak.faults.isEmpty() ? 0 : 1);
  }

  private static void print(String group, List<Double> ratios) {
    double[] sorted = ratios.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    System.out.printf(
        "%-28s %5d solved, median %.4f of newton, least %.4f, %.1f%% within 2%%%n",
        group,
        sorted.length,
        sorted[sorted.length / 2],
        sorted[0],
        100.0 * Arrays.stream(sorted).filter(ratio -> ratio >= 0.98).count() / sorted.length);
  }

  void run(long seed, int leastLinks, int mostLinks) {
    RandomNetworks networks = new RandomNetworks(seed);
    SplittableRandom random = networks.random();
    Objective objective = OBJECTIVES.get(random.nextInt(3));
    Knowledge knowledge = KNOWLEDGE.get(random.nextInt(3));
    Scale scale = List.of(Scale.values()).get(random.nextInt(5) / 2);
    int links = (int) networks.logUniform(leastLinks, mostLinks + 1);
    double floor = random.nextInt(3) == 0 ? 0 : networks.pick(0.001, 0.02, 0.1, 0.5);
    boolean uneven = random.nextInt(4) == 0;
    double[] floors = RandomNetworks.each(links, () -> uneven ? floor * random.nextInt(3) : floor);
    Network network =
        networks.plain(links, scale, knowledge, 0).toBuilder().minSecrecyRate(floors).build();

    Result result = Hushlink.solve(network, objective, PATH_FOLLOWING);
    Result newton = Hushlink.solve(network, objective);
    statuses.merge(result.status(), 1, Integer::sum);
    String group = scale + " " + objective.key();
    if (result.value().isPresent() && newton.value().orElse(0) > 0) {
      double ratio = result.value().getAsDouble() / newton.value().getAsDouble();
      ratios.computeIfAbsent(group, unused -> new ArrayList<>()).add(ratio);
    }
    String fault = fault(network, result, newton);
    if (!fault.isEmpty()) {
      faults.add("seed " + seed + " " + group + " " + knowledge + " links " + links + ": " + fault);
    }
  }

  /** Returns what is wrong with a result, or nothing. */
  static String fault(Network network, Result result, Result newton) {
    Status status = result.status();
    boolean refuted = newton.status() == Status.INFEASIBLE || newton.status() == Status.NO_SECRECY;
    if (status == Status.LIMIT_REACHED
        || (status.hasAllocation() ? refuted : newton.status().hasAllocation())) {
      return result + " after " + result.iterations() + " iterations, but newton says " + newton;
    }
    if (!status.hasAllocation()) {
      return refuted && status != newton.status() ? result + ", but newton says " + newton : "";
    }
    double value = result.value().orElseThrow();
    if (value > newton.bound().orElse(value) * (1 + 1e-12)) {
      return value + " is above newton's bound " + newton.bound();
    }
    if (value == 0 && newton.value().orElse(0) > 0) {
      return "no secrecy, but newton says " + newton;
    }
    return brokenLimit(network, result.powersWatts());
  }

  private static String brokenLimit(Network network, double[] watts) {
    var links = Hushlink.evaluate(network, watts).links();
    for (int i = 0; i < watts.length; i++) {
      if (!(watts[i] >= 0 && watts[i] <= network.maxPowerWatts(i))) {
        return "link " + i + " transmits " + watts[i];
      }
      if (!(links.get(i).secrecyRate() >= network.minSecrecyRate(i))) {
        return "link " + i + " misses its floor";
      }
    }
    return "";
  }
}
