package org.hushlink.study.report;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.solve.Status;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyMethod;
import org.hushlink.study.stats.Summary;

/** What could mislead a reader of a study's means. */
public final class Warnings {
  private Warnings() {}

  /** Returns a sentence for each such thing. */
  public static List<String> of(Summary summary) {
    Plan plan = summary.plan();
    List<String> warnings = new ArrayList<>();
    if (summary.commonTrials() == 0) {
      warnings.add(
          "No draw is feasible in every case and at every sweep point, so there are no means over"
              + " common draws. Lower the floors, weaken the cross and eavesdropper gains, or use"
              + " the means that count an infeasible draw as zero.");
    } else if (summary.commonTrials() < plan.feasibleTrials().orElse(0)) {
      warnings.add(
          "The study reached its limit of trials with only "
              + summary.commonTrials()
              + " of the "
              + plan.feasibleTrials().orElse(0)
              + " common draws that feasibleTrials asks for.");
    }
    for (StudyMethod method : plan.methods()) {
      boolean neverFeasible =
          summary.cells().stream()
              .noneMatch(cell -> cell.cell().method().equals(method) && cell.feasible() > 0);
      if (neverFeasible && summary.commonTrials() > 0) {
        warnings.add(
            "The baseline "
                + SafeText.quote(method.name())
                + " never has powers that keep every floor, so its means say nothing about its rates.");
      }
    }
    long unsettled = count(summary, Status.NOT_FOUND);
    if (unsettled > 0) {
      warnings.add(
          Numbers.count(unsettled, "solve")
              + " ended not-found, with neither an allocation nor a proof that there is none, and"
              + " counted as infeasible.");
    }
    long stopped = count(summary, Status.LIMIT_REACHED);
    if (stopped > 0) {
      boolean timed = plan.methods().stream().anyMatch(method -> method.timeLimit().isPresent());
      warnings.add(
          Numbers.count(stopped, "solve")
              + " ended limit-reached and counted with the best allocation found by then."
              + (timed ? " Under a time limit, that depends on the speed of the machine." : ""));
    }
    return warnings;
  }

  private static long count(Summary summary, Status status) {
    return summary.cells().stream().mapToLong(cell -> cell.count(status.key())).sum();
  }
}
