package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import org.hushlink.internal.problem.Point;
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

  /** A split lies this far from the middle of its range toward the relaxation's point. */
  private static final double PULL = 0.3;

  /** A range this narrow, against its upper limit, is lost in rounding. */
  private static final double NARROWEST = 1e-11;

  /** A quantity of a box, and the value at which its range is split. */
  record Split(int quantity, double at) {}

  private final RateModel model;
  private final Cutoff goal;
  private final UserPlanes planes;
  private final int links;
  private final double[] error;
  private final double[] part;
  private final double[] blame;

  /** For each power, how fast it raises the interference of the links that are in error. */
  private final double[] loudness;

  Branching(RateModel model, Cutoff goal, UserPlanes planes) {
    this.model = model;
    this.goal = goal;
    this.planes = planes;
    links = model.links;
    error = new double[links];
    part = new double[links];
    blame = new double[3 * links];
    loudness = new double[links];
  }

  /** Returns the split for the box that was last relaxed, or null if it is too small to split. */
  @Nullable Split choose(Box box, double[] point) {
    model.update(point);
    double worst = Double.MIN_NORMAL;
    for (int i = 0; i < links; i++) {
      double real = box.low[box.rate(i)] > 0 ? model.secrecy(i) : Math.max(0, model.secrecy(i));
      error[i] = Math.max(0, needed(box, i, point) - real);
      worst = Math.max(worst, error[i]);
    }
    Arrays.fill(blame, 0);
    Arrays.fill(loudness, 0);
    for (int i = 0; i < links; i++) {
      // Some blame falls on every link, so that no range stays wide for ever.
      spreadBlame(box, i, error[i] / worst + 1e-3, planeShare(i, point));
    }
    int chosen = -1;
    for (int q = 0; q < blame.length; q++) {
      if (blame[q] > (chosen < 0 ? 0 : blame[chosen]) && box.width(q) > NARROWEST * box.high[q]) {
        chosen = q;
      }
    }
    return chosen < 0 ? null : new Split(chosen, position(box, chosen, point[chosen]));
  }

  /** Returns the rate that the relaxation relies on a link to have. */
  private double needed(Box box, int link, double[] point) {
    double claimed = point[box.rate(link)];
    double least = box.low[box.rate(link)];
    return switch (goal.shape) {
      case SUM -> claimed;
      case WORST_LINK -> LinkRange.clamp(box.bound * goal.cost(link, point[link]), least, claimed);
      case COST -> least;
    };
  }

  /** Returns the share of a link's error that is due to its plane lying below K. */
  private double planeShare(int link, double[] point) {
    double sinr = model.sinr(link);
    double hoped =
        sinr * model.user.value[link] / Math.max(planes.at(link, point), planes.least[link]);
    return LinkRange.clamp(Point.secrecy(hoped, sinr) / error[link], 0, 1);
  }

  /** Shares a link's blame among the powers, by how far each can move the link's logarithms. */
  private void spreadBlame(Box box, int link, double amount, double planeShare) {
    double[] gains = model.cross[link];
    int sum = box.received(link);
    double quiet = 1 + box.low[sum];
    double leaked = model.leakSinr(link) / (1 + model.leakSinr(link));
    double heard = Double.MIN_NORMAL;
    double total = Double.MIN_NORMAL;
    for (int j = 0; j < links; j++) {
      double gain = j == link ? model.direct[link] : gains[j];
      if (j == link) {
        part[j] = OWN_WEIGHT * Math.log1p(gain * box.width(j) / (quiet + gain * box.low[j]));
      } else {
        part[j] = Math.log1p(gain * box.width(j) / quiet);
        heard += part[j];
        part[j] += JAMMING_WEIGHT * leaked * Math.log1p(jamming(link, j) * box.width(j));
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

  private double jamming(int link, int transmitter) {
    double most = 0;
    for (int e = 0; e < model.taps.length; e++) {
      most = Math.max(most, model.tapGain[e][transmitter] / model.taps[e].value[link]);
    }
    return most;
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
