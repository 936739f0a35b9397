package org.hushlink.cli;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.output.ResultJson;
import org.hushlink.io.text.Numbers;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.Objective;
import org.hushlink.solve.SimulatedLink;

/** What given powers achieve in one network; {@code simulated} is empty without a simulation. */
final class EvaluationReport {
  private final Network network;
  private final List<String> names;
  private final double[] powers;
  private final Evaluation evaluation;
  private final List<SimulatedLink> simulated;

  EvaluationReport(
      NetworkSource.Entry entry,
      double[] powers,
      Evaluation evaluation,
      List<SimulatedLink> simulated) {
    network = entry.network();
    names = entry.linkNames();
    this.powers = powers;
    this.evaluation = evaluation;
    this.simulated = simulated;
  }

  List<String> warnings() {
    return evaluation.warnings();
  }

  String json() {
    return ResultJson.evaluation(evaluation, powers, objectives(), simulated, names);
  }

  String text(NetworkSource source, long draws) {
    StringBuilder text = new StringBuilder();
    for (Objective objective : objectives()) {
      text.append(ResultReport.valueLine(objective, evaluation.value(objective)));
    }
    text.append(
        evaluation.feasible()
            ? "These powers keep every limit and floor.\n\n"
            : "These powers break a limit or a floor.\n\n");
    text.append(LinkTable.of(network, powers, evaluation.links(), names));
    if (!simulated.isEmpty()) {
      text.append("\nOver ").append(Numbers.count(draws, "random channel"));
      text.append(", how often a user missed its rate (outage)\n");
      text.append("and how often an eavesdropper heard more than the leak rate (leak):\n");
      text.append(simulation());
    }
    return text.append('\n').append(Assumptions.of(network, source)).toString();
  }

  private List<Objective> objectives() {
    List<Objective> all =
        new ArrayList<>(List.of(Objective.MAX_MIN_SECRECY, Objective.SUM_SECRECY));
    if (LinkTable.hasCircuitPower(network)) {
      all.addAll(List.of(Objective.SUM_EFFICIENCY, Objective.MAX_MIN_EFFICIENCY));
    }
    all.add(Objective.MIN_POWER);
    return all;
  }

  private TextTable simulation() {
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
