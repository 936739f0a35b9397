package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.internal.problem.objective.WorstLinkObjective;
import org.hushlink.network.Network;

/**
 * What a {@link BeamProgram} maximises, with the rate constraints and the auxiliary variables that
 * this takes. There is one subclass for each form of {@link ObjectiveFunction}, and one that looks
 * for a feasible start. All are scaled to the beams that the reception last heard.
 */
abstract class BeamObjective {
  /** Floors are aimed at with this share to spare, which covers the solver's last violation. */
  static final double FLOOR_MARGIN = 2e-8;

  /** How far an auxiliary variable may move from its start, as a factor. */
  static final double RANGE = 1e3;

  /** A variable beside the beams'. One with a positive lower bound moves on a logarithmic scale. */
  record Auxiliary(double lower, double start, double upper) {
    boolean isPositive() {
      return lower > 0;
    }

    /** Returns whether a value is so far from the start that the bounds may be in its way. */
    boolean isCramped(double value) {
      return isPositive()
          ? value < 3 * lower || value > upper / 3
          : Math.min(value - lower, upper - value) < 0.1 * (upper - lower);
    }
  }

  final List<RateConstraint> constraints = new ArrayList<>();
  final Network network;
  private final List<Auxiliary> auxiliaries = new ArrayList<>();
  private final int first;

  /**
   * Starts with the network's floors.
   *
   * @param first the number of the beams' variables, which the auxiliary ones follow
   */
  BeamObjective(Network network, int first) {
    this.network = network;
    this.first = first;
    double toNats = Elementary.LN_2 * (1 + FLOOR_MARGIN);
    for (int i = 0; i < network.links(); i++) {
      double secrecy = toNats * network.minSecrecyRate(i);
      if (secrecy > 0) {
        demand(i, secrecy, -1, false, true);
      }
      if (network.minRate(i) > network.minSecrecyRate(i)) {
        constraints.add(RateConstraint.floor(i, -1, toNats * network.minRate(i)));
      }
    }
  }

  /** Returns the program of an objective. Every link that it counts must have secrecy. */
  static BeamObjective of(
      ObjectiveFunction function, Reception reception, double[] watts, int first) {
    if (function instanceof SumObjective sum) {
      return new UtilitySum(sum, reception, watts, first);
    }
    return function instanceof WorstLinkObjective
        ? new WorstLink(function.countsConsumption(), reception, watts, first)
        : new TotalPower(reception.channels.network, watts, first);
  }

  /** Adds a demand for secrecy against every eavesdropper; see {@link RateConstraint}. */
  final void demand(int link, double rate, int variable, boolean perWatt, boolean isSinrMargin) {
    int count = network.eavesdroppers().size();
    for (int e = count == 0 ? -1 : 0; e < count; e++) {
      constraints.add(new RateConstraint(link, e, rate, variable, perWatt, isSinrMargin));
    }
  }

  /** Adds a variable, and returns its index in the program. */
  final int add(Auxiliary auxiliary) {
    auxiliaries.add(auxiliary);
    return first + auxiliaries.size() - 1;
  }

  final int auxiliaries() {
    return auxiliaries.size();
  }

  final Auxiliary auxiliary(int variable) {
    return auxiliaries.get(variable - first);
  }

  /** Returns the variable that every rate constraint must exceed, or −1 if that is just 0. */
  int commonMargin() {
    return -1;
  }

  /** Returns the change in {@link #value} that a small relative change of the objective makes. */
  double unit(double value) {
    return 1;
  }

  abstract double value(double[] point, double[] watts);

  /** Adds the gradient at the point of the last {@link #value}. */
  abstract void addGradient(double[] point, double[] watts, BeamVariables variables, double[] out);

  /** Subtracts the Hessian at the point of the last {@link #addGradient}. */
  abstract void subtractHessian(
      double[] point, double[] watts, BeamVariables variables, SymmetricMatrix matrix);

