package org.hushlink.study.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.hushlink.network.ComplexArray;
import org.hushlink.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fading, path loss, cells and arrays against their published moments and formulas. */
class FieldModelsTest {
  private static final int DRAWS = 40_000;

  private static ChannelModel model(String channels) {
    String study = "trials: 1\nnetwork: {noise: 1, maxPower: 1}\nchannels: {" + channels + "}";
    return Objects.requireNonNull(Studies.plan(study).scenarios().get(0).model());
  }

  private static double[] sample(ChannelModel model, ToDoubleFunction<Gains> value) {
    return LongStream.rangeClosed(1, DRAWS)
        .mapToDouble(t -> value.applyAsDouble(model.draw(3, t)))
        .toArray();
  }

  private static double mean(double[] values, DoubleUnaryOperator function) {
    return DoubleStream.of(values).map(function).average().orElseThrow();
  }

  private static ComplexArray channels(Gains gains) {
    return Objects.requireNonNull(gains.channels()).array();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 3.981, 20})
  void ricianPowerHasItsMomentsAndLaplaceTransform(double k) {
    double[] power =
        sample(
            model("model: rayleigh, links: 1, fading: rician, ricianFactor: " + k),
            g -> g.users()[0][0]);
    assertThat(mean(power, x -> x)).isCloseTo(1, within(0.015));
    assertThat(mean(power, x -> (x - 1) * (x - 1)))
        .isCloseTo((1 + 2 * k) / ((1 + k) * (1 + k)), withinPercentage(4));
    assertThat(mean(power, x -> Math.exp(-3 * x)))
        .isCloseTo((1 + k) / (4 + k) * Math.exp(-3 * k / (4 + k)), withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2.5, 10})
  void nakagamiPowerIsGamma(double m) {
    double[] power =
        sample(
            model("model: rayleigh, links: 1, fading: nakagami, nakagamiM: " + m),
            g -> g.users()[0][0]);
    assertThat(mean(power, x -> x)).isCloseTo(1, within(0.02));
    assertThat(mean(power, x -> (x - 1) * (x - 1))).isCloseTo(1 / m, withinPercentage(5));
    assertThat(mean(power, x -> Math.exp(-3 * x)))
        .isCloseTo(Math.pow(1 + 3 / m, -m), withinPercentage(2));
  }

  @Test
  void itu1411IsFreeSpaceUpToItsBreakpointAndPlaneEarthBeyond() {
    double[] gains =
        model(
                "model: geometric, transmitterPositions: [[10, 0], [0, 60], [300, 400]], userPositions: [[0, 0], [1, 1], [2, 2]],"
                    + " pathLoss: itu-1411, frequency: 2.4 GHz, antennaHeight: 1.5 m, fading: none, directGain: 2.5 dB")
            .draw(1, 1)
            .users()[0];
    // The recommendation's 6 dB stand for 20 log 2, and the breakpoint is at 72 m.
    double rounding = 20 * Math.log10(2) - 6;
    DoubleUnaryOperator friis =
        metres -> 20 * Math.log10(4 * Math.PI * metres * 2.4e9 / 299_792_458);
    assertThat(-10 * Math.log10(gains[0]))
        .isCloseTo(friis.applyAsDouble(10) - rounding - 2.5, within(1e-9));
    assertThat(-10 * Math.log10(gains[1]))
        .isCloseTo(friis.applyAsDouble(60) - rounding, within(1e-9));
    double planeEarth = 40 * Math.log10(500) - 20 * Math.log10(1.5 * 1.5);
    assertThat(-10 * Math.log10(gains[2]))
        .isCloseTo(planeEarth + 20 * Math.log10(Math.PI / 2) + 6, within(1e-9));
  }

  @Test
  void cellsTileThePlaneAndUsersFillTheirOwn() {
    GeometricModel model =
        (GeometricModel)
            model(
                "model: multi-cell, cells: 19, usersPerCell: 2, cellRadius: 100 m, minDistance: 30 m");
    assertThat(model.servedBy()).startsWith(0, 0, 1, 1).hasSize(38);
    List<Position> stations = model.nodes(1, 1).transmitters();
    for (Position station : stations.subList(0, 7)) {
      assertThat(stations.stream().map(station::distanceTo).sorted().skip(1).limit(6))
          .allSatisfy(metres -> assertThat(metres).isCloseTo(100 * Math.sqrt(3), within(1e-9)));
    }
    double squares = 0;
    int trials = 500;
    for (int trial = 1; trial <= trials; trial++) {
      List<Position> users = model.nodes(1, trial).users();
      for (int i = 0; i < users.size(); i++) {
        double own = users.get(i).distanceTo(stations.get(i / 2));
        double nearest =
            stations.stream().mapToDouble(users.get(i)::distanceTo).min().orElseThrow();
        assertThat(own).isEqualTo(nearest).isGreaterThanOrEqualTo(30);
        squares += own * own / (trials * users.size());
      }
    }
    // A hexagon's mean squared radius is 5R²/12, and a disc's r²/2.
    double hexagon = 1.5 * Math.sqrt(3) * 1e4;
    double disc = Math.PI * 900;
    assertThat(squares)
        .isCloseTo((hexagon * 5e4 / 12 - disc * 450) / (hexagon - disc), withinPercentage(1));
  }

  @Test
  void aLineOfSightIsTheArraysSteeringVector() {
    ComplexArray h =
        channels(
            model(
                    "model: geometric, transmitterPositions: [[0, 0]], userPositions: [[30, 40]], fading: none, antennas: 4")
                .draw(1, 1));
    for (int n = 1; n < 4; n++) {
      double turned =
          Math.atan2(h.imag(0, 0, n), h.real(0, 0, n))
              - Math.atan2(h.imag(0, 0, 0), h.real(0, 0, 0));
      assertThat(Math.cos(turned - Math.PI * n * 0.6)).isCloseTo(1, within(1e-12));
      assertThat(Math.hypot(h.real(0, 0, n), h.imag(0, 0, n)))
          .isCloseTo(Math.sqrt(1e-4 * Math.pow(50, -3.5)), withinPercentage(1e-9));
    }
  }

  @Test
  void antennasFadeIndependentlyAndKeepTheirDrawsWhenMoreAreAdded() {
    String keys = "model: rayleigh, links: 1, eavesdropperAntennas: 2, antennas: ";
    ChannelModel two = model(keys + 2);
    double[] crossed = sample(two, g -> channels(g).real(0, 0, 0) * channels(g).real(0, 0, 1));
    assertThat(mean(crossed, x -> x)).isCloseTo(0, within(0.01));
    assertThat(mean(crossed, x -> x * x)).isCloseTo(0.25, within(0.012));
    // The mean of four independent unit exponentials has a variance of a quarter.
    assertThat(mean(sample(two, g -> g.eavesdroppers()[0][0]), x -> (x - 1) * (x - 1)))
        .isCloseTo(0.25, within(0.01));
    ComplexArray small = channels(two.draw(1, 5));
    assertThat(channels(model(keys + 8).draw(1, 5)).realParts()).startsWith(small.realParts());
    assertThat(Math.pow(Math.hypot(small.real(0, 0, 0), small.imag(0, 0, 0)), 2))
        .isCloseTo(
            model("model: rayleigh, links: 1").draw(1, 5).users()[0][0], withinPercentage(1e-10));
  }
}
