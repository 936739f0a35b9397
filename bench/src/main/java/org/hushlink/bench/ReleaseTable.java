package org.hushlink.bench;

import static org.hushlink.bench.Workload.Knowledge.NO_EAVESDROPPER;
import static org.hushlink.bench.Workload.Knowledge.PERFECT;
import static org.hushlink.solve.Objective.MAX_MIN_EFFICIENCY;
import static org.hushlink.solve.Objective.MAX_MIN_SECRECY;
import static org.hushlink.solve.Objective.SUM_EFFICIENCY;
import static org.hushlink.solve.Objective.SUM_SECRECY;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hushlink.bench.Workload.Knowledge;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;

/**
 * Times today's library beside the last release on the same networks. The rows of a group share one
 * JVM for each version.
 */
public final class ReleaseTable {
  private static final double FIRST_WARM_UP_SECONDS = 6;
  private static final double WARM_UP_SECONDS = 4;
  private static final double TURNS_SECONDS = 4;

  private record Entry(Workload workload, Method method) {
    String name() {
      return workload.name() + ", " + method.key();
    }
  }

  private ReleaseTable() {}

  /** Takes words that a row's name must hold. The property hushlink.released names the old jar. */
  public static void main(String[] arguments) throws IOException {
    RowFilter filter = RowFilter.of(arguments);
    Timing.header(
        "Problem",
        "Networks",
        "Today's time",
        "Release's time",
        "Time ratio",
        "Today's mean value",
        "Value ratio",
        "Proved today",
        "Proved by the release");
    for (List<Entry> group : List.of(nine(10, 1000), nine(100, 24), otherMethods(), sums())) {
      List<Entry> kept = group.stream().filter(entry -> filter.keeps(entry.name())).toList();
      if (!kept.isEmpty()) {
        run(kept);
      }
    }
  }

  private static List<Entry> nine(int links, int count) {
    List<Entry> entries = new ArrayList<>();
    for (Objective objective : Workload.OBJECTIVES) {
      for (Knowledge knowledge : Workload.KNOWLEDGE) {
        entries.add(new Entry(Workload.paper(objective, knowledge, links, count), Method.NEWTON));
      }
    }
    return entries;
  }

  private static List<Entry> otherMethods() {
    return List.of(
        new Entry(Workload.paper(MAX_MIN_SECRECY, PERFECT, 10, 200), Method.PATH_FOLLOWING),
        new Entry(Workload.paper(SUM_EFFICIENCY, PERFECT, 10, 100), Method.PATH_FOLLOWING),
        new Entry(Workload.paper(SUM_EFFICIENCY, PERFECT, 6, 40), Method.GLOBAL),
        new Entry(Workload.paper(MAX_MIN_EFFICIENCY, PERFECT, 6, 40), Method.GLOBAL));
  }

  private static List<Entry> sums() {
    List<Entry> entries = new ArrayList<>();
    addFamilies(entries, SUM_SECRECY, NO_EAVESDROPPER);
    addFamilies(entries, SUM_SECRECY, PERFECT);
    addFamilies(entries, SUM_EFFICIENCY, PERFECT);
    return entries;
  }

  private static void addFamilies(List<Entry> entries, Objective objective, Knowledge knowledge) {
    for (Workload workload :
        List.of(
            new Workload(objective, knowledge, Family.IID, 10, 1000, 0),
            new Workload(objective, knowledge, Family.IID, 30, 150, 0),
            new Workload(objective, knowledge, Family.D2D, 50, 40, 0),
            new Workload(objective, knowledge, Family.D2D, 200, 8, 0),
            new Workload(objective, knowledge, Family.WEAK, 100, 50, 0))) {
      entries.add(new Entry(workload, Method.NEWTON));
    }
  }

  private static void run(List<Entry> group) throws IOException {
    String oldClasses =
        System.getProperty("hushlink.released")
            + File.pathSeparator
            + Solver.BUILT.resolve("classes");
    try (JavaSide today = new JavaSide();
        JavaSide release = new JavaSide(oldClasses)) {
      double warmUp = FIRST_WARM_UP_SECONDS;
      for (Entry entry : group) {
        today.load(entry.workload, entry.method, Timing.scaled(warmUp));
        release.load(entry.workload, entry.method, Timing.scaled(warmUp));
        today.awaitWarm();
        release.awaitWarm();
        Side.alternate(Timing.scaled(TURNS_SECONDS), today, release);
        Timing.row(
            entry.name(),
            entry.workload.count(),
            Timing.duration(today.seconds),
            Timing.duration(release.seconds),
            String.format(Locale.ROOT, "%.3f", today.seconds / release.seconds),
            Timing.value(today.meanValue),
            String.format(Locale.ROOT, "%.5f", today.meanValue / release.meanValue),
            Timing.percent(today.provedShare),
            Timing.percent(release.provedShare));
        warmUp = WARM_UP_SECONDS;
      }
    }
  }
}
