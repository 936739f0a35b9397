package org.hushlink.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/** Times proofs of sum-secrecy at high SINR, on 10 links of {@link Family#D2D}. */
final class DeviceProofs {
  private static final int LINKS = 10;

  private DeviceProofs() {}

  static void print(boolean full) {
    // Networks that are not measured let the JIT compiler see homogeneous coordinates.
    for (int index = 1000; index < 1004; index++) {
      GlobalRun.of(network(index, index % 2 == 0), Objective.SUM_SECRECY, 0.5);
    }
    Timing.header(
        "Eavesdropper", "Time limit", "Proved", "Median time", "Median boxes", "Widest gap");
    row(false, 1, full ? 500 : 100);
    row(true, 5, full ? 200 : 40);
  }

  private static void row(boolean overheard, double limitSeconds, int draws) {
    List<GlobalRun> runs = new ArrayList<>();
    for (int index = 0; index < draws; index++) {
      runs.add(GlobalRun.of(network(index, overheard), Objective.SUM_SECRECY, limitSeconds));
    }
    double widest = runs.stream().mapToDouble(GlobalRun::gap).max().orElseThrow();
    Timing.row(
        overheard ? "one" : "none",
        Timing.duration(limitSeconds),
        GlobalRun.proved(runs),
        Timing.duration(Timing.median(GlobalRun.seconds(runs))),
        Math.round(Timing.median(GlobalRun.boxes(runs))),
        String.format(Locale.ROOT, "%.1f%%", 100 * widest));
  }

  private static Network network(int index, boolean overheard) {
    double[][] gains = Family.D2D.draw(LINKS, index);
    return Network.builder(Arrays.copyOf(gains, LINKS))
        .noiseWatts(1)
        .maxPowerWatts(1)
        .eavesdroppers(overheard ? List.of(Eavesdropper.known(gains[LINKS], 1)) : List.of())
        .build();
  }
}
