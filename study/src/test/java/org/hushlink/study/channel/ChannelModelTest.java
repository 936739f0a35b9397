package org.hushlink.study.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.hushlink.study.channel.GeometricModel.Placement;
import org.hushlink.study.channel.GeometricModel.Propagation;
import org.junit.jupiter.api.Test;

class ChannelModelTest {
  private static final int DRAWS = 20_000;

  /** Kolmogorov and Smirnov's limit at a level of 0.1%. */
  private static final double KS_LIMIT = 1.95 / Math.sqrt(DRAWS);

  private static final RayleighModel RAYLEIGH = new RayleighModel(2, 2, 0.01, List.of(0.1, 0.5));
  private static final Propagation PLAIN = propagation(0, Fading.NONE);

  private static double[] sample(ChannelModel model, ToDoubleFunction<Gains> value) {
    return LongStream.rangeClosed(1, DRAWS)
        .mapToDouble(trial -> value.applyAsDouble(model.draw(7, trial)))
        .toArray();
  }

  private static void assertUniform(double[] values) {
    Arrays.sort(values);
    for (int k = 0; k < DRAWS; k += 20) {
      assertThat(values[k]).isCloseTo((k + 0.5) / DRAWS, within(KS_LIMIT));
    }
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double metres(double gain) {
    return Math.cbrt(1e-4 / gain);
  }

  private static GeometricModel link(double side, Propagation propagation, Placement placement) {
    return link(side, 10, propagation, placement);
  }

  private static GeometricModel link(
      double side, double longest, Propagation propagation, Placement placement) {
    Deployment square =
        new Deployment.Scattered(
            List.of(0),
            new Position(0, 0),
            new Position(side, side),
            10,
            longest,
            List.of(),
            List.of());
    return new GeometricModel(square, propagation, List.of(placement), new Antennas(0, List.of(1)));
  }

  private static Propagation propagation(double shadowing, Fading fading) {
    return new Propagation(new PathLoss.LogDistance(3, 40), shadowing, fading, 1);
  }

  @Test
  void rayleighGainsAreExponentialAboutTheirMeans() {
    assertUniform(sample(RAYLEIGH, gains -> Math.exp(-gains.users()[1][1] / 2)));
    assertUniform(sample(RAYLEIGH, gains -> Math.exp(-gains.users()[0][1] / 0.01)));
    assertUniform(sample(RAYLEIGH, gains -> Math.exp(-gains.eavesdroppers()[0][1] / 0.1)));
    assertUniform(sample(RAYLEIGH, gains -> Math.exp(-gains.eavesdroppers()[1][0] / 0.5)));
  }

  @Test
  void pathsFadeIndependently() {
    // The ratio a / (a + b) of two exponentials with one mean is uniform if they are independent.
    assertUniform(sample(RAYLEIGH, g -> g.users()[0][1] / (g.users()[0][1] + g.users()[1][0])));
    assertUniform(
        sample(RAYLEIGH, g -> g.users()[0][0] / (g.users()[0][0] + 20 * g.eavesdroppers()[0][0])));
    assertThat(RAYLEIGH.draw(1, 2).users()).isNotEqualTo(RAYLEIGH.draw(2, 1).users());
  }

  @Test
  void aPathKeepsItsFadingWhenTheNetworkGrows() {
    Gains small = RAYLEIGH.draw(3, 9);
    Gains large = new RayleighModel(5, 2, 0.01, List.of(0.1, 0.5, 1.0)).draw(3, 9);
    assertThat(large.users()[1]).startsWith(small.users()[1]);
    assertThat(large.eavesdroppers()[1]).startsWith(small.eavesdroppers()[1]);
  }

  @Test
  void pathLossFollowsTheDistance() {
    Gains gains = link(0, PLAIN, new GeometricModel.Fixed(new Position(60, 80))).draw(1, 1);
    assertThat(gains.users()[0][0]).isCloseTo(1e-7, withinPercentage(1e-9));
    assertThat(gains.eavesdroppers()[0][0]).isCloseTo(1e-10, withinPercentage(1e-9));
    assertThat(link(0, PLAIN, new GeometricModel.Ring(100)).draw(1, 1).eavesdroppers()[0][0])
        .isCloseTo(1e-10, withinPercentage(1e-9));
    assertThat(
            link(0, PLAIN, new GeometricModel.Fixed(new Position(0, 0)))
                .draw(1, 1)
                .eavesdroppers()[0][0])
        .as("closer than 1 m")
        .isCloseTo(1e-4, withinPercentage(1e-9));
  }

  @Test
  void nodesAreSpreadEvenly() {
    GeometricModel model = link(1000, 50, PLAIN, new GeometricModel.Anywhere());
    assertUniform(sample(model, gains -> (metres(gains.users()[0][0]) - 10) / 40));
    // The mean distance between two random points of a unit square.
    double expected = (2 + Math.sqrt(2) + 5 * Math.log(1 + Math.sqrt(2))) / 15;
    assertThat(mean(sample(model, gains -> metres(gains.eavesdroppers()[0][0]))))
        .isCloseTo(1000 * expected, withinPercentage(1.5));
  }

  @Test
  void shadowingAndFadingHaveTheirSpread() {
    Placement anywhere = new GeometricModel.Anywhere();
    double[] decibels =
        sample(
            link(0, propagation(8, Fading.NONE), anywhere),
            gains -> 10 * Math.log10(gains.users()[0][0]) + 70);
    assertThat(mean(decibels)).isCloseTo(0, within(0.2));
    assertThat(Math.sqrt(mean(Arrays.stream(decibels).map(x -> x * x).toArray())))
        .isCloseTo(8, within(0.15));
    assertUniform(
        sample(
            link(0, propagation(0, Fading.RAYLEIGH), anywhere),
            gains -> Math.exp(-gains.users()[0][0] / 1e-7)));
  }
}
