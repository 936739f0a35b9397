package org.hushlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hushlink.io.document.Node;
import org.hushlink.io.output.ArrayWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Beams in results, and on their way back into evaluate. */
class BeamResultsTest {
  /** One link with the channel (1, i, 1), whose best beam gives 2 bit/s/Hz. */
  private static final String ONE =
      """
      {"channels": {"real": [[[1, 0, 1]]], "imag": [[[0, 1, 0]]]}, "noise": 1, "maxPower": 1}
      """;

  /** Two users of a base station, and an eavesdropper with two antennas. */
  private static final String DOWNLINK =
      """
      {"channels": {"real": [[[1, 0.2, 0, 0.3]], [[0.1, 1, 0.4, 0]]], \
      "imag": [[[0.5, 0, 0.3, 0]], [[0, -0.6, 0.2, 0.1]]]}, "servedBy": [1, 1], "noise": 0.01, \
      "maxPower": 1, "artificialNoise": true, "eavesdroppers": [{"channels": \
      {"real": [[[0.9, 0.4, 0.1, 0]], [[0.2, 0.8, 0, 0.5]]], \
      "imag": [[[0.3, 0, 0.2, 0.4]], [[0, -0.5, 0.3, 0]]]}}]}
      """;

  private static final String JAMMED =
      ONE.replace(
          "\"noise\": 1,",
          "\"noise\": 0.01, \"artificialNoise\": true,"
              + " \"eavesdroppers\": [{\"gains\": [0.5], \"leakProbability\": 0.1}],");

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void fixedDirectionsAreNamedBesideTheProof() throws IOException {
    Path file = write("n.json", ONE);
    Node result = Run.of("solve", file, "--beamforming", "mrt", "--json").json();
    assertThat(result.get("value").number()).isCloseTo(2, within(1e-5));
    assertThat(result.get("beams").get("imag").items().get(0).size()).isEqualTo(3);
    assertThat(result.get("warnings").toString()).contains("fixed by mrt", "those directions");
    assertThat(Run.of("solve", file, "--beamforming", "mrt").out())
        .contains("along the fixed mrt directions", "Antenna 3");
    assertThat(Run.of("solve", file, "--json").json().entries()).doesNotContainKey("warnings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "jsonl", "csv", "mat", "npz"})
  void everyResultFileGivesItsBeamsBack(String format) throws IOException {
    Path batch = write("n.jsonl", DOWNLINK + "{}\n" + JAMMED + ONE);
    for (Path file : List.of(batch, write("n.json", JAMMED))) {
      Path out = folder.resolve("r." + format);
      List<Node> solved = Run.of("solve", file, "--json", "--out", out).lines();
      assertThat(solved).anyMatch(line -> line.find("noiseBeams").isPresent());
      for (String flag : List.of("--powers", "--beams")) {
        Run run = Run.of("evaluate", file, flag, out, "--json");
        assertThat(run.lines()).as(run.err()).hasSameSizeAs(solved);
        for (int k = 0; k < solved.size(); k++) {
          Node again = run.lines().get(k);
          if (solved.get(k).find("beams").isPresent()) {
            assertThat(again.get("values").get("max-min-secrecy").number())
                .isCloseTo(solved.get(k).get("value").number(), within(1e-9));
            assertThat(again.get("feasible").text()).isEqualTo("true");
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"w.npz", "w.mat"})
  void beamsAndNoiseComeFromArraysWithoutAConjugate(String name) throws IOException {
    Path arrays = folder.resolve(name);
    List<ArrayWriter.Variable> variables =
        List.of(
            ArrayWriter.Variable.complexNumbers("W", 1, 3),
            ArrayWriter.Variable.complexNumbers("V", 1, 2, 3));
    try (ArrayWriter writer = ArrayWriter.create(arrays, 1, variables)) {
      writer.append(0, new double[] {1, 0, 1}, new double[] {0, -1, 0});
      writer.append(1, new double[] {1, 0, -1, 0, 0, 0}, new double[] {0, 0, 0, 0, 1, 0});
      writer.commit();
    }
    Path file = write("n.json", ONE.replace("\"noise\"", "\"artificialNoise\": true, \"noise\""));
    Node result =
        Run.of("evaluate", file, "--beams", arrays + ":W", "--noise-beams", arrays + ":V", "--json")
            .json();
    // The beam arrives as 1 + 1 + 1, the first beam of noise as 0 and the second as -1.
    assertThat(Math.pow(2, result.get("values").get("sum-rate").number()))
        .isCloseTo(1 + 9.0 / 2, within(1e-9));
    assertThat(Run.numbers(result.get("powers"))).containsExactly(6);
  }

  @Test
  void theSimulationOfNoisyBeamsFindsTheLeakProbability() throws IOException {
    Path file = write("n.json", JAMMED);
    Path out = folder.resolve("r.npz");
    Run.of("solve", file, "--out", out);
    Node result = Run.of("evaluate", file, "--powers", out, "--simulate", 40_000, "--json").json();
    assertThat(result.get("links").items().get(0).get("simulatedLeak").number())
        .isCloseTo(0.1, within(0.007));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "jsonl", "csv", "mat", "npz"})
  void aDamagedResultFileIsEvaluatedOrRefusedInOneLine(String format) throws IOException {
    Path file = write("n.json", JAMMED);
    Path out = folder.resolve("r." + format);
    Run.of("solve", file, "--out", out);
    byte[] whole = Files.readAllBytes(out);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 5 == 0 ? random.nextInt(whole.length) : whole.length);
      for (int change = trial % 5; change > 0; change--) {
        bytes[random.nextInt(bytes.length)] = (byte) "09e,;[]- \"\0\177".charAt(random.nextInt(12));
      }
      Files.delete(out); // Overwriting would wait for the disk.
      Run run = Run.of("evaluate", file, "--powers", Files.write(out, bytes), "--json");
      assertThat(run.code()).as("trial %d: %s", trial, run.err()).isIn(0, 2);
      if (run.code() == 2) {
        assertThat(run.err()).startsWith("error: ").hasLineCount(1);
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 149);
  }

  @Test
  void beamsThatDoNotFitAreRefusedWithTheFix() throws IOException {
    Path file = write("n.json", ONE);
    Path column = write("w.csv", "1\n1i\n1\n");
    assertThat(Run.of("evaluate", file, "--beams", column).err()).contains("3 x 1", "transpose");
    assertThat(Run.of("evaluate", Run.EXAMPLES + "two-links.yaml", "--beams", column).err())
        .contains("no channels");
    assertThat(Run.of("evaluate", file).err()).contains("give --powers");
    assertThat(Run.of("evaluate", file, "--beams", column, "--powers", 1).err())
        .contains("keep one");
  }
}
