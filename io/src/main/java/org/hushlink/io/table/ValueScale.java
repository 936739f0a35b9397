package org.hushlink.io.table;

import org.hushlink.io.document.Units;

/** What the numbers of an array of gains stand for. */
public enum ValueScale {
  POWER("power", "linear power gains"),
  AMPLITUDE("amplitude", "amplitudes, which are squared"),
  DB("db", "gains in dB"),
  LOSS_DB("loss-db", "path losses in dB"),
  DBM("dbm", "received levels in dBm");

  private final String key;
  private final String words;

  ValueScale(String key, String words) {
    this.key = key;
    this.words = words;
  }

  /** Returns the name used in files and on the command line. */
  public String key() {
    return key;
  }

  /** Returns the name used in sentences. */
  public String words() {
    return words;
  }

  /** Returns whether the numbers are logarithms. */
  public boolean isDecibels() {
    return this != POWER && this != AMPLITUDE;
  }

  /** Returns a number as a linear power; for a level, in milliwatts. */
  public double toPower(double value) {
    return switch (this) {
      case POWER -> value;
      case AMPLITUDE -> value * value;
      case DB, DBM -> Units.fromDecibels(value);
      case LOSS_DB -> Units.fromDecibels(-value);
    };
  }

  double fromPower(double power) {
    return switch (this) {
      case POWER -> power;
      case AMPLITUDE -> Math.sqrt(power);
      case DB, DBM -> 10 * StrictMath.log10(power);
      case LOSS_DB -> -10 * StrictMath.log10(power);
    };
  }

  /**
   * Returns whether a number lies so near 0 that a 0 beside it could be a measurement too. Radios
   * and loggers write 0 for "not heard", which is far above any level that they measure.
   */
  public boolean isNearZero(double value) {
    return !isDecibels() || (value != 0 && Math.abs(value) < (this == DBM ? 15 : 30));
  }

  /** Returns the end of the message for a 0 that no other number comes near. */
  public String zeroProblem() {
    return (this == DBM ? "0 dBm" : "0 dB")
        + ", far stronger than all the others: say missing: zero (--missing zero) if 0 means that"
        + " the path is not heard, or write 0.001 if it was measured";
  }
}
