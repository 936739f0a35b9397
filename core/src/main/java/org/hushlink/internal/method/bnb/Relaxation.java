package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.hushlink.internal.optim.lp.LinearProgram;

/**
 * A linear program that every allocation of a box satisfies, if it reaches the cutoff. Its columns
 * are the powers, the rates, any utilities, and the score's excess over the cutoff.
 *
 * <p>Three kinds of cut tie the rates to the powers, and are added where the program's point breaks
 * them: planes above a link's {@link Envelope}, tangents of the convex set on which a link has its
 * least rate, and for a least efficiency those of its {@link RisingDemand}. In all, K gives way to
 * its {@link UserPlanes} and J to a tangent of {@link EavesdropperBounds}.
 */
final class Relaxation {
  private static final int MAX_PASSES = 30;
  private static final int CUTS_PER_LINK = 5;

  /** Cuts are added until what they could still gain is about this share of the excess. */
  private static final double LOOSENESS = 0.5;

  /** An upper limit is not worth narrowing once a point came within this share of its range. */
  private static final double REACH = 0.15;

  /** The quantities at which the last {@link #bound} ended, indexed as in a box. */
  final double[] point;

  private final SearchSpace space;
  private final Cutoff cutoff;
  private final BooleanSupplier mustStop;
  private final int links;
  private final int excess;
  private final LinearProgram program;
  private final LinkCuts cuts;
  private final double[] powers;

  /** The program's variable for each quantity of a box. */
  private final int[] variables;

  /** The limits, low then high, that some point of the program has been seen to reach. */
  private final boolean[] reached;

  Relaxation(SearchSpace space, Cutoff cutoff, BooleanSupplier mustStop) {
    this.space = space;
    this.cutoff = cutoff;
    this.mustStop = mustStop;
    links = space.problem.links;
    point = new double[cutoff.quantities()];
    excess = point.length - links;
    program = new LinearProgram(excess + 1, capacity(space, cutoff), mustStop);
    cuts = new LinkCuts(space, program);
    powers = new double[links];
    variables = new int[point.length];
    reached = new boolean[2 * point.length];
  }

  /** Returns about how much memory a relaxation takes. */
  static long bytes(SearchSpace space, Cutoff cutoff) {
    return LinearProgram.bytes(
        cutoff.quantities() - space.problem.links + 1, capacity(space, cutoff));
  }

  private static int capacity(SearchSpace space, Cutoff cutoff) {
    int utilities = cutoff.quantities() - 3 * space.problem.links;
    return (2 + CUTS_PER_LINK) * space.problem.links + 3 * utilities + space.limits.size() + 8;
  }

