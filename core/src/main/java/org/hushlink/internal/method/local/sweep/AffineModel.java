package org.hushlink.internal.method.local.sweep;

import java.util.function.IntFunction;
import org.hushlink.internal.channel.Channel;
import org.hushlink.internal.channel.Interference;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.SumObjective;
import org.jspecify.annotations.Nullable;

/**
 * A problem with affine interference on both sides and one eavesdropper, so that a change of one
 * power updates everything in O(M):
 *
 * <pre>K_i = 1 + Σ rows[i][j] p_j,   J_i = 1 + Σ_{j≠i} jamming[j] p_j.</pre>
 *
 * For known gains that is the problem itself. Otherwise it is a fit at one point, whose optima are
 * only starts for Newton's method. It leaves out floors and shared limits.
 */
public final class AffineModel {
  final int links;
  final double[] direct;

  /** The gains to each user from the other links, padded. */
  final double[][] rows;

  /** A link's SINR at the eavesdropper is leak × p / J. */
  final double[] leak;

  final double[] jamming;
  final double[] weights;
  final double[] lower;
  final double[] upper;

  /** The cost is fixedCost + Σ costSlope × p, and the value is the weighted rates over it. */
  final double[] costSlope;

  final double fixedCost;
  final boolean hasCost;
  final boolean isWeighted;

  /** The largest entry of each column. */
  final double[] loudness;

  /** Each is made when first wanted: weakly coupled links seldom need theirs. */
  private final double[] @Nullable [] columns;

  private AffineModel(Problem problem, SumObjective objective, double[][] rows) {
    this.rows = rows;
    links = problem.links;
    weights = problem.weights;
    lower = problem.constraints.lower;
    upper = problem.constraints.upper;
    direct = new double[links];
    leak = new double[links];
    jamming = new double[links];
    costSlope = new double[links];
    columns = new double[links][];
    loudness = new double[links];
    hasCost = objective.countsConsumption();
    double quiet = problem.users.quietInterference();
    double circuits = 0;
    boolean weighted = false;
    for (int j = 0; j < links; j++) {
      direct[j] = problem.direct[j] / quiet;
      costSlope[j] = hasCost ? problem.amplifierWatts(j) : 0;
      circuits += problem.network.circuitPowerWatts(j);
      weighted |= weights[j] != 1 && weights[j] != 0;
    }
    fixedCost = hasCost ? circuits : 1;
    isWeighted = weighted;
    for (double[] row : rows) {
      Kernels.raise(row, loudness, links);
    }
  }

  /** Returns the gains from a link to the other users, padded. */
  double[] column(int link) {
    double[] column = columns[link];
    return column != null ? column : takeColumn(link);
  }

  private double[] takeColumn(int link) {
    double[] column = new double[Kernels.padded(links)];
    for (int i = 0; i < links; i++) {
      column[i] = rows[i][link];
    }
    columns[link] = column;
    return column;
  }

  /** Returns whether the model describes a problem exactly, constraints and objective included. */
  public static boolean describes(Problem problem, SumObjective objective) {
    boolean exact = problem.knowsUserGains() && suits(problem, objective);
    for (Channel eavesdropper : problem.eavesdroppers) {
      exact &= eavesdropper.kind != Channel.Kind.RAYLEIGH_EAVESDROPPER;
    }
    return exact;
  }

  /** Returns whether the model differs from a problem by no more than the fading of its gains. */
  public static boolean suits(Problem problem, SumObjective objective) {
    boolean suits =
        objective.isLinear()
            && !problem.hasFloors()
            && problem.constraints.rows.length == 0
            && problem.eavesdroppers.length <= 1;
    for (Channel eavesdropper : problem.eavesdroppers) {
      suits &= eavesdropper.kind != Channel.Kind.ANTENNA_ARRAY;
    }
    for (int i = 0; i < problem.links; i++) {
      suits &= problem.cross[i][i] == 0;
    }
    return suits;
  }

  /** Returns the model of a problem that it {@linkplain #describes describes}. */
  public static AffineModel of(Problem problem, SumObjective objective) {
    AffineModel model = new AffineModel(problem, objective, problem.cross);
    if (problem.eavesdroppers.length > 0) {
      boolean cancels = problem.eavesdroppers[0].kind == Channel.Kind.CANCELLING_EAVESDROPPER;
      model.listen(problem, 0, cancels ? 0 : 1);
    }
    return model;
  }

  /** Fits the model to any problem at a point, for the eavesdropper that hears most there. */
  public static AffineModel fittedAt(Point point, SumObjective objective) {
    Problem problem = point.problem();
    double userFactor = slope(point, problem.users, point.user(), i -> problem.cross[i], false);
    double[][] rows = new double[problem.links][Kernels.padded(problem.links)];
    for (int i = 0; i < rows.length; i++) {
      Kernels.scale(problem.cross[i], userFactor, rows[i], rows[i].length);
      rows[i][i] = 0;
    }
    AffineModel model = new AffineModel(problem, objective, rows);
    double most = -1;
    for (int e = 0; e < problem.eavesdroppers.length; e++) {
      double[] gains = problem.overheard[e];
      Interference side = point.eavesdroppers[e];
      double leaked = 0;
      for (int i = 0; i < problem.links; i++) {
        leaked += problem.weights[i] * Math.log1p(gains[i] * point.powers[i] / side.value[i]);
      }
      if (leaked > most) {
        most = leaked;
        model.listen(problem, e, slope(point, problem.eavesdroppers[e], side, i -> gains, true));
      }
    }
    return model;
  }

  /** Returns by how much interference rises above its quiet value for each unit received. */
  private static double slope(
      Point point,
      Channel channel,
      Interference side,
      IntFunction<double[]> gains,
      boolean lessOwn) {
    int links = point.problem().links;
    double sum = 0;
    double count = 0;
    for (int i = 0; i < links; i++) {
      double received = 0;
      for (int j = 0; j < links; j++) {
        received += lessOwn && j == i ? 0 : gains.apply(i)[j] * point.powers[j];
      }
      if (received > 1e-6 && point.powers[i] > 0) {
        sum += (side.value[i] / channel.quietInterference() - 1) / received;
        count++;
      }
    }
    return count > 0
        ? Math.max(0, sum / count)
        : channel.kind == Channel.Kind.CANCELLING_EAVESDROPPER ? 0 : 1;
  }

  private void listen(Problem problem, int eavesdropper, double jammingFactor) {
    double quiet = problem.eavesdroppers[eavesdropper].quietInterference();
    for (int j = 0; j < links; j++) {
      leak[j] = problem.overheard[eavesdropper][j] / quiet;
      jamming[j] = jammingFactor * problem.overheard[eavesdropper][j];
    }
  }
}
