package org.hushlink.solve;

/** What the powers are chosen for. Every objective also keeps the network's limits and floors. */
public enum Objective {
  /** The largest secrecy rate of the worst link. */
  MAX_MIN_SECRECY("max-min-secrecy", "bit/s/Hz"),
  /** The largest sum of secrecy rates per watt that the network consumes. */
  SUM_EFFICIENCY("sum-efficiency", "bit/J/Hz"),
  /** The largest secrecy rate per consumed watt of the worst link. */
  MAX_MIN_EFFICIENCY("max-min-efficiency", "bit/J/Hz"),
  /** The largest sum of secrecy rates. */
  SUM_SECRECY("sum-secrecy", "bit/s/Hz"),
  /** The least total transmit power that meets the floors. */
  MIN_POWER("min-power", "W");

  private final String key;
  private final String unit;

  Objective(String key, String unit) {
    this.key = key;
    this.unit = unit;
  }

  /** Returns the name used in files and on the command line. */
  public String key() {
    return key;
  }

  /** Returns the unit of this objective's value and bound. */
  public String unit() {
    return unit;
  }
}
