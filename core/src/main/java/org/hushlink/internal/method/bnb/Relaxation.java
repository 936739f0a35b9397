package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A linear program that every allocation of a box satisfies, if it reaches the goal's level. Its
 * columns are the powers, the rates, and the score's excess over the level.
 *
 * <p>Three kinds of cut tie the rates to the powers, and are added where the program's point breaks
 * them: planes above a link's {@link Envelope}, tangents of the convex set on which a link has its
 * least rate, and for max-min efficiency those of its {@link RisingDemand}. In all, K gives way to
 * its {@link UserPlanes} and J to a tangent of {@link EavesdropperBounds}.
 */
final class Relaxation {
  private static final int MAX_PASSES = 30;
  private static final int CUTS_PER_LINK = 5;

  /** Cuts are added until what they could still gain is about this share of the excess. */
  private static final double LOOSENESS = 0.3;

  /** A cut that moves a row by less than this share of its span is lost in the simplex. */
  private static final double LEAST_DEPTH = 1e-8;

  /** An upper limit is not worth narrowing once a point came within this share of its range. */
  private static final double REACH = 0.05;

  /** The powers and rates at which the last {@link #bound} ended, indexed as in a box. */
  final double[] point;

  private final RateModel model;
  private final Cutoff goal;
  private final Propagation propagation;
  private final BooleanSupplier mustStop;
  private final int links;
  private final int excess;
  private final LinearProgram program;
  private final Envelope envelope = new Envelope();
  private final RisingDemand rising = new RisingDemand();
  private final double[] powers;

  /** The program's variable for each quantity of a box. */
  private final int[] variables;

  /** The limits, low then high, that some point of the program has been seen to reach. */
  private final boolean[] reached;

  /** How far a rate may be overstated, in nats. */
  private double margin;

  Relaxation(RateModel model, Cutoff goal, Propagation propagation, BooleanSupplier mustStop) {
    this.model = model;
    this.goal = goal;
    this.propagation = propagation;
    this.mustStop = mustStop;
    links = model.links;
    excess = 2 * links;
    program = new LinearProgram(excess + 1, capacity(links), mustStop);
    point = new double[3 * links];
    powers = new double[links];
    variables = new int[3 * links];
    reached = new boolean[6 * links];
  }

  /** Returns about how much memory a relaxation takes. */
  static long bytes(int links) {
    return 16L * capacity(links) * (2 * links + 1);
  }

  private static int capacity(int links) {
    return (2 + CUTS_PER_LINK) * links + 8;
  }

