package org.hushlink.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.Allocation;
import org.hushlink.internal.problem.RateModel;
import org.hushlink.internal.problem.TrueOutage;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Objective;

/** An allocation link by link, with whatever it breaks. */
public final class PowerEvaluation implements Evaluation {
  /** Powers that went through a unit conversion or a text file may be off by this much. */
  private static final double ROUNDING = 1e-12;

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
    LinkRates.Role role = LinkRates.Role.SERVED;
    if (allocation.secrecyRates[i] == 0) {
      role = allocation.watts[i] > 0 ? LinkRates.Role.JAMMER : LinkRates.Role.SILENT;
    }
    return new Link(
        Elementary.log1p(allocation.sinr[i]) / Elementary.LN_2,
        Elementary.log1p(allocation.leakSinr[i]) / Elementary.LN_2,
        allocation.secrecyRates[i],
        allocation.consumedWatts(i),
        allocation.efficiency(i),
        role,
        Monitor.optional(outage));
  }

  private static double[] trueOutages(Allocation allocation) {
    GainError error = allocation.network.gainError().orElse(null);
    if (error == null || error.formula() != GainError.Formula.PAPER) {
      return new double[0];
    }
    RateModel model = new RateModel(allocation.network);
    Allocation.ofWatts(model, allocation.watts);
    double[] outages = new double[model.links];
    for (int i = 0; i < outages.length; i++) {
      outages[i] = TrueOutage.of(model, i);
    }
    return outages;
  }

  private void checkLimits() {
    Network network = allocation.network;
    double total = 0;
    for (int i = 0; i < network.links(); i++) {
      double watts = allocation.watts[i];
      total += watts;
      if (watts > network.maxPowerWatts(i) * (1 + ROUNDING)) {
        warn(i, "transmits", watts, "above its maxPower", network.maxPowerWatts(i), "W");
      }
      if (watts < network.minPowerWatts(i) * (1 - ROUNDING)) {
        warn(i, "transmits", watts, "below its minPower", network.minPowerWatts(i), "W");
      }
      double rate = allocation.secrecyRates[i];
      double floor = network.minSecrecyRate(i);
      if (rate < floor * (1 - ROUNDING)) {
        warn(i, "has a secrecy rate of", rate, "below its floor", floor, "bit/s/Hz");
      }
    }
    double allowed = network.totalPowerWatts().orElse(Double.POSITIVE_INFINITY);
    if (total > allowed * (1 + ROUNDING)) {
      warnings.add("The links transmit " + compare(total, "above totalPower", allowed, "W"));
    }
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
