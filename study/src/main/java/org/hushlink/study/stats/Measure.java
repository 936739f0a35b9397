package org.hushlink.study.stats;

import java.util.function.ToDoubleFunction;
import org.hushlink.study.trial.TrialRow;

/** The numbers of an outcome that are averaged over the common draws. */
public enum Measure {
  VALUE("Value", TrialRow::value),
  SUM_SECRECY_RATE("SumSecrecyRate", TrialRow::sumSecrecyRate),
  TRANSMIT_POWER("TransmitPower", TrialRow::transmitPower),
  CONSUMED_POWER("ConsumedPower", TrialRow::consumedPower),
  ITERATIONS("Iterations", outcome -> (double) outcome.iterations());

  private final String column;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final ToDoubleFunction<TrialRow> reader;

  Measure(String name, ToDoubleFunction<TrialRow> reader) {
    this.column = "mean" + name;
    this.reader = reader;
  }

  /** Returns the name of its mean in summary.csv. */
  public String column() {
    return column;
  }

  /** Returns this number of an outcome. */
  public double of(TrialRow outcome) {
    return reader.applyAsDouble(outcome);
  }
}
