package org.hushlink.internal.result;

import java.util.List;
import org.hushlink.internal.optim.ipm.Multipliers;
import org.hushlink.internal.problem.Allocation;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * What a method found.
 *
 * @param allocation present exactly when the status has one
 * @param bound a proved bound in the objective's unit, or NaN
 * @param limitingLinks an unmodifiable list, counted from 0
 * @param multipliers what a later solve needs to resume from here, if the method keeps that
 */
public record Answer(
    Status status,
    @Nullable Allocation allocation,
    double bound,
    List<Integer> limitingLinks,
    @Nullable Multipliers multipliers) {

  /** Returns an answer with powers. */
  public static Answer of(
      Status status, Allocation allocation, double bound, List<Integer> limitingLinks) {
    return new Answer(status, allocation, bound, limitingLinks, null);
  }

  /** Returns an answer without powers. */
  public static Answer none(Status status, List<Integer> limitingLinks) {
    return new Answer(status, null, Double.NaN, limitingLinks, null);
  }
}