  /**
   * Lowers the bound of a box.
   *
   * @return whether anything in it may reach the cutoff
   */
  boolean bound(Box box, Enclosure enclosure) {
    load(box);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      if (!program.repair()) {
        return false;
      }
      if (mustStop.getAsBoolean() || !addCuts(box, enclosure)) {
        break;
      }
    }
    box.boundBy(Rounding.up(cutoff.score + program.provedLimit()));
    for (int q = 0; q < point.length; q++) {
      point[q] = LinkRange.clamp(program.value(variables[q]), box.low[q], box.high[q]);
    }
    return true;
  }

  /**
   * Narrows the box that was last passed to {@link #bound} to what its program allows.
   *
   * @return whether anything is left
   */
  boolean narrow(Box box) {
    Arrays.fill(reached, false);
    for (int side = 1; side >= 0; side--) {
      for (int q = point.length - 1; q >= 0 && !mustStop.getAsBoolean(); q--) {
        boolean isRate = q >= links && q < 2 * links;
        if (!isRate && !reached[side * point.length + q] && !narrow(box, q, 2 * side - 1)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean narrow(Box box, int quantity, double way) {
    if (!program.repair()) {
      return false;
    }
    program.push(variables[quantity], way);
    for (int q = 0; q < point.length; q++) {
      double value = program.value(variables[q]);
      reached[q] |= value <= box.low[q];
      reached[point.length + q] |= value >= box.high[q] - REACH * box.width(q);
    }
    double limit = program.provedLimit();
    return (way > 0 ? box.atMost(quantity, limit) : box.atLeast(quantity, limit))
        && program.narrow(variables[quantity], box.low[quantity], box.high[quantity]);
  }

  private void load(Box box) {
    program.reset(links);
    for (int column = 0; column < excess; column++) {
      int q = column < 2 * links ? column : column + links;
      program.setColumn(column, box.low[q], box.high[q]);
      variables[q] = column;
    }
    program.setColumn(excess, 0, 4 * (box.bound - cutoff.score) + cutoff.precision(box.bound));
    for (int i = 0; i < links; i++) {
      int sum = box.received(i);
      System.arraycopy(space.problem.cross[i], 0, program.row, 0, links);
      variables[sum] = program.addRow(box.low[sum], box.high[sum]);
    }
    for (double[] limit : space.limits) {
      System.arraycopy(limit, 0, program.row, 0, links);
      program.addRow(Double.NEGATIVE_INFINITY, limit[links]);
    }
    switch (cutoff.form) {
      case COST -> {
        System.arraycopy(cutoff.slope, 0, program.row, 0, links);
        program.row[excess] = 1;
        program.addRow(Double.NEGATIVE_INFINITY, -cutoff.score);
      }
      case WORST_LINK -> {
        for (int i = 0; i < links; i++) {
          if (cutoff.counts(i)) {
            addRatio(box, i, i + 1);
          }
        }
      }
      case SUM, LOG_SUM, RATIO_SUM -> addRatio(box, 0, links);
    }
  }

  /** Over some links, the weighted terms are at least score × cost + excess × the least cost. */
  private void addRatio(Box box, int from, int to) {
    double fixed = 0;
    for (int i = from; i < to; i++) {
      program.row[i] = cutoff.score * cutoff.slope[i];
      program.row[variables[box.utility(i)]] = -cutoff.weight[i];
      program.row[excess] += cutoff.cost(i, box.low[i]);
      fixed += cutoff.fixed[i];
    }
    program.addRow(Double.NEGATIVE_INFINITY, -Rounding.down(cutoff.score * fixed));
  }

  private boolean addCuts(Box box, Enclosure enclosure) {
    for (int j = 0; j < links; j++) {
      powers[j] = LinkRange.clamp(program.value(j), box.low[j], box.high[j]);
    }
    cuts.moveTo(powers);
    // How far the score may be overstated, and the share by which a floor may be missed.
    double margin = LOOSENESS * (program.value(excess) + 0.05 * cutoff.precision(box.bound));
    double share = Math.scalb(0.01 * cutoff.tolerance, -box.depth);
    double forTerm = margin * (box.least(cutoff.slope) + cutoff.fixedSum) / links;
    boolean added = false;
    for (int i = 0; i < links; i++) {
      added |= cuts.bySinrFloor(enclosure, i, share);
      if (box.high[box.rate(i)] > 0) {
        added |= cuts.byLeastRate(enclosure, i, box.low[box.rate(i)], share);
      }
      if (cutoff.counts(i)) {
        boolean alone = cutoff.form == Cutoff.Form.WORST_LINK;
        double allowed = alone ? margin * cutoff.cost(i, box.low[i]) : forTerm / cutoff.weight[i];
        added |= cutTerm(box, enclosure, i, allowed, share);
      }
    }
    return added;
  }

  /** Cuts a link's term in the score, if it is overstated by more than is allowed. */
  private boolean cutTerm(Box box, Enclosure enclosure, int link, double allowed, double share) {
    boolean added = false;
    boolean mayServe = box.high[box.rate(link)] > 0;
    double inRate = allowed;
    if (cutoff.hasUtility()) {
      NonlinearUtility utility = cutoff.utility();
      double rate = Math.max(box.low[box.rate(link)], program.value(box.rate(link)));
      int column = variables[box.utility(link)];
      added = utility.cut(program, box, link, column, allowed);
      inRate /= utility.slope(link, rate, powers[link]);
    } else if (cutoff.form == Cutoff.Form.WORST_LINK && mayServe) {
      double base = cutoff.score * cutoff.fixed[link];
      added = cuts.byEfficiency(enclosure, link, base, cutoff.score * cutoff.slope[link], share);
    }
    return (mayServe && cuts.byEnvelope(enclosure, link, box.rate(link), inRate)) || added;
  }
}
