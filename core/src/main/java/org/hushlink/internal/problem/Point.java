package org.hushlink.internal.problem;

import java.util.Arrays;
import org.hushlink.internal.channel.Interference;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;

/**
 * One vector of powers, with the interference and the rates that a {@link Problem} has there. It
 * belongs to its caller, and moves only when passed to {@link Problem#evaluate}. It can be reused
 * for any problem with as many links and eavesdroppers. The arrays are for reading only.
 */
public final class Point {
  /**
   * A user's SINR must exceed the eavesdropper's by this share to count as secrecy. Less could be
   * rounding, as where the two have the same channel.
   */
  public static final double LEAST_ADVANTAGE = 1e-12;

  /** Padded. */
  public final double[] powers;

  /** J, for each eavesdropper. */
  public final Interference[] eavesdroppers;

  private Problem problem;
  private Interference user;

  /** Makes room for a problem of this shape. The point has no values until it is evaluated. */
  public Point(Problem problem) {
    this.problem = problem;
    powers = new double[Kernels.padded(problem.links + 1)];
    user = problem.users.attach(null);
    eavesdroppers = new Interference[problem.eavesdroppers.length];
    Arrays.setAll(eavesdroppers, e -> problem.eavesdroppers[e].attach(null));
  }

  void moveTo(Problem next, double[] nextPowers) {
    if (next != problem) {
      problem = next;
      user = next.users.attach(user);
      for (int e = 0; e < eavesdroppers.length; e++) {
        eavesdroppers[e] = next.eavesdroppers[e].attach(eavesdroppers[e]);
      }
    }
    System.arraycopy(nextPowers, 0, powers, 0, next.links);
    user.update(powers);
    for (Interference eavesdropper : eavesdroppers) {
      eavesdropper.update(powers);
    }
  }

  /** Returns the problem that was last evaluated here. */
  public Problem problem() {
    return problem;
  }

  /** Returns K. */
  public Interference user() {
    return user;
  }

  /** Returns h/K, a link's SINR at its user for each unit of its power. */
  public double sinrPerPower(int link) {
    return problem.direct[link] / user.value[link];
  }

  /** Returns a link's SINR at its user. */
  public double sinr(int link) {
    return problem.direct[link] * powers[link] / user.value[link];
  }

  /** Returns a link's highest SINR at any eavesdropper. */
  public double leakSinr(int link) {
    return powers[link] * leakPerPower(link);
  }

  /** Returns the highest g/J of a link. */
  public double leakPerPower(int link) {
    double most = 0;
    for (int e = 0; e < eavesdroppers.length; e++) {
      double leak = problem.overheard[e][link] / eavesdroppers[e].value[link];
      most = leak > most ? leak : most;
    }
    return most;
  }

  /** Returns whether a link's user hears it better than any eavesdropper, were it to transmit. */
  public boolean hasAdvantage(int link) {
    return problem.direct[link] > user.value[link] * leakPerPower(link) * (1 + LEAST_ADVANTAGE);
  }

  /** Returns a link's rate less its leak rate in nats, which may be negative. */
  public double secrecy(int link) {
    return secrecy(sinr(link), leakSinr(link));
  }

  /** Returns ln(1 + sinr) − ln(1 + leakSinr), accurate also where the two are close. */
  public static double secrecy(double sinr, double leakSinr) {
    double ratio = (sinr - leakSinr) / (1 + leakSinr);
    return ratio > -0.5 ? Elementary.log1p(ratio) : Math.log((1 + sinr) / (1 + leakSinr));
  }
}
