package org.hushlink.solve;

/** How a solve ended. */
public enum Status {
  /** Proved: the bound is within the tolerance of the value. */
  OPTIMAL("optimal"),
  /** Converged, with no proof that nothing is better. */
  LOCALLY_OPTIMAL("locally-optimal"),
  /** Stopped by time, iterations, memory or interruption, with the best allocation found. */
  LIMIT_REACHED("limit-reached"),
  /** Proved: the floors cannot all be met. */
  INFEASIBLE("infeasible"),
  /** Proved: a max-min objective without floors cannot be positive. */
  NO_SECRECY("no-secrecy"),
  /** No allocation was found, and there is no proof that none exists. */
  NOT_FOUND("not-found");

  private final String key;

  Status(String key) {
    this.key = key;
  }

  /** Returns the name used in result files. */
  public String key() {
    return key;
  }

  /** Returns whether a result with this status holds powers and a value. */
  public boolean hasAllocation() {
    return this == OPTIMAL || this == LOCALLY_OPTIMAL || this == LIMIT_REACHED;
  }
}
