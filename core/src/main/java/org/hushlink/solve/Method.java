package org.hushlink.solve;

/** The algorithm that looks for the powers. */
public enum Method {
  /**
   * Cheap sweeps, then an interior-point method on the problem itself. The tolerance is a relative
   * gap.
   */
  NEWTON("newton", 1e-6),
  /** The algorithms of Sheng et al. The tolerance is the relative improvement of one iteration. */
  PATH_FOLLOWING("path-following", 1e-4),
  /** Branch and bound, which proves a global optimum. The tolerance is a relative gap. */
  GLOBAL("global", 1e-2);

  private final String key;
  private final double defaultTolerance;

  Method(String key, double defaultTolerance) {
    this.key = key;
    this.defaultTolerance = defaultTolerance;
  }

  /** Returns the name used in files and on the command line. */
  public String key() {
    return key;
  }

  double defaultTolerance() {
    return defaultTolerance;
  }
}
