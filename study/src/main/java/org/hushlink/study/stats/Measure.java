package org.hushlink.study.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.trial.TrialRow;

/** The numbers of an outcome that are averaged. */
public enum Measure {
  VALUE("Value", TrialRow::value),
  SUM_SECRECY_RATE("SumSecrecyRate", TrialRow::sumSecrecyRate),
  TRANSMIT_POWER("TransmitPower", TrialRow::transmitPower),
  CONSUMED_POWER("ConsumedPower", TrialRow::consumedPower),
  ITERATIONS("Iterations", outcome -> (double) outcome.iterations()),
  WORST_SECRECY_RATE("WorstSecrecyRate", TrialRow::worstSecrecyRate);

  private final String name;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final ToDoubleFunction<TrialRow> reader;

  Measure(String name, ToDoubleFunction<TrialRow> reader) {
    this.name = name;
    this.reader = reader;
  }

  /** Returns the name of its mean in summary.csv. */
  public String column() {
    return "mean" + name;
  }

  /** Returns its name in trials.csv and in figures. */
  public String key() {
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns every measure's key, in order. */
  public static List<String> keys() {
    return Arrays.stream(values()).map(Measure::key).toList();
  }

  /** Returns whether this is a rate or an efficiency, of which a cell without powers has none. */
  public boolean isZeroWithoutAllocation(Treatment cell) {
    return this == VALUE
        ? cell.maximised()
        : this == SUM_SECRECY_RATE || this == WORST_SECRECY_RATE;
  }

  /** Returns this number of an outcome. */
  public double of(TrialRow outcome) {
    return reader.applyAsDouble(outcome);
  }
}
