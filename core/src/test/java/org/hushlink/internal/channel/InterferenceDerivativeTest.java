package org.hushlink.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.RandomNetworks;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.RandomNetworks.Scale;
import org.hushlink.WiderNetworks;
import org.hushlink.internal.linalg.DenseMatrix;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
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
  private List<Point> points(Knowledge knowledge) {
    List<Point> points = new ArrayList<>();
    for (Scale scale : Scale.values()) {
      for (int links : new int[] {1, 2, 3, 4, 5, 9}) {
        Network network = random.general(links, scale, knowledge, 0);
        points.add(pointOf(network));
        WiderNetworks wider = new WiderNetworks(random);
        Network loud =
            wider.add(
                random.plain(links, Scale.PAPER, knowledge, 0),
                WiderNetworks.Feature.SELF_INTERFERENCE);
        points.add(
            pointOf(
                wider.add(
                    wider.add(loud, WiderNetworks.Feature.ARRAY),
                    WiderNetworks.Feature.CANCELLER)));
      }
    }
    return points;
  }

  private double[] randomPowers(Point point) {
    return RandomNetworks.each(point.problem().links, () -> random.logUniform(0.01, 1));
  }

  private static List<Interference> sides(Point point) {
    List<Interference> sides = new ArrayList<>(List.of(point.eavesdroppers));
    sides.add(point.user());
    return sides;
  }

  private static double value(Point point, Interference side, int link, double[] powers) {
    point.problem().evaluate(powers, point);
    return side.value[link];
  }

  private static double[][] jacobian(Point point, Interference side, double[] powers) {
    point.problem().evaluate(powers, point);
    double[][] rows = new double[point.problem().links][point.powers.length];
    for (int i = 0; i < point.problem().links; i++) {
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

  private static void assertGradients(Point point, double[] p) {
    for (Interference side : sides(point)) {
      double[][] jacobian = jacobian(point, side, p);
      double[] values = side.value.clone();
      for (int i = 0; i < point.problem().links; i++) {
        assertThat(side.intercept(i) + dot(jacobian[i], p, p.length))
            .as("the tangent at its own point")
            .isCloseTo(values[i], within(1e-9 * values[i]));
      }
      for (int i = 0; i < point.problem().links; i++) {
        int link = i;
        assertThat(jacobian[i][i] == 0 || side == point.user()).isTrue();
        for (int j = 0; j < point.problem().links; j++) {
          double expected = Differences.slope(x -> value(point, side, link, x), p, j);
          assertThat(jacobian[i][j]).isCloseTo(expected, within(1e-8 * values[i] / p[j]));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Knowledge.class)
  void gradientsMatchDifferences(Knowledge knowledge) {
    for (Point point : points(knowledge)) {
      assertGradients(point, randomPowers(point));
    }
  }

  @ParameterizedTest
  @EnumSource(Knowledge.class)
  void productsAreThoseOfTheGradients(Knowledge knowledge) {
    for (Point point : points(knowledge)) {
      for (Interference side : sides(point)) {
        double[][] jacobian = jacobian(point, side, randomPowers(point));
        double[] v = Arrays.copyOf(randomPowers(point), point.powers.length);
        double[] product = new double[v.length];
        double[] transposed = new double[v.length];
        side.multiply(v, product);
        side.addTransposed(v, transposed);
        for (int i = 0; i < point.problem().links; i++) {
          int column = i;
          double[] slopes = Arrays.stream(jacobian).mapToDouble(row -> row[column]).toArray();
          assertThat(dot(jacobian[i], v, point.problem().links))
              .isCloseTo(product[i], within(1e-12 * product[i]));
          assertThat(dot(slopes, v, point.problem().links))
              .isCloseTo(transposed[i], within(1e-12 * transposed[i]));
        }
      }
    }
  }

  /** Gives every term of {@link Curvature} a random weight, on every side at once. */
  private void assertCurvature(Point point, double[] p) {
    int links = point.problem().links;
    double[][] expected = new double[links][links];
    double[][] user = jacobian(point, point.user(), p);
    double[] userValues = point.user().value.clone();
    List<Interference> sides = sides(point);
    List<Curvature> curvatures = new ArrayList<>();
    for (int s = 0; s < sides.size(); s++) {
      Interference side = sides.get(s);
      Curvature terms = new Curvature(links);
      curvatures.add(terms);
      double[][] own = jacobian(point, side, p);
      double[] values = side.value.clone();
      for (int i = 0; i < links; i++) {
        terms.hessian[i] = weight() / values[i];
        terms.square[i] = weight() / (values[i] * values[i]);
        terms.own[i] = weight() / (values[i] * p[i]);
        terms.mixed[i] = side == point.user() ? 0 : weight() / (values[i] * userValues[i]);
        double[] unit = new double[links];
        unit[i] = 1;
        addPair(expected, 0.5 * terms.square[i], own[i], own[i]);
        addPair(expected, terms.own[i], own[i], unit);
        addPair(expected, terms.mixed[i], own[i], user[i]);
      }
      addHessians(expected, point, side, terms.hessian, p);
    }
    point.problem().evaluate(p, point);
    DenseMatrix matrix = new DenseMatrix(2 * links + 1);
    matrix.clear(2 * links + 1, 1);
    for (int s = 0; s < sides.size(); s++) {
      sides
          .get(s)
          .addCurvature(curvatures.get(s), point.user(), curvatures.get(sides.size() - 1), matrix);
    }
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
      double[][] matrix, Point point, Interference side, double[] weights, double[] p) {
    for (int j = 0; j < p.length; j++) {
      int row = j;
      for (int k = j; k < p.length; k++) {
        matrix[j][k] +=
            Differences.slope(
                x -> {
                  point.problem().evaluate(x, point);
                  double[] sum = new double[point.powers.length];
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
    for (Point point : points(knowledge)) {
      assertCurvature(point, randomPowers(point));
    }
  }

  /** The mixed derivatives are difference quotients, which give way to their limit on the way. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 1e-7, 3e-6, 3e-5, 1e-3})
  void exactOutageHasItsDerivativesWhereInterferersAreNearlyEqual(double apart) {
    double[][] gains = {{9, 2, 2, 2}, {1, 9, 1, 1}, {50, 50, 9, 1e-3}, {1e-3, 1e-3, 7, 9}};
    Network.Builder builder = Network.builder(gains).noiseWatts(1).maxPowerWatts(1);
    Point point = pointOf(builder.gainError(GainError.of(0.2, 0.02)).build());
    double[] p = {0.5, 0.5 * (1 + apart), 0.5 * (1 - apart), 0.5};
    assertGradients(point, p);
    assertCurvature(point, p);
  }

  /** Here the contour crosses the poles, whose residues carry most of each derivative. */
  @ParameterizedTest
  @ValueSource(doubles = {0.08, 0.11, 0.14})
  void exactOutageHasItsDerivativesAmongManyWeakInterferers(double outageProbability) {
    int links = 26;
    double[][] gains = new double[links][];
    Arrays.setAll(gains, i -> RandomNetworks.each(links, () -> random.logUniform(0.5, 1) / 80));
    Network.Builder builder = Network.builder(gains).noiseWatts(1).maxPowerWatts(1);
    double[] p = RandomNetworks.each(links, () -> random.logUniform(0.7, 1));
    Point point = pointOf(builder.gainError(GainError.of(0.1, outageProbability)).build());
    assertGradients(point, p);
    assertCurvature(point, p);
  }

  /** The proofs rest on this. */
  @Test
  void everyEavesdroppersInterferenceLiesBelowItsTangents() {
    for (Point point : points(Knowledge.PARTIAL)) {
      for (Interference side : point.eavesdroppers) {
        double[][] jacobian = jacobian(point, side, randomPowers(point));
        double intercept = side.intercept(0);
        for (int trial = 0; trial < 50; trial++) {
          double[] p = RandomNetworks.each(jacobian.length, () -> random.logUniform(1e-9, 1));
          assertThat(value(point, side, 0, p))
              .isLessThanOrEqualTo((intercept + dot(jacobian[0], p, p.length)) * (1 + 1e-14));
        }
      }
    }
  }

  private static Point pointOf(Network network) {
    return new Point(Problem.of(network));
  }
}
