package org.hushlink.cli;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.network.Transmission;
import org.hushlink.io.output.BatchEntry;
import org.hushlink.io.output.EvaluatedEntry;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.Objective;
import org.hushlink.solve.SimulatedLink;

/** What given powers or beams achieve in one network, for people. */
final class EvaluationReport {
  private EvaluationReport() {}

  static String of(EvaluatedEntry outcome, NetworkSource source, long draws) {
    Evaluation evaluation = outcome.evaluation();
    NetworkSource.Entry entry = outcome.entry();
    if (evaluation == null || entry == null) {
      String status = outcome.status().equals(BatchEntry.INVALID) ? BatchEntry.INVALID + ": " : "";
      return status + SafeText.terminal(outcome.message()) + "\n";
    }
    Network network = entry.network();
    List<String> names = entry.linkNames();
    Transmission sent = outcome.sent();
    StringBuilder text = new StringBuilder();
    for (Objective objective : shown(outcome)) {
      text.append(ResultReport.valueLine(objective, evaluation.value(objective), network));
    }
    text.append(sent.beams().isPresent() ? "These beams " : "These powers ");
    text.append(evaluation.feasible() ? "keep every limit and floor" : "break a limit or a floor");
    text.append(".\n\n").append(LinkTable.of(network, sent.powers(), evaluation.links(), names));
    text.append(BeamTable.of(sent.beams(), sent.noiseBeams(), names));
    if (!outcome.simulated().isEmpty()) {
      text.append("\nOver ").append(Numbers.count(draws, "random channel"));
      text.append(", how often a user missed its rate (outage)\n");
      text.append("and how often an eavesdropper heard more than the leak rate (leak):\n");
      text.append(simulation(outcome.simulated(), network, names));
    }
    return text.append('\n').append(Assumptions.of(network, source)).toString();
  }

  /** Returns the objectives without those that are only a second name of another. */
  static List<Objective> shown(EvaluatedEntry outcome) {
    List<Objective> all = new ArrayList<>(outcome.objectives());
    all.removeAll(List.of(Objective.SUM_RATE, Objective.MAX_MIN_RATE));
    return all;
  }

  private static TextTable simulation(
      List<SimulatedLink> simulated, Network network, List<String> names) {
    String unit = "(95% interval)";
    TextTable table =
        new TextTable(simulated.size(), names)
            .numbers("Outage", unit, i -> frequency(simulated.get(i).outage()))
            .numbers("Leak", unit, i -> frequency(simulated.get(i).leak()));
    return network.eavesdroppers().size() > 1
        ? table.numbers("Leak to any", unit, i -> frequency(simulated.get(i).leakToAny()))
        : table;
  }

  private static String frequency(SimulatedLink.Frequency frequency) {
    return Figures.percent(frequency.estimate())
        + " ("
        + Figures.percent(frequency.low())
        + " to "
        + Figures.percent(frequency.high())
        + ")";
  }
}
