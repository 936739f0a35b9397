package org.hushlink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the figures show, read back from their CSV and SVG files. */
class PlotTest {
  private static final String PLACED =
      """
      trials: 12
      channels: {model: geometric, links: 3, area: 100 m, linkDistance: [5 m, 30 m]}
      network: {noise: -90 dBm, maxPower: 10 mW, bandwidth: 2 MHz}
      """;

  @TempDir Path root;

  private StudyResult run(String study) throws IOException {
    return Study.parse(study).run(root);
  }

  private double[] column(String file, String key, String value, String name) throws IOException {
    return Studies.rows(root.resolve(file)).stream()
        .filter(row -> row.get(key).equals(value))
        .mapToDouble(row -> row.get(name).isEmpty() ? 0 : Double.parseDouble(row.get(name)))
        .toArray();
  }

  private String svgText(String name) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(root.resolve(name).toFile())
        .getDocumentElement()
        .getTextContent()
        .replaceAll("\\s+", " ");
  }

  @Test
  void aSweepShowsTheMeansInTheUnitsAskedForAndSaysOfWhichDraws() throws Exception {
    StudyResult result =
        run(
            PLACED
                + """
            sweep: {maxPower: [1 mW, 10 mW], minSecrecyRate: [0.05, 0.2]}
            figures: [{xLabel: Limit, xUnit: dBm, yUnit: Mbit/s, at: {minSecrecyRate: 0.2}, formats: [csv, svg]}]
            """);
    assertThat(column("figure-value.csv", "line", "newton", "x"))
        .containsExactly(new double[] {0, 10}, within(1e-12));
    assertThat(column("figure-value.csv", "line", "newton", "y")[1])
        .isCloseTo(2 * result.rows().get(3).meanValue().estimate(), within(1e-12));
    assertThat(result.commonTrials()).isBetween(1L, 11L);
    assertThat(svgText("figure-value.svg"))
        .contains(
            "Limit (dBm)",
            "(Mbit/s)",
            "the " + result.commonTrials() + " of 12 draws",
            "minSecrecyRate 0.2");
  }

  @Test
  void aCdfStepsAtEveryTrialWithTheInfeasibleAtZero() throws IOException {
    run(PLACED + "cases: {A: {minSecrecyRate: 0.2}}\nfigures: [{kind: cdf, formats: csv}]");
    double[] values = column("trials.csv", "method", "newton", "value");
    double[] x = column("figure-cdf.csv", "line", "newton", "x");
    double[] y = column("figure-cdf.csv", "line", "newton", "y");
    assertThat(x).startsWith(0, 0).contains(values);
    for (int k = 1; k < x.length; k++) {
      double at = x[k];
      assertThat(y[k]).isEqualTo((double) Arrays.stream(values).filter(v -> v <= at).count() / 12);
    }
  }

  @Test
  void convergenceEndsAtTheTrialsValueAndTheLayoutFollowsTheGains() throws IOException {
    String study =
        PLACED.replace("links: 3", "links: 3, fading: none, eavesdropperPosition: [7, 9]")
            + """
          objective: sum-secrecy
          methods: [newton, wmmse, full-power]
          figures:
            - {kind: convergence, trial: 2, formats: csv}
            - {kind: layout, trial: 2, methods: full-power, formats: csv}
          """;
    run(study);
    Map.of("newton", "newton (sweeps and Newton steps)", "wmmse", "wmmse (WMMSE updates)")
        .forEach(
            (method, line) -> {
              try {
                assertThat(column("figure-convergence.csv", "line", line, "y"))
                    .endsWith(column("trials.csv", "method", method, "value")[1]);
              } catch (IOException e) {
                throw new AssertionError(e);
              }
            });
    assertThat(column("figure-layout.csv", "line", "Eavesdropper", "x")).containsExactly(7);
    double metres =
        Math.hypot(
            column("figure-layout.csv", "line", "10 dBm", "x")[2]
                - column("figure-layout.csv", "line", "User", "x")[0],
            column("figure-layout.csv", "line", "10 dBm", "y")[2]
                - column("figure-layout.csv", "line", "User", "y")[0]);
    assertThat(1e-4 * Math.pow(metres, -3.5) / Study.parse(study).networks().get(1).gain(0, 2))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aBeamAlongALineOfSightHasItsLobeAtTheUserWithTheArraysGain() throws IOException {
    run(
        """
        trials: 1
        channels: {model: geometric, transmitterPositions: [[0, 0]], userPositions: [[10, 10]], fading: none,
                   antennas: 8, eavesdroppers: 0}
        network: {noise: -90 dBm, maxPower: 1 W, beamforming: mrt}
        figures: [{kind: beam-pattern, yUnit: W, formats: csv}]
        """);
    double[] degrees = column("figure-beam-pattern.csv", "line", "newton", "x");
    double[] watts = column("figure-beam-pattern.csv", "line", "newton", "y");
    assertThat(watts[Arrays.binarySearch(degrees, 45)])
        .isEqualTo(Arrays.stream(watts).max().orElseThrow())
        .isCloseTo(8, within(1e-4));
    assertThat(column("figure-beam-pattern.csv", "line", "Its user", "x"))
        .containsExactly(new double[] {45}, within(1e-9));
  }

  @Test
  void plotDrawsWithoutTheStudysFilesOrFunctions() throws IOException {
    Path powers = Files.writeString(root.resolve("p.csv"), "0.01,0,0\n".repeat(12));
    StudyResult ran =
        Study.parse(
                PLACED
                    + "title: Mine\nmethods: [{name: File, powers: p.csv}]\nfigures: [{kind: cdf}]",
                root)
            .withMethod("Function", network -> new double[3])
            .run(root);
    Files.delete(powers);
    String page = Files.readString(ran.report());
    Files.delete(ran.report());
    assertThat(Study.plot(root).report()).hasContent(page);
    Path figures = Files.writeString(root.resolve("f.yaml"), "- {name: x, formats: [tex]}");
    assertThat(Study.plot(root, figures).figures()).containsExactly(root.resolve("figure-x.tex"));
  }

  @Test
  void withoutCasesTheMethodsRunAlongXAndEachHasItsOwnIterations() throws Exception {
    run(
        PLACED
            + "methods: [newton, global]\nfigures: [{formats: svg}, {y: iterations, formats: svg}]");
    assertThat(svgText("figure-value.svg")).contains("newton", "global").doesNotContain("default");
    assertThat(svgText("figure-iterations.svg")).contains("Newton steps").doesNotContain("global");
    assertThat(svgText("figure-iterations-2.svg")).contains("Boxes").doesNotContain("newton");
  }

  @Test
  void namesStayTextAndMissingLettersAreReported() throws Exception {
    String name = "<b>&\\input{x} 5%_\uDBFF\uDFFD";
    StudyResult result =
        Study.parse(PLACED + "figures: [{kind: cdf, formats: [svg, tex, png]}]")
            .withMethod(name, network -> new double[3])
            .run(root);
    assertThat(svgText("figure-cdf.svg")).contains(name);
    assertThat(root.resolve("figure-cdf.tex"))
        .content()
        .contains("\\textbackslash{}input\\{x\\} 5\\%\\_")
        .doesNotContain("\\input{");
    assertThat(result.warnings())
        .anyMatch(w -> w.contains("show boxes"))
        .anyMatch(w -> w.startsWith("pdfLaTeX"));
  }

  @Test
  void aFigureOfATrialThatWasNotDrawnIsReported() throws IOException {
    run(PLACED + "figures: []");
    assertThat(Study.plot(root, List.of(Map.of("kind", "layout", "trial", 13))).warnings())
        .anyMatch(warning -> warning.contains("it shows trial 13, and the last is 12"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {kind: cfd}                          | cdf
          cdf                                  | {kind: cdf}
          {xlable: A}                          | xLabel
          {yUnit: Mbit/s}                      | add one to network
          {yUnit: dBm}                         | can be in bit/s/Hz
          {y: transmitPower, yUnit: MW}        | can be in kW
          {yLimits: [3, 1]}                    | two rising numbers
          {yLimits: [0, 1], yScale: log}       | positive limits
          {width: 900}                         | from 1.5 to 20 in
          {name: ../up}                        | only letters
          {methods: [newtn]}                   | newton
          {at: {maxPower: 3 mW}}               | the sweep has only [1 mW, 2 mW]
          {y: transmitPower, draws: all}       | common or feasible
          {formats: [eps]}                     | svg
          {kind: layout}                       | needs positions
          {kind: beam-pattern}                 | needs antennas
          """)
  void aBadFigureIsRefusedBeforeAnythingIsSolved(String figure, String advice) {
    Study study =
        Study.parse(
            Studies.BASE + "trials: 2\nsweep: {maxPower: [1 mW, 2 mW]}\nfigures: [" + figure + "]");
    assertThatThrownBy(() -> study.run(root.resolve("out")))
        .isInstanceOf(InvalidStudyException.class)
        .hasMessageContaining("line 5")
        .hasMessageContaining(advice);
    assertThat(root.resolve("out")).doesNotExist();
  }
}
