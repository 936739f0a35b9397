package org.hushlink.internal.method.beam;

import java.util.Arrays;
import java.util.List;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.internal.optim.ipm.Program;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.network.Network;

/**
 * A {@link BeamObjective} as a program in the beams. Its constraints are the objective's {@link
 * RateConstraint}s, and then the power limits. It is not convex, and a regularised Newton step can
 * be of any length. So it counts as undefined outside a trust region around the last iterate, which
 * makes the solver shorten such a step.
 */
final class BeamProgram implements Program {
  /** The bound on each coordinate of a beam. Nearer to it, the variables no longer fit. */
  static final double REACH = 40;

  private static final int MAX_DIFFERENCES = 200;

  private final Reception reception;
  private final Network network;
  private final BeamVariables variables;
  private final BeamObjective objective;
  private final List<RateConstraint> rates;
  private final List<PowerLimits.Limit> limits;
  private final double[] start;

  /** The users' SINRs first, then each eavesdropper's. */
  private final SinrTerms[] sinrs;

  private final double[][] jacobian;

  /** For each rate constraint, the gradient of the second logarithm. */
  private final double[][] neededGradients;

  private final double[] demands;
  private final double[] point;

  /** Where the derivatives were last taken. */
  private final double[] centre;

  private Beams beams;
  private double[] watts;
  private boolean differences;

  /** Sets up the program at a start, to which the reception must have listened. */
  BeamProgram(
      Reception reception,
      Beams beams,
      BeamVariables variables,
      BeamObjective objective,
      List<PowerLimits.Limit> limits) {
    this.reception = reception;
    this.beams = beams;
    this.variables = variables;
    this.objective = objective;
    this.limits = limits;
    network = reception.channels.network;
    watts = beams.watts();
    rates = objective.constraints;
    start = variables.startAmong(variables());
    for (int j = variables.count(); j < variables(); j++) {
      start[j] = objective.auxiliary(j).start();
    }
    point = start.clone();
    centre = start.clone();
    sinrs = new SinrTerms[1 + reception.eavesdroppers.length];
    Arrays.setAll(sinrs, this::terms);
    jacobian = new double[constraints()][start.length];
    neededGradients = new double[rates.size()][start.length];
    demands = new double[rates.size()];
  }

  private SinrTerms terms(int index) {
    Receiver.Derivatives[] derivatives = new Receiver.Derivatives[network.links()];
    if (index == 0) {
      Arrays.setAll(derivatives, i -> reception.users[i].derivatives(variables));
    } else {
      Arrays.fill(derivatives, reception.eavesdroppers[index - 1].derivatives(variables));
    }
    return new SinrTerms(variables, derivatives);
  }

  /**
   * Takes a Rayleigh eavesdropper's Hessians by differences, where its own are only approximate and
   * the program is small enough.
   */
  void refineHessians() {
    differences = !FixedDirections.isExact(reception.channels) && variables() <= MAX_DIFFERENCES;
  }

  double[] start() {
    return start;
  }

  /** Returns the beams of the last evaluation. */
  Beams beams() {
    return beams;
  }

  @Override
  public int variables() {
    return variables.count() + objective.auxiliaries();
  }

  @Override
  public int constraints() {
    return rates.size() + limits.size();
  }

  @Override
  public double lower(int variable) {
    return variable < variables.count() ? -REACH : objective.auxiliary(variable).lower();
  }

  @Override
  public double upper(int variable) {
    return variable < variables.count() ? REACH : objective.auxiliary(variable).upper();
  }

