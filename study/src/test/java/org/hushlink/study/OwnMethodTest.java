package org.hushlink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hushlink.Hushlink;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.study.method.PowerAllocator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnMethodTest {
  private static final String STUDY = Studies.BASE + "trials: 4\nobjective: sum-secrecy\n";

  @TempDir Path root;

  /** Gives each link a power that depends on its own gain. */
  public static final class Inversion implements PowerAllocator {
    @Override
    public double[] allocate(Network network) {
      return IntStream.range(0, network.links())
          .mapToDouble(i -> network.maxPowerWatts(i) / (1 + network.gain(i, i)))
          .toArray();
    }
  }

  private void savePowers(List<Network> networks) throws IOException {
    Files.writeString(
        root.resolve("p.csv"),
        networks.stream()
            .map(network -> Arrays.toString(new Inversion().allocate(network)))
            .map(row -> row.replaceAll("[\\[\\] ]", ""))
            .collect(Collectors.joining("\n")));
  }

  private List<String> column(String method, String name) throws IOException {
    return Studies.rows(root.resolve("out/trials.csv")).stream()
        .filter(row -> row.get("method").equals(method))
        .map(row -> row.get(name))
        .toList();
  }

  @Test
  void aFileAClassAndAFunctionAreJudgedAlike() throws IOException {
    String methods =
        "methods: [newton, {name: File, powers: p.csv}, {name: Class, class: %s}]\n"
            .formatted(Inversion.class.getName());
    Study study = Study.parse(STUDY + methods + "sweep: {maxPower: [10 mW, 20 mW]}", root);
    List<Network> networks = study.networks();
    savePowers(networks);
    assertThat(study.assumptions()).singleElement().asString().contains("a row for each network");
    study.withMethod("Function", new Inversion()).run(root.resolve("out"));
    List<Double> expected =
        networks.stream()
            .map(network -> Hushlink.evaluate(network, new Inversion().allocate(network)))
            .map(evaluation -> evaluation.value(Objective.SUM_SECRECY))
            .toList();
    for (String method : List.of("File", "Class", "Function")) {
      assertThat(column(method, "value").stream().map(Double::valueOf))
          .hasSize(8)
          .isEqualTo(expected);
    }
  }

  @Test
  void faultsAreCountedAndTheStudyGoesOn() throws IOException {
    StudyResult result =
        Study.parse(STUDY)
            .withMethod("Loud", network -> new double[] {1, 0, 0})
            .withMethod("Levels", network -> new double[] {-3, 0, 0})
            .withMethod("Short", network -> new double[2])
            .withMethod("NaN", network -> new double[] {0, Double.NaN, 0})
            .withMethod(
                "Throws",
                network -> {
                  throw new IOException("no model\nfile");
                })
            .run(root.resolve("out"));
    assertThat(result.commonTrials()).isEqualTo(4);
    assertThat(column("Loud", "status")).containsOnly("limits-broken");
    assertThat(column("Throws", "status")).containsOnly("failed");
    assertThat(result.warnings()).hasSize(5);
    assertThat(String.join("\n", result.warnings()))
        .contains(
            "\"Loud\" broke a power limit on 4 of 4 networks",
            "not dBm",
            "2 powers for 3 links",
            "link 2's power is NaN",
            "In trial 1: no model file");
    assertThat(result.report()).content().contains("failed on 4 of 4");
  }

  @Test
  void aMethodCanStopTheStudy() {
    Study study =
        Study.parse(STUDY)
            .withMethod(
                "Stops",
                network -> {
                  throw new InterruptedException();
                });
    assertThatThrownBy(() -> study.run(root)).isInstanceOf(InterruptedIOException.class);
  }

  @Test
  void aMethodThatDoesNotFitIsRefusedBeforeAnythingIsWritten() throws IOException {
    savePowers(Study.parse(STUDY).withTrials(2).networks());
    String file = "methods: [{name: A, powers: {file: p.csv}}]\n";
    Map.of(
            STUDY + file, "holds powers for 2 trials, but the study has 4",
            STUDY.replace("links: 3", "links: 5") + file, "3 powers in a row, for 5 links",
            STUDY + "methods: [{name: A, class: java.lang.String}]", "must implement",
            STUDY + "methods: [{name: A, class: no.Such}]", "no such class",
            STUDY + "methods: [{name: A, function: 1}]", "save its powers")
        .forEach(
            (study, advice) ->
                assertThatThrownBy(() -> Study.parse(study, root).run(root.resolve("out")))
                    .isInstanceOf(InvalidStudyException.class)
                    .hasMessageContaining(advice));
    assertThat(root.resolve("out")).doesNotExist();
  }

  @Test
  void aMapIsTheSameStudyAsItsText() throws IOException {
    Map<String, Object> keys =
        Map.of(
            "trials", 2,
            "channels", Map.of("model", "rayleigh", "links", 2L),
            "network", Map.of("noise", 1e-3, "maxPower", new double[] {0.5, 2}),
            "cases", Map.of("a \"b\"\\", Map.of()));
    Study study = Study.of(keys, root);
    Study text =
        Study.parse(
            "{trials: 2, channels: {model: rayleigh, links: 2}, network: {noise: 1, maxPower: 1}}");
    assertThat(study.networks().get(1).gain(0, 1)).isEqualTo(text.networks().get(1).gain(0, 1));
    assertThat(study.networks().get(1).maxPowerWatts(1)).isEqualTo(2);
    assertThat(study.caseNames()).containsExactly("a \"b\"\\");
    assertThat(study.sweepPoints()).containsExactly(Map.of());
    assertThat(study.defaultFolder()).isEqualTo(Path.of("out/study"));
    assertThatThrownBy(() -> Study.of(Map.of("trails", 2), root))
        .hasMessageStartingWith("the study")
        .hasMessageContaining("did you mean trials");
  }
}
