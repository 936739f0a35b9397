package org.hushlink.internal.method.beam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hushlink.internal.linalg.DenseMatrix;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.junit.jupiter.api.Test;

/** The program's gradients and Newton matrix against central differences. */
class BeamDerivativeTest {
  private static final double STEP = 1e-5;

  private static Network network(int seed, boolean shared, boolean fades) {
    RandomBeamNetworks draws = new RandomBeamNetworks(seed);
    int transmitters = shared ? 1 : 3;
    Network.Builder builder = shared ? draws.downlink(3, 10) : draws.pairs(3, 10);
    builder.eavesdropper(draws.array(0.02, 2, transmitters, 10));
    builder.eavesdropper(draws.array(0.01, 1, transmitters, 10).withCancellation());
    if (fades) {
      builder.eavesdropper(draws.rayleigh(0.05, transmitters));
      builder.eavesdropper(draws.rayleigh(0.01, transmitters).withCancellation());
    }
    return builder
        .weights(1, 2, 0.5)
        .minSecrecyRate(0.1, 0, 0)
        .minRate(0, 0.3, 0)
        .minPowerWatts(0, 0, 1e-4)
        .totalPowerWatts(0.018)
        .selfInterference(0.05)
        .artificialNoise(true)
        .build();
  }

  private static BeamProgram program(Network network, Objective objective, boolean feasibility) {
    ScaledChannels channels = new ChannelSpan(network).channels;
    Options options = Options.defaults();
    BeamSolve solve = new BeamSolve(channels, objective, options, new Monitor(options));
    DataStarts starts = new DataStarts(solve);
    Freedom freedom = Freedom.of(channels, true);
    Beams noisy = new NoiseStarts(solve).add(starts.even(starts.leastLeaking), 0.2, freedom);
    Beams beams = freedom.canonical(channels, noisy);
    assertTrue(beams.streams() > beams.links);
    solve.reception.listen(beams);
    BeamVariables variables =
        new BeamVariables(solve.reception, beams, freedom.subspaces(channels, beams));
    BeamObjective goal =
        feasibility
            ? new BeamObjective.Feasibility(solve.reception, solve.needSecrecy, variables.count())
            : BeamObjective.of(solve.function, solve.reception, beams.watts(), variables.count());
    return new BeamProgram(solve.reception, beams, variables, goal, solve.limits.rows);
  }

  @Test
  void everyProgramMatchesItsDifferences() {
    for (int seed = 0; seed < 32; seed++) {
      boolean shared = seed / 8 % 2 == 0;
      boolean fades = seed >= 16;
      Objective objective = RandomBeamNetworks.OBJECTIVES[seed % 8 % 7];
      BeamProgram program = program(network(seed, shared, fades), objective, seed % 8 == 7);
      program.refineHessians();
      check(program, new SplittableRandom(seed), "seed " + seed);
    }
  }

  /** Compares along a random direction, at a random point near the start. */
  private static void check(BeamProgram program, SplittableRandom random, String name) {
    int size = program.variables();
    double[] point = program.start().clone();
    double[] direction = new double[point.length];
    for (int j = 0; j < size; j++) {
      point[j] += 0.03 * random.nextGaussian();
      direction[j] = random.nextGaussian();
    }
    double[] multipliers = random.doubles(program.constraints()).toArray();
    double[] stiffness = random.doubles(program.constraints()).toArray();
    double[][] values = new double[2][program.constraints()];
    double[][] slopes = new double[2][point.length];
    double[] objectives = new double[2];
    for (int side = 0; side < 2; side++) {
      double[] moved = point.clone();
      for (int j = 0; j < size; j++) {
        moved[j] += (2 * side - 1) * STEP * direction[j];
      }
      objectives[side] = program.evaluate(moved, values[side]);
      program.differentiate(slopes[side]);
      program.addTransposed(multipliers, slopes[side]);
    }
    double[] gradient = new double[point.length];
    program.evaluate(point, new double[program.constraints()]);
    program.differentiate(gradient);
    assertClose((objectives[1] - objectives[0]) / (2 * STEP), dot(gradient, direction), 1e-6, name);
    double[] along = new double[program.constraints()];
    program.multiply(direction, along);
    for (int k = 0; k < along.length; k++) {
      assertClose((values[1][k] - values[0][k]) / (2 * STEP), along[k], 1e-6, name + ", row " + k);
      along[k] *= stiffness[k];
    }
    double[] expected = new double[point.length];
    Arrays.setAll(expected, j -> (slopes[0][j] - slopes[1][j]) / (2 * STEP));
    program.addTransposed(along, expected);
    DenseMatrix matrix = new DenseMatrix(size);
    matrix.clear(size, 1);
    program.addNewtonMatrix(multipliers, stiffness, matrix);
    for (int i = 0; i < size; i++) {
      double product = 0;
      for (int j = 0; j < size; j++) {
        product += matrix.get(i, j) * direction[j];
      }
      assertClose(expected[i], product, 2e-5, name + ", variable " + i);
    }
  }

  private static void assertClose(double expected, double actual, double share, String name) {
    assertTrue(Double.isFinite(expected), name);
    assertEquals(expected, actual, share * (1 + Math.abs(expected)), name);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
