package org.hushlink.internal.method.beam;

import java.util.Arrays;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.internal.problem.objective.SumObjective;

/**
 * The logarithm of a {@link SumObjective}, over the links that have secrecy at the start. Each of
 * those has a variable for its secrecy rate, which may turn negative; the others only jam.
 */
final class UtilitySum extends BeamObjective {
  private final SumObjective function;

  /** Each link's variable, or −1 if it does not count. */
  private final int[] variableOf;

  /** The nats that each link's variable is in units of. */
  private final double[] units;

  private final SumObjective.Utility[] utilities;

  /** What Σ w U is divided by in the gradient: itself, or Σ w for a logarithmic utility. */
  private double divisor;

  private double consumed;
  private double[] sumGradient = new double[0];

  UtilitySum(SumObjective function, Reception reception, double[] watts, int first) {
    super(reception.channels.network, first);
    this.function = function;
    variableOf = new int[watts.length];
    units = new double[watts.length];
    utilities = new SumObjective.Utility[watts.length];
    Arrays.setAll(utilities, i -> new SumObjective.Utility());
    Arrays.fill(variableOf, -1);
    for (int i = 0; i < watts.length; i++) {
      if (counts(reception, i)) {
        double secrecy = reception.secrecy(i);
        boolean positive = function.isLogarithmic();
        units[i] = positive ? secrecy : Math.log1p(reception.sinr(i));
        double start = 0.98 * secrecy / units[i];
        variableOf[i] = add(new Auxiliary(positive ? 1 / RANGE : -RANGE, start, RANGE));
        demand(i, units[i], variableOf[i], false, positive);
      }
    }
  }

  /** Returns whether a link adds to a sum, under the beams that the reception last heard. */
  static boolean counts(Reception reception, int link) {
    return reception.channels.network.weight(link) > 0 && reception.secrecy(link) > 0;
  }

  @Override
  double value(double[] point, double[] watts) {
    double sum = 0;
    double weights = 0;
    consumed = 0;
    for (int i = 0; i < watts.length; i++) {
      double own = ObjectiveFunction.consumedWatts(network, i, watts[i]);
      consumed += own;
      if (variableOf[i] >= 0) {
        function.utility(units[i] * point[variableOf[i]], own, utilities[i]);
        sum += network.weight(i) * utilities[i].value;
        weights += network.weight(i);
      }
    }
    divisor = function.isLogarithmic() ? weights : sum;
    if (function.isLogarithmic()) {
      return sum / weights;
    }
    return Math.log(function.dividesByConsumption() ? sum / consumed : sum);
  }

  @Override
  void addGradient(double[] point, double[] watts, BeamVariables variables, double[] out) {
    sumGradient = variables.newVector();
    for (int i = 0; i < watts.length; i++) {
      if (variableOf[i] >= 0) {
        double weight = network.weight(i) / divisor;
        sumGradient[variableOf[i]] = weight * utilities[i].dS * units[i];
        variables.addLinkPowerGradient(i, weight * utilities[i].dC * perWatt(i), sumGradient);
      }
    }
    for (int j = 0; j < sumGradient.length; j++) {
      out[j] += sumGradient[j];
    }
    if (function.dividesByConsumption()) {
      addConsumptionGradient(variables, -1, out);
    }
  }

  private double perWatt(int link) {
    return 1 / network.amplifierEfficiency(link);
  }

  private void addConsumptionGradient(BeamVariables variables, double sign, double[] out) {
    for (int i = 0; i < variableOf.length; i++) {
      variables.addLinkPowerGradient(i, sign * perWatt(i) / consumed, out);
    }
  }

  @Override
  void subtractHessian(
      double[] point, double[] watts, BeamVariables variables, SymmetricMatrix matrix) {
    if (!function.isLogarithmic()) {
      matrix.addSquare(sumGradient, 1);
    }
    for (int i = 0; i < watts.length; i++) {
      if (variableOf[i] >= 0) {
        subtractUtilityHessian(i, variables, matrix);
      }
    }
    if (function.dividesByConsumption()) {
      double[] consumption = variables.newVector();
      addConsumptionGradient(variables, 1, consumption);
      matrix.addSquare(consumption, -1);
      for (int i = 0; i < watts.length; i++) {
        variables.bendLinkPower(i, perWatt(i) / consumed);
      }
    }
  }

  private void subtractUtilityHessian(int link, BeamVariables variables, SymmetricMatrix matrix) {
    SumObjective.Utility utility = utilities[link];
    double weight = -network.weight(link) / divisor;
    matrix.addDiagonal(variableOf[link], weight * utility.dSS * units[link] * units[link]);
    if (utility.dC != 0 || utility.dSC != 0) {
      double[] cost = variables.newVector();
      variables.addLinkPowerGradient(link, perWatt(link), cost);
      matrix.addSquare(cost, weight * utility.dCC);
      double[] mixed = ComplexVectors.scaled(cost, weight * utility.dSC * units[link]);
      matrix.addColumn(variableOf[link], mixed, variables.count());
      variables.bendLinkPower(link, weight * utility.dC * perWatt(link));
    }
  }
}
