package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hushlink.internal.problem.Problem;

/**
 * Shrinks and bounds a box by monotonicity alone, in O(M²): a link's rate is highest with its
 * signal and the jamming at their most and its interference at its least.
 */
final class Propagation {
  private static final int MAX_ROUNDS = 6;

  /** Another round follows if a power lost this share of its range. */
  private static final double PROGRESS = 0.2;

  private final Problem problem;
  private final Cutoff cutoff;
  private final BooleanSupplier mustStop;
  private final int links;
  private final EavesdropperBounds eavesdroppers;

  private final List<double[]> limits;
  private final double[] widths;
  private final double[] profit;

  Propagation(SearchSpace space, Cutoff cutoff, BooleanSupplier mustStop) {
    this.mustStop = mustStop;
    problem = space.problem;
    this.cutoff = cutoff;
    links = problem.links;
    eavesdroppers = new EavesdropperBounds(space);
    limits = space.limits;
    widths = new double[links];
    profit = new double[links];
  }

  /** Returns the box of every allocation that meets the floors. */
  Box everything() {
    Box box = new Box(links, cutoff.quantities());
    Arrays.fill(box.high, Double.POSITIVE_INFINITY);
    for (int i = 0; i < links; i++) {
      box.low[i] = problem.constraints.lower[i];
      box.high[i] = problem.constraints.upper[i];
      box.low[box.utility(i)] = cutoff.form == Cutoff.Form.LOG_SUM ? Cutoff.LOG_OF_NOTHING : 0;
      box.low[box.rate(i)] = Rounding.down(problem.secrecyFloor[i]);
    }
    return box;
  }

  /**
   * Cuts off allocations that miss the cutoff or a floor.
   *
   * @param enclosure is filled in for what is left
   * @return whether anything is left
   */
  boolean shrink(Box box, Enclosure enclosure) {
    for (int round = 1; ; round++) {
      Arrays.setAll(widths, box::width);
      if (!keepSums(box) || !measure(box, enclosure) || !keepCutoff(box, enclosure.ranges)) {
        return false;
      }
      boolean progress = false;
      for (int i = 0; i < links; i++) {
        if (!keepRate(box, enclosure, i) || !keepSinr(box, enclosure, i)) {
          return false;
        }
      }
      for (int i = 0; i < links; i++) {
        progress |= box.width(i) < (1 - PROGRESS) * widths[i];
        measureSignal(box, enclosure.ranges[i], i);
      }
      if (!progress || round == MAX_ROUNDS || mustStop.getAsBoolean()) {
        return box.bound >= cutoff.score;
      }
    }
  }

  private boolean keepSums(Box box) {
    for (double[] limit : limits) {
      if (!keepLimit(box, limit)) {
        return false;
      }
    }
    for (int i = 0; i < links; i++) {
      double[] gains = problem.cross[i];
      int sum = box.received(i);
      if (!keepBelow(box, gains, box.high[sum]) || !keepAbove(box, gains, box.low[sum])) {
        return false;
      }
    }
    for (int i = 0; i < links; i++) {
      if (!box.atLeast(box.received(i), Rounding.down(box.least(problem.cross[i])))
          || !box.atMost(box.received(i), Rounding.up(box.most(problem.cross[i])))) {
        return false;
      }
    }
    return true;
  }

  /** Keeps one of the {@link SearchSpace#limits}, whose entries may have either sign. */
  private boolean keepLimit(Box box, double[] row) {
    double room = Rounding.up(row[links]);
    for (int j = 0; j < links; j++) {
      room -= Rounding.down(row[j] * (row[j] > 0 ? box.low[j] : box.high[j]));
    }
    for (int j = 0; room >= 0 && j < links; j++) {
      if (row[j] > 0) {
        box.atMost(j, box.low[j] + room / row[j]);
      } else if (row[j] < 0) {
        box.atLeast(j, box.high[j] + room / row[j]);
      }
    }
    return !(room < 0);
  }

