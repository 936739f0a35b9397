package org.hushlink.solve;

import java.util.OptionalDouble;

/** The state of a running solve. Only Hushlink implements this interface. */
public interface Progress {
  /** Returns a word for the work in hand, such as {@code feasibility} or {@code optimise}. */
  String stage();

  /** Returns the iterations so far; for the global method, the boxes examined. */
  long iteration();

  /** Returns the objective's value at the current powers, if they keep every limit and floor. */
  OptionalDouble value();

  /** Returns the best proved bound so far, if there is one. */
  OptionalDouble bound();
}
