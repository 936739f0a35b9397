package org.hushlink.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/**
 * One problem on the first networks of a family. It calls only what the last release had, so that
 * {@link ReleaseTable} can give it to both versions.
 *
 * @param floor every link's least secrecy rate, in bit/s/Hz
 */
record Workload(
    Objective objective, Knowledge knowledge, Family family, int links, int count, double floor) {
  /** The paper's objectives, in the order of the peers' problem.h. */
  static final List<Objective> OBJECTIVES =
      List.of(Objective.MAX_MIN_SECRECY, Objective.SUM_EFFICIENCY, Objective.MAX_MIN_EFFICIENCY);

  /** The paper's kinds of knowledge, in the order of the peers' problem.h. */
  static final List<Knowledge> KNOWLEDGE =
      List.of(Knowledge.PERFECT, Knowledge.PARTIAL, Knowledge.ROBUST);

  static final double MAX_POWER = 1;
  private static final double AMPLIFIER_EFFICIENCY = 0.4;
  private static final double CIRCUIT_POWER = 0.25;
  private static final double LEAK_PROBABILITY = 0.1;
  private static final GainError GAIN_ERROR = GainError.of(0.1, 0.1);

  /** What is known of the channels. */
  enum Knowledge {
    NO_EAVESDROPPER("no-eavesdropper"),
    PERFECT("perfect"),
    PARTIAL("partial"),
    ROBUST("robust"),
    EXACT_OUTAGE("exact-outage");

    final String label;

    Knowledge(String label) {
      this.label = label;
    }
  }

  /** Returns one of the paper's problems on weak links. Those of efficiency have a floor. */
  static Workload paper(Objective objective, Knowledge knowledge, int links, int count) {
    double floor = objective == Objective.MAX_MIN_SECRECY ? 0 : 0.1;
    return new Workload(objective, knowledge, Family.WEAK, links, count, floor);
  }

  /** Reads what {@link #arguments} wrote. */
  static Workload parse(List<String> words) {
    return new Workload(
        Objective.valueOf(words.get(0)),
        Knowledge.valueOf(words.get(1)),
        Family.valueOf(words.get(2)),
        Integer.parseInt(words.get(3)),
        Integer.parseInt(words.get(4)),
        Double.parseDouble(words.get(5)));
  }

  List<String> arguments() {
    return List.of(
        objective.name(), knowledge.name(), family.name(), "" + links, "" + count, "" + floor);
  }

  Workload with(Knowledge other) {
    return new Workload(objective, other, family, links, count, floor);
  }

  String problem() {
    return objective.key() + ", " + knowledge.label;
  }

  String name() {
    return problem() + ", " + family.label() + " " + links;
  }

  /** Returns the users' rows of gains, then the eavesdropper's. */
  double[][] gains(int index) {
    return family.draw(links, index);
  }

  Network network(double[][] gains) {
    Network.Builder builder =
        Network.builder(Arrays.copyOf(gains, links))
            .noiseWatts(1)
            .maxPowerWatts(MAX_POWER)
            .minSecrecyRate(floor)
            .amplifierEfficiency(AMPLIFIER_EFFICIENCY)
            .circuitPowerWatts(CIRCUIT_POWER);
    if (knowledge == Knowledge.PERFECT) {
      builder.eavesdropper(Eavesdropper.known(gains[links], 1));
    } else if (knowledge != Knowledge.NO_EAVESDROPPER) {
      builder.eavesdropper(Eavesdropper.rayleigh(gains[links], 1, LEAK_PROBABILITY));
    }
    if (knowledge == Knowledge.ROBUST) {
      builder.gainError(GAIN_ERROR.withFormula(GainError.Formula.PAPER));
    } else if (knowledge == Knowledge.EXACT_OUTAGE) {
      builder.gainError(GAIN_ERROR.withFormula(GainError.Formula.EXACT));
    }
    return builder.build();
  }

  List<Network> networks() {
    List<Network> networks = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      networks.add(network(gains(index)));
    }
    return networks;
  }

  /** Writes the file that the general solvers read. */
  void write(Path file) throws IOException {
    try (DoubleFile out = new DoubleFile(file)) {
      out.write(count, links, OBJECTIVES.indexOf(objective), KNOWLEDGE.indexOf(knowledge));
      out.write(MAX_POWER, floor * Math.log(2), LEAK_PROBABILITY);
      out.write(GAIN_ERROR.delta(), GAIN_ERROR.outageProbability());
      out.write(CIRCUIT_POWER * AMPLIFIER_EFFICIENCY);
      writeGains(out, out);
    }
  }

  /** Writes each network's users' rows to one file, and its eavesdropper's row to the other. */
  void writeGains(DoubleFile users, DoubleFile eavesdropper) throws IOException {
    for (int index = 0; index < count; index++) {
      double[][] rows = gains(index);
      for (int i = 0; i <= links; i++) {
        (i < links ? users : eavesdropper).write(rows[i]);
      }
    }
  }
}
