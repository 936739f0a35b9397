package org.hushlink.internal.method.bnb;

import org.hushlink.internal.optim.lp.LinearProgram;

/**
 * A link's term in a sum, where that is not its rate itself. It rises with the rate, and has a
 * range in each box and a column in the {@link Relaxation}.
 */
sealed interface NonlinearUtility permits LogUtility, RatioUtility {
  /** Returns its value. */
  double of(int link, double rate, double power);

  /** Returns its slope in the rate. */
  double slope(int link, double rate, double power);

  /** Returns a value that it does not exceed in a box. */
  double highest(Box box, LinkRange range, int link);

  /** Narrows the rate and the power to its lower limit, and returns whether anything is left. */
  boolean keepLeast(Box box, int link);

  /**
   * Cuts off a program's point if it overstates the utility, which is in the given column, by more
   * than is allowed. Powers and rates have the columns that they have in a box.
   *
   * @return whether a cut was added
   */
  boolean cut(LinearProgram program, Box box, int link, int column, double allowed);
}
