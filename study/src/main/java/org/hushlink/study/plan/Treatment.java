package org.hushlink.study.plan;

import org.hushlink.solve.Objective;

/**
 * One case, method and sweep point: a row of summary.csv, and a row of trials.csv in every trial.
 *
 * @param index its place among the plan's cells
 * @param scenario the place of its case and sweep point among the plan's scenarios
 */
public record Treatment(
    int index,
    int caseIndex,
    String caseName,
    int methodIndex,
    StudyMethod method,
    int point,
    int scenario,
    Objective objective) {

  /** Returns whether more is better, so that no allocation is worth zero. */
  public boolean maximised() {
    return objective != Objective.MIN_POWER;
  }
}
