package org.hushlink.internal.method.bnb;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hushlink.Hushlink;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.WiderNetworks;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/** A seeded network and objective. Any 84 seeds in a row cover each objective, CSI and scale. */
record Instance(Network network, Objective objective, SplittableRandom random, String label) {
  static final long AMPLE_MEMORY = 1 << 26;

  /** The two that are left out only rename others. */
  private static final List<Objective> OBJECTIVES =
      Arrays.stream(Objective.values())
          .filter(each -> each != Objective.SUM_RATE && each != Objective.MAX_MIN_RATE)
          .toList();

  static Instance of(int seed, int links) {
    RandomNetworks networks = new RandomNetworks(seed);
    SplittableRandom random = networks.random();
    Objective objective = OBJECTIVES.get(seed % OBJECTIVES.size());
    Knowledge knowledge = List.of(Knowledge.values()).get(seed % 4);
    Scale scale = List.of(Scale.values()).get(seed % 3);
    boolean floors = objective == Objective.MIN_POWER || random.nextBoolean();
    double floor = floors ? networks.pick(0.001, 0.02, 0.1, 0.5) : 0;
    Network network =
        random.nextBoolean()
            ? networks.general(links, scale, knowledge, floor)
            : networks.plain(links, scale, knowledge, floor);
    network = random.nextBoolean() ? new WiderNetworks(networks).widen(network) : network;
    String label = "seed %d, %d links, %s, %s, %s, floor %s";
    return new Instance(
        network,
        objective,
        random,
        label.formatted(seed, links, objective, knowledge, scale, floor));
  }

  /** A sum rate with interference as strong as the signal: many local optima, and a long proof. */
  static Instance crowded(int seed, int links) {
    RandomNetworks networks = new RandomNetworks(seed);
    double[][] gains = new double[links][];
    Arrays.setAll(gains, unused -> RandomNetworks.each(links, networks::exponential));
    double[] overheard = RandomNetworks.each(links, () -> 0.1 * networks.exponential());
    Network network =
        Network.builder(gains)
            .noiseWatts(0.01)
            .maxPowerWatts(1)
            .eavesdropper(Eavesdropper.known(overheard, 0.01))
            .build();
    return of(network, Objective.SUM_SECRECY);
  }

  static Instance of(Network network, Objective objective) {
    return new Instance(network, objective, new SplittableRandom(0), objective.key());
  }

  /** Solves as a user would. */
  Result solve(Options.Builder options) {
    return Hushlink.solve(network, objective, options.method(Method.GLOBAL).build());
  }

  /** Searches without the newton method's start or proofs, so that the search does all the work. */
  Answer searchFromNothing(double tolerance) {
    return searchFromNothing(tolerance, AMPLE_MEMORY);
  }

  Answer searchFromNothing(double tolerance, long bytes) {
    Monitor monitor = new Monitor(Options.builder().timeLimit(Duration.ofSeconds(60)).build());
    Answer nothing = Answer.none(Status.NOT_FOUND, List.of());
    return Global.settle(nothing, Problem.of(network), objective, tolerance, monitor, bytes);
  }

  /** Returns 1 if more is better, and −1 if less is. */
  double sign() {
    return objective == Objective.MIN_POWER ? -1 : 1;
  }
}
