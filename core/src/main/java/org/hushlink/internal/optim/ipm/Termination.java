package org.hushlink.internal.optim.ipm;

/** Why the interior-point method stopped. */
public enum Termination {
  /** The stop rule accepted the iterate. */
  ACCEPTED,
  /** The stop rule gave up. */
  ABORTED,
  /**
   * The program is not defined at the start, or a warm start has another shape. No iterate exists.
   */
  INVALID_START,
  /** Far more steps were taken than any program needs. */
  STEP_LIMIT,
  /** No step raised the merit function, or a warm start proved too far away. */
  NO_PROGRESS,
  /** No regularisation made the KKT matrix positive definite. */
  SINGULAR;

  /** Returns whether there is an iterate to read. */
  public boolean hasIterate() {
    return this != INVALID_START;
  }
}
