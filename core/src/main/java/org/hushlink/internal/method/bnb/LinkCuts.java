package org.hushlink.internal.method.bnb;

import org.hushlink.internal.optim.lp.LinearProgram;
import org.hushlink.internal.problem.Problem;

/**
 * Adds to a {@link Relaxation}'s program the cuts on one link that a point breaks. The program's
 * first columns are the powers. Each method returns whether it added a cut; a share is one by which
 * a demand may be missed without that.
 */
final class LinkCuts {
  private final Problem problem;
  private final LinearProgram program;
  private final EavesdropperBounds eavesdroppers;
  private final Envelope envelope = new Envelope();
  private final RisingDemand rising = new RisingDemand();
  private final double[] powers;

  LinkCuts(SearchSpace space, LinearProgram program) {
    problem = space.problem;
    this.program = program;
    eavesdroppers = new EavesdropperBounds(space);
    powers = new double[problem.links];
  }

  /** Sets the point that is to be cut off. */
  void moveTo(double[] next) {
    System.arraycopy(next, 0, powers, 0, powers.length);
    eavesdroppers.moveTo(powers);
  }

  /** Cuts if the rate in a column is overstated by more than so many nats. */
  boolean byEnvelope(Enclosure enclosure, int link, int column, double allowed) {
    double atUser = enclosure.planes.at(link, powers);
    double claimed = program.value(column);
    LinkRange range = enclosure.ranges[link];
    if (!envelope.separate(
        range, signal(link), atUser, eavesdroppers.value[link], claimed, allowed)) {
      return false;
    }
    program.row[column] = 1;
    return add(
        enclosure,
        link,
        envelope.constant,
        envelope.signalSlope,
        envelope.userSlope,
        envelope.eavesdropperSlope);
  }

  /** An SINR of γ needs K ≤ P/γ. */
  boolean bySinrFloor(Enclosure enclosure, int link, double share) {
    double floor = Rounding.down(problem.sinrFloor[link]);
    return floor > 0
        && floor * enclosure.planes.at(link, powers) > (1 + share) * signal(link)
        && add(enclosure, link, 0, 1, floor, 0);
  }

  /**
   * A rate of ln(1 + k) needs K ≤ 1/(k/P + (1 + k)/J), and for any θ that is at most θ² P/k + (1 −
   * θ)² J/(1 + k). Where P is near 0 the tangent says nothing of J, so θ = 0 is tried as well.
   */
  boolean byLeastRate(Enclosure enclosure, int link, double rate, double share) {
    double k = LinkRange.sinrFor(rate);
    if (k <= 0) {
      return false;
    }
    double atUser = enclosure.planes.at(link, powers);
    double bySignal = k / signal(link);
    double byLeak = (1 + k) / eavesdroppers.value[link];
    if (atUser * (bySignal + byLeak) <= 1 + share * Math.min(1, k)) {
      return false;
    }
    double theta = 1 / (1 + byLeak / bySignal);
    boolean added =
        add(enclosure, link, 0, theta * theta / k, 1, (1 - theta) * (1 - theta) / (1 + k));
    return (theta > 0.5 && atUser * byLeak > 1 && add(enclosure, link, 0, 0, 1, 1 / (1 + k)))
        || added;
  }

  /** Cuts if the link misses a rate of base + perPower × its power. */
  boolean byEfficiency(Enclosure enclosure, int link, double base, double perPower, double share) {
    double rise = Rounding.down(perPower / problem.direct[link]);
    if (!(rise > 0)) {
      return false;
    }
    rising.demand(Rounding.down(base), rise);
    double atUser = enclosure.planes.at(link, powers);
    LinkRange range = enclosure.ranges[link];
    return rising.separate(range, signal(link), atUser, eavesdroppers.value[link], share)
        && add(enclosure, link, rising.constant, rising.signalSlope, 1, rising.eavesdropperSlope);
  }

  private double signal(int link) {
    return problem.direct[link] * powers[link];
  }

  /** Adds row ≤ constant + a P − b K + c J. */
  private boolean add(
      Enclosure enclosure, int link, double constant, double a, double b, double c) {
    UserPlanes planes = enclosure.planes;
    double[] row = program.row;
    double weight = Rounding.down(b);
    for (int j = 0; j < powers.length; j++) {
      row[j] = weight * planes.slope[link][j];
    }
    row[link] -= Rounding.up(a * problem.direct[link]);
    double most = Rounding.up(constant) - Rounding.down(b * planes.constant[link]);
    return program.addCut(most + (c > 0 ? eavesdroppers.subtractTangent(link, c, row) : 0));
  }
}
