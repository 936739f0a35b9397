package org.hushlink.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.internal.problem.Problem;
import org.hushlink.network.Network;
import org.hushlink.solve.Sensitivity;

/**
 * The multipliers of an optimum or of a refutation, gathered under the network's own names. Each is
 * the slope of the objective's logarithm in the logarithm of what it constrains.
 */
public final class LagrangeMultipliers {
  /** A link limits an optimum if its multiplier is at least this share of the largest. */
  private static final double LIMITING_SHARE = 1e-2;

  /** A multiplier below this is what the barrier leaves on a constraint that does not bind. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final double NEPERS_PER_DECIBEL = Math.log(10) / 10;

  /** For each link, those of all its floors and of its term in a minimum. */
  public final double[] links;

  /** For each link, the part that is due to the floor on its own rate. */
  public final double[] rateFloors;

  /** For each power limit, numbered as in {@link PowerConstraints}. */
  public final double[] limits;

  private final int transmitters;

  /** Starts with zeros. */
  public LagrangeMultipliers(Network network) {
    transmitters = network.transmitters();
    links = new double[network.links()];
    rateFloors = new double[network.links()];
    limits = new double[transmitters + 1 + network.budgets().size()];
  }

  /**
   * Puts off the diagnosis of an optimum at which no row binds, without holding on to the problem.
   *
   * @param ofLinks the links' multipliers; may be empty
   * @param ofUpperBounds those of the links' upper bounds, where positive
   */
  public static Supplier<Diagnosis> later(
      Problem problem, double[] ofLinks, double[] ofUpperBounds, double value) {
    Network network = problem.network;
    PowerConstraints constraints = problem.constraints;
    return () -> {
      LagrangeMultipliers all = new LagrangeMultipliers(network);
      System.arraycopy(ofLinks, 0, all.links, 0, ofLinks.length);
      for (int j = 0; j < ofUpperBounds.length; j++) {
        if (ofUpperBounds[j] > 0) {
          constraints.creditUpperBound(j, ofUpperBounds[j], all.limits);
        }
      }
      return all.ofOptimum(value);
    };
  }

  /** Explains an optimum of this value. */
  public Diagnosis ofOptimum(double value) {
    double least = Math.max(NEGLIGIBLE, LIMITING_SHARE * largest(links));
    List<Integer> binding = ranked(limits, NEGLIGIBLE);
    List<Sensitivity> gains = new ArrayList<>();
    for (int limit : binding) {
      double gain = limits[limit] * value * NEPERS_PER_DECIBEL;
      if (limit < transmitters) {
        gains.add(new Gain(Sensitivity.Limit.MAX_POWER, limit, gain));
      } else if (limit == transmitters) {
        gains.add(new Gain(Sensitivity.Limit.TOTAL_POWER, 0, gain));
      } else {
        gains.add(new Gain(Sensitivity.Limit.BUDGET, limit - transmitters - 1, gain));
      }
    }
    return new Diagnosis(
        ranked(links, least), ranked(rateFloors, least), budgets(binding), List.copyOf(gains));
  }

  /** Explains a search for powers that ended with neither powers nor a proof. */
  public Diagnosis ofFailedSearch() {
    Diagnosis binding = ofOptimum(0);
    return new Diagnosis(
        binding.limitingLinks(),
        binding.limitingRateFloors(),
        binding.limitingBudgets(),
        List.of());
  }

  /** Explains a refutation, which rests on every link that has any weight in it. */
  public Diagnosis ofRefutation() {
    return new Diagnosis(
        ranked(links, Double.MIN_VALUE),
        ranked(rateFloors, Double.MIN_VALUE),
        budgets(ranked(limits, Math.max(Double.MIN_VALUE, 1e-3 * largest(limits)))),
        List.of());
  }

  private List<Integer> budgets(List<Integer> binding) {
    return binding.stream().filter(k -> k > transmitters).map(k -> k - transmitters - 1).toList();
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).max().orElse(0);
  }

  /** Ranks by 13 bits, so that rounding does not shuffle ties. */
  private static List<Integer> ranked(double[] values, double least) {
    List<Integer> chosen = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      if (values[k] >= least) {
        chosen.add(k);
      }
    }
    double unit = largest(values) * 1.000061;
    chosen.sort(Comparator.comparingLong(k -> -(Double.doubleToLongBits(values[k] / unit) >> 39)));
    return List.copyOf(chosen);
  }

  private record Gain(Limit limit, int index, double gainPerDecibel) implements Sensitivity {}
}
