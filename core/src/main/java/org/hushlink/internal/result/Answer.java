package org.hushlink.internal.result;

import java.util.List;
import java.util.function.Supplier;
import org.hushlink.internal.optim.ipm.WarmStart;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * What a method found.
 *
 * @param allocation present exactly when the status has one
 * @param bound a proved bound in the objective's unit, or NaN
 * @param diagnosis works out what holds the answer back, which not every caller asks
 * @param warmStart what a later solve needs to resume from here, if the method keeps that
 */
public record Answer(
    Status status,
    @Nullable Allocation allocation,
    double bound,
    Supplier<Diagnosis> diagnosis,
    @Nullable WarmStart warmStart) {
  /** Returns an answer with powers. */
  public static Answer of(
      Status status, Allocation allocation, double bound, List<Integer> limitingLinks) {
    return new Answer(status, allocation, bound, () -> Diagnosis.ofLinks(limitingLinks), null);
  }

  /** Returns an answer without powers. */
  public static Answer none(Status status, Diagnosis diagnosis) {
    return new Answer(status, null, Double.NaN, () -> diagnosis, null);
  }

  /** Returns an answer without powers that blames links alone. */
  public static Answer none(Status status, List<Integer> limitingLinks) {
    return none(status, Diagnosis.ofLinks(limitingLinks));
  }

  /** Returns the links that hold the answer back, the most important first. */
  public List<Integer> limitingLinks() {
    return diagnosis.get().limitingLinks();
  }
}
