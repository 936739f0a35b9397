package org.hushlink.cli;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.io.output.EvaluatedEntry;
import org.hushlink.io.text.Numbers;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.Objective;

/** How many networks of a batch keep their limits under given powers, and each objective's mean. */
final class EvaluationTally extends Tally<EvaluatedEntry> {
  private final Means means = new Means();
  private long broken;
  private boolean weighted;

  private record Value(Objective objective, double value, double bandwidth) {}

  EvaluationTally(Terminal terminal) {
    super(terminal, List.of(EvaluatedEntry.EVALUATED, EvaluatedEntry.NO_POWERS));
  }

  @Override
  List<String> warnings(EvaluatedEntry outcome) {
    Evaluation evaluation = outcome.evaluation();
    return evaluation == null ? List.of() : evaluation.warnings();
  }

  @Override
  Pending measure(List<EvaluatedEntry> outcomes) {
    List<Value> values = new ArrayList<>();
    int breaking = 0;
    boolean weights = false;
    for (EvaluatedEntry outcome : outcomes) {
      Evaluation evaluation = outcome.evaluation();
      Entry entry = outcome.entry();
      if (evaluation != null && entry != null) {
        breaking += evaluation.feasible() ? 0 : 1;
        weights |= ResultReport.isWeighted(entry.network());
        for (Objective objective : EvaluationReport.shown(outcome)) {
          values.add(new Value(objective, evaluation.value(objective), outcome.bandwidth()));
        }
      }
    }
    int brokenHere = breaking;
    boolean weightedHere = weights;
    return () -> {
      broken += brokenHere;
      weighted |= weightedHere;
      values.forEach(one -> means.add(one.objective(), one.value(), one.bandwidth()));
    };
  }

  @Override
  String means() {
    long evaluated = count(EvaluatedEntry.EVALUATED);
    if (evaluated == 0) {
      return "";
    }
    StringBuilder text = new StringBuilder("The powers ");
    text.append(
        broken == 0
            ? "keep every limit and floor.\n"
            : "break a limit or a floor in " + broken + " of them, which the means include.\n");
    text.append("Means over ").append(Numbers.count(evaluated, "network")).append(":\n");
    for (Objective objective : EvaluatedEntry.OBJECTIVES) {
      long count = means.count(objective);
      if (count > 0) {
        text.append("  ").append(ResultReport.meaning(objective, weighted)).append(": ");
        text.append(means.of(objective, 0));
        text.append(count < evaluated ? ", over the " + count + " with circuit power\n" : "\n");
      }
    }
    return text.toString();
  }
}
