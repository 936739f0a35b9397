package org.hushlink.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hushlink.internal.channel.TrueOutage;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.Problem;
import org.hushlink.network.Budget;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Objective;

/** An allocation link by link, with whatever it breaks. */
public final class PowerEvaluation implements Evaluation {
  /** Rates worked out from powers that went through a text file may be off by this much. */
  private static final double ROUNDING = 1e-12;

  /** Two roundings to single precision, in which neural networks give their powers. */
  private static final double SINGLE_ROUNDING = 2.4e-7;

  /**
   * A link is silent below this share of its maxPower, if no SINR of its own is above it either.
   */
  private static final double NEGLIGIBLE = 1e-9;

  private final Allocation allocation;
  private final List<LinkRates> links;
  private final List<String> warnings = new ArrayList<>();
  private final boolean feasible;

  /** Works out every link's rates. */
  public PowerEvaluation(Allocation allocation) {
    this.allocation = allocation;
    double[] outages = trueOutages(allocation);
    LinkRates[] all = new LinkRates[allocation.watts.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = link(allocation, i, outages.length > 0 ? outages[i] : Double.NaN);
    }
    links = List.of(all);
    checkLimits();
    feasible = warnings.isEmpty();
    checkOutages(outages);
  }

  @Override
  public List<LinkRates> links() {
    return links;
  }

  @Override
  public double value(Objective objective) {
    return allocation.value(objective);
  }

