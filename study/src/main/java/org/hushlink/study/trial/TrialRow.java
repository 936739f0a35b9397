package org.hushlink.study.trial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hushlink.network.Network;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * One row of trials.csv. A number that the row lacks is NaN, and without an allocation there are no
 * powers. Powers are watts and rates bit/s/Hz.
 *
 * @param reason why the user's method failed or broke a limit; it is not stored
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and nobody writes to the powers.
public record TrialRow(
    String status,
    double value,
    double bound,
    double sumSecrecyRate,
    double worstSecrecyRate,
    double transmitPower,
    double consumedPower,
    long iterations,
    double[] powers,
    @Nullable String reason) {

  /** A baseline's powers keep every floor. */
  public static final String FEASIBLE = "feasible";

  /** A baseline's powers break a floor, which proves nothing about other powers. */
  public static final String FLOORS_MISSED = "floors-missed";

  /** The powers of the user's method break a limit or a budget. */
  public static final String LIMITS_BROKEN = "limits-broken";

  /** The user's method threw an error, or gave no finite power for each link. */
  public static final String FAILED = "failed";

  /** Every status: those of a solve, then those of a baseline. */
  public static final List<String> STATUSES =
      Stream.concat(
              Arrays.stream(Status.values()).map(Status::key),
              Stream.of(FEASIBLE, FLOORS_MISSED, LIMITS_BROKEN, FAILED))
          .toList();

  /** The names of the {@link #numbers}, in their order. */
  public static final List<String> NUMBERS =
      List.of(
          "value", "bound", "sumSecrecyRate", "worstSecrecyRate", "transmitPower", "consumedPower");

  /** Makes a row that needs no reason. */
  public TrialRow(
      String status,
      double value,
      double bound,
      double sumSecrecyRate,
      double worstSecrecyRate,
      double transmitPower,
      double consumedPower,
      long iterations,
      double[] powers) {
    this(
        status,
        value,
        bound,
        sumSecrecyRate,
        worstSecrecyRate,
        transmitPower,
        consumedPower,
        iterations,
        powers,
        null);
  }

  /** Returns the outcome that was stored with these {@link #numbers}. */
  public static TrialRow of(String status, double[] numbers, long iterations, double[] powers) {
    return new TrialRow(
        status,
        numbers[0],
        numbers[1],
        numbers[2],
        numbers[3],
        numbers[4],
        numbers[5],
        iterations,
        powers);
  }

  static TrialRow of(Network network, Result result) {
    String status = result.status().key();
    double bound = result.bound().orElse(Double.NaN);
    if (!result.status().hasAllocation()) {
      return withoutAllocation(status, bound, result.iterations());
    }
    double value = result.value().orElseThrow();
    return allocated(
        status,
        value,
        bound,
        result.iterations(),
        network,
        result.powersWatts(),
        result.secrecyRates());
  }

  static TrialRow withoutAllocation(String status, double bound, long iterations) {
    double none = Double.NaN;
    return new TrialRow(status, none, bound, none, none, none, none, iterations, new double[0]);
  }

  static TrialRow rejected(String status, String reason) {
    double none = Double.NaN;
    return new TrialRow(status, none, none, none, none, none, none, 0, new double[0], reason);
  }

  static TrialRow allocated(
      String status,
      double value,
      double bound,
      long iterations,
      Network network,
      double[] powers,
      double[] secrecyRates) {
    double sum = 0;
    double worst = Double.POSITIVE_INFINITY;
    double transmitted = 0;
    double consumed = 0;
    for (int i = 0; i < powers.length; i++) {
      sum += secrecyRates[i];
      worst = network.weight(i) > 0 ? Math.min(worst, secrecyRates[i]) : worst;
      transmitted += powers[i];
      consumed += powers[i] / network.amplifierEfficiency(i) + network.circuitPowerWatts(i);
    }
    return new TrialRow(
        status, value, bound, sum, worst, transmitted, consumed, iterations, powers);
  }

  /** Returns the numbers that {@link #NUMBERS} names. */
  public double[] numbers() {
    return new double[] {
      value, bound, sumSecrecyRate, worstSecrecyRate, transmitPower, consumedPower
    };
  }

  /** Returns whether another row has the same status and, but for rounding, the same powers. */
  boolean agreesWith(TrialRow other) {
    return status.equals(other.status)
        && powers.length == other.powers.length
        && IntStream.range(0, powers.length)
            .allMatch(i -> Math.abs(powers[i] - other.powers[i]) <= 1e-5 * transmitPower);
  }

  /** Returns whether there is an allocation that keeps every limit and floor. */
  public boolean feasible() {
    return !Double.isNaN(value);
  }
}
