package org.hushlink.network;

/**
 * Uncertainty in the users' channels: each true gain is the stated gain × (1 + delta × Exp(1)),
 * independently. A link's rate is then the one that it falls short of with the outage probability.
 * Immutable.
 */
public final class GainError {
  /** How the outage probability is computed. */
  public enum Formula {
    /** The true probability. */
    EXACT,
    /** The closed form of Sheng et al., which understates the outage once interference matters. */
    PAPER
  }

  private final double delta;
  private final double outageProbability;
  private final Formula formula;

  private GainError(double delta, double outageProbability, Formula formula) {
    if (!(delta == 0 || (delta >= 1e-9 && delta <= 1e6))) {
      throw Checks.fault(
          "delta",
          "the gain error's delta",
          delta,
          "it is the mean relative error, 0 or from 1e-9 to 1e6; write 10% as 0.1");
    }
    Checks.probability("outageProbability", outageProbability);
    this.delta = delta;
    this.outageProbability = outageProbability;
    this.formula = formula;
  }

  /** Returns a gain error whose outage probability is computed exactly. */
  public static GainError of(double delta, double outageProbability) {
    return new GainError(delta, outageProbability, Formula.EXACT);
  }

  /** Returns the same gain error under another formula. */
  public GainError withFormula(Formula formula) {
    return new GainError(delta, outageProbability, formula);
  }

  /** Returns the mean relative error of a gain. */
  public double delta() {
    return delta;
  }

  /** Returns how often a link may fall short of its reported rate. */
  public double outageProbability() {
    return outageProbability;
  }

  /** Returns the formula for the outage probability. */
  public Formula formula() {
    return formula;
  }
}
