package org.hushlink.internal.result;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.Sensitivity;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/** A method's {@link Answer} as the caller sees it. The costly parts are worked out on demand. */
public final class LazyResult implements Result {
  private final Answer answer;
  private final Objective objective;
  private final Method method;
  private final long iterations;
  private final OptionalDouble value;
  private final @Nullable DoubleSupplier commonFloorSearch;
  private @Nullable OptionalDouble commonFloor;
  private @Nullable Diagnosis diagnosis;
  private @Nullable PowerEvaluation evaluation;

  /**
   * Wraps an answer.
   *
   * @param commonFloorSearch finds the highest common floor, where floors were not met
   */
  public LazyResult(
      Answer answer,
      Objective objective,
      Method method,
      long iterations,
      @Nullable DoubleSupplier commonFloorSearch) {
    this.answer = answer;
    this.objective = objective;
    this.method = method;
    this.iterations = iterations;
    Allocation allocation = answer.allocation();
    value = Monitor.optional(allocation == null ? Double.NaN : allocation.value(objective));
    this.commonFloorSearch = commonFloorSearch;
  }

  /** Returns what the method found. */
  public Answer answer() {
    return answer;
  }

  @Override
  public Status status() {
    return answer.status();
  }

  @Override
  public Objective objective() {
    return objective;
  }

  @Override
  public Method method() {
    return method;
  }

  @Override
  public OptionalDouble value() {
    return value;
  }

  @Override
  public OptionalDouble bound() {
    return Monitor.optional(answer.bound());
  }

  @Override
  public double[] powersWatts() {
    Allocation allocation = answer.allocation();
    return allocation == null ? new double[0] : allocation.watts.clone();
  }

  @Override
  public double[] secrecyRates() {
    Allocation allocation = answer.allocation();
    return allocation == null ? new double[0] : allocation.secrecyRates.clone();
  }

  @Override
  public List<LinkRates> links() {
    return answer.allocation() == null ? List.of() : evaluation().links();
  }

  @Override
  public long iterations() {
    return iterations;
  }

  @Override
  public List<Integer> limitingLinks() {
    return diagnosis().limitingLinks();
  }

  @Override
  public List<Integer> limitingRateFloors() {
    return diagnosis().limitingRateFloors();
  }

  @Override
  public List<Integer> limitingBudgets() {
    return diagnosis().limitingBudgets();
  }

  @Override
  public List<Sensitivity> sensitivities() {
    return diagnosis().sensitivities();
  }

  private synchronized Diagnosis diagnosis() {
    if (diagnosis == null) {
      diagnosis = answer.diagnosis().get();
    }
    return diagnosis;
  }

  @Override
  public synchronized OptionalDouble highestCommonFloor() {
    if (commonFloor == null) {
      commonFloor =
          Monitor.optional(
              commonFloorSearch == null ? Double.NaN : commonFloorSearch.getAsDouble());
    }
    return commonFloor;
  }

  @Override
  public List<String> warnings() {
    return answer.allocation() == null ? List.of() : evaluation().warnings();
  }

  private synchronized PowerEvaluation evaluation() {
    if (evaluation == null) {
      evaluation = new PowerEvaluation(Objects.requireNonNull(answer.allocation()));
    }
    return evaluation;
  }

  @Override
  public String toString() {
    String reached = value.isPresent() ? ", " + value.getAsDouble() + " " + objective.unit() : "";
    return objective.key() + ": " + status().key() + reached;
  }
}
