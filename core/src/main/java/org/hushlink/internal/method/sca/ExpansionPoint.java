package org.hushlink.internal.method.sca;

import java.util.OptionalDouble;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.PowerConstraints;
import org.hushlink.internal.problem.Problem;
import org.hushlink.network.Network;

/** The paper's point (p, R, r) at iteration κ. R and r always solve their outage equations. */
final class ExpansionPoint {
  /** The paper keeps p > 0. No receiver hears a share of maxPower this small. */
  static final double LEAST_POWER = 1e-60;

  final Variables variables;
  final Problem problem;
  final PowerConstraints limits;

  /** As shares of each link's maxPower. */
  final double[] powers;

  final Receivers users;
  final Receivers eavesdropper;

  ExpansionPoint(Problem problem) {
    Network network = problem.network;
    variables = new Variables(problem);
    this.problem = problem;
    limits = problem.constraints;
    powers = new double[problem.links];
    OutageEquation userOutage =
        variables.hasSinr ? OutageEquation.ofUser(network.gainError().orElseThrow()) : null;
    users = new Receivers(problem.links, problem.direct, link -> problem.cross[link], userOutage);
    OptionalDouble leak = network.eavesdroppers().get(0).leakProbability();
    OutageEquation eavesdropperOutage =
        leak.isPresent() ? OutageEquation.ofEavesdropper(leak.getAsDouble()) : null;
    eavesdropper =
        new Receivers(
            problem.links, problem.overheard[0], link -> problem.overheard[0], eavesdropperOutage);
  }

  /** Moves to any powers. The roots are sought from the SINRs that noise alone would leave. */
  void moveTo(double[] start) {
    for (int j = 0; j < powers.length; j++) {
      powers[j] = withinLimits(start[j]);
    }
    for (int i = 0; i < powers.length; i++) {
      users.listen(i, powers, 1);
      eavesdropper.listen(i, powers, 1);
    }
  }

  /** Moves to the solution v of a convex step. The roots are sought from its R_l and r_u. */
  void advance(double[] v) {
    for (int j = 0; j < powers.length; j++) {
      powers[j] = withinLimits(powers[j] * v[j]);
    }
    for (int i = 0; i < powers.length; i++) {
      double sinr = variables.hasSinr ? v[variables.sinr(i)] : 1;
      users.listen(i, powers, users.noiseShare[i] * sinr / v[i]);
      double leakSinr = variables.hasLeakSinr ? v[variables.leakSinr(i)] : 1;
      eavesdropper.listen(i, powers, eavesdropper.noiseShare[i] * leakSinr / v[i]);
    }
  }

  private static double withinLimits(double power) {
    return Math.max(LEAST_POWER, Math.min(power, 1));
  }

  /** Returns a link's rate less its leak rate in nats, which may be negative. */
  double secrecy(int link) {
    return Point.secrecy(users.sinr[link], eavesdropper.sinr[link]);
  }

  /** Returns whether every link reaches its floor. */
  boolean meetsFloors() {
    for (int i = 0; i < powers.length; i++) {
      if (problem.secrecyFloor[i] > 0 && !(secrecy(i) >= problem.secrecyFloor[i])) {
        return false;
      }
    }
    return true;
  }

  /** Returns the paper's π_i: the watts that a link consumes. */
  double consumedWatts(int link) {
    return problem.consumedWatts(link, powers[link]);
  }

  /** Returns the paper's π: the watts that all links consume. */
  double consumedWatts() {
    double sum = 0;
    for (int j = 0; j < powers.length; j++) {
      sum += consumedWatts(j);
    }
    return sum;
  }

  /** Returns whether a link's secrecy is part of a sum: without a floor, it counts only above 0. */
  boolean isServed(int link) {
    return problem.secrecyFloor[link] > 0 || secrecy(link) > 0;
  }
}