  @Override
  public double offset(int variable) {
    boolean positive = variable >= variables.count() && objective.auxiliary(variable).isPositive();
    return positive ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double evaluate(double[] v, double[] constraints) {
    if (!variables.isNear(v, centre)) {
      Arrays.fill(constraints, 0, constraints(), Double.NaN);
      return Double.NaN;
    }
    System.arraycopy(v, 0, point, 0, variables());
    beams = variables.beams(point);
    watts = beams.watts();
    reception.listen(beams);
    int lift = objective.commonMargin();
    for (int k = 0; k < rates.size(); k++) {
      RateConstraint row = rates.get(k);
      demands[k] = row.isFloor() ? row.rate() : row.rate() * point[row.variable()] * cost(row);
      constraints[k] = row.value(reception.sinr(row.link()), leak(row), demands[k]);
      constraints[k] -= lift < 0 ? 0 : point[lift];
    }
    for (int k = 0; k < limits.size(); k++) {
      constraints[rates.size() + k] = limits.get(k).slack(watts);
    }
    return objective.value(point, watts);
  }

  private double cost(RateConstraint row) {
    int link = row.link();
    return row.perWatt() ? ObjectiveFunction.consumedWatts(network, link, watts[link]) : 1;
  }

  private double leak(RateConstraint row) {
    int e = row.eavesdropper();
    return e < 0 ? 0 : reception.eavesdroppers[e].sinr(row.link());
  }

  @Override
  public void differentiate(double[] gradient) {
    variables.differentiate(beams);
    System.arraycopy(point, 0, centre, 0, point.length);
    for (SinrTerms terms : sinrs) {
      terms.forget();
    }
    for (int k = 0; k < rates.size(); k++) {
      differentiate(k, rates.get(k));
    }
    for (int k = 0; k < limits.size(); k++) {
      PowerLimits.Limit limit = limits.get(k);
      double[] row = jacobian[rates.size() + k];
      Arrays.fill(row, 0);
      for (int n = 0; n < limit.links.length; n++) {
        variables.addLinkPowerGradient(limit.links[n], limit.sign() * limit.perWatt[n], row);
      }
    }
    Arrays.fill(gradient, 0, variables(), 0);
    objective.addGradient(point, watts, variables, gradient);
  }

  private void differentiate(int k, RateConstraint row) {
    double perLeak = Math.exp(demands[k]) / row.needed(leak(row), demands[k]);
    double[] needed = neededGradients[k];
    Arrays.fill(needed, 0);
    if (row.eavesdropper() >= 0) {
      add(perLeak, sinrs[1 + row.eavesdropper()].gradient(row.link()), needed);
    }
    addDemandGradient(row, perLeak * (1 + leak(row)), needed);
    double[] sinr = sinrs[0].gradient(row.link());
    double perSinr = 1 / row.offered(reception.sinr(row.link()));
    double scale = row.scale();
    double[] out = jacobian[k];
    for (int j = 0; j < out.length; j++) {
      out[j] = scale * (perSinr * sinr[j] - needed[j]);
    }
    if (objective.commonMargin() >= 0) {
      out[objective.commonMargin()] = -1;
    }
  }

  private void addDemandGradient(RateConstraint row, double weight, double[] out) {
    if (!row.isFloor()) {
      out[row.variable()] += weight * row.rate() * cost(row);
    }
    if (row.perWatt()) {
      variables.addLinkPowerGradient(row.link(), weight * point[row.variable()] * mixed(row), out);
    }
  }

  /** Returns the demand's second derivative in its variable and its link's power. */
  private double mixed(RateConstraint row) {
    return row.rate() / network.amplifierEfficiency(row.link());
  }

  @Override
  public void multiply(double[] step, double[] out) {
    for (int k = 0; k < jacobian.length; k++) {
      out[k] = Kernels.dot(jacobian[k], step, start.length);
    }
  }

  @Override
  public void addTransposed(double[] weights, double[] out) {
    for (int k = 0; k < jacobian.length; k++) {
      add(weights[k], jacobian[k], out);
    }
  }

  private static void add(double weight, double[] vector, double[] out) {
    Kernels.addScaled(vector, weight, out, vector.length);
  }

  @Override
  public void addNewtonMatrix(double[] multipliers, double[] stiffness, SymmetricMatrix matrix) {
    double[] squares = new double[network.links()];
    for (int k = 0; k < rates.size(); k++) {
      RateConstraint row = rates.get(k);
      double weight = multipliers[k] * row.scale();
      double offered = row.offered(reception.sinr(row.link()));
      sinrs[0].bend(row.link(), -weight / offered);
      squares[row.link()] += weight / (offered * offered);
      addNeededHessian(k, row, weight, matrix);
    }
    for (int k = 0; k < limits.size(); k++) {
      PowerLimits.Limit limit = limits.get(k);
      double weight = -multipliers[rates.size() + k] * limit.sign();
      for (int n = 0; n < limit.links.length; n++) {
        variables.bendLinkPower(limit.links[n], weight * limit.perWatt[n]);
      }
    }
    for (int i = 0; i < squares.length; i++) {
      if (squares[i] != 0) {
        matrix.addSquare(sinrs[0].gradient(i), squares[i]);
      }
    }
    for (int k = 0; k < jacobian.length; k++) {
      matrix.addSquare(jacobian[k], stiffness[k]);
    }
    sinrs[0].addBends(matrix);
    for (int e = 0; e < reception.eavesdroppers.length; e++) {
      if (differences && reception.eavesdroppers[e] instanceof RayleighReceiver) {
        Receiver twin = new RayleighReceiver(reception.channels, network.eavesdroppers().get(e));
        sinrs[1 + e].addBendsByDifferences(twin, point, matrix);
      } else {
        sinrs[1 + e].addBends(matrix);
      }
    }
    objective.subtractHessian(point, watts, variables, matrix);
    variables.addBends(matrix);
  }

  /**
   * Adds weight × the Hessian of ln Z, for Z = e^r (1 + η) − constant. With b = e^r/Z and a = b (1
   * + η), that is b ∇²η + a ∇²r + (∇ln Z − a ∇r) ∇rᵀ + its transpose + a ∇r ∇rᵀ − ∇ln Z ∇ln Zᵀ.
   */
  private void addNeededHessian(int k, RateConstraint row, double weight, SymmetricMatrix matrix) {
    double perLeak = Math.exp(demands[k]) / row.needed(leak(row), demands[k]);
    double perDemand = perLeak * (1 + leak(row));
    if (row.eavesdropper() >= 0) {
      sinrs[1 + row.eavesdropper()].bend(row.link(), weight * perLeak);
    } else if (row.isFloor() || !row.isSinrMargin()) {
      return;
    }
    matrix.addSquare(neededGradients[k], -weight);
    if (row.isFloor()) {
      return;
    }
    if (!row.perWatt()) {
      // The demand moves with one variable alone, so its terms are one column.
      int last = row.variable();
      double slope = weight * row.rate();
      matrix.addColumn(last, ComplexVectors.scaled(neededGradients[k], slope), variables.count());
      matrix.addDiagonal(last, slope * perDemand * row.rate());
      return;
    }
    double[] demand = variables.newVector();
    addDemandGradient(row, 1, demand);
    double[] partner = matrix.addPair(demand);
    for (int j = 0; j < demand.length; j++) {
      partner[j] = weight * (neededGradients[k][j] - 0.5 * perDemand * demand[j]);
    }
    double mixed = weight * perDemand * mixed(row);
    double[] power = variables.newVector();
    variables.addLinkPowerGradient(row.link(), mixed, power);
    matrix.addColumn(row.variable(), power, variables.count());
    variables.bendLinkPower(row.link(), mixed * point[row.variable()]);
  }
}
