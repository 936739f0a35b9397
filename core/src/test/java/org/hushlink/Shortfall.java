package org.hushlink;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/**
 * Sets the default method's sums against the global method's, on hard networks of 2 to 8 links. In
 * each family, 99.9% must be within 1% and none 5% short. Usage: Shortfall FROM TO.
 */
public final class Shortfall {
  private static final List<Objective> SUMS =
      List.of(Objective.SUM_SECRECY, Objective.SUM_SECRECY, Objective.SUM_EFFICIENCY);
  private static final Options GLOBAL =
      Options.builder()
          .method(Method.GLOBAL)
          .tolerance(5e-3)
          .timeLimit(Duration.ofMillis(100))
          .build();

  private Shortfall() {}

  /** The families in turn, and every sixth network with floors at the edge. */
  static Soak.Case draw(long seed) {
    RandomNetworks random = new RandomNetworks(seed);
    HardNetworks hard = new HardNetworks(random);
    int families = HardNetworks.Family.values().length;
    boolean edge = seed % (families + 1) == families;
    int kind = edge ? random.random().nextInt(families) : (int) (seed % (families + 1));
    HardNetworks.Family family = List.of(HardNetworks.Family.values()).get(kind);
    Knowledge knowledge = random.random().nextInt(4) == 0 ? Knowledge.PARTIAL : Knowledge.PERFECT;
    Network network = hard.draw(family, random.random().nextInt(2, 9), knowledge);
    if (edge) {
      network = hard.withFloorsAtTheEdge(network);
    } else if (random.random().nextInt(5) == 0) {
      network = network.toBuilder().minSecrecyRate(0.05).build();
    }
    Objective objective = SUMS.get(random.random().nextInt(SUMS.size()));
    return new Soak.Case(seed, network, objective, edge ? "EDGE" : family.name());
  }

  public static void main(String[] arguments) {
    Map<String, int[]> counts = new TreeMap<>();
    for (long seed = Long.parseLong(arguments[0]); seed < Long.parseLong(arguments[1]); seed++) {
      Soak.Case next = draw(seed);
      Result best = Hushlink.solve(next.network(), next.objective(), GLOBAL);
      if (best.value().orElse(0) > 0) {
        double value = Hushlink.solve(next.network(), next.objective()).value().orElse(0);
        double shortfall = 1 - value / best.value().orElseThrow();
        int[] count = counts.computeIfAbsent(next.label(), label -> new int[4]);
        count[0]++;
        count[1] += best.status() == Status.OPTIMAL ? 1 : 0;
        count[2] += shortfall > 0.01 ? 1 : 0;
        count[3] += shortfall > 0.05 ? 1 : 0;
        if (shortfall > 0.01) {
          System.out.printf("seed %d, %s: %.1f%% short%n", seed, next.label(), 100 * shortfall);
        }
      }
    }
    int failed = 0;
    for (Map.Entry<String, int[]> family : counts.entrySet()) {
      int[] count = family.getValue();
      System.out.printf(
          "%s: %d sums, %d proved, %d over 1%% short, %d over 5%%%n",
          family.getKey(), count[0], count[1], count[2], count[3]);
      failed += count[2] > 0.001 * count[0] || count[3] > 0 ? 1 : 0;
    }
    System.out.println("shortfall: " + (counts.size() - failed) + " passed, " + failed + " failed");
    System.exit(failed == 0 ? 0 : 1);
  }
}
