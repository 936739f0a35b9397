package org.hushlink.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/**
 * One of the nine problems on seeded Rayleigh networks: direct gains of mean 1 plus 0.2, cross
 * gains of mean 0.1/M, eavesdropper gains of mean 0.1, and noise 1.
 */
record Workload(Objective objective, Knowledge knowledge, int links, int count) {
  /** In the order of the peers' problem.h. */
  static final List<Objective> OBJECTIVES =
      List.of(Objective.MAX_MIN_SECRECY, Objective.SUM_EFFICIENCY, Objective.MAX_MIN_EFFICIENCY);

  static final double MAX_POWER = 20;
  static final double AMPLIFIER_EFFICIENCY = 0.4;
  static final double CIRCUIT_POWER = 5;
  static final double LEAK_PROBABILITY = 0.1;
  static final GainError GAIN_ERROR = GainError.of(0.1, 0.1).withFormula(GainError.Formula.PAPER);

  /** In the order of the peers' problem.h. */
  enum Knowledge {
    PERFECT,
    PARTIAL,
    ROBUST
  }

  /** Reads what {@link #arguments} wrote. */
  static Workload parse(List<String> words) {
    return new Workload(
        Objective.valueOf(words.get(0)),
        Knowledge.valueOf(words.get(1)),
        Integer.parseInt(words.get(2)),
        Integer.parseInt(words.get(3)));
  }

  List<String> arguments() {
    return List.of(objective.name(), knowledge.name(), "" + links, "" + count);
  }

  String name() {
    return objective.key() + ", " + knowledge.name().toLowerCase(java.util.Locale.ROOT);
  }

  /** The efficiency problems have a floor, as in the paper. */
  double floor() {
    return objective == Objective.MAX_MIN_SECRECY ? 0 : 0.1;
  }

  /** Returns the users' rows of gains, then the eavesdropper's. */
  double[][] gains(int index) {
    SplittableRandom random = new SplittableRandom(1_000_003L * links + index);
    double[][] gains = new double[links + 1][links];
    for (int i = 0; i <= links; i++) {
      for (int j = 0; j < links; j++) {
        double fading = -Math.log(1 - random.nextDouble());
        gains[i][j] = i == j ? 0.2 + fading : 0.1 * fading / (i < links ? links : 1);
      }
    }
    return gains;
  }

  Network network(double[][] gains) {
    Network.Builder builder =
        Network.builder(java.util.Arrays.copyOf(gains, links))
            .noiseWatts(1)
            .maxPowerWatts(MAX_POWER)
            .minSecrecyRate(floor())
            .amplifierEfficiency(AMPLIFIER_EFFICIENCY)
            .circuitPowerWatts(CIRCUIT_POWER)
            .eavesdropper(
                knowledge == Knowledge.PERFECT
                    ? Eavesdropper.known(gains[links], 1)
                    : Eavesdropper.rayleigh(gains[links], 1, LEAK_PROBABILITY));
    return (knowledge == Knowledge.ROBUST ? builder.gainError(GAIN_ERROR) : builder).build();
  }

  List<Network> networks() {
    List<Network> networks = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      networks.add(network(gains(index)));
    }
    return networks;
  }

  /** Writes the file that the outside peers read. */
  void write(Path file) throws IOException {
    try (DoubleFile out = new DoubleFile(file)) {
      int knowledgeCode = List.of(Knowledge.values()).indexOf(knowledge);
      out.write(count, links, OBJECTIVES.indexOf(objective), knowledgeCode);
      out.write(MAX_POWER, floor() * Math.log(2), LEAK_PROBABILITY);
      out.write(GAIN_ERROR.delta(), GAIN_ERROR.outageProbability());
      out.write(CIRCUIT_POWER * AMPLIFIER_EFFICIENCY);
      for (int index = 0; index < count; index++) {
        for (double[] row : gains(index)) {
          out.write(row);
        }
      }
    }
  }
}
