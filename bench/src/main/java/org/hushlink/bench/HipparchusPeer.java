package org.hushlink.bench;

import java.util.Arrays;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.vector.constrained.InequalityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerS;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOption;
import org.hipparchus.optim.nonlinear.vector.constrained.TwiceDifferentiableFunction;
import org.hushlink.internal.problem.RateModel;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/**
 * Hipparchus' SQP on the problem that the peers' problem.h describes, with Hushlink's model for the
 * derivatives. It knows no bounds, so the power limits are further constraints.
 */
final class HipparchusPeer {
  /** A link consumes 1 + COST × p circuit powers. */
  private static final double COST =
      Workload.MAX_POWER / Workload.AMPLIFIER_EFFICIENCY / Workload.CIRCUIT_POWER;

  private final RateModel model;
  private final Objective objective;
  private final int links;
  private final int variables;
  private final double[] values;
  private final double[][] jacobian;
  private final double[] gradient;
  private double[] point = {};
  private double value;

  HipparchusPeer(Network network, Objective objective) {
    this.objective = objective;
    model = new RateModel(network);
    links = model.links;
    variables = objective == Objective.SUM_EFFICIENCY ? links : links + 1;
    values = new double[(objective == Objective.MAX_MIN_EFFICIENCY ? 3 : 2) * links];
    jacobian = new double[values.length][variables];
    gradient = new double[variables];
  }

  /** Returns the powers in watts; if the solver gave up, the last that it tried. */
  double[] solve() {
    double[] start = new double[variables];
    Arrays.fill(start, 0, links, objective == Objective.MAX_MIN_SECRECY ? 0 : -Math.log(COST));
    SQPOption settings = new SQPOption();
    // Its inner solver works to 1e-5, and a tighter goal is never reached.
    settings.setEps(1e-4);
    double[] end;
    try {
      end =
          new SQPOptimizerS()
              .optimize(
                  new ObjectiveFunction(new Loss()),
                  new Rows(),
                  new InitialGuess(start),
                  settings,
                  new MaxIter(200))
              .getX()
              .toArray();
    } catch (MathRuntimeException gaveUp) {
      end = point;
    }
    return Arrays.stream(end, 0, links).map(x -> Workload.MAX_POWER * Math.exp(x)).toArray();
  }

  private void evaluate(RealVector at) {
    double[] v = at.toArray();
    if (Arrays.equals(v, point)) {
      return;
    }
    point = v;
    double[] powers = Arrays.stream(v, 0, links).map(Math::exp).toArray();
    model.update(powers);
    model.differentiate();
    Arrays.fill(gradient, 0);
    double sum = 0;
    for (int i = 0; i < links; i++) {
      sum += setRows(i, v);
    }
    if (objective != Objective.SUM_EFFICIENCY) {
      value = v[links];
      gradient[links] = 1;
      return;
    }
    double cost = 1 + COST * Arrays.stream(powers).sum() / links;
    value = sum / cost;
    for (int j = 0; j < links; j++) {
      for (int i = 0; i < links; i++) {
        gradient[j] += jacobian[links + i][j] / cost;
      }
      gradient[j] -= value * COST * powers[j] / links / cost;
    }
  }

  /** Fills in one link's constraints and returns its secrecy. */
  private double setRows(int i, double[] v) {
    values[i] = -v[i];
    jacobian[i][i] = -1;
    double gain = model.sinr(i) / (1 + model.sinr(i));
    double loss = model.leakSinr(i) / (1 + model.leakSinr(i));
    double[] slope = jacobian[links + i];
    Arrays.fill(slope, 0);
    model.user.addGradient(i, -gain / model.user.level[i], slope);
    model.taps[0].addGradient(i, loss / model.taps[0].level[i], slope);
    for (int j = 0; j < links; j++) {
      slope[j] = j == i ? gain - loss : slope[j] * model.powers[j];
    }
    double secrecy = model.secrecy(i);
    values[links + i] = secrecy - model.limits.floor[i];
    if (objective == Objective.MAX_MIN_SECRECY) {
      values[links + i] -= v[links];
      slope[links] = -1;
    } else if (objective == Objective.MAX_MIN_EFFICIENCY) {
      double cost = 1 + COST * model.powers[i];
      double[] row = jacobian[2 * links + i];
      values[2 * links + i] = secrecy / cost - v[links];
      Arrays.setAll(row, j -> j < links ? slope[j] / cost : -1);
      row[i] -= secrecy * (cost - 1) / (cost * cost);
    }
    return secrecy;
  }

  private final class Loss extends TwiceDifferentiableFunction {
    @Override
    public int dim() {
      return variables;
    }

    @Override
    public double value(RealVector v) {
      evaluate(v);
      return -value;
    }

    @Override
    public RealVector gradient(RealVector v) {
      evaluate(v);
      return new ArrayRealVector(gradient).mapMultiplyToSelf(-1);
    }

    /** The first guess of its BFGS update. */
    @Override
    public RealMatrix hessian(RealVector v) {
      return MatrixUtils.createRealIdentityMatrix(variables);
    }
  }

  private final class Rows extends InequalityConstraint {
    Rows() {
      super(new ArrayRealVector(values.length));
    }

    @Override
    public int dim() {
      return variables;
    }

    @Override
    public RealVector value(RealVector v) {
      evaluate(v);
      return new ArrayRealVector(values);
    }

    @Override
    public RealMatrix jacobian(RealVector v) {
      evaluate(v);
      return MatrixUtils.createRealMatrix(jacobian);
    }
  }
}
