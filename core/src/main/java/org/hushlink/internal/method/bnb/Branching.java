package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import org.hushlink.internal.channel.Interference;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where to split a box. At the relaxation's point each link is credited with more secrecy
 * than it has. That error is blamed on the ranges that let it arise, and the range with the most
 * blame is split.
 */
final class Branching {
  /** The blame on a link's own power, against that on an interferer as loud. */
  private static final double OWN_WEIGHT = 0.3;

  /** The same for a transmitter that jams the link's eavesdropper. */
  private static final double JAMMING_WEIGHT = 0.3;

  /** The blame on a received sum, against that on all of its terms together. */
  private static final double SUM_WEIGHT = 4;

  /** The blame for a ratio's error, against that for a rate's. */
  private static final double RATIO_WEIGHT = 1;

  /** A split lies this far from the middle of its range toward the relaxation's point. */
  private static final double PULL = 0.3;

  /** A range this narrow, against its upper limit, is lost in rounding. */
  private static final double NARROWEST = 1e-11;

  /** A quantity of a box, and the value at which its range is split. */
  record Split(int quantity, double at) {}

  private final Problem problem;
  private final Cutoff cutoff;
  private final Interference users;
  private final EavesdropperBounds eavesdroppers;
  private final double[] powers;

  /** For the link in hand, the slopes of its ln J with their signs changed. */
  private final double[] jamming;

  private final int links;

  /** For each link, the nats that it lacks, and what a nat of them is worth in the score. */
  private final double[] error;

  private final double[] worth;
  private final double[] part;
  private final double[] blame;

  /** For each power, how fast it raises the interference of the links that are in error. */
  private final double[] loudness;

  Branching(SearchSpace space, Cutoff cutoff) {
    problem = space.problem;
    this.cutoff = cutoff;
    users = problem.users.attach(null);
    eavesdroppers = new EavesdropperBounds(space);
    powers = new double[Kernels.padded(problem.links + 1)];
    jamming = new double[problem.links];
    links = problem.links;
    error = new double[links];
    worth = new double[links];
    part = new double[links];
    blame = new double[cutoff.quantities()];
    loudness = new double[links];
  }

  /**
   * Returns the split for a box and its relaxation's point, or null if it is too small to split.
   */
  @Nullable Split choose(Box box, Enclosure enclosure, double[] point) {
    System.arraycopy(point, 0, powers, 0, links);
    users.update(powers);
    eavesdroppers.moveTo(powers);
    double worst = Double.MIN_NORMAL;
    double mostWorth = 0;
    for (int i = 0; i < links; i++) {
      worth[i] = cutoff.worth(i, point[box.rate(i)], point[i]);
      mostWorth = Math.max(mostWorth, worth[i]);
    }
    for (int i = 0; i < links; i++) {
      measureError(box, i, point, mostWorth > 0 ? mostWorth : 1);
      worst = Math.max(worst, worth[i] * error[i]);
    }
    Arrays.fill(blame, 0);
    Arrays.fill(loudness, 0);
    for (int i = 0; i < links; i++) {
      // Some blame falls on every link, so that no range stays wide for ever.
      double amount = worth[i] * error[i] / worst + 1e-3;
      spreadBlame(box, i, amount, planeShare(enclosure.planes, i, point));
      if (cutoff.form == Cutoff.Form.RATIO_SUM && cutoff.counts(i)) {
        blameRatio(box, i, point, worst);
      }
    }
    int chosen = -1;
    for (int q = 0; q < blame.length; q++) {
      if (blame[q] > (chosen < 0 ? 0 : blame[chosen]) && box.width(q) > NARROWEST * box.high[q]) {
        chosen = q;
      }
    }
    return chosen < 0 ? null : new Split(chosen, position(box, chosen, point[chosen]));
  }

