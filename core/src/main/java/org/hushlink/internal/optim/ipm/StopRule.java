package org.hushlink.internal.optim.ipm;

/**
 * Says when the interior-point method has done enough. It sees the start and every later iterate.
 */
public interface StopRule {
  /** What to do at an iterate. */
  enum Decision {
    CONTINUE,
    /** The caller has what it wanted. */
    ACCEPT,
    /** The caller gives up, as when time is out. */
    ABORT
  }

  /** Judges an iterate, at which the program has just been evaluated and differentiated. */
  Decision decide(Iterate at);

  /**
   * Returns the complementarity below which the next step should not aim. The barrier is all that
   * holds the point inside constraints that matter little to the objective.
   */
  default double leastComplementarity(Iterate at) {
    return 1e-16;
  }
}