  @Override
  public boolean feasible() {
    return feasible;
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private static LinkRates link(Allocation allocation, int i, double outage) {
    return new Link(
        allocation.rate(i),
        Elementary.log1p(allocation.leakSinr[i]) / Elementary.LN_2,
        allocation.secrecyRates[i],
        allocation.consumedWatts(i),
        allocation.efficiency(i),
        role(allocation, i),
        Monitor.optional(outage));
  }

  private static LinkRates.Role role(Allocation allocation, int i) {
    Network network = allocation.network;
    boolean unheard = Math.max(allocation.sinr[i], allocation.leakSinr[i]) < NEGLIGIBLE;
    boolean needed = network.minSecrecyRate(i) > 0 && allocation.secrecyRates[i] > 0;
    if (unheard && !needed && allocation.watts[i] < NEGLIGIBLE * network.maxPowerWatts(i)) {
      return LinkRates.Role.SILENT;
    }
    double floor = network.minRate(i);
    boolean served = allocation.secrecyRates[i] > 0 || (floor > 0 && allocation.rate(i) >= floor);
    return served && (network.weight(i) > 0 || needed || floor > 0)
        ? LinkRates.Role.SERVED
        : LinkRates.Role.JAMMER;
  }

  private static double[] trueOutages(Allocation allocation) {
    GainError error = allocation.network.gainError().orElse(null);
    if (error == null || error.formula() != GainError.Formula.PAPER) {
      return new double[0];
    }
    Problem problem = Problem.of(allocation.network);
    double[] powers = new double[problem.links];
    allocation.copyPowers(powers);
    double[] promised = problem.at(powers).user().value;
    double[] outages = new double[problem.links];
    for (int i = 0; i < outages.length && error.delta() > 0; i++) {
      if (allocation.sinr[i] > 0) {
        outages[i] = TrueOutage.of(problem.cross[i], powers, promised[i], error.delta());
      }
    }
    return outages;
  }

  private void checkLimits() {
    Network network = allocation.network;
    double[] watts = allocation.watts;
    boolean single = true;
    for (double own : watts) {
      single &= own == (double) (float) own;
    }
    double[] sent = new double[network.transmitters()];
    double total = 0;
    for (int i = 0; i < watts.length; i++) {
      total += watts[i];
      sent[network.servedBy(i)] += watts[i];
      if (!network.sharesTransmitters() && isOver(watts[i], network.maxPowerWatts(i))) {
        warn(i, "transmits", watts[i], "above its maxPower", network.maxPowerWatts(i), "W");
      }
      if (isOver(network.minPowerWatts(i), watts[i])) {
        warn(i, "transmits", watts[i], "below its minPower", network.minPowerWatts(i), "W");
      }
      double slack = single ? 2 * SINGLE_ROUNDING * Math.min(1, allocation.rate(i)) : 0;
      double secrecy = allocation.secrecyRates[i];
      if (secrecy + (secrecy > 0 ? slack : 0) < network.minSecrecyRate(i) * (1 - ROUNDING)) {
        warn(
            i,
            "has a secrecy rate of",
            secrecy,
            "below its floor",
            network.minSecrecyRate(i),
            "bit/s/Hz");
      }
      if (network.minRate(i) > 0
          && allocation.rate(i) + slack < network.minRate(i) * (1 - ROUNDING)) {
        warn(
            i,
            "has a rate of",
            allocation.rate(i),
            "below its minRate",
            network.minRate(i),
            "bit/s/Hz");
      }
    }
    for (int t = 0; network.sharesTransmitters() && t < sent.length; t++) {
      double allowed = network.transmitterMaxPowerWatts(t);
      if (isOver(sent[t], allowed)) {
        warnings.add(
            "Transmitter "
                + (t + 1)
                + " sends "
                + compare(sent[t], "above its maxPower", allowed, "W"));
      }
    }
    double allowed = network.totalPowerWatts().orElse(Double.POSITIVE_INFINITY);
    if (isOver(total, allowed)) {
      warnings.add("The links transmit " + compare(total, "above totalPower", allowed, "W"));
    }
    checkBudgets(network.budgets());
  }

  private void checkBudgets(List<Budget> budgets) {
    for (int b = 0; b < budgets.size(); b++) {
      double used = 0;
      for (int j = 0; j < allocation.watts.length; j++) {
        used += budgets.get(b).coefficient(j) * allocation.watts[j];
      }
      double allowed = budgets.get(b).limitWatts();
      if (isOver(used, allowed)) {
        warnings.add(
            "Budget " + (b + 1) + " comes to " + compare(used, "above its limit", allowed, "W"));
      }
    }
  }

  private static boolean isOver(double watts, double limit) {
    return watts > limit * (1 + SINGLE_ROUNDING);
  }

  private void warn(int link, String verb, double value, String side, double limit, String unit) {
    warnings.add("Link " + (link + 1) + " " + verb + " " + compare(value, side, limit, unit));
  }

  /** Uses as many digits as it takes to tell the two numbers apart. */
  private static String compare(double value, String side, double limit, String unit) {
    int digits = 4;
    while (digits < 17 && rounded(value, digits).equals(rounded(limit, digits))) {
      digits++;
    }
    String suffix = " " + unit;
    return rounded(value, digits)
        + suffix
        + ", "
        + side
        + " of "
        + rounded(limit, digits)
        + suffix
        + ".";
  }

  private void checkOutages(double[] outages) {
    double promised = allocation.network.gainError().map(GainError::outageProbability).orElse(1.0);
    int worst = 0;
    int over = 0;
    for (int i = 0; i < outages.length; i++) {
      over += outages[i] > promised * 1.001 ? 1 : 0;
      worst = outages[i] > outages[worst] ? i : worst;
    }
    if (over > 0) {
      warnings.add(
          "The paper's formula promises an outage probability of "
              + rounded(promised, 4)
              + ", but the true one is higher on "
              + (over + " of " + outages.length + " links: up to ")
              + rounded(outages[worst], 4)
              + (", on link " + (worst + 1))
              + ". Use formula: exact to keep the promise.");
    }
  }

  private static String rounded(double value, int digits) {
    BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return number.scale() < 0 ? number.toPlainString() : number.toString().replace('E', 'e');
  }

  private record Link(
      double rate,
      double leakRate,
      double secrecyRate,
      double consumedWatts,
      double efficiency,
      Role role,
      OptionalDouble trueOutage)
      implements LinkRates {}
}
