package org.hushlink.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Gradients and Hessians of every kind of interference against finite differences. Errors are
 * measured on the scale of ln V against ln p, where every term is at most about 1.
 */
class InterferenceDerivativeTest {
  private final RandomNetworks random = new RandomNetworks(1);

  /** Networks on every scale, with none, one or several eavesdroppers of either kind. */
  private List<RateModel> models(Knowledge knowledge) {
    List<RateModel> models = new ArrayList<>();
    for (Scale scale : Scale.values()) {
      for (int links : new int[] {1, 2, 3, 4, 5, 9}) {
        models.add(new RateModel(random.general(links, scale, knowledge, 0)));
      }
    }
    return models;
  }

  private double[] randomPowers(RateModel model) {
    return RandomNetworks.each(model.links, () -> random.logUniform(0.01, 1));
  }

  private static List<Interference> sides(RateModel model) {
    List<Interference> sides = new ArrayList<>(List.of(model.taps));
    sides.add(model.user);
    return sides;
  }

  private static double level(RateModel model, Interference side, int link, double[] powers) {
    model.update(powers);
    return side.level[link];
  }

  private static double[][] jacobian(RateModel model, Interference side, double[] powers) {
    model.update(powers);
    model.differentiate();
    double[][] rows = new double[model.links][model.powers.length];
    for (int i = 0; i < model.links; i++) {
      side.addGradient(i, 1, rows[i]);
    }
    return rows;
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int j = 0; j < length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  private static void assertGradients(RateModel model, double[] p) {
    for (Interference side : sides(model)) {
      double[][] jacobian = jacobian(model, side, p);
      double[] levels = side.level.clone();
      for (int i = 0; i < model.links; i++) {
        assertThat(side.intercept(i) + dot(jacobian[i], p, p.length))
            .as("the tangent at its own point")
            .isCloseTo(levels[i], within(1e-9 * levels[i]));
      }
      for (int i = 0; i < model.links; i++) {
        int link = i;
        assertThat(jacobian[i][i]).isZero();
        for (int j = 0; j < model.links; j++) {
          double expected = Differences.slope(x -> level(model, side, link, x), p, j);
          assertThat(jacobian[i][j]).isCloseTo(expected, within(1e-8 * levels[i] / p[j]));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Knowledge.class)
  void gradientsMatchDifferences(Knowledge knowledge) {
    for (RateModel model : models(knowledge)) {
      assertGradients(model, randomPowers(model));
    }
  }

  @ParameterizedTest
  @EnumSource(Knowledge.class)
  void productsAreThoseOfTheGradients(Knowledge knowledge) {
    for (RateModel model : models(knowledge)) {
      for (Interference side : sides(model)) {
        double[][] jacobian = jacobian(model, side, randomPowers(model));
        double[] v = Arrays.copyOf(randomPowers(model), model.powers.length);
        double[] product = new double[v.length];
        double[] transposed = new double[v.length];
        side.multiply(v, product);
        side.addTransposed(v, transposed);
        for (int i = 0; i < model.links; i++) {
          int column = i;
          double[] slopes = Arrays.stream(jacobian).mapToDouble(row -> row[column]).toArray();
          assertThat(dot(jacobian[i], v, model.links))
              .isCloseTo(product[i], within(1e-12 * product[i]));
          assertThat(dot(slopes, v, model.links))
              .isCloseTo(transposed[i], within(1e-12 * transposed[i]));
        }
      }
    }
  }

  /** Gives every term of {@link Curvature} a random weight, on every side at once. */
  private void assertCurvature(RateModel model, double[] p) {
    int links = model.links;
    double[][] expected = new double[links][links];
    double[][] user = jacobian(model, model.user, p);
    double[] userLevels = model.user.level.clone();
    List<Interference> sides = sides(model);
    for (int s = 0; s < sides.size(); s++) {
      Interference side = sides.get(s);
      Curvature terms = side == model.user ? model.userCurvature : model.tapCurvature[s];
      double[][] own = jacobian(model, side, p);
      double[] levels = side.level.clone();
      for (int i = 0; i < links; i++) {
        terms.hessian[i] = weight() / levels[i];
        terms.square[i] = weight() / (levels[i] * levels[i]);
        terms.own[i] = weight() / (levels[i] * p[i]);
        terms.mixed[i] = side == model.user ? 0 : weight() / (levels[i] * userLevels[i]);
        double[] unit = new double[links];
        unit[i] = 1;
        addPair(expected, 0.5 * terms.square[i], own[i], own[i]);
        addPair(expected, terms.own[i], own[i], unit);
        addPair(expected, terms.mixed[i], own[i], user[i]);
      }
      addHessians(expected, model, side, terms.hessian, p);
    }
    model.update(p);
    model.differentiate();
    SymmetricMatrix matrix = new SymmetricMatrix(model.maxVariables());
    matrix.clear(model.maxVariables(), 1);
    model.flushCurvature(matrix);
    for (int j = 0; j < links; j++) {
      for (int k = j; k < links; k++) {
        assertThat(matrix.get(j, k)).isCloseTo(expected[j][k], within(1e-7 / (p[j] * p[k])));
      }
      assertThat(matrix.get(j, links)).as("the column of an extra variable").isZero();
    }
  }

  private double weight() {
    return random.random().nextDouble(-1, 1);
  }

  private static void addPair(double[][] matrix, double weight, double[] a, double[] b) {
    for (int j = 0; j < matrix.length; j++) {
      for (int k = 0; k < matrix.length; k++) {
        matrix[j][k] += weight * (a[j] * b[k] + b[j] * a[k]);
      }
    }
  }

  private static void addHessians(
      double[][] matrix, RateModel model, Interference side, double[] weights, double[] p) {
    for (int j = 0; j < p.length; j++) {
      int row = j;
      for (int k = j; k < p.length; k++) {
        matrix[j][k] +=
            Differences.slope(
                x -> {
                  model.update(x);
                  model.differentiate();
                  double[] sum = new double[model.powers.length];
                  side.addTransposed(weights, sum);
                  return sum[row];
                },
                p,
                k);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Knowledge.class)
  void curvatureMatchesDifferences(Knowledge knowledge) {
    for (RateModel model : models(knowledge)) {
      assertCurvature(model, randomPowers(model));
    }
  }

  /** The mixed derivatives are difference quotients, which give way to their limit on the way. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 1e-7, 3e-6, 3e-5, 1e-3})
  void exactOutageHasItsDerivativesWhereInterferersAreNearlyEqual(double apart) {
    double[][] gains = {{9, 2, 2, 2}, {1, 9, 1, 1}, {50, 50, 9, 1e-3}, {1e-3, 1e-3, 7, 9}};
    Network.Builder builder = Network.builder(gains).noiseWatts(1).maxPowerWatts(1);
    RateModel model = new RateModel(builder.gainError(GainError.of(0.2, 0.02)).build());
    double[] p = {0.5, 0.5 * (1 + apart), 0.5 * (1 - apart), 0.5};
    assertGradients(model, p);
    assertCurvature(model, p);
  }

  /** The proofs rest on this. */
  @Test
  void aRayleighLevelLiesBelowItsTangents() {
    for (RateModel model : models(Knowledge.PARTIAL)) {
      Interference tap = model.taps[0];
      double[][] jacobian = jacobian(model, tap, randomPowers(model));
      double intercept = tap.intercept(0);
      for (int trial = 0; trial < 50; trial++) {
        double[] p = RandomNetworks.each(model.links, () -> random.logUniform(1e-9, 1));
        assertThat(level(model, tap, 0, p))
            .isLessThanOrEqualTo((intercept + dot(jacobian[0], p, p.length)) * (1 + 1e-14));
      }
    }
  }
}
