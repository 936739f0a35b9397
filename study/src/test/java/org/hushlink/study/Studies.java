package org.hushlink.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hushlink.io.document.Documents;
import org.hushlink.study.folder.Manifest;
import org.hushlink.study.folder.StudyFolder;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plot.FigureSet;
import org.hushlink.study.run.Ledger;
import org.hushlink.study.run.ThreadEngine;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.Ranges;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialSolver;

/** Short ways to run a study in a test. They draw no figures, which take most of the time. */
public final class Studies {
  /** The channels and the network of a small study in which some draws are infeasible. */
  public static final String BASE =
      """
      channels: {model: rayleigh, links: 3, crossGain: -15 dB, eavesdropperGain: -8 dB}
      network: {noise: 1 mW, maxPower: 20 mW, amplifierEfficiency: 0.4, circuitPower: 5 mW}
      """;

  private Studies() {}

  public static Plan plan(String yaml) {
    return Plan.of(Documents.parseYaml(yaml, "study.yaml"), "study.yaml", Path.of(""));
  }

  public static List<Trial> trials(Plan plan) {
    List<Trial> trials = new ArrayList<>();
    try (Ranges ranges = new Ranges(plan)) {
      new TrialSolver(plan).solve(ranges.from(1, Integer.MAX_VALUE), trials::add);
    }
    return trials;
  }

  /** Completes trials.csv in a folder. */
  public static Summary store(Plan plan, Path path, int threads) throws IOException {
    try (StudyFolder folder = StudyFolder.claim(path, Manifest.of(plan));
        Ledger ledger = new Ledger(plan, new FigureSet(plan), folder, (done, total) -> {})) {
      folder.updateManifest();
      new ThreadEngine(threads).complete(ledger);
      return ledger.summary();
    }
  }

  /** Reads a CSV file that has no quoted cells. */
  public static List<Map<String, String>> rows(Path csv) throws IOException {
    List<String> lines = Files.readAllLines(csv);
    String[] names = lines.get(0).split(",", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Map<String, String> row = new HashMap<>();
      for (int k = 0; k < names.length; k++) {
        row.put(names[k], cells[k]);
      }
      rows.add(row);
    }
    return rows;
  }

  /** Returns each file's name, time of change and content. It leaves the lock file unopened. */
  public static Map<String, String> snapshot(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> listing = Files.list(folder)) {
      for (Path file : listing.toList()) {
        String content =
            Files.size(file) == 0 ? "" : HexFormat.of().formatHex(Files.readAllBytes(file));
        files.put(file.getFileName().toString(), Files.getLastModifiedTime(file) + content);
      }
    }
    return files;
  }
}
