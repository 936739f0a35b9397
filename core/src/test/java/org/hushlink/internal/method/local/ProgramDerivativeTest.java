package org.hushlink.internal.method.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.WiderNetworks;
import org.hushlink.internal.linalg.DenseMatrix;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.internal.problem.objective.WorstLinkObjective;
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
      Network plain = random.general(1 + round % 5, Scale.PAPER, knowledge, 0.1);
      Network network = round % 2 == 0 ? plain : new WiderNetworks(random).widen(plain);
      double[] powers = RandomNetworks.each(network.links(), () -> random.logUniform(0.1, 0.9));
      try (Workspace space = Workspace.open(Problem.of(network), 1)) {
        double[] rates = RandomNetworks.each(powers.length, () -> random.pick(0, 0.3));
        rates[0] = 0.2;
        check(new MarginProgram(space, powers, rates, 0.5));
        for (Objective objective : Objective.values()) {
          PowerProgram program = program(space, ObjectiveFunction.of(objective), powers);
          if (program != null) {
            check(program);
            checked++;
          }
        }
      }
    }
    assertThat(checked).isGreaterThan(120);
  }

  private static PowerProgram program(
      Workspace space, ObjectiveFunction objective, double[] powers) {
    if (objective instanceof WorstLinkObjective worstLink) {
      WorstLinkProgram program = new WorstLinkProgram(space, worstLink, powers, 0.2, 0);
      return program.isDefined() ? program : null;
    }
    if (objective instanceof SumObjective sum) {
      Point point = space.problem().at(powers);
      boolean[] served = new boolean[powers.length];
      for (int i = 0; i < served.length; i++) {
        served[i] = space.problem().weights[i] > 0 && point.secrecy(i) > 0.01;
      }
      SumProgram program = new SumProgram(space, sum, powers, served, 0.01, 0);
      return program.isDefined() ? program : null;
    }
    return new MinPowerProgram(space, powers, 0);
  }

  private void check(PowerProgram program) {
    int variables = program.variables();
    int rows = program.constraints();
    double[] at = Arrays.copyOf(program.start, Kernels.padded(program.start.length + 1));
    Arrays.fill(at, variables, at.length, 0);
    double[] multipliers = RandomNetworks.each(rows, random::exponential);
    double[] stiffness = RandomNetworks.each(rows, random::exponential);
    double[] slope = slope(program, at, multipliers);
    DenseMatrix matrix = new DenseMatrix(variables);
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
      double step = STEP * (j < program.links ? at[j] : Math.max(0.1, Math.abs(at[j])));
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
