package org.hushlink.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hushlink.network.ComplexArray;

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

  /**
   * Returns the sweeps and Newton steps, the path-following iterations or the boxes that were
   * needed.
   */
  long iterations();

  /**
   * Returns the links, counted from 0, that hold the result back: those that carry a proof, or
   * whose rate or floor binds at the optimum. The most important is first, by the size of its
   * Lagrange multiplier.
   */
  List<Integer> limitingLinks();

  /** Returns the links, counted from 0, whose minRate or minSinr binds or is to blame. */
  default List<Integer> limitingRateFloors() {
    return List.of();
  }

  /** Returns the network's budgets, counted from 0, that bind or are to blame. */
  default List<Integer> limitingBudgets() {
    return List.of();
  }

  /**
   * Returns what raising each binding power limit would gain, the largest first. It is empty
   * without an allocation.
   */
  default List<Sensitivity> sensitivities() {
    return List.of();
  }

  /** Returns the beams in √W, links × antennas, if the network has channels and an allocation. */
  default Optional<ComplexArray> beams() {
    return Optional.empty();
  }

  /** Returns the beams of artificial noise in √W, links × count × antennas, if there are any. */
  default Optional<ComplexArray> noiseBeams() {
    return Optional.empty();
  }

  /**
   * When the floors were not met, returns the highest floor in bit/s/Hz that was found to be
   * possible on all the links that have one. It is 0 if it was proved that they cannot all have
   * secrecy, and empty if neither was settled. The first call runs a further solve, within what the
   * time limit has left.
   */
  OptionalDouble highestCommonFloor();

  /** Returns sentences on what may mislead in this result, worked out on the first call. */
  List<String> warnings();
}
