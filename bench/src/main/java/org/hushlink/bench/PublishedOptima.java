package org.hushlink.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.io.array.ArrayFiles;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/**
 * The instances and optima that Matthiesen and others publish with their mixed-monotonic solver.
 * None has an eavesdropper. An instance is the top left corner of one of 100 matrices, with powers
 * from 0 to 1. Sum rates have noise 0.01; efficiencies have noise 1 and consume 15 Σp + 1.
 */
final class PublishedOptima {
  static final double POWER_COST = 15;

  private static final int MATRICES = 100;
  private static final int SIZE = 20;

  /** A network, and the published value: one that is reached, and within 0.01 of the optimum. */
  record Instance(Network network, Objective objective, double value) {}

  private final Path folder;
  private final double[][][] gains = new double[MATRICES][SIZE][];

  /** Reads a folder that holds channels.npy, efficiency.csv and sum-rate.csv. */
  PublishedOptima(Path folder) {
    this.folder = folder;
    Path file = folder.resolve("channels.npy");
    try (NumericArray array = ArrayFiles.open(file, null, (rows, columns) -> true)) {
      Stack.Slab all = new Stack(array, MATRICES, SIZE, SIZE, false).read(0, MATRICES);
      for (int k = 0; k < MATRICES; k++) {
        for (int i = 0; i < SIZE; i++) {
          gains[k][i] = all.line(k, i, false);
        }
      }
    }
  }

  /** Returns the instances of one size, for sum-efficiency or sum-secrecy. */
  List<Instance> instances(Objective objective, int links) throws IOException {
    boolean efficiency = objective == Objective.SUM_EFFICIENCY;
    List<Instance> instances = new ArrayList<>();
    Path file = folder.resolve(efficiency ? "efficiency.csv" : "sum-rate.csv");
    for (String line : Files.readAllLines(file)) {
      String[] cells = line.split(",", -1);
      if (cells[0].equals(Integer.toString(links))) {
        double[][] whole = gains[Integer.parseInt(cells[1])];
        double[][] corner = new double[links][];
        Arrays.setAll(corner, i -> Arrays.copyOf(whole[i], links));
        Network network =
            Network.builder(corner)
                .noiseWatts(efficiency ? 1 : 0.01)
                .maxPowerWatts(1)
                .amplifierEfficiency(1 / POWER_COST)
                .circuitPowerWatts(1.0 / links)
                .build();
        instances.add(new Instance(network, objective, Double.parseDouble(cells[2])));
      }
    }
    return instances;
  }
}
