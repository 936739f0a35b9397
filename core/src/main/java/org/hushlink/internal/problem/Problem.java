package org.hushlink.internal.problem;

import org.hushlink.internal.channel.Channel;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A network's rates as functions of its powers. For link i and eavesdropper e, in nats,
 *
 * <pre>s = ln(1 + h_i p_i / K_i(p)) − ln(1 + g_ei p_i / J_ei(p)),</pre>
 *
 * and the link's secrecy rate is the least s over the eavesdroppers, or the first term if there is
 * none. What is known of each side is hidden in its {@link Channel}.
 *
 * <p>Powers are shares of each link's maxPower and gains are over their receiver's noise, so
 * nothing depends on the unit of power. A problem is immutable, and its arrays are for reading
 * only. It is evaluated into a {@link Point} that belongs to the caller.
 */
public final class Problem {
  public final Network network;
  public final int links;
  public final PowerConstraints constraints;

  /** h_i. */
  public final double[] direct;

  /** The gain from link j to user i, in padded rows. The diagonal is the self-interference. */
  public final double[][] cross;

  /** g_ej, in padded rows. */
  public final double[][] overheard;

  public final Channel users;
  public final Channel[] eavesdroppers;

  /** The secrecy floors in nats; 0 for none. */
  public final double[] secrecyFloor;

  /** The floors on the users' own rates, as SINRs; 0 for none. */
  public final double[] sinrFloor;

  public final double[] weights;
  private final boolean hasFloors;

  private Problem(
      Network network,
      double[] direct,
      double[][] cross,
      @Nullable GainError error,
      PowerConstraints constraints) {
    this.network = network;
    this.direct = direct;
    this.cross = cross;
    this.constraints = constraints;
    links = network.links();
    users = Channel.users(cross, error);
    eavesdroppers = new Channel[network.eavesdroppers().size()];
    overheard = new double[eavesdroppers.length][];
    for (int e = 0; e < eavesdroppers.length; e++) {
      Eavesdropper eavesdropper = network.eavesdroppers().get(e);
      overheard[e] = Scaling.overheard(network, eavesdropper, constraints.unitWatts);
      eavesdroppers[e] = Scaling.channel(network, eavesdropper, overheard[e]);
    }
    secrecyFloor = new double[links];
    sinrFloor = new double[links];
    weights = new double[links];
    boolean any = false;
    for (int i = 0; i < links; i++) {
      secrecyFloor[i] = network.minSecrecyRate(i) * Elementary.LN_2;
      double rate = network.minRate(i);
      sinrFloor[i] = rate > 0 ? Math.expm1(rate * Elementary.LN_2) : 0;
      weights[i] = network.weight(i);
      any |= secrecyFloor[i] > 0 || rate > 0;
    }
    hasFloors = any;
  }

  /** Scales a network of single-antenna transmitters. */
  public static Problem of(Network network) {
    PowerConstraints constraints = new PowerConstraints(network);
    double[] direct = new double[network.links()];
    double[][] cross = Scaling.cross(network, constraints.unitWatts, direct);
    return new Problem(network, direct, cross, network.gainError().orElse(null), constraints);
  }

  /** Returns the same problem with other gains to the users, which are known. */
  public Problem withKnownUsers(double[] otherDirect, double[][] otherCross) {
    return new Problem(network, otherDirect, otherCross, null, constraints);
  }

  /** Returns the same problem under the paper's outage formula, which is cheap and close. */
  public Problem withPaperOutage() {
    GainError error = network.gainError().orElseThrow().withFormula(GainError.Formula.PAPER);
    return new Problem(network, direct, cross, error, constraints);
  }

  /** Moves a point to the powers in the first {@link #links} entries of an array. */
  public void evaluate(double[] powers, Point point) {
    point.moveTo(this, powers);
  }

  /** Returns a new point at these powers. */
  public Point at(double[] powers) {
    Point point = new Point(this);
    evaluate(powers, point);
    return point;
  }

  /** Returns whether K is affine, which is what makes floors convex. */
  public boolean knowsUserGains() {
    return users.kind == Channel.Kind.KNOWN_USERS;
  }

  /** Returns whether any link has a floor, on its secrecy or on its own rate. */
  public boolean hasFloors() {
    return hasFloors;
  }

  /** Returns whether a link has a floor of either kind. */
  public boolean hasFloor(int link) {
    return secrecyFloor[link] > 0 || sinrFloor[link] > 0;
  }

  /** Returns a link's SINR if it were alone and at its upper limit, which no powers exceed. */
  public double bestSinr(int link) {
    return direct[link] * constraints.upper[link] / users.quietInterference();
  }

  /** Returns the watts that a link's amplifier consumes at a power of 1. */
  public double amplifierWatts(int link) {
    return constraints.unitWatts[link] / network.amplifierEfficiency(link);
  }

  /** Returns the watts that a link consumes at a power. */
  public double consumedWatts(int link, double power) {
    return amplifierWatts(link) * power + network.circuitPowerWatts(link);
  }
}
