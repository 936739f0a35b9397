package org.hushlink.internal.method.local.sweep;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;

/**
 * Powers in an {@link AffineModel}, with the interference that they cause, kept up to date as one
 * power after another changes. Only the links that transmit and count are ever looped over.
 */
final class RunningSums {
  final AffineModel model;
  final double[] powers;

  /** K. */
  final double[] interference;

  /** The links of positive weight that transmit: the first {@link #count} entries. */
  final int[] active;

  int count;

  /** 1 + Σ jamming × p over all links. */
  double jamming;

  RunningSums(AffineModel model) {
    this.model = model;
    powers = new double[model.links];
    interference = new double[model.links];
    active = new int[model.links];
  }

  void copy(RunningSums other) {
    System.arraycopy(other.powers, 0, powers, 0, powers.length);
    System.arraycopy(other.interference, 0, interference, 0, powers.length);
    System.arraycopy(other.active, 0, active, 0, other.count);
    count = other.count;
    jamming = other.jamming;
  }

  /** Sums afresh from {@link #powers}, which also drops the rounding that updates have left. */
  void refresh() {
    jamming = 1;
    count = 0;
    for (int j = 0; j < powers.length; j++) {
      if (powers[j] > 0) {
        jamming += model.jamming[j] * powers[j];
        if (model.weights[j] > 0) {
          active[count++] = j;
        }
      }
    }
    if (4 * count > powers.length) {
      Kernels.multiply(model.rows, 0, powers.length, powers, interference, powers.length);
      for (int i = 0; i < powers.length; i++) {
        interference[i] += 1;
      }
    } else {
      Arrays.fill(interference, 1);
      for (int j = 0; j < powers.length; j++) {
        if (powers[j] > 0) {
          Kernels.addScaled(model.column(j), powers[j], interference, powers.length);
        }
      }
    }
  }

  void setPower(int link, double power) {
    double last = powers[link];
    powers[link] = power;
    Kernels.addScaled(model.column(link), power - last, interference, powers.length);
    jamming += model.jamming[link] * (power - last);
    if (model.weights[link] > 0 && last == 0 && power > 0) {
      active[count++] = link;
    } else if (model.weights[link] > 0 && last > 0 && power == 0) {
      int k = 0;
      while (active[k] != link) {
        k++;
      }
      active[k] = active[--count];
    }
  }

  /** Returns K, which rounding must not take below the noise. */
  double atUser(int link) {
    return atLeastOne(interference[link]);
  }

  /** Returns J. */
  double atEavesdropper(int link) {
    return atLeastOne(jamming - model.jamming[link] * powers[link]);
  }

  /** Returns e to a link's secrecy rate at a power, under interferences K and J. */
  double growth(int link, double power, double atUser, double atEavesdropper) {
    double useful = (atUser + model.direct[link] * power) * atEavesdropper;
    return atLeastOne(useful / (atUser * (atEavesdropper + model.leak[link] * power)));
  }

  /** Returns the weighted sum of the secrecy rates in nats. */
  double benefit() {
    return count == 0 ? 0 : benefitWith(active[0], powers[active[0]]);
  }

  /** Returns the same if one link had another power. One logarithm serves equal weights. */
  double benefitWith(int link, double power) {
    double change = power - powers[link];
    double[] column = model.column(link);
    double jammed = jamming + model.jamming[link] * change;
    double own = growth(link, power, atUser(link), atEavesdropper(link));
    boolean apart = model.isWeighted;
    double sum = apart ? model.weights[link] * Elementary.log(own) : 0;
    double product = apart || model.weights[link] == 0 ? 1 : own;
    for (int k = 0; k < count; k++) {
      int i = active[k];
      if (i == link) {
        continue;
      }
      double atUser = atLeastOne(interference[i] + column[i] * change);
      double growth =
          growth(i, powers[i], atUser, atLeastOne(jammed - model.jamming[i] * powers[i]));
      if (apart) {
        sum += model.weights[i] * Elementary.log(growth);
      } else if (product < 1e200) {
        product *= growth;
      } else {
        sum += Elementary.log(product);
        product = growth;
      }
    }
    return sum + Elementary.log(product);
  }

  double cost() {
    double cost = model.fixedCost;
    for (int j = 0; model.hasCost && j < powers.length; j++) {
      cost += model.costSlope[j] * powers[j];
    }
    return cost;
  }

  /** Returns the objective, with rates in nats. */
  double value() {
    return benefit() / cost();
  }

  private static double atLeastOne(double value) {
    return value > 1 ? value : 1;
  }
}
