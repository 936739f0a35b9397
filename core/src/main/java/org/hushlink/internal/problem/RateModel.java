package org.hushlink.internal.problem;

import java.util.Arrays;
import java.util.List;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A network's rates as functions of its powers. For link i and eavesdropper e, in nats,
 *
 * <pre>s = ln(1 + h_i p_i / K_i(p)) − ln(1 + g_ei p_i / J_ei(p)),</pre>
 *
 * and the link's secrecy is the least s over eavesdroppers. What is known of each side is hidden in
 * its {@link Interference}, so no solver tells the cases apart. An eavesdropper is called a tap
 * here; a network without any has one that hears nothing.
 *
 * <p>Powers are shares of each link's maxPower and gains are over their receiver's noise, so
 * nothing depends on the unit of power. A model is a mutable workspace for one thread; the public
 * arrays are for reading only.
 */
public final class RateModel {
  /**
   * A user's SINR must exceed the eavesdropper's by this share to count as secrecy. Less could be
   * rounding, as where the two have the same channel.
   */
  public static final double LEAST_ADVANTAGE = 1e-12;

  public final int links;

  /** The power region, the floors and the cost of power. */
  public final PowerConstraints limits;

  /** h_i. */
  public final double[] direct;

  /** The gain from transmitter j to user i, with 0 on the diagonal. */
  public final double[][] cross;

  /** g_ej. */
  public final double[][] tapGain;

  /** K. */
  public final Interference user;

  /** J, for each eavesdropper. */
  public final Interference[] taps;

  /** The powers of the last update. */
  public final double[] powers;

  /** Where a program gathers its second derivatives for {@link #flushCurvature}. */
  public final Curvature userCurvature;

  public final Curvature[] tapCurvature;

  private Network network;

  /** Builds the model of a network. */
  public RateModel(Network network) {
    links = network.links();
    this.network = network;
    List<Eavesdropper> eavesdroppers = network.eavesdroppers();
    int tapCount = Math.max(1, eavesdroppers.size());
    int variables = maxVariables(links, tapCount);
    int width = Kernels.padded(variables);
    limits = new PowerConstraints(links);
    direct = new double[links];
    cross = new double[links][width];
    tapGain = new double[tapCount][width];
    powers = new double[width];
    GainError.Formula formula = formula(network);
    if (formula == null) {
      user = new KnownUserInterference(cross, variables);
    } else if (formula == GainError.Formula.PAPER) {
      user = new FadingInterference(cross, variables);
    } else {
      user = new ExactOutageInterference(cross, variables);
    }
    userCurvature = new Curvature(links);
    taps = new Interference[tapCount];
    tapCurvature = new Curvature[tapCount];
    for (int e = 0; e < tapCount; e++) {
      double[][] sameForAll = new double[links][];
      Arrays.fill(sameForAll, tapGain[e]);
      taps[e] =
          fades(network, e)
              ? new FadingInterference(sameForAll, variables)
              : new KnownEavesdropperInterference(tapGain[e], links, variables);
      tapCurvature[e] = new Curvature(links);
    }
    load(network);
  }

  /** Returns how many variables a program that uses {@link #flushCurvature} may have. */
  public int maxVariables() {
    return maxVariables(links, taps.length);
  }

  private static int maxVariables(int links, int taps) {
    return taps > 1 ? 2 * links : links + 1;
  }

  /** Returns whether {@link #load} can take this network: same size, same kinds of knowledge. */
  public boolean fits(Network other) {
    if (other.links() != links
        || Math.max(1, other.eavesdroppers().size()) != taps.length
        || formula(other) != formula(network)) {
      return false;
    }
    for (int e = 0; e < taps.length; e++) {
      if (fades(other, e) != fades(network, e)) {
        return false;
      }
    }
    return true;
  }

  /** Becomes the model of another network that {@link #fits}, keeping no trace of the last. */
  public void load(Network other) {
    network = other;
    limits.load(other);
    double[] unit = limits.unitWatts;
    for (int i = 0; i < links; i++) {
      double perNoise = 1 / other.noiseWatts(i);
      double[] row = cross[i];
      for (int j = 0; j < links; j++) {
        row[j] = other.gain(i, j) * unit[j] * perNoise;
      }
      direct[i] = row[i];
      row[i] = 0;
    }
    if (user instanceof FadingInterference fading) {
      fading.describe(other.gainError().orElseThrow());
    }
    user.reload();
    if (other.eavesdroppers().isEmpty()) {
      Arrays.fill(tapGain[0], 0);
    }
    for (int e = 0; e < other.eavesdroppers().size(); e++) {
      loadTap(e, other.eavesdroppers().get(e));
    }
  }

  private void loadTap(int e, Eavesdropper eavesdropper) {
    double perNoise = 1 / eavesdropper.noiseWatts();
    for (int j = 0; j < links; j++) {
      tapGain[e][j] = eavesdropper.gain(j) * limits.unitWatts[j] * perNoise;
    }
    if (taps[e] instanceof FadingInterference fading) {
      fading.describeRayleigh(eavesdropper.leakProbability().orElseThrow());
    }
    taps[e].reload();
  }

  /** Returns the network that is modelled. */
  public Network network() {
    return network;
  }

  /** Returns whether K is affine, which is what makes secrecy floors convex. */
  public boolean knowsUserGains() {
    return user instanceof KnownUserInterference;
  }

  /** Moves to the powers in the first {@link #links} entries of an array. */
  public void update(double[] newPowers) {
    System.arraycopy(newPowers, 0, powers, 0, links);
    user.update(powers);
    for (Interference tap : taps) {
      tap.update(powers);
    }
  }

  /** Prepares every side's derivatives at the last update. */
  public void differentiate() {
    user.differentiate();
    for (Interference tap : taps) {
      tap.differentiate();
    }
  }

  /** Returns a link's SINR at its user. */
  public double sinr(int link) {
    return direct[link] * powers[link] / user.level[link];
  }

  /** Returns a link's highest SINR at any eavesdropper. */
  public double leakSinr(int link) {
    return powers[link] * leakPerPower(link);
  }

  /** Returns the highest g/J of a link. It has secrecy, at any power, if h/K is higher. */
  public double leakPerPower(int link) {
    double most = tapGain[0][link] / taps[0].level[link];
    for (int e = 1; e < taps.length; e++) {
      most = Math.max(most, tapGain[e][link] / taps[e].level[link]);
    }
    return most;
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

  /** Adds the gathered curvature to a matrix, and clears it for the next time. */
  public void flushCurvature(SymmetricMatrix matrix) {
    for (int e = 0; e < taps.length; e++) {
      taps[e].addCurvature(tapCurvature[e], user, userCurvature, matrix);
      tapCurvature[e].clear();
    }
    user.addCurvature(userCurvature, user, userCurvature, matrix);
    userCurvature.clear();
  }

  private static GainError.@Nullable Formula formula(Network network) {
    GainError error = network.gainError().orElse(null);
    return error == null || error.delta() == 0 ? null : error.formula();
  }

  private static boolean fades(Network network, int tap) {
    List<Eavesdropper> all = network.eavesdroppers();
    return tap < all.size() && all.get(tap).leakProbability().isPresent();
  }
}
