package org.hushlink.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.NetworkSettings;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.Network;
import org.hushlink.study.Studies;
import org.hushlink.study.channel.Gains;
import org.hushlink.study.run.StudyRun;
import org.hushlink.study.trial.TrialRange;
import org.hushlink.study.trial.TrialSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
  private static final String STUDY = Studies.BASE + "trials: 2\n";

  private static Network network(Plan plan, int scenario) {
    List<Gains> channels = new TrialRange(1, 1, List.of()).channels(plan, 1);
    return plan.scenarios().get(scenario).network(channels.get(scenario), 1);
  }

  @Test
  void casesOverrideTheNetworkAndSweepsOverrideBoth() {
    Plan plan =
        Studies.plan(
            STUDY
                + """
                sweep: {maxPower: [1 mW, 3 mW], crossGain: [-20 dB, -10 dB]}
                cases: {Plain: {}, Noisy: {noise: 2 mW, maxPower: 9 W}}
                """);
    assertThat(plan.scenarios()).hasSize(8);
    Network first = network(plan, 0);
    Network last = network(plan, 7);
    assertThat(first.noiseWatts(0)).isEqualTo(1e-3);
    assertThat(last.noiseWatts(0)).isEqualTo(2e-3);
    assertThat(last.maxPowerWatts(0)).isEqualTo(3e-3);
    assertThat(last.gain(1, 1)).isEqualTo(first.gain(1, 1));
    assertThat(last.gain(0, 1) / first.gain(0, 1)).isCloseTo(10, within(1e-12));
  }

  @Test
  void theDrawnEavesdropperGainsServeAsMeans() {
    Plan plan = Studies.plan(STUDY + "cases: {Known: {}, Fading: {leakProbability: 0.2}}");
    assertThat(network(plan, 1).eavesdroppers().get(0).leakProbability()).hasValue(0.2);
    assertThat(network(plan, 1).eavesdroppers().get(0).gain(2))
        .isEqualTo(network(plan, 0).eavesdroppers().get(0).gain(2));
  }

  @Test
  void aSweptKeyThatSetsCasesApartReachesOnlyThoseCases() {
    Plan plan =
        Studies.plan(
            STUDY
                + """
                sweep: {gainError.delta: [0.3], leakProbability: [0.7]}
                cases:
                  Perfect: {}
                  Robust: {leakProbability: 0.2, gainError: {delta: 0.1, outageProbability: 0.1}}
                """);
    assertThat(network(plan, 0).gainError()).isEmpty();
    assertThat(network(plan, 0).eavesdroppers().get(0).leakProbability()).isEmpty();
    assertThat(network(plan, 1).gainError().orElseThrow().delta()).isEqualTo(0.3);
    assertThat(network(plan, 1).eavesdroppers().get(0).leakProbability()).hasValue(0.7);
  }

  @Test
  void anAxisKeepsTheUnitThatWasWritten() {
    Plan plan = Studies.plan(STUDY + "sweep: {maxPower: [0 dBm, 10 dBm], noise: [1 mW, 0.002]}");
    Axis power = plan.sweep().axes().get(0);
    assertThat(power.title()).endsWith("(dBm)");
    assertThat(power.steps().get(1).position()).isEqualTo(10);
    assertThat(power.steps().get(1).cell()).isEqualTo("0.01");
    assertThat(plan.sweep().axes().get(1).title()).endsWith("(W)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sweeps: {}                                    | did you mean sweep
          sweep: {maxPowr: [1, 2]}                      | maxPower
          sweep: {maxPower: []}                         | list the values
          sweep: {maxPower: [1 W, 1000 mW]}             | already has that value
          sweep: {maxPower: [[1, 2, 3]]}                | single values
          sweep: {maxPower: [1 W, -1 W]}                | -1 W
          sweep: {links: [2, 2.5]}                      | whole number
          sweep: {area: [100 m]}                        | cannot be swept
          sweep: {leakProbability: [0.5, 2]}            | leakProbability
          cases: {A: {minSecrecyRate: [1, 2]}}          | minSecrecyRate
          cases: {A: {leak: 1}}                         | unknown key
          cases: {A: {gainError: {delta: 0.1}}}         | outageProbability
          cases: [A, B]                                 | keys and values
          methods: [newtn]                              | newton
          methods: [newton, newton]                     | listed twice
          methods: []                                   | at least one
          methods: [{method: newton, tolerance: 3}]     | tolerance
          methods: [{method: global, warmStart: true}]  | only newton
          methods: [{method: global, timeLimit: 0}]     | positive
          objective: fastest                            | max-min-secrecy
          formatVersion: 2                              | version 1
          seed: 0.5                                     | whole number
          """)
  void aFaultNamesItsLineAndTheFix(String line, String advice) {
    assertThatThrownBy(() -> TrialSolver.rehearse(Studies.plan(STUDY + line)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("study.yaml, line 4")
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {links: 3}                                                       | model: rayleigh
          {model: rician, links: 3}                                        | geometric
          {model: rayleigh}                                                | has no links
          {model: rayleigh, links: 10001}                                  | 1 to 10000
          {model: rayleigh, links: 2, crossGain: -20}                      | dB
          {model: geometric, links: 2, area: 9 m}                          | linkDistance
          {model: geometric, links: 2, area: 9 ft, linkDistance: 1}        | m or km
          {model: geometric, links: 2, area: 9, linkDistance: [5, 1]}      | shortest and longest
          {model: rayleigh, links: 2, fading: rician}                      | ricianFactor: 6 dB
          {model: rayleigh, links: 2, ricianFactor: 3}                     | only with fading: rician
          {model: rayleigh, links: 2, fading: nakagami, nakagamiM: 0.2}    | from 0.5
          {model: rayleigh, links: 2, antennas: 257}                       | 1 to 256
          {model: rayleigh, links: 2, servedBy: [1, 1, 2]}                 | 3 items for 2 links
          {model: rayleigh, links: 2, transmitters: 3}                     | needs a link
          {model: multi-cell, cells: 7, cellRadius: 9, minDistance: 9}     | leaves no cell
          {model: multi-cell, cells: 1, cellRadius: 9, pathLoss: itu-1411, frequency: 2.4} | 300 MHz
          {model: geometric, transmitterPositions: [1, 2], linkDistance: 1} | [x, y]
          {gains: {file: absent.npy}}                                      | absent.npy
          """)
  void aFaultInTheChannelsNamesTheFix(String channels, String advice) {
    String study = "trials: 1\nnetwork: {noise: 1, maxPower: 1}\nchannels: " + channels;
    assertThatThrownBy(() -> Studies.plan(study))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void aSweepThatChangesNothingIsRefused() {
    String study =
        """
        trials: 1
        network: {noise: 1, maxPower: 1}
        channels: {model: rayleigh, eavesdroppers: [{gain: 0.1}, {gain: 0.2}]}
        sweep: {links: [2, 3, 4], eavesdropperGain: [0.1, 0.2]}
        """;
    assertThatThrownBy(() -> Studies.plan(study))
        .hasMessageContaining("sweeping eavesdropperGain changes nothing");
    assertThat(Studies.plan(study.replace("gain: 0.2", "noise: 2")).cells()).hasSize(6);
    assertThatThrownBy(() -> Studies.plan(study.replace("noise: 1", "eavesdroppers: 2")))
        .hasMessageContaining("eavesdroppers belongs under channels");
  }

  @Test
  void everyKeyOfANetworkCanBeSwept() {
    List<String> keys = new ArrayList<>(NetworkSettings.KEYS);
    keys.remove("gainError");
    assertThat(keys)
        .allSatisfy(key -> assertThat(SweptKey.of(key, Node.of("", key, "1")).name()).isNotEmpty());
  }

  @Test
  void theWiderKeysDifferByCaseAndSweep() {
    Plan plan =
        Studies.plan(
            """
            trials: 1
            channels: {model: rayleigh, crossGain: 0, eavesdroppers: [{antennas: 3}, {cancelsInterference: true}]}
            network:
              servedBy: [1, 1, 2]
              noise: -170 dBm/Hz
              maxPower: [1, 2]
              minRate: 1 Mbit/s
              budgets: [{links: [1, 3], limit: 1}]
            cases: {A: {}, B: {objective: proportional-fair, selfInterference: -20 dB}}
            sweep: {bandwidth: [1 MHz, 4 MHz], budgetLimit: [1 mW, 5 mW], weights: [[1, 1, 1], [2, 1, 0]]}
            """);
    Network last = network(plan, 15);
    assertThat(last.transmitters()).isEqualTo(2);
    assertThat(last.gain(1, 0)).isPositive();
    assertThat(last.gain(1, 1)).isZero();
    assertThat(last.noiseWatts(0)).isCloseTo(4e-14, within(1e-26));
    assertThat(last.minRate(0)).isEqualTo(0.25);
    assertThat(last.budgets().get(0).limitWatts()).isEqualTo(5e-3);
    assertThat(last.weight(0)).isEqualTo(2);
    assertThat(last.selfInterference(0)).isCloseTo(0.01, within(1e-15));
    assertThat(last.eavesdroppers().get(0).channels().orElseThrow().shape()).containsExactly(3, 2);
    assertThat(last.eavesdroppers().get(1).cancelsInterference()).isTrue();
    assertThat(plan.cells())
        .extracting(cell -> cell.objective().key())
        .startsWith("max-min-secrecy")
        .endsWith("proportional-fair");
  }

  @Test
  void anEavesdroppersPositionCanBeSwept() {
    Plan plan =
        Studies.plan(
            """
            trials: 1
            channels: {model: geometric, transmitterPositions: [[0, 0]], linkDistance: 5, fading: none, pathLossExponent: 2}
            network: {noise: 1, maxPower: 1}
            sweep: {eavesdropperPosition: [[0, 10], [0, 0.1 km]]}
            """);
    Axis axis = plan.sweep().axes().get(0);
    assertThat(axis.title()).isEqualTo("Eavesdropper's y coordinate (m)");
    assertThat(axis.steps()).extracting(Axis.Step::position).containsExactly(10.0, 100.0);
    assertThat(network(plan, 1).eavesdroppers().get(0).gain(0)).isCloseTo(1e-8, within(1e-20));
  }

  @Test
  void everyExampleCanRun() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples/studies"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
          .hasSizeGreaterThan(4)
          .allSatisfy(file -> StudyRun.rehearse(Plan.read(file)));
    }
  }
}