  /**
   * Lowers the bound of the box that was last propagated.
   *
   * @return whether anything in it may reach the level
   */
  boolean bound(Box box) {
    load(box);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      if (!program.repair()) {
        return false;
      }
      setMargin(box);
      if (mustStop.getAsBoolean() || !addCuts(box)) {
        break;
      }
    }
    box.boundBy(Rounding.up(goal.level + program.provedLimit()));
    for (int q = 0; q < point.length; q++) {
      point[q] = LinkRange.clamp(program.value(variables[q]), box.low[q], box.high[q]);
    }
    return true;
  }

  /**
   * After {@link #bound}, narrows the powers and the received sums to what the program allows.
   *
   * @return whether anything is left
   */
  boolean narrow(Box box) {
    Arrays.fill(reached, false);
    for (int side = 1; side >= 0; side--) {
      for (int q = 3 * links - 1; q >= 0 && !mustStop.getAsBoolean(); q--) {
        boolean isRate = q >= links && q < 2 * links;
        if (!isRate && !reached[side * 3 * links + q] && !narrow(box, q, 2 * side - 1)) {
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
    for (int q = 0; q < 3 * links; q++) {
      double value = program.value(variables[q]);
      reached[q] |= value <= box.low[q];
      reached[3 * links + q] |= value >= box.high[q] - REACH * box.width(q);
    }
    double limit = program.provedLimit();
    return (way > 0 ? box.atMost(quantity, limit) : box.atLeast(quantity, limit))
        && program.narrow(variables[quantity], box.low[quantity], box.high[quantity]);
  }

  private void load(Box box) {
    program.reset(links);
    for (int q = 0; q < excess; q++) {
      program.setColumn(q, box.low[q], box.high[q]);
      variables[q] = q;
    }
    program.setColumn(excess, 0, 4 * (box.bound - goal.level) + goal.precision(box.bound));
    for (int i = 0; i < links; i++) {
      int sum = box.received(i);
      System.arraycopy(model.cross[i], 0, program.row, 0, links);
      variables[sum] = program.addRow(box.low[sum], box.high[sum]);
    }
    if (model.limits.hasBudget()) {
      System.arraycopy(model.limits.budgetShare, 0, program.row, 0, links);
      program.addRow(Double.NEGATIVE_INFINITY, 1);
    }
    if (goal.shape == Cutoff.Shape.COST) {
      System.arraycopy(goal.slope, 0, program.row, 0, links);
      program.row[excess] = 1;
      program.addRow(Double.NEGATIVE_INFINITY, -goal.level);
    } else {
      int group = goal.shape == Cutoff.Shape.SUM ? links : 1;
      for (int i = 0; i < links; i += group) {
        addRatio(box, i, i + group);
      }
    }
  }

  /** Over some links, the rates are at least level × their cost + excess × their least cost. */
  private void addRatio(Box box, int from, int to) {
    double fixed = 0;
    for (int i = from; i < to; i++) {
      program.row[i] = goal.level * goal.slope[i];
      program.row[box.rate(i)] = -1;
      program.row[excess] += goal.cost(i, box.low[i]);
      fixed += goal.fixed[i];
    }
    program.addRow(Double.NEGATIVE_INFINITY, -Rounding.down(goal.level * fixed));
  }

  private void setMargin(Box box) {
    double score = LOOSENESS * (program.value(excess) + 0.05 * goal.precision(box.bound));
    margin =
        switch (goal.shape) {
          case SUM -> score * (box.least(goal.slope) + goal.fixedSum) / links;
          case WORST_LINK, COST -> score;
        };
  }

  private boolean addCuts(Box box) {
    for (int j = 0; j < links; j++) {
      powers[j] = LinkRange.clamp(program.value(j), box.low[j], box.high[j]);
    }
    propagation.taps.moveTo(powers);
    boolean added = false;
    for (int i = 0; i < links; i++) {
      if (box.high[box.rate(i)] > 0) {
        double atUser = propagation.planes.at(i, powers);
        added |= cutByLeastRate(box, i, atUser);
        added |= goal.shape == Cutoff.Shape.WORST_LINK && cutByEfficiency(box, i, atUser);
        added |= goal.shape != Cutoff.Shape.COST && cutByEnvelope(box, i, atUser);
      }
    }
    return added;
  }

  private boolean cutByEnvelope(Box box, int link, double atUser) {
    double signal = model.direct[link] * powers[link];
    double claimed = program.value(box.rate(link));
    double allowed =
        goal.shape == Cutoff.Shape.SUM ? margin : margin * goal.cost(link, box.low[link]);
    LinkRange range = propagation.ranges[link];
    if (!envelope.separate(range, signal, atUser, propagation.taps.level[link], claimed, allowed)) {
      return false;
    }
    program.row[box.rate(link)] = 1;
    return addCut(
        link, envelope.constant, envelope.signalSlope, envelope.userSlope, envelope.tapSlope);
  }

  /**
   * A rate of ln(1 + k) needs K ≤ 1/(k/P + (1 + k)/J), and for any θ that is at most θ² P/k + (1 −
   * θ)² J/(1 + k). Where P is near 0 the tangent says nothing of J, so θ = 0 is tried as well.
   */
  private boolean cutByLeastRate(Box box, int link, double atUser) {
    double k = LinkRange.threshold(box.low[box.rate(link)]);
    if (k <= 0) {
      return false;
    }
    double bySignal = k / (model.direct[link] * powers[link]);
    double byTap = (1 + k) / propagation.taps.level[link];
    if (atUser * (bySignal + byTap) <= 1 + negligibleShare(box) * Math.min(1, k)) {
      return false;
    }
    double theta = 1 / (1 + byTap / bySignal);
    boolean added = addCut(link, 0, theta * theta / k, 1, (1 - theta) * (1 - theta) / (1 + k));
    return (theta > 0.5 && atUser * byTap > 1 && addCut(link, 0, 0, 1, 1 / (1 + k))) || added;
  }

  private boolean cutByEfficiency(Box box, int link, double atUser) {
    double rise = Rounding.down(goal.level * goal.slope[link] / model.direct[link]);
    if (!(rise > 0)) {
      return false;
    }
    rising.demand(Rounding.down(goal.level * goal.fixed[link]), rise);
    double signal = model.direct[link] * powers[link];
    double atTap = propagation.taps.level[link];
    return rising.separate(propagation.ranges[link], signal, atUser, atTap, negligibleShare(box))
        && addCut(link, rising.constant, rising.signalSlope, 1, rising.tapSlope);
  }

  /** Returns the share by which a rate may be missed without a cut. It vanishes with depth. */
  private double negligibleShare(Box box) {
    return Math.scalb(0.01 * goal.tolerance, -box.depth);
  }

  /** Adds row ≤ constant + a P − b K + c J, unless it would hardly move the point. */
  private boolean addCut(int link, double constant, double a, double b, double c) {
    UserPlanes planes = propagation.planes;
    double[] row = program.row;
    double weight = Rounding.down(b);
    for (int j = 0; j < links; j++) {
      row[j] = weight * planes.slope[link][j];
    }
    row[link] = -Rounding.up(a * model.direct[link]);
    double most = Rounding.up(constant) - Rounding.down(b * planes.constant[link]);
    most += c > 0 ? propagation.taps.subtractTangent(link, c, row) : 0;
    if (program.rowValue() - most > LEAST_DEPTH * program.rowSpan()) {
      program.addCut(most);
      return true;
    }
    program.clearRow();
    return false;
  }
}
