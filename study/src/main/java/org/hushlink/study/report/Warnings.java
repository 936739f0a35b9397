package org.hushlink.study.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.solve.Status;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyMethod;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.TrialRow;

/** What could mislead a reader of a study's means. */
public final class Warnings {
  private static final int LONGEST_REASON = 300;

  private Warnings() {}

  /** Returns a sentence for each such thing. */
  public static List<String> of(Summary summary) {
    return of(summary, false);
  }

  /**
   * Also says why the user's methods went wrong. Only the run that saw it knows, so this stays out
   * of the files, which are the same across restarts.
   */
  public static List<String> withReasons(Summary summary) {
    return of(summary, true);
  }

  private static List<String> of(Summary summary, boolean reasons) {
    Plan plan = summary.plan();
    List<String> warnings = new ArrayList<>();
    // The manifest of a study on a whole channel file does not say how many trials that is.
    if (!summary.complete() && plan.trials() < Plan.MAX_TRIALS) {
      warnings.add(
          "The study is unfinished, so this covers only its first "
              + Numbers.count(summary.trials(), "trial")
              + "; run it again to finish it.");
    }
    if (summary.commonTrials() == 0) {
      warnings.add(
          "No draw is feasible in every case and at every sweep point, so there are no means over"
              + " common draws. Lower the floors, weaken the cross and eavesdropper gains, or use"
              + " the means that count an infeasible draw as zero.");
    } else if (summary.complete() && summary.commonTrials() < plan.feasibleTrials().orElse(0)) {
      warnings.add(
          "The study reached its limit of trials with only "
              + summary.commonTrials()
              + " of the "
              + plan.feasibleTrials().orElse(0)
              + " common draws that feasibleTrials asks for.");
    }
    for (StudyMethod method : plan.methods()) {
      int before = warnings.size();
      for (String status : List.of(TrialRow.FAILED, TrialRow.LIMITS_BROKEN)) {
        String reason = reasons ? summary.firstReason(method, status).orElse("") : "";
        rejections(summary, method, status, reason).ifPresent(warnings::add);
      }
      boolean neverFeasible =
          summary.cells().stream()
              .noneMatch(cell -> cell.cell().method().equals(method) && cell.feasible() > 0);
      if (neverFeasible && warnings.size() == before && summary.commonTrials() > 0) {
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

  private static Optional<String> rejections(
      Summary summary, StudyMethod method, String status, String reason) {
    long count =
        summary.cells().stream()
            .filter(cell -> cell.cell().method().equals(method))
            .mapToLong(cell -> cell.count(status))
            .sum();
    if (count == 0) {
      return Optional.empty();
    }
    String line = reason.strip().replaceAll("\\s+", " ");
    String shown =
        line.length() > LONGEST_REASON ? line.substring(0, LONGEST_REASON) + "..." : line;
    return Optional.of(
        "The method "
            + SafeText.quote(method.name())
            + (status.equals(TrialRow.FAILED) ? " failed on " : " broke a power limit on ")
            + count
            + " of "
            + Numbers.count(summary.trials() * summary.plan().scenarios().size(), "network")
            + ", counted as having no allocation (status "
            + status
            + ")."
            + (shown.isEmpty() ? "" : " " + SafeText.terminal(shown)));
  }

  private static long count(Summary summary, Status status) {
    return summary.cells().stream().mapToLong(cell -> cell.count(status.key())).sum();
  }
}
