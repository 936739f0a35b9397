package org.hushlink.internal.method.bnb;

import java.util.stream.IntStream;
import org.hushlink.internal.channel.Interference;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.network.Network;

/** A problem together with one point of it. */
final class RateModel {
  final Problem problem;
  final Point point;
  final int links;
  final Region limits;
  final double[] direct;
  final double[][] cross;
  final double[][] tapGain;
  final Interference user;
  final Interference[] taps;
  final double[] powers;

  /** What the network allows and what power costs. */
  static final class Region {
    final double[] lower;
    final double[] upper;
    final double[] unitWatts;
    final double[] floor;
    final double[] budgetShare;
    final double[] amplifierWatts;
    final double[] circuitWatts;
    private final Problem problem;

    Region(Problem problem) {
      this.problem = problem;
      lower = problem.constraints.lower;
      upper = problem.constraints.upper;
      unitWatts = problem.constraints.unitWatts;
      floor = problem.secrecyFloor;
      budgetShare = new double[problem.links];
      amplifierWatts =
          IntStream.range(0, problem.links).mapToDouble(problem::amplifierWatts).toArray();
      circuitWatts =
          IntStream.range(0, problem.links)
              .mapToDouble(problem.network::circuitPowerWatts)
              .toArray();
      if (hasBudget()) {
        problem.constraints.rows[0].addTo(budgetShare, 1);
      }
    }

    boolean hasBudget() {
      return problem.constraints.rows.length > 0;
    }

    boolean hasFloors() {
      return problem.hasFloors();
    }

    void project(double[] powers) {
      problem.constraints.project(powers);
    }
  }

  RateModel(Network network) {
    problem = Problem.of(network);
    point = new Point(problem);
    links = problem.links;
    limits = new Region(problem);
    direct = problem.direct;
    cross = problem.cross;
    tapGain = problem.overheard;
    user = point.user();
    taps = point.eavesdroppers;
    powers = point.powers;
  }

  Network network() {
    return problem.network;
  }

  boolean knowsUserGains() {
    return problem.knowsUserGains();
  }

  void update(double[] next) {
    problem.evaluate(next, point);
  }

  double sinr(int link) {
    return point.sinr(link);
  }

  double leakSinr(int link) {
    return point.leakSinr(link);
  }

  double secrecy(int link) {
    return point.secrecy(link);
  }
}
