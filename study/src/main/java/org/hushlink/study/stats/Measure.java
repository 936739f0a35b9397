package org.hushlink.study.stats;

import java.util.function.ToDoubleFunction;
import org.hushlink.study.trial.Outcome;

/** The numbers of an outcome that are averaged over the common draws. */
public enum Measure {
  VALUE("Value", Outcome::value),
  SUM_SECRECY_RATE("SumSecrecyRate", Outcome::sumSecrecyRate),
  TRANSMIT_POWER("TransmitPower", Outcome::transmitPower),
  CONSUMED_POWER("ConsumedPower", Outcome::consumedPower),
  ITERATIONS("Iterations", outcome -> (double) outcome.iterations());

  private final String column;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final ToDoubleFunction<Outcome> reader;

  Measure(String name, ToDoubleFunction<Outcome> reader) {
    this.column = "mean" + name;
    this.reader = reader;
  }

  /** Returns the name of its mean in summary.csv. */
  public String column() {
    return column;
  }

  /** Returns this number of an outcome. */
  public double of(Outcome outcome) {
    return reader.applyAsDouble(outcome);
  }
}
