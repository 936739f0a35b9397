package org.hushlink.global;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.network.Network;
import org.hushlink.outcome.Answer;
import org.hushlink.outcome.Monitor;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Status;

/** A seeded network and objective. Any 60 seeds in a row cover each objective, CSI and scale. */
record Problem(Network network, Objective objective, SplittableRandom random, String label) {
  static final long AMPLE_MEMORY = 1 << 26;

  static Problem of(int seed, int links) {
    RandomNetworks networks = new RandomNetworks(seed);
    SplittableRandom random = networks.random();
    Objective objective = List.of(Objective.values()).get(seed % 5);
    Knowledge knowledge = List.of(Knowledge.values()).get(seed % 4);
    Scale scale = List.of(Scale.values()).get(seed % 3);
    boolean floors = objective == Objective.MIN_POWER || random.nextBoolean();
    double floor = floors ? networks.pick(0.001, 0.02, 0.1, 0.5) : 0;
    Network network =
        random.nextBoolean()
            ? networks.general(links, scale, knowledge, floor)
            : networks.plain(links, scale, knowledge, floor);
    String label = "seed %d, %d links, %s, %s, %s, floor %s";
    return new Problem(
        network,
        objective,
        random,
        label.formatted(seed, links, objective, knowledge, scale, floor));
  }

  /** Searches without the newton method's start or proofs, so that the search does all the work. */
  Answer searchFromNothing(double tolerance) {
    Monitor monitor = new Monitor(Options.builder().timeLimit(Duration.ofSeconds(60)).build());
    Answer nothing = Answer.none(Status.NOT_FOUND, List.of());
    return Global.settle(nothing, network, objective, tolerance, monitor, AMPLE_MEMORY);
  }

  /** Returns 1 if more is better, and −1 if less is. */
  double sign() {
    return objective == Objective.MIN_POWER ? -1 : 1;
  }
}