  /** The logarithm of an epigraph variable t, under the floors secrecy ≥ t × weight × cost. */
  private static final class WorstLink extends BeamObjective {
    private final int epigraph;

    WorstLink(boolean perWatt, Reception reception, double[] watts, int first) {
      super(reception.channels.network, first);
      epigraph = add(new Auxiliary(1 / RANGE, 0.98, RANGE));
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < watts.length; i++) {
        if (network.weight(i) > 0) {
          double cost = perWatt ? ObjectiveFunction.consumedWatts(network, i, watts[i]) : 1;
          least = Math.min(least, reception.secrecy(i) / (network.weight(i) * cost));
        }
      }
      for (int i = 0; i < watts.length; i++) {
        if (network.weight(i) > 0) {
          demand(i, least * network.weight(i), epigraph, perWatt, true);
        }
      }
    }

    @Override
    double value(double[] point, double[] watts) {
      return Math.log(point[epigraph]);
    }

    @Override
    void addGradient(double[] point, double[] watts, BeamVariables variables, double[] out) {
      out[epigraph] += 1 / point[epigraph];
    }

    @Override
    void subtractHessian(
        double[] point, double[] watts, BeamVariables variables, SymmetricMatrix matrix) {
      matrix.addDiagonal(epigraph, 1 / (point[epigraph] * point[epigraph]));
    }
  }

  /** Minus the total power, over that of the start. */
  private static final class TotalPower extends BeamObjective {
    private final double perWatt;

    TotalPower(Network network, double[] watts, int first) {
      super(network, first);
      perWatt = 1 / total(watts);
    }

    private static double total(double[] watts) {
      double sum = 0;
      for (double own : watts) {
        sum += own;
      }
      return sum;
    }

    @Override
    double unit(double value) {
      return -value;
    }

    @Override
    double value(double[] point, double[] watts) {
      return -perWatt * total(watts);
    }

    @Override
    void addGradient(double[] point, double[] watts, BeamVariables variables, double[] out) {
      for (int i = 0; i < watts.length; i++) {
        variables.addLinkPowerGradient(i, -perWatt, out);
      }
    }

    @Override
    void subtractHessian(
        double[] point, double[] watts, BeamVariables variables, SymmetricMatrix matrix) {
      for (int i = 0; i < watts.length; i++) {
        variables.bendLinkPower(i, perWatt);
      }
    }
  }

  /** The least SINR margin of the floors, and of a trace of secrecy for some further links. */
  static final class Feasibility extends BeamObjective {
    /** The share of its present rate that counts as a link's trace of secrecy. */
    private static final double TRACE = 1e-6;

    private final int margin;

    Feasibility(Reception reception, boolean[] wanted, int first) {
      super(reception.channels.network, first);
      for (int i = 0; i < wanted.length; i++) {
        if (wanted[i] && network.minSecrecyRate(i) == 0) {
          demand(i, TRACE * Math.min(1, reception.sinr(i)), -1, false, true);
        }
      }
      double least = Math.min(1, leastMargin(reception));
      margin = add(new Auxiliary(least - 20, least - 0.1, 20));
    }

    /** Returns the least margin under the beams that the reception last heard. */
    double leastMargin(Reception reception) {
      double least = Double.POSITIVE_INFINITY;
      for (RateConstraint row : constraints) {
        int e = row.eavesdropper();
        double leak = e < 0 ? 0 : reception.eavesdroppers[e].sinr(row.link());
        least = Math.min(least, row.value(reception.sinr(row.link()), leak, row.rate()));
      }
      return least;
    }

    @Override
    int commonMargin() {
      return margin;
    }

    @Override
    double value(double[] point, double[] watts) {
      return point[margin];
    }

    @Override
    void addGradient(double[] point, double[] watts, BeamVariables variables, double[] out) {
      out[margin] += 1;
    }

    @Override
    void subtractHessian(
        double[] point, double[] watts, BeamVariables variables, SymmetricMatrix matrix) {}
  }
}
