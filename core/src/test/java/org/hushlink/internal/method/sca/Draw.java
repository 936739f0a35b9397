package org.hushlink.internal.method.sca;

import java.util.List;
import java.util.stream.IntStream;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.internal.problem.Problem;
import org.hushlink.network.Network;

/** A seeded network, an iterate at random powers, and a link to look at. */
final class Draw {
  final RandomNetworks networks;
  final Network network;
  final ExpansionPoint iterate;
  final int link;

  /** The iterate, in the paper's terms. */
  final PaperPoint bar;

  Draw(long seed, Knowledge knowledge, double floor) {
    networks = new RandomNetworks(seed);
    int links = networks.random().nextInt(2, 7);
    network = networks.plain(links, seed % 2 == 0 ? Scale.PAPER : Scale.FIELD, knowledge, floor);
    iterate = new ExpansionPoint(Problem.of(network));
    iterate.moveTo(RandomNetworks.each(links, () -> networks.logUniform(0.01, 1)));
    link = networks.random().nextInt(links);
    bar = at(near(1));
  }

  static List<Draw> many(int count, Knowledge knowledge, double floor) {
    return IntStream.range(0, count).mapToObj(seed -> new Draw(seed, knowledge, floor)).toList();
  }

  /** Returns a step's variables, each within this factor of the iterate. */
  double[] near(double factor) {
    return RandomNetworks.each(
        iterate.variables.count(), () -> networks.logUniform(1 / factor, factor));
  }

  PaperPoint at(double[] v) {
    return new PaperPoint(network, iterate, v);
  }

  /** Returns a link that is not the one looked at. */
  int other() {
    return (link + 1) % network.links();
  }
}
