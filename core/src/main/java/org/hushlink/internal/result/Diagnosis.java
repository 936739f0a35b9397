package org.hushlink.internal.result;

import java.util.List;
import org.hushlink.solve.Sensitivity;

/**
 * What holds a result back, each list with the most important first; see {@link Result}. Links and
 * budgets are counted from 0.
 */
public record Diagnosis(
    List<Integer> limitingLinks,
    List<Integer> limitingRateFloors,
    List<Integer> limitingBudgets,
    List<Sensitivity> sensitivities) {
  /** Nothing is known to bind. */
  public static final Diagnosis NONE = ofLinks(List.of());

  /** Returns a diagnosis that names links alone. */
  public static Diagnosis ofLinks(List<Integer> links) {
    return new Diagnosis(links, List.of(), List.of(), List.of());
  }
}