  /** A missed floor is worth as much as the most valuable rate. */
  private void measureError(Box box, int link, double[] point, double mostWorth) {
    double claimed = point[box.rate(link)];
    double least = box.low[box.rate(link)];
    double real = Point.secrecy(sinr(link), leakSinr(link));
    real = least > 0 ? real : Math.max(0, real);
    double needed = cutoff.counts(link) ? claimed : least;
    if (cutoff.form == Cutoff.Form.WORST_LINK) {
      needed = LinkRange.clamp(box.bound * cutoff.cost(link, point[link]), least, needed);
    }
    double missed = Point.secrecy(problem.sinrFloor[link], sinr(link));
    if (problem.secrecyFloor[link] > 0) {
      missed = Math.max(missed, problem.secrecyFloor[link] - real);
    }
    error[link] = Math.max(0, needed - real);
    if (mostWorth * missed > worth[link] * error[link]) {
      error[link] = missed;
      worth[link] = mostWorth;
    }
  }

  /** A rate over a cost is also overstated by the ranges of that ratio and of the link's power. */
  private void blameRatio(Box box, int link, double[] point, double worst) {
    int term = box.utility(link);
    double real = cutoff.utility().of(link, point[box.rate(link)], point[link]);
    double amount = cutoff.weight[link] * Math.max(0, point[term] - real) / worst;
    double quiet = problem.consumedWatts(link, box.low[link]);
    blame[link] += RATIO_WEIGHT * amount;
    loudness[link] = Math.max(loudness[link], problem.amplifierWatts(link) / quiet);
  }

  /** Returns the share of a link's error that is due to its plane lying below K. */
  private double planeShare(UserPlanes planes, int link, double[] point) {
    double sinr = sinr(link);
    double hoped = sinr * users.value[link] / Math.max(planes.at(link, point), planes.least[link]);
    return LinkRange.clamp(Point.secrecy(hoped, sinr) / error[link], 0, 1);
  }

  /** Shares a link's blame among the powers, by how far each can move the link's logarithms. */
  private void spreadBlame(Box box, int link, double amount, double planeShare) {
    double[] gains = problem.cross[link];
    int sum = box.received(link);
    double quiet = 1 + box.low[sum];
    double leaked = leakSinr(link) / (1 + leakSinr(link));
    Arrays.fill(jamming, 0);
    if (leaked > 0) {
      eavesdroppers.subtractTangent(link, 1 / eavesdroppers.value[link], jamming);
    }
    double heard = Double.MIN_NORMAL;
    double total = Double.MIN_NORMAL;
    for (int j = 0; j < links; j++) {
      double gain = j == link ? problem.direct[link] : gains[j];
      if (j == link) {
        part[j] = OWN_WEIGHT * Math.log1p(gain * box.width(j) / (quiet + gain * box.low[j]));
        double echo = Math.log1p(gains[j] * box.width(j) / quiet);
        heard += echo;
        part[j] += echo;
      } else {
        part[j] = Math.log1p(gain * box.width(j) / quiet);
        heard += part[j];
        part[j] += JAMMING_WEIGHT * leaked * Math.log1p(-jamming[j] * box.width(j));
      }
      total += part[j];
      loudness[j] = Math.max(loudness[j], amount * gain / quiet);
    }
    for (int j = 0; j < links; j++) {
      blame[j] += amount * (1 - planeShare) * part[j] / total;
      blame[j] += amount * planeShare * Math.log1p(gains[j] * box.width(j) / quiet) / heard;
    }
    double implied = Math.log1p((box.most(gains) - box.least(gains)) / quiet);
    double left = Math.min(1, Math.log1p(box.width(sum) / quiet) / implied);
    blame[sum] = SUM_WEIGHT * amount * (1 - planeShare) * left * heard / total;
  }

  private double sinr(int link) {
    return problem.direct[link] * powers[link] / users.value[link];
  }

  private double leakSinr(int link) {
    double signal = problem.direct[link] * powers[link];
    return signal > 0 ? signal / eavesdroppers.value[link] : 0;
  }

  /** Splits on the scale of the logarithms that the quantity enters, beside noise of its own. */
  private double position(Box box, int quantity, double atPoint) {
    double low = box.low[quantity];
    double base = low + (quantity < links ? 1 / loudness[quantity] : 1);
    double middle = 0.5 * Math.log1p(box.width(quantity) / base);
    double at =
        low + base * Math.expm1(middle + PULL * (Math.log1p((atPoint - low) / base) - middle));
    return at > low && at < box.high[quantity] ? at : low + 0.5 * box.width(quantity);
  }
}
