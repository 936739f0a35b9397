package org.hushlink.study.trial;

import java.util.List;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Treatment;

/**
 * What every case, method and sweep point made of one draw.
 *
 * @param number counted from 1
 * @param outcomes one for each of the plan's cells, in its order
 */
public record Trial(long number, List<TrialRow> outcomes) {
  /** Returns the outcome of a cell. */
  public TrialRow outcome(Treatment cell) {
    return outcomes.get(cell.index());
  }

  /**
   * Returns whether every solver has an allocation in every case and at every sweep point.
   * Baselines have no say, since one that seldom meets the floors would leave nothing to average.
   */
  public boolean isCommon(Plan plan) {
    for (Treatment cell : plan.cells()) {
      if (!cell.method().isBaseline() && !outcome(cell).feasible()) {
        return false;
      }
    }
    return true;
  }
}
