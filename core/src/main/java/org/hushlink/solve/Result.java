package org.hushlink.solve;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The outcome of a solve. Values and rates are recomputed from the powers, which keep every limit
 * and floor. Immutable. Only Hushlink implements this interface.
 */
public interface Result {
  /** Returns how the solve ended. */
  Status status();

  /** Returns the objective that was asked for. */
  Objective objective();

  /** Returns the method that was asked for. */
  Method method();

  /**
   * Returns the objective's value in its {@link Objective#unit unit}, if there is an allocation.
   */
  OptionalDouble value();

  /** Returns a value that no allocation can beat, if one was proved. */
  OptionalDouble bound();

  /** Returns a copy of the transmit powers; empty without an allocation. */
  double[] powersWatts();

  /** Returns a copy of the links' secrecy rates in bit/s/Hz; empty without an allocation. */
  double[] secrecyRates();

  /** Returns each link's rates, worked out on the first call; empty without an allocation. */
  List<LinkRates> links();

  /** Returns the Newton steps, the path-following iterations or the boxes that were needed. */
  long iterations();

  /**
   * Returns the links, counted from 0, that hold the result back: those that carry a proof, or
   * whose rate or floor binds at the optimum.
   */
  List<Integer> limitingLinks();

  /**
   * When the floors were not met, returns the highest floor in bit/s/Hz that was found to be
   * possible on all the links that have one. It is 0 if they cannot all have secrecy. The first
   * call runs a further solve.
   */
  OptionalDouble highestCommonFloor();

  /** Returns sentences on what may mislead in this result, worked out on the first call. */
  List<String> warnings();
}
