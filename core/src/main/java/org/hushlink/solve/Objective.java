package org.hushlink.solve;

import org.hushlink.network.Network;

/**
 * What the powers are chosen for. Every objective also keeps the network's limits and floors. A sum
 * multiplies each link's term by its weight, and a minimum divides by it; links of weight 0 do not
 * count.
 */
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
  MIN_POWER("min-power", "W"),
  /** The largest weighted geometric mean of the secrecy rates. */
  PROPORTIONAL_FAIR("proportional-fair", "bit/s/Hz"),
  /** The largest sum of the links' own secrecy rates per consumed watt. */
  SUM_LINK_EFFICIENCY("sum-link-efficiency", "bit/J/Hz"),
  /** {@link #SUM_SECRECY} by the name that it has in a network without an eavesdropper. */
  SUM_RATE("sum-rate", "bit/s/Hz"),
  /** {@link #MAX_MIN_SECRECY} by the name that it has in a network without an eavesdropper. */
  MAX_MIN_RATE("max-min-rate", "bit/s/Hz");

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

  /** Returns whether this name has a meaning for a network: a plain rate needs no eavesdropper. */
  public boolean appliesTo(Network network) {
    return (this != SUM_RATE && this != MAX_MIN_RATE) || network.eavesdroppers().isEmpty();
  }
}