  /** Keeps Σ weights[j] p_j ≤ limit. */
  private boolean keepBelow(Box box, double[] weights, double limit) {
    double room = Rounding.up(limit) - Rounding.down(box.least(weights));
    for (int j = 0; room >= 0 && j < links; j++) {
      if (weights[j] * box.width(j) > room) {
        box.atMost(j, box.low[j] + room / weights[j]);
      }
    }
    return !(room < 0);
  }

  /** Keeps Σ weights[j] p_j ≥ limit. */
  private boolean keepAbove(Box box, double[] weights, double limit) {
    double room = Rounding.up(box.most(weights)) - Rounding.down(limit);
    for (int j = 0; room >= 0 && j < links; j++) {
      if (weights[j] * box.width(j) > room) {
        box.atLeast(j, box.high[j] - room / weights[j]);
      }
    }
    return !(room < 0);
  }

  private boolean measure(Box box, Enclosure enclosure) {
    UserPlanes planes = enclosure.planes;
    planes.fit(box);
    eavesdroppers.moveTo(box.low);
    for (int i = 0; i < links; i++) {
      enclosure.ranges[i].eavesdropperLow = eavesdroppers.value[i] * (1 - eavesdroppers.error);
    }
    eavesdroppers.moveTo(box.high);
    for (int i = 0; i < links; i++) {
      LinkRange range = enclosure.ranges[i];
      range.eavesdropperHigh = eavesdroppers.value[i] * (1 + eavesdroppers.error);
      range.userLow = planes.least[i];
      range.userHigh = planes.most[i];
      measureSignal(box, range, i);
      if (!box.atMost(box.rate(i), range.signalHigh > 0 ? range.highestRate() : 0)) {
        return false;
      }
    }
    return true;
  }

  private void measureSignal(Box box, LinkRange range, int link) {
    range.signalLow = Rounding.down(problem.direct[link] * box.low[link]);
    range.signalHigh = Rounding.up(problem.direct[link] * box.high[link]);
    range.optional = box.low[box.rate(link)] <= 0;
  }

  private boolean keepCutoff(Box box, LinkRange[] ranges) {
    for (int i = 0; i < links; i++) {
      if (cutoff.counts(i) && !box.atLeast(box.rate(i), cutoff.leastRate)) {
        return false;
      }
    }
    return switch (cutoff.form) {
      case SUM -> keepSum(box, ranges);
      case LOG_SUM, RATIO_SUM -> keepUtilities(box, ranges);
      case WORST_LINK -> keepWorstLink(box);
      case COST -> {
        box.boundBy(-Rounding.down(box.least(cutoff.slope)));
        yield keepBelow(box, cutoff.slope, -cutoff.score);
      }
    };
  }

  /** Each link earns its weighted rate less score × its cost, and together they must not lose. */
  private boolean keepSum(Box box, LinkRange[] ranges) {
    double surplus = -cutoff.score * cutoff.fixedSum;
    double size = -surplus;
    for (int i = 0; i < links; i++) {
      double price = cutoff.score * cutoff.slope[i];
      double weight = cutoff.weight[i];
      double earned = weight * box.high[box.rate(i)];
      profit[i] = earned - price * box.low[i];
      if (price > 0 && earned > 0) {
        double perSignal = price / (weight * problem.direct[i]);
        double net = weight * ranges[i].maximise(ranges[i].userLow, perSignal, 0);
        profit[i] = net < profit[i] ? net : profit[i];
      }
      surplus += profit[i];
      size += earned + price * box.low[i];
    }
    surplus += Rounding.SHARE * size;
    box.boundBy(cutoff.score + Rounding.up(surplus / (box.least(cutoff.slope) + cutoff.fixedSum)));
    for (int i = 0; i < links; i++) {
      if (!keepProfit(box, i, cutoff.weight[i], profit[i] - surplus)) {
        return false;
      }
    }
    return !(surplus < 0);
  }

