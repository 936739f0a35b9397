package org.hushlink.study.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.hushlink.study.stats.Measure;

/** The paper's five sweeps. Each has a study file beside this class, and the same five cases. */
enum Experiment {
  SECRECY("secrecy-vs-power", 2),
  EFFICIENCY_BY_FLOOR("efficiency-vs-floor", 3),
  EFFICIENCY_BY_POWER("efficiency-vs-power", 6),
  MIN_EFFICIENCY_BY_FLOOR("min-efficiency-vs-floor", 9),
  MIN_EFFICIENCY_BY_POWER("min-efficiency-vs-power", 12);

  /** The study files list path-following first. */
  static final int PAPER_METHOD = 0;

  static final int POINTS = 5;

  /** The name of its study file and of its folder. */
  final String key;

  /** The paper's number for the first of its figures. */
  final int firstFigure;

  Experiment(String key, int firstFigure) {
    this.key = key;
    this.firstFigure = firstFigure;
  }

  /** Returns what its figures show, in the paper's order. */
  List<Measure> figures() {
    return this == SECRECY
        ? List.of(Measure.VALUE)
        : List.of(Measure.VALUE, Measure.SUM_SECRECY_RATE, Measure.CONSUMED_POWER);
  }

  /** Returns its study file, set to stop at so many common draws. */
  String studyFile(int feasibleTrials) throws IOException {
    try (InputStream file = Experiment.class.getResourceAsStream(key + ".yaml")) {
      return new String(Objects.requireNonNull(file, key).readAllBytes(), UTF_8)
          .replaceFirst("feasibleTrials: \\d+", "feasibleTrials: " + feasibleTrials);
    }
  }
}
