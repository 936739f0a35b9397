package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.internal.result.Diagnosis;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Status;

/**
 * What each link could do at best with nobody in its way, from its {@link WiretapCapacity}. An
 * eavesdropper counts if no other link can jam it. For one link and one eavesdropper that is the
 * whole problem, so the bound is tight and comes with the best direction.
 */
final class LinkBounds {
  /** The ratio to which the best power is bracketed. */
  private static final double BRACKET = 1 + 1e-11;

  private final BeamSolve solve;
  private final Network network;

  /** In bit/s/Hz. */
  private final double[] mostSecrecy;

  private final double[] leastWatts;

  /** The best direction of the last link against each eavesdropper that counts. */
  private final List<double[]> directions = new ArrayList<>();

  LinkBounds(BeamSolve solve) {
    this.solve = solve;
    network = solve.network;
    mostSecrecy = new double[network.links()];
    leastWatts = new double[network.links()];
  }

  /** Gives the solve its bound, or its refutation. */
  void prove() {
    List<Integer> shortOfFloor = new ArrayList<>();
    List<Integer> shortOfRate = new ArrayList<>();
    List<Integer> exposed = new ArrayList<>();
    for (int i = 0; i < network.links(); i++) {
      double most = solve.limits.most(i);
      double capacity = Math.log1p(most * ComplexVectors.squaredNorm(solve.channels.direct(i)));
      if (capacity * (1 + 1e-14) < network.minRate(i) * Elementary.LN_2) {
        shortOfRate.add(i);
      }
      for (WiretapCapacity wiretap : wiretaps(i)) {
        capacity = most > 0 ? Math.min(capacity, wiretap.bound(most)) : 0;
      }
      mostSecrecy[i] = capacity * (1 + 1e-14) / Elementary.LN_2;
      if (shortOfRate.contains(i) || mostSecrecy[i] < network.minSecrecyRate(i)) {
        shortOfFloor.add(i);
      } else if (capacity == 0 && solve.needSecrecy[i]) {
        exposed.add(i);
      }
    }
    if (!shortOfFloor.isEmpty()) {
      solve.refute(
          Status.INFEASIBLE,
          new Diagnosis(List.copyOf(shortOfFloor), List.copyOf(shortOfRate), List.of(), List.of()));
    } else if (!exposed.isEmpty() && !solve.hasFloors()) {
      solve.refute(Status.NO_SECRECY, Diagnosis.ofLinks(List.copyOf(exposed)));
    } else {
      solve.bound(bound());
    }
  }

  /** Returns the directions that are best for a network of one link, after {@link #prove}. */
  List<double[]> directions() {
    return directions;
  }

  private List<WiretapCapacity> wiretaps(int link) {
    int t = network.servedBy(link);
    double[] user = solve.channels.direct(link);
    List<WiretapCapacity> wiretaps = new ArrayList<>();
    for (int e = 0; e < network.eavesdroppers().size(); e++) {
      Eavesdropper eavesdropper = network.eavesdroppers().get(e);
      boolean fades = eavesdropper.leakProbability().isPresent();
      boolean alone = network.links() == 1 && !(fades && network.artificialNoise());
      if (alone || eavesdropper.cancelsInterference()) {
        double quantile = -Math.log(eavesdropper.leakProbability().orElse(1));
        double even = fades ? quantile * eavesdropper.gain(t) / eavesdropper.noiseWatts() : 0;
        wiretaps.add(new WiretapCapacity(user, solve.channels.eavesdroppers[e][t], even));
      }
    }
    if (wiretaps.isEmpty()) {
      wiretaps.add(new WiretapCapacity(user, new double[0][], 0));
    }
    return wiretaps;
  }

  /** Returns the value if every link had its best term, or NaN where the terms do not separate. */
  private double bound() {
    ObjectiveFunction function = solve.function;
    if (network.links() > 1 && function instanceof SumObjective sum && sum.dividesByConsumption()) {
      return Double.NaN;
    }
    for (int i = 0; i < network.links(); i++) {
      leastWatts[i] = solve.limits.least(i);
      directions.clear();
      if (mostSecrecy[i] > 0) {
        tighten(i);
      }
    }
    return function.value(network, leastWatts, mostSecrecy);
  }

  /**
   * Brackets a link's best power against each eavesdropper. The capacity is concave in the power,
   * so its ratio to the consumed power rises and then falls. No point in the bracket has more rate
   * than its top, or less power than its bottom.
   */
  private void tighten(int link) {
    double gain = ComplexVectors.squaredNorm(solve.channels.direct(link));
    double forRate = Math.expm1(network.minRate(link) * Elementary.LN_2) / gain;
    double most = solve.limits.most(link);
    double least = Math.min(most, Math.max(solve.limits.least(link), forRate));
    double bestTerm = Double.POSITIVE_INFINITY;
    for (WiretapCapacity wiretap : wiretaps(link)) {
      double low = Math.max(least, 1e-60 * most);
      double high = wantsMore(wiretap, link, low) ? most : low;
      low = wantsMore(wiretap, link, high) ? high : low;
      while (high > low * BRACKET) {
        double middle = Math.sqrt(low) * Math.sqrt(high);
        boolean more = wantsMore(wiretap, link, middle);
        low = more ? middle : low;
        high = more ? high : middle;
      }
      double secrecy = wiretap.bound(high) / Elementary.LN_2;
      directions.add(wiretap.direction());
      double cost = solve.function.countsConsumption() ? consumed(link, low) : 1;
      double term = solve.function.isMinimised() ? -low : secrecy / cost;
      if (term < bestTerm) {
        bestTerm = term;
        mostSecrecy[link] = secrecy;
        leastWatts[link] = high == 1e-60 * most ? least : low;
      }
    }
  }

  private boolean wantsMore(WiretapCapacity wiretap, int link, double watts) {
    if (!solve.function.isMinimised() && !solve.function.countsConsumption()) {
      return true;
    }
    double rate = wiretap.rate(watts);
    return rate < network.minSecrecyRate(link) * Elementary.LN_2
        || (!solve.function.isMinimised()
            && wiretap.slope(watts) * consumed(link, watts) * network.amplifierEfficiency(link)
                > rate);
  }

  private double consumed(int link, double watts) {
    return ObjectiveFunction.consumedWatts(network, link, watts);
  }
}
