package org.hushlink.solve;

import java.util.List;

/** What a network achieves under given powers. Only Hushlink implements this interface. */
public interface Evaluation {
  /** Returns each link's rates. */
  List<LinkRates> links();

  /** Returns an objective's value in its {@link Objective#unit unit}, feasible or not. */
  double value(Objective objective);

  /** Returns whether the powers keep every limit and floor. */
  boolean feasible();

  /** Returns a sentence for each limit, floor or outage promise that the powers break. */
  List<String> warnings();
}
