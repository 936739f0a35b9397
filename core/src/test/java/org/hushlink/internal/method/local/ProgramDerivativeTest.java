package org.hushlink.internal.method.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every program's Jacobian products and Newton matrix against central differences. */
class ProgramDerivativeTest {
  private static final double STEP = 1e-5;

  private final RandomNetworks random = new RandomNetworks(7);

  @ParameterizedTest
  @EnumSource(Knowledge.class)
  void derivativesMatchDifferences(Knowledge knowledge) {
    int checked = 0;
    for (int round = 0; round < 25; round++) {
      Network network = random.general(1 + round % 5, Scale.PAPER, knowledge, 0.1);
      double[] powers = RandomNetworks.each(network.links(), () -> random.logUniform(0.1, 0.9));
      try (Workspace space = Workspace.open(network, 1)) {
        double[] audible = space.audiblePower;
        double[] rates = RandomNetworks.each(powers.length, () -> random.pick(0, 0.3));
        rates[0] = 0.2;
        space.headroom.configure(powers, audible, rates, 0.5);
        check(space.headroom);
        for (Objective objective : Objective.values()) {
          boolean perWatt = objective == Objective.MAX_MIN_EFFICIENCY;
          boolean worst = perWatt || objective == Objective.MAX_MIN_SECRECY;
          if (worst
              ? space.worstLink.configure(powers, audible, space.everyLink, perWatt, 0.2, 0)
              : space.ratio.configure(powers, audible, objective, space.everyLink, 0)) {
            check(worst ? space.worstLink : space.ratio);
            checked++;
          }
        }
      }
    }
    assertThat(checked).isGreaterThan(60);
  }

  private void check(PowerProgram program) {
    int variables = program.variables();
    int rows = program.constraints();
    double[] at = program.start.clone();
    Arrays.fill(at, variables, at.length, 0);
    double[] multipliers = RandomNetworks.each(rows, random::exponential);
    double[] stiffness = RandomNetworks.each(rows, random::exponential);
    double[] slope = slope(program, at, multipliers);
    SymmetricMatrix matrix = new SymmetricMatrix(variables);
    matrix.clear(variables, 1);
    program.addNewtonMatrix(multipliers, stiffness, matrix);
    matrix.get(0, 0);
    double[][] columns = new double[variables][rows];
    for (int j = 0; j < variables; j++) {
      double[] unit = new double[at.length];
      unit[j] = 1;
      program.multiply(unit, columns[j]);
    }
    for (int j = 0; j < variables; j++) {
      double step = STEP * (j < program.model.links ? at[j] : Math.max(0.1, Math.abs(at[j])));
      double[] above = new double[rows];
      double[] below = new double[rows];
      double rise =
          program.evaluate(moved(at, j, step), above)
              - program.evaluate(moved(at, j, -step), below);
      for (int k = 0; k < rows; k++) {
        assertNear(columns[j][k], (above[k] - below[k]) / (2 * step));
        rise += multipliers[k] * (above[k] - below[k]);
      }
      assertNear(slope[j], rise / (2 * step));
      double[] higher = slope(program, moved(at, j, step), multipliers);
      double[] lower = slope(program, moved(at, j, -step), multipliers);
      for (int i = 0; i < variables; i++) {
        double curvature = matrix.get(i, j);
        for (int k = 0; k < rows; k++) {
          curvature -= stiffness[k] * columns[i][k] * columns[j][k];
        }
        assertNear(curvature, (lower[i] - higher[i]) / (2 * step));
      }
    }
  }

  private static double[] slope(PowerProgram program, double[] at, double[] multipliers) {
    double[] slope = new double[at.length];
    program.evaluate(at, new double[multipliers.length]);
    program.differentiate(slope);
    program.addTransposed(multipliers, slope);
    return slope;
  }

  private static double[] moved(double[] at, int j, double step) {
    double[] moved = at.clone();
    moved[j] += step;
    return moved;
  }

  private static void assertNear(double exact, double difference) {
    assertThat(exact).isCloseTo(difference, within(1e-4 * (1 + Math.abs(difference))));
  }
}
