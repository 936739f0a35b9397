package org.hushlink.bench;

import static org.hushlink.bench.Family.D2D;
import static org.hushlink.bench.Family.IID;
import static org.hushlink.bench.Family.WEAK;
import static org.hushlink.bench.Workload.Knowledge.EXACT_OUTAGE;
import static org.hushlink.bench.Workload.Knowledge.NO_EAVESDROPPER;
import static org.hushlink.bench.Workload.Knowledge.PERFECT;
import static org.hushlink.bench.Workload.Knowledge.ROBUST;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.bench.Workload.Knowledge;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;

/**
 * Times Hushlink beside WMMSE and the normalised fixed point, and the exact outage beside the
 * paper's formula. Each row has fresh processes.
 */
public final class FieldTable {
  private static final double WARM_UP_SECONDS = 4;
  private static final double TURNS_SECONDS = 4;

  /** A workload, and the most that our time should be as a multiple of the peer's. */
  private record Race(Workload workload, int target) {}

  private FieldTable() {}

  /** Takes words that a row's name must hold. */
  public static void main(String[] arguments) {
    RowFilter filter = RowFilter.of(arguments);
    Timing.header(
        "Problem",
        "Networks",
        "Peer",
        "Our time",
        "Peer's time",
        "Ratio",
        "Target",
        "Our mean value",
        "Peer's mean value",
        "Proved",
        "Building a Network");
    for (Race race : races()) {
      if (filter.keeps(race.workload.name())) {
        try {
          run(race);
        } catch (IOException e) {
          Timing.row(race.workload.name(), race.workload.count(), "", "" + e.getMessage());
        }
      }
    }
  }

  private static List<Race> races() {
    List<Race> races = new ArrayList<>();
    for (Knowledge knowledge : List.of(NO_EAVESDROPPER, PERFECT)) {
      races.add(sum(knowledge, IID, 10, 2000, 12));
      races.add(sum(knowledge, IID, 30, 300, 15));
      races.add(sum(knowledge, D2D, 50, 100, 1));
      races.add(sum(knowledge, D2D, 200, 16, 1));
      races.add(sum(knowledge, D2D, 1000, 2, 1));
      races.add(sum(knowledge, WEAK, 100, 100, 5));
    }
    races.add(maxMin(NO_EAVESDROPPER, WEAK, 10, 2000, 5));
    races.add(maxMin(NO_EAVESDROPPER, WEAK, 100, 100, 4));
    races.add(maxMin(NO_EAVESDROPPER, WEAK, 1000, 3, 4));
    races.add(maxMin(NO_EAVESDROPPER, D2D, 50, 100, 1));
    races.add(maxMin(NO_EAVESDROPPER, D2D, 200, 60, 1));
    races.add(maxMin(PERFECT, WEAK, 1000, 3, 60));
    races.add(maxMin(PERFECT, D2D, 1000, 3, 3));
    for (Objective objective : Workload.OBJECTIVES) {
      races.add(new Race(Workload.paper(objective, EXACT_OUTAGE, 10, 200), 4));
      races.add(new Race(Workload.paper(objective, EXACT_OUTAGE, 100, 8), 4));
    }
    return races;
  }

  private static Race sum(Knowledge knowledge, Family family, int links, int count, int target) {
    return new Race(
        new Workload(Objective.SUM_SECRECY, knowledge, family, links, count, 0), target);
  }

  private static Race maxMin(Knowledge knowledge, Family family, int links, int count, int target) {
    return new Race(
        new Workload(Objective.MAX_MIN_SECRECY, knowledge, family, links, count, 0), target);
  }

  private static void run(Race race) throws IOException {
    Workload workload = race.workload;
    try (JavaSide ours = new JavaSide()) {
      ours.load(workload, Method.NEWTON, Timing.scaled(WARM_UP_SECONDS));
      if (workload.knowledge() == EXACT_OUTAGE) {
        try (JavaSide paper = new JavaSide()) {
          paper.load(workload.with(ROBUST), Method.NEWTON, Timing.scaled(WARM_UP_SECONDS));
          paper.awaitWarm();
          ours.awaitWarm();
          Side.alternate(Timing.scaled(TURNS_SECONDS), ours, paper);
          print(race, ours, "paper's formula", paper.seconds, paper.meanValue);
        }
      } else {
        try (FieldPeer peer = new FieldPeer(workload)) {
          ours.awaitWarm();
          Side.alternate(Timing.scaled(TURNS_SECONDS), ours, peer);
          String label = workload.objective() == Objective.SUM_SECRECY ? "WMMSE" : "fixed point";
          print(race, ours, label, peer.seconds, peer.meanValue());
        }
      }
    }
  }

  private static void print(
      Race race, JavaSide ours, String peer, double peerSeconds, double peerValue)
      throws IOException {
    double ratio = ours.seconds / peerSeconds;
    Timing.row(
        race.workload.name(),
        race.workload.count(),
        peer,
        Timing.duration(ours.seconds),
        Timing.duration(peerSeconds),
        Timing.digits(ratio),
        race.target + (ratio <= race.target ? ", met" : ", missed"),
        Timing.value(ours.meanValue),
        Timing.value(peerValue),
        Timing.percent(ours.provedShare),
        Timing.duration(ours.buildingSeconds()));
  }
}
