package org.hushlink.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.hushlink.network.Network;
import org.hushlink.study.Study;
import org.hushlink.study.method.PowerAllocator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The driver against local runs, with Spark inside this process. */
class SparkStudyTest {
  private static final String STUDY =
      """
      trials: 24
      channels: {model: rayleigh, links: 3, crossGain: -15 dB, eavesdropperGain: -8 dB}
      network: {noise: 1 mW, minSecrecyRate: 0.3}
      methods: [newton, full-power]
      sweep: {maxPower: [10 mW, 20 mW]}
      cases: {Known: {}, Fading: {leakProbability: 0.3}}
      """;

  private record Ending(int code, String out, String err) {}

  @TempDir Path root;
  private Path study;
  private Path local;
  private Path cluster;

  @BeforeAll
  static void mountTheFarFileSystem() {
    System.setProperty("spark.hadoop.fs.far.impl", FarFileSystem.class.getName());
  }

  @BeforeEach
  void writeTheStudy() throws IOException {
    study = Files.writeString(root.resolve("study.yaml"), STUDY);
    local = root.resolve("local");
    cluster = root.resolve("on a cluster");
    FarFileSystem.PARTS_LEFT.set(Integer.MAX_VALUE);
  }

  private static Ending run(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        SparkStudy.run(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), words);
    return new Ending(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  private Ending submit(String scheme) {
    return run(study.toString(), "--out", scheme + cluster);
  }

  private Ending complete(String scheme) {
    Ending ending = submit(scheme);
    assertThat(ending.code()).as(ending.err()).isZero();
    return ending;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !file.getFileName().toString().startsWith(".")).sorted().toList();
    }
  }

  private void assertSameAsLocalExcept(String... absent) throws IOException {
    for (Path file : list(local)) {
      Path twin = cluster.resolve(file.getFileName());
      if (List.of(absent).contains(file.getFileName().toString())) {
        assertThat(twin).doesNotExist();
      } else {
        assertThat(twin).hasSameBinaryContentAs(file);
      }
    }
  }

  /** Reads the Parquet files as a user would, and sets each cell against trials.csv. */
  private void assertParquetHoldsTheLocalTrials() throws IOException {
    List<String> lines = Files.readAllLines(local.resolve("trials.csv"));
    List<String> header = List.of(lines.get(0).split(","));
    try (SparkSession sql = SparkSession.builder().getOrCreate()) {
      List<Row> rows =
          sql.read()
              .parquet(cluster.resolve("trials.parquet").toString())
              .orderBy("trial")
              .collectAsList();
      assertThat(rows).hasSize(lines.size() - 1);
      List<String> columns = List.of(rows.get(0).schema().fieldNames());
      int scalars = columns.indexOf("powers");
      assertThat(columns.subList(0, scalars)).isEqualTo(header.subList(0, scalars));
      assertThat(rows.stream().map(row -> cells(row, scalars)))
          .containsExactlyInAnyOrderElementsOf(
              lines.stream().skip(1).map(SparkStudyTest::cells).toList());
    }
  }

  private static List<Object> cells(Row row, int scalars) {
    List<Object> cells = new ArrayList<>();
    for (int k = 0; k < scalars; k++) {
      Object cell = row.isNullAt(k) ? "" : row.get(k);
      cells.add(cell instanceof Number number ? (Object) number.doubleValue() : cell);
    }
    cells.addAll(row.getList(scalars));
    return cells;
  }

  private static List<Object> cells(String line) {
    return Stream.of(line.split(","))
        .map(cell -> cell.matches("-?\\d.*") ? (Object) Double.valueOf(cell) : cell)
        .toList();
  }

  @Test
  void feasibleTrialsStopsWhereALocalRunDoes() throws IOException {
    Files.writeString(study, STUDY.replace("trials: 24", "feasibleTrials: 12"));
    Study.read(study).run(local);
    assertThat(complete("").out()).contains("12 of them feasible");
    assertSameAsLocalExcept();
    assertParquetHoldsTheLocalTrials();
  }

  /** Gives each link half of its limit. */
  public static final class HalfPower implements PowerAllocator {
    @Override
    public double[] allocate(Network network) {
      return IntStream.range(0, network.links())
          .mapToDouble(i -> network.maxPowerWatts(i) / 2)
          .toArray();
    }
  }

  @Test
  void ownMethodsRunAndNewNamesAndMoreTrialsContinueAFarFolder() throws IOException {
    Files.writeString(
        root.resolve("p.csv"),
        IntStream.range(0, 24)
            .mapToObj(k -> "0.001,0.002," + k + "e-3\n")
            .collect(Collectors.joining()));
    String text =
        STUDY.replace(
                "full-power",
                "wmmse, {name: File, powers: p.csv}, {name: Half, class: %s}"
                    .formatted(HalfPower.class.getName()))
            + "figures: [{kind: cdf, formats: [svg, tex]}, {kind: convergence, formats: csv}]";
    Files.writeString(study, text);
    assertThat(run(study.toString(), "--out", "far://" + cluster, "--trials", "8").code()).isZero();
    Files.writeString(study, text.replace("Known", "Perfect"));
    Study.read(study).run(local);
    assertThat(complete("far://").err()).contains("\"File\" broke a power limit");
    assertSameAsLocalExcept("trials.csv");
    assertParquetHoldsTheLocalTrials();
    assertThat(run(study.toString(), "--out", "far://" + cluster, "--trials", "8").err())
        .contains("holds more trials");
  }

  @Test
  void jobsStayWithinTheDriversLimitOnResults() throws IOException {
    Files.writeString(study, STUDY.replace("trials: 24", "trials: 600") + "figures: []");
    System.setProperty("spark.driver.maxResultSize", "100k");
    try {
      assertThat(complete("").out()).startsWith("600 trials");
    } finally {
      System.clearProperty("spark.driver.maxResultSize");
    }
  }

  @Test
  void aFullFarDiskKeepsTheFinishedRanges() throws IOException {
    Study.read(study).run(local);
    FarFileSystem.PARTS_LEFT.set(5);
    Ending full = submit("far://");
    assertThat(full.code()).isEqualTo(1);
    assertThat(full.err()).contains("No space left on device", "the same command resumes");
    List<Path> finished = list(cluster.resolve("trials.parquet"));
    assertThat(finished).hasSize(5);

    // A gap, as when a later task had finished before an earlier one.
    Files.delete(finished.get(1));
    FarFileSystem.PARTS_LEFT.set(Integer.MAX_VALUE);
    complete("far://");
    assertThat(cluster.resolve("trials.parquet")).isDirectoryNotContaining("glob:**/.writing*");
    assertThat(list(cluster.resolve("trials.parquet"))).containsAll(finished.subList(2, 5));
    assertSameAsLocalExcept("trials.csv");
    assertParquetHoldsTheLocalTrials();

    FarFileSystem.PARTS_LEFT.set(0);
    assertThat(complete("far://").err()).doesNotContain("tasks:");
  }

  @Test
  void aHalfFinishedLocalRunGoesOnOnTheCluster() throws IOException {
    Study.read(study).run(local);
    Files.createDirectory(cluster);
    Files.copy(local.resolve("study-manifest.txt"), cluster.resolve("study-manifest.txt"));
    String trials = Files.readString(local.resolve("trials.csv"));
    Files.writeString(cluster.resolve("trials.csv"), trials.substring(0, trials.length() / 2));
    complete("");
    assertSameAsLocalExcept();
    assertParquetHoldsTheLocalTrials();
  }

  @Test
  void aDamagedPartIsNamedAndCanBeSolvedAgain() throws IOException {
    Study.read(study).run(local);
    complete("far://");
    Path part = list(cluster.resolve("trials.parquet")).get(2);
    byte[] bytes = Files.readAllBytes(part);
    // A case's name is first stored in a page of data, where only a checksum can show a change.
    bytes[new String(bytes, ISO_8859_1).indexOf("Fading")]++;
    Files.write(part, bytes);
    Ending refused = submit("far://");
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains(part.getFileName().toString(), "delete it");
    Files.delete(part);
    complete("far://");
    assertSameAsLocalExcept("trials.csv");
  }

  @Test
  void anotherStudysFolderIsRefusedAndLeftAlone() throws IOException {
    Study.parse(STUDY + "seed: 2").run(cluster);
    List<Path> before = list(cluster);
    for (String scheme : List.of("", "far://")) {
      Ending refused = submit(scheme);
      assertThat(refused.code()).isEqualTo(2);
      assertThat(refused.err()).contains("holds another study");
      assertThat(list(cluster)).isEqualTo(before);
    }
  }

  @Test
  void aFolderOfVersionOneResumes() throws IOException {
    Path stored = Path.of("src/test/resources/version-1");
    Files.createDirectories(cluster.resolve("trials.parquet"));
    String part = "trials.parquet/part-0000000000002-0000000000002.parquet";
    for (String name : List.of("study-manifest.txt", part)) {
      Files.copy(stored.resolve("folder").resolve(name), cluster.resolve(name));
    }
    study = stored.resolve("study.yaml");
    assertThat(complete("").err()).contains("tasks: 2;");
    assertThat(cluster.resolve(part)).hasSameBinaryContentAs(stored.resolve("folder/" + part));
    assertThat(Files.readAllLines(cluster.resolve("trials.csv")))
        .filteredOn(line -> line.startsWith("2,"))
        .isEqualTo(Files.readAllLines(stored.resolve("trial-2.csv")));
  }

  @ParameterizedTest
  @CsvSource({
    "--out o, the study file is missing",
    "STUDY --trials 0, it must be a whole number",
    "STUDY --out, --out needs a value",
    "STUDY --out=o --threads 2, unexpected argument \"--threads\"",
    "STUDY --out o --task-time 0, must be positive",
    "absent.yaml --out o, absent.yaml",
    "STUDY --out nowhere:///o, which Spark cannot reach"
  })
  void misuseGetsOneLine(String line, String message) {
    Ending ending =
        run(
            Stream.of(line.split(" "))
                .map(word -> word.equals("STUDY") ? study.toString() : word)
                .toArray(String[]::new));
    assertThat(ending.code()).isEqualTo(2);
    assertThat(ending.err()).startsWith("error: ").contains(message).hasLineCount(1);
  }
}
