package org.hushlink.solve;

import java.util.OptionalDouble;

/** What one link achieves under given powers. Only Hushlink implements this interface. */
public interface LinkRates {
  /** What a link does for the network. */
  enum Role {
    /** It has a positive secrecy rate. */
    SERVED("served"),
    /**
     * It transmits without secrecy of its own, and so only adds to what eavesdroppers must hear.
     */
    JAMMER("jammer"),
    /** It does not transmit. */
    SILENT("silent");

    private final String key;

    Role(String key) {
      this.key = key;
    }

    /** Returns the name used in result files. */
    public String key() {
      return key;
    }
  }

  /** Returns the user's rate in bit/s/Hz; under gain error, the rate at the outage probability. */
  double rate();

  /** Returns the rate in bit/s/Hz at which the best-placed eavesdropper hears this link. */
  double leakRate();

  /** Returns the rate less the leak rate, or 0 if that is negative. */
  double secrecyRate();

  /** Returns the watts that the link consumes: amplifier and circuit. */
  double consumedWatts();

  /** Returns the secrecy rate per consumed watt in bit/J/Hz; 0 if nothing is consumed. */
  double efficiency();

  /** Returns what the link does for the network. */
  Role role();

  /** Under the paper's gain-error formula, returns how often the user really misses its rate. */
  OptionalDouble trueOutage();
}
