package org.hushlink.study.stats;

import java.util.Locale;
import org.hushlink.study.trial.TrialRow;

/** Which draws a statistic covers. */
public enum DrawSet {
  /** Those in which every solver has an allocation in every case and at every sweep point. */
  COMMON,
  ALL,
  /** Those in which the cell itself has an allocation. */
  FEASIBLE;

  /** Returns its name in study files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether a draw belongs to the set. */
  public boolean covers(TrialRow outcome, boolean commonDraw) {
    return this == ALL || (this == COMMON ? commonDraw : outcome.feasible());
  }
}
