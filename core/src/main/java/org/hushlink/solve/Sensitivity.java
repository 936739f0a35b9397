package org.hushlink.solve;

/**
 * What raising one binding power limit would gain, from its Lagrange multiplier. It is a
 * derivative, so it holds for small changes. Only Hushlink implements this interface.
 */
public interface Sensitivity {
  /** The kinds of limit. */
  enum Limit {
    /** A transmitter's maximum power. */
    MAX_POWER("maxPower"),
    /** The limit on the sum of all powers. */
    TOTAL_POWER("totalPower"),
    /** One of the network's budgets. */
    BUDGET("budget");

    private final String key;

    Limit(String key) {
      this.key = key;
    }

    /** Returns the name used in result files. */
    public String key() {
      return key;
    }
  }

  /** Returns the kind of limit. */
  Limit limit();

  /** Returns the transmitter or the budget, counted from 0; it is 0 for the total power. */
  int index();

  /**
   * Returns how much the value improves, in the objective's unit, for each dB by which the limit
   * rises. For min-power, that is the watts saved.
   */
  double gainPerDecibel();
}
