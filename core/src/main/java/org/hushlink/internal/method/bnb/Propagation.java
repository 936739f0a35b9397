package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Shrinks and bounds a box by monotonicity alone, in O(M²): a link's rate is highest with its
 * signal and the jamming at their most and its interference at its least. It also leaves the ranges
 * and planes of the box for the {@link Relaxation}.
 */
final class Propagation {
  private static final int MAX_ROUNDS = 6;

  /** Another round follows if a power lost this share of its range. */
  private static final double PROGRESS = 0.2;

  final LinkRange[] ranges;
  final UserPlanes planes;
  final EavesdropperBounds taps;

  private final RateModel model;
  private final Cutoff goal;
  private final BooleanSupplier mustStop;
  private final int links;
  private final double[] widths;
  private final double[] profit;

  Propagation(RateModel model, Cutoff goal, BooleanSupplier mustStop) {
    this.mustStop = mustStop;
    this.model = model;
    this.goal = goal;
    links = model.links;
    ranges = new LinkRange[links];
    Arrays.setAll(ranges, unused -> new LinkRange());
    planes = new UserPlanes(model);
    taps = new EavesdropperBounds(model);
    widths = new double[links];
    profit = new double[links];
  }

  /** Returns the box of every allocation that meets the floors. */
  Box everything() {
    RateModel.Region limits = model.limits;
    Box box = new Box(links);
    Arrays.fill(box.high, Double.POSITIVE_INFINITY);
    for (int i = 0; i < links; i++) {
      box.low[i] = limits.lower[i];
      box.high[i] = limits.upper[i];
      box.low[box.rate(i)] = Rounding.down(limits.floor[i]);
    }
    return box;
  }

  /** Cuts off allocations that miss the goal, and returns whether anything is left. */
  boolean shrink(Box box) {
    for (int round = 1; ; round++) {
      Arrays.setAll(widths, box::width);
      if (!keepSums(box) || !measure(box) || !keepGoal(box)) {
        return false;
      }
      boolean progress = false;
      for (int i = 0; i < links; i++) {
        if (!keepRate(box, i)) {
          return false;
        }
      }
      for (int i = 0; i < links; i++) {
        progress |= box.width(i) < (1 - PROGRESS) * widths[i];
        measureSignal(box, i);
      }
      if (!progress || round == MAX_ROUNDS || mustStop.getAsBoolean()) {
        return box.bound >= goal.level;
      }
    }
  }

  private boolean keepSums(Box box) {
    if (model.limits.hasBudget() && !keepBelow(box, model.limits.budgetShare, 1)) {
      return false;
    }
    for (int i = 0; i < links; i++) {
      double[] gains = model.cross[i];
      int sum = box.received(i);
      if (!keepBelow(box, gains, box.high[sum]) || !keepAbove(box, gains, box.low[sum])) {
        return false;
      }
    }
    for (int i = 0; i < links; i++) {
      if (!box.atLeast(box.received(i), Rounding.down(box.least(model.cross[i])))
          || !box.atMost(box.received(i), Rounding.up(box.most(model.cross[i])))) {
        return false;
      }
    }
    return true;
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

  private boolean measure(Box box) {
    planes.fit(box);
    taps.moveTo(box.low);
    for (int i = 0; i < links; i++) {
      ranges[i].tapLow = taps.level[i] * (1 - Rounding.SHARE);
    }
    taps.moveTo(box.high);
    for (int i = 0; i < links; i++) {
      LinkRange range = ranges[i];
      range.tapHigh = taps.level[i] * (1 + Rounding.SHARE);
      range.userLow = planes.least[i];
      range.userHigh = planes.most[i];
      measureSignal(box, i);
      if (!box.atMost(box.rate(i), range.signalHigh > 0 ? range.highestRate() : 0)) {
        return false;
      }
    }
    return true;
  }

  private void measureSignal(Box box, int link) {
    LinkRange range = ranges[link];
    range.signalLow = Rounding.down(model.direct[link] * box.low[link]);
    range.signalHigh = Rounding.up(model.direct[link] * box.high[link]);
    range.optional = box.low[box.rate(link)] <= 0;
  }

  private boolean keepGoal(Box box) {
    return switch (goal.shape) {
      case SUM -> keepSum(box);
      case WORST_LINK -> keepWorstLink(box);
      case COST -> {
        box.boundBy(-Rounding.down(box.least(goal.slope)));
        yield keepBelow(box, goal.slope, -goal.level);
      }
    };
  }

  /** Each link earns its rate less level × its cost, and together they must not lose. */
  private boolean keepSum(Box box) {
    double surplus = -goal.level * goal.fixedSum;
    double size = -surplus;
    for (int i = 0; i < links; i++) {
      double price = goal.level * goal.slope[i];
      profit[i] = box.high[box.rate(i)] - price * box.low[i];
      if (price > 0 && box.high[box.rate(i)] > 0) {
        double net = ranges[i].maximise(ranges[i].userLow, price / model.direct[i], 0);
        profit[i] = net < profit[i] ? net : profit[i];
      }
      surplus += profit[i];
      size += box.high[box.rate(i)] + price * box.low[i];
    }
    surplus += Rounding.SHARE * size;
    box.boundBy(goal.level + Rounding.up(surplus / (box.least(goal.slope) + goal.fixedSum)));
    for (int i = 0; i < links; i++) {
      if (!keepProfit(box, i, profit[i] - surplus)) {
        return false;
      }
    }
    return !(surplus < 0);
  }

  private boolean keepWorstLink(Box box) {
    for (int i = 0; i < links; i++) {
      box.boundBy(Rounding.up(box.high[box.rate(i)] / goal.cost(i, box.low[i])));
      if (!box.atLeast(box.rate(i), goal.leastRate)
          || !keepProfit(box, i, Rounding.down(goal.level * goal.fixed[i]))) {
        return false;
      }
    }
    return true;
  }

  /** Keeps a link's rate less level × slope × power at least so high. */
  private boolean keepProfit(Box box, int link, double least) {
    double price = Rounding.down(goal.level * goal.slope[link]);
    int rate = box.rate(link);
    return box.atLeast(rate, least + price * box.low[link])
        && (price == 0 || box.atMost(link, (box.high[rate] - least) / price));
  }

  /** A rate of at least ln(1 + k) > 0 means that k/P + (1 + k)/J ≤ 1/K. Solves that for each. */
  private boolean keepRate(Box box, int link) {
    double k = LinkRange.threshold(box.low[box.rate(link)]);
    if (k <= 0) {
      return true;
    }
    LinkRange range = ranges[link];
    double allowed = Rounding.up(1 / range.userLow);
    double bySignal = k / range.signalHigh;
    double byTap = (1 + k) / range.tapHigh;
    if (bySignal + byTap > allowed) {
      return false;
    }
    double mostUser = Rounding.up(1 / (bySignal + byTap));
    range.userHigh = LinkRange.clamp(mostUser, range.userLow, range.userHigh);
    if (range.isOverheard()) {
      double leastTap = Rounding.down((1 + k) / (allowed - bySignal));
      range.tapLow = LinkRange.clamp(leastTap, range.tapLow, range.tapHigh);
    }
    return box.atLeast(link, Rounding.down(k / (allowed - byTap) / model.direct[link]))
        && keepBelow(box, planes.slope[link], mostUser - planes.constant[link])
        && (!model.knowsUserGains() || box.atMost(box.received(link), mostUser - 1));
  }
}
