package org.hushlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hushlink.cli.Run.EXAMPLES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.document.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkFlagsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Solves with the words of a line of flags, and then further arguments. */
  private static Run solve(String flags, Object... more) {
    List<Object> all = new ArrayList<>(List.of("solve", "--json"));
    all.addAll(List.of(flags.split(" ", -1)));
    all.addAll(List.of(more));
    return Run.of(all.toArray());
  }

  private static double value(Run run) {
    return run.json().get("value").number();
  }

  @Test
  void flagsSayWhatTheKeysSay() throws IOException {
    Path gains = write("H.csv", "1.0,0.01\n0.4,0.02\n0.02,0.8\n");
    Path network =
        write(
            "n.yaml",
            """
            gains: H.csv
            servedBy: [1, 1, 2]
            maxPower: [40 mW, 20 mW]
            bandwidth: 1 MHz
            noise: -60 dBm/Hz
            weights: [2, 1, 1]
            minRate: 100 kbit/s
            minSinr: -9 dB
            selfInterference: 0.01
            budgets:
              - {coefficients: [0.05, 0.05, 0.01], limit: 1 mW}
              - {links: [1, 3], limit: 3 mW}
            eavesdroppers: [{gains: [0.01, 0.005], cancelsInterference: true}]
            """);
    Run flags =
        solve(
            "--served-by 1,1,2 --max-power 40mW,20mW --bandwidth 1MHz --noise -60dBm/Hz --weights"
                + " 2,1,1 --min-rate 100kbit/s --min-sinr -9dB --self-interference 0.01"
                + " --eavesdropper 0.01,0.005 --cancels-interference --gains",
            gains,
            "--budget",
            "{coefficients: [0.05, 0.05, 0.01], limit: 1 mW}",
            "--budgets",
            "[{links: [1, 3], limit: 3 mW}]");
    assertThat(flags.json().get("powers"))
        .hasToString(solve("--threads 1", network).json().get("powers").toString());
    assertThat(value(solve("--cancels-interference=false", network))).isGreaterThan(value(flags));
  }

  @Test
  void channelsFromFlagsGiveTheRateOfAMatchedBeam() throws IOException {
    Path users = write("h.csv", "3,4i\n");
    Path overheard = write("g.csv", "4,-3i\n");
    for (String flag : List.of("--eavesdropper", "--eavesdropper-channels")) {
      Run run =
          solve("--noise 25 --max-power 3 --beamforming mrt --channels", users, flag, overheard);
      // The beam is (3, -4i) / 5, to which the eavesdropper is deaf: log2(1 + 25 * 3 / 25).
      assertThat(value(run)).isCloseTo(2, withinPercentage(1e-3));
      assertThat(run.json().get("assumptions").toString()).contains("2 antennas", "no conjugate");
    }
  }

  @Test
  void aWarningReachesStandardErrorBesideJson() throws IOException {
    Path table = write("H.csv", "Path loss (dB)\n81,109\n112,86\n");
    Run run = solve("--scale db --noise -90dBm --max-power 1mW --gains", table);
    assertThat(run.lines()).hasSize(1);
    assertThat(run.err()).startsWith("warning: ").contains("Path loss", "--scale loss-db");
  }

  @Test
  void theExamplesShowWhatTheirCommentsSay() {
    Node cognitive = solve("--threads 1", EXAMPLES + "cognitive-radio.yaml").json();
    assertThat(cognitive.get("limitingBudgets").size()).isPositive();
    List<Node> cells =
        solve("--threads 1", EXAMPLES + "multi-cell.yaml").json().get("links").items();
    assertThat(cells.get(0).get("secrecyRate").number())
        .isCloseTo(2 * cells.get(1).get("secrecyRate").number(), withinPercentage(0.1));
    String jammed = EXAMPLES + "friendly-jammer.yaml";
    assertThat(value(solve("--threads 1", jammed)))
        .isGreaterThan(1.1 * value(solve("--max-power 20mW,20mW,1nW", jammed)));
  }
}
