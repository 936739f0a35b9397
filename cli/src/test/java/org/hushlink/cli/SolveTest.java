package org.hushlink.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hushlink.cli.Run.EXAMPLES;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.hushlink.io.document.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveTest {
  private static final String TWO_LINKS = EXAMPLES + "two-links.yaml";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void flagsAloneGiveTheClosedFormOfOneLink() throws IOException {
    Run run =
        Run.of(
            "solve",
            "--gains",
            write("H.csv", "-90"),
            "--eavesdropper",
            write("he.csv", "-100"),
            "--scale",
            "db",
            "--noise",
            "-90dBm",
            "--max-power",
            "20mW",
            "--json");
    assertThat(run.code()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.json().get("status").text()).isEqualTo("optimal");
    assertThat(run.json().get("value").number())
        .isCloseTo(Math.log(21.0 / 3) / Math.log(2), within(1e-5));
  }

  @Test
  void everySettingFlagMeansWhatItsKeyDoes() throws IOException {
    String gains = "gains: [[4, 0.1], [0.2, 3]]\n";
    Path keys =
        write(
            "keys.yaml",
            gains
                + """
                noise: [0.1, 0.2]
                maxPower: 5
                minPower: 0.1
                totalPower: 1.5
                minSecrecyRate: [0.5, 0]
                amplifierEfficiency: 0.4
                circuitPower: 2
                eavesdroppers: [{gains: [0.1, 0.2], noise: 0.3, leakProbability: 0.2}]
                gainError: {delta: 0.1, outageProbability: 0.3, formula: paper}
                """);
    Path other =
        write(
            "other.yaml",
            gains + "noise: 9\nmaxPower: 9\neavesdroppers: [{gains: [0.1, 0.2], noise: 9}]");
    Run flagged =
        Run.of(
            "solve",
            other,
            "--json",
            "--noise",
            "0.1,0.2",
            "--max-power",
            5,
            "--min-power",
            0.1,
            "--total-power",
            1.5,
            "--min-secrecy-rate",
            "0.5,0",
            "--amplifier-efficiency",
            0.4,
            "--circuit-power",
            2,
            "--eavesdropper-noise",
            0.3,
            "--leak-probability",
            0.2,
            "--gain-error",
            0.1,
            "--outage-probability",
            0.3,
            "--outage-formula",
            "paper");
    assertThat(flagged.code()).isZero();
    assertThat(flagged).isEqualTo(Run.of("solve", keys, "--json"));
  }

  @Test
  void everySurveyFlagMeansWhatItsKeyDoes() {
    Run flagged =
        Run.of(
            "solve",
            "--json",
            "--gains",
            EXAMPLES + "survey.csv",
            "--scale",
            "dbm",
            "--survey-power",
            "8dBm",
            "--rows",
            "transmitters",
            "--missing",
            "zero",
            "--links",
            "desk:printer,3:4,kitchen:hall",
            "--eavesdropper-node",
            "street",
            "--noise",
            "-98dBm",
            "--max-power",
            "8dBm");
    assertThat(flagged.out()).contains("\"name\": \"lab -> bench\"");
    assertThat(flagged).isEqualTo(Run.of("solve", EXAMPLES + "survey.yaml", "--json"));
  }

  @Test
  void replacingTheGainsWarnsOfTheReadingKeysThatGoWithThem() throws IOException {
    Path file = write("n.yaml", "gains: {values: [[80]], scale: loss-db}\nnoise: 1\nmaxPower: 1");
    assertThat(Run.of("solve", file, "--gains", write("H.csv", "70")).err())
        .contains("warning", "--scale");
  }

  @Test
  void anEavesdropperMayBeTypedAsAList() {
    assertThat(Run.of("solve", TWO_LINKS, "--json", "--eavesdropper", "3e-10,8e-11").out())
        .isNotEmpty()
        .isEqualTo(Run.of("solve", TWO_LINKS, "--json").out());
  }

  @Test
  void aFullDiskIsReportedOnce() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("no space");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Main main = new Main(new Terminal(InputStream.nullInputStream(), full, err, () -> false));
    assertThat(main.run("solve", TWO_LINKS)).isEqualTo(1);
    assertThat(err.toString(UTF_8).lines())
        .containsExactly("error: cannot write to standard output: no space");
  }

  @Test
  void theTableStatesUnitsProofAndAssumptions() {
    assertThat(Run.of("solve", TWO_LINKS).out())
        .contains(
            "worst link: 3.6674",
            "Status: optimal. Proved",
            "Limiting links: 1, 2",
            "dBm",
            "Rows are receivers");
    assertThat(Run.of("solve", EXAMPLES + "fading.yaml").out())
        .contains("leak probability of 10%", "outage probability of 5%");
  }

  @Test
  void theOfferedFloorCanBeMet() {
    String file = EXAMPLES + "floors-too-high.yaml";
    Run run = Run.of("solve", file);
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.out()).contains("Status: infeasible", "Limiting links: 2");
    double floor = Double.parseDouble(run.out().replaceAll("(?s).*can be met: (\\S+).*", "$1"));
    assertThat(Run.of("solve", file, "--min-secrecy-rate", floor).code()).isZero();
    assertThat(Run.of("solve", file, "--min-secrecy-rate", floor * 1.01).code()).isEqualTo(3);
  }

  @Test
  void thePapersFormulaWarnsOfItsTrueOutage() {
    Run run = Run.of("solve", EXAMPLES + "fading.yaml", "--outage-formula", "paper", "--json");
    assertThat(run.code()).isZero();
    assertThat(run.err()).startsWith("warning: ").contains("outage");
    assertThat(run.json().get("warnings").size()).isPositive();
    assertThat(run.json().get("links").items())
        .anyMatch(link -> link.get("trueOutage").number() > 0.05);
    assertThat(Run.of("solve", EXAMPLES + "fading.yaml").err()).isEmpty();
  }

  @Test
  void aLinkThatOnlyJamsIsNamed() {
    assertThat(Run.of("solve", EXAMPLES + "jammer.yaml", "--objective", "sum-secrecy").out())
        .contains("Silent links: 3", "no secrecy of their own: 2");
  }

  @Test
  void aTimeLimitGivesTheBestPowersAndATrueBound() throws IOException {
    Path file = write("hard.json", hardNetwork());
    Node result =
        Run.of(
                "solve",
                file,
                "--objective",
                "sum-efficiency",
                "--method",
                "global",
                "--tolerance",
                1e-8,
                "--time-limit",
                1,
                "--json")
            .json();
    assertThat(result.get("status").text()).isEqualTo("limit-reached");
    result
        .find("bound")
        .ifPresent(bound -> assertThat(bound.number()).isGreaterThan(result.get("value").number()));
  }

  /** Thirty links with strong interference, which no branch and bound closes in seconds. */
  static String hardNetwork() {
    Random random = new Random(1);
    StringJoiner rows = new StringJoiner(", ");
    for (int i = 0; i < 30; i++) {
      rows.add(random.doubles(30).boxed().toList().toString());
    }
    return "{\"gains\": [" + rows + "], \"noise\": 0.01, \"maxPower\": 1, \"circuitPower\": 0.1}";
  }

  @Test
  void theTraceHasARowForEachReportedStep() throws IOException {
    Path trace = folder.resolve("trace.csv");
    assertThat(Run.of("solve", TWO_LINKS, "--trace", trace)).isEqualTo(Run.of("solve", TWO_LINKS));
    List<String> rows = Files.readAllLines(trace);
    assertThat(rows).first().isEqualTo("network,stage,iteration,value,bound,seconds");
    assertThat(rows.subList(1, rows.size()))
        .isNotEmpty()
        .allMatch(row -> row.matches("1,[a-z -]+,\\d+,[^,]*,[^,]*,[^,]+"));
  }

  @Test
  void neitherAnInputNorAnEarlierResultIsLost() throws IOException {
    Path gains = write("H.csv", "2");
    for (String flag : List.of("--out", "--trace")) {
      Run run = Run.of("solve", "--gains", gains, "--noise", 1, "--max-power", 1, flag, gains);
      assertThat(run.code()).isEqualTo(2);
      assertThat(run.err()).contains("is an input");
    }
    Path earlier = write("r.json", "earlier");
    assertThat(Run.of("solve", TWO_LINKS, "--objective", "min-power", "--out", earlier).code())
        .isEqualTo(2);
    assertThat(gains).hasContent("2");
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void labelsStayTextInTerminalsAndSpreadsheets() throws IOException {
    Path gains = write("H.csv", "=cmd(),2.5,0\nb\033[2J,0,2.5\n");
    Path out = folder.resolve("r.csv");
    Run run = Run.of("solve", "--gains", gains, "--noise", 1, "--max-power", 1, "--out", out);
    assertThat(run.out()).contains("b\\u001b[2J").doesNotContain("\033");
    assertThat(out).content().contains(",'=cmd(),");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve                                | there is no network
          slove                                | did you mean solve?
          solve nowhere.yaml                   | no such file
          solve H.mat                          | give it as --gains H.mat
          solve --gains H.csv --noise -90 dBm  | without a space
          solve @ --maxpower 1                 | did you mean --max-power?
          solve @ --objective fairest          | --objective
          solve @ --method newtn               | did you mean newton?
          solve @ --noise -90                  | write -90 dBm
          solve @ --max-power 20MW             | megawatts
          solve @ --max-power 1,2,3            | --max-power: maxPower has 3 values for 2 links
          solve @ --leak-probability 5         | --leak-probability: leakProbability is 5
          solve @ --gain-error 0.1             | --outage-probability
          solve @ --objective min-power        | needs a floor
          solve @ --objective sum-efficiency --circuit-power 0 | --circuit-power
          solve @ --threads 0                  | from 1 to
          solve @ --tolerance 2                | --tolerance
          solve @ --time-limit -1              | positive number of seconds
          solve @ --out r.xlsx                 | must end in one of
          evaluate @                           | --powers
          evaluate @ --powers 1,2,3            | 3 powers for 2 links
          evaluate @ --powers 1 --simulate 0   | --simulate
          """)
  void misuseEndsWithCodeTwoAndTheFix(String line, String words) {
    Run run = Run.of((Object[]) line.replace("@", TWO_LINKS).split(" ", -1));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith("error: ")
        .contains(words)
        .doesNotContain("Exception", "\tat ");
  }
}
