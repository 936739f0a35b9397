package org.hushlink.solve;

import java.util.List;

/** How one link fared over random channels. Only Hushlink implements this interface. */
public interface SimulatedLink {
  /** The share of draws in which something happened, with its 95% Wilson interval. */
  interface Frequency {
    /** Returns the share of draws. */
    double estimate();

    /** Returns the lower end of the interval. */
    double low();

    /** Returns the upper end of the interval. */
    double high();
  }

  /** Returns how often the user's channel could not carry the link's rate. */
  Frequency outage();

  /**
   * Returns how often the eavesdropper that did so most heard more than the link's leak rate. This
   * is what a leak probability limits.
   */
  Frequency leak();

  /** Returns how often each eavesdropper heard more than the link's leak rate. */
  List<Frequency> leakByEavesdropper();

  /** Returns how often at least one eavesdropper heard more than the link's leak rate. */
  Frequency leakToAny();
}
