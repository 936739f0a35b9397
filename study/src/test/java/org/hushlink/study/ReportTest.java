package org.hushlink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plot.FigureSet;
import org.hushlink.study.report.Warnings;
import org.hushlink.study.stats.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  @Test
  void namesStayText() throws IOException {
    Study study =
        Study.parse(
            Studies.BASE
                + """
                title: </title><script>alert(1)</script>
                trials: 3
                methods: [newton, {method: full-power, name: "@SUM(A1)"}]
                cases:
                  <script>: {}
                  =1+1: {}
                  "a,\\"b\\"\\nc": {}
                """);
    study.run(folder);
    assertThat(Files.readString(folder.resolve("report.html")))
        .doesNotContain("<script")
        .contains("&lt;script&gt;", "=1+1")
        .doesNotContainPattern("(src|href)=\"(?!data:image/png|\\./)");
    for (String name : List.of("trials.csv", "summary.csv", "comparison.csv")) {
      assertThat(Files.readString(folder.resolve(name)))
          .contains("'=1+1,", "'@SUM(A1),", "<script>,", "\"a,\"\"b\"\"\\u000ac\",")
          .doesNotContainPattern("(?m)(^|,)\"?[=@]");
    }
    assertThat(study.run(folder).resumedTrials()).isEqualTo(3);
  }

  @Test
  void theSummaryFollowsFromTheTrials() throws IOException {
    StudyResult result =
        Study.parse(Studies.BASE + "trials: 80\nsweep: {minSecrecyRate: [0.1, 1]}\n").run(folder);
    List<Map<String, String>> trials = Studies.rows(folder.resolve("trials.csv"));
    assertThat(trials).hasSize(160);
    Set<String> uncommon =
        trials.stream()
            .filter(row -> row.get("value").isEmpty())
            .map(row -> row.get("trial"))
            .collect(Collectors.toSet());
    assertThat(result.commonTrials()).isEqualTo(80 - uncommon.size()).isBetween(5L, 75L);

    List<Map<String, String>> summary = Studies.rows(folder.resolve("summary.csv"));
    for (int k = 0; k < 2; k++) {
      Map<String, String> row = summary.get(k);
      List<Map<String, String>> feasible =
          trials.stream()
              .filter(trial -> trial.get("minSecrecyRate").equals(row.get("minSecrecyRate")))
              .filter(trial -> !trial.get("value").isEmpty())
              .toList();
      List<Map<String, String>> common =
          feasible.stream().filter(trial -> !uncommon.contains(trial.get("trial"))).toList();
      SummaryRow api = result.rows().get(k);
      check(row, "feasibleShare", api.feasibleShare(), feasible.size() / 80.0);
      check(row, "meanValue", api.meanValue(), mean(common, "value"));
      check(row, "meanValueWhenFeasible", api.meanValueWhenFeasible(), mean(feasible, "value"));
      check(
          row,
          "meanValueInfeasibleAsZero",
          api.meanValueInfeasibleAsZero(),
          mean(feasible, "value") * feasible.size() / 80);
      check(row, "meanSumSecrecyRate", api.meanSumSecrecyRate(), mean(common, "sumSecrecyRate"));
      check(row, "meanTransmitPower", api.meanTransmitWatts(), mean(common, "transmitPower"));
      check(row, "meanConsumedPower", api.meanConsumedWatts(), mean(common, "consumedPower"));
      check(row, "meanIterations", api.meanIterations(), mean(common, "iterations"));
      assertThat(Long.parseLong(row.get("statusInfeasible"))).isEqualTo(80 - feasible.size());
    }
  }

  private static double mean(List<Map<String, String>> rows, String column) {
    return rows.stream()
        .mapToDouble(r -> Double.parseDouble(r.get(column)))
        .average()
        .orElseThrow();
  }

  private static void check(Map<String, String> row, String column, Estimate api, double expected) {
    assertThat(api.estimate()).as(column).isCloseTo(expected, within(1e-12));
    assertThat(Double.parseDouble(row.get(column))).isEqualTo(api.estimate());
    assertThat(Double.parseDouble(row.get(column + "Low"))).isEqualTo(api.low());
    assertThat(Double.parseDouble(row.get(column + "High"))).isEqualTo(api.high());
  }

  @Test
  void theDistanceFromTheOptimumFollowsFromTheTrials() throws IOException {
    String methods = "methods: [full-power, path-following, newton, global]\n";
    String rest = "trials: 12\nobjective: sum-efficiency\nsweep: {minSecrecyRate: [0.1]}\n";
    Path report = Study.parse(Studies.BASE + methods + rest).run(folder).report();
    List<Map<String, String>> trials = Studies.rows(folder.resolve("trials.csv"));
    List<Map<String, String>> comparison = Studies.rows(folder.resolve("comparison.csv"));
    assertThat(comparison)
        .extracting(row -> row.get("reference"))
        .hasSize(3)
        .containsOnly("global");
    for (int m = 0; m < 3; m++) {
      DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
      for (int first = 0; first < trials.size(); first += 4) {
        String value = trials.get(first + m).get("value");
        if (!value.isEmpty()) {
          gaps.accept(
              1
                  - Double.parseDouble(value)
                      / Double.parseDouble(trials.get(first + 3).get("bound")));
        }
      }
      Map<String, String> row = comparison.get(m);
      assertThat(gaps.getMin()).as("nobody beats the bound").isBetween(0.0, 1.0);
      assertThat(Long.parseLong(row.get("proved"))).isEqualTo(gaps.getCount());
      assertThat(Double.parseDouble(row.get("meanBoundGap")))
          .isCloseTo(gaps.getAverage(), within(1e-12));
      assertThat(Double.parseDouble(row.get("worstBoundGap")))
          .isCloseTo(gaps.getMax(), within(1e-12));
    }
    assertThat(report)
        .content()
        .contains(
            "Distance from the proved optimum",
            "figure-shortfall.pdf",
            "figure-baseline-shortfall.pdf");
  }

  @Test
  void aBaselineThatAlwaysMissesTheFloorsIsPointedOut() throws IOException {
    String rest = "trials: 5\nobjective: min-power\ncases: {Floors: {minSecrecyRate: 0.1}}\n";
    Plan plan = Studies.plan(Studies.BASE + rest + "methods: [newton, ignore-eavesdropper]");
    assertThat(Warnings.of(Studies.store(plan, folder, 1)))
        .anyMatch(warning -> warning.startsWith("The baseline \"ignore-eavesdropper\" never"));
  }

  @Test
  void pointsThatAreNotJoinedDifferInTheirMarkers() {
    Plan plan =
        Studies.plan(
            """
            trials: 1
            channels: {model: geometric, links: 2, area: 100 m, linkDistance: 10 m}
            network: {noise: -90 dBm, maxPower: 1 mW}
            objective: sum-secrecy
            methods: [newton, full-power, ignore-eavesdropper]
            sweep: {fading: [none, rayleigh]}
            cases: {Known: {}, Fading: {leakProbability: 0.5}}
            """);
    Summary summary = new Summary(plan);
    Studies.trials(plan).forEach(summary::add);
    assertThat(new FigureSet(plan).requests(summary).get(0).plot().figures(summary).get(0).lines())
        .extracting(line -> line.style().marker())
        .hasSize(6)
        .doesNotHaveDuplicates();
  }

  @Test
  void aStudyWithoutAFeasibleDrawSaysSo() throws IOException {
    StudyResult result =
        Study.parse(Studies.BASE + "trials: 1\ncases: {Hopeless: {minSecrecyRate: 30}}")
            .run(folder);
    assertThat(result.rows().get(0).meanValue().estimate()).isNaN();
    assertThat(result.warnings()).singleElement().asString().startsWith("No draw is feasible");
    assertThat(Files.readString(result.report())).contains("No draw is feasible");
    assertThat(Files.readString(folder.resolve("summary.csv"))).doesNotContain("NaN");
    assertThat(folder.resolve("figure-feasible-share.png")).exists();
  }
}