  /** No utility can fall short of its most by more than the sum has to spare. */
  private boolean keepUtilities(Box box, LinkRange[] ranges) {
    NonlinearUtility utility = cutoff.utility();
    double most = 0;
    double size = Math.abs(cutoff.score);
    for (int i = 0; i < links; i++) {
      int term = box.utility(i);
      if (!box.atMost(term, cutoff.counts(i) ? utility.highest(box, ranges[i], i) : 0)) {
        return false;
      }
      most += cutoff.weight[i] * box.high[term];
      size += cutoff.weight[i] * Math.abs(box.high[term]);
    }
    most += Rounding.SHARE * size;
    box.boundBy(most);
    for (int i = 0; i < links; i++) {
      int term = box.utility(i);
      if (cutoff.counts(i)
          && !(box.atLeast(term, box.high[term] - (most - cutoff.score) / cutoff.weight[i])
              && utility.keepLeast(box, i))) {
        return false;
      }
    }
    return !(most < cutoff.score);
  }

  private boolean keepWorstLink(Box box) {
    for (int i = 0; i < links; i++) {
      if (cutoff.counts(i)) {
        box.boundBy(Rounding.up(box.high[box.rate(i)] / cutoff.cost(i, box.low[i])));
        if (!keepProfit(box, i, 1, Rounding.down(cutoff.score * cutoff.fixed[i]))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Keeps weight × a link's rate, less score × slope × its power, at least so high. */
  private boolean keepProfit(Box box, int link, double weight, double least) {
    double price = Rounding.down(cutoff.score * cutoff.slope[link]);
    int rate = box.rate(link);
    return (weight == 0 || box.atLeast(rate, (least + price * box.low[link]) / weight))
        && (price == 0 || box.atMost(link, (weight * box.high[rate] - least) / price));
  }

  /** A rate of at least ln(1 + k) > 0 means that k/P + (1 + k)/J ≤ 1/K. Solves that for each. */
  private boolean keepRate(Box box, Enclosure enclosure, int link) {
    double k = LinkRange.sinrFor(box.low[box.rate(link)]);
    if (k <= 0) {
      return true;
    }
    LinkRange range = enclosure.ranges[link];
    if (!keepDemand(box, enclosure, link, k, (1 + k) / range.eavesdropperHigh)) {
      return false;
    }
    if (range.isOverheard()) {
      double spare = Rounding.up(1 / range.userLow) - k / range.signalHigh;
      range.eavesdropperLow =
          LinkRange.clamp(
              Rounding.down((1 + k) / spare), range.eavesdropperLow, range.eavesdropperHigh);
    }
    return true;
  }

  /** A floor on the user's own rate is the same with no eavesdropper. */
  private boolean keepSinr(Box box, Enclosure enclosure, int link) {
    double k = Rounding.down(problem.sinrFloor[link]);
    return k == 0 || keepDemand(box, enclosure, link, k, 0);
  }

  /** Keeps k/P + byEavesdropper ≤ 1/K. */
  private boolean keepDemand(
      Box box, Enclosure enclosure, int link, double k, double byEavesdropper) {
    LinkRange range = enclosure.ranges[link];
    UserPlanes planes = enclosure.planes;
    double allowed = Rounding.up(1 / range.userLow);
    double demand = k / range.signalHigh + byEavesdropper;
    if (demand > allowed) {
      return false;
    }
    double mostUser = Rounding.up(1 / demand);
    range.userHigh = LinkRange.clamp(mostUser, range.userLow, range.userHigh);
    return box.atLeast(link, Rounding.down(k / (allowed - byEavesdropper) / problem.direct[link]))
        && keepBelow(box, planes.slope[link], mostUser - planes.constant[link])
        && (!problem.knowsUserGains() || box.atMost(box.received(link), mostUser - 1));
  }
}
