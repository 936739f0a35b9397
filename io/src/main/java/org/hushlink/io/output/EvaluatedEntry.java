package org.hushlink.io.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.io.network.Transmission;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.Objective;
import org.hushlink.solve.SimulatedLink;
import org.jspecify.annotations.Nullable;

/**
 * What given powers or beams achieve in one network.
 *
 * @param evaluation null if the network was invalid or had no powers
 * @param simulated empty without a simulation
 * @param assumptions how the input was understood; empty in a batch
 */
public record EvaluatedEntry(
    long number,
    @Nullable Entry entry,
    Transmission sent,
    @Nullable Evaluation evaluation,
    List<SimulatedLink> simulated,
    String message,
    List<String> assumptions)
    implements Outcome {
  /** The status of a network that was evaluated. */
  public static final String EVALUATED = "evaluated";

  /** The status of a network whose result holds no allocation. */
  public static final String NO_POWERS = "no-powers";

  /** Every objective, in the order in which reports list them: rates, efficiencies, power. */
  public static final List<Objective> OBJECTIVES =
      Arrays.stream(Objective.values())
          .sorted(Comparator.comparingInt(EvaluatedEntry::rank))
          .toList();

  private static final String NO_ALLOCATION = "its result holds no allocation";

  private static int rank(Objective objective) {
    BandUnit unit = BandUnit.of(objective);
    return unit == BandUnit.BITS_PER_SECOND ? 0 : unit == BandUnit.BITS_PER_JOULE ? 1 : 2;
  }

  /** Returns the outcome of a network without powers. */
  public static EvaluatedEntry withoutPowers(long number) {
    return skipped(number, NO_ALLOCATION);
  }

  /** Returns the outcome of a bad entry. */
  public static EvaluatedEntry invalid(long number, RuntimeException fault) {
    return skipped(number, String.valueOf(fault.getMessage()));
  }

  private static EvaluatedEntry skipped(long number, String message) {
    return new EvaluatedEntry(number, null, Transmission.NONE, null, List.of(), message, List.of());
  }

  /** Without circuit power, efficiency only rewards a vanishing transmit power. */
  public static boolean hasCircuitPower(Network network) {
    for (int i = 0; i < network.links(); i++) {
      if (network.weight(i) > 0 && network.circuitPowerWatts(i) == 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String status() {
    if (evaluation == null) {
      return message.equals(NO_ALLOCATION) ? NO_POWERS : BatchEntry.INVALID;
    }
    return EVALUATED;
  }

  /** Returns the objectives that have a meaning for the network; none without an evaluation. */
  public List<Objective> objectives() {
    List<Objective> all = new ArrayList<>();
    if (entry != null) {
      boolean consumes = hasCircuitPower(entry.network());
      for (Objective objective : OBJECTIVES) {
        boolean efficiency = BandUnit.of(objective) == BandUnit.BITS_PER_JOULE;
        if (objective.appliesTo(entry.network()) && (consumes || !efficiency)) {
          all.add(objective);
        }
      }
    }
    return all;
  }
}
