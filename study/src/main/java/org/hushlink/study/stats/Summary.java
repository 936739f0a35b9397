package org.hushlink.study.stats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyMethod;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialRow;

/** A study's statistics. Trials arrive in order, so the same trials give the same bits. */
public final class Summary {
  private final Plan plan;
  private final List<CellSummary> cells = new ArrayList<>();
  private final List<Comparison> comparisons = new ArrayList<>();
  private final Map<List<String>, String> firstReasons = new HashMap<>();
  private long trials;
  private long commonTrials;

  /** Starts with no trials. */
  public Summary(Plan plan) {
    this.plan = plan;
    OptionalInt reference = plan.referenceMethod();
    for (Treatment cell : plan.cells()) {
      cells.add(new CellSummary(cell));
      if (reference.isPresent() && cell.methodIndex() != reference.getAsInt()) {
        Treatment best = plan.cell(cell.caseIndex(), reference.getAsInt(), cell.point());
        comparisons.add(new Comparison(cell, best, cell.objective()));
      }
    }
  }

  /** Takes in the next trial. */
  public void add(Trial trial) {
    boolean common = trial.isCommon(plan);
    trials++;
    commonTrials += common ? 1 : 0;
    for (CellSummary summary : cells) {
      TrialRow outcome = trial.outcome(summary.cell());
      summary.add(outcome, common);
      if (outcome.reason() != null) {
        firstReasons.putIfAbsent(
            List.of(summary.cell().method().name(), outcome.status()),
            "In trial " + trial.number() + ": " + outcome.reason());
      }
    }
    for (Comparison comparison : comparisons) {
      comparison.add(trial.outcome(comparison.cell()), trial.outcome(comparison.reference()));
    }
  }

  /** Returns whether the study needs no further trial. */
  public boolean complete() {
    return trials >= plan.trials() || commonTrials >= plan.feasibleTrials().orElse(Long.MAX_VALUE);
  }

  /** Returns how many trials the study will have in the end; with feasibleTrials, a guess. */
  public long expectedTrials() {
    double drawsPerCommon = (trials + 1.0) / (commonTrials + 1.0);
    long wanted = plan.feasibleTrials().orElse(plan.trials());
    return Math.min(plan.trials(), (long) (drawsPerCommon * (double) wanted));
  }

  /** Returns why a method first ended with a status in this run, if that is known. */
  public Optional<String> firstReason(StudyMethod method, String status) {
    return Optional.ofNullable(firstReasons.get(List.of(method.name(), status)));
  }

  /** Returns the study. */
  public Plan plan() {
    return plan;
  }

  /** Returns the number of trials so far. */
  public long trials() {
    return trials;
  }

  /** Returns how many of them are {@linkplain Trial#isCommon common draws}. */
  public long commonTrials() {
    return commonTrials;
  }

  /** Returns a summary for each of the plan's cells, in its order. */
  public List<CellSummary> cells() {
    return cells;
  }

  /** Returns a comparison for each cell but those of the reference method. */
  public List<Comparison> comparisons() {
    return comparisons;
  }
}
